#include <coverkit/problems/independent_set.hpp>

#include <fmt/core.h>

#include <algorithm>

#include "lib/instances/problems/common.hpp"

namespace coverkit {
namespace {

using Chosen = std::vector<std::uint8_t>;

std::string selected_edge(const Graph& graph, const Chosen& chosen) {
  for (const Edge edge : graph.edges()) {
    const auto [first, second] = graph.ends(edge);
    if ((chosen[first] & chosen[second]) == 0) continue;
    if (first == second) return "vertex " + graph.names().describe(first) + " has a loop";
    return fmt::format("an edge joins {} and {}", graph.names().describe(first),
                       graph.names().describe(second));
  }
  return {};
}

std::string missing_edge(const Graph& graph, const Chosen& chosen) {
  const auto size = static_cast<Index>(std::ranges::count(chosen, 1));
  std::vector<Index> joined(graph.vertex_count());
  for (const Edge edge : graph.edges()) {
    const auto [first, second] = graph.ends(edge);
    if (first == second || (chosen[first] & chosen[second]) == 0) continue;
    ++joined[first];
    ++joined[second];
  }
  for (const Vertex vertex : graph.vertices()) {
    if (chosen[vertex] == 0 || joined[vertex] + 1 == size) continue;
    Chosen apart = chosen;
    apart[vertex] = 0;
    for (const Edge edge : graph.edges_at(vertex)) {
      for (const Index end : graph.incidence()[edge]) apart[end] = 0;
    }
    return fmt::format("no edge joins {} and {}", graph.names().describe(vertex),
                       graph.names().describe(std::ranges::find(apart, 1) - apart.begin()));
  }
  return {};
}

template <class Packing>
Evaluation evaluate_packing(const Packing& instance, const Selection& selected,
                            std::string (*fault)(const Graph&, const Chosen&)) {
  Purchase bought = purchase(selected, instance.graph().costs(), nullptr, instance.offset());
  hold_to(instance.choices(), bought, instance.item_names(), "vertex");
  if (bought.evaluation.feasible()) {
    bought.evaluation.violation = fault(instance.graph(), bought.chosen);
  }
  return bought.evaluation;
}

/// Each part of a solution is one, so only the required vertices can leave none.
template <class Packing>
std::optional<std::string> required_clash(const Packing& instance) {
  const Evaluation least = instance.evaluate(instance.choices().required);
  if (least.feasible()) return std::nullopt;
  return "among the required vertices, " + least.violation;
}

}  // namespace

Description IndependentSet::describe() {
  return {.info = {problem, "independent-set", "vertex", "vertices",
                   "select the most weight with no edge inside", true},
          .structure = Structure::graph,
          .optional = {Part::offset, Part::choices},
          .next_pass = "complement-selection",
          .assemble = [](const InstanceParts& parts) -> Instance {
            return IndependentSet(*parts.graph, parts.offset, parts.choices);
          }};
}

IndependentSet::IndependentSet(Graph graph, Cost offset, Choices choices)
    : graph_(std::move(graph)), offset_(offset), choices_(std::move(choices)) {
  unify_costs(graph_, offset_);
  settle_choices(choices_, item_count(), item_names(), "vertex");
}

Sizes IndependentSet::sizes() const { return sizes_of(graph_); }

Evaluation IndependentSet::evaluate(const Selection& selected) const {
  return evaluate_packing(*this, selected, selected_edge);
}

std::optional<std::string> IndependentSet::infeasibility() const { return required_clash(*this); }

Description Clique::describe() {
  return {.info = {problem, "clique", "vertex", "vertices",
                   "select the most weight with every edge inside", true},
          .structure = Structure::graph,
          .optional = {Part::offset, Part::choices},
          .next_pass = "complement-graph",
          .assemble = [](const InstanceParts& parts) -> Instance {
            return Clique(*parts.graph, parts.offset, parts.choices);
          }};
}

Clique::Clique(Graph graph, Cost offset, Choices choices)
    : graph_(std::move(graph)), offset_(offset), choices_(std::move(choices)) {
  unify_costs(graph_, offset_);
  settle_choices(choices_, item_count(), item_names(), "vertex");
}

Sizes Clique::sizes() const { return sizes_of(graph_); }

Evaluation Clique::evaluate(const Selection& selected) const {
  return evaluate_packing(*this, selected, missing_edge);
}

std::optional<std::string> Clique::infeasibility() const { return required_clash(*this); }

}  // namespace coverkit
