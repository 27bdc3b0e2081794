#include "lib/algorithms/search/ledger.hpp"

#include <algorithm>
#include <cassert>

namespace coverkit {

Ledger::Ledger(const Core& core, std::vector<Stake> stakes)
    : core_(core),
      stakes_(std::move(stakes)),
      members_(core.members()),
      selected_(core.set_count()),
      wanting_(core.element_count()),
      elements_(core.element_count()),
      sets_(core.set_count()),
      usage_(core.cluster_count()),
      best_(core.set_count()) {
  // Enough to lead the search towards a demand, too little to pay for a set that meets nothing.
  constexpr double early_share = 0.3;
  for (Index element = 0; element < core.element_count(); ++element) {
    const Stake& stake = stakes_[element];
    const std::size_t holders = core.holders[element].size();
    const auto demand = static_cast<int>(std::min<std::size_t>(core.demand(element), holders + 1));
    ElementState& state = elements_[element];
    state.surplus = -demand;
    unmet_.weight += stake.weight;
    unmet_.penalty += stake.penalty;
    if (stake.worth == 0 || holders < core.demand(element)) continue;
    state.early = early_share * stake.worth / demand;
    state.last = stake.worth - (demand - 1) * state.early;
    shortfall_ += stake.worth;
    wanting_.insert(element);
    for (const Index set : core.holders[element]) sets_[set].gain += earning(element, -demand);
  }
  for (Index set = 0; set < core.set_count(); ++set) reprice(set);
}

void Ledger::reprice(Index set) {
  const Index cluster = core_.cluster_of[set];
  const Amount fixed = usage_[cluster] == 0 ? core_.fixed_costs[cluster] : 0;
  sets_[set].entry_cost = has(set) ? HUGE_VAL : static_cast<double>(core_.costs[set] + fixed);
}

void Ledger::shift_surplus(Index set, int by) {
  for (const Index element : core_.sets[set]) {
    ElementState& state = elements_[element];
    const int before = std::exchange(state.surplus, state.surplus + by);
    const int lower = std::min(before, state.surplus);
    if (lower >= 0) continue;
    shortfall_ -= by * earning(element, lower);
    if (lower == -1) {
      unmet_.weight -= by * stakes_[element].weight;
      unmet_.penalty -= by * stakes_[element].penalty;
      if (state.last > 0) by > 0 ? wanting_.erase(element) : wanting_.insert(element);
    }
    const double change = earning(element, state.surplus) - earning(element, before);
    for (const Index holder : core_.holders[element]) sets_[holder].gain += change;
    steps_ += core_.holders[element].size() + 8;
  }
  steps_ += 2 * core_.sets[set].size() + 20;

  best_.note_flip(set);
  const Index cluster = core_.cluster_of[set];
  usage_[cluster] += by;
  reprice(set);
  if (core_.fixed_costs[cluster] == 0 || usage_[cluster] != (by > 0 ? 1U : 0U)) return;
  for (const Index member : members_[cluster]) reprice(member);
  steps_ += 2 * members_[cluster].size();
}

void Ledger::add(Index set) {
  assert(!has(set));
  cost_ += entry_cost(set);
  selected_.insert(set);
  shift_surplus(set, 1);
}

void Ledger::remove(Index set) {
  assert(has(set));
  cost_ -= saving(set);
  selected_.erase(set);
  shift_surplus(set, -1);
}

double Ledger::loss(Index set) const {
  double loss = 0;
  for (const Index element : core_.sets[set]) loss += earning(element, surplus(element) - 1);
  return loss;
}

double Ledger::saving(Index set) const {
  const Index cluster = core_.cluster_of[set];
  return static_cast<double>(core_.costs[set] +
                             (usage_[cluster] == 1 ? core_.fixed_costs[cluster] : 0));
}

bool Ledger::is_consistent() const {
  Ledger fresh(core_, stakes_);
  // Sums drift by their rounding, in proportion to the largest that they have been.
  constexpr double drift = 1e-6;
  const double slack = drift * (fresh.shortfall_ + 1);
  for (const Index set : selection()) fresh.add(set);
  for (Index set = 0; set < core_.set_count(); ++set) {
    if (std::abs(gain(set) - fresh.gain(set)) > slack) return false;
    if (entry_cost(set) != fresh.entry_cost(set)) return false;
  }
  return std::abs(shortfall_ - fresh.shortfall_) <= slack && usage_ == fresh.usage_ &&
         wanting_.size() == fresh.wanting_.size();
}

}  // namespace coverkit
