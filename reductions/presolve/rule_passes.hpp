#pragma once

#include <string_view>

#include <coverkit/pipeline.hpp>

namespace coverkit {

/// "presolve:RULE" is presolve with that rule alone, and "presolve:all" is presolve as solvers run
/// it. Their kernels may grow, and they decline an instance on which they decide nothing.
/// Null for a name that does not begin so; throws Error for an unknown rule.
const Pipeline* presolve_rule_pass(std::string_view name);

}  // namespace coverkit
