#pragma once

#include <optional>

#include "lib/algorithms/bounds/prices.hpp"
#include "lib/algorithms/budget.hpp"

namespace coverkit {

/// A greatest flow in a graph's bipartite double, from the left copies of its nodes over its edges
/// to the right copies.
struct DoubleCut {
  /// For each entry of the graph: from the row's left copy to the entry's right one.
  std::vector<Units> flows;
  /// The copies that more could flow to from a supply that is not used up.
  Flags reaches_left;
  Flags reaches_right;
};

/// The graph is symmetric. Nothing if the budget runs out.
std::optional<DoubleCut> minimum_cut(const Incidence& graph, const std::vector<Units>& supplies,
                                     std::vector<Units> capacities, Budget& budget);

/// An optimum of the vertex cover LP of a conflict graph. Some optimal cover holds the nodes at 1
/// and none of those at 0 (Nemhauser and Trotter), and rounding up is a 2-approximation.
struct HalfIntegral {
  /// Twice each node's value: 0, 1 or 2.
  std::vector<std::uint8_t> halves;
  /// They prove the LP's bound.
  Prices prices;
};

/// Nothing if the budget runs out, or if the costs are too near the end of their range.
std::optional<HalfIntegral> half_integral_cover(const Covering& covering,
                                                const Incidence& conflicts, Budget& budget);

}  // namespace coverkit
