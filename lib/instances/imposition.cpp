#include <fmt/core.h>

#include <algorithm>

#include <coverkit/error.hpp>

#include "lib/instances/description.hpp"
#include "lib/instances/problems/common.hpp"
#include "lib/instances/selections.hpp"

namespace coverkit {
namespace {

bool sets_a_goal(const Imposition& conditions) {
  return conditions.coverage || conditions.coverage_share || conditions.budget;
}

bool concerns_elements(const Imposition& conditions) {
  return sets_a_goal(conditions) || conditions.terms || conditions.demand || conditions.penalty;
}

void require_consistent(const Imposition& conditions) {
  if (conditions.coverage && conditions.coverage_share) {
    throw Error("the coverage is given twice: as an amount and as a share");
  }
  if (conditions.budget && (conditions.coverage || conditions.coverage_share)) {
    throw Error(
        "--cover asks for the least cost of a coverage, and --budget for the most coverage at a "
        "cost; give one of them");
  }
  if (const auto& share = conditions.coverage_share; share && (*share < 0 || *share > 1)) {
    throw Error("the share to cover is " + (*share * 100).to_string() +
                "%; it must be from 0% to 100%");
  }
  if (conditions.penalty) require_not_negative(*conditions.penalty, "penalty");
  if (conditions.demand == no_index) throw LimitError("the demand is too large");
}

/// A list that is given replaces the instance's own, and takes its items out of the other.
Choices imposed_choices(Choices own, const Imposition& conditions) {
  const auto drop = [](Selection& from, const std::optional<Selection>& given) {
    const Selection named = normalised(given.value_or(Selection()));
    std::erase_if(from, [&](Index item) { return std::ranges::binary_search(named, item); });
  };
  drop(own.forbidden, conditions.required);
  drop(own.required, conditions.forbidden);
  return {conditions.required.value_or(own.required), conditions.forbidden.value_or(own.forbidden)};
}

ElementTerms imposed_terms(const ElementTerms& own, Index count, const Imposition& conditions) {
  ElementTerms terms = conditions.terms.value_or(own);
  if (!terms.fits(count)) throw Error(fmt::format("the terms are not those of {} elements", count));
  if (conditions.demand) terms = terms.with_demands(std::vector(count, *conditions.demand));
  if (conditions.penalty) terms = terms.with_penalties(Costs::uniform(count, *conditions.penalty));
  return terms;
}

void impose_goal(InstanceParts& parts, const Imposition& conditions) {
  if (parts.offset != 0 && parts.budget.has_value() != conditions.budget.has_value()) {
    throw Error(
        fmt::format("the instance has the offset {}, which is a {}, and --{} makes the value a {}",
                    parts.offset.to_string(), parts.budget ? "weight" : "cost",
                    parts.budget ? "cover" : "budget", parts.budget ? "cost" : "weight"));
  }
  parts.fixed_cost.reset();
  parts.budget = conditions.budget;
  parts.coverage = conditions.coverage;
  if (conditions.coverage_share) {
    parts.coverage =
        *conditions.coverage_share * total_weight(parts.terms, parts.system->element_count());
  }
}

Instance with_unit_costs(const Instance& instance) {
  InstanceParts parts = parts_of(instance);
  const Costs ones = Costs::uniform(instance.item_count(), 1);
  if (parts.system != nullptr) {
    const SetSystem system = with_costs(*parts.system, ones);
    parts.system = &system;
    return assemble(instance.problem(), parts);
  }
  if (parts.graph != nullptr) {
    const Graph graph = with_costs(*parts.graph, ones);
    parts.graph = &graph;
    return assemble(instance.problem(), parts);
  }
  if (parts.location == nullptr) return instance;
  const FacilityLocation& old = *parts.location;
  const FacilityLocation location(ones, old.customer_count(), old.service_costs(), old.item_names(),
                                  old.customer_names());
  parts.location = &location;
  return assemble(instance.problem(), parts);
}

Instance impose_on_elements(const Instance& instance, InstanceParts parts,
                            const Imposition& conditions) {
  const Description& own = description_of(instance);
  if (!own.elements) {
    throw Error(fmt::format(
        "an instance of {} has no elements, so it takes no demand, weight, penalty, coverage or "
        "budget",
        own.info.name));
  }
  const SetSystem system = set_system_of(instance);
  parts.system = &system;
  parts.terms = imposed_terms(parts.terms, system.element_count(), conditions);
  const bool has_terms = parts.terms != ElementTerms();
  if (sets_a_goal(conditions)) impose_goal(parts, conditions);
  if (parts.budget) return assemble(Problem::bmcp, parts);
  if (parts.fixed_cost && has_terms) {
    throw Error(fmt::format("{} counts each element once, so it takes no demand, weight or penalty",
                            own.info.name));
  }
  // Even a demand of 1 makes it general, so that the answers of a sweep all have the same keys.
  const bool stays = parts.fixed_cost || !concerns_elements(conditions);
  return assemble(stays && (parts.choices.empty() || own.allows(Part::choices))
                      ? instance.problem()
                      : Problem::general_cover,
                  parts);
}

}  // namespace

Instance impose(const Instance& instance, const Imposition& conditions) {
  require_consistent(conditions);
  Instance priced = conditions.unit_costs ? with_unit_costs(instance) : instance;
  if (!concerns_elements(conditions) && !conditions.required && !conditions.forbidden)
    return priced;
  const Description& own = description_of(priced);
  InstanceParts parts = parts_of(priced);
  parts.choices = imposed_choices(std::move(parts.choices), conditions);
  if (own.elements || concerns_elements(conditions)) {
    return impose_on_elements(priced, std::move(parts), conditions);
  }
  if (own.structure == Structure::own) return own.own.with_choices(priced, parts.choices);
  return assemble(priced.problem(), parts);
}

}  // namespace coverkit
