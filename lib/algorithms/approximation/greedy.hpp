#pragma once

#include "lib/formulation/covering.hpp"

namespace coverkit {

/// Completes a selection to a solution of a feasible covering; under a budget the selection is
/// within it. From nothing, the result has the ratio of greedy_guarantee(). Here and in the
/// search there are penalties only beside a share: otherwise a pass has made sets of them.
Selection greedy_cover(const Covering& covering, const Selection& start = {});

/// Drops from a solution each cluster that it can spare as a whole, then each set, the dearest
/// first. What is left can lose no set without becoming worse, or no solution.
Selection without_redundancy(const Covering& covering, const Selection& cover);

}  // namespace coverkit
