#pragma once

#include <vector>

#include "lib/algorithms/approximation/coverage.hpp"
#include "lib/formulation/covering.hpp"

namespace coverkit {

/// For each element that is not yet covered, so many of its sets: those of least finite score.
Flags best_sets_per_element(const Incidence& sets, const std::vector<double>& scores, Index count,
                            const Coverage* covered = nullptr);

/// So many sets for each unit of the highest demand.
Flags best_sets_per_demand(const Covering& covering, const std::vector<double>& scores,
                           Index count);

}  // namespace coverkit
