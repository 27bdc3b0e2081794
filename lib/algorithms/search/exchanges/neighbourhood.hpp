#pragma once

#include "lib/algorithms/budget.hpp"
#include "lib/formulation/covering.hpp"
#include "lib/support/random.hpp"

namespace coverkit {

/// About so many of the candidates, in balls around so many random ones. Sets are neighbours if
/// they share an element.
Flags sets_nearby(const Covering& covering, const Flags& candidates, std::size_t count,
                  std::size_t balls, Random& random, Budget& budget);

}  // namespace coverkit
