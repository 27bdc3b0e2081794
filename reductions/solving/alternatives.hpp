#pragma once

#include <coverkit/solve.hpp>

#include "lib/algorithms/budget.hpp"

namespace coverkit {

/// Up to options.solutions distinct solutions, the best first, none with an item to spare. They are
/// the best that there are if every solve on the way ends with a proof before the budget does.
std::vector<Alternative> alternatives_to(const Instance& instance, const Selection& solution,
                                         const SolveOptions& options, Budget& budget);

}  // namespace coverkit
