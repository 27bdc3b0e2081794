#include <algorithm>
#include <numeric>

#include <fmt/core.h>

#include <coverkit/error.hpp>

#include "lib/formats/diagnostics.hpp"
#include "lib/formats/models/limits.hpp"
#include "lib/formats/models/mps_fields.hpp"
#include "lib/io/scanner.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

using Fields = std::vector<std::string_view>;

Fields fixed_fields(std::string_view line) {
  Fields fields;
  for (std::size_t field = 0;
       field < mps_field_starts.size() && mps_field_starts[field] < line.size(); ++field) {
    const std::size_t end =
        field + 1 < mps_field_starts.size() ? mps_field_starts[field + 1] : line.size();
    const std::string_view text = stripped(line.substr(0, end).substr(mps_field_starts[field]));
    if (!text.empty()) fields.push_back(text);
  }
  return fields;
}

class MpsReader {
 public:
  /// Only the fixed form has names with blanks.
  MpsReader(const Source& source, bool is_fixed)
      : source_(source), scanner_(source, Scanner::Layout::lines), is_fixed_(is_fixed) {
    program_.note = read_model_note(source, '*');
  }

  LinearProgram read(const WarningHandler& on_warning) && {
    while (!same_letters(section_, "ENDATA")) {
      if (scanner_.bytes_left() == 0) scanner_.fail("expected ENDATA, but the file ends");
      line_ = scanner_.line();
      // PuLP says the sense only in this comment.
      if (line_.starts_with("*SENSE:Maximize")) program_.maximises = true;
      if (!line_.starts_with('*') && !stripped(line_).empty()) read_line();
    }
    if (scanner_.next_line("*")) remark(scanner_.place(), "what follows ENDATA is left out");
    arrange_rows(objective_row());
    // As CPLEX, GLPK, HiGHS and SCIP have it.
    for (Index variable = 0; variable < program_.variable_count(); ++variable) {
      if (program_.variables[variable].is_integer && !has_bound_[variable]) {
        program_.make_binary(variable);
      }
    }
    for (const auto& [place, text] : remarks_) warn_at(on_warning, source_, place, text);
    return std::move(program_);
  }

 private:
  struct RowData {
    /// 'n', 'g', 'l' or 'e'; 'u' for a user cut.
    char type;
    /// Places in limits_.
    std::optional<Index> side{};
    std::optional<Index> range{};
  };
  /// A file may offer several vectors of sides, ranges or bounds, and the first is the model's.
  struct Vector {
    std::string_view first{};
    bool has_others = false;
  };

  /// Warnings wait until it is clear that this form of MPS is the file's.
  void remark(const char* place, std::string text) {
    remarks_.emplace_back(place, std::move(text));
  }
  [[noreturn]] void fail(const std::string& cause) const { source_.fail(line_.data(), cause); }
  Cost decimal(std::string_view text) const {
    return decimal_at(source_, line_.data(), text, "a number");
  }
  bool is_in(std::string_view section) const { return same_letters(section_, section); }

  void read_line() {
    Fields fields = words_of(line_);
    const bool is_heading =
        !is_space(line_[0]) &&
        (fields.size() == 1 ||
         is_one_of(fields[0], {"NAME", "OBJSENSE", "OBJNAME", "LAZYCONS", "QSECTION", "QCMATRIX"}));
    if (is_heading && !std::exchange(awaits_value_, false)) {
      section_ = fields[0];
      if (is_one_of(section_, {"QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX", "SOS", "INDICATORS",
                               "GENCONS", "PWLOBJ"})) {
        refuse_nonlinear(source_, line_.data(), "a section " + excerpt(section_));
      }
      if (!is_one_of(section_, {"NAME", "OBJSENSE", "OBJNAME", "ROWS", "LAZYCONS", "USERCUTS",
                                "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA"})) {
        fail(fmt::format("MPS has no section {}", excerpt(section_)));
      }
      if (is_in("USERCUTS")) {
        remark(line_.data(), "the user cuts are left out, since they are to follow from the rows");
      }
      awaits_value_ = fields.size() == 1 && (is_in("OBJSENSE") || is_in("OBJNAME"));
      if (fields.size() == 1 || is_in("LAZYCONS")) return;
    } else if (is_fixed_) {
      fields = fixed_fields(line_);
    }
    if (fields.size() > 2) {
      fields.erase(std::find_if(fields.begin() + 2, fields.end(),
                                [](auto field) { return field == "$" || field.starts_with("$ "); }),
                   fields.end());
    }
    if (!fields.empty()) read_entry(fields);
  }

