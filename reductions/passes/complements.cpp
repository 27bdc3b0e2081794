// A set of vertices touches every edge just where the others hold no edge, so a cover and an
// independent set share the whole weight between them. And a set holds no edge just where it holds
// every edge of the complement. A loop bars its vertex from an independent set, which a clique can
// say only by forbidding it.
#include <algorithm>

#include <coverkit/passes.hpp>

#include "lib/instances/selections.hpp"
#include "reductions/framework/size_limit.hpp"
#include "reductions/passes/building.hpp"

namespace coverkit {
namespace {

template <class Target, class Source>
Reduced<Target> with_the_others_selected(const Source& source) {
  const auto others = [count = source.item_count()](const Selection& selected) {
    return all_but(selected, count);
  };
  return {Target(source.graph()),
          others,
          others,
          {},
          {.scale = -1, .offset = source.graph().costs().total() + source.offset()}};
}

Prediction complement_sizes(const Graph& graph) {
  const std::uint64_t count = graph.vertex_count();
  const std::uint64_t proper_edges = graph.incidence().entries().size() - graph.edge_count();
  return {{.vertices = count, .edges = count * (count - 1) / 2 - proper_edges}};
}

Graph complement_of(const Graph& graph) {
  const Prediction prediction = complement_sizes(graph);
  require_indexable(ComplementGraph::name, prediction);
  const Incidence adjacency = graph.adjacency();
  std::vector<std::pair<Index, Index>> edges;
  edges.reserve(prediction.sizes.edges.value());
  for (const Index vertex : graph.vertices()) {
    const std::span<const Index> neighbours = adjacency[vertex];
    auto next = std::ranges::upper_bound(neighbours, vertex);
    for (Index other = vertex + 1; other < graph.vertex_count(); ++other) {
      if (next != neighbours.end() && *next == other) {
        ++next;
      } else {
        edges.emplace_back(vertex, other);
      }
    }
  }
  return {graph.costs(), std::move(edges), graph.names()};
}

}  // namespace

Prediction ComplementSelection::predict(const IndependentSet& source) {
  return source.choices().empty() ? Prediction{source.sizes()} : ApplyChoices::predict(source);
}

Prediction ComplementSelection::predict(const VertexCover& source) { return {source.sizes()}; }

Reduced<VertexCover> ComplementSelection::apply(const IndependentSet& source) {
  if (!source.choices().empty()) return after_choices<ComplementSelection>(source);
  return with_the_others_selected<VertexCover>(source);
}

Reduced<IndependentSet> ComplementSelection::apply(const VertexCover& source) {
  return with_the_others_selected<IndependentSet>(source);
}

Prediction ComplementGraph::predict(const Clique& source) {
  return complement_sizes(source.graph());
}

Prediction ComplementGraph::predict(const IndependentSet& source) {
  ApplyChoices::predict(source);  // It declines a required vertex with a loop, as this pass must.
  return complement_sizes(source.graph());
}

Reduced<IndependentSet> ComplementGraph::apply(const Clique& source) {
  return {IndependentSet(complement_of(source.graph()), source.offset(), source.choices())};
}

Reduced<Clique> ComplementGraph::apply(const IndependentSet& source) {
  predict(source);
  Choices choices = source.choices();
  for (const Edge edge : source.graph().edges()) {
    const auto [first, second] = source.graph().ends(edge);
    if (first == second) choices.forbidden.push_back(first);
  }
  return {Clique(complement_of(source.graph()), source.offset(), std::move(choices))};
}

}  // namespace coverkit
