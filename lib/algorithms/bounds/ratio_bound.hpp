#pragma once

#include <vector>

#include "lib/algorithms/bounds/prices.hpp"
#include "lib/formulation/ratio.hpp"

namespace coverkit {

/// No ratio is below the rate, as the prices prove on covering_at_rate().
struct PricedRate {
  Rate rate{};
  Prices prices{};
};

/// The highest rate that is proved by pricing each element at this part of it, from 0 to 1.
PricedRate ratio_bound(const Covering& covering, const std::vector<double>& parts);

/// The better of counting every element as covered, and counting every set in full.
PricedRate quick_ratio_bound(const Covering& covering);

}  // namespace coverkit