  void read_entry(const Fields& fields) {
    if (is_in("COLUMNS")) return read_column(fields);
    if (is_in("ROWS") || is_in("LAZYCONS") || is_in("USERCUTS")) return read_row(fields);
    if (is_in("RHS") || is_in("RANGES")) return read_sides(fields);
    if (is_in("BOUNDS")) return read_bound(fields);
    awaits_value_ = false;
    if (is_in("OBJNAME")) {
      objective_name_ = fields.back();
    } else if (is_in("OBJSENSE")) {
      program_.maximises = is_one_of(fields.back(), {"MAX", "MAXIMIZE", "MAXIMISE"});
      if (!program_.maximises && !is_one_of(fields.back(), {"MIN", "MINIMIZE", "MINIMISE"})) {
        fail(fmt::format("expected MIN or MAX, found {}", excerpt(fields.back())));
      }
    } else if (!is_in("NAME") || is_space(line_[0])) {
      fail(fmt::format("expected a section such as ROWS, found {}", excerpt(fields[0])));
    }
  }

  void read_row(const Fields& fields) {
    if (fields.size() != 2 || !is_one_of(fields[0], {"N", "G", "L", "E"})) {
      fail("expected N, G, L or E and the name of a row");
    }
    if (row_names_.find(fields[1])) {
      fail(fmt::format("there are two rows named {}", excerpt(fields[1])));
    }
    row_names_.add(fields[1]);
    rows_.push_back({is_in("USERCUTS") ? 'u' : small_letter(fields[0][0])});
    program_.constraints.push_back({.name = fields[1], .place = line_.data()});
  }

  Index row_named(std::string_view name) const {
    const std::optional<Index> row = row_names_.find(name);
    if (!row) fail(fmt::format("there is no row {}", excerpt(name)));
    return *row;
  }

  void read_column(const Fields& fields) {
    if (fields.size() == 3 && is_one_of(fields[1], {"'MARKER'", "MARKER"}) &&
        !parse_real(fields[2])) {
      is_in_integers_ = is_one_of(fields[2], {"'INTORG'", "INTORG"});
      if (!is_in_integers_ && !is_one_of(fields[2], {"'INTEND'", "INTEND"})) {
        refuse_nonlinear(source_, line_.data(), fmt::format("the marker {}", excerpt(fields[2])));
      }
      return;
    }
    if (fields.size() != 3 && fields.size() != 5) {
      fail("expected a column, and one or two rows with their coefficients");
    }
    const Index variable = program_.variable_named(fields[0], line_.data());
    program_.variables[variable].is_integer |= is_in_integers_;
    if (variable == has_bound_.size()) has_bound_.push_back(false);
    are_columns_whole_ &= variable + 1 == program_.variable_count();
    for (std::size_t at = 1; at < fields.size(); at += 2) {
      entries_.emplace_back(
          row_named(fields[at]),
          LinearProgram::Term{variable, program_.number(decimal(fields[at + 1]))});
    }
  }

  bool is_first(Vector& vector, std::string_view name) {
    if (vector.first.empty()) vector.first = name;
    if (name == vector.first) return true;
    if (!std::exchange(vector.has_others, true)) {
      remark(line_.data(), fmt::format("of {}, only the first vector {} counts; {} is left out",
                                       section_, excerpt(vector.first), excerpt(name)));
    }
    return false;
  }

