// A facility is a cluster at its opening cost, with a one-element set for each customer at the cost
// of serving it there. Push serves each customer at its cheapest open facility and pays for no idle
// one. Lift opens the clusters used, where each customer is served at least as cheaply as before.
#include <coverkit/passes.hpp>

#include "reductions/framework/size_limit.hpp"
#include "reductions/passes/building.hpp"

namespace coverkit {
namespace {

Selection cheapest_services(const FacilityLocation& source, const Selection& open) {
  Selection services;
  if (open.empty()) return services;
  for (Index customer = 0; customer < source.customer_count(); ++customer) {
    const std::size_t row = std::size_t{customer} * source.facility_count();
    const Index nearest = std::ranges::min(
        open, {}, [&](Index facility) { return source.service_costs().units(row + facility); });
    services.push_back(nearest * source.customer_count() + customer);
  }
  return services;
}

}  // namespace

Prediction FacilitiesToClusters::predict(const FacilityLocation& source) {
  const std::uint64_t pairs = source.service_costs().size();
  return {{.elements = source.customer_count(),
           .sets = pairs,
           .clusters = source.facility_count(),
           .nonzeros = pairs},
          source.choices().empty()};
}

Reduced<ClusteredSetCover> FacilitiesToClusters::apply(const FacilityLocation& source) {
  if (!source.choices().empty()) return after_choices<FacilitiesToClusters>(source);
  require_indexable(name, predict(source));
  const Costs& service = source.service_costs();
  const Index customers = source.customer_count();
  std::vector<Index> served;
  std::vector<Index> cluster_of;
  Costs::Builder costs;
  served.reserve(service.size());
  cluster_of.reserve(service.size());
  costs.reserve(service.size());
  for (Index facility = 0; facility < source.facility_count(); ++facility) {
    for (Index customer = 0; customer < customers; ++customer) {
      served.push_back(customer);
      cluster_of.push_back(facility);
      costs.add_units(service.units(std::size_t{customer} * source.facility_count() + facility),
                      service.scale());
    }
  }
  const SetSystem services(
      Incidence(customers, first_indices(service.size() + 1), std::move(served)),
      std::move(costs).build(), {}, source.customer_names());
  const Groups clusters(std::move(cluster_of), source.opening_costs(), source.item_names());
  return {ClusteredSetCover(services, clusters, source.offset()),
          [clusters](const Selection& selected) { return groups_touched(clusters, selected); },
          [source](const Selection& open) { return cheapest_services(source, open); }};
}

}  // namespace coverkit
