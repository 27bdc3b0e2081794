// Simplicial set, with the transfer of its cost. The subject has only edges, its neighbours are
// neighbours of each other, and none costs less than it. It is removed, and its cost is taken off
// each neighbour and paid once for each.
//
// A cover lacks at most one set of the clique, and may as well lack just one. If that is a
// neighbour, the cover saves what is left of its cost, over one that lacks the subject.
#include "reductions/presolve/rewriting/rules.hpp"

namespace coverkit {
namespace {

bool is_simplicial(const Rewriting& graph, const Decision& decision) {
  const Index set = decision.subject;
  if (!graph.has_set(set) || graph.hyperdegree(set) > 0) return false;
  const auto neighbours = graph.neighbours(set);
  for (std::size_t at = 0; at < neighbours.size(); ++at) {
    const Index one = neighbours[at];
    graph.spend(2 + 4 * at);
    if (graph.cost(one) < graph.cost(set) || graph.degree(one) < neighbours.size() ||
        !std::ranges::all_of(neighbours.first(at),
                             [&](Index other) { return graph.are_neighbours(one, other); })) {
      return false;
    }
  }
  return true;
}

void transfer_cost(Rewriting& graph, const Decision& decision) {
  const Index set = decision.subject;
  for (const Index neighbour : graph.neighbours(set)) {
    graph.pay(graph.cost(set));
    graph.change_cost(neighbour, graph.cost(neighbour) - graph.cost(set));
    graph.on_lift({.if_left = only(neighbour), .select = only(set)});
  }
  graph.remove_set(set);
}

}  // namespace

const RewritingRule simplicial_rule{is_simplicial, transfer_cost};

bool find_simplicial(Rewriting& graph, Index set, const Latitude& /*latitude*/) {
  return graph.apply({Rule::simplicial, set});
}

}  // namespace coverkit
