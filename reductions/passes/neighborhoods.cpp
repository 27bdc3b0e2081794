// A vertex dominates itself and its neighbours, so a dominating set is a cover of the vertices by
// closed neighbourhoods, at the same cost. A label is a cluster by another name.
#include <coverkit/passes.hpp>

#include "lib/instances/free_group.hpp"
#include "lib/instances/graph_systems.hpp"

namespace coverkit {
namespace {

Sizes neighbourhood_sizes(const Graph& graph) {
  return {.elements = graph.vertex_count(),
          .sets = graph.vertex_count(),
          .nonzeros = neighbourhood_nonzeros(graph)};
}

}  // namespace

Prediction Neighborhoods::predict(const DominatingSet& source) {
  return {neighbourhood_sizes(source.graph())};
}

Prediction Neighborhoods::predict(const LabeledDominatingSet& source) {
  Sizes sizes = neighbourhood_sizes(source.graph());
  sizes.clusters = count_with_free_group(source.labels());
  return {sizes};
}

Reduced<SetCover> Neighborhoods::apply(const DominatingSet& source) {
  return {SetCover(neighbourhood_system(source.graph()), source.offset())};
}

Reduced<ClusteredSetCover> Neighborhoods::apply(const LabeledDominatingSet& source) {
  return {ClusteredSetCover(neighbourhood_system(source.graph()), with_free_group(source.labels()),
                            source.offset())};
}

}  // namespace coverkit
