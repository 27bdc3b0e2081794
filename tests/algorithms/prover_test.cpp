#include <doctest/doctest.h>

#include <coverkit/generate.hpp>
#include <coverkit/io.hpp>
#include <coverkit/passes.hpp>

#include <fstream>

#include "lib/algorithms/exact/depth_first.hpp"
#include "lib/algorithms/exact/optimum.hpp"
#include "lib/algorithms/exact/prover.hpp"
#include "lib/checker/tree.hpp"
#include "lib/instances/units.hpp"
#include "lib/io/packing.hpp"
#include "tests/algorithms/judging.hpp"
#include "tests/algorithms/small_coverings.hpp"
#include "tests/support/folders.hpp"

namespace coverkit::test {
namespace {

enum class Engine { lp, counting, lagrangian, clique_cover };

std::unique_ptr<TreeSearch> engine_for(const Covering& covering, Engine engine) {
  constexpr ProofLimits limits{.whole = 1 << 28, .partial = 1 << 20};
  if (engine == Engine::lp) return lp_search(covering, {}, limits);
  if (engine == Engine::lagrangian) return deepening(covering, lagrangian_search(covering), limits);
  return deepening(
      covering,
      engine == Engine::counting ? counting_search(covering) : clique_cover_search(covering),
      limits);
}

Incumbent worst_incumbent(const Covering& covering) {
  return {covering, flagged(Flags(covering.set_count(), covering.goal() == Goal::budget ? 0 : 1)),
          0, SearchOptions().report};
}

/// Runs one search alone from a poor solution, and holds its end against the optimum.
std::string tree_to_the_end(const Covering& covering, Engine engine, Units optimum) {
  Incumbent incumbent = worst_incumbent(covering);
  const auto search = engine_for(covering, engine);
  Budget budget(2'000'000'000);
  while (!incumbent.proved() && !budget.exhausted()) {
    search->run(incumbent.bound(), 100'000, incumbent, budget);
    incumbent.raise_bound(search->bound());
  }
  CHECK(incumbent.proved());
  CHECK(covering.allows(covering.tally(incumbent.cover())));
  CHECK(incumbent.cost() == optimum);
  if (search->bound() == 0) return {};
  CHECK(checked_tree_bound(covering, search->tree()) == optimum);
  return search->tree();
}

std::vector<Units> numbers_of(const std::string& tree) {
  std::vector<Units> numbers;
  for (checker::StepReader steps(unpacker(tree)); !steps.at_end();)
    numbers.push_back(steps.number());
  return numbers;
}

struct Tampering {
  int rejected = 0;
  int weakened = 0;

  /// A damaged tree may still be a proof, but never of more than is true.
  void judge(const Covering& covering, const std::vector<Units>& numbers, Units optimum) {
    StepWriter writer;
    for (const Units number : numbers)
      writer.number(std::clamp<Units>(number, 0, checker::beyond - 1));
    checker::StepReader steps(writer.bytes);
    try {
      const Units bound = checker::tree_bound(covering, steps);
      if (bound > optimum) FAIL("a damaged tree proves a false bound");
      weakened += bound < optimum ? 1 : 0;
    } catch (const Error&) {
      ++rejected;
    }
  }

  /// Each number is a branch, a price, a multiplier, a node or a kind. One more or less swaps a
  /// branch, and a run that is dropped or repeated can be a leaf.
  void try_all(const Covering& covering, const std::vector<Units>& numbers, Units optimum,
               Random& random) {
    for (std::size_t at = 0; at < numbers.size(); ++at) {
      const Units old = numbers[at];
      for (const Units changed :
           {old + 1, old - 1, old + checker::step_kinds, old - checker::step_kinds,
            old + checker::term_kinds, old / 2 * 3, checker::beyond}) {
        std::vector<Units> damaged = numbers;
        damaged[at] = changed;
        judge(covering, damaged, optimum);
      }
      const auto begin = static_cast<std::ptrdiff_t>(at);
      const auto end = begin + 1 + random.below(std::min<std::size_t>(20, numbers.size() - at));
      std::vector<Units> shorter = numbers;
      shorter.erase(shorter.begin() + begin, shorter.begin() + end);
      judge(covering, shorter, optimum);
      std::vector<Units> longer = numbers;
      longer.insert(longer.begin() + begin, numbers.begin() + begin, numbers.begin() + end);
      judge(covering, longer, optimum);
    }
  }
};

/// Sets of k elements that cost k units less 0, 1 or 2.
SetCover near_ties(Random& random, Index element_count, Index set_count, Units unit) {
  std::vector<std::vector<Index>> rows(set_count);
  for (Index set = 0; set < set_count; ++set) {
    rows[set] = {set % element_count};
    for (Index more = random.between(1, 3); more > 0; --more)
      rows[set].push_back(random.below(element_count));
  }
  const Incidence sets = Incidence::from_rows(element_count, rows);
  Costs::Builder costs;
  for (Index set = 0; set < set_count; ++set)
    costs.add_units(unit * sets[set].size() - random.below(3), 0);
  return SetCover(SetSystem(sets, std::move(costs).build()));
}

/// By the cheapest way to each subset of the elements.
Units least_cost_by_subsets(const Covering& covering) {
  std::vector<Units> least(std::size_t{1} << covering.element_count(), covering.total_cost());
  least[0] = 0;
  for (Index set = 0; set < covering.set_count(); ++set) {
    std::size_t mask = 0;
    for (const Index element : covering.sets()[set]) mask |= std::size_t{1} << element;
    for (std::size_t met = 0; met < least.size(); ++met) {
      least[met | mask] = std::min(least[met | mask], least[met] + covering.cost(set));
    }
  }
  return least.back();
}

void check_proved(const Instance& instance, const Cost& optimum) {
  const Solution solution =
      solve(instance, {.algorithm = Algorithm::exact, .work_limit = 20'000, .threads = 1});
  CHECK(solution.status == Status::optimal);
  CHECK(solution.evaluation.value().cost == optimum);
  CHECK(checked_from_file(instance, solution).status == Status::optimal);
}

}  // namespace

TEST_CASE("each tree search alone finds the optimum of any goal, and the checker agrees") {
  for (std::uint64_t seed = 0; seed < 500; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Covering mixed = mixed_covering(random);
    const Units optimum = least_objective(mixed);
    for (const Engine engine : {Engine::lp, Engine::counting})
      tree_to_the_end(mixed, engine, optimum);
    if (suits_lagrangian_search(mixed)) tree_to_the_end(mixed, Engine::lagrangian, optimum);
    const Covering graph = graph_covering(random);
    const Units least = least_objective(graph);
    for (const Engine engine : {Engine::lp, Engine::clique_cover})
      tree_to_the_end(graph, engine, least);
  }
}

TEST_CASE("the searches agree on instances that are too large to enumerate") {
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    CAPTURE(seed);
    const bool is_graph = seed % 2 == 0;
    Instance instance = is_graph
                            ? generate(Problem::labeled_vc,
                                       {.seed = seed, .vertices = 50, .edges = 160, .labels = 25})
                                  .instance
                            : generate(Problem::scp, {.seed = seed,
                                                      .elements = 50,
                                                      .sets = 60,
                                                      .set_size = 14,
                                                      .max_cost = 1 + seed % 3})
                                  .instance;
    if (is_graph) instance = Pipeline(EdgeIncidence{}).apply(instance).target();
    const Covering covering = formulation_of(instance);
    Budget unlimited;
    const Units optimum = covering.value(prove_optimum(covering, unlimited).value().selected);
    tree_to_the_end(covering, Engine::lp, optimum);
    if (!is_graph) tree_to_the_end(covering, Engine::lagrangian, optimum);
    tree_to_the_end(covering, is_graph ? Engine::clique_cover : Engine::counting, optimum);
  }
}

TEST_CASE("an unfinished tree proves a bound that rises with the work") {
  const Covering covering = formulation_of(
      generate(Problem::clustered_scp,
               {.seed = 1, .elements = 120, .sets = 400, .clusters = 30, .set_size = 9})
          .instance);
  Incumbent incumbent = worst_incumbent(covering);
  Prover prover(covering, Prover::Effort::thorough);
  Units last = 0;
  for (const std::uint64_t steps : {30'000'000, 200'000'000}) {
    Budget budget(steps);
    prover.run(incumbent, budget);
    CHECK(prover.bound() > std::exchange(last, prover.bound()));
    CHECK(checked_tree_bound(covering, prover.proof().tree) >= prover.bound());
  }
  CHECK(last <= incumbent.cost());
}

TEST_CASE("no damage to a tree makes it prove a false bound") {
  Tampering tampering;
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    CAPTURE(seed);
    Random random(seed, 1);
    const bool is_graph = seed % 2 == 0;
    const Covering covering = is_graph ? graph_covering(random) : mixed_covering(random);
    const Units optimum = least_objective(covering);
    for (const Engine engine :
         {Engine::lp, is_graph ? Engine::clique_cover : Engine::counting, Engine::lagrangian}) {
      if (engine == Engine::lagrangian && !suits_lagrangian_search(covering)) continue;
      const std::vector<Units> numbers = numbers_of(tree_to_the_end(covering, engine, optimum));
      if (numbers.empty() || numbers.size() > 400) continue;
      tampering.try_all(covering, numbers, optimum, random);
      const int before = tampering.rejected;
      for (auto end = numbers.begin(); end != numbers.end(); ++end) {
        tampering.judge(covering, {numbers.begin(), end}, optimum);
      }
      CHECK(tampering.rejected - before == numbers.size());
    }
  }
  CHECK(tampering.weakened > 500);
}

TEST_CASE("a tree proves no false bound of another instance of its shape") {
  Tampering tampering;
  for (std::uint64_t seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    Random random(seed, 2);
    const Covering covering = graph_covering(random);
    // Without these elements, an edge that the tree rests on may be gone.
    Selection kept = flagged(Flags(covering.element_count(), 1));
    for (int lost = 0; lost < 3; ++lost)
      kept[random.below(kept.size())] = random.below(kept.size());
    const Covering other(rows_of(covering.sets().transposed(), kept).transposed(), covering.costs(),
                         covering.clusters());
    for (const Engine engine : {Engine::lp, Engine::clique_cover}) {
      const std::string tree = tree_to_the_end(covering, engine, least_objective(covering));
      tampering.judge(other, numbers_of(tree), least_objective(other));
    }
  }
  CHECK(tampering.rejected > 30);
}

TEST_CASE("near ties are told apart at every size of unit") {
  Random random(12);
  for (int digits = 5; digits <= 15; ++digits) {
    for (int round = 0; round < 2; ++round) {
      CAPTURE(digits);
      CAPTURE(round);
      const SetCover instance = near_ties(random, 15, 70, powers_of_ten[digits]);
      const Covering covering(instance);
      const Units optimum = least_cost_by_subsets(covering);
      tree_to_the_end(covering, Engine::lp, optimum);
      check_proved(instance, Cost::from_units(optimum, 0));
    }
  }
}

TEST_CASE("large near ties have the optimum that small units give") {
  constexpr Units small_unit = 1000;
  const auto optimum_at = [](Units unit) {
    Random random(3);
    const Covering covering(near_ties(random, 40, 200, unit));
    Budget budget(5'000'000'000);
    return covering.value(prove_optimum(covering, budget).value().selected);
  };
  const Units small = optimum_at(small_unit);
  const Units units = checker::divided_up(small, small_unit);
  for (const int digits : {9, 15, 30}) {
    CHECK(optimum_at(powers_of_ten[digits]) ==
          small + units * (powers_of_ten[digits] - small_unit));
  }
}

TEST_CASE("the known near ties are proved") {
  const auto folder = shared_path("cases/near-ties");
  if (!folder) return;
  std::ifstream table(*folder + "/expected.tsv");
  std::string file;
  std::string optimum;
  std::string rest;
  int count = 0;
  for (std::getline(table, rest); table >> file >> optimum && std::getline(table, rest); ++count) {
    INFO(file);
    check_proved(read_instance(*folder + "/" + file), Cost::parse(optimum));
  }
  CHECK(count > 0);
}

}  // namespace coverkit::test
