#pragma once

#include "lib/formats/models/linear_program.hpp"
#include "reductions/verification/standing.hpp"

namespace coverkit {

/// CBC's answer, within a fixed number of nodes. Throws a Finding for an unbounded model.
Standing solve_mixed_integer(const LinearProgram& program);

}  // namespace coverkit
