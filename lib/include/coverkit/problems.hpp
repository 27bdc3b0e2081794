#pragma once

#include <type_traits>
#include <utility>

#include <coverkit/problems/dominating_set.hpp>
#include <coverkit/problems/facility_location.hpp>
#include <coverkit/problems/general_cover.hpp>
#include <coverkit/problems/independent_set.hpp>
#include <coverkit/problems/partial_cover.hpp>
#include <coverkit/problems/satisfiability.hpp>
#include <coverkit/problems/set_cover.hpp>
#include <coverkit/problems/vertex_cover.hpp>

namespace coverkit::detail {

template <class... Types>
struct TypeList {};

/// The registry of problems, in the order of the enumeration.
using InstanceTypes =
    TypeList<SetCover, ClusteredSetCover, VertexCover, LabeledVertexCover, MinCoverRatio,
             BudgetedCoverage, FacilityLocation, DominatingSet, LabeledDominatingSet, GeneralCover,
             IndependentSet, Clique, Satisfiability>;

}  // namespace coverkit::detail
