#include "tools/cli/commands/outputs.hpp"

#include <algorithm>
#include <filesystem>

#include <fmt/core.h>

#include "lib/formats/format.hpp"
#include "lib/io/output.hpp"
#include "tools/cli/commands/inputs.hpp"
#include "tools/cli/output/terminal.hpp"
#include "tools/cli/output/text.hpp"

namespace coverkit::cli {
namespace {

namespace fs = std::filesystem;

constexpr Option to_option{"to", "FORMAT",
                           "the format; by default the name tells, and - is json. A name that ends "
                           "in .gz, .bz2, .xz or .zst is compressed",
                           format_names};
constexpr Option strong_option{"strong", "",
                               "in a solver's model, limit each cluster's share of each element: "
                               "larger, with a tighter bound"};

constexpr Option solution_format_option{"to", "FORMAT",
                                        "json, csv or pace; by default csv for .csv, pace for "
                                        ".sol, .vc and .pace, and json for any other name",
                                        [] {
                                          return Choices{"json", "csv", "pace"};
                                        }};

/// By any name or link, or by the name that a file is yet to have.
bool is_same_file(const std::string& first, const std::string& second) {
  std::error_code unknown;
  if (fs::equivalent(first, second, unknown)) return true;
  const fs::path resolved = fs::weakly_canonical(fs::absolute(first), unknown);
  return !unknown && resolved == fs::weakly_canonical(fs::absolute(second), unknown);
}

}  // namespace

OptionGroup instance_writing_options() {
  return {"Writing an instance", {&to_option, &strong_option}};
}

OptionGroup solution_writing_options() {
  return {"Writing a solution", {&solution_output_option, &solution_format_option}};
}

bool is_among(const std::string& output, const std::vector<std::string>& inputs) {
  return !is_stream(output) && std::ranges::any_of(inputs, [&](const std::string& input) {
    return is_same_file(output, input == "-" ? "/dev/stdin" : input);
  });
}

void check_outputs(const std::vector<std::string>& outputs,
                   const std::vector<std::string>& inputs) {
  std::vector<std::string> earlier;
  for (const std::string& path : outputs) {
    if (path.empty()) continue;
    for (const std::string& other : earlier) {
      if (is_same_file(path, other)) throw UsageError(path + " is named for two outputs");
    }
    earlier.push_back(path);
    if (is_stream(path)) continue;
    if (is_among(path, inputs)) throw UsageError(path + " is an input, and would be lost");
    const Output never_committed(path);
  }
}

void check_instance_format(const Arguments& arguments) {
  if (arguments.has(to_option)) choose("format", arguments.text(to_option), format_names());
}

void check_solution_output(const Arguments& arguments) {
  arguments.require_with(solution_format_option, solution_output_option);
  if (arguments.has(solution_format_option)) {
    choose("solution format", arguments.text(solution_format_option),
           solution_format_option.choices());
  }
  check_outputs({arguments.text(solution_output_option)}, input_files(arguments));
}

void check_picture_output(const std::string& path, const std::vector<std::string>& inputs) {
  const fs::path extension = fs::path(path).extension();
  if (!extension.empty() && extension != ".svg" && extension != ".SVG") {
    throw UsageError(
        "pictures are SVG: name a .svg file, which rsvg-convert turns into PNG or PDF");
  }
  check_outputs({path}, inputs);
}

bool is_stream(const std::string& path) {
  std::error_code unknown;
  return path == "-" || fs::is_other(path, unknown);
}

bool is_standard_output(const std::string& path) { return path == "-" || path == "/dev/stdout"; }

std::string written_format(const Arguments& arguments, const Instance& instance,
                           const std::string& path) {
  return std::string(format_to_write(instance, path, {.format = arguments.text(to_option)}).name);
}

void save_instance(const Arguments& arguments, const Instance& instance, const std::string& path) {
  StatusLine status("writing " + path);
  write_instance(instance, path,
                 {.format = arguments.text(to_option),
                  .strong_model = arguments.has(strong_option),
                  .on_warning = warn,
                  .on_progress = status.transfer_handler()});
}

void save_picture(const Figure& picture, const std::string& path) {
  Output out(path);
  out << svg_document(picture);
  out.commit();
}

void discard_output(const std::string& path) {
  std::error_code ignored;
  if (path != "-" && fs::is_regular_file(fs::symlink_status(path, ignored))) {
    fs::remove(path, ignored);
  }
}

std::string wrote_line(const std::string& path, const Instance& instance) {
  if (is_standard_output(path)) return "";
  return fmt::format("Wrote {}: {}\n", printable(path), describe(instance));
}

void show_result(const Arguments& arguments, std::string_view text, const JsonObject& json,
                 const std::vector<std::string>& outputs) {
  const std::string result = arguments.has(json_option) ? json.json() + "\n" : std::string(text);
  if (std::ranges::none_of(outputs, is_standard_output)) {
    print(result);
  } else if (!result.empty()) {
    tell(result.substr(0, result.size() - 1));
  }
}

Exit deliver(const Arguments& arguments, const Solution& solution, const Instance& instance,
             ReportContext context) {
  if (arguments.has(solution_output_option) && solution.status != Status::invalid) {
    context.listed_in = arguments.text(solution_output_option);
    write_solution(solution, instance, context.listed_in,
                   {.format = arguments.text(solution_format_option), .on_warning = warn});
    if (is_standard_output(context.listed_in)) return exit_for(solution);
  }
  print(arguments.has(json_option) ? format_solution(solution, instance, {.format = "json"})
                                   : report(solution, instance, context));
  return exit_for(solution);
}

Exit exit_for(const Solution& solution) {
  const bool is_solution =
      solution.status == Status::optimal || solution.status == Status::feasible;
  return is_solution ? Exit::yes : Exit::no;
}

}  // namespace coverkit::cli
