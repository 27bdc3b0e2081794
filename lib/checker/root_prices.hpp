#pragma once

#include "lib/formulation/covering.hpp"
#include "lib/json/document.hpp"

namespace coverkit::checker {

/// The bound of a proof by prices, in units of the objective. Throws Error if it is unsound.
Units priced_bound(const Covering& covering, const JsonValue& proof);

}  // namespace coverkit::checker
