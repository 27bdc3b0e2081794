#include "reductions/verification/small_instances.hpp"

#include <algorithm>
#include <array>

#include "lib/instances/description.hpp"
#include "reductions/verification/structures.hpp"

namespace coverkit {
namespace {

/// An instance draws all its costs in one style, so that ties and near ties are common.
enum class CostStyle { zero, one, binary, few, many, fractions, huge, mixed };

Cost draw_fraction(Random& random, bool strict) {
  if (!strict) return Cost::from_units(25 * random.below(12), 2);
  return random.one_in(6) ? Cost::from_units(105361, 6) : Cost::from_units(random.below(8), 1);
}

Cost draw_huge(Random& random, bool strict) {
  // At the ends of int, double, int64 and uint64, and beyond.
  constexpr std::array<int, 6> bits = {31, 32, 53, 63, 64, 70};
  const int shift = bits.at(random.below(strict ? bits.size() : 2));
  return Cost::from_units((Units{1} << shift) + random.below(3) - 1, 0);
}

CostStyle draw_style(Random& random, const Trouble& trouble) {
  using enum CostStyle;
  if (trouble.is_large) return random.pick(std::array{one, one, few, many, many, many, fractions});
  if (trouble.is_for_a_model)
    return random.pick(std::array{zero, one, binary, few, few, many, many, fractions});
  return random.pick(
      std::array{zero, one, binary, few, few, few, many, many, fractions, huge, mixed});
}

class InstanceDrawer {
 public:
  InstanceDrawer(Problem problem, Random& random, const Trouble& trouble)
      : problem_(description_of(problem)),
        random_(random),
        trouble_(trouble),
        style_(draw_style(random, trouble)) {}

  Instance draw() {
    draft_ = draw_structure(problem_.structure, random_, trouble_);
    for (Draft::Item& item : draft_.items) {
      item.cost = trouble_.assume.unit_costs ? Cost(1) : cost(style_);
      if (problem_.structure != Structure::facilities) continue;
      while (item.service.size() < draft_.columns) item.service.push_back(cost(style_));
    }
    if (has(Part::groups, 2)) draw_groups();
    if (has(Part::terms, 1)) draw_terms();
    if (has(Part::choices, 3) && trouble_.strict) draw_choices();
    if (has(Part::coverage, 3)) draw_coverage();
    if (problem_.needs(Part::budget) || problem_.needs(Part::fixed_cost)) {
      draft_.amount =
          sum_of_costs(random_.below(std::max<std::size_t>(4, draft_.items.size() / 3)));
    }
    if (trouble_.strict &&
        (problem_.needs(Part::budget) ? has(Part::offset, 5) : random_.one_in(5))) {
      draft_.offset = cost(style_);
      if (random_.one_in(2)) draft_.offset = -1 - draft_.offset;
    }
    draft_.named = trouble_.strict && random_.one_in(10);
    return build_from(draft_, problem_.info.problem);
  }

 private:
  /// An optional part comes once in so many times. A problem with a coverage exists for its parts.
  bool has(Part part, Index rarity) {
    const bool wants_all = trouble_.conditions || problem_.allows(Part::coverage);
    return problem_.needs(part) || (wants_all && problem_.allows(part) && random_.one_in(rarity));
  }

  Cost any_cost(CostStyle style) {
    if (style == CostStyle::mixed) {
      style = random_.pick(std::array{CostStyle::few, CostStyle::fractions, CostStyle::huge});
    }
    switch (style) {
      case CostStyle::zero:
        return 0;
      case CostStyle::one:
        return 1;
      case CostStyle::binary:
        return random_.below(2);
      case CostStyle::few:
        return random_.below(5);
      case CostStyle::fractions:
        return draw_fraction(random_, trouble_.strict && !trouble_.is_for_a_model);
      case CostStyle::huge:
        return draw_huge(random_, trouble_.strict);
      default:
        return random_.between(1, 20);
    }
  }

