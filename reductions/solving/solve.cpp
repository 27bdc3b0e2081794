#include <coverkit/solve.hpp>

#include <coverkit/error.hpp>
#include <coverkit/pipeline.hpp>

#include "lib/instances/parts.hpp"
#include "reductions/framework/formulating.hpp"
#include "reductions/solving/alternatives.hpp"
#include "reductions/solving/answer.hpp"
#include "reductions/solving/certificate.hpp"
#include "reductions/solving/verdict.hpp"

namespace coverkit {
namespace {

using Seconds = std::chrono::duration<double>;

void require_valid(const SolveOptions& options) {
  if (options.epsilon <= 0)
    throw Error("epsilon must be above 0, not " + options.epsilon.to_string());
  if (options.start &&
      (options.algorithm == Algorithm::greedy || options.algorithm == Algorithm::paper)) {
    throw Error("only the search and exact algorithms take a starting solution");
  }
}

Budget budget_of(const SolveOptions& options, const Sizes& sizes) {
  constexpr Seconds longest(1e9);
  constexpr Seconds own_limit(9);
  constexpr std::uint64_t million = 1'000'000;
  std::optional<Seconds> time = options.time_limit;
  if (!time && !options.work_limit && options.algorithm == Algorithm::search) time = own_limit;
  const auto ticks = [](Seconds seconds) {
    return std::chrono::duration_cast<Budget::Clock::duration>(seconds);
  };
  Budget budget(time ? Budget::Clock::now() + ticks(std::min(*time, longest))
                     : Budget::Clock::time_point::max(),
                options.work_limit
                    ? std::min(*options.work_limit, Budget::unlimited / million) * million
                    : Budget::unlimited,
                options.interrupt);
  // Lifting, checking and the certificate follow the search.
  constexpr Seconds least_reserve(0.005);
  constexpr Seconds reserve_an_entry(2e-8);
  budget.reserve(ticks(least_reserve + reserve_an_entry * static_cast<double>(sizes.total())));
  return budget;
}

/// The reduction, and after it the passes that lead to the formulation.
Reduction extended_to_formulation(const Reduction& reduction) {
  std::vector<Step> steps = reduction.steps();
  const Reduction rest = route_to_formulation(reduction.target()).apply(reduction.target());
  steps.insert(steps.end(), rest.steps().begin(), rest.steps().end());
  return Reduction(reduction.source(), std::move(steps));
}

/// The options as they apply to the reduction's target.
SolveOptions pushed(const SolveOptions& options, const Reduction& reduction) {
  SolveOptions inner = options;
  if (options.start) {
    const Evaluation start = reduction.source().evaluate(*options.start);
    if (!start.feasible()) throw Error("the starting solution is invalid: " + start.violation);
    inner.start = reduction.push(*options.start);
    if (!reduction.target().evaluate(*inner.start).feasible()) inner.start.reset();
  }
  const Claim claim = reduction.claim();
  if (!carries_bounds(reduction) || claim.threshold) inner.on_progress = nullptr;
  if (!inner.on_progress) return inner;
  inner.on_progress = [&options, claim](Progress progress) {
    for (std::optional<double>* figure : {&progress.value, &progress.bound}) {
      if (*figure) **figure = claim.scale.to_double() * **figure + claim.offset.to_double();
    }
    options.on_progress(progress);
  };
  return inner;
}

Certificate certificate_of(const Reduction& reduction, const Cost& bound, Answer& answer) {
  std::vector<RecordedStep> steps = recorded_steps(reduction);
  std::ranges::move(answer.steps, std::back_inserter(steps));
  return make_certificate(bound, steps, answer.proof_json);
}

/// The source has a solution just if the target reaches the claim's threshold.
Solution decided(const Reduction& reduction, Answer& answer) {
  const Claim claim = reduction.claim();
  const Instance& target = reduction.target();
  if (claim.is_reached_by(target.evaluate(answer.selected).value, target.problem())) {
    Solution solution = lifted_solution(reduction, answer.selected);
    if (solution.evaluation) declare_optimal(solution, reduction.source().problem());
    return solution;
  }
  if (claim.is_reached_by({answer.bound}, target.problem())) {
    throw Error(
        "it is not decided: no solution was found, and none was ruled out; try --algorithm exact "
        "with a longer --time-limit");
  }
  Solution solution =
      refusal(Status::infeasible, "the reduced instance cannot reach its threshold");
  solution.route = reduction.route();
  solution.certificate = certificate_of(reduction, claim.carry(answer.bound), answer);
  return solution;
}

/// Below a negative offset, or after a change of sign, a ratio of the costs says nothing of the
/// values.
bool carries_ratios(const Reduction& reduction) {
  return reduction.claim() == Claim() && parts_of(reduction.target()).offset >= 0 &&
         parts_of(reduction.source()).offset >= 0;
}

Solution solve_within(const Reduction& reduction, const SolveOptions& options, Budget& budget) {
  const Instance& source = reduction.source();
  if (auto reason = source.infeasibility()) return refusal(Status::infeasible, std::move(*reason));
  if (!reduction.steps().empty()) {
    if (const auto reason = reduction.target().infeasibility()) {
      throw Error("the passes made a feasible instance infeasible: " + *reason);
    }
  }
  const Reduction whole = extended_to_formulation(reduction);
  Answer answer = run_algorithm(whole.target(), pushed(options, whole), budget);
  if (whole.claim().threshold) return decided(whole, answer);

  Solution solution = lifted_solution(whole, answer.selected);
  if (solution.status == Status::invalid) return solution;
  solution.message = std::move(answer.message);
  if (carries_bounds(whole)) {
    const Cost bound = whole.claim().carry(answer.bound);
    set_bound(solution, source.problem(), {bound});
    if (carries_ratios(whole)) solution.guarantee = answer.guarantee;
    solution.certificate = certificate_of(whole, bound, answer);
  } else if (answer.optimal) {
    solution.certificate = carried_back(
        certificate_of(Reduction(whole.target()), answer.bound, answer), whole, answer.selected);
  }
  if (answer.optimal) declare_optimal(solution, source.problem());
  return solution;
}

/// Lists the alternatives. Where the first solve was cut short, one of them may be better than it.
void add_alternatives(Solution& solution, const Instance& instance, const SolveOptions& options,
                      Budget& budget) {
  solution.solutions = alternatives_to(instance, solution.selected, options, budget);
  const Alternative& best = solution.solutions.front();
  solution.selected = best.selected;
  solution.evaluation = best.evaluation;
  const auto bound = solution.lower_bound ? solution.lower_bound : solution.upper_bound;
  if (bound && solution.status != Status::optimal)
    set_bound(solution, instance.problem(), {*bound});
}

}  // namespace

Solution solve(const Instance& instance, const SolveOptions& options) {
  return solve(Reduction(instance), options);
}

Solution solve(const Reduction& reduction, const SolveOptions& options) {
  constexpr double share_beside_alternatives = 0.5;
  require_valid(options);
  Budget budget = budget_of(options, reduction.target().sizes());
  Budget first = budget.part(options.solutions > 1 ? share_beside_alternatives : 1);
  Solution solution = solve_within(reduction, options, first);
  if (options.solutions > 0 && solution.evaluation) {
    add_alternatives(solution, reduction.source(), options, budget);
  }
  return solution;
}

}  // namespace coverkit
