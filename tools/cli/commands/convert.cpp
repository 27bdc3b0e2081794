#include "lib/formats/replacing.hpp"
#include "tools/cli/commands/commands.hpp"
#include "tools/cli/commands/inputs.hpp"
#include "tools/cli/commands/outputs.hpp"

namespace coverkit::cli {
namespace {

Exit run_convert(const Arguments& arguments) {
  const bool follows_input = arguments.operands().size() == 2;
  if (follows_input == arguments.has(output_option)) {
    throw UsageError("name one output: after the input, or with -o");
  }
  const std::string output =
      follows_input ? arguments.operands()[1] : arguments.text(output_option);
  check_instance_format(arguments);
  const std::string& input = arguments.operands()[0];
  const bool is_in_place =
      input != "-" && is_among(output, {input}) && !has_reading_options(arguments);
  check_outputs({output},
                is_in_place ? std::vector<std::string>() : instance_files(arguments, input));
  const InstanceFile file = load_instance(arguments, input);
  if (is_in_place &&
      !is_replaceable(input, file, written_format(arguments, file.instance, output))) {
    throw UsageError(output +
                     " is the input, and some of what it holds would be lost; name another output");
  }
  save_instance(arguments, file.instance, output);
  show_result(arguments, wrote_line(output, file.instance),
              JsonObject()
                  .text("output", output)
                  .instance(file.instance.problem(), file.instance.sizes())
                  .text("read_as", file.read_as),
              {output});
  return Exit::yes;
}

}  // namespace

Command convert_command() {
  return {.name = "convert",
          .summary = "write an instance in another format",
          .operands = {"FILE OUT [OPTION...]", 1, 2},
          .description =
              "Writes the same instance in another format. Where that format cannot hold the "
              "problem or one of its costs, it refuses, and names the command that would do. "
              "Dropping only names gives a warning. The output appears whole or not at all, and "
              "replaces the input only if it holds as much.",
          .options = {&output_option, &json_option},
          .groups = {instance_writing_options(), reading_options()},
          .examples = {"convert depots.json depots.lp", "convert shifts.txt - --to rail"},
          .run = run_convert};
}

}  // namespace coverkit::cli
