#include "lib/formats/answers/solver_answer.hpp"

#include <fmt/core.h>

#include "lib/formats/answers.hpp"
#include "lib/formats/diagnostics.hpp"
#include "lib/io/text.hpp"

namespace coverkit {

Solution selecting(const std::vector<bool>& is_chosen) {
  Solution solution;
  for (Index item = 0; item < is_chosen.size(); ++item) {
    if (is_chosen[item]) solution.selected.push_back(item);
  }
  return solution;
}

Solution claiming_infeasible() { return {.status = Status::infeasible}; }

Solution referring_to_nothing(const Source& source, const char* place, const Instance& instance,
                              const std::string& what) {
  return {
      .status = Status::invalid,
      .message = fmt::format("{}:{}: the instance has no {} {}", source.name(),
                             source.line_of(place), problem_info(instance.problem()).item, what)};
}

Solution of_another_size(const Source& source, const Instance& instance, std::uint64_t count) {
  const ProblemInfo& problem = problem_info(instance.problem());
  return {
      .status = Status::invalid,
      .message = fmt::format("{} is for {}, and the instance has {}", source.name(),
                             counted(count, problem.item, problem.items), instance.item_count())};
}

Solution read_answer(const Source& source, const Instance& instance,
                     const SolutionReadOptions& options) {
  if (stripped(source.text()).empty()) source.fail(nullptr, "the file is empty");
  const auto matched = [&](const SolverAnswer& answer) {
    return match_answer(answer, source, instance, options.on_warning);
  };
  if (const auto solution = read_name_list(source, instance)) return *solution;
  // A solver's log may open with any words, so the forms with the surest signs come first.
  if (const auto answer = read_boolean_answer(source, instance.item_count())) {
    return matched(*answer);
  }
  if (const auto answer = read_mip_answer(source)) return matched(*answer);
  if (const auto solution = read_csv_answer(source, instance, options)) return *solution;
  if (const auto solution = read_pace_answer(source, instance, options)) return *solution;
  source.fail(nullptr,
              "it is not a solution in any known form: coverkit's json or csv, a name on each "
              "line, PACE, 'v' lines, or the solution file of CBC, HiGHS, GLPK, SCIP, Gurobi, "
              "CPLEX or lp_solve");
}

}  // namespace coverkit
