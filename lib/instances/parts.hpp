#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <coverkit/problems.hpp>

#include "lib/instances/wording.hpp"

namespace coverkit {

/// The parts that an instance has, for code that treats several problems alike. It points into the
/// instance.
struct InstanceParts {
  const SetSystem* system = nullptr;
  const Graph* graph = nullptr;
  /// Clusters or labels.
  const Groups* groups = nullptr;
  Cost offset{};
  /// Only its costs and names count; its offset and its choices are the parts of those names.
  const FacilityLocation* location = nullptr;
  ElementTerms terms{};
  Choices choices{};
  std::optional<Cost> coverage{};
  std::optional<Cost> budget{};
  std::optional<Cost> fixed_cost{};
  ElementKind element_kind = ElementKind::listed;

  Groups groups_or_none() const { return groups != nullptr ? *groups : Groups(); }
  CoverDetails details() const { return {groups_or_none(), terms, choices, offset, element_kind}; }
};

InstanceParts parts_of(const Instance& instance);
/// The inverse of parts_of(). It takes the parts that the problem has, and ignores the others.
Instance assemble(Problem problem, const InstanceParts& parts);

/// The items as sets of what they cover. Throws Error for a problem that has no elements.
SetSystem set_system_of(const Instance& instance);
/// The graph of a graph problem, or the one behind a set system that was posed on a graph.
std::optional<Graph> graph_of(const Instance& instance);

/// Those that it has of "demands", "weights", "penalties", "a coverage", "a budget", "required
/// sets" and "forbidden sets", with its own word for the sets.
std::vector<std::string> conditions_of(const Instance& instance);

struct CostList {
  /// What is paid for, as in "vertex costs".
  std::string_view kind;
  Costs costs;
};

/// The first is that of the items that a solution selects. A problem without costs has none.
std::vector<CostList> cost_lists(const Instance& instance);
/// That first list, or zeros.
Costs item_costs_of(const Instance& instance);

bool has_any_names(const Instance& instance);

}  // namespace coverkit
