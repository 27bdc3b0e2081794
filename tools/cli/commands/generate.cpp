#include <coverkit/generate.hpp>

#include <fmt/core.h>

#include "tools/cli/commands/commands.hpp"
#include "tools/cli/commands/inputs.hpp"
#include "tools/cli/commands/outputs.hpp"
#include "tools/cli/commands/requests.hpp"
#include "tools/cli/commands/running.hpp"
#include "tools/cli/output/terminal.hpp"

namespace coverkit::cli {
namespace {

constexpr Option family_option{"family", "NAME",
                               "the kind of instance; see list families (default: uniform)",
                               [] { return names_of(families()); }};
constexpr Option elements_option{"elements", "N", "the elements of a set system"};
constexpr Option sets_option{"sets", "N", "its sets"};
constexpr Option clusters_option{"clusters", "N", "its clusters"};
constexpr Option set_size_option{"set-size", "N",
                                 "the elements in each set, or the literals in each clause"};
constexpr Option vertices_option{"vertices", "N", "the vertices of a graph"};
constexpr Option edges_option{"edges", "N", "its edges"};
constexpr Option labels_option{"labels", "N", "its labels"};
constexpr Option facilities_option{"facilities", "N", "the facilities of uflp"};
constexpr Option customers_option{"customers", "N", "its customers"};
constexpr Option variables_option{"variables", "N", "the variables of sat"};
constexpr Option clauses_option{"clauses", "N", "its clauses"};
constexpr Option max_cost_option{
    "max-cost", "N",
    "sets and vertices cost from 1 to this, and fixed costs are in proportion (default: 100)"};
constexpr Option infeasible_option{"infeasible", "", "leave the last element in no set"};
constexpr Option optimum_option{"optimum", "SOLUTION",
                                "also write an optimal solution, for a family that knows one"};

Generated generate_as_asked(const Arguments& arguments) {
  const StatusLine status("generating");
  return generate(chosen_problem(arguments.operands().front()), generate_options(arguments));
}

Exit run_generate(const Arguments& arguments) {
  const std::string output = arguments.required(output_option);
  const std::string optimum_file = arguments.text(optimum_option);
  check_instance_format(arguments);
  check_outputs({output, optimum_file}, {});
  const auto [instance, optimal] = generate_as_asked(arguments);
  if (!optimum_file.empty() && !optimal) {
    throw UsageError("this family does not know the optimum; try --family planted");
  }

  save_instance(arguments, instance, output);
  std::string text = wrote_line(output, instance);
  JsonObject json =
      JsonObject().text("output", output).instance(instance.problem(), instance.sizes());
  if (optimal) {
    const Solution solution{Status::optimal, *optimal, instance.evaluate(*optimal)};
    if (!optimum_file.empty()) write_solution(solution, instance, optimum_file);
    text += fmt::format("The optimum is {}.\n", solution.evaluation->value.to_string());
    json.raw("optimum", solution.evaluation->value.to_string());
  }
  show_result(arguments, text, json, {output, optimum_file});
  return Exit::yes;
}

}  // namespace

GenerateOptions generate_options(const Arguments& arguments) {
  GenerateOptions options{.seed = chosen_seed(arguments),
                          .elements = arguments.count(elements_option),
                          .sets = arguments.count(sets_option),
                          .clusters = arguments.count(clusters_option),
                          .set_size = arguments.count(set_size_option),
                          .vertices = arguments.count(vertices_option),
                          .edges = arguments.count(edges_option),
                          .labels = arguments.count(labels_option),
                          .facilities = arguments.count(facilities_option),
                          .customers = arguments.count(customers_option),
                          .max_cost = arguments.count(max_cost_option),
                          .infeasible = arguments.has(infeasible_option),
                          .variables = arguments.count(variables_option),
                          .clauses = arguments.count(clauses_option)};
  if (arguments.has(family_option)) options.family = arguments.text(family_option);
  return options;
}

Command generate_command() {
  return {
      .name = "generate",
      .summary = "make an instance from a seed",
      .operands = {"PROBLEM -o OUT [OPTION...]", 1, 1, problem_names},
      .description =
          "Makes an instance of any problem, feasible unless asked otherwise or a formula. One "
          "seed gives "
          "the same bytes on every platform. A count that is not given gets a default that "
          "suits the others.",
      .options = {&output_option, &family_option, &elements_option, &sets_option, &clusters_option,
                  &set_size_option, &vertices_option, &edges_option, &labels_option,
                  &facilities_option, &customers_option, &variables_option, &clauses_option,
                  &max_cost_option, &infeasible_option, &optimum_option, &seed_option,
                  &json_option},
      .groups = {instance_writing_options()},
      .examples = {"generate clustered-scp --elements 200 --sets 1000 --clusters 20 -o big.json",
                   "generate labeled-vc --family power-law --vertices 500 -o graph.graphml"},
      .run = run_generate};
}

}  // namespace coverkit::cli
