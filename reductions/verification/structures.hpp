#pragma once

#include "lib/instances/description.hpp"
#include "reductions/verification/draft.hpp"
#include "reductions/verification/small_instances.hpp"

namespace coverkit {

/// Items and their links, without costs. It keeps the assumptions nearly always.
Draft draw_structure(Structure structure, Random& random, const Trouble& trouble);

}  // namespace coverkit
