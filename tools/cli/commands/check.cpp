#include <coverkit/solve.hpp>
#include "tools/cli/commands/commands.hpp"
#include "tools/cli/commands/inputs.hpp"
#include "tools/cli/commands/outputs.hpp"

namespace coverkit::cli {
namespace {

Exit run_check(const Arguments& arguments) {
  check_solution_output(arguments);
  const Instance instance = load_instance(arguments, arguments.operands()[0]).instance;
  const Solution claimed = load_solution(arguments, arguments.operands()[1], instance);
  Solution checked = check(instance, claimed);
  if (claimed.status == Status::optimal && checked.status == Status::feasible &&
      checked.message.empty()) {
    checked.message = "the file says optimal, but holds no proof of that";
  }
  return deliver(arguments, checked, instance);
}

}  // namespace

Command check_command() {
  return {.name = "check",
          .summary = "check a solution, ours or another solver's",
          .operands = {"FILE SOLUTION [OPTION...]", 2, 2},
          .description =
              "Recomputes a solution's value in exact arithmetic, and redoes the bound in its "
              "certificate. Nothing that the file claims is trusted. It also reads what CBC, "
              "HiGHS, GLPK, SCIP, Gurobi, MaxSAT, pseudo-Boolean and PACE solvers answer to a "
              "converted instance, and gives your own names back.",
          .options = {&independent_set_option, &json_option},
          .groups = {solution_writing_options(), reading_options()},
          .examples = {"check depots.json answer.json"},
          .run = run_check};
}

}  // namespace coverkit::cli
