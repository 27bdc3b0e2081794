#include "lib/algorithms/approximation/shortfall.hpp"

#include <algorithm>
#include <utility>

namespace coverkit {
namespace {

/// An element with too few sets can never be met, and is worth nothing.
template <class AmountOf>
Worths spread_over_demands(const Covering& covering, Units total, const AmountOf& amount_of) {
  // Leaves room for the sum over all the sets of a cluster.
  const Units most = (Units{1} << 62) / (covering.set_count() + 1);
  Worths worths{std::vector<Gain>(covering.element_count())};
  while (total >> worths.shift > most) ++worths.shift;
  const Incidence holders =
      covering.terms().has_demands() ? covering.sets().transposed() : Incidence();
  for (Index element = 0; element < covering.element_count(); ++element) {
    const Index demand = covering.demand(element);
    const Units amount = amount_of(element);
    if (amount == 0 || demand == 0 || (demand > 1 && holders[element].size() < demand)) continue;
    worths.each[element] = std::max<Gain>(1, static_cast<Gain>(amount >> worths.shift) / demand);
  }
  return worths;
}

}  // namespace

Worths weight_worths(const Covering& covering) {
  if (!covering.terms().has_weights() && !covering.terms().has_demands()) return {};
  return spread_over_demands(covering, covering.total_weight(),
                             [&](Index element) { return covering.weight(element); });
}

Worths penalty_worths(const Covering& covering) {
  return spread_over_demands(covering, covering.total_objective() - covering.total_cost(),
                             [&](Index element) { return covering.penalty(element); });
}

Shortfall::Shortfall(const Covering& covering, Worths worths, Units enough)
    : covering_(covering),
      worths_(std::move(worths)),
      enough_(enough),
      is_capped_(covering.goal() == Goal::share && !covering.demands_several()),
      lacking_(covering.element_count()),
      is_open_(covering.element_count(), true) {
  for (Index element = 0; element < covering.element_count(); ++element) {
    lacking_[element] = covering.demand(element);
    if (lacking_[element] > 0) continue;
    is_open_[element] = false;
    met_weight_ += covering.weight(element);
  }
}

Gain Shortfall::gain(Index set) const {
  Gain gain = 0;
  if (worths_.each.empty()) {
    for (const Index element : covering_.sets()[set]) gain += is_open_[element] ? 1 : 0;
  } else {
    for (const Index element : covering_.sets()[set]) {
      if (is_open_[element]) gain += worths_.each[element];
    }
  }
  // Weight beyond the share is worth nothing, or the last set would be bought for its size.
  if (!is_capped_) return gain;
  const Units missing = complete() ? 0 : ((enough_ - met_weight_ - 1) >> worths_.shift) + 1;
  return static_cast<Gain>(std::min<Units>(gain, missing));
}

void Shortfall::add(Index set) {
  const std::size_t trials = trial_.size();
  add_on_trial(set);
  trial_.resize(trials);
}

void Shortfall::add_on_trial(Index set) {
  for (const Index element : covering_.sets()[set]) {
    if (!is_open_[element]) continue;
    trial_.push_back(element);
    if (--lacking_[element] > 0) continue;
    is_open_[element] = false;
    met_weight_ += covering_.weight(element);
  }
}

void Shortfall::undo_to(std::size_t earlier_count) {
  for (; trial_.size() > earlier_count; trial_.pop_back()) {
    const Index element = trial_.back();
    if (lacking_[element]++ > 0) continue;
    is_open_[element] = true;
    met_weight_ -= covering_.weight(element);
  }
}

}  // namespace coverkit
