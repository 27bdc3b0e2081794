#include "reductions/verification/draft.hpp"

#include <cstdlib>
#include <string>

#include "lib/instances/description.hpp"

namespace coverkit {
namespace {

Costs item_costs(const Draft& draft) {
  Costs::Builder costs;
  costs.reserve(draft.items.size());
  for (const Draft::Item& item : draft.items) costs.add(item.cost);
  return std::move(costs).build();
}

Names drafted_names(const Draft& draft, std::string_view prefix, std::size_t count) {
  if (!draft.named || count == 0) return {};
  Names::Builder builder;
  for (std::size_t number = 1; number <= count; ++number) {
    builder.add(std::string(prefix) + std::to_string(number));
  }
  return std::move(builder).build();
}

SetSystem drafted_system(const Draft& draft) {
  std::vector<Index> starts = {0};
  std::vector<Index> entries;
  for (const Draft::Item& item : draft.items) {
    entries.insert(entries.end(), item.links.begin(), item.links.end());
    starts.push_back(static_cast<Index>(entries.size()));
  }
  return {Incidence(draft.columns, std::move(starts), std::move(entries)), item_costs(draft),
          drafted_names(draft, "s", draft.items.size()), drafted_names(draft, "e", draft.columns)};
}

Graph drafted_graph(const Draft& draft) {
  std::vector<std::pair<Index, Index>> edges;
  for (Index vertex = 0; vertex < draft.items.size(); ++vertex) {
    for (const Index neighbour : draft.items[vertex].links) edges.emplace_back(vertex, neighbour);
  }
  return {item_costs(draft), std::move(edges), drafted_names(draft, "v", draft.items.size())};
}

FacilityLocation drafted_location(const Draft& draft) {
  Costs::Builder service;
  for (Index customer = 0; customer < draft.columns; ++customer) {
    for (const Draft::Item& facility : draft.items) service.add(facility.service[customer]);
  }
  return {item_costs(draft), draft.columns, std::move(service).build(),
          drafted_names(draft, "f", draft.items.size()), drafted_names(draft, "c", draft.columns)};
}

Satisfiability drafted_formula(const Draft& draft) {
  std::vector<Satisfiability::Clause> clauses(draft.columns);
  Satisfiability::Literal variable = 0;
  for (const Draft::Item& item : draft.items) {
    ++variable;
    for (const Index clause : item.links) clauses[clause].push_back(variable);
    for (const Index clause : item.negated_links) clauses[clause].push_back(-variable);
  }
  return {draft.items.size(), std::move(clauses)};
}

Groups drafted_groups(const Draft& draft) {
  std::vector<Index> group_of;
  group_of.reserve(draft.items.size());
  for (const Draft::Item& item : draft.items) group_of.push_back(item.group);
  return {std::move(group_of), draft.group_costs,
          drafted_names(draft, "g", draft.group_costs.size())};
}

ElementTerms drafted_terms(const Draft& draft, bool has_penalties) {
  std::vector<Index> demands;
  std::vector<Cost> weights;
  std::vector<Cost> penalties;
  std::vector<bool> penalised;
  for (const Draft::Term& term : draft.terms) {
    demands.push_back(term.demand);
    weights.push_back(term.weight);
    penalties.push_back(term.penalty.value_or(0));
    penalised.push_back(has_penalties && term.penalty);
  }
  return ElementTerms(std::move(demands), weights, penalties, std::move(penalised));
}

Choices drafted_choices(const Draft& draft) {
  Choices choices;
  for (Index item = 0; item < draft.items.size(); ++item) {
    if (draft.items[item].choice == Draft::Choice::required) choices.required.push_back(item);
    if (draft.items[item].choice == Draft::Choice::forbidden) choices.forbidden.push_back(item);
  }
  return choices;
}

void note_system(Draft& draft, const SetSystem& system, const ElementTerms& terms) {
  draft.columns = system.element_count();
  for (const Set set : system.sets()) {
    draft.items[set].cost = system.cost(set);
    draft.items[set].links.assign(system.elements_of(set).begin(), system.elements_of(set).end());
  }
  if (terms == ElementTerms()) return;
  for (const Element element : system.elements()) {
    draft.terms.push_back({terms.demand(element), terms.weight(element), terms.penalty(element)});
  }
}

void note_graph(Draft& draft, const Graph& graph) {
  for (const Vertex vertex : graph.vertices()) draft.items[vertex].cost = graph.cost(vertex);
  for (const Edge edge : graph.edges()) {
    draft.items[graph.ends(edge).first].links.push_back(graph.ends(edge).second);
  }
}

void note_location(Draft& draft, const FacilityLocation& location) {
  draft.columns = location.customer_count();
  for (const Facility facility : IdRange<Facility>(location.facility_count())) {
    draft.items[facility].cost = location.opening_costs()[facility];
    for (const Customer customer : IdRange<Customer>(draft.columns)) {
      draft.items[facility].service.push_back(location.service_cost(facility, customer));
    }
  }
}

void note_formula(Draft& draft, const Satisfiability& formula) {
  for (const Satisfiability::Clause& clause : formula.clauses()) {
    for (const Satisfiability::Literal literal : clause) {
      Draft::Item& variable = draft.items[std::abs(literal) - 1];
      (literal > 0 ? variable.links : variable.negated_links).push_back(draft.columns);
    }
    ++draft.columns;
  }
}

template <class T>
void erase_run(std::vector<T>& all, Index first, Index count) {
  if (!all.empty()) all.erase(all.begin() + first, all.begin() + first + count);
}

void drop_links_to(Draft& draft, Index first, Index count) {
  for (Draft::Item& item : draft.items) {
    for (std::vector<Index>* links : {&item.links, &item.negated_links}) {
      std::erase_if(*links, [&](Index link) { return link >= first && link - first < count; });
      for (Index& link : *links) link -= link >= first ? count : 0;
    }
  }
}

}  // namespace

Draft draft_of(const Instance& instance) {
  const InstanceParts parts = parts_of(instance);
  Draft draft{.items = std::vector<Draft::Item>(instance.item_count()),
              .offset = parts.offset,
              .named = has_any_names(instance)};
  for (const std::optional<Cost>& amount : {parts.fixed_cost, parts.budget, parts.coverage}) {
    if (amount) draft.amount = amount;
  }
  if (parts.system != nullptr) note_system(draft, *parts.system, parts.terms);
  if (parts.graph != nullptr) note_graph(draft, *parts.graph);
  if (parts.location != nullptr) note_location(draft, *parts.location);
  if (const auto* formula = instance.get_if<Satisfiability>()) note_formula(draft, *formula);
  const Groups groups = parts.groups_or_none();
  for (Index group = 0; group < groups.count(); ++group)
    draft.group_costs.push_back(groups.costs()[group]);
  for (Index item = 0; item < groups.group_of().size(); ++item)
    draft.items[item].group = groups.group_of()[item];
  for (const Index item : parts.choices.required)
    draft.items[item].choice = Draft::Choice::required;
  for (const Index item : parts.choices.forbidden)
    draft.items[item].choice = Draft::Choice::forbidden;
  return draft;
}

Instance build_from(const Draft& draft, Problem problem) {
  const Description& description = description_of(problem);
  if (description.structure == Structure::own) return drafted_formula(draft);
  const Groups groups = drafted_groups(draft);
  InstanceParts parts{.groups = &groups,
                      .offset = draft.offset,
                      .terms = drafted_terms(draft, description.allows(Part::penalties)),
                      .choices = drafted_choices(draft),
                      .coverage = draft.amount,
                      .budget = draft.amount,
                      .fixed_cost = draft.amount};
  if (description.structure == Structure::sets) {
    const SetSystem system = drafted_system(draft);
    parts.system = &system;
    return assemble(problem, parts);
  }
  if (description.structure == Structure::graph) {
    const Graph graph = drafted_graph(draft);
    parts.graph = &graph;
    return assemble(problem, parts);
  }
  const FacilityLocation location = drafted_location(draft);
  parts.location = &location;
  return assemble(problem, parts);
}

void erase_items(Draft& draft, Problem problem, Index first, Index count) {
  erase_run(draft.items, first, count);
  if (description_of(problem).structure == Structure::graph) drop_links_to(draft, first, count);
}

void erase_columns(Draft& draft, Index first, Index count) {
  draft.columns -= count;
  drop_links_to(draft, first, count);
  erase_run(draft.terms, first, count);
  for (Draft::Item& item : draft.items) erase_run(item.service, first, count);
}

void erase_isolated_items(Draft& draft, Problem problem) {
  const Structure structure = description_of(problem).structure;
  if (structure == Structure::facilities) return;
  std::vector<bool> is_linked(draft.items.size());
  for (Index item = 0; item < draft.items.size(); ++item) {
    if (!draft.items[item].negated_links.empty()) is_linked[item] = true;
    for (const Index link : draft.items[item].links) {
      if (structure != Structure::graph) is_linked[item] = true;
      if (structure == Structure::graph && link != item) is_linked[item] = is_linked[link] = true;
    }
  }
  for (auto item = static_cast<Index>(draft.items.size()); item-- > 0;) {
    if (!is_linked[item]) erase_items(draft, problem, item, 1);
  }
}

}  // namespace coverkit
