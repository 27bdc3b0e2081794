#include "lib/algorithms/search/core.hpp"

#include <algorithm>
#include <utility>

namespace coverkit {

CostScale::CostScale(const Covering& covering, Units upper)
    : cap_((covering.goal() == Goal::budget ? covering.amount() : upper) + 1) {
  constexpr Units largest_sum = Units{1} << 61;
  const Units count = std::max<Index>(1, covering.set_count() + covering.cluster_count());
  while (covering.total_cost() >> shift_ >= largest_sum && cap_ >> shift_ >= largest_sum / count) {
    ++shift_;
  }
}

Amount Core::cost_of(const Selection& selected) const {
  Flags is_open(cluster_count());
  Amount total = 0;
  for (const Index set : selected) {
    total += costs[set];
    if (std::exchange(is_open[cluster_of[set]], 1) == 0) total += fixed_costs[cluster_of[set]];
  }
  return total;
}

Selection Core::to_covering(const Selection& selected) const {
  Selection mapped;
  for (const Index set : selected) mapped.push_back(origin[set]);
  return mapped;
}

Selection Core::from_covering(const Selection& selected) const {
  Selection mapped;
  for (const Index set : selected) {
    const auto place = std::ranges::lower_bound(origin, set);
    if (place != origin.end() && *place == set) mapped.push_back(place - origin.begin());
  }
  return mapped;
}

Core Core::restricted(const Selection& kept) const {
  Core core{rows_of(sets, kept), {}, {}, {}, fixed_costs, kept, element_origin, demands};
  core.holders = core.sets.transposed();
  for (const Index set : kept) {
    core.costs.push_back(costs[set]);
    core.cluster_of.push_back(cluster_of[set]);
  }
  return core;
}

Core core_of(const Covering& covering, const CostScale& scale, const Selection& candidates,
             const Selection& kept, const Selection& sponsors) {
  std::vector<Index> held(covering.element_count());
  Flags is_paid(covering.cluster_count());
  for (const Index set : kept) {
    for (const Index element : covering.sets()[set]) ++held[element];
  }
  for (const Index set : sponsors) {
    if (covering.paid_cluster(set) != no_index) is_paid[covering.paid_cluster(set)] = 1;
  }
  Core core;
  std::vector<Index> element_number(covering.element_count(), no_index);
  for (Index element = 0; element < covering.element_count(); ++element) {
    if (held[element] >= covering.demand(element)) continue;
    if (covering.terms().has_demands()) {
      core.demands.push_back(covering.demand(element) - held[element]);
    }
    element_number[element] = static_cast<Index>(core.element_origin.size());
    core.element_origin.push_back(element);
  }

  std::vector<Index> starts{0};
  std::vector<Index> entries;
  std::vector<Index> cluster_number(covering.cluster_count(), no_index);
  const Flags is_kept = flags_of(kept, covering.set_count());
  for (const Index set : candidates) {
    if (is_kept[set] != 0) continue;
    for (const Index element : covering.sets()[set]) {
      if (element_number[element] != no_index) entries.push_back(element_number[element]);
    }
    if (entries.size() == starts.back()) continue;
    starts.push_back(static_cast<Index>(entries.size()));
    core.origin.push_back(set);
    core.costs.push_back(scale(covering.cost(set)));
    const Index cluster = covering.paid_cluster(set);
    const bool is_free = cluster == no_index || is_paid[cluster] != 0;
    if (!is_free && cluster_number[cluster] == no_index) {
      cluster_number[cluster] = core.cluster_count();
      core.fixed_costs.push_back(scale(covering.fixed_cost(cluster)));
    }
    core.cluster_of.push_back(is_free ? no_index : cluster_number[cluster]);
  }
  std::ranges::replace(core.cluster_of, no_index, core.cluster_count());
  core.fixed_costs.push_back(0);
  core.sets = Incidence(core.element_origin.size(), std::move(starts), std::move(entries));
  core.holders = core.sets.transposed();
  return core;
}

Core whole_core(const Covering& covering, const CostScale& scale) {
  return core_of(covering, scale, flagged(Flags(covering.set_count(), 1)));
}

}  // namespace coverkit
