#include "lib/algorithms/search/structured/symmetry.hpp"

#include <algorithm>
#include <set>

#include <doctest/doctest.h>

#include <coverkit/generate.hpp>

#include "tests/algorithms/judging.hpp"

namespace coverkit::test {
namespace {

/// Each word over three letters covers those that differ from it in one place at most.
SetCover football_pool(int length) {
  Index words = 1;
  for (int place = 0; place < length; ++place) words *= 3;
  std::vector<std::vector<Index>> balls(words);
  for (Index word = 0; word < words; ++word) {
    for (Index unit = 1; unit < words; unit *= 3) {
      const Index cleared = word - word / unit % 3 * unit;
      for (Index letter = 0; letter < 3; ++letter) balls[word].push_back(cleared + letter * unit);
    }
  }
  return SetCover(system_of(words, balls, Costs::uniform(words, 1)));
}

std::set<Selection> holders_under(const Covering& covering, const Permutation& permutation) {
  const Incidence holders = covering.sets().transposed();
  std::set<Selection> rows;
  for (Index element = 0; element < holders.row_count(); ++element) {
    Selection row;
    for (const Index set : holders[element])
      row.push_back(permutation.empty() ? set : permutation[set]);
    std::ranges::sort(row);
    rows.insert(row);
  }
  return rows;
}

}  // namespace

TEST_CASE("sampled symmetries are many, and map the instance onto itself") {
  const Covering covering(football_pool(4));
  Random random(1);
  Budget budget;
  SymmetrySampler sampler(covering, random);
  for (int probe = 0; probe < 6; ++probe) REQUIRE(sampler.probe(budget));
  REQUIRE(sampler.found() >= 2);
  std::set<Permutation> drawn;
  for (int draw = 0; draw < 20; ++draw) drawn.insert(sampler.draw());
  CHECK(drawn.size() >= 10);
  for (const Permutation& symmetry : drawn)
    CHECK(holders_under(covering, symmetry) == holders_under(covering, {}));
}

TEST_CASE("the sampler gives up on a random instance, and when its budget ends") {
  Random random(1);
  Budget ample;
  const Covering rigid =
      formulation_of(generate(Problem::scp, {.elements = 50, .sets = 90}).instance);
  CHECK_FALSE(SymmetrySampler(rigid, random).probe(ample));
  Budget scant(100);
  const Covering symmetric(football_pool(4));
  CHECK_FALSE(SymmetrySampler(symmetric, random).probe(scant));
}

TEST_CASE("a permutation's power splits its cycles") {
  const Permutation rotation{1, 2, 3, 0, 4};
  CHECK(cycles_of(rotation, 1) == Incidence::from_rows(5, {{0, 1, 2, 3}, {4}}));
  CHECK(cycles_of(rotation, 2) == Incidence::from_rows(5, {{0, 2}, {1, 3}, {4}}));
}

TEST_CASE("search comes near the record of 186 for the football pool of seven matches") {
  const Solution solution = solve(football_pool(7), {.work_limit = 200, .threads = 1});
  CHECK(solution.evaluation.value().cost <= Cost(200));
}

}  // namespace coverkit::test
