// What a pass is, and how passes compose where their types are known.
#pragma once

#include <algorithm>
#include <concepts>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <coverkit/error.hpp>
#include <coverkit/problems.hpp>

namespace coverkit {

/// What a pass promises, strongest first. Values include the instances' offsets, and the
/// target's are read through the pass's Claim.
enum class Law {
  /// Lift and push keep feasibility and the value of every solution.
  equal,
  /// Both keep feasibility and never worsen the value, so bounds and ratios carry back.
  no_worse,
  /// An optimal solution of the target lifts to an optimal solution of the source, if it has any.
  optimum_only,
};

/// "equal", "no-worse" or "optimum-only".
std::string_view law_name(Law law);
/// Throws Error, with the nearest name, if there is no such law.
Law law_named(std::string_view name);

/// How the target's values stand for the source's, for one instance.
struct Claim {
  /// The source's optimum is `scale` times the target's, plus `offset`.
  Cost scale = 1;
  Cost offset{};
  /// With it, the claim is instead that the source has a solution if and only if the target has one
  /// whose value, so scaled and offset, is this or better.
  std::optional<Cost> threshold{};

  /// The target's value or bound, in the source's terms.
  Cost carry(const Cost& of_target) const { return scale * of_target + offset; }
  Ratio carry(const Ratio& of_target) const;
  /// Whether this value of the target is as good as the threshold, which the claim must have.
  bool is_reached_by(const Ratio& of_target, Problem target) const;
  /// The claim of this pass and then that one. Throws Error for two thresholds.
  Claim then(const Claim& next) const;

  friend bool operator==(const Claim&, const Claim&) = default;
};

/// What a pass takes for granted of its source. What a problem has no parts for holds trivially.
struct Assumptions {
  /// Of the sets, vertices or facilities.
  bool unit_costs = false;
  /// All costs: those of clusters and labels too.
  bool positive_costs = false;
  bool feasible = false;
  bool no_loops = false;
  /// No vertex without a neighbour, no empty set, and no variable outside all clauses.
  bool no_isolated = false;
  bool connected = false;
  bool bipartite = false;
  /// The most edges at a vertex, elements in a set, or clauses with a variable.
  std::optional<Index> max_degree{};
  /// Each clause has exactly so many literals, of distinct variables.
  std::optional<Index> clause_size{};

  /// As in "unit-costs,max-degree=3". Throws Error, with the nearest name, for an unknown one.
  static Assumptions parse(std::string_view text);
  std::string to_string() const;
  /// The first that the instance breaks, in the words of parse(); empty if it keeps all.
  std::string broken_by(const Instance& instance) const;

