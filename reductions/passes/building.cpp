#include "reductions/passes/building.hpp"

#include <numeric>

#include "reductions/framework/selections.hpp"

namespace coverkit {

std::vector<Index> first_indices(std::size_t count) {
  std::vector<Index> indices(count);
  std::iota(indices.begin(), indices.end(), Index{0});
  return indices;
}

Selection groups_touched(const Groups& groups, const Selection& selected) {
  Selection touched;
  touched.reserve(selected.size());
  for (const Index member : selected) {
    if (groups.group_of()[member] != no_index) touched.push_back(groups.group_of()[member]);
  }
  return normalised(std::move(touched));
}

Costs costs_among(const Costs& costs, const Selection& kept) {
  Costs::Builder chosen;
  chosen.reserve(kept.size());
  for (const Index item : kept) chosen.add_units(costs.units(item), costs.scale());
  return std::move(chosen).build();
}

Names names_among(const Names& names, const Selection& kept) {
  if (names.empty()) return {};
  Names::Builder chosen;
  for (const Index item : kept) chosen.add(names[item]);
  return std::move(chosen).build();
}

std::vector<Index> places_among(const Selection& kept, Index count) {
  std::vector<Index> places(count, no_index);
  for (Index place = 0; place < kept.size(); ++place) places[kept[place]] = place;
  return places;
}

std::vector<Index> residual_demands(const DetailedSystem& source) {
  std::vector<Index> demands(source.terms().demands().begin(), source.terms().demands().end());
  demands.resize(source.system().element_count(), 1);
  for (const Index set : source.choices().required) {
    for (const Index element : source.system().incidence()[set]) {
      if (demands[element] > 0) --demands[element];
    }
  }
  return demands;
}

}  // namespace coverkit
