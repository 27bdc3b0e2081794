// Instances as tables that are read back with no options.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <coverkit/structures.hpp>

#include "lib/io/output.hpp"

namespace coverkit {

void write_set_table(const SetSystem& system, const Groups* clusters, Output& out);

/// Where the edges do not say all, rows with a source alone come first, with costs and labels.
void write_edge_table(const Graph& graph, const Groups* labels, Output& out);

/// A row for each edge: the cells of its ends with the delimiter between, and then the ending.
void put_edge_rows(const Graph& graph, const std::vector<std::string>& cells, char delimiter,
                   std::string_view ending, Output& out);

std::vector<Index> isolated_vertices(const Graph& graph);

}  // namespace coverkit
