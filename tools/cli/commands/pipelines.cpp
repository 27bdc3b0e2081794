#include "tools/cli/commands/pipelines.hpp"

#include <coverkit/verify.hpp>
#include "tools/cli/failure.hpp"
#include "tools/cli/output/terminal.hpp"

namespace coverkit::cli {
namespace {

void verify_steps(const Reduction& reduction, SizeLimit max_size) {
  const Instance* source = &reduction.source();
  for (const Step& step : reduction.steps()) {
    const VerifyRow row =
        verify_on(*source, Pipeline::parse(step.pass), {.max_size = max_size}).rows.front();
    if (row.counterexample) throw NegativeAnswer(step.pass + ": " + row.counterexample->message);
    if (!row.passed()) warn(step.pass + " is unchecked: " + row.unchecked);
    source = &step.target;
  }
}

}  // namespace

Pipeline chosen_pipeline(const Arguments& arguments) {
  return arguments.has(passes_option) ? Pipeline::parse(arguments.text(passes_option)) : Pipeline();
}

Reduction apply_pipeline(const Arguments& arguments, const Pipeline& pipeline,
                         const Instance& source) {
  const StatusLine status("applying " + pipeline.name());
  const SizeLimit max_size = arguments.count(max_size_option);
  Reduction reduction = pipeline.apply(source, max_size);
  if (arguments.has(verify_each_option)) verify_steps(reduction, max_size);
  return reduction;
}

}  // namespace coverkit::cli
