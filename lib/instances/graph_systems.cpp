#include "lib/instances/graph_systems.hpp"

#include <algorithm>

#include "lib/instances/index_limit.hpp"

namespace coverkit {

SetSystem edge_system(const Graph& graph) {
  return {graph.incidence().transposed(), graph.costs(), graph.names()};
}

std::uint64_t neighbourhood_nonzeros(const Graph& graph) {
  // A loop has one end where other edges have two, and adds nothing to a closed neighbourhood.
  const std::uint64_t proper_edges = graph.incidence().entries().size() - graph.edge_count();
  return graph.vertex_count() + 2 * proper_edges;
}

SetSystem neighbourhood_system(const Graph& graph) {
  std::vector<Index> starts = {0};
  std::vector<Index> entries;
  starts.reserve(std::size_t{graph.vertex_count()} + 1);
  entries.reserve(checked_count(neighbourhood_nonzeros(graph), "nonzeros"));
  const Incidence adjacency = graph.adjacency();
  for (const Index vertex : graph.vertices()) {
    const std::span<const Index> neighbours = adjacency[vertex];
    const auto [itself, after] = std::equal_range(neighbours.begin(), neighbours.end(), vertex);
    entries.insert(entries.end(), neighbours.begin(), itself);
    entries.push_back(vertex);
    entries.insert(entries.end(), after, neighbours.end());
    starts.push_back(static_cast<Index>(entries.size()));
  }
  return {Incidence(graph.vertex_count(), std::move(starts), std::move(entries)), graph.costs(),
          graph.names(), graph.names()};
}

}  // namespace coverkit
