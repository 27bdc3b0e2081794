#include "lib/formats/models/lp_solve.hpp"

#include <algorithm>

#include "lib/formats/diagnostics.hpp"
#include "lib/formats/models/limits.hpp"
#include "lib/formats/models/lp_tokens.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

bool opens_c_comment(const char* place) {
  return place[0] == '/' && (place[1] == '*' || place[1] == '/');
}

bool is_lp_solve_sense(std::string_view word) {
  return is_one_of(word, {"min", "max", "minimize", "maximize", "minimise", "maximise"});
}

/// Words and symbols, past comments in the style of C.
class Statements {
 public:
  explicit Statements(const Source& source) : scanner_(source, Scanner::Layout::words) { skip(); }

  const char* place() const { return scanner_.place(); }
  bool at_end() const { return scanner_.bytes_left() == 0; }
  [[noreturn]] void fail_expecting(std::string_view what) const { scanner_.fail_expecting(what); }

  bool accept(char symbol) { return *place() == symbol && !take(place() + 1).empty(); }
  /// These give nothing where something else comes next.
  std::string_view number() { return take(is_at_number() ? past_lp_number(place()) : place()); }
  std::string_view relation() { return take(place() + rest().find_first_not_of("<>=")); }
  std::string_view name() {
    constexpr std::string_view others = "+-*<>=:;,()";
    const char* end = place();
    if (is_at_number()) return {};
    while (!is_space(*end) && !opens_c_comment(end) &&
           others.find(*end) == std::string_view::npos) {
      ++end;
    }
    return take(end);
  }
  /// A name with its colon.
  std::string_view label() {
    Statements ahead = *this;
    const std::string_view word = ahead.name();
    if (!ahead.accept(':')) return {};
    *this = ahead;
    return word;
  }

 private:
  /// With the NUL that ends the text.
  std::string_view rest() const { return {place(), scanner_.bytes_left() + 1}; }
  bool is_at_number() const { return is_digit(*place()) || *place() == '.'; }

  std::string_view take(const char* end) {
    const std::string_view text(place(), end);
    scanner_.move_to(end);
    skip();
    return text;
  }

  void skip() {
    while (!scanner_.at_end() && opens_c_comment(place())) {
      if (place()[1] == '/') {
        scanner_.line();
      } else {
        const std::size_t end = rest().find("*/", 2);
        scanner_.move_to(place() + (end == std::string_view::npos ? rest().size() - 1 : end + 2));
      }
    }
  }

  Scanner scanner_;
};

class LpSolveReader {
 public:
  explicit LpSolveReader(const Source& source) : source_(source), text_(source) {}

  LinearProgram read() && {
    read_objective();
    while (!text_.at_end()) {
      if (!read_declaration()) read_constraint();
    }
    for (const Index variable : binaries_) {
      program_.variables[variable].lower = LinearProgram::zero;
      program_.variables[variable].upper = LinearProgram::one;
    }
    return std::move(program_);
  }

 private:
  struct Sum {
    std::vector<std::pair<Index, Cost>> terms;
    Limit constant;
    bool is_given = false;
  };

  void end_statement(std::string_view what) {
    if (!text_.accept(';')) text_.fail_expecting(what);
  }

  /// A term needs no sign before it.
  Sum read_sum() {
    for (Sum sum;; sum.is_given = true) {
      const char* const start = text_.place();
      bool is_negative = false;
      for (bool is_minus = false; (is_minus = text_.accept('-')) || text_.accept('+');) {
        is_negative ^= is_minus;
      }
      const std::string_view digits = text_.number();
      const bool has_star = !digits.empty() && text_.accept('*');
      const std::string_view name = text_.name();
      if (text_.place() == start) return sum;
      if (name.empty() && (digits.empty() || has_star)) text_.fail_expecting("a variable");
      const bool is_constant = name.empty() || (digits.empty() && is_infinity(name));
      if (is_constant) {
        const Limit limit = limit_at(source_, start, name.empty() ? digits : name);
        sum.constant = (is_negative ? -limit : limit) - (0 - sum.constant.value);
      } else {
        const Cost factor = digits.empty() ? 1 : decimal_at(source_, start, digits, "a number");
        sum.terms.emplace_back(program_.variable_named(name, name.data()),
                               is_negative ? 0 - factor : factor);
      }
    }
  }

  void read_objective() {
    const char* const start = text_.place();
    const std::string_view sense = text_.label();
    if (!sense.empty() && !is_lp_solve_sense(sense)) {
      source_.fail(start, "expected 'min:' or 'max:', found " + excerpt(sense));
    }
    program_.maximises = same_letters(sense.substr(0, 3), "max");
    const Sum sum = read_sum();
    if (sum.constant.is_infinite) source_.fail(start, "the objective is infinite");
    for (const auto& [variable, factor] : sum.terms) program_.variables[variable].cost += factor;
    program_.constant = sum.constant.value;
    end_statement("a term, or the ';' that ends lp_solve's objective");
  }

