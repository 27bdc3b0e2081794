#pragma once

#include <optional>
#include <string>
#include <vector>

#include <coverkit/solve_options.hpp>

#include "lib/algorithms/budget.hpp"
#include "reductions/framework/replay.hpp"

namespace coverkit {

/// What an algorithm says of the instance that it was given.
struct Answer {
  Selection selected{};
  bool optimal = false;
  /// What the proof gives, for the instance that the steps lead to.
  Cost bound{};
  std::vector<RecordedStep> steps{};
  std::string proof_json{};
  std::optional<Cost> guarantee{};
  std::string message{};
};

/// For a feasible instance that formulation_of() takes. A start is one of its solutions.
Answer run_algorithm(const Instance& instance, const SolveOptions& options, Budget& budget);

}  // namespace coverkit
