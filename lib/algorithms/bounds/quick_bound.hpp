#pragma once

#include "lib/algorithms/bounds/prices.hpp"

namespace coverkit {

struct PricedBound {
  Units bound = 0;
  Prices prices{};
};

/// A weak bound in near-linear time. The goal is not a ratio.
PricedBound quick_bound(const Covering& covering);

}  // namespace coverkit
