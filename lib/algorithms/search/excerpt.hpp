#pragma once

#include "lib/formulation/covering.hpp"

namespace coverkit {

/// The covering with only these sets, which are ascending. Elements that they do not tell apart
/// become one, so a selection has the same worth in both, and the LP is far smaller.
Covering excerpt_of(const Covering& covering, const Selection& sets);

}  // namespace coverkit
