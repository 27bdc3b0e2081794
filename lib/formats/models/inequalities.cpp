#include "lib/formats/models/inequalities.hpp"

#include <algorithm>
#include <cassert>

#include <fmt/core.h>

namespace coverkit {

Inequalities::Inequalities(const LinearProgram& program, const Source& source)
    : program_(program),
      source_(source),
      uses_(program.variable_count()),
      is_constant_(program.variable_count()),
      is_relaxed_(2 * std::size_t{program.row_count()}),
      offset_(program.maximises ? negative_of(program.constant) : program.constant),
      slot_of_(program.variable_count(), no_index) {
  for (const LinearProgram::Variable& variable : program.variables)
    uppers_.push_back(variable.upper);
  for (Index row = 0; row < program.row_count(); ++row) count_uses(row);
  for (Index variable = 0; variable < program.variable_count(); ++variable) fold_constant(variable);
  for (Index row = 0; row < program.row_count(); ++row) relax_equation(row);
  if (program.note.elements && program.row_count() > 0) {
    // In MPS the objective is a row too.
    const bool opens_with_objective = program.constraints[0].lower == LinearProgram::unbounded;
    noted_elements_end_ = std::size_t{*program.note.elements} + (opens_with_objective ? 1 : 0);
  }
}

Cost Inequalities::cost(Index variable) const {
  if (is_constant(variable)) return 0;
  const Cost& given = program_.variables[variable].cost;
  return program_.maximises ? negative_of(given) : given;
}

bool Inequalities::has_gain() const {
  for (Index variable = 0; variable < program_.variable_count(); ++variable) {
    if (cost(variable).units() < 0) return true;
  }
  return false;
}

const Cost* Inequalities::upper(Index variable) const {
  return uppers_[variable] == LinearProgram::unbounded ? nullptr : &value(uppers_[variable]);
}

bool Inequalities::is_at_most_one(Index variable) const {
  if (uppers_[variable] == LinearProgram::one) return true;
  const Cost* const most = upper(variable);
  return most != nullptr && (program_.variables[variable].is_integer ? *most < 2 : *most <= 1);
}

bool Inequalities::is_free(Index variable) const {
  const LinearProgram::Variable& given = program_.variables[variable];
  return given.lower == LinearProgram::zero &&
         (given.upper == LinearProgram::unbounded || value(given.upper) >= 1);
}

void Inequalities::count_uses(Index row) {
  const LinearProgram::Constraint& constraint = program_.constraints[row];
  const std::span<const LinearProgram::Term> terms = program_.terms_of(row);
  bool has_lower = constraint.lower != LinearProgram::unbounded;
  bool has_upper = constraint.upper != LinearProgram::unbounded;
  bool forces_one = false;
  if (terms.size() == 1 && terms[0].coefficient == LinearProgram::one) {
    const Index variable = terms[0].variable;
    forces_one = constraint.lower == LinearProgram::one &&
                 (!has_upper || constraint.upper == LinearProgram::one);
    uses_[variable].is_forced |= forces_one;
    if (has_upper && (upper(variable) == nullptr || value(constraint.upper) < *upper(variable))) {
      uppers_[variable] = constraint.upper;
    }
    has_lower = has_lower && value(constraint.lower) > 0;
    has_upper = false;
  }
  const auto count = [](std::uint8_t& uses, bool counts) { uses += counts && uses < 2 ? 1 : 0; };
  for (const auto [variable, coefficient] : terms) {
    if (coefficient == LinearProgram::zero) continue;
    const bool is_positive = value(coefficient).units() > 0;
    Use& use = uses_[variable];
    use.is_tied |= !forces_one;
    count(use.helps, is_positive ? has_lower : has_upper);
    count(use.hurts, is_positive ? has_upper : has_lower);
  }
}

/// A fixed variable that could as well be a set stays a set, unless it is tied to no other and its
/// name or our note says otherwise. Pyomo's constant has no bound, only the row "variable = 1".
void Inequalities::fold_constant(Index index) {
  const LinearProgram::Variable& variable = program_.variables[index];
  const Use& use = uses_[index];
  if (variable.lower == LinearProgram::unbounded || upper(index) == nullptr) return;
  const Cost& fixed = *upper(index);
  if (use.is_forced ? fixed != 1 || value(variable.lower) > 1 : value(variable.lower) != fixed) {
    return;
  }
  const bool could_be_set = (fixed == 0 || fixed == 1) && (program_.may_negate || cost(index) >= 0);
  const bool is_said_constant =
      names_a_constant(program_.names[index]) || program_.note.constant == index + 1;
  if (could_be_set && (use.is_tied || !is_said_constant)) return;
  if (variable.is_integer && fixed.scale() > 0) {
    refuse_variable(index, "is an integer, and is fixed at " + fixed.to_string());
  }
  offset_ += cost(index) * fixed;
  is_constant_[index] = true;
}

/// "a + b + c = k" is as good as ">= k" if a surplus can be dropped at no loss, as with the
/// assignments of a customer; and as good as "<= k" if what is missing can be added, as with
/// "choose p sites".
void Inequalities::relax_equation(Index row) {
  const LinearProgram::Constraint& constraint = program_.constraints[row];
  const std::span<const LinearProgram::Term> terms = program_.terms_of(row);
  if (terms.size() < 2 || constraint.lower == LinearProgram::unbounded ||
      constraint.upper == LinearProgram::unbounded ||
      value(constraint.lower) != value(constraint.upper)) {
    return;
  }
  const Cost weight = value(terms[0].coefficient);
  const bool is_negative = weight < 0;
  const Cost size = is_negative ? negative_of(weight) : weight;
  const Cost side = is_negative ? negative_of(value(constraint.lower)) : value(constraint.lower);
  if (size == 0 || side <= 0) return;
  const Units count = times_to_reach(side, size);
  bool may_drop = Cost::from_units(count, 0) * size == side;
  bool may_add = may_drop;
  Units open = 0;
  for (const auto [variable, coefficient] : terms) {
    if (value(coefficient) != weight || is_constant(variable)) return;
    may_drop &= helps(variable) == 1 && cost(variable) >= 0 &&
                program_.variables[variable].lower == LinearProgram::zero;
    may_add &= hurts(variable) == 1 && cost(variable) <= 0;
    open += upper(variable) == nullptr || *upper(variable) >= 1 ? 1 : 0;
  }
  if (!may_drop && !(may_add && open >= count)) return;
  const bool is_upper = may_drop != is_negative;
  is_relaxed_[2 * std::size_t{row} + (is_upper ? 1 : 0)] = true;
  first_relaxed_row_ = std::min(first_relaxed_row_, row);
}

const Inequality& Inequalities::inequality(RowSide side) {
  const LinearProgram::Constraint& constraint = program_.constraints[side.row];
  const auto directed = [&](Number number) {
    return side.is_upper ? negative_of(value(number)) : value(number);
  };
  const std::span<const LinearProgram::Term> given = program_.terms_of(side.row);
  const bool is_ascending =
      std::ranges::adjacent_find(given, std::greater_equal(), &LinearProgram::Term::variable) ==
      given.end();
  std::vector<Inequality::Term>& terms = inequality_.terms;
  terms.clear();
  inequality_.demand = directed(side.is_upper ? constraint.upper : constraint.lower);
  for (const auto [variable, coefficient] : given) {
    if (is_constant(variable)) {
      inequality_.demand = inequality_.demand - directed(coefficient) * *upper(variable);
      continue;
    }
    if (!is_ascending) {
      Index& slot = slot_of_[variable];
      if (slot < terms.size() && terms[slot].variable == variable) {
        terms[slot].weight += directed(coefficient);
        continue;
      }
      slot = static_cast<Index>(terms.size());
    }
    terms.push_back({variable, directed(coefficient)});
  }
  std::erase_if(terms, [](const Inequality::Term& term) { return term.weight.units() == 0; });
  return inequality_;
}

void Inequalities::refuse_row(Index row, const std::string& reason) const {
  const LinearProgram::Constraint& constraint = program_.constraints[row];
  source_.fail(constraint.place, fmt::format("not a covering program: row {} {}",
                                             constraint.name.empty() ? std::to_string(row + 1)
                                                                     : excerpt(constraint.name),
                                             reason));
}

void Inequalities::refuse_variable(Index variable, const std::string& reason) const {
  source_.fail(program_.variables[variable].place,
               fmt::format("not a covering program: the variable {} {}",
                           excerpt(program_.names[variable]), reason));
}

Units times_to_reach(const Cost& amount, const Cost& weight) {
  assert(amount > 0 && weight > 0);
  const int scale = std::max(amount.scale(), weight.scale());
  return (amount.units_at(scale) - 1) / weight.units_at(scale) + 1;
}

}  // namespace coverkit
