#include <doctest/doctest.h>

#include <coverkit/error.hpp>
#include <coverkit/io.hpp>
#include <coverkit/problems.hpp>

#include "lib/instances/description.hpp"
#include "reductions/verification/small_instances.hpp"

namespace coverkit::test {
namespace {

Instance general_example() {
  return parse_instance(R"({"problem": "general-cover", "coverage": 6,
    "sets": [{"cost": 1, "elements": [1, 2], "cluster": "north"}, {"cost": 4, "elements": ["a", 3], "cluster": 1}],
    "elements": [{"name": "a", "demand": 2, "weight": 5}, {"penalty": 3}, {}],
    "clusters": [{"name": "north", "cost": 10}]})");
}

Instance named_path() { return VertexCover(Graph({2, 3, 4}, {{0, 1}, {1, 2}}, {"a", "b", "c"})); }

}  // namespace

TEST_CASE("a general cover pays its sets, their clusters and the penalties of what is unmet") {
  const Evaluation both = general_example().evaluate({0, 1});
  CHECK(both.feasible());
  CHECK(both.value == Ratio{15});
  CHECK(both.covered_weight == Cost(7));

  const Evaluation one = impose(general_example(), {.coverage = 1}).evaluate({1});
  CHECK(one.cost == 14);
  CHECK(one.value == Ratio{17});
  CHECK(one.unmet == std::vector<Index>{0, 1});
  CHECK(general_example().evaluate({1}).violation == "only 1 is covered, and 6 is asked for");
}

TEST_CASE("a graph under conditions keeps its words") {
  CHECK(impose(named_path(), {.demand = 2}).evaluate({0, 1}).violation ==
        "the edge between 'b' and 'c' has the demand 2, but is covered by only 1 vertex");
  CHECK(impose(named_path(), {.demand = 3}).infeasibility() ==
        "the edge between 'a' and 'b' has the demand 3, but only 2 vertices can cover it");
  CHECK(
      impose(named_path(), {.coverage_share = 1, .forbidden = Selection{1, 2}}).infeasibility() ==
      "at most 1 of the 2 edges can be covered without the forbidden vertices, and 2 is asked for");
  CHECK(impose(named_path(), {.budget = 3, .required = Selection{2}}).infeasibility() ==
        "the required vertices alone cost 4, which is over the budget of 3");
  CHECK(impose(named_path(), {.required = Selection{0}}).evaluate({1}).violation ==
        "vertex 'a' is required, but not selected");
}

TEST_CASE("a condition replaces the instance's own") {
  const Instance plain =
      impose(general_example(), {.terms = ElementTerms(), .budget = 11, .required = Selection{0}});
  CHECK(plain.evaluate({0}).value == Ratio{2});
  const Instance turned = impose(plain, {.coverage = 2, .forbidden = Selection{0}});
  CHECK(turned.get<GeneralCover>().choices() == Choices{{}, {0}});
  CHECK(impose(named_path(), {.unit_costs = true}).get<VertexCover>().graph().costs().total() == 3);
}

TEST_CASE("conditions that contradict each other or the problem are refused") {
  const auto refused = [](const Instance& instance, const Imposition& conditions,
                          const char* cause) {
    CHECK_THROWS_WITH_AS(impose(instance, conditions), doctest::Contains(cause), Error);
  };
  refused(named_path(), {.coverage = 1, .budget = 1}, "give one of them");
  refused(named_path(), {.coverage_share = 2}, "200%");
  refused(named_path(), {.penalty = 1, .budget = 1}, "takes no penalties");
  refused(named_path(), {.required = Selection{1}, .forbidden = Selection{1}},
          "vertex 'b' is both");
  refused(named_path(), {.required = Selection{3}}, "there are only 3");
  refused(Clique(Graph()), {.demand = 2}, "clique has no elements");
  refused(MinCoverRatio(set_system_of(named_path()), 1), {.demand = 2}, "counts each element once");
}

TEST_CASE("on every problem, choices rule out just the solutions that break them") {
  Random random(8);
  for (const ProblemInfo& info : problems()) {
    for (int round = 0; round < 30; ++round) {
      const Instance free = small_instance(info.problem, random, {.size = 4, .strict = false});
      if (free.item_count() < 2) continue;
      const Instance bound = impose(free, {.required = Selection{0}, .forbidden = Selection{1}});
      for (Index mask = 0; mask >> free.item_count() == 0; ++mask) {
        Selection selected;
        for (Index item = 0; mask >> item != 0; ++item) {
          if ((mask >> item & 1) != 0) selected.push_back(item);
        }
        const Evaluation after = bound.evaluate(selected);
        CHECK(after.feasible() == (free.evaluate(selected).feasible() && mask % 4 == 1));
        if (after.feasible()) CHECK(after.value == free.evaluate(selected).value);
      }
    }
  }
}

TEST_CASE("every instance comes back from its parts and from its JSON") {
  Random random(9);
  for (const ProblemInfo& info : problems()) {
    for (int round = 0; round < 40; ++round) {
      const Instance instance = small_instance(info.problem, random, {.conditions = true});
      INFO(format_instance(instance));
      CHECK(parse_instance(format_instance(instance)) == instance);
      if (description_of(instance).structure == Structure::own) continue;
      CHECK(assemble(info.problem, parts_of(instance)) == instance);
    }
  }
  const Instance posed = impose(named_path(), {.budget = 3});
  CHECK(parse_instance(format_instance(posed)) == posed);
}

TEST_CASE("faults in the JSON of conditions and formulas have their line") {
  const auto refused = [](const char* text, const char* message) {
    CHECK_THROWS_WITH_AS(parse_instance(text, {.format = "json"}), doctest::Contains(message),
                         FileError);
  };
  refused("\n{\"problem\": \"sat\", \"variables\": 2,\n\"clauses\": [[3]]}",
          ":3: expected a variable from 1 to 2");
  refused(R"({"variables": 4000000000, "clauses": []})", "too many");
  refused(R"({"problem": "scp", "elements": [{"demand": 2}], "sets": []})",
          "those of general-cover have");
  refused(R"({"elements": [{"weight": -1}], "sets": []})", ":1:");
  refused(R"({"elements": 1, "sets": [], "required": ["x"]})", "'x' is not the name of a set");
  refused(R"({"elements_are": "edges", "elements": 1, "sets": []})", "element 1 is in 0 sets");
}

TEST_CASE("independent sets, cliques and formulas name what is wrong") {
  const Graph path = named_path().get<VertexCover>().graph();
  CHECK(IndependentSet(path).evaluate({0, 2}).value == Ratio{6});
  CHECK(IndependentSet(path).evaluate({0, 1}).violation == "an edge joins 'a' and 'b'");
  CHECK(Clique(path).evaluate({0, 1, 2}).violation == "no edge joins 'a' and 'c'");
  CHECK(Clique(path, 0, {{0, 2}}).infeasibility() ==
        "among the required vertices, no edge joins 'a' and 'c'");
  CHECK(Satisfiability(3, {{1, -2}, {2, 3}}).evaluate({1}).violation ==
        "clause 1, [1, -2], is false");
}

}  // namespace coverkit::test
