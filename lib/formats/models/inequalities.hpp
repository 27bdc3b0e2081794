// The first step of recognising a covering program: a minimised objective and plain inequalities.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "lib/formats/models/linear_program.hpp"

namespace coverkit {

/// One side of a row.
struct RowSide {
  Index row = no_index;
  bool is_upper = false;

  friend bool operator==(const RowSide&, const RowSide&) = default;
};

/// The terms sum to the demand at least. Each variable stands once, and no weight is 0.
struct Inequality {
  struct Term {
    Index variable;
    Cost weight;
  };
  std::vector<Term> terms;
  Cost demand;
};

inline Cost negative_of(const Cost& value) {
  return Cost::from_units(-value.units(), value.scale());
}

/// The program without its constants, and without the sides of equations that no optimum needs.
class Inequalities {
 public:
  Inequalities(const LinearProgram& program, const Source& source);

  const LinearProgram& program() const { return program_; }
  const Cost& offset() const { return offset_; }
  Cost cost(Index variable) const;
  /// Whether any cost is negative.
  bool has_gain() const;
  /// It has gone into the offset and the demands.
  bool is_constant(Index variable) const { return is_constant_[variable]; }
  /// The least of its upper bound and of what rows say of it alone; null if there is none.
  const Cost* upper(Index variable) const;
  bool is_at_most_one(Index variable) const;
  /// Whether its own bounds allow both 0 and 1.
  bool is_free(Index variable) const;
  /// In how many rows, up to 2, it is good or bad for it to grow. Its own limit is no such row.
  int helps(Index variable) const { return uses_[variable].helps; }
  int hurts(Index variable) const { return uses_[variable].hurts; }
  /// Whether our note says that the row is an element's.
  bool is_noted_element(Index row) const { return row < noted_elements_end_; }
  /// The first equation that counts as an inequality, or no_index.
  Index first_relaxed_row() const { return first_relaxed_row_; }

  /// Calls visit(side) for each side that counts, in the order of the rows.
  template <class Visit>
  void for_each_side(const Visit& visit) const {
    for (Index row = 0; row < program_.row_count(); ++row) {
      const LinearProgram::Constraint& constraint = program_.constraints[row];
      for (const bool is_upper : {false, true}) {
        const LinearProgram::Number limit = is_upper ? constraint.upper : constraint.lower;
        if (limit != LinearProgram::unbounded &&
            !is_relaxed_[2 * std::size_t{row} + (is_upper ? 1 : 0)]) {
          visit(RowSide{row, is_upper});
        }
      }
    }
  }
  /// It is valid until the next call.
  const Inequality& inequality(RowSide side);

  /// These fail with "not a covering program", the thing's name and the reason.
  [[noreturn]] void refuse_row(Index row, const std::string& reason) const;
  [[noreturn]] void refuse_variable(Index variable, const std::string& reason) const;

 private:
  using Number = LinearProgram::Number;
  struct Use {
    std::uint8_t helps = 0;
    std::uint8_t hurts = 0;
    /// It stands in a row that does more than hold it at 1.
    bool is_tied = false;
    bool is_forced = false;
  };

  const Cost& value(Number number) const { return program_.numbers[number]; }
  void count_uses(Index row);
  void fold_constant(Index index);
  void relax_equation(Index row);

  const LinearProgram& program_;
  const Source& source_;
  std::vector<Use> uses_;
  std::vector<Number> uppers_;
  std::vector<bool> is_constant_;
  std::vector<bool> is_relaxed_;
  Index first_relaxed_row_ = no_index;
  std::size_t noted_elements_end_ = 0;
  Cost offset_;
  Inequality inequality_;
  std::vector<Index> slot_of_;
};

/// How many times the weight goes into the amount, rounded up. Both are positive.
Units times_to_reach(const Cost& amount, const Cost& weight);

}  // namespace coverkit
