#include "reductions/solving/answer.hpp"

#include "lib/algorithms/approximation/greedy.hpp"
#include "lib/algorithms/approximation/guarantee.hpp"
#include "lib/algorithms/approximation/paper.hpp"
#include "lib/algorithms/bounds/conflict_graph.hpp"
#include "lib/algorithms/bounds/dual_ascent.hpp"
#include "lib/algorithms/partial/partial_enumeration.hpp"
#include "lib/instances/parts.hpp"
#include "lib/support/parallel.hpp"
#include "reductions/presolve/presolve.hpp"
#include "reductions/solving/proof.hpp"

namespace coverkit {
namespace {

constexpr std::string_view ratio_still_holds =
    "stopped early: the one-pass subproblem solver did the rest, so the paper's ratio still holds";

bool searches(const SolveOptions& options) {
  return options.algorithm == Algorithm::search || options.algorithm == Algorithm::exact;
}

SearchOptions search_options(const SolveOptions& options) {
  const bool exact = options.algorithm == Algorithm::exact;
  return {.threads = options.threads > 0 ? options.threads : core_count(),
          .seed = options.seed,
          .repeatable = options.work_limit.has_value(),
          .impatient = exact || !(options.time_limit || options.work_limit),
          .exact = exact};
}

void report(const SolveOptions& options, const Cost& value, const std::optional<Cost>& bound) {
  if (!options.on_progress) return;
  options.on_progress(
      {value.to_double(), bound ? std::optional(bound->to_double()) : std::nullopt});
}

/// Turns whole units of an scp or a clustered-scp into its values.
auto valuer_of(const Instance& instance) {
  return [scale = formulation_of(instance).scale(), offset = parts_of(instance).offset](
             Units units) { return Cost::from_units(units, scale) + offset; };
}

void adopt(Answer& answer, const Instance& instance, const SearchOutcome& outcome) {
  answer.selected = outcome.selected;
  answer.optimal = outcome.optimal;
  answer.bound = valuer_of(instance)(outcome.bound);
  answer.proof_json = proof_json(outcome);
  if (outcome.within_twice_optimum && is_graph(formulation_of(instance))) {
    answer.guarantee = std::min<Cost>(answer.guarantee, 2);
  }
}

void search_from(Answer& answer, const Instance& instance, const SolveOptions& options,
                 Budget& budget) {
  std::vector<Step> steps;
  if (affords_preparation(formulation_of(instance), budget)) {
    Budget share = budget.part(0.1);
    steps.push_back(presolve_step(instance, share));
  }
  const Reduction reduction(instance, std::move(steps));
  const Instance& kernel = reduction.target();
  SearchOptions search = search_options(options);
  search.report = [&, value_of = valuer_of(kernel)](Units value, Units bound) {
    report(options, value_of(value), value_of(bound));
  };
  adopt(answer, kernel,
        search_cover(formulation_of(kernel), reduction.push(answer.selected), search, budget));
  if (reduction.steps().empty()) return;
  // Merged free sets come back together, needed or not.
  answer.selected =
      without_redundancy(formulation_of(instance), reduction.lift(answer.selected).selected);
  answer.steps = recorded_steps(reduction);
}

Answer answer_cover(const Instance& instance, const SolveOptions& options, Budget& budget) {
  const Covering covering = formulation_of(instance);
  const bool by_paper = options.algorithm == Algorithm::paper;
  Answer answer;
  SearchOutcome plain{.by_components = false};
  // The cover and what is said about it do not depend on each other.
  const auto find_cover = [&] {
    plain.selected = by_paper ? paper_cover(covering, options.epsilon, budget)
                              : without_redundancy(covering, greedy_cover(covering));
  };
  const auto find_figures = [&] {
    answer.guarantee = cover_guarantee(covering, by_paper ? options.epsilon : 0);
    if (searches(options)) return;
    plain.bound = ascent_bound(*plain.proofs.emplace_back(ascent_prices(covering)));
  };
  constexpr std::size_t worth_a_thread = 1'000'000;
  const unsigned threads =
      covering.nonzeros() > worth_a_thread && search_options(options).threads > 1 ? 2 : 1;
  run_in_parallel(threads, [&](unsigned thread) {
    if (thread == 0) find_cover();
    if (thread + 1 == threads) find_figures();
  });

  if (!searches(options)) {
    adopt(answer, instance, plain);
    if (by_paper && budget.exhausted()) answer.message = ratio_still_holds;
    return answer;
  }
  const bool start_is_better =
      options.start && covering.value(*options.start) <= covering.value(plain.selected);
  answer.selected = start_is_better ? *options.start : plain.selected;
  report(options, valuer_of(instance)(covering.value(answer.selected)), std::nullopt);
  search_from(answer, instance, options, budget);
  return answer;
}

PartialCover approximate_partial(Answer& answer, const Instance& instance,
                                 const SolveOptions& options, Budget& budget) {
  const PartialProblem problem(instance);
  if (options.algorithm != Algorithm::paper) {
    answer.guarantee = problem.is_ratio ? ratio_guarantee() : coverage_guarantee(false);
    return greedy_partial(problem);
  }
  if (problem.is_ratio) {
    Selection selected = paper_ratio(instance.get<MinCoverRatio>(), options.epsilon, budget);
    answer.guarantee = ratio_guarantee(options.epsilon);
    if (budget.exhausted()) answer.message = ratio_still_holds;
    return problem.measure(std::move(selected));
  }
  EnumeratedCover found = enumerated_coverage(problem.system, problem.amount, budget);
  answer.guarantee = coverage_guarantee(found.complete);
  if (!found.complete) {
    answer.message =
        "stopped early: not every start was tried, so only half the paper's ratio holds";
  }
  return std::move(found.best);
}

Answer answer_partial(const Instance& instance, const SolveOptions& options, Budget& budget) {
  const PartialProblem problem(instance);
  Answer answer;
  PartialCover first = approximate_partial(answer, instance, options, budget);
  if (options.start) {
    PartialCover start = problem.measure(*options.start);
    if (problem.beats(start.cost, start.covered, first)) first = std::move(start);
  }
  report(options, rounded_down(problem.value(first)), std::nullopt);
  const PartialOutcome outcome =
      searches(options) ? search_partial(problem, std::move(first), search_options(options), budget)
                        : plain_outcome(problem, std::move(first));
  answer.selected = outcome.best.selected;
  answer.optimal = outcome.optimal;
  answer.bound = rounded_down(outcome.bound);
  answer.proof_json = proof_json(outcome);
  return answer;
}

bool is_partial(Problem problem) { return problem == Problem::mcrp || problem == Problem::bmcp; }

}  // namespace

bool has_solver(Problem problem) {
  return is_partial(problem) || problem == Problem::scp || problem == Problem::clustered_scp;
}

Answer run_algorithm(const Instance& instance, const SolveOptions& options, Budget& budget) {
  Answer answer = is_partial(instance.problem()) ? answer_partial(instance, options, budget)
                                                 : answer_cover(instance, options, budget);
  if (options.algorithm == Algorithm::exact && !answer.optimal) {
    answer.message =
        "not proved optimal: it was stopped early, or its costs are too fine for CBC's floating "
        "point and it is too large to enumerate";
  }
  return answer;
}

}  // namespace coverkit
