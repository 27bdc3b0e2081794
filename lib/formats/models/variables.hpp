// How a model calls an instance's variables. A solver's answer comes with no word of whether its
// model was written from the instance or was the file that the instance was read from, so the
// names and numbers are chosen to mean the same either way.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <coverkit/instance.hpp>

#include "lib/formats/models/covering_program.hpp"

namespace coverkit {

/// It opens the name of a set that is chosen when its variable is false.
inline constexpr char negation_mark = '~';

/// A name of the form x7, y_7 or offset__.
struct VariableName {
  /// 'x', 'y', 'u', 'z', or 'o' for the offset.
  char kind;
  std::size_t underscores;
  /// From 1; no_index where the digits are not a plain number.
  Index number;
};

std::optional<VariableName> parse_variable_name(std::string_view name);

/// Whether modelling tools give this name to a variable that only carries a constant.
bool names_a_constant(std::string_view name);

/// For lp and mps: x1, y1, u1, z1 and offset, with the fewest underscores that keep them from being
/// the user's names for something else.
std::size_t underscores_for(const Instance& instance);
std::vector<std::string> variable_names(const Instance& instance, const CoveringProgram& program);

struct Literal {
  /// From 1.
  Index number;
  bool is_negated;
};

/// How many variables stand for the items, the groups and the waivers.
std::size_t own_variable_count(const Instance& instance);

/// For wcnf and opb: the literal that is true when each item is chosen. It is the item's position,
/// unless all items are named as such files name them.
std::vector<Literal> item_literals(const Instance& instance);
/// The same for all variables: the others take the numbers that are left.
std::vector<Literal> variable_literals(const Instance& instance, const CoveringProgram& program);

/// Those of a row's members, gathered in a loop of their own so that the cache misses overlap.
std::vector<Literal> literals_of(std::span<const Index> members,
                                 const std::vector<Literal>& literals);

}  // namespace coverkit
