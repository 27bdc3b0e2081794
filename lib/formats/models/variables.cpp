#include "lib/formats/models/variables.hpp"

#include <algorithm>
#include <set>

#include <fmt/core.h>

#include "lib/instances/parts.hpp"
#include "lib/io/scanner.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

constexpr std::string_view offset_variable = "offset";

std::string_view without_negation(std::string_view name) {
  return name.substr(name.starts_with(negation_mark) ? 1 : 0);
}

std::optional<std::vector<Literal>> named_literals(const Instance& instance) {
  const std::size_t most = own_variable_count(instance);
  std::vector<bool> is_taken(most + 1);
  std::vector<Literal> literals;
  for (Index item = 0; item < instance.item_count(); ++item) {
    const std::string_view name = instance.item_names()[item];
    const std::optional<VariableName> parsed = parse_variable_name(without_negation(name));
    if (!parsed || parsed->kind != 'x' || parsed->underscores > 0 || parsed->number > most ||
        is_taken[parsed->number]) {
      return std::nullopt;
    }
    is_taken[parsed->number] = true;
    literals.push_back({parsed->number, name.starts_with(negation_mark)});
  }
  return literals;
}

}  // namespace

std::optional<VariableName> parse_variable_name(std::string_view name) {
  const bool is_offset = name.starts_with(offset_variable);
  if (!is_offset && name.find_first_of("xyuz") != 0) return std::nullopt;
  const std::string_view rest = name.substr(is_offset ? offset_variable.size() : 1);
  const std::size_t underscores = std::min(rest.find_first_not_of('_'), rest.size());
  const std::string_view digits = rest.substr(underscores);
  if (digits.empty() != is_offset || !std::ranges::all_of(digits, is_digit)) return std::nullopt;
  const Index number = plain_number(digits).value_or(0);
  return VariableName{name[0], underscores, number == 0 ? no_index : number};
}

bool names_a_constant(std::string_view name) {
  return is_one_of(name.substr(0, name.find_last_not_of('_') + 1),
                   {offset_variable, "constant", "objconstant", "one_var_constant", "__dummy"});
}

std::size_t underscores_for(const Instance& instance) {
  const InstanceParts parts = parts_of(instance);
  const bool has_waivers = waiver_count(instance) > 0;
  std::set<std::size_t> taken;
  const auto note = [&](const Names& names, char kind) {
    for (std::size_t index = 0; index < names.size(); ++index) {
      const std::optional<VariableName> name = parse_variable_name(without_negation(names[index]));
      const bool is_its_own = name && names[index][0] == kind && name->number == index + 1;
      if (name && !is_its_own && (name->kind != 'u' || has_waivers))
        taken.insert(name->underscores);
    }
  };
  note(instance.item_names(), 'x');
  if (parts.groups != nullptr) note(parts.groups->names(), 'y');
  // Elements that were read from a model have the names of their indicators.
  if (has_waivers) note(parts.system->element_names(), 'u');
  std::size_t underscores = 0;
  while (taken.contains(underscores)) ++underscores;
  return underscores;
}

std::vector<std::string> variable_names(const Instance& instance, const CoveringProgram& program) {
  const std::string underscores(underscores_for(instance), '_');
  std::vector<std::string> names;
  names.reserve(program.variable_count());
  const auto name_up_to = [&](char kind, Index end) {
    for (Index number = 1; names.size() < end; ++number) {
      names.push_back(fmt::format("{}{}{}", kind, underscores, number));
    }
  };
  name_up_to('x', program.item_count());
  name_up_to('y', program.first_waiver());
  name_up_to('u', program.first_share());
  name_up_to('z', program.constant().value_or(program.variable_count()));
  if (program.constant()) names.push_back(std::string(offset_variable) + underscores);
  return names;
}

std::size_t own_variable_count(const Instance& instance) {
  return std::size_t{instance.item_count()} + parts_of(instance).groups_or_none().count() +
         waiver_count(instance);
}

std::vector<Literal> item_literals(const Instance& instance) {
  if (std::optional<std::vector<Literal>> named = named_literals(instance)) {
    return std::move(*named);
  }
  std::vector<Literal> literals;
  for (Index item = 0; item < instance.item_count(); ++item) literals.push_back({item + 1, false});
  return literals;
}

std::vector<Literal> variable_literals(const Instance& instance, const CoveringProgram& program) {
  std::vector<Literal> literals = item_literals(instance);
  std::vector<bool> is_taken(std::size_t{program.variable_count()} + 1);
  for (const Literal literal : literals) is_taken[literal.number] = true;
  for (Index number = 1; number <= program.variable_count(); ++number) {
    if (!is_taken[number]) literals.push_back({number, false});
  }
  return literals;
}

std::vector<Literal> literals_of(std::span<const Index> members,
                                 const std::vector<Literal>& literals) {
  std::vector<Literal> gathered(members.size());
  std::ranges::transform(members, gathered.begin(), [&](Index member) { return literals[member]; });
  return gathered;
}

}  // namespace coverkit
