#include <fmt/core.h>

#include <coverkit/passes.hpp>

#include "lib/io/output.hpp"
#include "reductions/framework/trail_output.hpp"
#include "reductions/presolve/presolve.hpp"
#include "tools/cli/commands/commands.hpp"
#include "tools/cli/commands/inputs.hpp"
#include "tools/cli/commands/outputs.hpp"
#include "tools/cli/commands/pipelines.hpp"
#include "tools/cli/output/table.hpp"
#include "tools/cli/output/terminal.hpp"
#include "tools/cli/output/text.hpp"

namespace coverkit::cli {
namespace {

constexpr Option into_option{
    "into", "PROBLEM", "find the passes that lead to this problem: strongest law, then least size",
    problem_names};
constexpr Option trail_option{"trail", "TRAIL", "also write the file that lift needs"};
constexpr Option dry_run_option{"dry-run", "", "print the predicted sizes and write nothing"};

/// A line for the source, and one for each pass with what it gives.
std::string route_lines(const Instance& source, const std::vector<PredictedStep>& steps) {
  Table table({{"pass"}, {"law"}, {"gives"}});
  table.add({"(source)", "", describe(source)});
  for (const PredictedStep& step : steps) {
    const std::string sizes = describe(step.prediction.sizes);
    table.add({step.pass, std::string(law_name(step.law)),
               fmt::format("{} with {}{}", problem_info(step.target).name,
                           step.prediction.exact ? "" : "at most ", sizes)});
  }
  return table.text();
}

JsonObject route_json(const Instance& source, const std::vector<PredictedStep>& steps, Law law) {
  std::vector<std::string> route;
  std::vector<JsonObject> details;
  for (const PredictedStep& step : steps) {
    route.push_back(step.pass);
    JsonObject& detail = details.emplace_back();
    detail.text("pass", step.pass).text("law", law_name(step.law));
    detail.instance(step.target, step.prediction.sizes).flag("exact", step.prediction.exact);
    if (!step.refusal.empty()) detail.text("refusal", step.refusal);
  }
  JsonObject json;
  if (steps.empty()) {
    json.instance(source.problem(), source.sizes());
  } else {
    json.instance(steps.back().target, steps.back().prediction.sizes);
  }
  json.texts("route", route).text("law", law_name(law));
  json.raw("source", JsonObject().instance(source.problem(), source.sizes()).json());
  return json.objects("steps", details);
}

Exit show_prediction(const Arguments& arguments, const Pipeline& pipeline, const Instance& source) {
  const std::vector<PredictedStep> steps =
      pipeline.predict(source, arguments.count(max_size_option));
  show_result(arguments, route_lines(source, steps), route_json(source, steps, pipeline.law()));
  if (!steps.empty() && !steps.back().refusal.empty()) warn(steps.back().refusal);
  return Exit::yes;
}

/// The trail is written first but appears last, so that a failure leaves neither file.
void save_reduction(const Arguments& arguments, const Reduction& reduction,
                    const std::string& output) {
  if (!arguments.has(trail_option)) return save_instance(arguments, reduction.target(), output);
  Output trail(arguments.text(trail_option));
  {
    const StatusLine status("writing " + arguments.text(trail_option));
    put_trail(trail, reduction);
  }
  save_instance(arguments, reduction.target(), output);
  try {
    trail.commit();
  } catch (const Error&) {
    discard_output(output);
    throw;
  }
}

/// What each rule removed, in each step of presolve.
void add_rule_yields(const Reduction& reduction, std::string& text, JsonObject& json) {
  std::vector<JsonObject> details;
  constexpr auto right = Table::Align::right;
  Table table(
      {{"rule"}, {"decisions", right}, {"sets removed", right}, {"elements removed", right}});
  const Instance* source = &reduction.source();
  for (std::size_t at = 0; at < reduction.steps().size(); ++at) {
    const Step& step = reduction.steps()[at];
    const Instance& before = *std::exchange(source, &step.target);
    if (step.pass != Presolve::name || step.record.empty()) continue;
    for (const RuleYield& yield : presolve_yields(before, step.record)) {
      const std::string decisions = std::to_string(yield.decisions);
      const std::string sets = std::to_string(yield.sets_removed);
      const std::string elements = std::to_string(yield.elements_removed);
      table.add({std::string(yield.rule), decisions, sets, elements});
      JsonObject& detail = details.emplace_back();
      detail.raw("step", std::to_string(at + 1)).text("rule", yield.rule);
      detail.raw("decisions", decisions)
          .raw("sets_removed", sets)
          .raw("elements_removed", elements);
    }
  }
  if (!details.empty()) text += "\n" + table.text();
  json.objects("rules", details);
}

void show_reduction(const Arguments& arguments, const Reduction& reduction,
                    const std::string& output) {
  std::vector<PredictedStep> steps;
  for (const Step& step : reduction.steps()) {
    steps.push_back({step.pass, step.law, step.target.problem(), {step.target.sizes()}, ""});
  }
  const std::string trail = arguments.text(trail_option);
  std::string text = route_lines(reduction.source(), steps);
  JsonObject json = route_json(reduction.source(), steps, reduction.law()).text("output", output);
  if (!trail.empty()) json.text("trail", trail);
  add_rule_yields(reduction, text, json);
  if (!is_standard_output(output)) {
    text += fmt::format("\nWrote {}. ", printable(output));
    text += trail.empty() ? "To lift its solutions later, add --trail TRAIL.\n"
                          : fmt::format("To carry a solution back: coverkit lift {} SOLUTION\n",
                                        shell_word(trail));
  }
  show_result(arguments, text, json, {output, trail});
}

Exit run_reduce(const Arguments& arguments) {
  arguments.forbid_both(passes_option, into_option);
  if (!arguments.has(passes_option) && !arguments.has(into_option)) {
    throw UsageError("give --passes A,B or --into PROBLEM");
  }
  Pipeline pipeline = chosen_pipeline(arguments);
  std::optional<Problem> goal;
  if (arguments.has(into_option)) goal = chosen_problem(arguments.text(into_option));
  check_instance_format(arguments);
  if (!arguments.has(dry_run_option)) {
    check_outputs({arguments.required(output_option), arguments.text(trail_option)},
                  input_files(arguments));
  }

  const Instance source = load_instance(arguments, arguments.operands().front()).instance;
  if (goal) pipeline = Pipeline::route(source, *goal);
  if (arguments.has(dry_run_option)) return show_prediction(arguments, pipeline, source);
  const Reduction reduction = apply_pipeline(arguments, pipeline, source);
  save_reduction(arguments, reduction, arguments.text(output_option));
  show_reduction(arguments, reduction, arguments.text(output_option));
  return Exit::yes;
}

}  // namespace

Command reduce_command() {
  return {.name = "reduce",
          .summary = "turn an instance into one of another problem",
          .operands = {"FILE (--passes A,B | --into PROBLEM) -o OUT [OPTION...]", 1, 1},
          .description =
              "Applies passes to an instance, prints the route, and writes the target. With "
              "--trail, lift can later carry the target's solutions back; the two files appear "
              "both or neither. A pass that would build too much is refused before it begins.",
          .options = {&passes_option, &into_option, &output_option, &trail_option, &dry_run_option,
                      &max_size_option, &verify_each_option, &json_option},
          .groups = {instance_writing_options(), reading_options()},
          .examples = {"reduce depots.json --into scp -o sets.json --trail sets.trail",
                       "reduce shifts.txt --passes split-singletons,expand-subsets --dry-run"},
          .run = run_reduce};
}

}  // namespace coverkit::cli
