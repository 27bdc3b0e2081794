// How the commands write files and show results.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <coverkit/io.hpp>
#include "tools/cli/drawing/svg.hpp"
#include "tools/cli/output/json_object.hpp"
#include "tools/cli/output/report.hpp"
#include "tools/cli/usage/arguments.hpp"

namespace coverkit::cli {

inline constexpr Option json_option{"json", "", "print the result as one JSON object"};
inline constexpr Option output_option{"output", "OUT", "the file to write", nullptr, 'o'};
inline constexpr Option solution_output_option{"output", "SOLUTION",
                                               "write the solution to this file", nullptr, 'o'};

OptionGroup instance_writing_options();
OptionGroup solution_writing_options();

/// Whether writing the output would replace one of the inputs.
bool is_among(const std::string& output, const std::vector<std::string>& inputs);
/// To be called before the work. Throws if a file cannot be written, is named twice, or is one of
/// the inputs. Empty names are passed over.
void check_outputs(const std::vector<std::string>& outputs, const std::vector<std::string>& inputs);
/// The same for the instance writing options.
void check_instance_format(const Arguments& arguments);
/// The same for the solution writing options.
void check_solution_output(const Arguments& arguments);
void check_picture_output(const std::string& path, const std::vector<std::string>& inputs);

/// A pipe or a device, which holds nothing to lose and may be opened only once.
bool is_stream(const std::string& path);
bool is_standard_output(const std::string& path);

std::string written_format(const Arguments& arguments, const Instance& instance,
                           const std::string& path);
void save_instance(const Arguments& arguments, const Instance& instance, const std::string& path);
void save_picture(const Figure& picture, const std::string& path);
/// Removes a regular file that was just written; never a link, a pipe or a device.
void discard_output(const std::string& path);
/// "Wrote x.lp: scp with 3 elements, …", as a line.
std::string wrote_line(const std::string& path, const Instance& instance);

/// Prints the text or the JSON: on standard error if one of the outputs took standard output.
void show_result(const Arguments& arguments, std::string_view text, const JsonObject& json,
                 const std::vector<std::string>& outputs = {});

/// Writes and prints an answer, as the solution writing options and --json say.
Exit deliver(const Arguments& arguments, const Solution& solution, const Instance& instance,
             ReportContext context = {});
Exit exit_for(const Solution& solution);

}  // namespace coverkit::cli