  bool read_declaration() {
    Statements ahead = text_;
    const std::string_view kind = ahead.name();
    if (!is_one_of(kind, {"int", "bin", "free", "sec", "sin", "sos", "sos1", "sos2"})) return false;
    std::string_view name = ahead.name();
    if (name.empty()) return false;
    if (small_letter(kind[0]) == 's') {
      refuse_nonlinear(source_, kind.data(), "a section " + excerpt(kind));
    }
    for (text_ = ahead; !name.empty(); name = text_.name()) {
      const Index variable = program_.variable_named(name, name.data());
      if (same_letters(kind, "free")) {
        program_.variables[variable].lower = LinearProgram::unbounded;
      } else {
        program_.variables[variable].is_integer = true;
      }
      if (same_letters(kind, "bin")) binaries_.push_back(variable);
      text_.accept(',');
    }
    end_statement("a variable or ';'");
    return true;
  }

  /// "A op B" or "a op B op c", where small letters are constants.
  void read_constraint() {
    LinearProgram::Constraint row{.place = text_.place()};
    row.name = text_.label();
    const Sum left = read_sum();
    const std::string_view first = text_.relation();
    if (first.empty()) text_.fail_expecting("a term, '>=', '<=' or '='");
    Sum middle = read_sum();
    if (!middle.is_given) text_.fail_expecting("a term");
    const std::string_view second = left.terms.empty() ? text_.relation() : "";
    const Sum right = second.empty() ? Sum() : read_sum();
    if (!second.empty() && (!right.is_given || !right.terms.empty())) {
      source_.fail(row.place, "a row with two relations has a number at either end");
    }
    end_statement("a term or ';'");

    Relation relation = relation_of(first);
    if (!left.is_given) {
      // "name: <= 5" gives an earlier row a second side.
      const std::optional<Index> earlier = row_names_.find(row.name);
      if (!earlier || !middle.terms.empty()) source_.fail(row.place, "the row has no left side");
      return limit(program_.constraints[*earlier], relation, middle.constant, row.place);
    }
    if (!left.terms.empty()) {
      for (auto& [variable, factor] : middle.terms) factor = 0 - factor;
      middle.terms.insert(middle.terms.begin(), left.terms.begin(), left.terms.end());
      limit(row, relation, middle.constant - left.constant.value, row.place);
    } else {
      relation = reversed(relation);
      limit(row, relation, left.constant - middle.constant.value, row.place);
    }
    if (!second.empty()) {
      limit(row, relation_of(second), right.constant - middle.constant.value, row.place);
    }
    const bool is_bound = row.name.empty() && middle.terms.size() == 1 &&
                          middle.terms[0].second != 0 && relation != Relation::equal;
    if (!is_bound || !set_bounds(middle.terms[0], row, relation, !second.empty())) {
      add_row(row, middle);
    }
  }

  /// False if the row must stay, since a quotient need not be a decimal.
  bool set_bounds(const std::pair<Index, Cost>& term, const LinearProgram::Constraint& row,
                  Relation relation, bool has_both) {
    const auto& [index, factor] = term;
    const bool is_unit = factor == 1 || factor == -1;
    const auto bound = [&](LinearProgram::Number side) {
      return !is_unit || side == LinearProgram::unbounded
                 ? LinearProgram::unbounded
                 : program_.number(program_.numbers[side] * term.second);
    };
    LinearProgram::Variable& variable = program_.variables[index];
    const bool is_lower = (relation == Relation::at_least) == (factor > 0);
    const LinearProgram::Number lower = factor > 0 ? row.lower : row.upper;
    const bool may_be_negative =
        lower == LinearProgram::unbounded || program_.numbers[lower] * factor < 0;
    if ((has_both || is_lower) && (is_unit || may_be_negative)) variable.lower = bound(lower);
    if (has_both || !is_lower) variable.upper = bound(factor > 0 ? row.upper : row.lower);
    return is_unit;
  }

  void add_row(LinearProgram::Constraint row, const Sum& sum) {
    for (const auto& [variable, factor] : sum.terms) {
      program_.terms.push_back({variable, program_.number(factor)});
    }
    row.end = program_.terms.size();
    row_names_.add(row_names_.find(row.name) ? "" : row.name);
    program_.constraints.push_back(row);
  }

  void limit(LinearProgram::Constraint& row, Relation relation, const Limit& value,
             const char* place) {
    set_limit(program_, row, relation, value, source_, place);
  }

  const Source& source_;
  Statements text_;
  LinearProgram program_;
  Names::Builder row_names_;
  std::vector<Index> binaries_;
};

}  // namespace

bool opens_as_lp_solve(const Source& source) {
  Scanner scanner(source, Scanner::Layout::words);
  scanner.at_end();
  return opens_c_comment(scanner.place()) || is_lp_solve_sense(Statements(source).label());
}

bool is_lp_solve_model(const Source& source) {
  Statements text(source);
  if (!is_lp_solve_sense(text.label())) return false;
  if (extension_of(source.name()) == ".lp" || first_content_line(source.text(), "")[0] == '/') {
    return true;
  }
  // OPB has no letter but x outside its comments.
  for (std::string_view rest(text.place(), source.text().end()); !rest.empty();) {
    const std::string_view line = stripped(take_until(rest, '\n'));
    const auto is_other_letter = [](char byte) { return is_letter(byte) && byte != 'x'; };
    if (!line.starts_with('*') && std::ranges::any_of(line, is_other_letter)) {
      return extension_of(source.name()) != ".opb";
    }
  }
  return false;
}

LinearProgram read_lp_solve(const Source& source) { return LpSolveReader(source).read(); }

}  // namespace coverkit
