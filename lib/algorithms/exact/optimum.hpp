#pragma once

#include <optional>
#include <string>

#include "lib/algorithms/budget.hpp"
#include "lib/formulation/ratio.hpp"

namespace coverkit {

struct ProvedOptimum {
  Selection selected{};
  /// Packed; empty if the objective is 0.
  std::string tree{};
  /// Under Goal::ratio, the tree is about the covering at this rate.
  Rate rate{};
};

/// By the prover alone, for a covering that has a solution. Nothing if a limit is met first.
std::optional<ProvedOptimum> prove_optimum(const Covering& covering, Budget& budget);

}  // namespace coverkit
