// Resolved clique. Some sets are neighbours of each other, and the subject, one of them, has
// substitutes outside the clique wherever all the others are selected. Then the clique's sets are
// resolved. The witnesses are their number, the sets, ascending, and the substitutes.
//
// A cover lacks at most one set of a clique, and after that trade it lacks just one. A clique whose
// sets each have one more neighbour becomes one element of those neighbours, which undoes the usual
// reduction from satisfiability to vertex cover.
#include "reductions/presolve/rewriting/resolution.hpp"
#include "reductions/presolve/rewriting/rules.hpp"
#include "reductions/presolve/rewriting/substitutes.hpp"

namespace coverkit {
namespace {

/// The first two of the sets that are not neighbours, if there are any.
std::optional<std::pair<Index, Index>> strangers_among(const Rewriting& graph,
                                                       std::span<const Index> sets) {
  for (std::size_t at = 1; at < sets.size(); ++at) {
    graph.spend(4 * at);
    for (const Index other : sets.first(at)) {
      if (!graph.are_neighbours(other, sets[at])) return std::pair(other, sets[at]);
    }
  }
  return std::nullopt;
}

std::span<const Index> clique_of(const Decision& decision) {
  return decision.witnesses.subspan(1, decision.witnesses[0]);
}

std::span<const Index> substitutes_of(const Decision& decision) {
  return decision.witnesses.subspan(1 + decision.witnesses[0]);
}

bool is_resolvable_clique(const Rewriting& graph, const Decision& decision) {
  if (decision.witnesses.empty() ||
      decision.witnesses[0] > std::min(Resolution::widest_union, decision.witnesses.size() - 1)) {
    return false;
  }
  const auto clique = clique_of(decision);
  const auto substitutes = substitutes_of(decision);
  return std::ranges::all_of(clique, [&](Index set) { return graph.has_set(set); }) &&
         std::ranges::is_sorted(clique) && std::ranges::binary_search(clique, decision.subject) &&
         !strangers_among(graph, clique) &&
         std::ranges::find_first_of(substitutes, clique) == substitutes.end() &&
         are_substitutes(graph, substitutes, decision.subject, clique) &&
         Resolution::plan(graph, clique, SingledOut::lacking);
}

void resolve_clique(Rewriting& graph, const Decision& decision) {
  graph.on_push({.if_selected = clique_of(decision),
                 .select = substitutes_of(decision),
                 .leave = only(decision.subject)});
  Resolution::plan(graph, clique_of(decision), SingledOut::lacking).value().perform(graph);
}

/// With the set's neighbours but one as the clique.
bool resolve_without(Rewriting& graph, Index set, Index outsider, const Latitude& latitude) {
  // More unions than this hardly ever take less room than the clique.
  constexpr std::uint64_t most_unions_tried = 32;
  if (graph.cost(outsider) > graph.cost(set)) return false;
  std::vector<Index> clique(graph.neighbours(set).begin(), graph.neighbours(set).end());
  std::ranges::replace(clique, outsider, set);
  std::uint64_t unions = 1;
  for (const Index member : clique) {
    const std::uint64_t elements = std::uint64_t{graph.degree(member)} + graph.hyperdegree(member);
    graph.spend(4);
    if (elements < clique.size()) return false;
    if ((unions *= elements + 1 - clique.size()) > most_unions_tried) return false;
  }
  std::ranges::sort(clique);
  if (strangers_among(graph, clique)) return false;
  const auto plan = Resolution::plan(graph, clique, SingledOut::lacking);
  if (!plan || !latitude.admits(plan->growth())) return false;
  clique.insert(clique.begin(), static_cast<Index>(clique.size()));
  clique.push_back(outsider);
  return graph.apply({Rule::resolved_clique, set, clique});
}

}  // namespace

const RewritingRule resolved_clique_rule{is_resolvable_clique, resolve_clique};

bool find_resolved_clique(Rewriting& graph, Index set, const Latitude& latitude) {
  // A clique of two is a funnel.
  if (!latitude.adds_hyperedges || graph.hyperdegree(set) > 0 || graph.degree(set) < 3 ||
      graph.degree(set) > Resolution::widest_union) {
    return false;
  }
  const auto strangers = strangers_among(graph, graph.neighbours(set));
  return strangers && (resolve_without(graph, set, strangers->first, latitude) ||
                       resolve_without(graph, set, strangers->second, latitude));
}

}  // namespace coverkit
