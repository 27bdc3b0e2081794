#include <coverkit/problems/dominating_set.hpp>

#include <algorithm>

#include "lib/instances/problems/common.hpp"

namespace coverkit {
namespace {

Evaluation evaluate_domination(const Graph& graph, Purchase bought) {
  if (!bought.evaluation.feasible()) return bought.evaluation;
  std::vector<std::uint8_t> dominated = bought.chosen;
  for (const Edge edge : graph.edges()) {
    const auto [first, second] = graph.ends(edge);
    dominated[first] |= bought.chosen[second];
    dominated[second] |= bought.chosen[first];
  }
  const auto missing = std::ranges::find(dominated, 0);
  if (missing != dominated.end()) {
    bought.evaluation.violation = "neither vertex " +
                                  graph.names().describe(missing - dominated.begin()) +
                                  " nor any of its neighbours is selected";
  }
  return bought.evaluation;
}

}  // namespace

Description DominatingSet::describe() {
  return {.info = {problem, "dominating-set", "vertex", "vertices",
                   "select each vertex or a neighbour at the least cost"},
          .structure = Structure::graph,
          .elements = ElementKind::vertices,
          .optional = {Part::offset},
          .labeled = Problem::labeled_dominating_set,
          .next_pass = "neighborhoods",
          .assemble = [](const InstanceParts& parts) -> Instance {
            return DominatingSet(*parts.graph, parts.offset);
          }};
}

DominatingSet::DominatingSet(Graph graph, Cost offset) : graph_(std::move(graph)), offset_(offset) {
  unify_costs(graph_, offset_);
}

Sizes DominatingSet::sizes() const { return sizes_of(graph_); }

Evaluation DominatingSet::evaluate(const Selection& selected) const {
  return evaluate_domination(graph_, purchase(selected, graph_.costs(), nullptr, offset_));
}

std::optional<std::string> DominatingSet::infeasibility() const { return std::nullopt; }

Description LabeledDominatingSet::describe() {
  return {
      .info = {problem, "dominating-set", "vertex", "vertices",
               "dominating-set with a cost for each label used", false, "labeled-dominating-set"},
      .structure = Structure::graph,
      .elements = ElementKind::vertices,
      .necessary = {Part::groups},
      .optional = {Part::offset},
      .unlabeled = Problem::dominating_set,
      .next_pass = "neighborhoods",
      .assemble = [](const InstanceParts& parts) -> Instance {
        return LabeledDominatingSet(*parts.graph, *parts.groups, parts.offset);
      }};
}

LabeledDominatingSet::LabeledDominatingSet(Graph graph, Groups labels, Cost offset)
    : graph_(std::move(graph)), labels_(std::move(labels)), offset_(offset) {
  unify_costs(graph_, offset_, &labels_);
}

Sizes LabeledDominatingSet::sizes() const { return sizes_of(graph_, &labels_); }

Evaluation LabeledDominatingSet::evaluate(const Selection& selected) const {
  return evaluate_domination(graph_, purchase(selected, graph_.costs(), &labels_, offset_));
}

std::optional<std::string> LabeledDominatingSet::infeasibility() const { return std::nullopt; }

}  // namespace coverkit
