#include <algorithm>

#include "lib/instances/parts.hpp"
#include "reductions/verification/rules/rule_trials.hpp"

namespace coverkit {
namespace {

/// The oracle follows these, and what the rules make of them.
constexpr Index fewest_drawn_sets = 4;
constexpr Index most_drawn_sets = 10;

/// For each element, its sets.
using DrawnElements = std::vector<std::vector<Index>>;

void add_random_elements(DrawnElements& elements, Index sets, Index count, Index width,
                         Random& random) {
  for (; count > 0; --count) {
    std::vector<Index>& element = elements.emplace_back();
    while (element.size() < width) {
      const Index set = random.below(sets);
      if (std::ranges::count(element, set) == 0) element.push_back(set);
    }
  }
}

/// The closed neighbourhoods of a cycle with a chord or two.
DrawnElements dominated_cycle(Index sets, Random& random) {
  DrawnElements elements;
  for (Index set = 0; set < sets; ++set)
    elements.push_back({set, (set + 1) % sets, (set + sets - 1) % sets});
  for (Index chords = random.below(3); chords > 0; --chords) {
    const Index first = random.below(sets);
    const Index second = random.below(sets);
    elements[first].push_back(second);
    elements[second].push_back(first);
  }
  return elements;
}

/// Gives the last set the edges of the first, and at times an edge to it.
void plant_twin(DrawnElements& elements, Index twin, Random& random) {
  for (std::size_t at = 0, count = elements.size(); at < count; ++at) {
    if (elements[at].size() != 2 || std::ranges::count(elements[at], 0) == 0) continue;
    elements.push_back({elements[at][0] + elements[at][1], twin});
  }
  if (random.one_in(3)) elements.push_back({0, twin});
}

/// The first sets are a clique, and have few other elements.
DrawnElements clique_with_spokes(Index sets, Random& random) {
  const Index size = sets > 6 ? random.between(3, 4) : 3;
  DrawnElements elements;
  const auto other = [&] { return random.between(size, sets - 1); };
  for (Index set = 0; set < size; ++set) {
    for (Index before = 0; before < set; ++before) {
      if (!random.one_in(10)) elements.push_back({before, set});
    }
    elements.push_back({set, other()});
    if (random.one_in(4)) elements.push_back({set, other(), other()});
  }
  for (Index count = random.below(sets); count > 0; --count) elements.push_back({other(), other()});
  return elements;
}

DrawnElements drawn_elements(Index sets, Random& random) {
  if (random.one_in(6)) return dominated_cycle(sets, random);
  if (random.one_in(5)) return clique_with_spokes(sets, random);
  DrawnElements elements;
  const bool has_twin = random.one_in(4);
  add_random_elements(elements, sets - (has_twin ? 1 : 0), random.between(sets / 2, 2 * sets), 2,
                      random);
  if (has_twin) plant_twin(elements, sets - 1, random);
  if (random.one_in(2)) {
    add_random_elements(elements, sets, random.between(1, sets), random.between(3, 4), random);
  }
  if (random.one_in(6)) add_random_elements(elements, sets, 1, 1, random);
  return elements;
}

Costs drawn_amounts(Index count, Index least, Index most, Random& random) {
  const int scale = random.one_in(8) ? 1 : 0;
  Costs::Builder amounts;
  for (; count > 0; --count) amounts.add_units(random.between(least, most), scale);
  return std::move(amounts).build();
}

Groups drawn_clusters(Index sets, Random& random) {
  const Index count = random.between(1, 3);
  std::vector<Index> cluster_of(sets);
  for (Index& cluster : cluster_of) cluster = random.below(count);
  return {std::move(cluster_of), drawn_amounts(count, 0, 5, random)};
}

ElementTerms drawn_terms(Index count, bool may_have_penalties, Random& random) {
  ElementTerms terms;
  if (random.one_in(2)) {
    std::vector<Index> demands(count, 1);
    for (Index& demand : demands) demand = random.one_in(4) ? random.below(3) : 1;
    terms = terms.with_demands(std::move(demands));
  }
  if (random.one_in(2)) terms = terms.with_weights(drawn_amounts(count, 0, 4, random));
  if (!may_have_penalties || random.one_in(3)) return terms;
  std::vector<bool> penalised(count);
  const Index rarity = random.between(2, 6);
  for (Index element = 0; element < count; ++element) penalised[element] = !random.one_in(rarity);
  return terms.with_penalties(drawn_amounts(count, 0, 3, random), std::move(penalised));
}

}  // namespace

Instance instance_for_rules(Problem problem, Random& random) {
  const Index sets = random.between(fewest_drawn_sets, most_drawn_sets);
  const Incidence holders = Incidence::from_rows(sets, drawn_elements(sets, random));
  const Costs costs = random.one_in(3) ? Costs::uniform(sets, 1)
                                       : drawn_amounts(sets, random.one_in(4) ? 0 : 1,
                                                       random.between(2, 9), random);
  const SetSystem system(holders.transposed(), costs);
  const Groups clusters = drawn_clusters(sets, random);
  InstanceParts parts{.system = &system};
  if (problem == Problem::clustered_scp || random.one_in(3)) parts.groups = &clusters;
  const bool is_budgeted = problem == Problem::bmcp;
  if (is_budgeted) parts.budget = random.between(1, 12);
  if (is_budgeted || (problem == Problem::general_cover && random.one_in(2))) {
    parts.terms = drawn_terms(holders.row_count(), !is_budgeted, random);
    if (!is_budgeted && random.one_in(3)) parts.coverage = random.below(holders.row_count());
  }
  return assemble(problem, parts);
}

}  // namespace coverkit
