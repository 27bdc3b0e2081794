// Every solution holds the required items and none of the forbidden ones, so what is left to decide
// is the rest. Lift adds the required items, and push drops all that the target lacks.
//
// A required set pays for itself and its cluster, and lowers the demands of its elements; those
// that are then met leave, and their weight counts as covered. In mcrp and uflp a required item is
// paid for and stays, for free: to add it to a solution never harms. A required vertex of an
// independent set or a clique takes with it all the vertices that cannot stand beside it.
#include <algorithm>

#include <coverkit/passes.hpp>

#include "lib/instances/problems/common.hpp"
#include "lib/instances/selections.hpp"
#include "reductions/framework/selections.hpp"
#include "reductions/passes/building.hpp"

namespace coverkit {
namespace {

template <class Source>
Reduced<Source> keeping(Source target, const Source& source, const Selection& kept) {
  const auto lift = [kept, required = source.choices().required](Selection selected) {
    for (Index& item : selected) item = kept[item];
    selected.insert(selected.end(), required.begin(), required.end());
    return selected;
  };
  const auto push = [places = places_among(kept, source.item_count())](Selection selected) {
    for (Index& item : selected) item = places[item];
    std::erase(selected, no_index);
    return selected;
  };
  return {std::move(target), lift, push};
}

template <class Source>
Selection undecided(const Source& source) {
  Selection decided = source.choices().required;
  decided.insert(decided.end(), source.choices().forbidden.begin(),
                 source.choices().forbidden.end());
  return all_but(normalised(std::move(decided)), source.item_count());
}

/// For the problems in which no target could say that the required items are too many.
template <class Source>
Prediction at_most_if_feasible(const Source& source) {
  if (const auto reason = source.infeasibility())
    throw Declined("the choices leave no solution: " + *reason);
  return {source.sizes(), false};
}

Costs with_free(const Costs& costs, const Selection& paid) {
  const std::vector<bool> is_paid = membership(paid, static_cast<Index>(costs.size()));
  Costs::Builder rest;
  rest.reserve(costs.size());
  for (Index item = 0; item < costs.size(); ++item) {
    rest.add_units(is_paid[item] ? 0 : costs.units(item), costs.scale());
  }
  return std::move(rest).build();
}

SetSystem system_among(const SetSystem& system, const Selection& sets, const Selection& elements) {
  const std::vector<Index> places = places_among(elements, system.element_count());
  std::vector<Index> starts{0};
  std::vector<Index> entries;
  starts.reserve(sets.size() + 1);
  entries.reserve(system.incidence().entries().size());
  for (const Index set : sets) {
    for (const Index element : system.incidence()[set]) {
      if (places[element] != no_index) entries.push_back(places[element]);
    }
    starts.push_back(static_cast<Index>(entries.size()));
  }
  return {Incidence(elements.size(), std::move(starts), std::move(entries)),
          costs_among(system.costs(), sets), names_among(system.set_names(), sets),
          names_among(system.element_names(), elements)};
}

/// What the required sets leave of a covering, and what they come to.
struct Remainder {
  Selection kept;
  SetSystem system;
  CoverDetails details;
  Evaluation taken;
};

Remainder remainder_of(const DetailedSystem& source) {
  Remainder rest{undecided(source), {}, {}, evaluate_terms(source, source.choices().required, 0)};
  rest.system = system_among(source.system(), rest.kept, rest.taken.unmet);
  rest.details.terms = source.terms().with_demands(residual_demands(source)).of(rest.taken.unmet);
  const Groups& clusters = source.clusters();
  if (clusters.count() == 0) return rest;
  std::vector<Index> cluster_of;
  for (const Index set : rest.kept) cluster_of.push_back(clusters.group_of()[set]);
  rest.details.clusters = {
      std::move(cluster_of),
      with_free(clusters.costs(), groups_touched(clusters, source.choices().required)),
      clusters.names()};
  return rest;
}

bool has_nothing_to_apply(const DetailedSystem& source) {
  return source.choices().empty() && std::ranges::count(source.terms().demands(), 0) == 0;
}

/// Keeps the undecided vertices that may stand beside the required ones.
template <class Packing, class Fits>
Reduced<Packing> packing_beside_required(const Packing& source, const Fits& fits) {
  at_most_if_feasible(source);
  const Graph& graph = source.graph();
  const Selection& required = source.choices().required;
  std::vector<Index> required_neighbours(graph.vertex_count());
  const Incidence adjacency = graph.adjacency();
  for (const Index vertex : required) {
    for (const Index neighbour : adjacency[vertex]) ++required_neighbours[neighbour];
  }
  Selection kept = undecided(source);
  std::erase_if(kept, [&](Index vertex) { return !fits(required_neighbours[vertex]); });
  const std::vector<Index> places = places_among(kept, graph.vertex_count());
  std::vector<std::pair<Index, Index>> edges;
  for (const Edge edge : graph.edges()) {
    const auto [first, second] = graph.ends(edge);
    if (std::max(places[first], places[second]) != no_index)
      edges.emplace_back(places[first], places[second]);
  }
  const Graph rest(costs_among(graph.costs(), kept), std::move(edges),
                   names_among(graph.names(), kept));
  return keeping(Packing(rest, source.evaluate(required).cost), source, kept);
}

}  // namespace

Prediction ApplyChoices::predict(const GeneralCover& source) { return {source.sizes(), false}; }
Prediction ApplyChoices::predict(const MinCoverRatio& source) { return {source.sizes(), false}; }
Prediction ApplyChoices::predict(const FacilityLocation& source) { return {source.sizes(), false}; }
Prediction ApplyChoices::predict(const BudgetedCoverage& source) {
  return at_most_if_feasible(source);
}
Prediction ApplyChoices::predict(const IndependentSet& source) {
  return at_most_if_feasible(source);
}
Prediction ApplyChoices::predict(const Clique& source) { return at_most_if_feasible(source); }

Reduced<GeneralCover> ApplyChoices::apply(const GeneralCover& source) {
  if (has_nothing_to_apply(source)) return {source};
  Remainder rest = remainder_of(source);
  rest.details.offset = source.offset() + rest.taken.cost;
  std::optional<Cost> coverage = source.coverage();
  if (coverage) coverage = std::max<Cost>(*coverage - rest.taken.covered_weight.value(), 0);
  return keeping(GeneralCover(rest.system, rest.details, coverage), source, rest.kept);
}

Reduced<BudgetedCoverage> ApplyChoices::apply(const BudgetedCoverage& source) {
  if (has_nothing_to_apply(source)) return {source};
  at_most_if_feasible(source);
  Remainder rest = remainder_of(source);
  rest.details.offset = source.offset() + rest.taken.covered_weight.value();
  return keeping(BudgetedCoverage(rest.system, source.budget() - rest.taken.cost, rest.details),
                 source, rest.kept);
}

Reduced<MinCoverRatio> ApplyChoices::apply(const MinCoverRatio& source) {
  const SetSystem& system = source.system();
  const Selection& required = source.choices().required;
  const Selection kept = all_but(source.choices().forbidden, source.item_count());
  const SetSystem rest = system_among(with_costs(system, with_free(system.costs(), required)), kept,
                                      first_indices(system.element_count()));
  const Cost paid = costs_among(system.costs(), required).total();
  return keeping(MinCoverRatio(rest, source.fixed_cost() + paid), source, kept);
}

Reduced<FacilityLocation> ApplyChoices::apply(const FacilityLocation& source) {
  const Selection& required = source.choices().required;
  const Selection kept = all_but(source.choices().forbidden, source.item_count());
  Selection services;
  for (Index customer = 0; customer < source.customer_count(); ++customer) {
    for (const Index facility : kept) services.push_back(customer * source.item_count() + facility);
  }
  const Cost paid = costs_among(source.opening_costs(), required).total();
  return keeping(
      FacilityLocation(costs_among(with_free(source.opening_costs(), required), kept),
                       source.customer_count(), costs_among(source.service_costs(), services),
                       names_among(source.item_names(), kept), source.customer_names(),
                       source.offset() + paid),
      source, kept);
}

Reduced<IndependentSet> ApplyChoices::apply(const IndependentSet& source) {
  return packing_beside_required(source, [](Index neighbours) { return neighbours == 0; });
}

Reduced<Clique> ApplyChoices::apply(const Clique& source) {
  return packing_beside_required(
      source, [&](Index neighbours) { return neighbours == source.choices().required.size(); });
}

}  // namespace coverkit
