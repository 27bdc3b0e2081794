#include "lib/algorithms/bounds/conflict_graph.hpp"

#include <numeric>

#include "lib/instances/index_limit.hpp"

namespace coverkit {
namespace {

Index cluster_node(const Covering& covering, Index set) {
  const Index cluster = covering.paid_cluster(set);
  return cluster == no_index ? no_index : covering.set_count() + cluster;
}

template <class Emit>
void for_each_arc(const Covering& covering, const Emit& emit) {
  const Incidence holders = covering.sets().transposed();
  for (Index element = 0; element < covering.element_count(); ++element) {
    const auto sets = holders[element];
    if (sets.empty() || sets.size() > 2) continue;
    if (covering.demand(element) != 1 || covering.is_waivable(element)) continue;
    for (const Index first : {sets.front(), cluster_node(covering, sets.front())}) {
      for (const Index second : {sets.back(), cluster_node(covering, sets.back())}) {
        if (first == no_index || second == no_index) continue;
        emit(first, second);
        emit(second, first);
      }
    }
  }
}

}  // namespace

bool is_graph(const Covering& covering) {
  if (!covering.is_plain()) return false;
  if (covering.nonzeros() > 2 * std::size_t{covering.element_count()}) return false;
  const Incidence holders = covering.sets().transposed();
  for (Index element = 0; element < covering.element_count(); ++element) {
    if (holders[element].size() > 2) return false;
  }
  return true;
}

Incidence conflict_graph(const Covering& covering) {
  const Index count = covering.set_count() + covering.cluster_count();
  std::vector<Index> starts(std::size_t{count} + 1);
  std::size_t arcs = 0;
  for_each_arc(covering, [&](Index from, Index) {
    ++starts[from];
    ++arcs;
  });
  std::vector<Index> entries(checked_count(arcs, "conflicts"));
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  for_each_arc(covering, [&](Index from, Index to) { entries[--starts[from]] = to; });
  return {count, std::move(starts), std::move(entries)};
}

Units node_cost(const Covering& covering, Index node) {
  return node < covering.set_count() ? covering.cost(node)
                                     : covering.fixed_cost(node - covering.set_count());
}

Selection sets_among(const Covering& covering, const Flags& nodes) {
  Selection sets;
  for (Index set = 0; set < covering.set_count(); ++set) {
    const Index cluster = cluster_node(covering, set);
    if (nodes[set] != 0 && (cluster == no_index || nodes[cluster] != 0)) sets.push_back(set);
  }
  return sets;
}

Flags nodes_of(const Covering& covering, const Selection& sets) {
  Flags nodes = flags_of(sets, covering.set_count() + covering.cluster_count());
  for (const Index set : sets) {
    if (cluster_node(covering, set) != no_index) nodes[cluster_node(covering, set)] = 1;
  }
  return nodes;
}

}  // namespace coverkit
