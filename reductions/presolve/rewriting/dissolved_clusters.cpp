// Dissolved clusters. If no element has more than two sets, each cluster becomes a set, numbered
// after the others, and the elements become the edges of the conflict graph. Subject 0, no
// witnesses.
//
// An element of the sets a and b, in the clusters A and B, asks for (a and A) or (b and B), which
// is (a or b), (a or B), (A or b) and (A or B). So a cover with its clusters covers the graph, and
// the sets of a vertex cover whose clusters are in it too are a cover that costs no more.
#include <numeric>

#include "lib/algorithms/bounds/conflict_graph.hpp"
#include "reductions/presolve/rewriting/rules.hpp"

namespace coverkit {

bool can_dissolve_clusters(const Covering& covering) {
  return can_rewrite(covering) && is_graph(covering);
}

Kernel with_clusters_dissolved(const Covering& covering) {
  const Incidence conflicts = conflict_graph(covering);
  std::vector<Index> starts{0};
  std::vector<Index> entries;
  Costs::Builder costs;
  for (Index node = 0; node < conflicts.row_count(); ++node) {
    costs.add_units(node_cost(covering, node), covering.scale());
    for (const Index other : conflicts[node]) {
      if (other < node) continue;
      entries.insert(entries.end(), {node, other});
      starts.push_back(static_cast<Index>(entries.size()));
    }
  }
  const Incidence ends(conflicts.row_count(), std::move(starts), std::move(entries));
  Selection origins(conflicts.row_count(), no_index);
  std::iota(origins.begin(), origins.begin() + covering.set_count(), 0);
  return {
      .covering = Covering(ends.transposed(), std::move(costs).build(), {},
                           {.offset = covering.conditions().offset}),
      .set_origins = std::move(origins),
      .element_origins = Selection(ends.row_count(), no_index),
      .lift = [covering, count = conflicts.row_count()](
                  const Selection& nodes) { return sets_among(covering, flags_of(nodes, count)); },
      .push = [covering](const Selection& sets) { return flagged(nodes_of(covering, sets)); }};
}

}  // namespace coverkit
