#include <doctest/doctest.h>

#include <coverkit/error.hpp>
#include <coverkit/io.hpp>

#include "lib/support/random.hpp"
#include "reductions/passes/building.hpp"
#include "reductions/presolve/presolve.hpp"
#include "tests/passes/laws.hpp"

namespace coverkit::test {

namespace {

Reduction check_kernel(std::string_view source, std::string_view kernel) {
  Reduction reduction = Pipeline(Presolve{}).apply(parse_instance(source));
  CHECK(format_instance(reduction.target()) == format_instance(parse_instance(kernel)));
  check_law(reduction);
  return reduction;
}

/// Each row holds the sets of an element.
SetCover with_elements(const Costs& costs, const std::vector<std::vector<Index>>& elements) {
  return SetCover({Incidence::from_rows(costs.size(), elements).transposed(), costs});
}

/// A random graph, with some elements of three sets if it is to be mixed.
SetCover sparse_cover(Index sets, Index most_cost, bool is_mixed, Random& random) {
  Costs::Builder costs;
  for (Index set = 0; set < sets; ++set) costs.add(random.between(1, most_cost));
  std::vector<std::vector<Index>> elements(2 * sets + sets / 4);
  for (std::vector<Index>& element : elements) {
    element = {random.below(sets), random.below(sets)};
    if (is_mixed && random.one_in(4)) element.push_back(random.below(sets));
  }
  return with_elements(std::move(costs).build(), elements);
}

/// Drops sets in a random order, while the rest are a cover.
Selection random_cover(const Instance& instance, Random& random) {
  Selection cover = first_indices(instance.item_count());
  Selection order = cover;
  random.shuffle(order);
  for (const Index set : order) {
    Selection less = cover;
    std::erase(less, set);
    if (!random.one_in(10) && instance.evaluate(less).feasible()) cover = std::move(less);
  }
  return cover;
}

}  // namespace

TEST_CASE("presolve takes forced sets, and leaves their cost in the offset") {
  const Reduction reduction = check_kernel(
      R"({"problem": "clustered-scp", "elements": 3, "clusters": [{"cost": 10}],
          "sets": [{"cost": 1, "elements": [1], "cluster": 1},
                   {"cost": 2.5, "elements": [2, 3], "cluster": 1}]})",
      R"({"problem": "clustered-scp", "elements": 0, "clusters": [], "sets": [], "offset": 13.5})");
  CHECK(reduction.lift({}).selected == Selection{0, 1});
}

TEST_CASE("presolve drops dominated sets and elements") {
  const Reduction reduction = check_kernel(
      R"({"problem": "scp", "elements": 4, "sets": [
          {"cost": 3, "elements": [1, 2, 4]}, {"cost": 3, "elements": [2, 3, 4]},
          {"cost": 3, "elements": [1, 3, 4]}, {"cost": 3, "elements": [1, 4]}]})",
      R"({"problem": "scp", "elements": 0, "sets": [], "offset": 6})");
  CHECK(reduction.lift({}).selected.size() == 2);
}

TEST_CASE("presolve keeps a set that only a set of a dearer cluster contains") {
  const Instance source = parse_instance(
      R"({"problem": "clustered-scp", "elements": 2, "clusters": [{"cost": 1}, {"cost": 50}],
          "sets": [{"cost": 2, "elements": [1], "cluster": 1},
                   {"cost": 2, "elements": [2], "cluster": 1},
                   {"cost": 1, "elements": [1, 2], "cluster": 2}]})");
  const Reduction reduction = Pipeline(Presolve{}).apply(source);
  check_law(reduction);
  CHECK(reduction.lift(reduction.push({0, 1})).evaluation.cost == 5);
}

TEST_CASE("presolve replays its record, and refuses one that does not hold") {
  const SetCover source = parse_instance(R"({"problem": "scp", "elements": 2, "sets": [
      {"cost": 1, "elements": [1]}, {"cost": 1, "elements": [2]}, {"cost": 5, "elements": [1, 2]}]})")
                              .get<SetCover>();
  const auto reduced = Presolve::apply(source);
  CHECK(Presolve::replay(source, reduced.record).target == reduced.target);
  const Index dominated_set = 4;
  CHECK_THROWS_AS(Presolve::replay(source, {dominated_set, 0, 1, 2}), Error);
  CHECK_THROWS_AS(Presolve::replay(source, {dominated_set, 2, 9}), Error);
}