  /// The name of the vector may be left out.
  void read_sides(const Fields& fields) {
    if (fields.size() < 2 || fields.size() > 5) fail("expected one or two rows with their values");
    const bool are_ranges = is_in("RANGES");
    const bool counts =
        fields.size() % 2 == 0 || is_first(are_ranges ? ranges_ : sides_, fields[0]);
    for (std::size_t at = fields.size() % 2; at < fields.size(); at += 2) {
      RowData& row = rows_[row_named(fields[at])];
      const Limit value = limit_at(source_, line_.data(), fields[at + 1]);
      if (!counts) continue;
      std::optional<Index>& given = are_ranges ? row.range : row.side;
      if (given && limits_[*given] != value) {
        fail(fmt::format("the row {} stands twice in {}, with different values",
                         excerpt(fields[at]), section_));
      }
      if (limits_.empty() || limits_.back() != value) limits_.push_back(value);
      given = static_cast<Index>(limits_.size() - 1);
    }
  }

  void read_bound(const Fields& fields) {
    const std::string_view type = fields[0];
    const bool has_value = is_one_of(type, {"UP", "LO", "FX", "LI", "UI"});
    if (!has_value && !is_one_of(type, {"BV", "FR", "MI", "PL"})) {
      if (is_one_of(type, {"SC", "SI"})) {
        refuse_nonlinear(source_, line_.data(), "a semi-continuous variable");
      }
      fail(fmt::format("MPS has no bound of type {}", excerpt(type)));
    }
    if (fields.size() < (has_value ? 3 : 2) || fields.size() > 4) {
      fail("expected a type of bound, a column and a value");
    }
    const bool names_vector =
        fields.size() == 4 || (!has_value && fields.size() == 3 && program_.names.find(fields[2]));
    const std::string_view name = fields[names_vector ? 2 : 1];
    const std::optional<Index> index = program_.names.find(name);
    if (!index) {
      fail(fmt::format(
          "there is no column {}",
          excerpt(has_value ? name : fields[std::min<std::size_t>(2, fields.size() - 1)])));
    }

    if (!names_vector || is_first(bounds_, fields[1])) {
      set_bound(*index, type, has_value ? limit_at(source_, line_.data(), fields.back()) : Limit());
    }
  }

  void set_bound(Index index, std::string_view type, const Limit& value) {
    LinearProgram::Variable& variable = program_.variables[index];
    const auto limit = [&](Relation relation) {
      set_limit(program_, variable, relation, value, source_, line_.data());
    };
    if (is_one_of(type, {"UP", "UI"})) {
      limit(Relation::at_most);
      // The old rule, which CPLEX and CBC keep.
      if (value.value < 0 && !has_bound_[index]) variable.lower = LinearProgram::unbounded;
    } else if (is_one_of(type, {"LO", "LI", "FX"})) {
      limit(same_letters(type, "FX") ? Relation::equal : Relation::at_least);
    } else if (same_letters(type, "BV")) {
      program_.make_binary(index);
    } else {
      if (!same_letters(type, "PL")) variable.lower = LinearProgram::unbounded;
      if (!same_letters(type, "MI")) variable.upper = LinearProgram::unbounded;
    }
    variable.is_integer |= is_one_of(type, {"LI", "UI"});
    has_bound_[index] = true;
  }

  /// The one that OBJNAME names, or else the first of type N; no_index if there is none.
  Index objective_row() {
    const std::optional<Index> named = row_names_.find(objective_name_);
    if (named && rows_[*named].type == 'n') return *named;
    const auto first = std::ranges::find(rows_, 'n', &RowData::type);
    const Index row = first == rows_.end() ? no_index : static_cast<Index>(first - rows_.begin());
    if (objective_name_.empty()) return row;
    const std::string fault =
        fmt::format("OBJNAME names {}, which is no row of type N", excerpt(objective_name_));
    if (std::ranges::count(rows_, 'n', &RowData::type) != 1) {
      source_.fail(objective_name_.data(), fault);
    }
    remark(objective_name_.data(),
           fmt::format("{}; the only one, {}, is the objective", fault, excerpt(row_names_[row])));
    return row;
  }

  void set_limits(const RowData& row, LinearProgram::Constraint& constraint) {
    const auto limit = [&](Relation relation, const Limit& value) {
      set_limit(program_, constraint, relation, value, source_, constraint.place);
    };
    const Limit side = row.side ? limits_[*row.side] : Limit();
    if (row.type != 'l') limit(Relation::at_least, side);
    if (row.type != 'g') limit(Relation::at_most, side);
    if (!row.range || side.is_infinite) return;
    const Limit range = limits_[*row.range];
    const Limit width = range.value < 0 ? -range : range;
    if (row.type == 'g' || (row.type == 'e' && range.value > 0)) {
      limit(Relation::at_most, width - (0 - side.value));
    } else {
      limit(Relation::at_least, -width - (0 - side.value));
    }
  }

