#pragma once

#include "lib/formulation/covering.hpp"
#include "lib/support/random.hpp"

namespace coverkit::test {

/// A covering of at most a dozen sets that has a solution. It mixes the goals cover, share and
/// budget with clusters, demands and penalties, and its costs may be free, huge or nearly tied.
Covering mixed_covering(Random& random);
/// A plain one in which no element has more than two sets.
Covering graph_covering(Random& random);

/// By trying every selection.
Units least_objective(const Covering& covering);

/// The checker's bound for a packed tree.
Units checked_tree_bound(const Covering& covering, const std::string& tree);

}  // namespace coverkit::test
