// A vertex covers the edges at it, so vertex cover is set cover with edges for elements, and a
// label is a cluster by another name. The matrix is the graph's own, transposed, and is shared.
#include <coverkit/passes.hpp>

#include "lib/instances/free_group.hpp"
#include "lib/instances/graph_systems.hpp"

namespace coverkit {
namespace {

Sizes edge_system_sizes(const Graph& graph) {
  return {.elements = graph.edge_count(),
          .sets = graph.vertex_count(),
          .nonzeros = graph.incidence().entries().size()};
}

}  // namespace

Prediction EdgeIncidence::predict(const VertexCover& source) {
  return {edge_system_sizes(source.graph())};
}

Prediction EdgeIncidence::predict(const LabeledVertexCover& source) {
  Sizes sizes = edge_system_sizes(source.graph());
  sizes.clusters = count_with_free_group(source.labels());
  return {sizes};
}

Reduced<SetCover> EdgeIncidence::apply(const VertexCover& source) {
  return {SetCover(edge_system(source.graph()), source.offset())};
}

Reduced<ClusteredSetCover> EdgeIncidence::apply(const LabeledVertexCover& source) {
  return {ClusteredSetCover(edge_system(source.graph()), with_free_group(source.labels()),
                            source.offset())};
}

}  // namespace coverkit
