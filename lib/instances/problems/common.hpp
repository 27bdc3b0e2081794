// What the problems share in building and evaluating.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include <coverkit/instance.hpp>
#include <coverkit/structures.hpp>

#include "lib/instances/description.hpp"

namespace coverkit {

/// The scale that holds all of an instance's numbers, so that algorithms add plain integers.
/// Throws LimitError if they do not sum within the range, so that no evaluation can.
int common_scale(const Costs& first, const Costs& second, const Cost& constant);

/// Puts the parts on their common scale, and checks that the groups fit the items.
void unify_costs(SetSystem& system, const Cost& constant, Groups* groups = nullptr);
void unify_costs(Graph& graph, const Cost& constant, Groups* groups = nullptr);

SetSystem with_costs(const SetSystem& system, Costs costs);
Graph with_costs(const Graph& graph, Costs costs);
Groups with_costs(const Groups& groups, Costs costs);

/// Throws Error otherwise.
void require_not_negative(const Cost& amount, const std::string& name);

Cost total_weight(const ElementTerms& terms, Index element_count);

/// Sorts both lists. Throws Error for an item that the instance lacks, or that stands in both.
void settle_choices(Choices& choices, Index count, const Names& names, std::string_view item);

Sizes sizes_of(const SetSystem& system, const Groups* clusters = nullptr);
Sizes sizes_of(const Graph& graph, const Groups* labels = nullptr);

/// A selection as flags, with what its items and their groups cost.
struct Purchase {
  std::vector<std::uint8_t> chosen;
  Evaluation evaluation;
};

/// The evaluation has a violation if an index is out of range.
Purchase purchase(const Selection& selected, const Costs& costs, const Groups* groups,
                  const Cost& constant);

/// Gives the purchase a violation if it has none yet, and breaks a choice.
void hold_to(const Choices& choices, Purchase& bought, const Names& names, std::string_view item);

/// What the sets and clusters cost with the constant, and which elements they meet.
Evaluation evaluate_terms(const DetailedSystem& instance, const Selection& selected,
                          const Cost& constant);

std::vector<std::uint8_t> covered_elements(const SetSystem& system,
                                           const std::vector<std::uint8_t>& chosen);

}  // namespace coverkit
