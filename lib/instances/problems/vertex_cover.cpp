#include <coverkit/problems/vertex_cover.hpp>

#include "lib/instances/problems/common.hpp"

namespace coverkit {
namespace {

Evaluation evaluate_vertex_cover(const Graph& graph, Purchase bought) {
  if (!bought.evaluation.feasible()) return bought.evaluation;
  for (const Edge edge : graph.edges()) {
    const auto [first, second] = graph.ends(edge);
    if ((bought.chosen[first] | bought.chosen[second]) == 0) {
      bought.evaluation.violation = "the edge between " + graph.names().describe(first) + " and " +
                                    graph.names().describe(second) + " is not covered";
      break;
    }
  }
  return bought.evaluation;
}

}  // namespace

Description VertexCover::describe() {
  return {.info = {problem, "vc", "vertex", "vertices", "touch every edge at the least cost"},
          .structure = Structure::graph,
          .elements = ElementKind::edges,
          .optional = {Part::offset},
          .labeled = Problem::labeled_vc,
          .next_pass = "edge-incidence",
          .assemble = [](const InstanceParts& parts) -> Instance {
            return VertexCover(*parts.graph, parts.offset);
          }};
}

VertexCover::VertexCover(Graph graph, Cost offset) : graph_(std::move(graph)), offset_(offset) {
  unify_costs(graph_, offset_);
}

Sizes VertexCover::sizes() const { return sizes_of(graph_); }

Evaluation VertexCover::evaluate(const Selection& selected) const {
  return evaluate_vertex_cover(graph_, purchase(selected, graph_.costs(), nullptr, offset_));
}

std::optional<std::string> VertexCover::infeasibility() const { return std::nullopt; }

Description LabeledVertexCover::describe() {
  return {
      .info = {problem, "labeled-vc", "vertex", "vertices", "vc with a cost for each label used"},
      .structure = Structure::graph,
      .elements = ElementKind::edges,
      .necessary = {Part::groups},
      .optional = {Part::offset},
      .unlabeled = Problem::vc,
      .next_pass = "edge-incidence",
      .assemble = [](const InstanceParts& parts) -> Instance {
        return LabeledVertexCover(*parts.graph, *parts.groups, parts.offset);
      }};
}

LabeledVertexCover::LabeledVertexCover(Graph graph, Groups labels, Cost offset)
    : graph_(std::move(graph)), labels_(std::move(labels)), offset_(offset) {
  unify_costs(graph_, offset_, &labels_);
}

Sizes LabeledVertexCover::sizes() const { return sizes_of(graph_, &labels_); }

Evaluation LabeledVertexCover::evaluate(const Selection& selected) const {
  return evaluate_vertex_cover(graph_, purchase(selected, graph_.costs(), &labels_, offset_));
}

std::optional<std::string> LabeledVertexCover::infeasibility() const { return std::nullopt; }

}  // namespace coverkit
