#pragma once

#include <vector>

#include "lib/algorithms/bounds/prices.hpp"
#include "lib/algorithms/budget.hpp"

namespace coverkit {

/// Cliques and odd cycles of the conflict graph that a fractional cover of its nodes violates.
/// The nodes from set_count on are tried last.
std::vector<Cut> violated_cuts(const Incidence& conflicts, Index set_count,
                               const std::vector<double>& values, std::uint64_t seed,
                               Budget& budget);

/// The same for the same nodes, in any order.
std::uint64_t fingerprint(const Cut& cut);

}  // namespace coverkit
