#pragma once

#include <optional>
#include <string>
#include <vector>

#include "lib/formats/graphs/graph_data.hpp"
#include "lib/formats/spellings.hpp"
#include "lib/instances/wording.hpp"

namespace coverkit {

/// The label of each vertex, as it is read.
struct LabelColumn {
  IdBook names{};
  /// It has no_index for a vertex without a label, and may end early.
  std::vector<Index> label_of{};
};

/// What the options chose from a vertex table or from a document's attributes.
struct VertexValues {
  std::optional<LabelColumn> labels{};
  std::optional<GivenCosts> costs{};
  std::optional<GivenCosts> weights{};
  /// The names of the columns and attributes that were not chosen.
  std::vector<std::string> others{};
};

/// Reads the table of --nodes. A --label or --cost that it does not have is left to the graph's own
/// attributes, if there are any. An edge list gains the vertices that only the table has.
VertexValues read_vertex_table(GraphData& graph, const ReadOptions& options, const Wording& words);

}  // namespace coverkit
