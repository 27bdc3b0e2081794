#pragma once

#include "lib/algorithms/budget.hpp"
#include "lib/formulation/covering.hpp"

namespace coverkit {

/// Adds any set that makes dearer ones redundant, until none does. A pass takes linear time and
/// needs no set-up to speak of, so it helps even where nothing else fits the budget.
Selection swap_descent(const Covering& covering, const Selection& cover, Budget& budget);

}  // namespace coverkit
