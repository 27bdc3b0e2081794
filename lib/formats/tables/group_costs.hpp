#pragma once

#include <vector>

#include <coverkit/io.hpp>
#include <coverkit/structures.hpp>

#include "lib/formats/given_costs.hpp"

namespace coverkit {

/// Labels or clusters, with the costs that --label-costs gives, then --label-cost, then the file
/// itself, and otherwise 1.
Groups priced_groups(std::vector<Index> group_of, Index count, Names names, GivenCosts own_costs,
                     const ReadOptions& options);

}  // namespace coverkit
