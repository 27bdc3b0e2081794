// lp_solve's own LP format, in which each statement ends with a semicolon.
#pragma once

#include "lib/formats/models/linear_program.hpp"

namespace coverkit {

/// With a comment in the style of C, or with "min:" or "max:".
bool opens_as_lp_solve(const Source& source);
/// Whether it also has what sets it apart from OPB, which may open alike.
bool is_lp_solve_model(const Source& source);
LinearProgram read_lp_solve(const Source& source);

}  // namespace coverkit
