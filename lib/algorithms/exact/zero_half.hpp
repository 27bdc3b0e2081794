#pragma once

#include <span>
#include <vector>

#include "lib/algorithms/budget.hpp"
#include "lib/algorithms/exact/row_pool.hpp"
#include "lib/support/random.hpp"

namespace coverkit {

/// Chvátal–Gomory cuts that the values violate: half the sum of some of these rows, rounded up.
/// They join the pool, and hold at every node.
std::vector<Index> zero_half_cuts(RowPool& pool, std::span<const Index> rows,
                                  const std::vector<double>& values, Random& random,
                                  Budget& budget);

}  // namespace coverkit
