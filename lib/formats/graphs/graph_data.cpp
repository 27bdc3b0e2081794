#include "lib/formats/graphs/graph_data.hpp"

#include <algorithm>
#include <numeric>

#include "lib/instances/description.hpp"
#include "lib/instances/gather_rows.hpp"
#include "lib/instances/index_limit.hpp"

namespace coverkit {

std::vector<const AttributeValue*> VertexAttribute::by_vertex(Index vertex_count) const {
  std::vector<const AttributeValue*> each(vertex_count, &fallback);
  for (const auto& [vertex, value] : values) each[vertex] = &value;
  return each;
}

bool asks_to_cover_vertices(const ReadOptions& options) {
  if (!options.problem) return options.within.has_value();
  return description_of(*options.problem).elements == ElementKind::vertices;
}

void pose_reach(GraphData& graph) {
  graph.problem = Problem::dominating_set;
  graph.keeps_directions = true;
}

void keep_near_pairs(GraphData& graph, const std::vector<bool>& is_near,
                     const ReadOptions& options) {
  std::vector<std::pair<Index, Index>> far;
  for (std::size_t place = 0; place < graph.edges.size(); ++place) {
    if (!is_near[place]) far.push_back(graph.edges[place]);
  }
  std::ranges::sort(far);
  const std::vector<std::pair<Index, Index>> pairs = std::exchange(graph.edges, {});
  const std::optional<GivenCosts> weights = graph.edge_weights;
  if (weights) graph.edge_weights.emplace();
  graph.state_direction(false);
  for (std::size_t place = 0; place < pairs.size(); ++place) {
    const auto [site, point] = pairs[place];
    if (!is_near[place] || site == point) continue;
    if (weights && weights->has(place))
      graph.edge_weights->set(graph.edges.size(), (*weights)[place]);
    graph.edges.emplace_back(site, point);
    graph.is_one_way.push_back(options.directed ||
                               std::ranges::binary_search(far, std::pair(point, site)));
  }
  pose_reach(graph);
}

Incidence reach_of(const GraphData& graph) {
  checked_count(2 * graph.edges.size() + graph.vertex_count, "nonzeros");
  return gather_rows(graph.vertex_count, graph.vertex_count, [&](auto emit) {
    for (Index vertex = 0; vertex < graph.vertex_count; ++vertex) emit(vertex, vertex);
    for (std::size_t place = 0; place < graph.edges.size(); ++place) {
      const auto [tail, head] = graph.edges[place];
      emit(tail, head);
      if (place >= graph.is_one_way.size() || !graph.is_one_way[place]) emit(head, tail);
    }
  });
}

std::optional<Index> find_edge(const Incidence& ends, Index first, Index second) {
  const std::pair<Index, Index> wanted = std::minmax(first, second);
  const auto ends_of = [&](Index edge) { return std::pair(ends[edge].front(), ends[edge].back()); };
  Index low = 0;
  for (Index high = ends.row_count(); low < high;) {
    const Index middle = std::midpoint(low, high);
    if (ends_of(middle) < wanted) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low < ends.row_count() && ends_of(low) == wanted ? std::optional(low) : std::nullopt;
}

}  // namespace coverkit
