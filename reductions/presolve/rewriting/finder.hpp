#pragma once

#include "lib/algorithms/budget.hpp"
#include "reductions/presolve/rewriting/rewriting.hpp"

namespace coverkit {

/// The most that the graph may have in the end.
struct Ceiling {
  std::int64_t sets = no_index;
  std::int64_t elements = no_index;
  std::int64_t nonzeros = no_index;

  bool admits(const Hypergraph& graph) const {
    return graph.set_count() <= sets && graph.element_count() <= elements &&
           graph.nonzeros() <= nonzeros;
  }
};

/// Proposes decisions until no more pay, or the budget runs out. It keeps them as far as the last
/// state under the ceiling.
void find_rewrites(Rewriting& graph, Budget& budget, RuleSet rules, const Ceiling& ceiling);

}  // namespace coverkit
