#include "reductions/solving/verdict.hpp"

#include "lib/instances/units.hpp"

namespace coverkit {

Cost rounded_down(const Ratio& ratio) {
  if (ratio.denominator == 1) return ratio.numerator;
  constexpr int digits = 14;
  Units quotient = ratio.numerator.units() / ratio.denominator;
  Units rest = ratio.numerator.units() % ratio.denominator;
  int scale = ratio.numerator.scale();
  for (; rest != 0 && quotient < powers_of_ten[digits] && scale < Cost::max_digits; ++scale) {
    quotient = quotient * 10 + rest * 10 / ratio.denominator;
    rest = rest * 10 % ratio.denominator;
  }
  return Cost::from_units(quotient, scale);
}

Solution refusal(Status status, std::string reason) {
  return {.status = status, .message = std::move(reason)};
}

Solution lifted_solution(const Reduction& reduction, const Selection& selected) {
  Lifted lifted = reduction.lift(selected);
  Solution solution{.selected = std::move(lifted.selected), .route = reduction.route()};
  if (lifted.evaluation.feasible()) {
    solution.evaluation = std::move(lifted.evaluation);
    return solution;
  }
  solution.status = Status::invalid;
  solution.message = "the target's solution does not lift: " + lifted.evaluation.violation;
  return solution;
}

void set_bound(Solution& solution, Problem problem, const Ratio& bound) {
  (problem_info(problem).maximises ? solution.upper_bound : solution.lower_bound) =
      rounded_down(bound);
  if (solution.evaluation.value().value == bound) solution.status = Status::optimal;
}

void declare_optimal(Solution& solution, Problem problem) {
  set_bound(solution, problem, solution.evaluation.value().value);
}

bool carries_bounds(const Reduction& reduction) { return reduction.law() != Law::optimum_only; }

}  // namespace coverkit
