// Reads the CPLEX LP format, with what Gurobi, GLPK, HiGHS and SCIP add to it.
#include "lib/formats/diagnostics.hpp"
#include "lib/formats/models/limits.hpp"
#include "lib/formats/models/lp_solve.hpp"
#include "lib/formats/models/lp_tokens.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

class LpReader {
 public:
  LpReader(const Source& source, const WarningHandler& on_warning)
      : source_(source), on_warning_(on_warning), tokens_(source) {
    program_.note = read_model_note(source, '\\');
  }

  LinearProgram read() && {
    const LpToken& first = tokens_.peek();
    if (first.kind != Kind::section || first.section > LpSection::maximise) {
      tokens_.fail_expecting("'Minimize'");
    }
    program_.maximises = tokens_.take().section == LpSection::maximise;
    read_objective();
    while (true) {
      if (!tokens_.is_at(Kind::section) || tokens_.peek().section <= LpSection::maximise) {
        tokens_.fail_expecting("a further section, or 'End'");
      }
      const LpToken heading = tokens_.take();
      if (heading.section == LpSection::end) break;
      if (heading.section == LpSection::cuts) {
        warn_at(on_warning_, source_, heading.text.data(),
                "the user cuts are left out, since they are to follow from the constraints");
      }
      while (!tokens_.is_at(Kind::section) && !tokens_.is_at(Kind::end_of_file)) {
        read_entry(heading);
      }
    }
    if (!tokens_.is_at(Kind::end_of_file)) {
      warn_at(on_warning_, source_, place(), "what follows 'End' is left out");
    }
    // Only now, since the bounds may stand before or after them.
    for (const Index variable : binaries_) program_.make_binary(variable);
    return std::move(program_);
  }

 private:
  using Kind = LpToken::Kind;

  const char* place() const { return tokens_.peek().text.data(); }

  void read_entry(const LpToken& heading) {
    if (heading.section == LpSection::constraints) return read_constraint();
    if (heading.section == LpSection::bounds) return read_bound();
    if (heading.section == LpSection::cuts) {
      read_constraint();
      program_.constraints.back().lower = LinearProgram::unbounded;
      program_.constraints.back().upper = LinearProgram::unbounded;
      return;
    }
    if (heading.section == LpSection::unsupported) {
      refuse_nonlinear(source_, place(), "a section " + excerpt(heading.text));
    }
    const Index variable = read_variable();
    program_.variables[variable].is_integer = true;
    if (heading.section == LpSection::binaries) binaries_.push_back(variable);
  }

  void refuse_product() const {
    if (tokens_.is_at(Kind::other) && (*place() == '[' || *place() == '^' || *place() == '*')) {
      refuse_nonlinear(source_, place(), "a product of variables");
    }
  }

  Index read_variable() {
    refuse_product();
    const std::string_view name = tokens_.take(Kind::name, "a variable");
    return program_.variable_named(name, name.data());
  }

  /// True for minus.
  bool read_signs() {
    bool is_negative = false;
    while (tokens_.is_at(Kind::sign)) is_negative ^= tokens_.take().text == "-";
    return is_negative;
  }

  Cost read_decimal() {
    const std::string_view text = tokens_.take(Kind::number, "a number");
    return decimal_at(source_, text.data(), text, "a number");
  }

  bool is_at_infinity() const {
    return tokens_.is_at(Kind::name) && is_one_of(tokens_.peek().text, {"inf", "infinity"});
  }

  Limit read_limit() {
    const bool is_negative = read_signs();
    const std::string_view text =
        is_at_infinity() ? tokens_.take().text : tokens_.take(Kind::number, "a number");
    const Limit limit = limit_at(source_, text.data(), text);
    return is_negative ? -limit : limit;
  }

  /// Whether a limit comes next, and then a relation or, if that will do, the end of the line.
  bool is_at_lone_limit(bool may_end_line) const {
    if (tokens_.is_at(Kind::name) && !is_at_infinity()) return false;
    LpTokens ahead = tokens_;
    while (ahead.is_at(Kind::sign)) ahead.take();
    const LpToken limit = ahead.take();
    if (limit.kind != Kind::number && !is_one_of(limit.text, {"inf", "infinity"})) return false;
    return ahead.is_at(Kind::relation) || (may_end_line && opens_line(ahead.peek().text.data()));
  }

