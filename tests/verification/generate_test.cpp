#include <doctest/doctest.h>

#include <algorithm>

#include <coverkit/error.hpp>
#include <coverkit/generate.hpp>
#include <coverkit/solve.hpp>

#include "lib/instances/parts.hpp"
#include "lib/support/random.hpp"
#include "reductions/framework/fingerprint.hpp"
#include "reductions/verification/oracle.hpp"

namespace coverkit::test {
namespace {

/// Small counts, with those at the edges among them, for whatever the problem has.
GenerateOptions small_counts(const Sizes& has, std::string_view family, Random& random) {
  GenerateOptions options{.family = std::string(family), .seed = random.next()};
  if (has.elements) options.elements = random.between(family == "tight" ? 2 : 1, 9);
  if (family == "tight") return options;
  if (has.sets) options.sets = random.between(1, 12);
  if (has.sets) options.set_size = random.below(*options.elements + 1);
  if (has.clusters) options.clusters = random.between(1, 7);
  if (has.vertices) options.vertices = random.below(11);
  const std::uint64_t pairs = options.vertices.value_or(0) * (options.vertices.value_or(0) - 1) / 2;
  if (has.edges) options.edges = random.below(pairs / (family == "planted" ? 2 : 1) + 1);
  if (has.labels) options.labels = random.between(1, 4);
  if (has.facilities) options.facilities = random.between(1, 9);
  if (has.customers) options.customers = random.below(9);
  if (random.one_in(3)) options.max_cost = random.below(3);
  return options;
}

}  // namespace

TEST_CASE("every family is feasible, has the counts asked for, and knows a true optimum") {
  Random random(6);
  int optima = 0;
  for (const FamilyInfo& family : families()) {
    for (const Problem problem : family.problems) {
      const Sizes has = generate(problem, {.family = std::string(family.name)}).instance.sizes();
      for (int round = 0; round < 60; ++round) {
        const GenerateOptions asked = small_counts(has, family.name, random);
        INFO(asked.family, " ", std::string(problem_info(problem).name), " ", round);
        const Generated generated = generate(problem, asked);
        const Sizes sizes = generated.instance.sizes();
        CHECK(generated.instance.problem() == problem);
        CHECK_FALSE(generated.instance.infeasibility());
        CHECK(
            std::tie(sizes.elements, sizes.vertices, sizes.edges, sizes.labels, sizes.customers) ==
            std::tie(asked.elements, asked.vertices, asked.edges, asked.labels, asked.customers));
        if (asked.sets) {
          CHECK(std::tie(sizes.sets, sizes.clusters) == std::tie(asked.sets, asked.clusters));
        }
        if (!generated.optimal) continue;
        CHECK(oracle_value(generated.instance, *generated.optimal) ==
              exhaustive_optimum(generated.instance)->value);
        ++optima;
      }
    }
  }
  CHECK(optima == 60 * (std::ssize(families()[3].problems) + 2));
}

TEST_CASE("one seed gives the same instances everywhere, and another gives others") {
  const auto print_of_all = [](std::uint64_t seed, Problem last = Problem::sat) {
    std::uint64_t print = 0;
    for (const FamilyInfo& family : families()) {
      for (const Problem problem : family.problems) {
        if (problem > last) continue;
        const GenerateOptions options{.family = std::string(family.name), .seed = seed};
        print = mix_bits(print) ^ fingerprint(generate(problem, options).instance);
      }
    }
    return print;
  };
  // Release 1.0 gives this too, and its trails hold such fingerprints.
  CHECK(print_of_all(1, Problem::labeled_dominating_set) == 15955307677724566736U);
  CHECK(print_of_all(1) == 8409134455627702340U);
  CHECK(print_of_all(2) != print_of_all(1));
}

TEST_CASE("uniform sets have the size asked for") {
  CHECK(generate(Problem::scp, {.elements = 50, .sets = 30, .set_size = 7})
            .instance.sizes()
            .nonzeros == 210);
}

TEST_CASE("geometric sets overlap within a cluster, and a power law has hubs") {
  const auto reach_of_first_cluster = [](const char* family) {
    const Instance instance =
        generate(Problem::clustered_scp,
                 {.family = family, .elements = 2000, .sets = 4000, .clusters = 100})
            .instance;
    const Incidence& sets = parts_of(instance).system->incidence();
    std::vector<Index> reached(sets[0].begin(), sets[39].end());
    std::ranges::sort(reached);
    return std::unique(reached.begin(), reached.end()) - reached.begin();
  };
  CHECK(3 * reach_of_first_cluster("geometric") < reach_of_first_cluster("uniform"));
  const Instance graph = generate(Problem::vc, {.family = "power-law", .vertices = 2000}).instance;
  CHECK(parts_of(graph).graph->edges_at(Vertex(0)).size() > 300);
}

TEST_CASE("greedy pays nearly H(n) on the tight family") {
  for (const Problem problem : {Problem::scp, Problem::clustered_scp}) {
    const Generated tight = generate(problem, {.family = "tight", .elements = 100});
    const Cost paid = solve(tight.instance, {.algorithm = Algorithm::greedy}).evaluation->cost;
    CHECK(paid > tight.instance.evaluate(*tight.optimal).cost * Cost::parse("5.18"));
  }
}

TEST_CASE("an instance is infeasible on request") {
  const Generated generated =
      generate(Problem::clustered_scp, {.family = "planted", .elements = 30, .infeasible = true});
  CHECK(generated.instance.infeasibility() == "element 30 is in no set");
  CHECK_FALSE(generated.optimal);
}

TEST_CASE("counts that no instance has are refused") {
  const auto refused = [](Problem problem, const GenerateOptions& options, const char* cause) {
    CHECK_THROWS_WITH_AS(generate(problem, options), doctest::Contains(cause), Error);
  };
  refused(Problem::scp, {.family = "unifrom"}, "'uniform'?");
  refused(Problem::vc, {.family = "tight"}, "vc has no tight family");
  refused(Problem::scp, {.vertices = 3}, "--vertices does not apply");
  refused(Problem::vc, {.infeasible = true}, "--infeasible does not apply");
  refused(Problem::scp, {.elements = 3, .set_size = 4}, "--set-size is 4");
  refused(Problem::scp, {.sets = 0}, "at least one set");
  refused(Problem::clustered_scp, {.clusters = 0}, "at least one cluster");
  refused(Problem::vc, {.vertices = 4, .edges = 7}, "at most 6");
  refused(Problem::vc, {.family = "planted", .vertices = 4, .edges = 6}, "at most 5");
  refused(Problem::scp, {.sets = 1'000'000'000, .set_size = 10}, "too many");
}

}  // namespace coverkit::test
