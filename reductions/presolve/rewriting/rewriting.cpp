#include "reductions/presolve/rewriting/rewriting.hpp"

#include <array>
#include <cassert>

#include "lib/instances/index_limit.hpp"
#include "reductions/presolve/rewriting/rules.hpp"

namespace coverkit {
namespace {

/// No new set costs more than all the first ones, and 2^32 such costs still fit a Cost.
constexpr Units dearest_rewritten = Units{1} << 88;

/// The allowance belongs to the format of records: it may grow, but never shrink.
constexpr std::uint64_t least_allowance = 500'000'000;
constexpr std::uint64_t allowance_per_entry = 400;

const RewritingRule* rewriting_rule(Rule rule) {
  static constexpr std::array rules = {
      &forced_set_rule, &implied_element_rule, &replaced_set_rule, &simplicial_rule,
      &twins_rule,      &unconfined_rule,      &funnel_rule,       &struction_rule,
      &crown_rule,      &resolved_clique_rule};
  const Index position = static_cast<Index>(rule) - static_cast<Index>(Rule::forced_set);
  return position < rules.size() ? rules[position] : nullptr;
}

}  // namespace

bool can_rewrite(const Covering& covering) {
  if (!covering.is_plain() || covering.total_cost() > dearest_rewritten) return false;
  const auto starts = covering.sets().transposed().starts();
  return std::ranges::adjacent_find(starts) == starts.end();
}

Rewriting::Rewriting(const Covering& covering)
    : Hypergraph(covering),
      source_sets_(covering.set_count()),
      scale_(covering.scale()),
      offset_(covering.conditions().offset),
      allowance_(least_allowance +
                 allowance_per_entry * (covering.nonzeros() + covering.set_count())) {
  assert(covering.is_plain() && covering.clusters().costs().total() == 0);
}

bool Rewriting::apply(const Decision& decision) {
  const RewritingRule* rule = rewriting_rule(decision.rule);
  const std::uint64_t before = steps();
  if (rule == nullptr || !affords(1) || !rule->holds(*this, decision)) return false;
  perform(decision);
  allowance_ -= std::min(allowance_, steps() - before);
  return true;
}

void Rewriting::perform(const Decision& decision) {
  rewriting_rule(decision.rule)->perform(*this, decision);
  lifts_.end_decision();
  pushes_.end_decision();
  put_decision(record_, decision);
}

Rewriting::Mark Rewriting::mark() const {
  return {edit_count(), record_.size(), lifts_.size(), pushes_.size(), paid_, allowance_};
}

void Rewriting::go_back(const Mark& mark) {
  undo_to(mark.edits);
  record_.resize(mark.record);
  lifts_.truncate(mark.lifts);
  pushes_.truncate(mark.pushes);
  paid_ = mark.paid;
  allowance_ = mark.allowance;
}

void Rewriting::take(Index set) {
  pay(cost(set));
  on_lift({.select = only(set)});
  remove_set(set);
}

void Rewriting::add_trade(Trades& trades, const Trade& trade) {
  const std::size_t before = trades.size();
  trades.add(trade);
  spend(4 * (trades.size() - before));
}

SetNotes& Rewriting::notes() const {
  notes_.clear(numbered_sets());
  return notes_;
}

/// The sets keep their order. The edges come first, in the order of their ends, and then the
/// hyperedges in theirs.
Kernel Rewriting::kernel() && {
  Passage passage{source_sets_, 0, std::vector<Index>(numbered_sets(), no_index), std::move(lifts_),
                  std::move(pushes_)};
  Selection origins;
  Costs::Builder costs;
  for (Index set = 0; set < numbered_sets(); ++set) {
    if (!has_set(set)) continue;
    passage.image[set] = passage.kernel_sets++;
    origins.push_back(set < source_sets_ ? set : no_index);
    costs.add_units(cost(set) * cost_unit(), scale_);
  }
  std::vector<Index> starts{0};
  std::vector<Index> entries;
  entries.reserve(checked_count(nonzeros(), "nonzeros"));
  const auto put_element = [&](std::span<const Index> sets) {
    for (const Index set : sets) entries.push_back(passage.image[set]);
    starts.push_back(static_cast<Index>(entries.size()));
  };
  for (Index set = 0; set < numbered_sets(); ++set) {
    if (!has_set(set)) continue;
    for (const Index other : neighbours(set)) {
      if (other > set) put_element(std::array{set, other});
    }
  }
  for (Index hyperedge = 0; hyperedge < numbered_hyperedges(); ++hyperedge) {
    if (has_hyperedge(hyperedge)) put_element(members(hyperedge));
  }
  assert(std::ssize(entries) == nonzeros() && passage.kernel_sets == set_count());
  const Incidence holders(passage.kernel_sets, std::move(starts), std::move(entries));
  Kernel kernel{Covering(holders.transposed(), std::move(costs).build(), {},
                         {.offset = offset_ + Cost::from_units(paid_ * cost_unit(), scale_)}),
                std::move(origins), Selection(holders.row_count(), no_index)};
  connect(kernel, std::move(passage));
  return kernel;
}

}  // namespace coverkit
