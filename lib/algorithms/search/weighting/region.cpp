#include "lib/algorithms/search/weighting/region.hpp"

#include <algorithm>
#include <cmath>

#include "lib/algorithms/approximation/greedy.hpp"
#include "lib/algorithms/bounds/conflict_graph.hpp"
#include "lib/algorithms/bounds/ranking.hpp"

namespace coverkit {

Regions::Regions(Workbench& bench, Index pool_width)
    : bench_(bench),
      covering_(bench.covering),
      in_pool_(best_sets_per_demand(covering_, bench.relaxation.scores, pool_width)),
      first_pool_(flagged(in_pool_)),
      pool_holders_(rows_of(covering_.sets(), first_pool_).transposed()),
      current_(bench.incumbent.cover()) {}

void Regions::follow_incumbent() {
  if (bench_.incumbent.cost() < covering_.value(current_)) current_ = bench_.incumbent.cover();
}

/// Grows from a random set, by way of the pool's sets that overlap two of the cover's.
Selection Regions::choose(std::size_t least_size) {
  Random& random = bench_.random;
  const auto wanted =
      static_cast<std::size_t>(std::exp(random.fraction()) * static_cast<double>(least_size));
  if (wanted >= current_.size()) return current_;

  std::vector<Index> owner(covering_.element_count(), current_.front());
  for (const Index set : current_) {
    for (const Index element : covering_.sets()[set]) owner[element] = set;
  }
  // Only a cluster that is freed whole can be closed, but its sets may lie far apart.
  constexpr double chance_of_whole_clusters = 0.7;
  // A region in a closed corner of the instance stops growing.
  constexpr std::size_t tries_a_set = 50;
  const bool by_clusters = random.fraction() < chance_of_whole_clusters;
  Flags in_region(covering_.set_count());
  Selection region;
  const auto include = [&](Index set) {
    if (in_region[set] != 0) return;
    const Index cluster = covering_.paid_cluster(set);
    const bool whole_cluster = by_clusters && cluster != no_index;
    for (const Index other : whole_cluster ? std::span(current_) : std::span(&set, 1)) {
      if (covering_.paid_cluster(other) != cluster) continue;
      in_region[other] = 1;
      region.push_back(other);
    }
  };
  include(random.pick(current_));
  for (std::size_t tries = 0; region.size() < wanted && tries < tries_a_set * wanted; ++tries) {
    // Early members are drawn more often, which keeps the region compact.
    const Index first_draw = random.below(region.size());
    const auto elements =
        covering_.sets()[region[std::min(first_draw, random.below(region.size()))]];
    if (elements.empty()) continue;
    const Index bridge = first_pool_[random.pick(pool_holders_[random.pick(elements)])];
    include(owner[random.pick(covering_.sets()[bridge])]);
  }
  std::ranges::sort(region);
  return region;
}

void Regions::widen_pool(Index width) {
  for (const Index set :
       flagged(best_sets_per_demand(covering_, bench_.relaxation.scores, width))) {
    in_pool_[set] = 1;
  }
}

void Regions::deepen_pool() {
  const Flags nodes = nodes_of(covering_, current_);
  for (Index set = 0; set < covering_.set_count(); ++set) {
    const Index cluster = covering_.paid_cluster(set);
    if (cluster != no_index && nodes[covering_.set_count() + cluster] != 0) in_pool_[set] = 1;
  }
}

Core Regions::free(const Selection& region, Selection sponsors, Budget& budget) {
  kept_.clear();
  std::ranges::set_difference(current_, region, std::back_inserter(kept_));
  for (const Index set : region) in_pool_[set] = 1;
  sponsors.insert(sponsors.end(), kept_.begin(), kept_.end());
  Core core = core_of(covering_, bench_.scale, flagged(in_pool_), kept_, sponsors);
  budget.spend(pool_holders_.entries().size() + covering_.set_count() +
               8 * core.sets.entries().size() + least_round_steps);
  return core;
}

void Regions::refill(const Selection& sets) {
  kept_.insert(kept_.end(), sets.begin(), sets.end());
  Selection cover = without_redundancy(covering_, kept_);
  if (covering_.value(cover) > covering_.value(current_)) return;
  current_ = std::move(cover);
  bench_.incumbent.offer(current_);
}

}  // namespace coverkit
