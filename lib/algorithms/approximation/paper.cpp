#include "lib/algorithms/approximation/paper.hpp"

#include <cassert>

#include "lib/algorithms/approximation/budgeted.hpp"
#include "lib/algorithms/approximation/guarantee.hpp"

namespace coverkit {

bool is_in_the_paper(const Covering& covering) {
  if (covering.goal() != Goal::budget) return covering.is_plain() || covering.goal() == Goal::ratio;
  return covering.terms() == ElementTerms() && covering.clusters().costs().total() == 0;
}

PaperSolution paper_solution(const Covering& covering, const Cost& epsilon, Budget& budget) {
  assert(is_in_the_paper(covering));
  const SetSystem system(covering.sets(), covering.costs());
  if (covering.goal() == Goal::budget) {
    EnumeratedCover found = enumerated_coverage(system, covering.amount(), budget);
    return {std::move(found.best.selected), coverage_guarantee(found.complete),
            found.complete
                ? ""
                : "stopped early: not every start was tried, so only half the paper's ratio holds"};
  }
  Selection selected =
      covering.goal() == Goal::ratio
          ? paper_ratio(MinCoverRatio(system, covering.conditions().amount), epsilon, budget)
          : paper_cover(covering, epsilon, budget);
  return {std::move(selected), greedy_guarantee(covering, epsilon),
          budget.exhausted() ? "stopped early: the one-pass subproblem solver did the rest, so the "
                               "paper's ratio still holds"
                             : ""};
}

}  // namespace coverkit
