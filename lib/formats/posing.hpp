#pragma once

#include <coverkit/io.hpp>

#include "lib/io/source.hpp"

namespace coverkit {

/// The question that the options ask of what a file holds.
Instance posed(const Instance& instance, const Source& source, const ReadOptions& options);

}  // namespace coverkit
