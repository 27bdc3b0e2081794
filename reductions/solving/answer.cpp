#include "reductions/solving/answer.hpp"

#include "lib/algorithms/approximation/budgeted.hpp"
#include "lib/algorithms/approximation/greedy.hpp"
#include "lib/algorithms/approximation/guarantee.hpp"
#include "lib/algorithms/approximation/paper.hpp"
#include "lib/algorithms/bounds/conflict_graph.hpp"
#include "lib/support/parallel.hpp"
#include "reductions/presolve/presolve.hpp"
#include "reductions/solving/proof.hpp"
#include "reductions/solving/verdict.hpp"

namespace coverkit {
namespace {

bool searches(const SolveOptions& options) {
  return options.algorithm == Algorithm::search || options.algorithm == Algorithm::exact;
}

SearchOptions search_options(const SolveOptions& options) {
  const bool exact = options.algorithm == Algorithm::exact;
  return {.threads = options.threads > 0 ? options.threads : core_count(),
          .seed = options.seed,
          .repeatable = options.work_limit.has_value(),
          .impatient = !(options.time_limit || options.work_limit),
          .exact = exact};
}

Ratio exact_value(const Covering& covering, const Selection& selected) {
  if (covering.goal() == Goal::ratio) return ratio_of(covering, rate_of(covering, selected));
  return {covering.worth(covering.value(selected))};
}

bool is_no_worse(const Covering& covering, const Selection& selected, const Selection& other) {
  const auto order = exact_value(covering, selected) <=> exact_value(covering, other);
  return covering.goal() == Goal::budget ? order >= 0 : order <= 0;
}

void adopt(Answer& answer, const Covering& covering, const SearchOutcome& outcome) {
  answer.selected = outcome.selected;
  answer.optimal = outcome.optimal;
  answer.bound = outcome.rate ? rounded_down(ratio_of(covering, *outcome.rate))
                              : covering.worth(outcome.bound);
  answer.proof_json = proof_json(outcome);
}

Selection greedy_solution(const Covering& covering) {
  Selection selected = greedy_cover(covering);
  return covering.goal() == Goal::ratio ? selected : without_redundancy(covering, selected);
}

/// The paper's or the greedy algorithm's solution, with a quick bound unless a search follows.
Answer approximate(const Covering& covering, const SolveOptions& options, Budget& budget) {
  const bool by_paper = options.algorithm == Algorithm::paper && is_in_the_paper(covering);
  Answer answer;
  PaperSolution found;
  SearchOutcome bounded;
  // The solution and what is said about it do not depend on each other.
  const auto find_solution = [&] {
    found = by_paper ? paper_solution(covering, options.epsilon, budget)
                     : PaperSolution{greedy_solution(covering)};
  };
  const auto find_figures = [&] {
    if (!by_paper) answer.guarantee = greedy_guarantee(covering);
    if (!searches(options)) bounded = quick_outcome(covering);
  };
  // Below this, starting a thread takes as long as the work that it would do.
  constexpr std::size_t worth_a_thread = 1'000'000;
  const unsigned threads =
      covering.nonzeros() > worth_a_thread && search_options(options).threads > 1 ? 2 : 1;
  run_in_parallel(threads, [&](unsigned thread) {
    if (thread == 0) find_solution();
    if (thread + 1 == threads) find_figures();
  });

  if (by_paper) {
    answer.guarantee = found.guarantee;
    answer.message = found.remark;
  } else if (options.algorithm == Algorithm::paper) {
    answer.message = "the paper has no algorithm for these conditions, so this is greedy's answer";
  }
  answer.selected = std::move(found.selected);
  if (searches(options)) return answer;
  bounded.hold(covering, std::move(answer.selected));
  adopt(answer, covering, bounded);
  return answer;
}

/// The records go into the certificate, and may be as long as the instance.
void reserve_for_writing(const std::vector<RecordedStep>& steps, Budget& budget) {
  constexpr std::chrono::nanoseconds time_a_number(70);
  for (const RecordedStep& step : steps) budget.reserve(time_a_number * std::ssize(step.record));
}

void search_from(Answer& answer, const Instance& instance, const Covering& covering,
                 const SolveOptions& options, Budget& budget) {
  // Presolve stops sooner by itself, once its rules no longer earn their steps.
  constexpr double presolve_share = 0.3;
  std::vector<Step> steps;
  if (options.presolve && covering.goal() != Goal::ratio && affords_preparation(covering, budget)) {
    Budget share = budget.part(presolve_share);
    steps.push_back(presolve_step(instance, share));
  }
  const Reduction reduction(instance, std::move(steps));
  answer.steps = recorded_steps(reduction);
  reserve_for_writing(answer.steps, budget);
  const Covering kernel = reduction.steps().empty() ? covering : formulation_of(reduction.target());
  SearchOptions search = search_options(options);
  if (options.on_progress) {
    search.report = [&](Units value, Units bound) {
      options.on_progress({kernel.worth(value).to_double(), kernel.worth(bound).to_double()});
    };
  }
  adopt(answer, kernel, search_cover(kernel, reduction.push(answer.selected), search, budget));
  if (!reduction.steps().empty()) {
    // Merged free sets come back together, needed or not.
    answer.selected = without_redundancy(covering, reduction.lift(answer.selected).selected);
  }
  // Rounding a graph's LP gives 2, which the bound then shows.
  const Cost bound = answer.bound - covering.conditions().offset;
  if (is_graph(covering) &&
      Cost::from_units(covering.value(answer.selected), covering.scale()) - bound <= bound) {
    answer.guarantee = std::min<Cost>(answer.guarantee.value_or(2), 2);
  }
}

}  // namespace

Answer run_algorithm(const Instance& instance, const SolveOptions& options, Budget& budget) {
  const Covering covering = formulation_of(instance);
  Answer answer = approximate(covering, options, budget);
  if (!searches(options)) return answer;
  if (options.start && is_no_worse(covering, *options.start, answer.selected)) {
    answer.selected = *options.start;
  }
  if (options.on_progress) {
    options.on_progress({rounded_down(exact_value(covering, answer.selected)).to_double()});
  }
  search_from(answer, instance, covering, options, budget);
  if (options.algorithm == Algorithm::exact && !answer.optimal) {
    answer.message = budget.exhausted_now() || options.time_limit || options.work_limit
                         ? "not proved optimal: it was stopped early"
                         : "not proved optimal: the instance or its proof is too large";
  }
  return answer;
}

}  // namespace coverkit
