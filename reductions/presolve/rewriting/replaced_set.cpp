// Replaced set. The witnesses are substitutes for the subject, which is dropped from its elements.
//
// A cover that holds the subject can trade it for them. In a graph this is the rule for a vertex
// that outweighs its neighbourhood, or a cover of it by cliques.
#include "reductions/presolve/rewriting/rules.hpp"
#include "reductions/presolve/rewriting/substitutes.hpp"

namespace coverkit {
namespace {

bool is_replaced(const Rewriting& graph, const Decision& decision) {
  return graph.has_set(decision.subject) &&
         are_substitutes(graph, decision.witnesses, decision.subject);
}

void drop_replaced(Rewriting& graph, const Decision& decision) {
  const Index set = decision.subject;
  graph.on_push({.if_selected = only(set), .select = decision.witnesses});
  std::vector<Index> rest;
  for (const Index hyperedge : graph.hyperedges(set)) {
    rest.assign(graph.members(hyperedge).begin(), graph.members(hyperedge).end());
    std::erase(rest, set);
    graph.add_element(rest);
  }
  rest.assign(graph.neighbours(set).begin(), graph.neighbours(set).end());
  graph.remove_set(set);
  for (const Index neighbour : rest) graph.take(neighbour);
}

}  // namespace

const RewritingRule replaced_set_rule{is_replaced, drop_replaced};

bool find_replaced_set(Rewriting& graph, Index set, const Latitude& /*latitude*/) {
  // Each hyperedge that loses a set is copied, which for wide ones would make the work quadratic.
  constexpr std::size_t widest_copied = 100;
  const auto is_wide = [&](Index hyperedge) {
    return graph.members(hyperedge).size() > widest_copied;
  };
  if (std::ranges::any_of(graph.hyperedges(set), is_wide)) return false;
  const auto substitutes = find_substitutes(graph, set);
  return substitutes && graph.apply({Rule::replaced_set, set, *substitutes});
}

}  // namespace coverkit
