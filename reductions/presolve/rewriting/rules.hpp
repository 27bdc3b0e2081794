// The rules that rewrite. Each has a file with its statement, its check, its effect with the trades
// that carry covers both ways, and its finder. All are for plain coverings without clusters.
#pragma once

#include "lib/algorithms/budget.hpp"
#include "reductions/presolve/rewriting/rewriting.hpp"

namespace coverkit {

struct RewritingRule {
  /// It is given any numbers at all.
  bool (*holds)(const Rewriting&, const Decision&);
  void (*perform)(Rewriting&, const Decision&);
};

extern const RewritingRule forced_set_rule;
extern const RewritingRule implied_element_rule;
extern const RewritingRule replaced_set_rule;
extern const RewritingRule simplicial_rule;
extern const RewritingRule twins_rule;
extern const RewritingRule unconfined_rule;
extern const RewritingRule funnel_rule;
extern const RewritingRule struction_rule;
extern const RewritingRule crown_rule;
extern const RewritingRule resolved_clique_rule;

/// What the finders try to lessen is the bulk: the nonzeros, and so many more for each set.
constexpr std::int64_t bulk_of_a_set = 16;

inline std::int64_t bulk(const Hypergraph& graph) {
  return bulk_of_a_set * graph.set_count() + graph.nonzeros();
}

/// Which decisions a finder may propose, of those that add something.
struct Latitude {
  /// The change in bulk is at least the one, and below the other.
  std::int64_t least_growth = std::numeric_limits<std::int64_t>::min();
  std::int64_t growth_limit = 0;
  /// All sets cost the same, and new ones have to as well.
  bool keeps_costs_equal = false;
  /// Otherwise a graph has to stay one.
  bool adds_hyperedges = false;

  bool admits(std::int64_t growth) const { return least_growth <= growth && growth < growth_limit; }
};

// A finder looks around one set, and tells whether it applied a decision.
bool find_forced_set(Rewriting& graph, Index set, const Latitude& latitude);
bool find_element_implied_by_edge(Rewriting& graph, Index set, const Latitude& latitude);
bool find_replaced_set(Rewriting& graph, Index set, const Latitude& latitude);
bool find_simplicial(Rewriting& graph, Index set, const Latitude& latitude);
bool find_twins(Rewriting& graph, Index set, const Latitude& latitude);
/// The shortest case of the rule for unconfined sets, seen from the set that gives way.
bool find_dominating_neighbour(Rewriting& graph, Index set, const Latitude& latitude);
bool find_unconfined(Rewriting& graph, Index set, const Latitude& latitude);
bool find_funnel(Rewriting& graph, Index set, const Latitude& latitude);
bool find_resolved_clique(Rewriting& graph, Index set, const Latitude& latitude);
bool find_struction(Rewriting& graph, Index set, const Latitude& latitude);

/// Compares a hyperedge with those that share a set with it.
void find_implied_hyperedges(Rewriting& graph, Index hyperedge);
/// Looks at the whole graph.
bool find_crown(Rewriting& graph, Budget& budget);

/// Whether the rule for dissolved clusters holds. It comes before the others, and gives a covering
/// without clusters.
bool can_dissolve_clusters(const Covering& covering);
Kernel with_clusters_dissolved(const Covering& covering);

}  // namespace coverkit
