#include "lib/formulation/covering.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include <coverkit/error.hpp>

#include "lib/instances/description.hpp"
#include "lib/instances/units.hpp"

namespace coverkit {
namespace {

Units rounded_up(const Cost& amount, int scale) {
  if (amount.scale() <= scale) return amount.units_at(scale);
  const Units step = powers_of_ten[amount.scale() - scale];
  return (amount.units() + step - 1) / step;
}

}  // namespace

Covering::Covering(Incidence sets, Costs costs, Groups clusters, Conditions conditions)
    : sets_(std::move(sets)),
      costs_(std::move(costs)),
      clusters_(std::move(clusters)),
      conditions_(std::move(conditions)) {
  assert(costs_.size() == set_count() && terms().fits(element_count()));
  assert(cluster_count() == 0 || clusters_.group_of().size() == set_count());
  assert(conditions_.amount >= 0 && (goal() != Goal::cover || conditions_.amount == 0));
  assert(goal() != Goal::budget || !terms().has_penalties());
  assert(goal() != Goal::ratio || (cluster_count() == 0 && terms() == ElementTerms()));
  const int scale =
      std::max({costs_.scale(), clusters_.costs().scale(), terms().penalties().scale(),
                goal() == Goal::share ? 0 : conditions_.amount.scale()});
  costs_ = costs_.rescaled(scale);
  if (cluster_count() > 0 && clusters_.costs().scale() != scale) {
    const auto group_of = clusters_.group_of();
    clusters_ = Groups({group_of.begin(), group_of.end()}, clusters_.costs().rescaled(scale));
  }
  conditions_.terms = terms().with_penalty_scale(scale);
  total_weight_ =
      terms().has_weights() ? terms().weights().total().units_at(weight_scale()) : element_count();
  amount_ = rounded_up(conditions_.amount, goal() == Goal::share ? weight_scale() : scale);
}

Covering::Covering(const SetCover& instance)
    : Covering(instance.system().incidence(), instance.system().costs(), {},
               {.offset = instance.offset()}) {}

Covering::Covering(const ClusteredSetCover& instance)
    : Covering(instance.system().incidence(), instance.system().costs(), instance.clusters(),
               {.offset = instance.offset()}) {}

Units Covering::total_cost() const {
  return costs_.total().units_at(cost_scale()) + clusters_.costs().total().units_at(cost_scale());
}

bool Covering::demands_several() const {
  return std::ranges::any_of(terms().demands(), [](Index demand) { return demand > 1; });
}

/// The cost of a set or a cluster, or the penalty of a waiver.
Units Covering::price_of(Index variable) const {
  assert(variable < variable_count());
  if (variable < set_count()) return cost(variable);
  if (variable < waiver_variable(0)) return fixed_cost(variable - set_count());
  return penalty(variable - waiver_variable(0));
}

Units Covering::waived_weight(Index variable) const {
  assert(variable < variable_count());
  return variable < waiver_variable(0) ? 0 : weight(variable - waiver_variable(0));
}

Units Covering::objective(Index variable) const {
  return goal() == Goal::budget ? waived_weight(variable) : price_of(variable);
}

Units Covering::load(Index variable) const {
  if (!has_row()) return 0;
  return goal() == Goal::budget ? price_of(variable) : waived_weight(variable);
}

Units Covering::total_objective() const {
  if (goal() == Goal::budget) return total_weight_;
  return total_cost() + terms().penalties().total().units_at(cost_scale());
}

Units Covering::total_load() const {
  if (!has_row()) return 0;
  return goal() == Goal::budget ? total_cost() : total_weight_;
}

Units Covering::common_unit() const {
  const Index end =
      goal() == Goal::budget || terms().has_penalties() ? variable_count() : waiver_variable(0);
  Units unit = 0;
  for (Index variable = 0; variable < end && unit != 1; ++variable) {
    for (Units rest = objective(variable); rest != 0;) rest = std::exchange(unit, rest) % rest;
  }
  return unit == 0 ? 1 : unit;
}

Units Covering::cost_of(const Selection& selected) const {
  Flags open(cluster_count());
  Units total = 0;
  for (const Index set : selected) {
    total += cost(set);
    const Index cluster = paid_cluster(set);
    if (cluster != no_index && std::exchange(open[cluster], 1) == 0) total += fixed_cost(cluster);
  }
  return total;
}

Tally Covering::tally(const Selection& selected) const {
  std::vector<Index> counts(element_count());
  for (const Index set : selected) {
    for (const Index element : sets_[set]) ++counts[element];
  }
  Tally tally{.cost = cost_of(selected)};
  for (Index element = 0; element < element_count(); ++element) {
    if (counts[element] >= demand(element)) continue;
    tally.penalties += penalty(element);
    tally.unmet_weight += weight(element);
    tally.violations += is_waivable(element) ? 0 : 1;
  }
  return tally;
}

Units Covering::value(const Selection& selected) const {
  assert(goal() != Goal::ratio);
  const bool is_cost_alone = goal() != Goal::budget && !terms().has_penalties();
  return is_cost_alone ? cost_of(selected) : value(tally(selected));
}

bool Covering::allows(const Tally& tally) const {
  switch (goal()) {
    case Goal::cover:
      return tally.violations == 0;
    case Goal::share:
      return tally.unmet_weight <= capacity();
    case Goal::budget:
      return tally.cost <= capacity();
    case Goal::ratio:
      break;
  }
  return tally.unmet_weight < total_weight_;
}

Cost Covering::worth(Units objective) const {
  return Cost::from_units(goal() == Goal::budget ? total_weight_ - objective : objective, scale()) +
         conditions_.offset;
}

Covering formulation_of(const Instance& instance) {
  const InstanceParts parts = parts_of(instance);
  if (!description_of(instance).next_pass.empty() || !parts.choices.empty()) {
    throw Error("this instance of " + std::string(problem_info(instance.problem()).name) +
                " has to pass through a reduction before it has a formulation");
  }
  Conditions conditions{.terms = parts.terms, .offset = parts.offset};
  for (const auto& [goal, amount] :
       {std::pair(Goal::share, parts.coverage), std::pair(Goal::budget, parts.budget),
        std::pair(Goal::ratio, parts.fixed_cost)}) {
    if (!amount) continue;
    conditions.goal = goal;
    conditions.amount = *amount;
  }
  return {parts.system->incidence(), parts.system->costs(), parts.groups_or_none(),
          std::move(conditions)};
}

Incidence rows_of(const Incidence& incidence, const Selection& rows) {
  std::vector<Index> starts{0};
  std::vector<Index> entries;
  for (const Index row : rows) {
    entries.insert(entries.end(), incidence[row].begin(), incidence[row].end());
    starts.push_back(static_cast<Index>(entries.size()));
  }
  return {incidence.column_count(), std::move(starts), std::move(entries)};
}

Selection flagged(const Flags& flags) {
  Selection positions;
  for (Index position = 0; position < flags.size(); ++position) {
    if (flags[position] != 0) positions.push_back(position);
  }
  return positions;
}

Flags flags_of(const Selection& selected, std::size_t count) {
  Flags flags(count);
  for (const Index position : selected) flags[position] = 1;
  return flags;
}

}  // namespace coverkit
