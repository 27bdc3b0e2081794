#pragma once

#include <optional>

#include "lib/algorithms/budget.hpp"
#include "lib/formulation/covering.hpp"

namespace coverkit {

/// Enumeration declines instances with more sets, which also bounds the depth of its recursion.
inline constexpr Index most_enumerated_sets = 1000;

/// A certificate may ask its checker to redo an enumeration. Solvers spend at most the first of
/// these on one; the checker allows far more, so that later releases may order the search
/// otherwise.
inline constexpr std::uint64_t most_enumeration_steps = 200'000'000;
inline constexpr std::uint64_t checker_enumeration_steps = 10 * most_enumeration_steps;

/// An optimal cover of a feasible instance, by branch and bound in exact arithmetic; nothing if the
/// budget runs out.
std::optional<Selection> enumerate_covers(const Covering& covering, Budget& budget);

}  // namespace coverkit
