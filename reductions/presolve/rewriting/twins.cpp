// Twins. The subject and the witness have only edges, and the same neighbours. The subject is
// removed, and its cost is added to the witness's.
//
// A cover that lacks one of them holds all their neighbours, and so can do without the other.
#include "reductions/presolve/rewriting/rules.hpp"

namespace coverkit {
namespace {

bool are_twins(const Rewriting& graph, const Decision& decision) {
  if (decision.witnesses.size() != 1) return false;
  const Index set = decision.subject;
  const Index twin = decision.witnesses[0];
  return set != twin && graph.has_set(set) && graph.has_set(twin) && graph.hyperdegree(set) == 0 &&
         graph.hyperdegree(twin) == 0 &&
         std::ranges::equal(graph.neighbours(set), graph.neighbours(twin));
}

void merge_twins(Rewriting& graph, const Decision& decision) {
  const Index set = decision.subject;
  const Index twin = decision.witnesses[0];
  graph.on_push({.if_left = only(set), .leave = only(twin)});
  graph.on_lift({.if_selected = only(twin), .select = only(set)});
  graph.change_cost(twin, graph.cost(twin) + graph.cost(set));
  graph.remove_set(set);
}

}  // namespace

const RewritingRule twins_rule{are_twins, merge_twins};

bool find_twins(Rewriting& graph, Index set, const Latitude& latitude) {
  // Going through the neighbours of a busier set would make the work quadratic.
  constexpr Index busiest_scanned = 500;
  if (latitude.keeps_costs_equal || graph.degree(set) == 0 || graph.hyperdegree(set) > 0) {
    return false;
  }
  const Index shared =
      std::ranges::min(graph.neighbours(set), {}, [&](Index one) { return graph.degree(one); });
  graph.spend(graph.degree(set));
  if (graph.degree(shared) > busiest_scanned) return false;
  graph.spend(2 * std::uint64_t{graph.degree(shared)});
  return std::ranges::any_of(graph.neighbours(shared), [&](Index twin) {
    return graph.degree(twin) == graph.degree(set) && graph.apply({Rule::twins, set, only(twin)});
  });
}

}  // namespace coverkit
