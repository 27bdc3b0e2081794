#include "lib/checker/conflicts.hpp"

#include <algorithm>

#include "lib/checker/steps.hpp"

namespace coverkit::checker {

Conflicts::Conflicts(const Covering& covering) {
  const Incidence holders = covering.sets().transposed();
  const Index count = covering.waiver_variable(0);
  std::vector<Index> starts{0};
  std::vector<Index> entries;
  // A solution without this set holds the other set of each such element, and so its cluster.
  const auto add_rivals = [&](Index set) {
    for (const Index element : covering.sets()[set]) {
      const auto sets = holders[element];
      if (sets.size() > 2 || covering.demand(element) != 1 || covering.is_waivable(element))
        continue;
      const Index other = sets.front() == set ? sets.back() : sets.front();
      entries.push_back(other);
      const Index cluster = covering.paid_cluster(other);
      if (cluster != no_index) entries.push_back(covering.cluster_variable(cluster));
    }
    require(entries.size() < no_index, "the instance has too many conflicts");
  };
  for (Index set = 0; set < covering.set_count(); ++set) {
    add_rivals(set);
    starts.push_back(static_cast<Index>(entries.size()));
  }
  const Incidence members = covering.clusters().members();
  for (Index cluster = 0; cluster < covering.cluster_count(); ++cluster) {
    if (covering.fixed_cost(cluster) > 0) std::ranges::for_each(members[cluster], add_rivals);
    starts.push_back(static_cast<Index>(entries.size()));
  }
  neighbors_ = Incidence(count, std::move(starts), std::move(entries));
}

bool Conflicts::joins(Index first, Index second) const {
  return std::ranges::binary_search(neighbors_[first], second);
}

void Conflicts::require_clique(std::span<const Index> nodes) const {
  for (std::size_t first = 1; first < nodes.size(); ++first) {
    for (const Index second : nodes.first(first)) {
      require(joins(nodes[first], second), "a clique is none in this instance");
    }
  }
}

}  // namespace coverkit::checker
