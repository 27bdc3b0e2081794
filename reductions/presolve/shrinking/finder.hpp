#pragma once

#include "reductions/presolve/shrinking/shrinking.hpp"

namespace coverkit {

/// Proposes decisions until none is left to find, or the budget runs out. An infeasible instance
/// keeps the elements that cannot be met.
void find_decisions(Shrinking& shrinking, Budget& budget, RuleSet rules);

}  // namespace coverkit
