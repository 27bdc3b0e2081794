#include "lib/formulation/ratio.hpp"

#include <cassert>

#include "lib/instances/units.hpp"

namespace coverkit {

std::strong_ordering operator<=>(const Rate& left, const Rate& right) {
  return compare_fractions(left.cost, static_cast<std::uint64_t>(left.elements), right.cost,
                           static_cast<std::uint64_t>(right.elements));
}

Rate rate_of(const Covering& covering, const Selection& selected) {
  const Tally tally = covering.tally(selected);
  assert(covering.allows(tally));
  return {covering.amount() + tally.cost, covering.total_weight() - tally.unmet_weight};
}

Ratio ratio_of(const Covering& covering, Rate rate) {
  return {Cost::from_units(rate.cost, covering.scale()), static_cast<std::uint64_t>(rate.elements)};
}

std::optional<Covering> covering_at_rate(const Covering& covering, Rate rate) {
  assert(covering.goal() == Goal::ratio && rate.cost >= 0 && rate.elements > 0);
  const Units room = units_limit / 4;
  if (covering.total_cost() + covering.amount() >= room / rate.elements ||
      rate.cost >= room / (covering.element_count() + 1)) {
    return std::nullopt;
  }
  std::vector<Index> starts(covering.sets().starts().begin(), covering.sets().starts().end());
  std::vector<Index> entries(covering.sets().entries().begin(), covering.sets().entries().end());
  Costs::Builder costs;
  for (Index set = 0; set < covering.set_count(); ++set) {
    costs.add_units(covering.cost(set) * rate.elements, 0);
  }
  for (Index element = 0; element < covering.element_count(); ++element) {
    entries.push_back(element);
    starts.push_back(static_cast<Index>(entries.size()));
    costs.add_units(rate.cost, 0);
  }
  return Covering(Incidence(covering.element_count(), std::move(starts), std::move(entries)),
                  std::move(costs).build(), {});
}

Units cost_to_prove(const Covering& covering, Rate rate) {
  return rate.cost * covering.element_count() - rate.elements * covering.amount();
}

}  // namespace coverkit
