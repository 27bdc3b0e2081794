// How the commands read instances and solutions.
#pragma once

#include <string>
#include <vector>

#include <coverkit/io.hpp>
#include "tools/cli/usage/arguments.hpp"

namespace coverkit::cli {

Choices format_names();
Choices problem_names();
/// Throws UsageError, with the nearest name, if there is none.
Problem chosen_problem(std::string_view name);

/// Those of reading_options() that commands also ask for by themselves.
extern const Option& problem_option;
extern const Option& encoding_option;

inline constexpr Option independent_set_option{
    "independent-set", "",
    "the solution file lists an independent set, and the cover is its complement"};

OptionGroup reading_options();

/// Whether any is given that changes what is read, which --from does not.
bool has_reading_options(const Arguments& arguments);

/// One instance's file, and those that the reading options name.
std::vector<std::string> instance_files(const Arguments& arguments, const std::string& path);
/// The operands, and the files that the reading options name.
std::vector<std::string> input_files(const Arguments& arguments);
/// Throws at the second "-", whose reader would find nothing and blame the file.
void claim_input(const std::string& path);

/// Whether a line on standard error says how a table or a guessed format was taken.
enum class Telling { guesses, nothing };

InstanceFile load_instance(const Arguments& arguments, const std::string& path,
                           Telling telling = Telling::guesses);
/// The file's claims, not yet checked.
Solution load_solution(const Arguments& arguments, const std::string& path,
                       const Instance& instance);
/// Throws NegativeAnswer if what the file selects is no solution.
Selection load_selection(const Arguments& arguments, const std::string& path,
                         const Instance& instance);

}  // namespace coverkit::cli
