// With parts t in [0, 1], a selection covers at most the sum of 1 - t(i) over all elements plus the
// sum of t(S) over its sets. That count is additive, so the least ratio for it is that of a prefix
// of the sets, in the order of cost for each part.
#include "lib/algorithms/bounds/ratio_bound.hpp"

#include <algorithm>
#include <cmath>

#include "lib/algorithms/approximation/offer.hpp"

namespace coverkit {

PricedRate ratio_bound(const Covering& covering, const std::vector<double>& parts) {
  // Parts are whole multiples of one over this, or over less if the costs leave no room.
  constexpr Units finest_grid = 1'000'000;
  const Units counts = Units{covering.element_count()} + covering.nonzeros() + 1;
  const Units room = units_limit / 8 / counts / (covering.total_cost() + covering.amount() + 1);
  const auto grid = static_cast<Gain>(std::min(finest_grid, room));
  if (grid == 0) return {};

  std::vector<Gain> on_grid;
  Offer prefix{covering.amount()};
  for (const double part : parts) {
    on_grid.push_back(std::llround(std::clamp(part, 0.0, 1.0) * static_cast<double>(grid)));
    prefix.gain += grid - on_grid.back();
  }
  OfferHeap offers;
  for (Index set = 0; set < covering.set_count(); ++set) {
    Offer offer{covering.cost(set), 0, set};
    for (const Index element : covering.sets()[set]) offer.gain += on_grid[element];
    if (offer.gain > 0) offers.append(offer);
  }
  offers.arrange();
  while (!offers.empty() && (prefix.gain == 0 || compare_ratios(offers.top(), prefix) < 0)) {
    const Offer offer = offers.pop();
    prefix = {prefix.cost + offer.cost, prefix.gain + offer.gain};
  }
  if (prefix.cost == 0 || prefix.gain == 0) return {};

  PricedRate priced{{prefix.cost * grid, prefix.gain}};
  for (Index element = 0; element < on_grid.size(); ++element) {
    if (on_grid[element] > 0)
      priced.prices.elements.push_back({element, prefix.cost * on_grid[element]});
  }
  return priced;
}

PricedRate quick_ratio_bound(const Covering& covering) {
  std::vector<double> parts(covering.element_count(), 1);
  PricedRate by_sets = ratio_bound(covering, parts);
  for (const Index element : covering.sets().entries()) parts[element] = 0;
  PricedRate by_elements = ratio_bound(covering, parts);
  return by_sets.rate > by_elements.rate ? by_sets : by_elements;
}

}  // namespace coverkit
