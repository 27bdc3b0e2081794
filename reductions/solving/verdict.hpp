// What solve(), check() and lift() share in filling in a Solution.
#pragma once

#include <string>

#include <coverkit/reduction.hpp>
#include <coverkit/solution.hpp>

namespace coverkit {

/// The greatest decimal of fifteen digits or more that is not above the ratio.
Cost rounded_down(const Ratio& ratio);

Solution refusal(Status status, std::string reason);

/// The target's selection as a checked solution of the source.
Solution lifted_solution(const Reduction& reduction, const Selection& selected);

/// The solution is optimal if the bound meets its value.
void set_bound(Solution& solution, Problem problem, const Ratio& bound);
/// An optimum of the target lifts to an optimum under every law.
void declare_optimal(Solution& solution, Problem problem);

bool carries_bounds(const Reduction& reduction);

}  // namespace coverkit