  Relation read_relation() {
    return relation_of(tokens_.take(Kind::relation, "'+', '-', '>=', '<=' or '='"));
  }

  template <class Limited>
  void limit(Limited& limited, Relation relation, const Limit& value, const char* at) {
    set_limit(program_, limited, relation, value, source_, at);
  }

  /// Hands over each term, and returns the sum of the constants.
  template <class AddTerm>
  Cost read_sum(const AddTerm& add_term) {
    Cost constant;
    for (bool is_first = true;
         tokens_.is_at(Kind::sign) ||
         (is_first && (tokens_.is_at(Kind::name) || tokens_.is_at(Kind::number)));
         is_first = false) {
      const bool is_negative = read_signs();
      const bool has_factor = tokens_.is_at(Kind::number);
      Cost factor = has_factor ? read_decimal() : Cost(1);
      if (is_negative) factor = 0 - factor;
      const bool has_star = has_factor && tokens_.peek().text == "*";
      if (has_star) tokens_.take();
      if (has_factor && !has_star && !tokens_.is_at(Kind::name)) {
        constant += factor;
      } else {
        add_term(read_variable(), factor);
      }
    }
    refuse_product();
    return constant;
  }

  void read_objective() {
    if (tokens_.is_at(Kind::label)) tokens_.take();
    program_.constant = read_sum(
        [&](Index variable, const Cost& factor) { program_.variables[variable].cost += factor; });
  }

  void read_constraint() {
    LinearProgram::Constraint constraint{.place = tokens_.peek().text.data()};
    if (tokens_.is_at(Kind::label)) constraint.name = tokens_.take().text;
    const auto add_term = [&](Index variable, const Cost& factor) {
      program_.terms.push_back({variable, program_.number(factor)});
    };
    if (is_at_lone_limit(false)) {
      // "1 <= x + y", and perhaps "<= 2"; or "0 >= 1", which has no variable.
      const Limit left = read_limit();
      const Relation relation = reversed(read_relation());
      const Cost shift = is_at_lone_limit(true) ? read_limit().value : read_sum(add_term);
      limit(constraint, relation, left - shift, constraint.place);
      if (tokens_.is_at(Kind::relation)) read_right_side(constraint, shift);
    } else {
      read_right_side(constraint, read_sum(add_term));
    }
    if (std::string_view(place(), 2) == "->" || std::string_view(place(), 2) == "<-") {
      refuse_nonlinear(source_, place(), "an indicator constraint");
    }
    if ((tokens_.is_at(Kind::name) || tokens_.is_at(Kind::sign)) && !opens_line(place())) {
      tokens_.fail_expecting("the end of the row, with all its variables on the left");
    }
    constraint.end = program_.terms.size();
    program_.constraints.push_back(constraint);
  }

  void read_right_side(LinearProgram::Constraint& constraint, const Cost& shift) {
    const Relation relation = read_relation();
    if (tokens_.is_at(Kind::name) && !is_at_infinity()) {
      tokens_.fail_expecting("a number, with all the row's variables on the left");
    }
    limit(constraint, relation, read_limit() - shift, constraint.place);
  }

  static bool opens_line(const char* at) {
    while (at[-1] == ' ' || at[-1] == '\t') --at;
    return at[-1] == '\n';
  }

  void read_bound() {
    const char* const at = place();
    const bool has_left = !tokens_.is_at(Kind::name) || is_at_infinity();
    const Limit left = has_left ? read_limit() : Limit();
    const Relation relation = has_left ? read_relation() : Relation::equal;
    LinearProgram::Variable& variable = program_.variables[read_variable()];
    if (has_left) {
      limit(variable, reversed(relation), left, at);
      if (!tokens_.is_at(Kind::relation)) return;
    } else if (same_letters(tokens_.peek().text, "free")) {
      tokens_.take();
      variable.lower = variable.upper = LinearProgram::unbounded;
      return;
    }
    const Relation second = read_relation();
    limit(variable, second, read_limit(), at);
  }

  const Source& source_;
  const WarningHandler& on_warning_;
  LpTokens tokens_;
  LinearProgram program_;
  std::vector<Index> binaries_;
};

}  // namespace

LinearProgram read_lp(const Source& source, const WarningHandler& on_warning) {
  if (opens_as_lp_solve(source)) return read_lp_solve(source);
  return LpReader(source, on_warning).read();
}

}  // namespace coverkit
