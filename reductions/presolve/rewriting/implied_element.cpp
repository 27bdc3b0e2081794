// Implied element. The subject is a hyperedge that holds all the sets of another element, and is
// dropped. The witnesses are the number of that hyperedge, or the two ends of that edge.
//
// Whatever covers the other element covers the subject.
#include <array>

#include "reductions/presolve/rewriting/rules.hpp"

namespace coverkit {
namespace {

bool is_implied(const Rewriting& graph, const Decision& decision) {
  const auto& [rule, hyperedge, witnesses] = decision;
  if (!graph.has_hyperedge(hyperedge)) return false;
  const auto is_member = [&, outer = hyperedge](Index set) {
    graph.spend(4);
    return graph.is_member(set, outer);
  };
  if (witnesses.size() == 2) {
    return std::ranges::all_of(witnesses, is_member) &&
           graph.are_neighbours(witnesses[0], witnesses[1]);
  }
  return witnesses.size() == 1 && witnesses[0] != hyperedge && graph.has_hyperedge(witnesses[0]) &&
         std::ranges::all_of(graph.members(witnesses[0]), is_member);
}

void drop_implied(Rewriting& graph, const Decision& decision) {
  graph.remove_hyperedge(decision.subject);
}

}  // namespace

const RewritingRule implied_element_rule{is_implied, drop_implied};

bool find_element_implied_by_edge(Rewriting& graph, Index set, const Latitude& /*latitude*/) {
  if (graph.degree(set) == 0 || graph.hyperdegree(set) == 0) return false;
  SetNotes& is_neighbour = graph.notes();
  for (const Index other : graph.neighbours(set)) is_neighbour.put(other);
  graph.spend(graph.degree(set));
  bool found = false;
  // Dropping a hyperedge leaves the list as it is until it is asked for again.
  for (const Index hyperedge : graph.hyperedges(set)) {
    const auto members = graph.members(hyperedge);
    graph.spend(2 + members.size());
    const auto other =
        std::ranges::find_if(members, [&](Index one) { return is_neighbour.has(one); });
    if (other == members.end()) continue;
    found = graph.apply({Rule::implied_element, hyperedge, std::array{set, *other}}) || found;
  }
  return found;
}

void find_implied_hyperedges(Rewriting& graph, Index hyperedge) {
  // Comparing with all the hyperedges of a busier set would make the work quadratic.
  constexpr Index busiest_compared = 200;
  const auto members = graph.members(hyperedge);
  for (const Index set : members) {
    if (graph.hyperdegree(set) > busiest_compared) continue;
    graph.spend(3 * std::uint64_t{graph.hyperdegree(set)});
    for (const Index other : graph.hyperedges(set)) {
      const auto others = graph.members(other);
      if (others.size() > members.size()) {
        if (set == members.front()) graph.apply({Rule::implied_element, other, only(hyperedge)});
      } else if (set == others.front() &&
                 graph.apply({Rule::implied_element, hyperedge, only(other)})) {
        return;
      }
    }
  }
}

}  // namespace coverkit
