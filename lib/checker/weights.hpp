#pragma once

#include "lib/formulation/covering.hpp"
#include "lib/json/document.hpp"

namespace coverkit::checker {

/// The bound of a proof by weights: on the ratio, or on the elements met within the budget.
Ratio bound_by_weights(const Covering& covering, const JsonValue& proof);

}  // namespace coverkit::checker
