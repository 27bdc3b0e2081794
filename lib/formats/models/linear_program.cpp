#include "lib/formats/models/linear_program.hpp"

#include <fmt/core.h>

#include "lib/instances/index_limit.hpp"

namespace coverkit {

LinearProgram::Number LinearProgram::number(const Cost& value) {
  for (const Number common : {one, zero, minus_one}) {
    if (numbers[common] == value) return common;
  }
  numbers.push_back(value);
  return checked_count(numbers.size() - 1, "coefficients");
}

Index LinearProgram::variable_named(std::string_view name, const char* place) {
  const Index index = names.intern(name);
  if (index == variables.size()) variables.push_back({.place = place});
  return index;
}

Index LinearProgram::numbered_variable(std::uint64_t number, const Source& source,
                                       const char* place) {
  constexpr std::uint64_t most_unmentioned = 1'000'000;
  if (number > most_unmentioned + source.text().size()) {
    source.fail(
        place,
        fmt::format("a file of {} bytes cannot have {} variables; the limit is one for each byte "
                    "and {} more",
                    source.text().size(), number, most_unmentioned));
  }
  while (variables.size() < number) {
    names.add(fmt::format("x{}", variables.size() + 1));
    variables.push_back({.place = place, .upper = one, .is_integer = true});
  }
  return static_cast<Index>(number - 1);
}

void LinearProgram::make_binary(Index index) {
  Variable& variable = variables[index];
  variable.is_integer = true;
  if (variable.lower == unbounded || numbers[variable.lower] < 0) variable.lower = zero;
  if (variable.upper == unbounded || numbers[variable.upper] > 1) variable.upper = one;
}

}  // namespace coverkit
