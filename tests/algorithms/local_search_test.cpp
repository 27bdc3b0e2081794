// The states of local search, each against a count from scratch.
#include <doctest/doctest.h>

#include <coverkit/generate.hpp>
#include <coverkit/passes.hpp>

#include <array>

#include "lib/algorithms/approximation/greedy.hpp"
#include "lib/algorithms/search/excerpt.hpp"
#include "lib/algorithms/search/exchanges/ledger.hpp"
#include "lib/algorithms/search/recombination.hpp"
#include "lib/algorithms/search/sparse/flip_annealing.hpp"
#include "lib/algorithms/search/sparse/independent_set.hpp"
#include "lib/algorithms/search/sparse/patchwork.hpp"
#include "lib/algorithms/search/sparse/swap_weighting.hpp"
#include "lib/algorithms/search/weighting/weighting.hpp"
#include "tests/algorithms/small_coverings.hpp"

namespace coverkit::test {
namespace {

Covering sparse_domination(std::uint64_t vertices) {
  const Instance graph = generate(Problem::dominating_set,
                                  {.vertices = vertices, .edges = 3 * vertices, .max_cost = 1})
                             .instance;
  return formulation_of(Pipeline(Neighborhoods{}).apply(graph).target());
}

/// Each element is held at least three times, and demands one, two or three of those.
Covering clustered_with_demands(Random& random) {
  constexpr Index elements = 40;
  constexpr Index sets = 60;
  std::vector<std::vector<Index>> rows(sets);
  std::vector<Index> demands;
  for (Index element = 0; element < elements; ++element) {
    for (Index holder = 0; holder < 6; ++holder)
      rows[10 * holder + random.below(10)].push_back(element);
    demands.push_back(random.between(1, 3));
  }
  std::vector<Index> cluster_of;
  for (Index set = 0; set < sets; ++set) cluster_of.push_back(random.below(12));
  return {Incidence::from_rows(elements, rows),
          Costs::uniform(sets, 2),
          Groups(cluster_of, Costs::uniform(12, 5)),
          {.terms = ElementTerms(demands)}};
}

bool is_solution(const Covering& covering, const Selection& selected) {
  return covering.allows(covering.tally(selected));
}

}  // namespace

TEST_CASE("the ledger agrees with a tally after any flips and replacements") {
  Random random(1);
  const Covering covering = clustered_with_demands(random);
  const Core core = whole_core(covering, CostScale(covering, covering.total_cost()));
  Ledger ledger(core, std::vector<Stake>(core.element_count(), {1, 0, 1}));
  for (int step = 0; step < 2000; ++step) {
    const Index set = random.below(core.set_count());
    if (!ledger.has(set) && !ledger.selection().empty() && random.one_in(2)) {
      ledger.replace(random.pick(ledger.selection()), set);
    } else {
      ledger.flip(set);
    }
    const Tally tally = covering.tally(core.to_covering(ledger.selection()));
    REQUIRE(ledger.cost() == static_cast<double>(tally.cost));
    REQUIRE(ledger.unmet().weight == static_cast<double>(tally.unmet_weight));
    if (step % 20 != 0 || ledger.selection().empty()) continue;
    REQUIRE(ledger.is_consistent());
    const Index leaving = random.pick(ledger.selection());
    std::vector<double> merits(core.set_count(), -ledger.loss(leaving));
    ledger.for_each_reliever(leaving, [&](Index other, double relief) { merits[other] += relief; });
    if (ledger.has(set)) continue;
    const double expected = ledger.shortfall() - merits[set] - ledger.gain(set);
    ledger.replace(leaving, set);
    CHECK(ledger.shortfall() == doctest::Approx(expected).epsilon(1e-4));
  }
}

TEST_CASE("element weighting meets demands, ever more cheaply") {
  Random random(2);
  const Covering covering = clustered_with_demands(random);
  const Core core = whole_core(covering, CostScale(covering, covering.total_cost()));
  Weighting search(core, random, {}, std::vector<double>(core.element_count(), 1));
  Budget budget(2'000'000);
  auto target = static_cast<Amount>(covering.total_cost() + 1);
  while (search.find_below(target, Budget::unlimited, budget)) {
    CHECK(is_solution(covering, core.to_covering(search.selection())));
    target = search.cost();
  }
  CHECK(search.is_consistent());
  CHECK(target < covering.value(without_redundancy(covering, greedy_cover(covering))));
}

TEST_CASE("swaps on patches, and a cooling, each improve on greedy") {
  const Covering covering = sparse_domination(2000);
  const Selection greedy = without_redundancy(covering, greedy_cover(covering));
  const CostScale scale(covering, covering.total_cost());
  Random random(3);
  Budget unlimited;
  Patchwork work(covering, greedy);
  for (int round = 0; round < 10; ++round) {
    const Patch patch = work.cut(200, random, unlimited);
    const Core core = whole_core(patch.covering, scale);
    SwapWeighting search(core, random, core.from_covering(patch.cover),
                         std::vector<SwapWeight>(core.element_count(), 10));
    search.run(2000, unlimited);
    CHECK(search.is_consistent());
    CHECK(is_solution(patch.covering, core.to_covering(search.completed())));
    work.mend(patch, core.to_covering(search.best()));
    CHECK(is_solution(covering, work.cover()));
  }
  CHECK(covering.value(work.cover()) < covering.value(greedy));

  const Core core = whole_core(covering, scale);
  Budget cooling(10'000'000);
  const Selection cooled =
      core.to_covering(annealed_by_flips(core, core.from_covering(greedy), random, cooling));
  CHECK(covering.value(greedy_cover(covering, cooled)) < covering.value(greedy));
}

TEST_CASE("a recombination is a solution, and no worse than either parent") {
  Random random(4);
  int better_than_both = 0;
  for (int round = 0; round < 3000; ++round) {
    const Covering covering = mixed_covering(random);
    std::vector<Selection> parents;
    for (int draw = 0; draw < 40 && parents.size() < 2; ++draw) {
      Flags chosen(covering.set_count());
      for (auto& flag : chosen) flag = random.one_in(2) ? 1 : 0;
      if (is_solution(covering, flagged(chosen))) parents.push_back(flagged(chosen));
    }
    if (parents.size() < 2) continue;
    const Selection child = recombined(covering, parents[0], parents[1]);
    const Units best = std::min(covering.value(parents[0]), covering.value(parents[1]));
    CHECK(is_solution(covering, child));
    CHECK(covering.value(child) <= best);
    better_than_both += covering.value(child) < best ? 1 : 0;
  }
  CHECK(better_than_both > 50);
}

TEST_CASE("the mix of two independent sets is the heaviest one within them") {
  constexpr Index count = 10;
  Random random(5);
  for (int round = 0; round < 300; ++round) {
    std::vector<Selection> rows(count);
    std::vector<Amount> weights;
    for (Index node = 0; node < count; ++node) {
      weights.push_back(random.below(10));
      for (Index other = 0; other < node; ++other) {
        if (!random.one_in(3)) continue;
        rows[node].push_back(other);
        rows[other].push_back(node);
      }
    }
    const WeightedGraph graph{Incidence::from_rows(count, rows), weights};
    const auto is_independent = [&](const Flags& chosen) {
      return graph.induced(flagged(chosen)).neighbours.entries().empty();
    };
    std::array parents{Flags(count), Flags(count)};
    for (Index draw = 0; draw < 4 * count; ++draw) {
      Flags& parent = parents.at(draw % 2);
      const Index node = random.below(count);
      parent[node] = 1;
      if (!is_independent(parent)) parent[node] = 0;
    }
    Amount heaviest = 0;
    for (unsigned bits = 0; bits < 1U << count; ++bits) {
      Flags mix(count);
      for (Index node = 0; node < count; ++node)
        mix[node] = bits >> node & (parents[0][node] | parents[1][node]);
      if (is_independent(mix)) heaviest = std::max(heaviest, graph.weight_of(mix));
    }
    Budget budget;
    take_better_parts(graph, parents[0], parents[1], budget);
    CHECK(is_independent(parents[0]));
    CHECK(graph.weight_of(parents[0]) == heaviest);
  }
}

TEST_CASE("a selection has the same worth in an excerpt as in the whole") {
  Random random(6);
  int shortened = 0;
  for (int round = 0; round < 3000; ++round) {
    const Covering covering = mixed_covering(random);
    Selection sets;
    Selection places;
    Selection selected;
    for (Index set = 0; set < covering.set_count(); ++set) {
      if (random.one_in(3)) continue;
      sets.push_back(set);
      if (random.one_in(3)) continue;
      places.push_back(static_cast<Index>(sets.size() - 1));
      selected.push_back(set);
    }
    const Covering excerpt = excerpt_of(covering, sets);
    CHECK(is_solution(excerpt, places) == is_solution(covering, selected));
    CHECK(excerpt.worth(excerpt.value(places)) == covering.worth(covering.value(selected)));
    shortened += excerpt.element_count() < covering.element_count() ? 1 : 0;
  }
  CHECK(shortened > 100);
}

}  // namespace coverkit::test
