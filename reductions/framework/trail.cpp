#include <coverkit/error.hpp>
#include <coverkit/trail.hpp>

#include "lib/json/writing.hpp"
#include "reductions/framework/fingerprint.hpp"
#include "reductions/framework/step_json.hpp"
#include "reductions/framework/trail_output.hpp"

namespace coverkit {
namespace {

/// Version 2 differs only in that its records hold more kinds of presolve's decisions.
constexpr std::uint64_t trail_version = 2;

Reduction open_trail(const Source& file, const TrailOptions& options) {
  const JsonDocument document(file, "source");
  const JsonValue root = document.root();
  const auto format = root.find("format");
  if (!format || format->raw() != "\"coverkit-trail\"") {
    file.fail(nullptr, "this is not a trail; `coverkit reduce --trail FILE` writes one");
  }
  root.require_version(trail_version);
  root.allow_only({"format", "version", "steps", "source"});
  if (!document.instance()) root.fail("the trail has no \"source\"");
  const JsonValue listed = root.at("steps");
  const std::vector<RecordedStep> steps = read_json_steps(listed);
  for (const RecordedStep& step : steps) {
    if (!step.fingerprint) listed.fail("a step has no \"fingerprint\"");
  }
  try {
    return replay(*document.instance(), steps, options.max_size, options.own_passes);
  } catch (const LimitError&) {
    throw;
  } catch (const Error& error) {
    listed.fail(error.what());
  }
}

}  // namespace

void put_trail(Output& out, const Reduction& reduction) {
  std::vector<RecordedStep> steps = recorded_steps(reduction);
  for (std::size_t at = 0; at < steps.size(); ++at) {
    steps[at].fingerprint = fingerprint(reduction.steps()[at].target);
  }
  out << "{\"format\": \"coverkit-trail\", \"version\": " << trail_version << ",\n\"steps\": ";
  put_json_steps(out, steps);
  out << ",\n\"source\": ";
  put_json_instance(out, reduction.source());
  out << "}\n";
}

void write_trail(const Reduction& reduction, const std::string& path) {
  Output out(path);
  put_trail(out, reduction);
  out.commit();
}

std::string format_trail(const Reduction& reduction) {
  Output out;
  put_trail(out, reduction);
  return out.take_text();
}

Reduction read_trail(const std::string& path, const TrailOptions& options) {
  return open_trail(Source::open(path), options);
}

Reduction parse_trail(std::string_view text, const TrailOptions& options) {
  return open_trail(Source::from_text(text), options);
}

}  // namespace coverkit