  Cost cost(CostStyle style) {
    const Cost drawn = any_cost(style);
    return drawn == 0 && trouble_.assume.positive_costs ? Cost(1) : drawn;
  }

  Cost sum_of_costs(Index count) {
    Cost sum;
    for (; count > 0; --count) sum += any_cost(style_);
    return sum;
  }

  void draw_groups() {
    // A reduction may well be exponential in the size of a cluster.
    constexpr Index largest_group = 9;
    const auto items = static_cast<Index>(draft_.items.size());
    const bool must_hold_all =
        problem_.needs(Part::groups) && problem_.structure == Structure::sets;
    const bool may_lack = trouble_.strict && !must_hold_all && random_.one_in(4);
    Index count = random_.between(may_lack ? 0 : 1, items / 2 + 2);
    if (trouble_.is_large && random_.one_in(2)) count = random_.between(1, 3);
    const Index room = trouble_.is_large && !trouble_.is_for_a_model ? largest_group : no_index;
    if (count > 0 && items > 0) count = std::max(count, (items - 1) / room + 1);
    const CostStyle style = random_.one_in(2) ? draw_style(random_, trouble_) : style_;
    while (draft_.group_costs.size() < count) draft_.group_costs.push_back(cost(style));
    std::vector<Index> members(count);
    for (Draft::Item& item : draft_.items) {
      if (count == 0 || (may_lack && random_.one_in(3))) continue;
      item.group = random_.below(count);
      while (members[item.group] == room) item.group = (item.group + 1) % count;
      ++members[item.group];
    }
  }

  void draw_terms() {
    const bool has_demands = random_.one_in(2);
    const bool has_weights = random_.one_in(2);
    const bool has_penalties = random_.one_in(2);
    const CostStyle weight_style = draw_style(random_, trouble_);
    std::vector<Index> holders(draft_.columns);
    for (const Draft::Item& set : draft_.items) {
      for (const Index element : set.links) ++holders[element];
    }
    // A demand above an element's sets mostly leaves no solution, and so nothing to compare.
    const Index excess = random_.one_in(6) ? 1 : 0;
    for (const Index most : holders) {
      Draft::Term& term = draft_.terms.emplace_back();
      if (has_demands && random_.one_in(2)) term.demand = std::min(random_.below(4), most + excess);
      if (has_weights) term.weight = any_cost(weight_style);
      if (has_penalties && random_.one_in(2)) term.penalty = sum_of_costs(random_.between(1, 2));
    }
  }

  void draw_choices() {
    if (draft_.items.empty()) return;
    for (Index left = random_.between(1, 3); left > 0; --left) {
      Draft::Item& item = draft_.items[random_.below(draft_.items.size())];
      item.choice = random_.one_in(2) ? Draft::Choice::required : Draft::Choice::forbidden;
    }
  }

  /// Mostly the weight of some elements, where a slip of one unit shows.
  void draw_coverage() {
    const Index percent = random_.pick(std::array<Index, 5>{30, 60, 80, 80, 100});
    Cost coverage = random_.one_in(8) ? Cost::from_units(5, 1) : Cost();
    for (const Draft::Term& term : draft_.terms) {
      if (random_.below(100) < percent) coverage += term.weight;
    }
    draft_.amount = coverage;
  }

  const Description& problem_;
  Random& random_;
  const Trouble& trouble_;
  CostStyle style_;
  Draft draft_;
};

}  // namespace

Instance small_instance(Problem problem, Random& random, const Trouble& trouble) {
  // A structure is drawn to fit the assumptions, but some hold only by luck, or only when small.
  constexpr int tries_at_each_size = 20;
  for (Trouble tried = trouble;; --tried.size) {
    for (int round = 0; round < tries_at_each_size; ++round) {
      Instance instance = InstanceDrawer(problem, random, tried).draw();
      if (trouble.assume.broken_by(instance).empty()) return instance;
    }
    if (tried.size == 0)
      throw Error("no instance keeps the assumptions " + trouble.assume.to_string());
  }
}

}  // namespace coverkit
