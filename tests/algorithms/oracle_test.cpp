#include <doctest/doctest.h>

#include <array>

#include <coverkit/generate.hpp>
#include <coverkit/io.hpp>

#include <coverkit/passes.hpp>
#include "lib/algorithms/bounds/dual_ascent.hpp"
#include "lib/algorithms/search/portfolio.hpp"
#include "lib/formulation/components.hpp"
#include "lib/instances/parts.hpp"
#include "reductions/verification/oracle.hpp"
#include "reductions/verification/small_instances.hpp"
#include "tests/algorithms/judging.hpp"
#include "tests/algorithms/small_coverings.hpp"

namespace coverkit::test {
namespace {

/// Small clustered instances of each shape that the portfolio tells apart, with few enough elements
/// or sets for the oracle.
Instance portfolio_case(std::uint64_t seed) {
  switch (seed % 5) {
    case 0:
      return generate(Problem::scp, {.seed = seed,
                                     .elements = 15,
                                     .sets = 40,
                                     .set_size = 4,
                                     .max_cost = 1 + seed % 7})
          .instance;
    case 1:
      return generate(Problem::clustered_scp,
                      {.seed = seed, .elements = 30, .sets = 15, .clusters = 4, .set_size = 8})
          .instance;
    case 2:
      return generate(Problem::clustered_scp, {.family = "geometric",
                                               .seed = seed,
                                               .elements = 30,
                                               .sets = 15,
                                               .clusters = 5,
                                               .set_size = 9})
          .instance;
    case 3:
      return Pipeline(EdgeIncidence{})
          .apply(generate(Problem::labeled_vc,
                          {.seed = seed, .vertices = 14, .edges = 35, .labels = 9})
                     .instance)
          .target();
    default:
      return Pipeline(FacilitiesToClusters{})
          .apply(generate(Problem::uflp, {.seed = seed, .facilities = 4, .customers = 6}).instance)
          .target();
  }
}

Selection all_sets(const Covering& covering) { return flagged(Flags(covering.set_count(), 1)); }

/// The value and the bound from the portfolio alone, which starts from all the sets.
std::pair<Ratio, Ratio> by_portfolio(const Instance& instance, std::uint64_t seed,
                                     std::uint64_t steps = 2'000'000) {
  const Covering whole = formulation_of(instance);
  const Components components(whole);
  Selection selected;
  Units bound = 0;
  for (Index part = 0; part < components.count(); ++part) {
    const Covering piece = components.covering_of(part);
    SearchOutcome outcome{all_sets(piece), 0, {{Prices{piece.scale()}}}, false};
    Budget budget(steps);
    run_portfolio(piece, {.threads = 2, .seed = seed, .repeatable = true}, budget, outcome);
    const Proof& proof = outcome.proofs.front();
    CHECK((proof.tree.empty() ? lagrangian_bound(piece, proof.prices)
                              : checked_tree_bound(piece, proof.tree)) >= outcome.bound);
    for (const Index set : outcome.selected) selected.push_back(components.sets_of(part)[set]);
    bound += outcome.bound;
  }
  const Evaluation evaluation = instance.evaluate(selected);
  CHECK(evaluation.feasible());
  return {evaluation.value, {Cost::from_units(bound, whole.scale()) + parts_of(instance).offset}};
}

}  // namespace

TEST_CASE("no algorithm gives a wrong value, a false bound, a false ratio or a false optimal") {
  for (const ProblemInfo& info : problems()) {
    // A formula has no value to approximate.
    if (info.problem == Problem::sat) continue;
    Random random(static_cast<std::uint64_t>(info.problem));
    int feasible = 0;
    for (int round = 0; round < 150; ++round) {
      const Instance instance = small_instance(info.problem, random, {.size = 8});
      INFO(format_instance(instance));
      const auto optimum = exhaustive_optimum(instance);
      feasible += optimum ? 1 : 0;
      for (const Algorithm algorithm :
           {Algorithm::greedy, Algorithm::paper, Algorithm::search, Algorithm::exact}) {
        CAPTURE(algorithm);
        const Solution solution = solve(instance, {.algorithm = algorithm, .threads = 1});
        CHECK((solution.status != Status::infeasible) == optimum.has_value());
        if (!optimum) continue;
        check_against(instance, solution, optimum->value);
        if (algorithm == Algorithm::search || algorithm == Algorithm::exact)
          CHECK(solution.status == Status::optimal);
      }
    }
    CHECK(feasible > 50);
  }
}

// solve() proves instances of this size, so these reach past it.
TEST_CASE("the portfolio's bounds are sound and its covers optimal on small instances") {
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    const Instance instance = portfolio_case(seed);
    INFO(format_instance(instance));
    const auto [value, bound] = by_portfolio(instance, seed);
    const Ratio optimum = exhaustive_optimum(instance).value().value;
    CHECK(value == optimum);
    CHECK(bound <= optimum);
    CHECK(times(bound, 5) >= times(optimum, 3));
  }
}

TEST_CASE("the portfolio is sound on zero, huge and fractional costs, and on empty sets") {
  Random random(1);
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    const Problem problem = std::array{Problem::scp, Problem::clustered_scp, Problem::labeled_vc,
                                       Problem::uflp}[seed % 4];
    Instance instance = small_instance(problem, random, {.size = 8});
    if (instance.infeasibility()) continue;
    const Ratio optimum = exhaustive_optimum(instance).value().value;
    if (problem == Problem::labeled_vc)
      instance = Pipeline(EdgeIncidence{}).apply(instance).target();
    if (problem == Problem::uflp)
      instance = Pipeline(FacilitiesToClusters{}).apply(instance).target();
    INFO(format_instance(instance));
    const auto [value, bound] = by_portfolio(instance, seed, 200'000);
    CHECK(value >= optimum);
    CHECK(bound <= optimum);
  }
}

}  // namespace coverkit::test
