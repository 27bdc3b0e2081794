#pragma once

#include <coverkit/error.hpp>

#include "lib/formats/format.hpp"
#include "lib/formats/models/covering_program.hpp"
#include "lib/formats/models/limits.hpp"

namespace coverkit {

/// Adds what all solver models have in common.
inline Format model_format(Format format) {
  format.problems = covering_problems();
  format.holds_offset = true;
  format.options = {"--strong"};
  return format;
}

inline std::string_view knapsack_name(const CoveringProgram& program) {
  return program.goal() == Goal::budget ? "budget" : "unmet";
}

/// Throws LimitError if readers of lp and mps would take the knapsack's side for infinity.
inline void require_finite_capacity(const CoveringProgram& program) {
  if (program.has_knapsack() && is_infinity(program.capacity().to_string())) {
    throw LimitError("lp and mps take a limit of 1e30 or more for infinity; json and opb keep it");
  }
}

/// For the formats that only minimise.
inline void warn_of_negated_weight(const CoveringProgram& program, const WriteOptions& options) {
  if (program.goal() != Goal::budget) return;
  warn(options.on_warning,
       "the model minimises the negative of the weight met, so a solver reports the value with the "
       "other sign; lp maximises");
}

}  // namespace coverkit
