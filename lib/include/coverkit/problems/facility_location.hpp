// Uncapacitated facility location. An offset is a constant, of either sign, in every value.
#pragma once

#include <optional>
#include <string>

#include <coverkit/instance.hpp>
#include <coverkit/structures.hpp>

namespace coverkit {

/// Open facilities; pay for them, and for each customer at the cheapest one that is open.
class FacilityLocation {
 public:
  static constexpr Problem problem = Problem::uflp;
  static detail::Description describe();

  /// The service costs come customer by customer, each with one cost for each facility.
  FacilityLocation(Costs opening_costs, std::size_t customer_count, Costs service_costs,
                   Names facility_names = {}, Names customer_names = {}, Cost offset = {},
                   Choices choices = {});

  Index facility_count() const { return static_cast<Index>(opening_costs_.size()); }
  Index customer_count() const { return customer_count_; }
  Cost service_cost(Facility facility, Customer customer) const {
    return service_costs_[std::size_t{customer} * facility_count() + facility];
  }
  const Costs& opening_costs() const { return opening_costs_; }
  const Costs& service_costs() const { return service_costs_; }
  const Names& customer_names() const { return customer_names_; }
  Cost offset() const { return offset_; }
  const Choices& choices() const { return choices_; }

  Index item_count() const { return facility_count(); }
  const Names& item_names() const { return facility_names_; }
  Sizes sizes() const;
  Evaluation evaluate(const Selection& selected) const;
  std::optional<std::string> infeasibility() const;

  friend bool operator==(const FacilityLocation&, const FacilityLocation&) = default;

 private:
  Costs opening_costs_;
  Index customer_count_;
  Costs service_costs_;
  Names facility_names_;
  Names customer_names_;
  Cost offset_;
  Choices choices_;
};

}  // namespace coverkit
