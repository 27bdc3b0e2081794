#include "lib/algorithms/search/incumbent.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "lib/algorithms/search/recombination.hpp"

namespace coverkit {

Incumbent::Incumbent(const Covering& covering, Selection cover, Units bound, Report report)
    : covering_(covering),
      report_(std::move(report)),
      cover_(std::move(cover)),
      cost_(covering.value(cover_)),
      bound_(bound) {
  announce();
}

bool Incumbent::offer(Selection cover) {
  assert(covering_.tally(cover).violations == 0);
  if (covering_.has_row() && !covering_.allows(covering_.tally(cover))) return false;
  const Units cost = covering_.value(cover);
  const std::scoped_lock lock(mutex_);
  if (cost >= cost_) return false;
  std::ranges::sort(cover);
  cover_ = std::move(cover);
  cost_ = cost;
  announce();
  return true;
}

void Incumbent::merge(const Selection& other) {
  const std::scoped_lock lock(mutex_);
  cover_ = recombined(covering_, cover_, other);
  const Units cost = covering_.value(cover_);
  assert(cost <= cost_ && covering_.allows(covering_.tally(cover_)));
  if (std::exchange(cost_, cost) > cost) announce();
}

void Incumbent::raise_bound(Units bound) {
  const std::scoped_lock lock(mutex_);
  if (bound <= bound_) return;
  bound_ = bound;
  announce();
}

Selection Incumbent::cover() const {
  const std::scoped_lock lock(mutex_);
  return cover_;
}

Units Incumbent::cost() const {
  const std::scoped_lock lock(mutex_);
  return cost_;
}

Units Incumbent::bound() const {
  const std::scoped_lock lock(mutex_);
  return bound_;
}

void Incumbent::announce() {
  proved_ = cost_ <= bound_;
  report_(cost_, bound_);
}

}  // namespace coverkit
