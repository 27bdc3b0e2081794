#include <coverkit/solve.hpp>

#include <coverkit/error.hpp>
#include <coverkit/pipeline.hpp>

#include "lib/instances/parts.hpp"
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
  budget.reserve(ticks(Seconds(0.005 + 2e-8 * static_cast<double>(sizes.total()))));
  return budget;
}

/// The reduction, and after it the pass with the strongest law that leads to a solver.
Reduction extended_to_solver(const Reduction& reduction) {
  const Problem problem = reduction.target().problem();
  if (has_solver(problem)) return reduction;
  const Pipeline* best = nullptr;
  for (const PassInfo& info : passes()) {
    for (const Signature& signature : info.pass.signatures()) {
      if (signature.source == problem && has_solver(signature.target) &&
          (best == nullptr || info.pass.law() < best->law())) {
        best = &info.pass;
      }
    }
  }
  if (best == nullptr) {
    throw Error("no pass leads from " + std::string(problem_info(problem).name) + " to a solver");
  }
  std::vector<Step> steps = reduction.steps();
  steps.push_back(best->apply(reduction.target()).steps().front());
  return Reduction(reduction.source(), std::move(steps));
}

}  // namespace

Solution solve(const Instance& instance, const SolveOptions& options) {
  return solve(Reduction(instance), options);
}

Solution solve(const Reduction& reduction, const SolveOptions& options) {
  require_valid(options);
  Budget budget = budget_of(options, reduction.target().sizes());
  const Instance& source = reduction.source();
  if (auto reason = source.infeasibility()) return refusal(Status::infeasible, std::move(*reason));
  const Reduction whole = extended_to_solver(reduction);
  if (!reduction.steps().empty()) {
    if (const auto reason = reduction.target().infeasibility()) {
      throw Error("the passes made a feasible instance infeasible: " + *reason);
    }
  }

  SolveOptions inner = options;
  if (options.start) {
    const Evaluation start = source.evaluate(*options.start);
    if (!start.feasible()) throw Error("the starting solution is invalid: " + start.violation);
    inner.start = whole.push(*options.start);
    if (!whole.target().evaluate(*inner.start).feasible()) inner.start.reset();
  }
  if (!carries_bounds(whole)) inner.on_progress = nullptr;
  Answer answer = run_algorithm(whole.target(), inner, budget);

  Solution solution = lifted_solution(whole, answer.selected);
  if (solution.status == Status::invalid) return solution;
  solution.message = std::move(answer.message);
  if (carries_bounds(whole)) {
    set_bound(solution, source.problem(), {answer.bound});
    // Below a negative offset, a ratio of the costs says nothing of the values.
    if (parts_of(whole.target()).offset >= 0 && parts_of(source).offset >= 0) {
      solution.guarantee = answer.guarantee;
    }
    std::vector<RecordedStep> steps = recorded_steps(whole);
    std::ranges::move(answer.steps, std::back_inserter(steps));
    solution.certificate = make_certificate(answer.bound, steps, answer.proof_json);
  }
  if (answer.optimal) declare_optimal(solution, source.problem());
  return solution;
}

}  // namespace coverkit
