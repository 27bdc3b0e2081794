#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <coverkit/io.hpp>
#include <coverkit/structures.hpp>

#include "lib/formats/given_costs.hpp"
#include "lib/io/source.hpp"

namespace coverkit {

/// A value as a document gives it, and where, for messages; the place may be null.
struct AttributeValue {
  std::string text{};
  const char* place = nullptr;

  /// igraph and NetworkX write a number that is missing as NaN.
  bool is_missing() const {
    return text.empty() || text == "NaN" || text == "nan" || text == "NAN";
  }
};

/// One attribute of the vertices. An empty value is a missing one.
struct VertexAttribute {
  std::string name{};
  std::vector<std::pair<Index, AttributeValue>> values{};
  /// For the vertices that are not among the values.
  AttributeValue fallback{};

  /// The value of each vertex, pointing into this attribute.
  std::vector<const AttributeValue*> by_vertex(Index vertex_count) const;
};

/// A graph as its file gives it, before the options say what its labels, costs and problem are.
struct GraphData {
  Index vertex_count = 0;
  /// Empty where the vertices go by their numbers.
  Names names{};
  /// In any order and direction, with repeats.
  std::vector<std::pair<Index, Index>> edges{};
  /// Where the format itself has vertex weights.
  std::optional<Costs> costs{};
  /// Where the file is one of ours, and has them.
  std::optional<Groups> labels{};
  std::vector<VertexAttribute> attributes{};
  /// The names of whatever else the file holds, such as the weights of edges.
  std::vector<std::string> unused{};
  /// False where vertices are known only by their edges, so that a vertex table may add more.
  bool lists_vertices = true;
  /// Where the file says what it poses, without its labels.
  std::optional<Problem> problem{};
  Cost offset{};

  /// Where the file does not state them, --directed takes each edge as it is written.
  bool states_directions = false;
  /// For each edge; it may end early.
  std::vector<bool> is_one_way{};
  /// Whether a dominating set obeys the directions even without --directed.
  bool keeps_directions = false;
  /// By the place in `edges`, if --weight has found them.
  std::optional<GivenCosts> edge_weights{};
  /// Where the vertices are sets that only want their costs and clusters from a table.
  std::optional<SetSystem> sets{};

  /// For all the edges so far.
  void state_direction(bool one_way) {
    states_directions = true;
    is_one_way.assign(one_way ? edges.size() : 0, true);
  }
};

/// An instance, with the weights that --weight has found for its elements.
struct WeightedInstance {
  Instance instance;
  std::optional<Costs> weights{};
};

/// Applies --label, --cost, --nodes, --id, --label-costs, --label-cost, --weight, --directed and
/// --problem, which here is one of the graph problems. A dominating set in which some edge counts
/// one way only comes back as a set cover.
WeightedInstance graph_instance(GraphData graph, const Source& source, const ReadOptions& options);

/// Whether the options make the vertices the elements, and not the edges.
bool asks_to_cover_vertices(const ReadOptions& options);

/// Says that an edge leads from a site to what lies within its reach.
void pose_reach(GraphData& graph);
/// The same, and drops the other pairs. One that is listed only one way holds both ways.
void keep_near_pairs(GraphData& graph, const std::vector<bool>& is_near,
                     const ReadOptions& options);

/// A row for each vertex, with itself and what its edges lead to.
Incidence reach_of(const GraphData& graph);
/// The number of the edge, among rows of ends in a Graph's order.
std::optional<Index> find_edge(const Incidence& ends, Index first, Index second);

}  // namespace coverkit
