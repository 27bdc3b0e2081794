#pragma once

#include <string>

#include "lib/algorithms/bounds/prices.hpp"

namespace coverkit {

/// Why a covering's objective is at least its bound: the tree if there is one, or else the prices.
struct Proof {
  Prices prices{};
  /// The steps of lib/checker/steps.hpp, packed.
  std::string tree{};
};

}  // namespace coverkit
