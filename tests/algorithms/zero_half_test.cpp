#include "lib/algorithms/exact/zero_half.hpp"

#include <doctest/doctest.h>

#include <numeric>

#include "lib/algorithms/exact/tree_search.hpp"
#include "tests/algorithms/small_coverings.hpp"

namespace coverkit::test {
namespace {

/// From all the rows of the pool.
std::vector<Index> halves_at(RowPool& pool, const std::vector<double>& values, Random& random) {
  std::vector<Index> rows(pool.count());
  std::iota(rows.begin(), rows.end(), 0);
  Budget unlimited;
  return zero_half_cuts(pool, rows, values, random, unlimited);
}

/// Separate rings, in which each element lies in so many sets in a row.
Covering rings(Index count, Index length, Index width) {
  std::vector<std::vector<Index>> holders(std::size_t{count} * length);
  for (Index element = 0; element < holders.size(); ++element) {
    for (Index step = 0; step < width; ++step)
      holders[element].push_back(element / length * length + (element + step) % length);
  }
  const Index set_count = count * length;
  return {Incidence::from_rows(set_count, holders).transposed(), Costs::uniform(set_count, 1), {}};
}

}  // namespace

TEST_CASE("half the sum of an odd ring's rows is a cut, and an even ring has none") {
  for (Index length = 3; length < 30; ++length) {
    CAPTURE(length);
    const Covering ring = rings(1, length, 2);
    checker::RowSum sum(ring);
    RowPool pool(ring, sum);
    Random random(length);
    const auto cuts = halves_at(pool, std::vector<double>(ring.variable_count(), 0.5), random);
    REQUIRE(cuts.size() == length % 2);
    for (const Index cut : cuts) {
      CHECK(pool[cut].terms.size() == length);
      CHECK(2 * pool[cut].demand == length + 1);
    }
  }
}

TEST_CASE("a zero-half cut is violated by its values, and by no solution") {
  int cut_count = 0;
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const Covering covering = mixed_covering(random);
    checker::RowSum sum(covering);
    RowPool pool(covering, sum);
    std::vector<double> values(covering.variable_count());
    for (int round = 0; round < 3; ++round) {
      for (double& value : values) value = random.below(5) / 4.0;
      for (const Index cut : halves_at(pool, values, random)) CHECK(pool[cut].slack(values) < 0);
    }
    cut_count += static_cast<int>(pool.count() - pool.own_count());

    for (Index mask = 0; mask >> covering.set_count() == 0; ++mask) {
      std::ranges::fill(values, 0);
      for (Index set = 0; set < covering.set_count(); ++set) values[set] = mask >> set & 1;
      bool is_solution = true;
      for (Index element = 0; element < covering.element_count(); ++element) {
        if (pool[element].slack(values) < 0) values[covering.waiver_variable(element)] = 1;
        is_solution = is_solution && pool[element].slack(values) >= 0;
      }
      for (Index cut = pool.own_count(); is_solution && cut < pool.count(); ++cut) {
        if (pool[cut].slack(values) < 0) FAIL("a cut excludes a solution");
      }
    }
  }
  CHECK(cut_count > 300);
}

TEST_CASE("branch and cut closes gaps that branching alone multiplies") {
  // The LP needs 11/4 sets in each ring, and a solution 3. No two sets conflict.
  constexpr Index ring_count = 40;
  const Covering covering = rings(ring_count, 11, 4);
  Incumbent incumbent(covering, flagged(Flags(covering.set_count(), 1)), 0, SearchOptions().report);
  const auto search = lp_search(covering, {}, {.whole = 1 << 28, .partial = 1 << 20});
  Budget budget(1'000'000'000);
  while (search->bound() < incumbent.cost() && !budget.exhausted())
    search->run(0, 100'000, incumbent, budget);
  CHECK(incumbent.cost() == 3 * ring_count);
  CHECK(checked_tree_bound(covering, search->tree()) == 3 * ring_count);
}

}  // namespace coverkit::test
