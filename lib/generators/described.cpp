// Recipes that need only a problem's description. They plant no optimum.
#include <algorithm>

#include <coverkit/error.hpp>

#include "lib/generators/graph_layouts.hpp"
#include "lib/generators/set_layouts.hpp"
#include "lib/instances/description.hpp"

namespace coverkit {
namespace {

/// So that most elements are plain, and each condition is there to see.
constexpr Index one_element_in = 5;
constexpr Index heaviest_weight = 10;

/// No demand is above the number of the element's sets, so there is a solution.
ElementTerms draw_terms(const SetSystem& system, bool has_penalties, Request& request) {
  std::vector<Index> demands;
  std::vector<std::uint64_t> weights;
  std::vector<bool> penalised;
  for (const Element element : system.elements()) {
    const bool is_doubled = request.random().one_in(one_element_in);
    demands.push_back(is_doubled && system.sets_with(element).size() > 1 ? 2 : 1);
    weights.push_back(request.random().between(1, heaviest_weight));
    penalised.push_back(request.random().one_in(one_element_in) && has_penalties);
  }
  return ElementTerms(std::move(demands), whole_costs(weights),
                      request.draw_costs(system.element_count()), std::move(penalised));
}

Instance drawn_on_sets(const Description& problem, Family family, Request& request) {
  const bool clustered = problem.needs(Part::groups) ||
                         (problem.allows(Part::groups) && request.has(&GenerateOptions::clusters));
  const SetLayout layout = lay_out_sets(family, take_set_counts(request, clustered), request);
  InstanceParts parts{.system = &layout.system, .groups = &layout.clusters};
  if (problem.allows(Part::terms)) {
    parts.terms = draw_terms(layout.system, problem.allows(Part::penalties), request);
  }
  if (problem.needs(Part::budget)) parts.budget = request.draw_fixed_cost();
  if (problem.needs(Part::fixed_cost)) parts.fixed_cost = request.draw_fixed_cost();
  return assemble(problem.info.problem, parts);
}

Instance drawn_on_a_graph(const Description& problem, Family family, Request& request) {
  const GraphCounts counts = take_graph_counts(request, problem.needs(Part::groups));
  if (counts.labels && !problem.allows(Part::groups)) {
    throw Error("--labels does not apply to " + std::string(problem.info.name));
  }
  GraphLayout layout = lay_out_graph(family, counts, nullptr, request);
  const Groups labels(std::move(layout.label_of),
                      request.draw_fixed_costs(counts.labels.value_or(0)));
  return assemble(problem.info.problem, {.graph = &layout.graph, .groups = &labels});
}

}  // namespace

void add_described_recipes(std::vector<Recipe>& recipes) {
  for (const ProblemInfo& info : problems()) {
    if (std::ranges::count(recipes, info.problem, &Recipe::problem) > 0) continue;
    const Description* problem = &description_of(info.problem);
    if (problem->structure == Structure::own) {
      recipes.push_back({Family::uniform, info.problem, [=](Request& request) {
                           return Generated{problem->own.generate(request)};
                         }});
      continue;
    }
    const auto draw = problem->structure == Structure::graph ? drawn_on_a_graph : drawn_on_sets;
    for (const Family family : {Family::uniform, Family::geometric, Family::power_law}) {
      recipes.push_back({family, info.problem, [=](Request& request) {
                           return Generated{draw(*problem, family, request)};
                         }});
    }
  }
}

}  // namespace coverkit
