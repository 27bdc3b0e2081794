#include <algorithm>
#include <array>

#include <fmt/core.h>

#include <coverkit/solve.hpp>
#include "tools/cli/commands/batch.hpp"
#include "tools/cli/commands/commands.hpp"
#include "tools/cli/commands/inputs.hpp"
#include "tools/cli/commands/outputs.hpp"
#include "tools/cli/commands/pipelines.hpp"
#include "tools/cli/commands/requests.hpp"
#include "tools/cli/commands/running.hpp"
#include "tools/cli/interrupt.hpp"
#include "tools/cli/output/terminal.hpp"

namespace coverkit::cli {
namespace {

constexpr auto algorithms = std::to_array<NamedAlgorithm>({{"search", Algorithm::search},
                                                           {"greedy", Algorithm::greedy},
                                                           {"paper", Algorithm::paper},
                                                           {"exact", Algorithm::exact}});

constexpr Option algorithm_option{
    "algorithm", "NAME",
    "search (the default: the best that it can find, with a bound), greedy (at once, with a proved "
    "ratio), paper (as Alfandari and Monnot published it) or exact (proves the optimum)",
    [] { return names_of(algorithms); }};
constexpr Option time_limit_option{
    "time-limit", "SECONDS",
    "for the whole process, reading included, or for each of several files; without a limit, "
    "search stops by itself within about ten seconds"};
constexpr Option work_limit_option{
    "work-limit", "N",
    "millions of steps for each thread of search; unlike a time limit, it gives the same answer "
    "for the same seed and threads"};
constexpr Option epsilon_option{
    "epsilon", "E", "the growth of the budgets in the paper's algorithm (default: 0.1)"};
constexpr Option start_option{"start", "SOLUTION", "a solution for search or exact to improve on"};
constexpr Option solutions_option{
    "solutions", "N",
    "also list up to so many distinct solutions, best first, none with a set to spare"};

struct Solved {
  Instance instance;
  Solution solution;
  double seconds;
};

/// Writing the answer and freeing the instance take time too, roughly in step with reading it.
std::chrono::duration<double> time_for_solver(double limit, double spent) {
  const double reserve = std::min(0.03, 0.1 * limit) + std::min(0.25 * spent, 0.1 * limit);
  return std::chrono::duration<double>(std::max(0.0, limit - spent - reserve));
}

std::string progress_text(const Progress& progress) {
  std::string text;
  if (progress.value) text += fmt::format("value {:.10g}  ", *progress.value);
  if (progress.bound) text += fmt::format("bound {:.10g}  ", *progress.bound);
  if (progress.value && progress.bound) {
    text += "gap " + gap_between(*progress.value, *progress.bound);
  }
  return text;
}

/// Interrupts are held off from the start of solving for as long as the guard lives.
Solved solve_file(const Arguments& arguments, SolveRequest request, const std::string& path,
                  std::optional<InterruptGuard>& guard) {
  const Stopwatch stopwatch;
  const Instance instance = load_instance(arguments, path).instance;
  SolveOptions& options = request.options;
  if (arguments.has(start_option)) {
    options.start = load_selection(arguments, arguments.text(start_option), instance);
  }
  const Reduction reduction = apply_pipeline(arguments, request.pipeline, instance);

  guard.emplace();
  StatusLine status("solving " + path);
  options.on_progress = [&](const Progress& progress) { status.show(progress_text(progress)); };
  if (request.time_limit) {
    options.time_limit = time_for_solver(request.time_limit->to_double(), stopwatch.seconds());
  }
  Solution solution = solve(reduction, options);
  return {instance, std::move(solution), stopwatch.seconds()};
}

Exit solve_many(const Arguments& arguments, const SolveRequest& request) {
  if (arguments.has(solution_output_option) || arguments.has(start_option)) {
    throw UsageError("--output and --start serve one file; --json lists every file's solution");
  }
  constexpr auto right = Table::Align::right;
  const std::vector<Table::Column> columns{{"status"},       {"problem"},    {"value", right},
                                           {"bound", right}, {"gap", right}, {"seconds", right}};
  return run_batch(arguments, columns, [&](const std::string& path) {
    std::optional<InterruptGuard> guard;
    const Solved solved = solve_file(arguments, request, path, guard);
    const Figures figures = figures_of(solved.solution);
    const std::string seconds = fmt::format("{:.2f}", solved.seconds);
    const auto json = [solved, seconds] {
      return JsonObject()
          .raw("seconds", seconds)
          .merge(format_solution(solved.solution, solved.instance, {.format = "json"}))
          .json();
    };
    return BatchRow{{figures.status, std::string(problem_info(solved.instance.problem()).name),
                     figures.value, figures.bound, figures.gap, seconds},
                    json,
                    exit_for(solved.solution)};
  });
}

Exit run_solve(const Arguments& arguments) {
  const SolveRequest request = solve_request(arguments);
  check_solution_output(arguments);
  if (is_batch(arguments)) return solve_many(arguments, request);
  std::optional<InterruptGuard> guard;
  const Solved solved = solve_file(arguments, request, arguments.operands().front(), guard);
  return deliver(arguments, solved.solution, solved.instance,
                 {.algorithm = std::string(request.algorithm.name), .seconds = solved.seconds});
}

}  // namespace

SolveRequest solve_request(const Arguments& arguments) {
  arguments.require_with(independent_set_option, start_option);
  const NamedAlgorithm algorithm = algorithms[arguments.choice(algorithm_option).value_or(0)];
  SolveOptions options{.algorithm = algorithm.algorithm,
                       .work_limit = arguments.count(work_limit_option),
                       .threads = chosen_threads(arguments),
                       .seed = chosen_seed(arguments),
                       .interrupt = &InterruptGuard::flag()};
  options.epsilon = arguments.decimal(epsilon_option).value_or(options.epsilon);
  options.solutions = arguments.count(solutions_option, no_index).value_or(0);
  if (arguments.has(solutions_option) && options.solutions == 0)
    throw UsageError("--solutions must be at least 1");
  if (options.epsilon == 0) throw UsageError("--epsilon must be above 0");
  return {algorithm, chosen_pipeline(arguments), arguments.decimal(time_limit_option), options};
}

Command solve_command() {
  return {.name = "solve",
          .summary = "find a good solution, and a bound on the best",
          .operands = {"FILE... [OPTION...]", 1, Operands::any_number},
          .description =
              "Solves an instance, and checks the answer against it before printing. With "
              "--passes it reduces, solves the target and lifts the answer. Ctrl-C prints and "
              "writes the best answer so far. Several files give a table, or JSON Lines.",
          .options = {&algorithm_option, &time_limit_option, &work_limit_option, &threads_option,
                      &seed_option, &epsilon_option, &start_option, &solutions_option,
                      &independent_set_option, &passes_option, &max_size_option,
                      &verify_each_option, &json_option, &json_lines_option},
          .groups = {solution_writing_options(), reading_options()},
          .examples = {"solve depots.json -o answer.json",
                       "solve links.csv --nodes hosts.csv --label site --label-cost 5",
                       "solve depots.json shifts.txt --algorithm greedy --json"},
          .run = run_solve};
}

}  // namespace coverkit::cli
