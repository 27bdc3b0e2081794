// A recipe makes one family of one problem. Each kind of problem adds its own.
#pragma once

#include <functional>
#include <vector>

#include <coverkit/generate.hpp>

#include "lib/generators/request.hpp"

namespace coverkit {

enum class Family { uniform, geometric, power_law, planted, tight };

struct Recipe {
  Family family;
  Problem problem;
  std::function<Generated(Request&)> make;
};

void add_set_cover_recipes(std::vector<Recipe>& recipes);
void add_partial_cover_recipes(std::vector<Recipe>& recipes);
void add_vertex_cover_recipes(std::vector<Recipe>& recipes);
void add_dominating_set_recipes(std::vector<Recipe>& recipes);
void add_facility_location_recipes(std::vector<Recipe>& recipes);
/// For each problem that has none so far, the families of its structure.
void add_described_recipes(std::vector<Recipe>& recipes);

}  // namespace coverkit
