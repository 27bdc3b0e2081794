#include <fmt/format.h>

#include <algorithm>

#include <coverkit/error.hpp>
#include <coverkit/generate.hpp>

#include "lib/generators/recipes.hpp"
#include "lib/support/suggestion.hpp"

namespace coverkit {
namespace {

std::vector<Recipe> all_recipes() {
  std::vector<Recipe> recipes;
  add_set_cover_recipes(recipes);
  add_partial_cover_recipes(recipes);
  add_vertex_cover_recipes(recipes);
  add_dominating_set_recipes(recipes);
  add_facility_location_recipes(recipes);
  add_described_recipes(recipes);
  return recipes;
}

}  // namespace

std::vector<FamilyInfo> families() {
  // In the order of the enumeration.
  std::vector<FamilyInfo> all = {
      {"uniform", "members, edges and costs are drawn evenly", {}},
      {"geometric", "points in a square; the sets of a cluster overlap around one site", {}},
      {"power-law", "a few vertices or elements have most of the edges or sets", {}},
      {"planted", "hides a solution that is optimal by construction", {}},
      {"tight", "greedy pays nearly H(n) times the optimum", {}},
  };
  for (const Recipe& recipe : all_recipes()) {
    all[static_cast<std::size_t>(recipe.family)].problems.push_back(recipe.problem);
  }
  for (FamilyInfo& family : all) std::ranges::sort(family.problems);
  return all;
}

Generated generate(Problem problem, const GenerateOptions& options) {
  const std::vector<FamilyInfo> all = families();
  std::vector<std::string_view> offered;
  for (const Recipe& recipe : all_recipes()) {
    if (recipe.problem != problem) continue;
    offered.push_back(all[static_cast<std::size_t>(recipe.family)].name);
    if (offered.back() != options.family) continue;
    Request request(problem, options);
    return recipe.make(request);
  }
  if (std::ranges::count(all, options.family, &FamilyInfo::name) == 0) {
    throw Error(unknown_name_message("family", options.family, offered));
  }
  throw Error(fmt::format("{} has no {} family; it has {}", problem_info(problem).name,
                          options.family, fmt::join(offered, ", ")));
}

}  // namespace coverkit
