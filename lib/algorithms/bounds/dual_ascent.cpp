#include "lib/algorithms/bounds/dual_ascent.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "lib/instances/units.hpp"

namespace coverkit {

DualAscent::DualAscent(const Covering& covering)
    : covering_(covering),
      set_slack_(covering.set_count()),
      cluster_slack_(covering.cluster_count()),
      tight_(covering.set_count()),
      share_(covering.cluster_count()),
      holders_in_(covering.cluster_count()) {
  unclaim();
}

void DualAscent::unclaim() {
  for (Index set = 0; set < set_slack_.size(); ++set) set_slack_[set] = covering_.cost(set);
  for (Index cluster = 0; cluster < cluster_slack_.size(); ++cluster) {
    cluster_slack_[cluster] = covering_.fixed_cost(cluster);
  }
}

void DualAscent::restart(const std::vector<Index>& sets_taken_from) {
  unclaim();
  tight_.assign(tight_.size(), false);
  for (Index cluster = 0; cluster < cluster_slack_.size(); ++cluster) {
    if (sets_taken_from[cluster] > 0) cluster_slack_[cluster] = 0;
  }
}

Units DualAscent::raise(Index element, std::span<const Index> sets, std::vector<Share>* shares) {
  if (std::ranges::any_of(sets, [&](Index set) { return tight_[set]; })) return 0;
  const Index demand = covering_.demand(element);
  if (demand == 0) return 0;
  const auto per_demand = [&](Units amount) { return demand == 1 ? amount : amount / demand; };
  Units price = units_limit;
  for (const Index set : sets) {
    const Index cluster = covering_.paid_cluster(set);
    const Units shared = cluster == no_index ? 0 : cluster_slack_[cluster];
    if (set_slack_[set] + shared == 0) {
      tight_[set] = true;
      return 0;
    }
    price = std::min(price, set_slack_[set] + per_demand(shared));
  }

  // A cluster pays once what the neediest of its sets lacks, and each of them pays the rest.
  for (const Index set : sets) {
    const Index cluster = covering_.paid_cluster(set);
    if (cluster == no_index) continue;
    share_[cluster] = std::max(share_[cluster], price - set_slack_[set]);
    ++holders_in_[cluster];
  }
  for (const Index set : sets) {
    const Index cluster = covering_.paid_cluster(set);
    set_slack_[set] -= price - (cluster == no_index ? 0 : share_[cluster]);
  }
  for (const Index set : sets) {
    const Index cluster = covering_.paid_cluster(set);
    if (cluster == no_index) continue;
    const Units share = std::exchange(share_[cluster], 0);
    cluster_slack_[cluster] -= share * demand;
    // With one holder, the set's own negative term says the same.
    if (std::exchange(holders_in_[cluster], 0) > 1 && share > 0 && shares != nullptr) {
      shares->push_back({cluster, element, share});
    }
  }
  return price;
}

Prices ascent_prices(const Covering& covering) {
  const Incidence holders = covering.sets().transposed();
  DualAscent ascent(covering);
  Prices prices{covering.scale()};
  // Each price uses up a set.
  prices.elements.reserve(std::min(covering.element_count(), covering.set_count()));
  const auto raise = [&](Index element) {
    const Units price = ascent.raise(element, holders[element], &prices.shares);
    if (price > 0) prices.elements.push_back({element, price});
  };
  // Rare elements go first, since their prices use up the fewest sets. A graph has none.
  if (covering.nonzeros() <= 2 * std::size_t{covering.element_count()}) {
    for (Index element = 0; element < covering.element_count(); ++element) raise(element);
  } else {
    std::vector<Index> order(covering.element_count());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](Index element) { return holders[element].size(); });
    std::ranges::for_each(order, raise);
  }
  std::ranges::sort(prices.shares, {},
                    [](const Share& share) { return std::pair(share.cluster, share.element); });
  return prices;
}

}  // namespace coverkit
