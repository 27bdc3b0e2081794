#include <doctest/doctest.h>

#include <algorithm>

#include <coverkit/error.hpp>
#include <coverkit/generate.hpp>
#include <coverkit/io.hpp>

#include "reductions/verification/draft.hpp"
#include "reductions/verification/oracle.hpp"
#include "reductions/verification/small_instances.hpp"

namespace coverkit::test {

TEST_CASE("the oracle agrees with evaluating every selection") {
  Random random(3);
  for (const ProblemInfo& info : problems()) {
    for (int round = 0; round < 150; ++round) {
      const Instance instance = small_instance(info.problem, random, {.conditions = true});
      INFO(format_instance(instance));
      std::optional<Ratio> best;
      int disagreements = 0;
      for (Index mask = 0; mask >> instance.item_count() == 0; ++mask) {
        Selection selected;
        for (Index item = 0; mask >> item != 0; ++item) {
          if (mask >> item & 1) selected.push_back(item);
        }
        const Evaluation evaluation = instance.evaluate(selected);
        const auto value = evaluation.feasible() ? std::optional(evaluation.value) : std::nullopt;
        disagreements += oracle_value(instance, selected) == value ? 0 : 1;
        if (value && (!best || is_better(*value, *best, info.maximises))) best = value;
      }
      CHECK(disagreements == 0);
      const std::optional<Optimum> optimum = exhaustive_optimum(instance);
      REQUIRE(optimum.has_value() == best.has_value());
      if (!optimum) continue;
      CHECK(optimum->value == *best);
      CHECK(oracle_value(instance, optimum->selected) == best);
    }
  }
}

TEST_CASE("the oracle reaches many sets over few elements, and refuses what it cannot reach") {
  const Generated wide = generate(
      Problem::clustered_scp, {.family = "planted", .elements = 9, .sets = 300, .clusters = 90});
  const Ratio planted = wide.instance.evaluate(*wide.optimal).value;
  CHECK(exhaustive_optimum(wide.instance)->value == planted);
  CHECK(oracle_value(wide.instance, *wide.optimal) == planted);
  CHECK_THROWS_AS(exhaustive_optimum(generate(Problem::scp, {.elements = 65}).instance),
                  LimitError);
}

TEST_CASE("a draft gives its instance back") {
  Random random(4);
  for (const ProblemInfo& info : problems()) {
    for (int round = 0; round < 50; ++round) {
      const Instance instance = small_instance(info.problem, random, {.conditions = true});
      CHECK(build_from(draft_of(instance), info.problem) == instance);
    }
  }
}

TEST_CASE("the tiniest instances are all there, each once") {
  // With n elements a set has 2^(n + 1) forms, and there are up to two sets.
  const std::vector<Instance> all = tiniest_instances(Problem::scp);
  CHECK(all.size() == (1 + 2 + 4) + (1 + 4 + 16) + (1 + 8 + 64));
  for (const Instance& instance : all) CHECK(std::count(all.begin(), all.end(), instance) == 1);
  CHECK(tiniest_instances(Problem::vc).size() == 1 + 2 * 2 + 4 * 8);
}

TEST_CASE("small instances are rich in trouble") {
  Random random(5);
  std::vector<Instance> drawn;
  std::generate_n(std::back_inserter(drawn), 200,
                  [&] { return small_instance(Problem::clustered_scp, random); });
  const auto some = [&](bool (*has)(const ClusteredSetCover&)) {
    return std::ranges::any_of(
        drawn, [&](const Instance& one) { return has(one.get<ClusteredSetCover>()); });
  };
  CHECK(some([](const ClusteredSetCover& one) { return one.infeasibility().has_value(); }));
  CHECK(some([](const ClusteredSetCover& one) { return one.offset() < 0; }));
  CHECK(some([](const ClusteredSetCover& one) { return one.system().costs().scale() > 0; }));
  CHECK(some([](const ClusteredSetCover& one) { return one.system().costs().total() > ~0ULL; }));
  CHECK(some([](const ClusteredSetCover& one) { return one.clusters().members()[0].empty(); }));
  CHECK(some([](const ClusteredSetCover& one) { return !one.item_names().empty(); }));
}

TEST_CASE("generated instances keep the assumptions without becoming small") {
  Random random(6);
  const std::vector<std::pair<Problem, std::string>> cases = {
      {Problem::vc, "unit-costs,no-loops,no-isolated"},
      {Problem::labeled_vc, "positive-costs,connected,bipartite,max-degree=3"},
      {Problem::clustered_scp, "feasible,connected,no-isolated,max-degree=4"},
      {Problem::general_cover, "feasible"},
      {Problem::sat, "clause-size=3"}};
  for (const auto& [problem, text] : cases) {
    const Assumptions assume = Assumptions::parse(text);
    for (int round = 0; round < 20; ++round) {
      const Instance large =
          small_instance(problem, random, {.size = 30, .is_large = true, .assume = assume});
      CHECK(assume.broken_by(large) == "");
      CHECK(large.item_count() >= 28);
    }
  }
}

TEST_CASE("each assumption is broken by what it rules out") {
  const auto broken = [](const char* assumed, const std::string& edges) {
    return Assumptions::parse(assumed).broken_by(parse_instance(
        R"({"vertices": [{"cost": 1}, {"cost": 0}, {}, {}], "edges": )" + edges + "}"));
  };
  const char* const shapes = "no-loops,no-isolated,connected,bipartite,max-degree=2";
  CHECK(broken(shapes, "[[1,2],[2,3],[3,4],[4,1]]") == "");
  CHECK(broken(shapes, "[[1,2],[2,3],[3,4],[4,4]]") == "no-loops");
  CHECK(broken(shapes, "[[1,2],[2,3]]") == "no-isolated");
  CHECK(broken(shapes, "[[1,2],[3,4]]") == "connected");
  CHECK(broken(shapes, "[[1,2],[2,3],[3,1],[3,4]]") == "bipartite");
  CHECK(broken(shapes, "[[1,2],[1,3],[1,4]]") == "max-degree=2");
  CHECK(broken("unit-costs", "[]") == "unit-costs");
  CHECK(broken("positive-costs", "[]") == "positive-costs");
  CHECK(Assumptions::parse("clause-size=2").broken_by(Satisfiability(2, {{1, -1}})) ==
        "clause-size=2");
  CHECK(Assumptions::parse(shapes).to_string() == shapes);
  CHECK_THROWS_WITH(Assumptions::parse("no-loop"), doctest::Contains("no-loops"));
  CHECK_THROWS_WITH(Assumptions::parse("max-degree"), doctest::Contains("max-degree=3"));
}

}  // namespace coverkit::test
