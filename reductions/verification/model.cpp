#include "reductions/verification/model.hpp"

#include <algorithm>
#include <bit>
#include <cstdlib>

#include "lib/instances/description.hpp"

namespace coverkit {
namespace {

using Value = std::optional<Ratio>;

Reach bit(Index position) { return Reach{1} << position; }

Model priced_model(const Costs& costs, const InstanceParts& parts) {
  const Groups groups = parts.groups_or_none();
  Model model;
  for (std::size_t item = 0; item < costs.size(); ++item) {
    model.items.push_back(
        {0, costs.units(item), groups.group_of().empty() ? no_index : groups.group_of()[item]});
  }
  for (Index group = 0; group < groups.count(); ++group)
    model.group_costs.push_back(groups.costs().units(group));
  for (const Index item : parts.choices.required) model.items[item].is_required = true;
  for (const Index item : parts.choices.forbidden) model.items[item].is_forbidden = true;
  return model;
}

/// Each item reaches only itself, so what is reached tells which are selected.
Model selection_model(const Costs& costs, const InstanceParts& parts) {
  Model model = priced_model(costs, parts);
  for (Index item = 0; item < model.items.size(); ++item) model.items[item].reach = bit(item);
  return model;
}

/// The items that cover each element. The passes' own code for graphs is under test, and not used.
std::vector<std::vector<Index>> holders_by_element(const InstanceParts& parts) {
  std::vector<std::vector<Index>> holders;
  if (parts.system != nullptr) {
    holders.resize(parts.system->element_count());
    for (const Set set : parts.system->sets()) {
      for (const Element element : parts.system->elements_of(set)) holders[element].push_back(set);
    }
    return holders;
  }
  if (parts.element_kind == ElementKind::vertices) {
    for (const Index vertex : parts.graph->vertices()) holders.push_back({vertex});
  }
  for (const Edge edge : parts.graph->edges()) {
    const auto [first, second] = parts.graph->ends(edge);
    if (parts.element_kind == ElementKind::edges) {
      holders.push_back({first, second});
    } else {
      holders[first].push_back(second);
      holders[second].push_back(first);
    }
  }
  return holders;
}

/// The value of a covering, from the bits that must be reached to meet each element.
struct CoverValue {
  InstanceParts parts;
  int scale;
  std::vector<Reach> needed{};
  Reach all = 0;

