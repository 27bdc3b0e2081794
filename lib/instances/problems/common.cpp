#include "lib/instances/problems/common.hpp"

#include <algorithm>

#include <fmt/core.h>
#include <coverkit/error.hpp>

#include "lib/instances/selections.hpp"
#include "lib/instances/units.hpp"

namespace coverkit {
namespace {

int unify_groups(const Costs& item_costs, const Cost& constant, Groups* groups) {
  if (groups == nullptr) return common_scale(item_costs, {}, constant);
  const auto group_of = groups->group_of();
  if (group_of.size() != item_costs.size()) {
    throw Error(fmt::format("the groups have {} members, but the instance has {} to group",
                            group_of.size(), item_costs.size()));
  }
  const int scale = common_scale(item_costs, groups->costs(), constant);
  if (scale != groups->costs().scale())
    *groups = with_costs(*groups, groups->costs().rescaled(scale));
  return scale;
}

}  // namespace

int common_scale(const Costs& first, const Costs& second, const Cost& constant) {
  const int scale = std::max({first.scale(), second.scale(), constant.scale()});
  const Units fixed = constant.units_at(scale);
  in_range(first.total().units_at(scale) + second.total().units_at(scale) +
           std::max(fixed, -fixed));
  return scale;
}

void unify_costs(SetSystem& system, const Cost& constant, Groups* groups) {
  const int scale = unify_groups(system.costs(), constant, groups);
  if (scale == system.costs().scale()) return;
  system = with_costs(system, system.costs().rescaled(scale));
}

void unify_costs(Graph& graph, const Cost& constant, Groups* groups) {
  const int scale = unify_groups(graph.costs(), constant, groups);
  if (scale == graph.costs().scale()) return;
  graph = with_costs(graph, graph.costs().rescaled(scale));
}

SetSystem with_costs(const SetSystem& system, Costs costs) {
  return {system.incidence(), std::move(costs), system.set_names(), system.element_names()};
}

Graph with_costs(const Graph& graph, Costs costs) {
  std::vector<std::pair<Index, Index>> edges;
  edges.reserve(graph.edge_count());
  for (const Edge edge : graph.edges()) edges.emplace_back(graph.ends(edge));
  return {std::move(costs), std::move(edges), graph.names()};
}

Groups with_costs(const Groups& groups, Costs costs) {
  return {{groups.group_of().begin(), groups.group_of().end()}, std::move(costs), groups.names()};
}

void require_not_negative(const Cost& amount, const std::string& name) {
  if (amount < 0) {
    throw Error("the " + name + " is " + amount.to_string() + "; it must be 0 or more");
  }
}

Cost total_weight(const ElementTerms& terms, Index element_count) {
  return terms.has_weights() ? terms.weights().total() : Cost(element_count);
}

void settle_choices(Choices& choices, Index count, const Names& names, std::string_view item) {
  for (Selection* list : {&choices.required, &choices.forbidden}) {
    *list = normalised(std::move(*list));
    if (list->empty() || list->back() < count) continue;
    throw Error(fmt::format("{} {} is {}, but there are only {}", item,
                            std::size_t{list->back()} + 1,
                            list == &choices.required ? "required" : "forbidden", count));
  }
  for (const Index wanted : choices.required) {
    if (!std::ranges::binary_search(choices.forbidden, wanted)) continue;
    throw Error(fmt::format("{} {} is both required and forbidden", item, names.describe(wanted)));
  }
}

Sizes sizes_of(const SetSystem& system, const Groups* clusters) {
  Sizes sizes{.elements = system.element_count(),
              .sets = system.set_count(),
              .nonzeros = system.incidence().entries().size()};
  if (clusters != nullptr) sizes.clusters = clusters->count();
  return sizes;
}

Sizes sizes_of(const Graph& graph, const Groups* labels) {
  Sizes sizes{.vertices = graph.vertex_count(), .edges = graph.edge_count()};
  if (labels != nullptr) sizes.labels = labels->count();
  return sizes;
}

Purchase purchase(const Selection& selected, const Costs& costs, const Groups* groups,
                  const Cost& constant) {
  Purchase result{std::vector<std::uint8_t>(costs.size()), {}};
  std::vector<std::uint8_t> used(groups != nullptr ? groups->count() : 0);
  Units total = constant.units_at(costs.scale());
  for (const Index item : selected) {
    if (item >= costs.size()) {
      result.evaluation.violation = fmt::format("number {} is selected, but there are only {}",
                                                std::size_t{item} + 1, costs.size());
      return result;
    }
    if (std::exchange(result.chosen[item], 1) != 0) continue;
    total += costs.units(item);
    const Index group = groups != nullptr ? groups->group_of()[item] : no_index;
    if (group != no_index && std::exchange(used[group], 1) == 0) {
      total += groups->costs().units(group);
    }
  }
  result.evaluation.cost = Cost::from_units(total, costs.scale());
  result.evaluation.value = {result.evaluation.cost};
  return result;
}

void hold_to(const Choices& choices, Purchase& bought, const Names& names, std::string_view item) {
  const auto hold = [&](const Selection& items, std::uint8_t wanted, std::string_view fault) {
    for (const Index one : items) {
      if (bought.chosen[one] == wanted || !bought.evaluation.feasible()) continue;
      bought.evaluation.violation = fmt::format("{} {} is {}", item, names.describe(one), fault);
    }
  };
  hold(choices.required, 1, "required, but not selected");
  hold(choices.forbidden, 0, "forbidden, but selected");
}

Evaluation evaluate_terms(const DetailedSystem& instance, const Selection& selected,
                          const Cost& constant) {
  const SetSystem& system = instance.system();
  const ElementTerms& terms = instance.terms();
  const Groups* clusters = instance.clusters().count() > 0 ? &instance.clusters() : nullptr;
  Purchase bought = purchase(selected, system.costs(), clusters, constant);
  hold_to(instance.choices(), bought, system.set_names(),
          wording_of(instance.details().element_kind).item);
  std::vector<Index> holders(system.element_count());
  for (const Set set : system.sets()) {
    if (bought.chosen[set] == 0) continue;
    for (const Index element : system.incidence()[set]) ++holders[element];
  }
  Evaluation& evaluation = bought.evaluation;
  Units unmet_weight = 0;
  for (const Element element : system.elements()) {
    if (holders[element] >= terms.demand(element)) continue;
    evaluation.unmet.push_back(element);
    unmet_weight += terms.has_weights() ? terms.weights().units(element) : 1;
  }
  evaluation.covered = system.element_count() - static_cast<Index>(evaluation.unmet.size());
  evaluation.covered_weight = total_weight(terms, system.element_count()) -
                              Cost::from_units(unmet_weight, terms.weights().scale());
  return std::move(evaluation);
}

std::vector<std::uint8_t> covered_elements(const SetSystem& system,
                                           const std::vector<std::uint8_t>& chosen) {
  std::vector<std::uint8_t> covered(system.element_count());
  for (const Set set : system.sets()) {
    if (chosen[set] == 0) continue;
    for (const Element element : system.elements_of(set)) covered[element] = 1;
  }
  return covered;
}

}  // namespace coverkit
