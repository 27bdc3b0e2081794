#pragma once

#include <coverkit/io.hpp>

#include "lib/formats/models/linear_program.hpp"

namespace coverkit {

/// The covering problem that the program poses, with its variables' names for the sets and
/// clusters. Fails at the first row that does not fit.
Instance recognise_cover(const LinearProgram& program, const Source& source,
                         const ReadOptions& options);

}  // namespace coverkit
