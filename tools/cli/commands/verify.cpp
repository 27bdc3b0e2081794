#include <coverkit/verify.hpp>

#include <algorithm>
#include <array>

#include <fmt/core.h>

#include "tools/cli/commands/commands.hpp"
#include "tools/cli/commands/inputs.hpp"
#include "tools/cli/commands/outputs.hpp"
#include "tools/cli/commands/pipelines.hpp"
#include "tools/cli/commands/requests.hpp"
#include "tools/cli/commands/running.hpp"
#include "tools/cli/drawing/pictures.hpp"
#include "tools/cli/output/terminal.hpp"
#include "tools/cli/output/text.hpp"
#include "tools/cli/output/verdicts.hpp"

namespace coverkit::cli {
namespace {

constexpr Option command_option{
    "command", "COMMAND",
    "your own reduction, as 'PROGRAM {in} {out}': it reads a JSON instance of --problem and writes "
    "its target, and may write a claim to {claim}; no shell runs it"};
constexpr Option lift_command_option{
    "lift-command", "COMMAND",
    "its lift, as 'PROGRAM {solution} {out}', which may also name {in} and {target}"};
constexpr Option law_option{
    "law", "LAW", "what it promises: equal, no-worse (the default) or optimum-only", [] {
      return Choices{law_name(Law::equal), law_name(Law::no_worse), law_name(Law::optimum_only)};
    }};
constexpr Option timeout_option{"timeout", "SECONDS", "for each run of it (default: 10)"};
constexpr Option strict_option{"strict", "",
                               "also give it names, offsets, choices, unlabeled vertices, a bmcp's "
                               "terms and clusters, and costs that a double cannot hold"};
constexpr Option count_option{
    "count", "N",
    "the random instances for each pass (default: 1000, or 200 for a command); on a file, the "
    "perturbed solutions (default: 100)"};
constexpr Option counterexample_option{"counterexample", "OUT",
                                       "write the first counterexample here, as JSON"};

constexpr Option draw_option{"draw", "OUT.svg",
                             "draw it here: the source beside the target, with their solutions"};
constexpr Option assume_option{
    "assume", "A,B",
    "generate and shrink only within these: unit-costs, positive-costs, feasible, no-loops, "
    "no-isolated, connected, bipartite, max-degree=N, clause-size=N"};
constexpr Option size_option{"size", "N",
                             "the most sets, vertices or variables in a generated instance "
                             "(default: 40, or 14 with --target-solver)"};
constexpr Option proof_work_option{
    "work-limit", "N",
    "millions of steps that the exact solver gets for each optimum (default: 160)"};
constexpr Option target_format_option{
    "target-format", "FORMAT",
    "what the command writes (default: json); with lp or mps, any mixed-integer model",
    format_names};
constexpr Option target_problem_option{"target-problem", "PROBLEM",
                                       "what the target poses, where its format does not say",
                                       problem_names};
constexpr Option target_solver_option{"target-solver", "COMMAND",
                                      "for a target that coverkit does not know, as 'PROGRAM "
                                      "{in}': it prints the optimum, or infeasible"};
constexpr Option target_goal_option{
    "target-goal", "GOAL",
    "which way it optimises, for a threshold: min or max (default: both are tried)", [] {
      return Choices{"min", "max"};
    }};

/// Those that say how a command is run.
constexpr std::array external_options{
    &lift_command_option,   &law_option,           &timeout_option,    &target_format_option,
    &target_problem_option, &target_solver_option, &target_goal_option};

VerifyReport verify_generated(const VerifyRequest& request) {
  const StatusLine status("verifying");
  if (request.external) return verify(*request.external, request.options);
  if (request.pipeline.empty()) return verify_all(request.options);
  return verify(request.pipeline, request.options);
}

VerifyReport verify_file(const Arguments& arguments, const VerifyRequest& request,
                         const std::string& path) {
  const Instance instance = load_instance(arguments, path).instance;
  const StatusLine status("verifying on " + path);
  if (request.external) return verify_on(instance, *request.external, request.options);
  return verify_on(instance, request.pipeline, request.options);
}

/// The options that put a counterexample through the same checks again.
std::string replay_options(const Arguments& arguments, const VerifyRow& row) {
  std::string text = arguments.has(command_option) ? "" : " --passes " + row.name;
  std::vector<const Option*> repeated{&command_option, &assume_option};
  repeated.insert(repeated.end(), external_options.begin(), external_options.end());
  repeated.insert(repeated.end(), {&proof_work_option, &max_size_option, &seed_option});
  for (const Option* option : repeated) {
    if (arguments.has(*option)) {
      text += fmt::format(" --{} {}", option->name, shell_word(arguments.text(*option)));
    }
  }
  return text + (row.target_maximises == true ? " --target-goal max" : "");
}

struct Findings {
  std::vector<Verdict> verdicts;
  /// Each row has passed.
  bool passed = true;
};

Findings collect_findings(const Arguments& arguments) {
  const VerifyRequest request = verify_request(arguments);
  Findings findings;
  const auto add = [&](VerifyReport report, const std::string& file) {
    findings.passed = findings.passed && report.passed();
    for (VerifyRow& row : report.rows) {
      const std::string source(problem_info(row.source).full_name);
      const std::string options = replay_options(arguments, row);
      findings.verdicts.push_back({std::move(row), file, source, options});
    }
  };
  if (arguments.operands().empty()) add(verify_generated(request), "");
  for (const std::string& path : arguments.operands()) {
    add(verify_file(arguments, request, path), path);
  }
  return findings;
}

Exit run_verify(const Arguments& arguments) {
  const std::string output = arguments.text(counterexample_option);
  const std::string picture = arguments.text(draw_option);
  check_outputs({output, picture}, input_files(arguments));
  if (!picture.empty()) check_picture_output(picture, input_files(arguments));
  auto [verdicts, passed] = collect_findings(arguments);

  const auto broken = std::ranges::find_if(
      verdicts, [](const Verdict& verdict) { return verdict.row.counterexample.has_value(); });
  if (broken != verdicts.end() && !output.empty()) {
    write_instance(broken->row.counterexample->source, output, {.format = "json"});
    if (!is_stream(output)) broken->saved_in = output;
  }
  show_result(arguments, verdicts_text(verdicts), verdicts_json(verdicts, passed),
              {output, picture});
  if (broken != verdicts.end() && !picture.empty()) {
    save_picture(counterexample_figure(*broken->row.counterexample), picture);
  }
  if (broken != verdicts.end()) return Exit::no;
  return passed ? Exit::yes : Exit::failed;
}

}  // namespace

VerifyRequest verify_request(const Arguments& arguments) {
  arguments.forbid_both(passes_option, command_option);
  for (const Option* option : external_options) arguments.require_with(*option, command_option);
  arguments.require_with(strict_option, command_option);
  arguments.require_with(target_goal_option, target_solver_option);
  VerifyRequest request{{.count = arguments.count(count_option),
                         .seed = chosen_seed(arguments),
                         .threads = chosen_threads(arguments),
                         .max_size = arguments.count(max_size_option),
                         .assume = Assumptions::parse(arguments.text(assume_option)),
                         .size = arguments.count(size_option, no_index),
                         .work_limit = arguments.count(proof_work_option)},
                        chosen_pipeline(arguments)};
  if (arguments.operands().empty()) {
    arguments.require_with(command_option, problem_option);
    const OptionGroup reading = reading_options();
    for (const Option* option : reading.options) {
      if (option != &problem_option && arguments.has(*option)) {
        throw UsageError(fmt::format("--{} needs a FILE to read", option->name));
      }
    }
    if (arguments.has(problem_option)) {
      request.options.problem = chosen_problem(arguments.text(problem_option));
    }
  } else if (arguments.has(size_option)) {
    throw UsageError("--size is that of generated instances, and there are none with a FILE");
  }
  if (!arguments.has(command_option)) return request;

  ExternalReduction& external = request.external.emplace();
  external.command = arguments.text(command_option);
  external.problem = request.options.problem.value_or(external.problem);
  external.lift_command = arguments.text(lift_command_option);
  external.strict = arguments.has(strict_option);
  external.target_format = arguments.text(target_format_option);
  external.target_solver = arguments.text(target_solver_option);
  if (arguments.has(target_problem_option))
    external.target_problem = chosen_problem(arguments.text(target_problem_option));
  if (const auto goal = arguments.choice(target_goal_option))
    external.target_maximises = *goal == 1;
  if (arguments.has(law_option)) external.law = law_named(arguments.text(law_option));
  if (const auto timeout = arguments.decimal(timeout_option)) {
    if (*timeout == 0) throw UsageError("--timeout must be above 0");
    external.timeout = std::chrono::duration<double>(timeout->to_double());
  }
  return request;
}

Command verify_command() {
  return {
      .name = "verify",
      .summary = "test a reduction, and shrink a counterexample",
      .operands = {"[FILE...] [--passes A,B | --command COMMAND --problem PROBLEM] [OPTION...]", 0,
                   Operands::any_number},
      .description =
          "Checks reductions against an exhaustive oracle and, past its reach, the exact solver's "
          "checked proofs: on all the tiniest instances and then on seeded random ones of "
          "climbing size, or on the files that are named. Without options it checks every pass "
          "and every pipeline of up to three. A failure is shrunk, and printed with the command "
          "that replays it. Where too many optima could not be compared, the result is "
          "unchecked, and the exit status is 2.",
      .options = {&passes_option,         &command_option,
                  &lift_command_option,   &law_option,
                  &target_format_option,  &target_problem_option,
                  &target_solver_option,  &target_goal_option,
                  &timeout_option,        &strict_option,
                  &assume_option,         &size_option,
                  &count_option,          &proof_work_option,
                  &seed_option,           &threads_option,
                  &counterexample_option, &draw_option,
                  &max_size_option,       &json_option},
      .groups = {reading_options()},
      .examples = {"verify --passes split-singletons --count 200",
                   "verify depots.json --passes expand-subsets",
                   "verify --command 'cp {in} {out}' --problem vc --count 20"},
      .run = run_verify};
}

}  // namespace coverkit::cli
