#pragma once

#include <vector>

#include "lib/algorithms/budget.hpp"
#include "lib/algorithms/search/core.hpp"
#include "lib/support/random.hpp"

namespace coverkit {

struct DiveResult {
  /// Empty if the LP says that none costs less than the target, or if the budget ends.
  Selection cover{};
  /// The sets that the LP liked at some depth.
  Flags promising{};
  /// At the top.
  std::vector<double> prices{};
};

/// Fixes what the LP likes best, clusters before sets, and solves it again, until all is covered.
/// The prices are a first guess.
DiveResult dive(const Core& core, std::vector<double> prices, Amount target, Random& random,
                Budget& budget);

}  // namespace coverkit
