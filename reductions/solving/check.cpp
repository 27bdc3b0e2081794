#include <coverkit/solve.hpp>

#include <coverkit/error.hpp>

#include "reductions/framework/selections.hpp"
#include "reductions/solving/certificate.hpp"
#include "reductions/solving/verdict.hpp"

namespace coverkit {

Solution check(const Instance& instance, const Solution& claimed) {
  if (claimed.status == Status::invalid && claimed.selected.empty()) {
    return refusal(Status::invalid,
                   claimed.message.empty() ? "it says so itself" : claimed.message);
  }
  if (auto reason = instance.infeasibility())
    return refusal(Status::infeasible, std::move(*reason));
  if (claimed.status == Status::infeasible) {
    return refusal(Status::invalid, "it says that there is no solution, but there is one");
  }
  Solution solution{.selected = normalised(claimed.selected)};
  Evaluation evaluation = instance.evaluate(solution.selected);
  if (!evaluation.feasible()) return refusal(Status::invalid, std::move(evaluation.violation));
  solution.evaluation = std::move(evaluation);
  if (!claimed.certificate) return solution;
  try {
    set_bound(solution, instance.problem(), redo_bound(instance, *claimed.certificate));
  } catch (const Error& fault) {
    return refusal(Status::invalid, std::string("the certificate does not hold: ") + fault.what());
  }
  solution.certificate = claimed.certificate;
  return solution;
}

Solution lift(const Reduction& reduction, const Solution& claimed) {
  if (auto reason = reduction.source().infeasibility()) {
    return refusal(Status::infeasible, std::move(*reason));
  }
  const Solution checked = check(reduction.target(), claimed);
  if (!checked.evaluation) {
    return refusal(Status::invalid,
                   "it is no solution of the reduced instance: " + checked.message);
  }
  Solution solution = lifted_solution(reduction, checked.selected);
  if (solution.status == Status::invalid) return solution;
  const Problem problem = reduction.source().problem();
  if (carries_bounds(reduction) && checked.certificate) {
    set_bound(solution, problem, {checked.lower_bound.value_or(checked.upper_bound.value_or(0))});
    solution.certificate = carried_back(*checked.certificate, reduction);
  }
  if (checked.status == Status::optimal) declare_optimal(solution, problem);
  return solution;
}

}  // namespace coverkit
