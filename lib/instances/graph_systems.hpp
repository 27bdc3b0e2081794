// A graph as a set system. Set j is vertex j, with its cost and its name.
#pragma once

#include <coverkit/structures.hpp>

namespace coverkit {

/// Element i is edge i. The matrix is the graph's own, transposed, and is shared.
SetSystem edge_system(const Graph& graph);

/// Set j holds vertex j and its neighbours.
SetSystem neighbourhood_system(const Graph& graph);
/// Its sizes, without building it.
std::uint64_t neighbourhood_nonzeros(const Graph& graph);

}  // namespace coverkit
