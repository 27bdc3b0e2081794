#include <algorithm>

#include <coverkit/error.hpp>
#include <coverkit/problems/partial_cover.hpp>

#include "lib/generators/set_layouts.hpp"

namespace coverkit {
namespace {

Cost planted_cost(const SetLayout& layout) {
  Cost total;
  for (const Index set : *layout.optimal) total += layout.system.costs()[set];
  return total;
}

Generated ratio_instance(Family family, Request& request) {
  const SetCounts counts = take_set_counts(request, false);
  if (counts.elements == 0) throw Error("mcrp needs an element");
  const SetLayout layout = lay_out_sets(family, counts, request);
  // With n times a cheapest cover's cost for the fixed cost, no partial cover has a better ratio.
  const Cost fixed_cost =
      layout.optimal ? planted_cost(layout) * counts.elements : Cost(request.draw_fixed_cost());
  return {MinCoverRatio(layout.system, fixed_cost), layout.optimal};
}

Generated budgeted_instance(Family family, Request& request) {
  const SetCounts counts = take_set_counts(request, request.has(&GenerateOptions::clusters));
  const SetLayout layout = lay_out_sets(family, counts, request);
  const CoverDetails details{.clusters = layout.clusters};
  // A planted budget just buys a cover. Any other buys a part of one, from the cheaper sets, and a
  // quarter of the clusters.
  const std::uint64_t sets_to_cover = counts.elements / std::max<Index>(counts.set_size, 1);
  const std::uint64_t for_clusters =
      request.max_cost() * ((std::uint64_t{3} * counts.clusters.value_or(0) + 3) / 4);
  const Cost budget = layout.optimal
                          ? GeneralCover(layout.system, details).evaluate(*layout.optimal).cost
                          : Cost(request.max_cost() * (sets_to_cover + 20) / 40 + for_clusters);
  return {BudgetedCoverage(layout.system, budget, details), layout.optimal};
}

}  // namespace

void add_partial_cover_recipes(std::vector<Recipe>& recipes) {
  for (const Family family : set_families) {
    recipes.push_back(
        {family, Problem::mcrp, [=](Request& request) { return ratio_instance(family, request); }});
    recipes.push_back({family, Problem::bmcp,
                       [=](Request& request) { return budgeted_instance(family, request); }});
  }
}

}  // namespace coverkit
