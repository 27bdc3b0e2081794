#include "lib/algorithms/search/exchanges/ledger.hpp"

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
      seat_of_(core.set_count()),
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
    for (const Index set : core.holders[element]) sets_[set].gain += state.earning(-demand);
  }
  for (Index set = 0; set < core.set_count(); ++set) reprice(set);
}

void Ledger::reprice(Index set) {
  const Index cluster = core_.cluster_of[set];
  const Amount fixed = usage_[cluster] == 0 ? core_.fixed_costs[cluster] : 0;
  sets_[set].entry_cost = has(set) ? HUGE_VAL : static_cast<double>(core_.costs[set] + fixed);
}

/// Adds or withdraws the element's part in the reliefs of its selected sets, but for the absent
/// one.
inline void Ledger::count_relief(Index element, int sign, Index absent) {
  const ElementState& state = elements_[element];
  const auto worth =
      static_cast<float>(sign * (state.earning(state.surplus - 1) - state.earning(state.surplus)));
  if (worth == 0) return;
  const auto holders = core_.holders[element];
  const auto count_at = [&](Seat& seat) {
    for (const Index holder : holders) {
      Relief& relief = seat.reliefs[holder];
      if (!relief.is_listed) seat.relievers.push_back(holder);
      relief = {relief.worth + worth, relief.elements + sign, 1};
    }
    steps_ += 2 * holders.size() + 4;
  };
  if (core_.demand(element) == 1) {
    if (state.surplus == 0) count_at(seats_[state.seats]);
    return;
  }
  for (const Index holder : holders) {
    if (holder != absent && has(holder)) count_at(seats_[seat_of_[holder]]);
  }
  steps_ += holders.size();
}

/// The set has its seat, and so counts as selected, both before and after.
inline void Ledger::shift(Index element, Index set, int by) {
  ElementState& state = elements_[element];
  const int before = state.surplus;
  const int lower = std::min(before, before + by);
  if (before <= 0) count_relief(element, -1, by > 0 ? set : no_index);
  state.surplus += by;
  state.seats ^= seat_of_[set];
  if (state.surplus <= 0) count_relief(element, 1, by > 0 ? no_index : set);
  if (lower >= 0) return;
  shortfall_ -= by * state.earning(lower);
  if (lower == -1) {
    unmet_.weight -= by * stakes_[element].weight;
    unmet_.penalty -= by * stakes_[element].penalty;
    if (state.last > 0) by > 0 ? wanting_.erase(element) : wanting_.insert(element);
  }
  const double change = state.earning(state.surplus) - state.earning(before);
  for (const Index holder : core_.holders[element]) sets_[holder].gain += change;
  steps_ += core_.holders[element].size() + 8;
}

void Ledger::note_change(Index set, int by) {
  steps_ += 2 * core_.sets[set].size() + 20;
  best_.note_flip(set);
  const Index cluster = core_.cluster_of[set];
  usage_[cluster] += by;
  reprice(set);
  if (core_.fixed_costs[cluster] == 0 || usage_[cluster] != (by > 0 ? 1U : 0U)) return;
  for (const Index member : members_[cluster]) reprice(member);
  steps_ += 2 * members_[cluster].size();
}

void Ledger::seat(Index set, Index place) {
  assert(!has(set));
  cost_ += entry_cost(set);
  seat_of_[set] = place;
  selected_.insert(set);
  note_change(set, 1);
}

void Ledger::unseat(Index set) {
  assert(has(set));
  cost_ -= saving(set);
  selected_.erase(set);
  note_change(set, -1);
}

void Ledger::add(Index set) {
  if (free_seats_.empty()) {
    free_seats_.push_back(static_cast<Index>(seats_.size()));
    seats_.push_back({std::vector<Relief>(core_.set_count())});
    steps_ += core_.set_count();
  }
  seat(set, free_seats_.back());
  free_seats_.pop_back();
  for (const Index element : core_.sets[set]) shift(element, set, 1);
}

void Ledger::remove(Index set) {
  for (const Index element : core_.sets[set]) shift(element, set, -1);
  unseat(set);
  free_seats_.push_back(seat_of_[set]);
}

void Ledger::replace(Index selected, Index other) {
  const auto shift_those_only_in = [&](Index set, Index except, int by) {
    auto shared = core_.sets[except].begin();
    const auto end = core_.sets[except].end();
    for (const Index element : core_.sets[set]) {
      while (shared != end && *shared < element) ++shared;
      if (shared == end || *shared != element) shift(element, set, by);
    }
  };
  shift_those_only_in(selected, other, -1);
  unseat(selected);
  seat(other, seat_of_[selected]);
  shift_those_only_in(other, selected, 1);
}

double Ledger::saving(Index set) const {
  const Index cluster = core_.cluster_of[set];
  return static_cast<double>(core_.costs[set] +
                             (usage_[cluster] == 1 ? core_.fixed_costs[cluster] : 0));
}

bool Ledger::is_consistent() const {
  Ledger fresh(core_, stakes_);
  // Sums drift by their rounding, in proportion to the largest that they have been.
  constexpr double drift = 1e-3;
  const double slack = drift * (fresh.shortfall_ + 1);
  for (const Index set : selection()) fresh.add(set);
  for (Index set = 0; set < core_.set_count(); ++set) {
    if (std::abs(gain(set) - fresh.gain(set)) > slack) return false;
    if (entry_cost(set) != fresh.entry_cost(set)) return false;
    if (has(set) && std::abs(loss(set) - fresh.loss(set)) > slack) return false;
  }
  return std::abs(shortfall_ - fresh.shortfall_) <= slack && usage_ == fresh.usage_ &&
         wanting_.size() == fresh.wanting_.size();
}

}  // namespace coverkit
