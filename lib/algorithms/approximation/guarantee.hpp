// Proved ratios, in integer arithmetic and rounded to the safe side at six decimal places.
#pragma once

#include <coverkit/cost.hpp>

#include "lib/formulation/covering.hpp"

namespace coverkit {

/// (1 + epsilon) e/(e - 1).
Cost ratio_guarantee(const Cost& epsilon = 0);

/// The ratio of greedy_cover(), where one is proved, and times 1 + epsilon if the paper's
/// subproblem solver takes the place of its own.
///
/// For a cover or a share it is e/(e - 1) H(q), where q is the most that one cluster gains. Without
/// clusters the subproblems are solved exactly, and it is H(q) of the largest set.
std::optional<Cost> greedy_guarantee(const Covering& covering, const Cost& epsilon = 0);

/// 1 - 1/e with the enumeration of starts, and half that without.
Cost coverage_guarantee(bool enumerated);

}  // namespace coverkit
