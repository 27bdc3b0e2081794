#include "reductions/presolve/stages.hpp"

#include <fmt/core.h>

#include <map>

#include <coverkit/error.hpp>

#include "reductions/presolve/rewriting/finder.hpp"
#include "reductions/presolve/rewriting/rules.hpp"
#include "reductions/presolve/shrinking/finder.hpp"

namespace coverkit {
namespace {

/// Steps in proportion to a covering, and enough for a small one to reach its fixed point.
struct StepLimit {
  std::uint64_t per_entry;
  std::uint64_t least;

  std::uint64_t of(const Covering& covering) const {
    return per_entry * (covering.nonzeros() + covering.set_count()) + least;
  }
};

constexpr StepLimit shrinking_steps{60, 10'000'000};
/// Where there is no deadline.
constexpr StepLimit rewriting_steps{1000, 500'000'000};
/// Finding a record includes checking it, but its last decision may run over.
constexpr StepLimit replayed_shrinking_steps{600, 1'000'000'000};

/// The rules that rewrite all start from an element of few sets. Where hardly any is so narrow,
/// building the hypergraph would be wasted.
bool is_worth_rewriting(const Covering& covering) {
  constexpr std::size_t widest_narrow = 4;
  constexpr std::uint64_t elements_per_narrow_one = 100;
  const Incidence holders = covering.sets().transposed();
  std::uint64_t narrow = 0;
  for (Index element = 0; element < covering.element_count(); ++element) {
    narrow += holders[element].size() <= widest_narrow ? 1 : 0;
  }
  return narrow > 0 && narrow * elements_per_narrow_one >= covering.element_count();
}

Presolved shrunk_covering(const Covering& covering, Budget& whole, RuleSet rules) {
  Budget budget = whole.part(1, shrinking_steps.of(covering));
  Shrinking shrinking(covering, budget);
  find_decisions(shrinking, budget, rules);
  std::vector<Index> record = shrinking.record();
  return {std::move(shrinking).kernel(), std::move(record)};
}

/// The graph has up to four edges for each element, and what is found in it is thrown away unless
/// it is much. Large clusters become hubs that no rule removes, so only a small instance tries
/// those.
bool is_worth_dissolving(const Covering& covering, const Budget& budget) {
  constexpr StepLimit whole_search{1000, 0};
  constexpr std::uint64_t negligible_steps = 20'000'000;
  constexpr std::uint64_t sets_per_small_cluster = 4;
  // It may well come to nothing, so the time must be ample.
  constexpr std::uint64_t margin = 5;
  const std::uint64_t steps = whole_search.of(covering);
  const auto clustered = static_cast<std::uint64_t>(
      covering.set_count() - std::ranges::count(covering.clusters().group_of(), no_index));
  return steps <= negligible_steps ||
         (clustered <= sets_per_small_cluster * covering.cluster_count() && budget.has_deadline() &&
          budget.affords(margin * steps));
}

/// Nothing if it finds no decision that is worth keeping.
std::optional<Presolved> rewritten_covering(const Covering& covering, Budget& whole, RuleSet rules,
                                            const Ceiling& ceiling) {
  // Building the hypergraph and looking once at each set takes about so long.
  constexpr StepLimit first_look{40, 0};
  const bool has_clusters = covering.cluster_count() > 0;
  if (!can_rewrite(covering) || !is_worth_rewriting(covering) || whole.exhausted_now() ||
      !whole.affords(first_look.of(covering)) ||
      (has_clusters && !(rules.has(Rule::dissolved_clusters) && can_dissolve_clusters(covering) &&
                         is_worth_dissolving(covering, whole)))) {
    return std::nullopt;
  }
  std::optional<Kernel> dissolved;
  std::vector<Index> record;
  if (has_clusters) {
    dissolved = with_clusters_dissolved(covering);
    put_decision(record, {Rule::dissolved_clusters, 0});
  }
  const Covering& plain = dissolved ? dissolved->covering : covering;
  Budget budget =
      whole.part(1, whole.has_deadline() ? Budget::unlimited : rewriting_steps.of(plain));
  Rewriting graph(plain);
  find_rewrites(graph, budget, rules, ceiling);
  if (!ceiling.admits(graph) || (graph.record().empty() && !dissolved)) return std::nullopt;
  // The search does better with the clusters than with their graph, unless that is much smaller.
  if (dissolved && rules == RuleSet::all() &&
      4 * graph.set_count() > 3 * std::int64_t{plain.set_count()})
    return std::nullopt;
  record.insert(record.end(), graph.record().begin(), graph.record().end());
  Kernel kernel = std::move(graph).kernel();
  if (dissolved) kernel = composed_kernel(std::move(*dissolved), std::move(kernel));
  return Presolved{std::move(kernel), std::move(record)};
}

/// Hands out the decisions of a record, and adds up what they remove.
class RecordReader {
 public:
  explicit RecordReader(std::span<const Index> record) : rest_(record) {}

  bool is_at_end() const { return rest_.empty(); }
  Rule next_rule() const { return static_cast<Rule>(rest_.front()); }
  Decision take() {
    ++number_;
    return take_decision(rest_);
  }
  void require(bool holds) const {
    if (holds) return;
    throw Error(fmt::format("decision {} of presolve does not hold for this instance", number_));
  }
  void require_within_limit(bool is_within) const {
    if (is_within) return;
    throw LimitError(fmt::format(
        "decision {} of presolve takes more work than a record of this instance may", number_));
  }

  template <class Stage>
  void apply_next(Stage& stage) {
    const std::int64_t sets = stage.set_count();
    const std::int64_t elements = stage.element_count();
    const Decision decision = take();
    require(stage.apply(decision));
    count(decision.rule, sets - stage.set_count(), elements - stage.element_count());
  }

  void count(Rule rule, std::int64_t sets_removed, std::int64_t elements_removed) {
    RuleYield& yield = yields_[rule];
    ++yield.decisions;
    yield.sets_removed += sets_removed;
    yield.elements_removed += elements_removed;
  }

  std::vector<RuleYield> yields() const {
    std::vector<RuleYield> named;
    for (const auto& [rule, name] : rule_names()) {
      if (yields_.contains(rule)) named.emplace_back(yields_.at(rule)).rule = name;
    }
    return named;
  }

 private:
  std::span<const Index> rest_;
  std::size_t number_ = 0;
  std::map<Rule, RuleYield> yields_;
};

Kernel replay_shrinking(const Covering& covering, RecordReader& reader) {
  Budget budget(replayed_shrinking_steps.of(covering));
  Shrinking shrinking(covering, budget);
  while (!reader.is_at_end() && !rewrites(reader.next_rule())) {
    reader.require_within_limit(!budget.exhausted());
    reader.apply_next(shrinking);
    shrinking.touched_sets().clear();
    shrinking.touched_elements().clear();
  }
  return std::move(shrinking).kernel();
}

Kernel replay_dissolving(const Covering& covering, RecordReader& reader) {
  const Decision decision = reader.take();
  reader.require(decision.rule == Rule::dissolved_clusters && can_dissolve_clusters(covering));
  Kernel kernel = with_clusters_dissolved(covering);
  reader.count(decision.rule, std::int64_t{covering.set_count()} - kernel.covering.set_count(),
               std::int64_t{covering.element_count()} - kernel.covering.element_count());
  return kernel;
}

Kernel replay_rewriting(const Covering& covering, RecordReader& reader) {
  if (!can_rewrite(covering)) {
    reader.take();
    reader.require(false);
  }
  Rewriting graph(covering);
  while (!reader.is_at_end()) {
    reader.require_within_limit(graph.affords(1));
    reader.apply_next(graph);
    graph.touched().clear();
  }
  return std::move(graph).kernel();
}

}  // namespace

Presolved find_kernel(const Covering& covering, Budget& budget, const PresolveAims& aims) {
  Presolved first = shrunk_covering(covering, budget, aims.rules);
  Ceiling ceiling;
  if (!aims.may_grow) {
    ceiling = {covering.set_count(), covering.element_count(),
               std::ssize(covering.sets().entries())};
  }
  auto second = rewritten_covering(first.kernel.covering, budget, aims.rules, ceiling);
  if (!second) return first;
  first.record.insert(first.record.end(), second->record.begin(), second->record.end());
  return {composed_kernel(std::move(first.kernel), std::move(second->kernel)),
          std::move(first.record)};
}

Replayed replay_kernel(const Covering& covering, std::span<const Index> record) {
  RecordReader reader(record);
  Kernel kernel = replay_shrinking(covering, reader);
  const auto go_on = [&](Kernel next) {
    kernel = composed_kernel(std::move(kernel), std::move(next));
  };
  if (reader.is_at_end()) return {std::move(kernel), reader.yields()};
  if (kernel.covering.cluster_count() > 0) go_on(replay_dissolving(kernel.covering, reader));
  go_on(replay_rewriting(kernel.covering, reader));
  return {std::move(kernel), reader.yields()};
}

}  // namespace coverkit
