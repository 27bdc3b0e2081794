#include "tools/cli/commands/inputs.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "lib/formats/read_options.hpp"
#include "reductions/framework/selections.hpp"
#include "tools/cli/failure.hpp"
#include "tools/cli/output/terminal.hpp"

namespace coverkit::cli {
namespace {

/// One for each of read_options(), in their order.
const std::vector<Option>& reading_table() {
  static const std::vector<Option> table = [] {
    std::vector<Option> options;
    for (const ReadOption& option : read_options()) {
      options.push_back({option.name, option.value, option.help, option.choices});
    }
    return options;
  }();
  return table;
}

const Option& reading_option(std::string_view name) {
  return *std::ranges::find(reading_table(), name, &Option::name);
}

ReadOptions given_read_options(const Arguments& arguments) {
  ReadOptions options;
  try {
    for (const Option& option : reading_table()) {
      if (arguments.has(option)) set_read_option(options, option.name, arguments.text(option));
    }
  } catch (const Error& error) {
    throw UsageError(error.what());
  }
  return options;
}

}  // namespace

const Option& problem_option = reading_option("problem");
const Option& encoding_option = reading_option("encoding");

Choices format_names() { return names_of(formats()); }

Choices problem_names() {
  Choices names;
  for (const ProblemInfo& info : problems()) names.push_back(info.full_name);
  return names;
}

Problem chosen_problem(std::string_view name) {
  return problems()[choose("problem", name, problem_names())].problem;
}

OptionGroup reading_options() {
  OptionGroup group{"Reading an instance", {}};
  for (const Option& option : reading_table()) group.options.push_back(&option);
  return group;
}

bool has_reading_options(const Arguments& arguments) {
  return std::ranges::any_of(reading_table(), [&](const Option& option) {
    return option.name != "from" && arguments.has(option);
  });
}

std::vector<std::string> instance_files(const Arguments& arguments, const std::string& path) {
  std::vector<std::string> files = side_files(given_read_options(arguments));
  files.push_back(table_path(path).file);
  return files;
}

std::vector<std::string> input_files(const Arguments& arguments) {
  std::vector<std::string> files = side_files(given_read_options(arguments));
  for (const std::string& operand : arguments.operands()) files.push_back(table_path(operand).file);
  return files;
}

void claim_input(const std::string& path) {
  static bool is_claimed = false;
  if (path == "-" && std::exchange(is_claimed, true)) {
    throw UsageError("only one file can come from standard input");
  }
}

InstanceFile load_instance(const Arguments& arguments, const std::string& path, Telling telling) {
  StatusLine status("reading " + path);
  ReadOptions options = given_read_options(arguments);
  options.on_warning = warn;
  options.on_progress = status.transfer_handler();
  claim_input(path);
  for (const std::string& file : side_files(options)) claim_input(file);
  bool has_guess = false;
  options.on_guess = [&](const std::string& /*reading*/) { has_guess = true; };
  InstanceFile file = read_instance_file(path, options);
  if (has_guess && telling == Telling::guesses) {
    tell(fmt::format("Read {} as {}.", path == "-" ? "<stdin>" : path, file.read_as));
  }
  return file;
}

Solution load_solution(const Arguments& arguments, const std::string& path,
                       const Instance& instance) {
  claim_input(path);
  Solution claimed = read_solution(path, instance,
                                   {.independent_set = arguments.has(independent_set_option),
                                    .encoding = arguments.text(encoding_option),
                                    .on_warning = warn});
  if (claimed.evaluation && claimed.status != Status::invalid) {
    const Evaluation real = instance.evaluate(claimed.selected);
    if (real.feasible() && real.value != claimed.evaluation->value) {
      warn(fmt::format("{} states the value {}, but what it selects has the value {}", path,
                       claimed.evaluation->value.to_string(), real.value.to_string()));
    }
  }
  return claimed;
}

Selection load_selection(const Arguments& arguments, const std::string& path,
                         const Instance& instance) {
  Solution claimed = load_solution(arguments, path, instance);
  const std::string fault = claimed.status == Status::invalid
                                ? claimed.message
                                : instance.evaluate(claimed.selected).violation;
  if (!fault.empty()) throw NegativeAnswer(path + " is no solution: " + fault);
  return normalised(std::move(claimed.selected));
}

}  // namespace coverkit::cli
