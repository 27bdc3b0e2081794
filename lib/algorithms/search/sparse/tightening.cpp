#include "lib/algorithms/search/sparse/tightening.hpp"

#include <algorithm>
#include <cassert>

namespace coverkit {
namespace {

/// The elements that a denial may help to cover, for its price, with some noise.
double use_of_denial(const Covering& covering, const Wish& wish, Random& random) {
  double elements = 0;
  for (const Index set : wish.sets) elements += static_cast<double>(covering.sets()[set].size());
  return elements / static_cast<double>(wish.sets.size()) / wish.price * (1 + random.fraction());
}

}  // namespace

Tightening::Tightening(const Covering& covering, const std::vector<Wish>& wishes,
                       const Selection& cover, const Effort& effort, Random& random, Budget& budget)
    : formula_(covering, flags_of(cover, covering.set_count())), conflicts_(effort.conflicts) {
  std::vector<OpenWish> granted;
  for (const Wish& wish : wishes) {
    (wish.is_granted(formula_.cover()) ? granted : open_)
        .push_back({&wish, use_of_denial(covering, wish, random)});
  }
  const auto firm = granted.end() - std::min<std::ptrdiff_t>(effort.loosened, std::ssize(granted));
  std::ranges::nth_element(granted, firm, {}, &OpenWish::use_of_denial);
  open_.insert(open_.end(), firm, granted.end());
  granted.erase(firm, granted.end());
  for (const OpenWish& entry : granted) formula_.require(*entry.wish);
  std::ranges::sort(open_, {}, &OpenWish::use_of_denial);
  for (OpenWish& entry : open_) entry.key = formula_.leave_open(*entry.wish);
  constexpr std::uint64_t steps_of_loading = 100;
  budget.spend(steps_of_loading * (covering.nonzeros() + wishes.size()));
}

bool Tightening::advance(Budget& budget) {
  constexpr std::size_t shrinking = 3;
  while (!is_over() && is_granted(next_)) formula_.settle(open_[next_++].key, true);
  if (is_over()) return false;
  std::vector<CoverFormula::Switch> asked;
  std::size_t denied = 0;
  for (std::size_t place = next_; place < open_.size() && denied < batch_; ++place) {
    asked.push_back(open_[place].key);
    denied += is_granted(place) ? 0 : 1;
  }
  if (formula_.find(asked, conflicts_, budget)) {
    assert(is_granted(next_));
    batch_ += batch_ / 2 + 1;
    return true;
  }
  if (denied == 1) formula_.settle(open_[next_++].key, false);
  batch_ = std::max<std::size_t>(1, denied / shrinking);
  return false;
}

}  // namespace coverkit
