#pragma once

#include "lib/formulation/covering.hpp"

namespace coverkit {

/// Completes a selection to a cover of a feasible instance. From nothing, the cover is within
/// e/(e - 1) H(q) of the optimum.
Selection greedy_cover(const Covering& covering, const Selection& start = {});

/// Drops from a cover each cluster that is redundant as a whole, then each redundant set, the
/// dearest first.
Selection without_redundancy(const Covering& covering, const Selection& cover);

}  // namespace coverkit
