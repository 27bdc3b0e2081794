// The paper's algorithms under a budget. Where it runs out, the one-pass subproblem solver does the
// rest. Its ratio e/(e - 1) is no worse than the paper's, so Theorems 5 and 7 still hold.
#pragma once

#include <coverkit/paper.hpp>

#include "lib/algorithms/budget.hpp"
#include "lib/formulation/covering.hpp"

namespace coverkit {

/// Whether the paper has an algorithm for it.
bool is_in_the_paper(const Covering& covering);

struct PaperSolution {
  Selection selected{};
  std::optional<Cost> guarantee{};
  /// What the budget cut short, if anything.
  std::string remark{};
};

/// For a feasible covering that is in the paper.
PaperSolution paper_solution(const Covering& covering, const Cost& epsilon, Budget& budget);

Selection paper_ratio(const MinCoverRatio& instance, const Cost& epsilon, Budget& budget);

/// For a feasible instance.
Selection paper_cover(const Covering& covering, const Cost& epsilon, Budget& budget);

}  // namespace coverkit
