// One subject on one instance.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "reductions/verification/subject.hpp"
#include "reductions/verification/survey.hpp"

namespace coverkit {

/// How far one direction of a law was checked.
struct Carried {
  std::uint64_t solutions = 0;
  /// Those were all of which the law speaks.
  bool all = false;
};

struct Outcome {
  enum class End { applied, declined, outside_the_promise, met_a_limit };

  End end = End::applied;
  bool feasible = false;
  /// The weaker of the proofs of the optima that were compared.
  OptimumProof optima = OptimumProof::none;
  Claim claim{};
  /// The target's optimum came from floating point.
  bool is_rounded = false;
  Carried lifted{};
  Carried pushed{};
  /// What was left unchecked, and why; empty if nothing was.
  std::string skipped{};
  std::optional<Counterexample> counterexample{};
};

Outcome examine(const Subject& subject, const Instance& source, const Effort& effort);

/// What the outcome establishes, in sentences.
std::vector<std::string> established_by(const Outcome& outcome, const Subject& subject);

}  // namespace coverkit
