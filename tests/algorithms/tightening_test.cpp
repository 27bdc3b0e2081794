#include "lib/algorithms/search/sparse/tightening.hpp"

#include <doctest/doctest.h>

#include <array>

#include "tests/algorithms/small_coverings.hpp"

namespace coverkit::test {
namespace {

Covering with_unit_costs(Index set_count, const std::vector<std::vector<Index>>& holders) {
  return {Incidence::from_rows(set_count, holders).transposed(), Costs::uniform(set_count, 1), {}};
}

}  // namespace

TEST_CASE("the formula of a wish holds just where the wish is granted") {
  constexpr Index count = 5;
  const Covering cycle = with_unit_costs(count, {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {0, 4}});
  for (const Wish::Kind kind :
       {Wish::Kind::at_most_one, Wish::Kind::not_all, Wish::Kind::any, Wish::Kind::one_full_edge}) {
    const bool is_cycle = kind == Wish::Kind::one_full_edge;
    const Wish wish{kind, is_cycle ? Selection{0, 1, 2, 3, 4} : Selection{0, 1, 3}, 1};
    for (unsigned bits = 0; bits < 1U << count; ++bits) {
      Budget budget;
      CoverFormula formula(cycle, Flags(count, 1));
      Flags taken;
      for (Index set = 0; set < count; ++set) {
        taken.push_back(bits >> set & 1);
        formula.require({taken[set] != 0 ? Wish::Kind::any : Wish::Kind::not_all, {set}, 1});
      }
      const std::array asked{formula.leave_open(wish)};
      const bool is_cover = cycle.allows(cycle.tally(flagged(taken)));
      CHECK(formula.find(asked, 100, budget) == (is_cover && wish.is_granted(taken)));
      CHECK(formula.find({}, 100, budget) == is_cover);
    }
  }
}

TEST_CASE("tightening finds the model of a formula, and gives up a wish where there is none") {
  constexpr Index variable_count = 60;
  Random random(5);
  // The sets 2v and 2v + 1 are the literals of v, and each clause holds an even one.
  std::vector<std::vector<Index>> rows;
  Prices prices;
  for (Index variable = 0; variable < variable_count; ++variable) {
    rows.push_back({2 * variable, 2 * variable + 1});
    prices.elements.push_back({variable, 1});
  }
  while (rows.size() < std::size_t{6} * variable_count) {
    rows.push_back({2 * random.below(variable_count), random.below(2 * variable_count),
                    random.below(2 * variable_count)});
  }
  for (const Index extra : {0, 1}) {
    const Covering covering = with_unit_costs(2 * variable_count, rows);
    const std::vector<Wish> wishes = wishes_of(covering, prices, 0.5);
    REQUIRE(wishes.size() == variable_count);
    Budget budget;
    Tightening pass(covering, wishes, flagged(Flags(covering.set_count(), 1)),
                    {.conflicts = 10'000}, random, budget);
    while (!pass.is_over()) pass.advance(budget);
    CHECK(covering.allows(covering.tally(pass.cover())));
    CHECK(pass.cover().size() == variable_count + extra);
    rows.insert(rows.end(), {{0}, {1}});
  }
}

}  // namespace coverkit::test
