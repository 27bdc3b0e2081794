#include "tests/algorithms/small_coverings.hpp"

#include <doctest/doctest.h>

#include <array>

#include "lib/checker/tree.hpp"
#include "lib/instances/units.hpp"
#include "lib/io/packing.hpp"

namespace coverkit::test {
namespace {

class CostMaker {
 public:
  explicit CostMaker(Random& random)
      : random_(random), unit_(powers_of_ten[random.pick(std::array{0, 0, 0, 6, 15, 33})]) {}

  /// Small multiples of one unit, a little off, and now and then a small cost among them.
  Costs make(Index count) {
    Costs::Builder costs;
    for (Index at = 0; at < count; ++at) {
      costs.add_units(random_.one_in(12) ? 0 : random_.between(1, 4) * unit_ + random_.below(3), 0);
    }
    return std::move(costs).build();
  }

  Groups clusters(Index set_count) {
    if (random_.one_in(2)) return {};
    const Index count = random_.between(1, 4);
    std::vector<Index> cluster_of(set_count);
    for (Index& cluster : cluster_of) cluster = random_.one_in(5) ? no_index : random_.below(count);
    return {std::move(cluster_of), make(count)};
  }

 private:
  Random& random_;
  Units unit_;
};

Incidence random_sets(Random& random, Index set_count, Index element_count, Index most_holders) {
  std::vector<std::vector<Index>> holders(element_count);
  for (std::vector<Index>& sets : holders) {
    sets.resize(random.between(2, most_holders));
    for (Index& set : sets) set = random.below(set_count);
  }
  return Incidence::from_rows(set_count, holders).transposed();
}

Cost part_of(const Cost& total, Random& random) {
  return Cost::from_units(total.units() / 8 * random.between(1, 7), 0);
}

}  // namespace

Covering mixed_covering(Random& random) {
  CostMaker maker(random);
  const Index set_count = random.between(3, 10);
  const Index element_count = random.between(2, 14);
  const Incidence sets = random_sets(random, set_count, element_count, 5);
  const Costs costs = maker.make(set_count);
  Conditions conditions{
      random.pick(std::array{Goal::cover, Goal::cover, Goal::share, Goal::budget})};
  if (random.one_in(2)) {
    std::vector<Index> demands(element_count);
    for (Index element = 0; element < element_count; ++element) {
      const auto most = static_cast<Index>(sets.transposed()[element].size());
      demands[element] = random.between(1, conditions.goal == Goal::budget ? 3 : most);
    }
    conditions.terms = conditions.terms.with_demands(std::move(demands));
  }
  if (conditions.goal != Goal::budget && random.one_in(3)) {
    std::vector<bool> penalised;
    while (penalised.size() < element_count) penalised.push_back(!random.one_in(3));
    conditions.terms =
        conditions.terms.with_penalties(maker.make(element_count), std::move(penalised));
  }
  if (conditions.goal != Goal::cover) {
    const Costs weights = CostMaker(random).make(element_count);
    conditions.terms = conditions.terms.with_weights(weights);
    conditions.amount =
        part_of(conditions.goal == Goal::share ? weights.total() : costs.total(), random);
  }
  return {sets, costs, maker.clusters(set_count), std::move(conditions)};
}

Covering graph_covering(Random& random) {
  CostMaker maker(random);
  const Index set_count = random.between(5, 11);
  const Incidence sets =
      random_sets(random, set_count, random.between(set_count, 2 * set_count), 2);
  if (random.one_in(3)) return {sets, Costs::uniform(set_count, 1), {}};
  const Costs costs = maker.make(set_count);
  return {sets, costs, maker.clusters(set_count)};
}

Units least_objective(const Covering& covering) {
  Units least = covering.total_objective();
  for (Index mask = 0; mask >> covering.set_count() == 0; ++mask) {
    Selection selected;
    for (Index set = 0; set < covering.set_count(); ++set) {
      if ((mask >> set & 1) != 0) selected.push_back(set);
    }
    const Tally tally = covering.tally(selected);
    if (covering.allows(tally)) least = std::min(least, covering.value(tally));
  }
  return least;
}

Units checked_tree_bound(const Covering& covering, const std::string& tree) {
  checker::StepReader steps(unpacker(tree));
  const Units bound = steps.at_end() ? 0 : checker::tree_bound(covering, steps);
  CHECK(steps.at_end());
  return bound;
}

}  // namespace coverkit::test
