// Presolve on the formulation: first the rules that drop, and then, on their kernel, those that
// rewrite.
#pragma once

#include <optional>

#include "lib/algorithms/budget.hpp"
#include "reductions/presolve/decision.hpp"
#include "reductions/presolve/kernel.hpp"

namespace coverkit {

struct Presolved {
  Kernel kernel;
  std::vector<Index> record;
};

struct PresolveAims {
  RuleSet rules = RuleSet::all();
  /// The kernel may have more sets, elements or nonzeros than the covering, if the whole is easier.
  bool may_grow = false;
};

/// Without a limit in the budget, the work is in proportion to the covering.
Presolved find_kernel(const Covering& covering, Budget& budget, const PresolveAims& aims = {});

/// What the decisions of one rule came to. A rule that rewrites can add more than it removes.
struct RuleYield {
  std::string_view rule;
  std::int64_t decisions = 0;
  std::int64_t sets_removed = 0;
  std::int64_t elements_removed = 0;
};

struct Replayed {
  Kernel kernel;
  /// For the rules that occur, in the order of their numbers.
  std::vector<RuleYield> yields;
};

/// Trusts nothing. Throws Error for a decision that does not hold, and LimitError for a record that
/// takes far more work than finding it may.
Replayed replay_kernel(const Covering& covering, std::span<const Index> record);

}  // namespace coverkit
