#pragma once

#include "lib/formulation/covering.hpp"

namespace coverkit {

/// Where two selections differ, the sets fall into parts that share no element in doubt and no
/// cluster, so each part may be taken from either. Gives the best such mix that it finds, which is
/// no worse than the solution, and as like the other selection as that allows.
///
/// The other selection meets all that must be met, but it may break the row.
Selection recombined(const Covering& covering, const Selection& solution, const Selection& other);

}  // namespace coverkit
