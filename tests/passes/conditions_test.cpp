#include <doctest/doctest.h>

#include <coverkit/io.hpp>

#include "reductions/framework/formulating.hpp"
#include "tests/passes/laws.hpp"

namespace coverkit::test {
namespace {

Instance three_sets() {
  return parse_instance(R"({"elements": 2, "sets": [{"cost": 2, "elements": [1, 2]},
      {"cost": 3, "elements": [1]}, {"cost": 4, "elements": [1, 2]}]})");
}

}  // namespace

TEST_CASE("penalties-to-sets makes a set for a demand of 1, and a cluster for more") {
  check_pass(
      PenaltiesToSets{},
      R"({"problem": "general-cover", "sets": [{"elements": [1, 2, 3]}],
                 "elements": [{"penalty": 3}, {"penalty": 5, "demand": 2}, {"penalty": 1, "demand": 0}]})",
      R"({"problem": "general-cover", "elements": [{}, {"demand": 2}, {"demand": 0}], "clusters": [{"cost": 5}],
                 "sets": [{"elements": [1, 2, 3]}, {"cost": 3, "elements": [1]},
                          {"cost": 0, "elements": [2], "cluster": 1}, {"cost": 0, "elements": [2], "cluster": 1}]})");
}

TEST_CASE("apply-choices pays for required sets, lowers demands and drops forbidden sets") {
  const Reduction reduction = Pipeline(ApplyChoices{})
                                  .apply(impose(three_sets(), {.terms = ElementTerms({2, 1}),
                                                               .required = Selection{2},
                                                               .forbidden = Selection{0}}));
  CHECK(reduction.target() ==
        parse_instance(R"({"problem": "general-cover", "offset": 4, "elements": 1,
                                                 "sets": [{"cost": 3, "elements": [1]}]})"));
  CHECK(reduction.lift({0}).selected == Selection{1, 2});
}

TEST_CASE("an instance takes the plainest way to its formulation") {
  const auto route = [](const Imposition& conditions) {
    return route_to_formulation(impose(three_sets(), conditions)).name();
  };
  CHECK(route({}) == "");
  CHECK(route({.penalty = 1}) == "plain-form");
  CHECK(route({.coverage_share = 1}) == "plain-form");
  CHECK(route({.demand = 2, .required = Selection{0}}) == "plain-form");
  CHECK(route({.coverage = 1}) == "");
  CHECK(route({.demand = 2, .penalty = 1, .forbidden = Selection{0}}) ==
        "apply-choices,penalties-to-sets");
  CHECK(route({.budget = 3, .required = Selection{0}}) == "apply-choices");
  CHECK(route_to_formulation(Clique(Graph())).name() ==
        "complement-graph,complement-selection,edge-incidence");
}

TEST_CASE("a route takes no pass that declines the instance, and otherwise says why") {
  const Instance clustered = parse_instance(R"({"problem": "general-cover", "elements": 1,
      "clusters": [{"cost": 1}], "sets": [{"elements": [1], "cluster": 1}]})");
  CHECK(Pipeline::route(clustered, Problem::scp).name() == "clustered-form,expand-subsets");
  CHECK(Pipeline::route(Problem::clustered_scp, Problem::scp).name() == "expand-subsets");
  CHECK_THROWS_WITH_AS(Pipeline::route(impose(three_sets(), {.demand = 2}), Problem::scp),
                       doctest::Contains("it has a demand of 2"), Declined);
}

TEST_CASE("the passes from clique and sat make their claims") {
  const Reduction clique = check_pass(
      ComplementGraph{} | ComplementSelection{},
      R"({"problem": "clique", "vertices": [{"cost": 2}, {"cost": 3}, {"cost": 4}], "edges": [[1, 2], [3, 3]]})",
      R"({"problem": "vc", "vertices": [{"cost": 2}, {"cost": 3}, {"cost": 4}], "edges": [[1, 3], [2, 3]]})");
  CHECK(clique.claim() == Claim{-1, 9});
  const Reduction formula = check_pass(
      ClauseGadgets{}, R"({"variables": 2, "clauses": [[1, -2]]})",
      R"({"problem": "vc", "vertices": 6, "edges": [[1, 2], [3, 4], [5, 6], [1, 5], [4, 6]]})");
  CHECK(formula.claim().threshold == Cost(3));
}

}  // namespace coverkit::test
