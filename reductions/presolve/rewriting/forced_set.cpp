// Forced set. The subject costs nothing, or is the only set of an element. It is taken.
//
// Every cover holds it, or can add it for free.
#include "reductions/presolve/rewriting/rules.hpp"

namespace coverkit {
namespace {

bool is_forced(const Rewriting& graph, const Decision& decision) {
  const Index set = decision.subject;
  if (!graph.has_set(set)) return false;
  graph.spend(1 + graph.hyperdegree(set));
  return graph.cost(set) == 0 || std::ranges::any_of(graph.hyperedges(set), [&](Index hyperedge) {
           return graph.members(hyperedge).size() == 1;
         });
}

void take_forced(Rewriting& graph, const Decision& decision) { graph.take(decision.subject); }

}  // namespace

const RewritingRule forced_set_rule{is_forced, take_forced};

bool find_forced_set(Rewriting& graph, Index set, const Latitude& /*latitude*/) {
  return graph.apply({Rule::forced_set, set});
}

}  // namespace coverkit
