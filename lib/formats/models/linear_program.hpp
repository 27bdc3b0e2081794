// Any mixed-integer model, exactly as its file gives it.
#pragma once

#include <span>
#include <string_view>
#include <vector>

#include <coverkit/instance.hpp>

#include "lib/formats/models/model_note.hpp"
#include "lib/io/source.hpp"

namespace coverkit {

/// Its places and its rows' names point into the Source that it was read from.
struct LinearProgram {
  /// A place in `numbers`. Nearly all coefficients and bounds are 0, 1 or -1, and share three.
  using Number = Index;
  static constexpr Number zero = 0;
  static constexpr Number one = 1;
  static constexpr Number minus_one = 2;
  static constexpr Number unbounded = no_index;

  struct Variable {
    Cost cost{};
    const char* place = nullptr;
    Number lower = zero;
    Number upper = unbounded;
    bool is_integer = false;
  };
  struct Term {
    Index variable;
    Number coefficient;
  };
  struct Constraint {
    std::string_view name{};
    const char* place = nullptr;
    Number lower = unbounded;
    Number upper = unbounded;
    /// Its terms follow those of the constraint before it, up to here.
    std::size_t end = 0;
  };

  Index variable_count() const { return static_cast<Index>(variables.size()); }
  Index row_count() const { return static_cast<Index>(constraints.size()); }
  /// A variable may stand more than once, and its coefficients then add up.
  std::span<const Term> terms_of(Index row) const {
    const std::size_t first = row == 0 ? 0 : constraints[row - 1].end;
    return std::span(terms).subspan(first, constraints[row].end - first);
  }

  Number number(const Cost& value);
  /// The variable of this name, which is added if it is new.
  Index variable_named(std::string_view name, const char* place);
  /// The binary variable x<number> of a format that only numbers them. All before it are added too.
  Index numbered_variable(std::uint64_t number, const Source& source, const char* place);
  /// Makes the variable an integer, and narrows its bounds to 0 and 1.
  void make_binary(Index index);

  std::vector<Cost> numbers{0, 1, -1};
  Names::Builder names{};
  std::vector<Variable> variables{};
  std::vector<Constraint> constraints{};
  std::vector<Term> terms{};
  Cost constant{};
  bool maximises = false;
  /// Whether a variable may stand for a set that is chosen when the variable is 0.
  bool may_negate = false;
  /// So many of the last variables are not the file's: each says that a soft clause is false.
  Index soft_clauses = 0;
  ModelNote note{};
};

/// CPLEX's LP format, or lp_solve's.
LinearProgram read_lp(const Source& source, const WarningHandler& on_warning = {});
/// Free, or in fixed columns.
LinearProgram read_mps(const Source& source, const WarningHandler& on_warning = {});

}  // namespace coverkit