  /// Some readers add up a repeated coefficient, some keep the first and some the last.
  void note_repeat(Index row, LinearProgram::Term kept, LinearProgram::Term again) {
    const bool is_same = program_.numbers[kept.coefficient] == program_.numbers[again.coefficient];
    if (is_same && std::exchange(has_repeat_, true)) return;
    const char* const place = program_.variables[kept.variable].place;
    const std::string fault =
        fmt::format("the column {} stands twice in the row {}",
                    excerpt(program_.names[kept.variable]), excerpt(row_names_[row]));
    if (!is_same) source_.fail(place, fault + ", with different coefficients; keep one");
    remark(place, fault + "; a repeated coefficient counts once");
  }

  void arrange_rows(Index objective) {
    if (!are_columns_whole_) {
      std::ranges::stable_sort(entries_, {},
                               [](const auto& entry) { return entry.second.variable; });
    }
    std::vector<std::size_t> ends(rows_.size() + 1);
    for (const auto& [row, term] : entries_) ++ends[row + 1];
    std::partial_sum(ends.begin(), ends.end(), ends.begin());
    std::vector<LinearProgram::Term>& terms = program_.terms;
    terms.resize(entries_.size());
    for (const auto& [row, term] : entries_) terms[ends[row]++] = term;

    std::size_t kept = 0;
    for (Index row = 0; row < rows_.size(); ++row) {
      const std::size_t first = kept;
      for (std::size_t at = row == 0 ? 0 : ends[row - 1]; at < ends[row]; ++at) {
        if (kept > first && terms[kept - 1].variable == terms[at].variable) {
          note_repeat(row, terms[kept - 1], terms[at]);
        } else {
          terms[kept++] = terms[at];
        }
      }
      if (row == objective)
        set_objective(rows_[row], std::span(terms).subspan(first, kept - first));
      if (rows_[row].type == 'n' || rows_[row].type == 'u') {
        kept = first;
      } else {
        set_limits(rows_[row], program_.constraints[row]);
      }
      program_.constraints[row].end = kept;
    }
    terms.resize(kept);
  }

  void set_objective(const RowData& row, std::span<const LinearProgram::Term> terms) {
    for (const auto [variable, coefficient] : terms) {
      program_.variables[variable].cost = program_.numbers[coefficient];
    }
    if (!row.side) return;
    if (limits_[*row.side].is_infinite) source_.fail(nullptr, "the objective is infinite");
    // With the sign that CPLEX, HiGHS and CBC give it.
    program_.constant = 0 - limits_[*row.side].value;
  }

  const Source& source_;
  Scanner scanner_;
  bool is_fixed_;
  std::string_view line_;
  std::string_view section_;
  LinearProgram program_;
  Names::Builder row_names_;
  std::vector<RowData> rows_;
  std::vector<std::pair<Index, LinearProgram::Term>> entries_;
  std::string_view objective_name_;
  std::vector<Limit> limits_;
  Vector sides_;
  Vector ranges_;
  Vector bounds_;
  std::vector<bool> has_bound_;
  std::vector<std::pair<const char*, std::string>> remarks_;
  /// The value of OBJSENSE or OBJNAME may open its line, as a heading does.
  bool awaits_value_ = false;
  bool is_in_integers_ = false;
  bool are_columns_whole_ = true;
  bool has_repeat_ = false;
};

}  // namespace

/// Where neither form fits, the fault is that of the one that got further.
LinearProgram read_mps(const Source& source, const WarningHandler& on_warning) {
  try {
    return MpsReader(source, false).read(on_warning);
  } catch (const FileError& free_fault) {
    try {
      return MpsReader(source, true).read(on_warning);
    } catch (const FileError& fixed_fault) {
      if (fixed_fault.line() > free_fault.line()) throw;
    }
    throw;
  }
}

}  // namespace coverkit
