// A problem has a part if it has the member function of that name.
#include "lib/instances/parts.hpp"

#include <fmt/core.h>

#include <cassert>

#include <coverkit/error.hpp>

#include "lib/instances/description.hpp"
#include "lib/instances/graph_systems.hpp"
#include "lib/instances/visit.hpp"

namespace coverkit {

InstanceParts parts_of(const Instance& instance) {
  const Description& description = description_of(instance);
  InstanceParts parts{
      .element_kind = description.elements.value_or(
          description.structure == Structure::graph ? ElementKind::edges : ElementKind::listed)};
  visit_instance(instance, [&](const auto& typed) {
    if constexpr (requires { typed.system(); }) parts.system = &typed.system();
    if constexpr (requires { typed.graph(); }) parts.graph = &typed.graph();
    if constexpr (requires { typed.service_costs(); }) parts.location = &typed;
    if constexpr (requires { typed.clusters(); }) parts.groups = &typed.clusters();
    if constexpr (requires { typed.labels(); }) parts.groups = &typed.labels();
    if constexpr (requires { typed.offset(); }) parts.offset = typed.offset();
    if constexpr (requires { typed.terms(); }) parts.terms = typed.terms();
    if constexpr (requires { typed.choices(); }) parts.choices = typed.choices();
    if constexpr (requires { typed.coverage(); }) parts.coverage = typed.coverage();
    if constexpr (requires { typed.budget(); }) parts.budget = typed.budget();
    if constexpr (requires { typed.fixed_cost(); }) parts.fixed_cost = typed.fixed_cost();
    if constexpr (requires { typed.details(); }) parts.element_kind = typed.details().element_kind;
  });
  if (parts.groups != nullptr && parts.groups->count() == 0 && !description.needs(Part::groups)) {
    parts.groups = nullptr;
  }
  return parts;
}

Instance assemble(Problem problem, const InstanceParts& parts) {
  const Description& description = description_of(problem);
  assert(description.assemble != nullptr);
  assert(description.structure != Structure::sets || parts.system != nullptr);
  assert(description.structure != Structure::graph || parts.graph != nullptr);
  assert(description.structure != Structure::facilities || parts.location != nullptr);
  assert(!description.needs(Part::groups) || parts.groups != nullptr);
  return description.assemble(parts);
}

SetSystem set_system_of(const Instance& instance) {
  const Description& description = description_of(instance);
  if (!description.elements) {
    throw Error(fmt::format("an instance of {} has no elements to cover", description.info.name));
  }
  const InstanceParts parts = parts_of(instance);
  if (parts.system != nullptr) return *parts.system;
  return parts.element_kind == ElementKind::edges ? edge_system(*parts.graph)
                                                  : neighbourhood_system(*parts.graph);
}

std::optional<Graph> graph_of(const Instance& instance) {
  const InstanceParts parts = parts_of(instance);
  if (parts.graph != nullptr) return *parts.graph;
  if (parts.element_kind == ElementKind::listed) return std::nullopt;
  std::vector<std::pair<Index, Index>> edges;
  for (const Element element : parts.system->elements()) {
    const std::span<const Index> holders = parts.system->sets_with(element).indices();
    if (parts.element_kind == ElementKind::edges) {
      edges.emplace_back(holders.front(), holders.back());
      continue;
    }
    for (const Index neighbour : holders) {
      if (neighbour != element) edges.emplace_back(neighbour, element);
    }
  }
  return Graph(parts.system->costs(), std::move(edges), parts.system->set_names());
}

std::vector<std::string> conditions_of(const Instance& instance) {
  const InstanceParts parts = parts_of(instance);
  const std::string items(wording_of(instance).items);
  std::vector<std::string> present;
  if (parts.terms.has_demands()) present.emplace_back("demands");
  if (parts.terms.has_weights()) present.emplace_back("weights");
  if (parts.terms.has_penalties()) present.emplace_back("penalties");
  if (parts.coverage) present.emplace_back("a coverage");
  if (parts.budget) present.emplace_back("a budget");
  if (!parts.choices.required.empty()) present.push_back("required " + items);
  if (!parts.choices.forbidden.empty()) present.push_back("forbidden " + items);
  return present;
}

std::vector<CostList> cost_lists(const Instance& instance) {
  const InstanceParts parts = parts_of(instance);
  const Wording words = wording_of(instance);
  std::vector<CostList> lists;
  if (parts.system != nullptr) lists.push_back({words.item, parts.system->costs()});
  if (parts.graph != nullptr) lists.push_back({words.item, parts.graph->costs()});
  if (parts.location != nullptr) {
    lists.push_back({"opening", parts.location->opening_costs()});
    lists.push_back({"service", parts.location->service_costs()});
  }
  if (parts.groups != nullptr) lists.push_back({words.group, parts.groups->costs()});
  return lists;
}

Costs item_costs_of(const Instance& instance) {
  const std::vector<CostList> lists = cost_lists(instance);
  return lists.empty() ? Costs::uniform(instance.item_count(), 0) : lists.front().costs;
}

bool has_any_names(const Instance& instance) {
  const InstanceParts parts = parts_of(instance);
  return !instance.item_names().empty() ||
         (parts.location != nullptr && !parts.location->customer_names().empty()) ||
         (parts.system != nullptr && !parts.system->element_names().empty()) ||
         (parts.groups != nullptr && !parts.groups->names().empty());
}

}  // namespace coverkit