TEST_CASE("presolve settles the domination of a long cycle") {
  constexpr Index length = 3001;
  std::vector<std::vector<Index>> elements;
  for (Index set = 0; set < length; ++set) {
    elements.push_back({set, (set + 1) % length, (set + 2) % length});
  }
  const Reduction reduction =
      Pipeline(Presolve{}).apply(with_elements(Costs::uniform(length, 1), elements));
  REQUIRE(reduction.target().item_count() == 0);
  CHECK(reduction.lift({}).evaluation.feasible());
  CHECK(reduction.lift({}).selected.size() == 1001);
}

TEST_CASE("presolve turns the cliques of a formula's graph back into its clauses") {
  constexpr Index literals = 80;
  constexpr Index clauses = 200;
  Random random(1);
  std::vector<std::vector<Index>> edges;
  for (Index literal = 0; literal < literals; literal += 2) edges.push_back({literal, literal + 1});
  for (Index corner = 0; corner < 3 * clauses; ++corner) {
    edges.push_back({literals + corner, literals + corner / 3 * 3 + (corner + 1) % 3});
    edges.push_back({literals + corner, random.below(literals)});
  }
  const SetCover kernel =
      Presolve::apply(with_elements(Costs::uniform(literals + 3 * clauses, 1), edges)).target;
  CHECK(kernel.item_count() <= literals);
  CHECK(kernel.offset() >= 2 * clauses);
}

TEST_CASE("presolve keeps its law, and replays, where trials are made and taken back") {
  Random random(3);
  for (int round = 0; round < 12; ++round) {
    const SetCover source = sparse_cover(150, round % 2 == 0 ? 1 : 50, round % 3 == 0, random);
    const Reduction reduction(source, {presolve_step(source, {.may_grow = true})});
    const Instance& kernel = reduction.target();
    CHECK(kernel.item_count() < source.item_count());
    CHECK(Presolve::replay(source, reduction.steps()[0].record).target == kernel.get<SetCover>());
    for (int sample = 0; sample < 5; ++sample) {
      const Selection cover = random_cover(source, random);
      const Evaluation pushed = kernel.evaluate(reduction.push(cover));
      CHECK((pushed.feasible() && pushed.cost <= source.evaluate(cover).cost));
      const Selection of_kernel = random_cover(kernel, random);
      const Evaluation lifted = reduction.lift(of_kernel).evaluation;
      CHECK((lifted.feasible() && lifted.cost <= kernel.evaluate(of_kernel).cost));
    }
  }
}

TEST_CASE("presolve takes steps in proportion to a star whose leaves are cheap") {
  constexpr Index leaves = 50'000;
  Costs::Builder costs;
  std::vector<std::vector<Index>> edges;
  for (Index leaf = 0; leaf < leaves; ++leaf) {
    costs.add(2);
    edges.push_back({leaf, leaves});
  }
  costs.add(leaves);
  Budget budget;
  const Step step = presolve_step(with_elements(std::move(costs).build(), edges), budget);
  CHECK(step.target.item_count() == 0);
  CHECK(step.target.get<SetCover>().offset() == leaves);
  CHECK(budget.spent() < 1000 * leaves);
}

TEST_CASE("presolve refuses a record that rewrites under a demand") {
  const std::string triangle = R"("sets": [{"cost": 1, "elements": [1, 2]},
      {"cost": 1, "elements": [2, 3]}, {"cost": 1, "elements": [1, 3]}]})";
  const auto replay = [&](const std::string& elements) {
    const Instance source =
        parse_instance(R"({"problem": "general-cover", "elements": )" + elements + ", " + triangle);
    return Presolve::replay(source.get<GeneralCover>(),
                            {static_cast<Index>(Rule::struction), 0, 0});
  };
  CHECK(replay("3").target.offset() == 2);
  CHECK_THROWS_AS(replay(R"([{"demand": 2}, {}, {}])"), Error);
}

}  // namespace coverkit::test
