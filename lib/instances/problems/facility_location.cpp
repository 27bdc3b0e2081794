#include <coverkit/problems/facility_location.hpp>

#include <algorithm>

#include <fmt/core.h>

#include "lib/instances/index_limit.hpp"
#include "lib/instances/problems/common.hpp"
#include "lib/instances/units.hpp"

namespace coverkit {

Description FacilityLocation::describe() {
  return {.info = {problem, "uflp", "facility", "facilities",
                   "open facilities and serve every customer at the least cost"},
          .structure = Structure::facilities,
          .optional = {Part::offset, Part::choices},
          .next_pass = "facilities-to-clusters",
          .assemble = [](const InstanceParts& parts) -> Instance {
            const FacilityLocation& own = *parts.location;
            return FacilityLocation(own.opening_costs(), own.customer_count(), own.service_costs(),
                                    own.item_names(), own.customer_names(), parts.offset,
                                    parts.choices);
          }};
}

FacilityLocation::FacilityLocation(Costs opening_costs, std::size_t customer_count,
                                   Costs service_costs, Names facility_names, Names customer_names,
                                   Cost offset, Choices choices)
    : opening_costs_(std::move(opening_costs)),
      customer_count_(checked_count(customer_count, "customers")),
      service_costs_(std::move(service_costs)),
      facility_names_(std::move(facility_names)),
      customer_names_(std::move(customer_names)),
      offset_(offset),
      choices_(std::move(choices)) {
  const std::size_t pairs = customer_count * checked_count(opening_costs_.size(), "facilities");
  if (checked_count(service_costs_.size(), "service costs") != pairs) {
    throw Error(fmt::format("{} customers and {} facilities need {} service costs, not {}",
                            customer_count, facility_count(), pairs, service_costs_.size()));
  }
  if (facility_names_.size() > facility_count() || customer_names_.size() > customer_count) {
    throw Error("there are more names than facilities or customers");
  }
  settle_choices(choices_, facility_count(), facility_names_, "facility");
  const int scale = common_scale(opening_costs_, service_costs_, offset_);
  opening_costs_ = opening_costs_.rescaled(scale);
  service_costs_ = service_costs_.rescaled(scale);
}

Sizes FacilityLocation::sizes() const {
  return {.facilities = facility_count(), .customers = customer_count_};
}

Evaluation FacilityLocation::evaluate(const Selection& selected) const {
  Purchase bought = purchase(selected, opening_costs_, nullptr, offset_);
  hold_to(choices_, bought, facility_names_, "facility");
  Evaluation evaluation = std::move(bought.evaluation);
  if (!evaluation.feasible()) return evaluation;
  if (selected.empty() && customer_count_ > 0) {
    evaluation.violation = "no facility is open to serve customer " + customer_names_.describe(0);
    return evaluation;
  }
  Units service = 0;
  for (std::size_t customer = 0; customer < customer_count_; ++customer) {
    Units cheapest = units_limit;
    for (const Index facility : selected) {
      cheapest = std::min(cheapest, service_costs_.units(customer * facility_count() + facility));
    }
    service += cheapest;
  }
  evaluation.cost += Cost::from_units(service, service_costs_.scale());
  evaluation.value = {evaluation.cost};
  return evaluation;
}

std::optional<std::string> FacilityLocation::infeasibility() const {
  if (facility_count() > choices_.forbidden.size() || customer_count_ == 0) return std::nullopt;
  return fmt::format("there is no facility to serve customer {}{}", customer_names_.describe(0),
                     choices_.empty() ? "" : ": all are forbidden");
}

}  // namespace coverkit
