#include "lib/algorithms/search/excerpt.hpp"

#include <map>
#include <tuple>

namespace coverkit {
namespace {

Groups clusters_among(const Covering& covering, const Selection& sets) {
  std::map<Index, Index> places;
  std::vector<Index> cluster_of;
  Costs::Builder fixed_costs;
  for (const Index set : sets) {
    const Index cluster = covering.paid_cluster(set);
    if (cluster != no_index && places.emplace(cluster, places.size()).second)
      fixed_costs.add_units(covering.fixed_cost(cluster), covering.cost_scale());
    cluster_of.push_back(cluster == no_index ? no_index : places[cluster]);
  }
  return {std::move(cluster_of), std::move(fixed_costs).build()};
}

}  // namespace

Covering excerpt_of(const Covering& covering, const Selection& sets) {
  struct Sums {
    Units weight = 0;
    Units penalty = 0;
  };
  const ElementTerms& terms = covering.terms();
  const Incidence holders = rows_of(covering.sets(), sets).transposed();
  std::map<std::tuple<Selection, Index, bool>, Sums> kinds;
  for (Index element = 0; element < covering.element_count(); ++element) {
    Sums& sums = kinds[{{holders[element].begin(), holders[element].end()},
                        covering.demand(element),
                        terms.has_penalty(element)}];
    sums.weight += covering.weight(element);
    sums.penalty += covering.penalty(element);
  }

  std::vector<Selection> rows;
  std::vector<Index> demands;
  std::vector<bool> penalised;
  Costs::Builder weights;
  Costs::Builder penalties;
  for (const auto& [kind, sums] : kinds) {
    std::tie(rows.emplace_back(), demands.emplace_back(), std::ignore) = kind;
    penalised.push_back(std::get<bool>(kind));
    weights.add_units(sums.weight, covering.weight_scale());
    penalties.add_units(sums.penalty, covering.cost_scale());
  }
  Conditions conditions = covering.conditions();
  conditions.terms = ElementTerms(std::move(demands), std::move(weights).build(),
                                  std::move(penalties).build(), std::move(penalised));
  Costs::Builder costs;
  for (const Index set : sets) costs.add_units(covering.cost(set), covering.cost_scale());
  return {Incidence::from_rows(static_cast<Index>(sets.size()), rows).transposed(),
          std::move(costs).build(), clusters_among(covering, sets), std::move(conditions)};
}

}  // namespace coverkit
