// Demands, weights, penalties, shares, budgets and choices, from the instance to the checked
// answer.
#include <doctest/doctest.h>

#include <set>

#include <coverkit/error.hpp>
#include <coverkit/generate.hpp>
#include <coverkit/io.hpp>
#include <coverkit/paper.hpp>
#include <coverkit/problems.hpp>

#include "lib/instances/parts.hpp"
#include "reductions/verification/oracle.hpp"
#include "reductions/verification/small_instances.hpp"
#include "tests/algorithms/judging.hpp"

namespace coverkit::test {
namespace {

Problem mixed_problem(int round) { return round % 3 == 0 ? Problem::bmcp : Problem::general_cover; }

bool is_better(const Instance& instance, const Ratio& value, const Ratio& other) {
  return problem_info(instance.problem()).maximises ? value > other : value < other;
}

bool has_item_to_spare(const Instance& instance, const Selection& selected) {
  const Ratio value = instance.evaluate(selected).value;
  return std::ranges::any_of(selected, [&](Index item) {
    Selection fewer = selected;
    std::erase(fewer, item);
    const Evaluation evaluation = instance.evaluate(fewer);
    return evaluation.feasible() && !is_better(instance, value, evaluation.value);
  });
}

/// The values of all solutions with nothing to spare, the best first.
std::vector<Ratio> lean_values(const Instance& instance) {
  std::vector<Ratio> values;
  for (Index bits = 0; bits < 1U << instance.item_count(); ++bits) {
    Selection selected;
    for (Index item = 0; item < instance.item_count(); ++item) {
      if ((bits >> item & 1) != 0) selected.push_back(item);
    }
    const Evaluation evaluation = instance.evaluate(selected);
    if (evaluation.feasible() && !has_item_to_spare(instance, selected)) {
      values.push_back(evaluation.value);
    }
  }
  std::ranges::sort(values, [&](const Ratio& left, const Ratio& right) {
    return is_better(instance, left, right);
  });
  return values;
}

}  // namespace

TEST_CASE("under any mix of conditions solve equals enumeration, and check says optimal") {
  Random random(10);
  int feasible = 0;
  int guaranteed = 0;
  for (int round = 0; round < 3000; ++round) {
    const Instance instance =
        small_instance(mixed_problem(round), random, {.size = 7, .conditions = true});
    INFO(format_instance(instance));
    const auto optimum = exhaustive_optimum(instance);
    const Solution solution = solve(instance, {.threads = 1, .presolve = round % 2 == 0});
    REQUIRE((solution.status != Status::infeasible) == optimum.has_value());
    if (!optimum) continue;
    ++feasible;
    CHECK(solution.evaluation.value().value == optimum->value);
    CHECK(checked_from_file(instance, solution).status == Status::optimal);
    const Solution greedy = solve(instance, {.algorithm = Algorithm::greedy, .threads = 1});
    check_against(instance, greedy, optimum->value);
    guaranteed += greedy.guarantee ? 1 : 0;
  }
  CHECK(feasible > 2000);
  CHECK(guaranteed > 200);
}

TEST_CASE("the optimum is the same by way of an LP file") {
  Random random(11);
  int feasible = 0;
  for (int round = 0; round < 2000; ++round) {
    const Instance instance = small_instance(
        mixed_problem(round), random, {.size = 6, .conditions = true, .is_for_a_model = true});
    const auto optimum = exhaustive_optimum(instance);
    if (!optimum) continue;
    ++feasible;
    const std::string model = format_instance(instance, {.format = "lp"});
    INFO(model);
    const Instance read = parse_instance(model);
    const Solution solution = solve(read, {.threads = 1});
    CHECK(solution.evaluation.value().value == optimum->value);
    CHECK(checked_from_file(read, solution).status == Status::optimal);
  }
  CHECK(feasible > 1000);
}

TEST_CASE("the solutions that are listed are the best with nothing to spare") {
  constexpr std::size_t wanted = 4;
  Random random(12);
  int several = 0;
  for (const ProblemInfo& info : problems()) {
    for (int round = 0; round < 25; ++round) {
      const Instance instance = small_instance(info.problem, random, {.conditions = true});
      INFO(format_instance(instance));
      const Solution solution = solve(instance, {.threads = 1, .solutions = wanted});
      std::vector<Ratio> best = lean_values(instance);
      best.resize(std::min(best.size(), wanted));
      std::vector<Ratio> listed;
      std::set<Selection> distinct;
      for (const Alternative& alternative : solution.solutions) {
        CHECK_FALSE(has_item_to_spare(instance, alternative.selected));
        CHECK(distinct.insert(alternative.selected).second);
        listed.push_back(instance.evaluate(alternative.selected).value);
      }
      CHECK(listed == best);
      several += listed.size() > 1 ? 1 : 0;
    }
  }
  CHECK(several > 80);
}

TEST_CASE("search improves on greedy under each condition, and its bound is close") {
  const Instance sets =
      generate(
          Problem::clustered_scp,
          {.family = "geometric", .elements = 200, .sets = 600, .clusters = 60, .set_size = 12})
          .instance;
  const Cost half = Cost::parse("0.5");
  const Cost full = solve(sets, {.algorithm = Algorithm::greedy}).evaluation.value().cost;
  for (const Imposition& conditions :
       {Imposition{.demand = 2, .penalty = 400}, Imposition{.coverage_share = Cost::parse("0.9")},
        Imposition{.demand = 2, .penalty = 20, .coverage_share = half},
        Imposition{.budget = full * half}, Imposition{.demand = 2, .budget = full * half}}) {
    const Instance instance = impose(sets, conditions);
    const Solution greedy = solve(instance, {.algorithm = Algorithm::greedy});
    const Solution found =
        checked_from_file(instance, solve(instance, {.work_limit = 80, .threads = 1}));
    const Ratio value = found.evaluation.value().value;
    CHECK(is_better(instance, value, greedy.evaluation.value().value));
    CHECK((found.upper_bound ? times({*found.upper_bound}, half) < value
                             : times(value, half) < Ratio{found.lower_bound.value()}));
  }
}

TEST_CASE("the paper's algorithms do not pass for what the paper lacks") {
  const BudgetedCoverage weighted(system_of(2, {{0}, {1}}, {1, 1}), 1,
                                  {.terms = ElementTerms({}, {1, 5})});
  CHECK_THROWS_AS(approx_bmcp(weighted), Error);
  const Solution solution = solve(weighted, {.algorithm = Algorithm::paper});
  CHECK(solution.selected == Selection{1});
  CHECK(solution.message.find("greedy") != std::string::npos);
}

}  // namespace coverkit::test