  /// Those of both.
  friend Assumptions operator|(const Assumptions& left, const Assumptions& right);
  friend bool operator==(const Assumptions&, const Assumptions&) = default;
};

struct Prediction {
  Sizes sizes{};
  /// Otherwise each count is an upper bound.
  bool exact = true;
};

/// Carries a selection from one side of a pass to the other. It is given any ascending selection
/// without repeats, solution or not, and may answer in any order. It owns all that it needs.
using SelectionMap = std::function<Selection(const Selection&)>;

/// For passes whose items are the same on both sides.
inline Selection same_selection(const Selection& selected) { return selected; }

template <ProblemInstance Target>
struct Reduced {
  Target target;
  /// From the target to the source. Only the law says whether the result is a solution;
  /// Reduction::lift() checks that it is.
  SelectionMap lift = same_selection;
  /// From the source to the target.
  SelectionMap push = same_selection;
  /// The decisions of a pass whose output depends on heuristics. Such a pass also offers
  /// replay(source, record), which checks and applies them, so that trails outlive the heuristics.
  std::vector<Index> record{};
  Claim claim{};
};

/// The most entries (Sizes::total()) that a pass may build. By default it is the larger of 10^8 and
/// eight times those of the pass's input.
using SizeLimit = std::optional<std::uint64_t>;

template <class P, class Source>
using TargetOf = decltype(std::declval<const P&>().apply(std::declval<const Source&>()).target);

template <class P, class Source>
concept PassFrom = requires(const P& pass, const Source& source) {
  { pass.name } -> std::convertible_to<std::string_view>;
  { pass.law } -> std::convertible_to<Law>;
  { pass.predict(source) } -> std::same_as<Prediction>;
  { pass.apply(source) } -> std::same_as<Reduced<TargetOf<P, Source>>>;
};

namespace detail {

template <class First, class Second, class Source>
concept ChainFrom = PassFrom<First, Source> && PassFrom<Second, TargetOf<First, Source>>;

template <class P, class... Sources>
constexpr bool accepts_any(TypeList<Sources...> /*sources*/) {
  return (PassFrom<P, Sources> || ...);
}

template <class First, class Second, class... Sources>
constexpr bool chains_any(TypeList<Sources...> /*sources*/) {
  return (ChainFrom<First, Second, Sources> || ...);
}

/// Throws LimitError if a pass may not build a target of these sizes.
void require_within(std::string_view pass, const Sizes& source, const Prediction& target,
                    SizeLimit max_size);

/// Applies the first map, and then the second to its result in ascending order.
SelectionMap composed(SelectionMap first, SelectionMap second);

template <class P>
Assumptions assumptions_of(const P& pass) {
  if constexpr (requires { pass.assumes; }) return pass.assumes;
  return {};
}

/// Throws Declined if the source breaks one.
void require_assumed(std::string_view pass, const Assumptions& assumes, const Instance& source);

template <class P, class Source>
auto apply_within(const P& pass, const Source& source, SizeLimit max_size) {
  if constexpr (requires { pass.apply(source, max_size); }) {
    return pass.apply(source, max_size);
  } else {
    if constexpr (requires { pass.assumes; }) require_assumed(pass.name, pass.assumes, source);
    require_within(pass.name, source.sizes(), pass.predict(source), max_size);
    return pass.apply(source);
  }
}

}  // namespace detail

/// Any copyable type with a `name`, a `law`, and for each problem that it accepts
///
///     Prediction predict(const Source&) const;
///     Reduced<Target> apply(const Source&) const;
///
/// It carries the source's offset into the target, and may be called from several threads at once.
/// It may state Assumptions in a member `assumes`, and throw Declined where it does not apply.
template <class P>
concept Pass = detail::accepts_any<P>(detail::InstanceTypes{}) && std::copy_constructible<P>;

/// Whether the second pass accepts something that the first gives.
template <class First, class Second>
concept Composable = Pass<First> && Pass<Second> &&
    detail::chains_any<First, Second>(detail::InstanceTypes{});

/// One pass after another, which is a pass again. Each is held to the size limit.
template <Pass First, Pass Second>
struct Chain {
  First first;
  Second second;
  std::string name = std::string(first.name) + "," + std::string(second.name);
  Law law = std::max<Law>(first.law, second.law);
  Assumptions assumes = detail::assumptions_of(first);

  /// Builds the first target, to predict the second.
  template <class Source>
  requires detail::ChainFrom<First, Second, Source> Prediction predict(const Source& source)
  const { return second.predict(detail::apply_within(first, source, {}).target); }

  template <class Source>
  requires detail::ChainFrom<First, Second, Source>
  auto apply(const Source& source, SizeLimit max_size = {}) const
      -> Reduced<TargetOf<Second, TargetOf<First, Source>>> {
    auto middle = detail::apply_within(first, source, max_size);
    auto last = detail::apply_within(second, middle.target, max_size);
    return {std::move(last.target),
            detail::composed(std::move(last.lift), std::move(middle.lift)),
            detail::composed(std::move(middle.push), std::move(last.push)),
            {},
            middle.claim.then(last.claim)};
  }
};

template <class First, class Second>
requires Composable<First, Second> Chain<First, Second>
operator|(First first, Second second) { return {std::move(first), std::move(second)}; }

}  // namespace coverkit
