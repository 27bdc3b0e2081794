// With weights w in [0, 1], a selection meets at most the sum of 1 - w(i) over all elements plus
// the weight of each of its sets. That count is additive, so the sets of least cost per weight are
// the best for it.
#include "lib/checker/weights.hpp"

#include <algorithm>

#include "lib/checker/steps.hpp"
#include "lib/instances/units.hpp"

namespace coverkit::checker {
namespace {

struct Purchase {
  Units cost = 0;
  std::uint64_t weight = 0;

  bool is_cheaper_than(const Purchase& other) const {
    return compare_fractions(cost, weight, other.cost, other.weight) < 0;
  }
};

/// The most whole weight of a set that is too dear which the money buys.
std::uint64_t part_bought(const Purchase& set, Units money) {
  std::uint64_t bought = 0;
  for (std::uint64_t refused = set.weight; refused - bought > 1;) {
    const std::uint64_t middle = (bought + refused) / 2;
    (Purchase{money, middle}.is_cheaper_than(set) ? refused : bought) = middle;
  }
  return bought;
}

Ratio least_ratio(const Covering& covering, Purchase all, std::span<const Purchase> sets,
                  std::uint64_t grid) {
  for (const Purchase& set : sets) {
    if (all.weight > 0 && !set.is_cheaper_than(all)) break;
    all = {all.cost + set.cost, all.weight + set.weight};
  }
  if (all.weight == 0) return {};
  return {Cost::from_units(checked_product(all.cost, grid), covering.cost_scale()), all.weight};
}

std::uint64_t most_weight(Units money, std::span<const Purchase> sets) {
  std::uint64_t weight = 0;
  for (const Purchase& set : sets) {
    if (set.cost > money) return weight + part_bought(set, money);
    money -= set.cost;
    weight += set.weight;
  }
  return weight;
}

}  // namespace

Ratio bound_by_weights(const Covering& covering, const JsonValue& proof) {
  proof.allow_only({"grid", "weights"});
  const bool is_ratio = covering.goal() == Goal::ratio;
  require((is_ratio || covering.goal() == Goal::budget) && covering.cluster_count() == 0 &&
              covering.terms() == ElementTerms() && covering.conditions().offset == 0,
          "weights prove nothing about this problem");
  const std::uint64_t grid = proof.at("grid").whole();
  std::vector<std::uint64_t> weights;
  std::uint64_t given = 0;
  for (const JsonValue& weight : proof.at("weights").items()) {
    require(weights.emplace_back(weight.whole()) <= grid, "a weight is above 1");
    given += grid - weights.back();
  }
  require(weights.size() == covering.element_count() && grid > 0 &&
              Units{grid} * covering.element_count() < no_index,
          "the weights are not one for each element, or their grid is too fine");

  std::vector<Purchase> sets;
  for (Index set = 0; set < covering.set_count(); ++set) {
    Purchase purchase{covering.cost(set)};
    for (const Index element : covering.sets()[set]) purchase.weight += weights[element];
    if (purchase.weight > 0 && (is_ratio || purchase.cost <= covering.amount())) {
      sets.push_back(purchase);
    }
  }
  std::ranges::sort(sets, &Purchase::is_cheaper_than);
  if (is_ratio) return least_ratio(covering, {covering.amount(), given}, sets, grid);
  return {(given + most_weight(covering.amount(), sets)) / grid};
}

}  // namespace coverkit::checker
