// The attributes in which the documents keep what an instance has beyond its graph. They
// bear our prefix, since no other attribute is ever guessed to be a label or a cost.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "lib/formats/format.hpp"

namespace coverkit {

struct GraphMark {
  std::string_view key;
  std::string value;
};

struct VertexMark {
  std::string_view key;
  bool is_number;
  /// Empty for a vertex that has none.
  std::function<std::string(Index vertex)> value;
};

/// No id or value holds a control character, a backslash or an outer blank.
struct MarkedGraph {
  Graph graph;
  /// The names, where all can be written as they are, and otherwise the numbers from 1.
  std::vector<std::string> ids;
  std::vector<GraphMark> graph_marks;
  std::vector<VertexMark> vertex_marks;
};

struct MarkStyle {
  /// Where the format writes the ids: "id", or else an attribute.
  std::string_view id_key = "id";
  /// Bytes that it has no way to write.
  std::string_view barred{};
  /// For a format in which other programs keep only the attributes of vertices.
  bool repeats_label_costs = false;
};

MarkedGraph marked_graph(const Instance& instance, const MarkStyle& style = {});

using GraphAttributes = std::map<std::string, AttributeValue, std::less<>>;

/// Moves the marks from the attributes into the graph's names, costs, labels, problem and offset.
void restore_marks(GraphData& graph, const GraphAttributes& attributes, const Source& source,
                   const ReadOptions& options);

/// Adds what the formats have in common.
Format document_format(Format format);

}  // namespace coverkit
