#pragma once

#include "lib/formulation/covering.hpp"

namespace coverkit {

/// Whether no element lies in more than two sets, as in every graph.
bool is_graph(const Covering& covering);

/// Adjacency lists over the sets and, after them, the clusters. Every solution holds an end of each
/// edge: an element in just two sets joins each of them, and its cluster, to the other and its
/// cluster. For a labeled graph this is the graph of labels-to-vertices.
Incidence conflict_graph(const Covering& covering);

Units node_cost(const Covering& covering, Index node);

/// The sets of a vertex cover of the conflict graph whose clusters are in it too. If is_graph(),
/// they cover every element, at no more than the vertex cover's cost.
Selection sets_among(const Covering& covering, const Flags& nodes);
Flags nodes_of(const Covering& covering, const Selection& sets);

}  // namespace coverkit
