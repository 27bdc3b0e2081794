#pragma once

#include "lib/algorithms/budget.hpp"
#include "lib/algorithms/search/core.hpp"
#include "lib/support/random.hpp"

namespace coverkit {

/// Heats a cover of a core without clusters or demands, and cools it as the budget is spent, which
/// must have an end. The result may leave a few elements uncovered.
Selection annealed_by_flips(const Core& core, const Selection& cover, Random& random,
                            Budget& budget);

}  // namespace coverkit