  Value operator()(Reach reached, Units paid_units) const {
    const bool is_plain =
        !parts.coverage && !parts.budget && !parts.fixed_cost && !parts.terms.has_penalties();
    if (is_plain && reached != all) return std::nullopt;
    const Cost paid = Cost::from_units(paid_units, scale);
    if (is_plain) return Ratio{paid + parts.offset};
    if (parts.budget && paid > *parts.budget) return std::nullopt;
    Cost weight;
    Cost penalties;
    bool owes = false;
    for (Index element = 0; element < needed.size(); ++element) {
      if ((needed[element] & ~reached) == 0) {
        weight += parts.terms.weight(element);
      } else {
        penalties += parts.terms.penalty(element).value_or(0);
        owes = owes || !parts.terms.has_penalty(element);
      }
    }
    if (parts.budget) return Ratio{weight + parts.offset};
    if (parts.fixed_cost) {
      if (reached == 0) return std::nullopt;
      return Ratio{*parts.fixed_cost + paid, static_cast<std::uint64_t>(std::popcount(reached))};
    }
    if (parts.coverage ? weight < *parts.coverage : owes) return std::nullopt;
    return Ratio{paid + penalties + parts.offset};
  }
};

std::optional<Model> cover_model(const Instance& instance, const InstanceParts& parts) {
  const Sizes sizes = instance.sizes();
  const bool covers_edges = parts.element_kind == ElementKind::edges;
  if (sizes.elements > Model::most_bits ||
      (covers_edges ? sizes.edges : sizes.vertices) > Model::most_bits) {
    return std::nullopt;
  }
  const Costs& costs = parts.system != nullptr ? parts.system->costs() : parts.graph->costs();
  Model model = priced_model(costs, parts);
  CoverValue value{parts, costs.scale()};
  for (const std::vector<Index>& holders : holders_by_element(parts)) {
    const auto element = static_cast<Index>(value.needed.size());
    Reach& own = value.needed.emplace_back();
    // One bit more than it has sets keeps an element unmet, as any higher demand does.
    for (auto left = std::min<std::size_t>(parts.terms.demand(element), holders.size() + 1);
         left > 0; --left) {
      if (value.all == ~Reach{0}) return std::nullopt;
      const Reach next = value.all + 1;
      if (own != 0) model.upper_bits |= next;
      own |= next;
      value.all |= next;
    }
    for (const Index item : holders) model.items[item].reach |= own;
  }
  model.value = std::move(value);
  return model;
}

Model location_model(const FacilityLocation& uflp, const InstanceParts& parts) {
  Model model = selection_model(uflp.opening_costs(), parts);
  model.value = [uflp](Reach open, Units paid) -> Value {
    if (open == 0 && uflp.customer_count() > 0) return std::nullopt;
    const Costs& service = uflp.service_costs();
    for (std::size_t row = 0; row < service.size(); row += uflp.facility_count()) {
      Units cheapest = service.units(row + std::countr_zero(open));
      for (Reach left = open; left != 0; left &= left - 1) {
        cheapest = std::min(cheapest, service.units(row + std::countr_zero(left)));
      }
      paid += cheapest;
    }
    return Ratio{Cost::from_units(paid, service.scale()) + uflp.offset()};
  };
  return model;
}

Model packing_model(const InstanceParts& parts, bool is_clique) {
  const Graph& graph = *parts.graph;
  Model model = selection_model(graph.costs(), parts);
  for (const Edge edge : graph.edges()) {
    const auto [first, second] = graph.ends(edge);
    model.items[first].barred_by |= bit(second);
    model.items[second].barred_by |= bit(first);
    if (first == second && !is_clique) model.items[first].is_forbidden = true;
  }
  for (Model::Item& item : model.items)
    item.barred_by = is_clique ? ~item.barred_by : item.barred_by;
  model.is_monotone = false;
  model.value = [scale = graph.costs().scale(), offset = parts.offset](Reach, Units paid) -> Value {
    return Ratio{Cost::from_units(paid, scale) + offset};
  };
  return model;
}

Model formula_model(const Satisfiability& formula) {
  Model model = selection_model(Costs::uniform(formula.item_count(), 0), {});
  std::vector<std::pair<Reach, Reach>> clauses;
  for (const Satisfiability::Clause& clause : formula.clauses()) {
    auto& [plain, negated] = clauses.emplace_back();
    for (const auto literal : clause) (literal > 0 ? plain : negated) |= bit(std::abs(literal) - 1);
  }
  model.is_monotone = false;
  model.value = [clauses](Reach truths, Units) -> Value {
    const auto holds = [&](const auto& one) {
      return ((one.first & truths) | (one.second & ~truths)) != 0;
    };
    return std::ranges::all_of(clauses, holds) ? Value(Ratio()) : std::nullopt;
  };
  return model;
}

}  // namespace

std::optional<Ratio> Model::value_of(const Selection& selected) const {
  // Verification lives in this loop, so the first groups are flagged without an allocation.
  std::uint64_t first_used = 0;
  std::vector<bool> further_used(group_costs.size() > 64 ? group_costs.size() : 0);
  auto missing = std::ranges::count(items, true, &Item::is_required);
  Reach reached = 0;
  Units paid = 0;
  for (const Index index : selected) {
    const Item& item = items[index];
    if (item.is_forbidden || (reached & item.barred_by) != 0) return std::nullopt;
    missing -= item.is_required ? 1 : 0;
    reached = after(reached, item);
    paid += item.cost;
    if (item.group == no_index) continue;
    if (item.group < 64) {
      if ((first_used >> item.group & 1) != 0) continue;
      first_used |= std::uint64_t{1} << item.group;
    } else {
      if (further_used[item.group]) continue;
      further_used[item.group] = true;
    }
    paid += group_costs[item.group];
  }
  return missing > 0 ? std::nullopt : value(reached, paid);
}

std::optional<Model> model_of(const Instance& instance) {
  const InstanceParts parts = parts_of(instance);
  if (description_of(instance).elements) return cover_model(instance, parts);
  if (instance.item_count() > Model::most_bits) return std::nullopt;
  if (parts.location != nullptr) return location_model(*parts.location, parts);
  if (instance.problem() == Problem::independent_set) return packing_model(parts, false);
  if (instance.problem() == Problem::clique) return packing_model(parts, true);
  if (const auto* formula = instance.get_if<Satisfiability>()) return formula_model(*formula);
  return std::nullopt;
}

}  // namespace coverkit
