// Our models through the real solvers, and their answers back.
#include <doctest/doctest.h>

#include <coverkit/problems.hpp>

#include "lib/formats/models/covering_program.hpp"
#include "lib/instances/description.hpp"
#include "reductions/verification/oracle.hpp"
#include "reductions/verification/small_instances.hpp"
#include "tests/formats/reading.hpp"
#include "tests/support/folders.hpp"
#include "tests/support/messages.hpp"
#include "tests/support/programs.hpp"

namespace coverkit::test {
namespace {

struct OutsideSolver {
  std::string format;
  /// It reads model.FORMAT, and writes the file "answer" or else to its output.
  std::vector<std::string> command;
  /// How it says 12.5, which is 125 in whole weights.
  std::string value;
};

const std::vector<OutsideSolver>& outside_solvers() {
  static const std::vector<OutsideSolver> solvers{
      {"lp", {"cbc", "model.lp", "solve", "solu", "answer"}, "objective value 12.5"},
      {"mps", {"cbc", "model.mps", "solve", "solu", "answer"}, "objective value 12.5"},
      {"lp", {"glpsol", "--lp", "model.lp", "-w", "answer"}, " o 12.5"},
      {"mps", {"glpsol", "--mps", "model.mps", "-w", "answer"}, " o 12.5"},
      {"mps", {"glpsol", "--freemps", "model.mps", "-o", "answer"}, "= 12.5"},
      {"wcnf", {"z3", "-model", "model.wcnf"}, " 125\n"},
      {"opb", {"minisat+", "model.opb"}, "Optimal solution: 125"},
  };
  return solvers;
}

std::string run_solver(const OutsideSolver& solver, const std::string& model) {
  const ScratchFolder folder;
  folder.write("model." + solver.format, model);
  const ProgramResult result = run_program(solver.command, {.folder = folder.path("")});
  REQUIRE(result.status != 127);
  return solver.command.back() == "answer" ? file_content(folder.path("answer")) : result.out;
}

/// Returns the solver's answer.
std::string check_solved(const OutsideSolver& solver, const Instance& instance,
                         const std::string& model) {
  std::string answer = run_solver(solver, model);
  INFO(solver.command[0], "\n", model, answer);
  const Solution solution = parse_solution(answer, instance);
  const std::optional<Optimum> optimum = exhaustive_optimum(instance);
  CHECK(solution.status == (optimum ? Status::feasible : Status::infeasible));
  if (optimum) CHECK(oracle_value(instance, solution.selected) == optimum->value);
  return answer;
}

/// z3 reads weights of 32 bits.
Instance cheap_instance(Problem problem, Random& random) {
  while (true) {
    Instance instance = small_instance(problem, random, {.strict = false, .conditions = true});
    const CoveringProgram program(instance, false);
    Cost total;
    for (Index variable = 0; variable < program.variable_count(); ++variable) {
      total += std::max(program.cost(variable), 0 - program.cost(variable));
    }
    if (total.units_at(program.scale()) < 1'000'000) return instance;
  }
}

Instance overlapping_clusters() {
  return ClusteredSetCover(
      SetSystem(Incidence::from_rows(3, {{0, 1}, {1, 2}, {0, 2}, {}, {0, 1, 2}}),
                {1, Cost::parse("1.5"), 2, 0, 9}, {"x2", "y1"}),
      Groups({0, 0, 0, 2, 2}, {8, 1, 3}), 2);
}

}  // namespace

TEST_CASE("outside solvers report the true optimum, offset included") {
  const Instance instance = overlapping_clusters();
  for (const OutsideSolver& solver : outside_solvers()) {
    for (const bool strong : {false, true}) {
      const std::string model =
          format_instance(instance, {.format = solver.format, .strong_model = strong});
      check_mentions(check_solved(solver, instance, model), solver.value);
    }
  }
  const std::string wcnf = format_instance(instance, {.format = "wcnf"});
  check_mentions(run_solver({"wcnf", {"toulbar2", "model.wcnf"}, ""}, wcnf), "Optimum: 125 ");
}

TEST_CASE("the strong model has the better relaxation") {
  const OutsideSolver relaxation{
      "lp", {"glpsol", "--lp", "model.lp", "--nomip", "-w", "answer"}, ""};
  const auto bound = [&](bool strong) {
    return run_solver(relaxation, format_instance(overlapping_clusters(),
                                                  {.format = "lp", .strong_model = strong}));
  };
  check_mentions(bound(false), "cost = 8.25 ");
  check_mentions(bound(true), "cost = 12.25 ");
}

TEST_CASE("outside solvers solve every problem, degenerate and infeasible instances too") {
  Random random(5);
  std::vector<Instance> instances{
      SetCover(SetSystem()), SetCover(SetSystem(Incidence::from_rows(2, {{0}}), {1})),
      SetCover(SetSystem(Incidence::from_rows(1, {}), {})), VertexCover(Graph({2, 3}, {}), -4)};
  for (const Problem problem : covering_problems()) {
    const int count = description_of(problem).allows(Part::terms) ? 3 : 1;
    for (int made = 0; made < count; ++made) instances.push_back(cheap_instance(problem, random));
  }
  for (const Instance& instance : instances) {
    for (const OutsideSolver& solver : outside_solvers()) {
      if (solver.format == "wcnf" && description_of(instance).allows(Part::terms)) continue;
      check_solved(solver, instance, format_instance(instance, {.format = solver.format}));
    }
  }
}

TEST_CASE("an answer fits the instance that was read from the solver's own model") {
  const std::string model =
      "Minimize\n cost: 8 open_north + 3 open_south + a + 1.5 b + 9 a_long_name_for_a_set\nSubject "
      "To\n"
      " r: a + a_long_name_for_a_set >= 1\n s: b + a_long_name_for_a_set >= 1\n"
      " n: a + b - 2 open_north <= 0\n t: a_long_name_for_a_set - open_south <= 0\n"
      "Binary\n open_north open_south a b a_long_name_for_a_set\nEnd\n";
  const Instance instance = parse_instance(model);
  for (const OutsideSolver& solver : outside_solvers()) {
    if (solver.format == "lp") check_solved(solver, instance, model);
  }
  check_solved({"lp", {"glpsol", "--lp", "model.lp", "-o", "answer"}, ""}, instance, model);
}

TEST_CASE("an answer fits a model whose indicators come before its sets") {
  const std::string model =
      "Maximize\n people: 5 x1 + 7 x2\nSubject To\n a + b - x1 >= 0\n c - x2 >= 0\n"
      " 2 a + 3 b + 4 c <= 5\nBounds\n x1 <= 1\n x2 <= 1\nBinary\n a b c\nEnd\n";
  for (const OutsideSolver& solver : outside_solvers()) {
    if (solver.format == "lp") check_solved(solver, parse_instance(model), model);
  }
}

}  // namespace coverkit::test
