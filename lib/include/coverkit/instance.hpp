#pragma once

#include <concepts>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <coverkit/cost.hpp>
#include <coverkit/ids.hpp>
#include <coverkit/names.hpp>

namespace coverkit {

namespace detail {
struct Description;
}  // namespace detail

/// Later releases may add to these.
enum class Problem {
  scp,
  clustered_scp,
  vc,
  labeled_vc,
  mcrp,
  bmcp,
  uflp,
  dominating_set,
  labeled_dominating_set,
  general_cover,
  independent_set,
  clique,
  sat,
};

struct ProblemInfo {
  Problem problem;
  /// As files and results give it: "dominating-set" for both kinds.
  std::string_view name;
  /// What a solution selects, in the singular and the plural: "vertex", "vertices".
  std::string_view item;
  std::string_view items;
  std::string_view summary;
  bool maximises = false;
  /// No other problem has it: "labeled-dominating-set".
  std::string_view full_name = name;
};

std::span<const ProblemInfo> problems();
const ProblemInfo& problem_info(Problem problem);
/// The problem of this full name. Throws Error, with the nearest name, if there is none.
Problem problem_named(std::string_view name);

/// The counts that apply to a problem. A predicted count stops at the largest std::uint64_t.
struct Sizes {
  std::optional<std::uint64_t> elements{};
  std::optional<std::uint64_t> sets{};
  std::optional<std::uint64_t> clusters{};
  std::optional<std::uint64_t> nonzeros{};
  std::optional<std::uint64_t> vertices{};
  std::optional<std::uint64_t> edges{};
  std::optional<std::uint64_t> labels{};
  std::optional<std::uint64_t> facilities{};
  std::optional<std::uint64_t> customers{};
  std::optional<std::uint64_t> variables{};
  std::optional<std::uint64_t> clauses{};

  /// Those that are present, with their names, in the order above.
  std::vector<std::pair<std::string_view, std::uint64_t>> counts() const;
  std::uint64_t total() const;

  friend bool operator==(const Sizes&, const Sizes&) = default;
};

/// What a selection is worth, exactly.
struct Evaluation {
  /// Why it is no solution, in the user's names; empty if it is one.
  std::string violation{};
  /// All that is paid for the selection: fixed costs and the offset too, but no penalty.
  Cost cost{};
  /// The number of elements met, for mcrp, bmcp and general-cover.
  std::optional<Index> covered{};
  /// The objective: cost / covered for mcrp, the weight met for bmcp, and otherwise the cost with
  /// any penalties.
  Ratio value{};
  /// The weight of the elements met, and those that are not met, for bmcp and general-cover.
  std::optional<Cost> covered_weight{};
  std::vector<Index> unmet{};

  bool feasible() const { return violation.empty(); }
};

/// What every instance type offers. evaluate() takes any indices, in any order; infeasibility()
/// says why there is no solution at all, if there is none. For sat it finds only what is evident.
template <class T>
concept ProblemInstance = requires(const T& instance, const Selection& selected) {
  { T::problem } -> std::convertible_to<Problem>;
  { instance.sizes() } -> std::same_as<Sizes>;
  { instance.item_count() } -> std::same_as<Index>;
  { instance.item_names() } -> std::same_as<const Names&>;
  { instance.evaluate(selected) } -> std::same_as<Evaluation>;
  { instance.infeasibility() } -> std::same_as<std::optional<std::string>>;
};

/// An instance whose problem is known only at run time. Copies share it.
class Instance {
 public:
  template <ProblemInstance T>
  Instance(T instance) : held_(std::make_shared<const Holder<T>>(std::move(instance))) {}

  Problem problem() const { return held_->problem(); }
  Sizes sizes() const { return held_->sizes(); }
  /// The sets, vertices or facilities that a solution selects from.
  Index item_count() const { return held_->item_count(); }
  const Names& item_names() const { return held_->item_names(); }
  Evaluation evaluate(const Selection& selected) const { return held_->evaluate(selected); }
  std::optional<std::string> infeasibility() const { return held_->infeasibility(); }

  template <ProblemInstance T>
  const T* get_if() const {
    return problem() == T::problem ? &static_cast<const Holder<T>&>(*held_).instance : nullptr;
  }
  /// Throws Error if the instance is of another problem.
  template <ProblemInstance T>
  const T& get() const {
    require(T::problem);
    return *get_if<T>();
  }

  /// Equal in every cost, name and position.
  friend bool operator==(const Instance& left, const Instance& right) {
    return left.held_->equals(right);
  }

 private:
  struct Held {
    virtual ~Held() = default;
    virtual Problem problem() const = 0;
    virtual Sizes sizes() const = 0;
    virtual Index item_count() const = 0;
    virtual const Names& item_names() const = 0;
    virtual Evaluation evaluate(const Selection& selected) const = 0;
    virtual std::optional<std::string> infeasibility() const = 0;
    virtual bool equals(const Instance& other) const = 0;
  };

  template <class T>
  struct Holder final : Held {
    explicit Holder(T held) : instance(std::move(held)) {}
    Problem problem() const override { return T::problem; }
    Sizes sizes() const override { return instance.sizes(); }
    Index item_count() const override { return instance.item_count(); }
    const Names& item_names() const override { return instance.item_names(); }
    Evaluation evaluate(const Selection& selected) const override {
      return instance.evaluate(selected);
    }
    std::optional<std::string> infeasibility() const override { return instance.infeasibility(); }
    bool equals(const Instance& other) const override {
      return other.problem() == T::problem && other.get<T>() == instance;
    }
    T instance;
  };

  void require(Problem wanted) const;

  std::shared_ptr<const Held> held_;
};

}  // namespace coverkit
