#pragma once

#include <optional>
#include <string>

#include <coverkit/cost.hpp>

namespace coverkit {

/// The strongest first.
enum class OptimumProof { oracle, solver, outside, none };

/// What is known of one side's optimum.
struct Standing {
  bool maximises = false;
  std::optional<bool> feasible{};
  /// The value of a solution, and one that none betters.
  std::optional<Ratio> best{};
  std::optional<Ratio> bound{};
  /// Who has shown that the two meet, or that there is no solution.
  OptimumProof proof = OptimumProof::none;
  /// It comes from floating point.
  bool is_rounded = false;
  /// Why there is no solution, or no proof, if that is known.
  std::string reason{};
};

}  // namespace coverkit
