#include "lib/formats/tables/element_table.hpp"

#include <algorithm>

#include <fmt/core.h>

#include <coverkit/error.hpp>

#include "lib/formats/diagnostics.hpp"
#include "lib/formats/naming.hpp"
#include "lib/formats/tables/group_costs.hpp"
#include "lib/instances/parts.hpp"

namespace coverkit {

ElementTerms with_listed_terms(ElementTerms terms, const Instance& instance,
                               const std::optional<Costs>& weights, const ReadOptions& options) {
  if (weights) terms = terms.with_weights(*weights);
  if (options.element_table.empty()) return terms;
  const InstanceParts parts = parts_of(instance);
  const bool by_ends =
      instance.problem() == Problem::vc || instance.problem() == Problem::labeled_vc;
  if (parts.system == nullptr && parts.graph == nullptr) throw Error("it has no elements");
  const Names& names = parts.system ? parts.system->element_names() : parts.graph->names();
  const Index named = parts.system ? parts.system->element_count() : parts.graph->vertex_count();
  const Index count = by_ends ? parts.graph->edge_count() : named;
  const Source source = Source::open(options.element_table, options);
  Table table(source, {.columns = {"demand", "weight", "penalty", options.weight}},
              options.on_warning);
  const auto demand = table.find_column("demand");
  const auto weight = table.find_column(options.weight.empty() ? "weight" : options.weight);
  const auto penalty = table.find_column("penalty");
  std::vector<Index> demands;
  std::vector<Cost> amounts;
  std::vector<Cost> penalties;
  std::vector<bool> penalised;
  for (Index element = 0; element < count; ++element) {
    demands.push_back(terms.demand(element));
    amounts.push_back(terms.weight(element));
    penalties.push_back(terms.penalty(element).value_or(0));
    penalised.push_back(terms.has_penalty(element));
  }
  while (table.next()) {
    std::optional<Index> element = find_name_or_number(names, named, table.row()[0]);
    if (by_ends && element) {
      const Index first = *std::exchange(element, std::nullopt);
      const Index second = find_name_or_number(names, named, table.row()[1]).value_or(no_index);
      for (const Edge edge : parts.graph->edges_at(Vertex(first))) {
        if (parts.graph->ends(edge) ==
            std::pair(Vertex(std::min(first, second)), Vertex(std::max(first, second)))) {
          element = edge;
        }
      }
    }
    if (!element) table.fail("the instance has no such element");
    if (const auto value = demand ? table.cost(*demand) : std::nullopt) {
      demands[*element] = static_cast<Index>(value->units());
    }
    if (const auto value = weight ? table.cost(*weight) : std::nullopt) amounts[*element] = *value;
    if (const auto value = penalty ? table.cost(*penalty) : std::nullopt) {
      penalties[*element] = *value;
      penalised[*element] = true;
    }
  }
  return ElementTerms(std::move(demands), amounts, penalties, std::move(penalised));
}

}  // namespace coverkit
