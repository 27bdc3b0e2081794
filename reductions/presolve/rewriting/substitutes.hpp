// Substitutes for a set are other sets that hold all its elements, and of which any cover lacks
// no more than the set's cost: it lacks at most one of any that are neighbours of each other.
// So a cover can give up the set for them.
#pragma once

#include <optional>

#include "reductions/presolve/rewriting/rewriting.hpp"

namespace coverkit {

/// In covers that hold the sets `beside` too. They are split into cliques
/// in their order, each joining the first that it can.
bool are_substitutes(const Rewriting& graph, std::span<const Index> substitutes, Index set,
                     std::span<const Index> beside = {});

/// `beside` may be no_index. None of them is among the barred, which are ascending.
std::optional<std::vector<Index>> find_substitutes(const Rewriting& graph, Index set,
                                                   Index beside = no_index,
                                                   std::span<const Index> barred = {});

}  // namespace coverkit
