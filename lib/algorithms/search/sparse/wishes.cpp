#include "lib/algorithms/search/sparse/wishes.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

#include "lib/instances/units.hpp"

namespace coverkit {

bool Wish::is_granted(const Flags& taken) const {
  const auto is_taken = [&](Index set) { return taken[set] != 0; };
  const auto count = static_cast<std::size_t>(std::ranges::count_if(sets, is_taken));
  switch (kind) {
    case Kind::at_most_one:
      return count <= 1;
    case Kind::not_all:
      return count < sets.size();
    case Kind::any:
      return count > 0;
    case Kind::one_full_edge:
      return 2 * count <= sets.size() + 1;
  }
  return false;
}

std::vector<Wish> wishes_of(const Covering& covering, const Prices& prices, double least_price) {
  assert(covering.is_plain() && covering.cluster_count() == 0);
  std::vector<Wish> wishes;
  const auto wish = [&](Wish::Kind kind, std::span<const Index> sets, double price) {
    if (price >= least_price) wishes.push_back({kind, {sets.begin(), sets.end()}, price});
  };
  const auto unit = static_cast<double>(powers_of_ten[prices.scale - covering.scale()]);
  const Incidence holders = covering.sets().transposed();
  for (const Price& price : prices.elements) {
    wish(Wish::Kind::at_most_one, holders[price.element], static_cast<double>(price.amount) / unit);
  }
  for (const Cut& cut : prices.cuts) {
    wish(cut.shape == Cut::Shape::clique ? Wish::Kind::not_all : Wish::Kind::one_full_edge,
         cut.nodes, static_cast<double>(cut.amount) / unit);
  }
  ReducedCosts reduced;
  lagrangian_bound(covering, prices, &reduced);
  for (Index set = 0; set < covering.set_count(); ++set) {
    const double cost = reduced.sets[set];
    wish(cost < 0 ? Wish::Kind::any : Wish::Kind::not_all, std::span(&set, 1), std::abs(cost));
  }
  return wishes;
}

}  // namespace coverkit
