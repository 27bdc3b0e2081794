// Pseudo-Boolean programs. What is written keeps to the competitions' strict form: integers, only
// '>=', no negated literal, no constant and no empty sum.
#include <algorithm>

#include <fmt/core.h>

#include "lib/formats/diagnostics.hpp"
#include "lib/formats/models/limits.hpp"
#include "lib/formats/models/lp_solve.hpp"
#include "lib/formats/models/model_format.hpp"
#include "lib/formats/models/recognition.hpp"
#include "lib/io/scanner.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

constexpr std::string_view variable_count_mark = "#variable=";
constexpr std::string_view constraint_count_mark = "#constraint=";

class OpbReader {
 public:
  explicit OpbReader(const Source& source)
      : source_(source), scanner_(source, Scanner::Layout::words) {
    program_.note = read_model_note(source, '*');
    program_.may_negate = true;
  }

  LinearProgram read() && {
    const std::optional<Index> constraints = declared(constraint_count_mark);
    variable_count_ = declared(variable_count_mark);
    if (variable_count_) {
      program_.numbered_variable(*variable_count_, source_, source_.text().data());
    }
    if (accept("min:") || (program_.maximises = accept("max:"))) {
      program_.constant = read_sum(
          [&](Index variable, const Cost& factor) { program_.variables[variable].cost += factor; });
      if (!accept(";")) scanner_.fail_expecting("a term or ';'");
    }
    if (accept("soft:"))
      scanner_.fail("soft constraints (WBO) are not read; wcnf has soft clauses");
    while (scanner_.next_line("*")) read_constraint();
    if (constraints && *constraints != program_.constraints.size()) {
      scanner_.fail(fmt::format("the header declares {}, and the file has {}",
                                counted(*constraints, "constraint", "constraints"),
                                program_.constraints.size()));
    }
    return std::move(program_);
  }

 private:
  std::optional<Index> declared(std::string_view mark) const {
    std::string_view text = stripped(source_.text());
    const std::string_view line = take_until(text, '\n');
    const std::size_t at = line.find(mark);
    if (at == std::string_view::npos) return std::nullopt;
    std::string_view rest = stripped(line.substr(at + mark.size()));
    return plain_number(take_until(rest, ' '));
  }

  /// Unlike words, these need no blank after them.
  bool accept(std::string_view symbol) {
    scanner_.next_line("*");
    if (!std::string_view(scanner_.place(), scanner_.bytes_left()).starts_with(symbol)) {
      return false;
    }
    scanner_.move_to(scanner_.place() + symbol.size());
    return true;
  }

  std::string_view take_digits() {
    const char* const start = scanner_.place();
    const char* end = start;
    while (is_digit(*end) || *end == '.') ++end;
    scanner_.move_to(end);
    return {start, end};
  }

  std::optional<Cost> read_integer() {
    const bool is_negative = accept("-");
    const bool has_sign = is_negative || accept("+");
    scanner_.at_end();
    const std::string_view digits = take_digits();
    if (digits.empty() && has_sign) scanner_.fail_expecting("a number");
    if (digits.empty()) return std::nullopt;
    const Cost value = decimal_at(source_, digits.data(), digits, "a number");
    return is_negative ? 0 - value : value;
  }

  Index read_variable() {
    if (!accept("x")) scanner_.fail_expecting("a variable such as x1");
    const std::string_view digits = take_digits();
    const std::uint64_t number = parse_whole(digits).value_or(0);
    if (number == 0 || number > variable_count_.value_or(no_index)) {
      scanner_.fail(fmt::format("expected a variable from x1{}, found {}",
                                variable_count_ ? fmt::format(" to x{}", *variable_count_) : " on",
                                excerpt("x" + std::string(digits))));
    }
    return program_.numbered_variable(number, source_, digits.data());
  }

  /// Hands over each term, and returns the constant that negated literals bring.
  template <class AddTerm>
  Cost read_sum(const AddTerm& add_term) {
    Cost constant;
    while (const std::optional<Cost> factor = read_integer()) {
      const bool is_negated = accept("~");
      if (is_negated) constant += *factor;
      add_term(read_variable(), is_negated ? 0 - *factor : *factor);
      if (accept("x") || accept("~")) {
        refuse_nonlinear(source_, scanner_.place(), "a product of variables");
      }
    }
    return constant;
  }

  void read_constraint() {
    LinearProgram::Constraint constraint{.place = scanner_.place()};
    const Cost shift = read_sum([&](Index variable, const Cost& factor) {
      program_.terms.push_back({variable, program_.number(factor)});
    });
    const bool is_at_least = accept(">=") || accept("≥");
    const bool is_at_most = !is_at_least && (accept("<=") || accept("≤"));
    if (!is_at_least && !is_at_most && !accept("=")) scanner_.fail_expecting("a term, '>=' or '='");
    const std::optional<Cost> side = read_integer();
    if (!side) scanner_.fail_expecting("a number");
    if (!accept(";")) scanner_.fail_expecting("';'");
    if (!is_at_most) constraint.lower = program_.number(*side - shift);
    if (!is_at_least) constraint.upper = program_.number(*side - shift);
    constraint.end = program_.terms.size();
    program_.constraints.push_back(constraint);
  }

  const Source& source_;
  Scanner scanner_;
  LinearProgram program_;
  std::optional<Index> variable_count_;
};

Match sniff_opb(const Source& source) {
  const std::string_view first = first_content_line(source.text(), "");
  const bool has_header =
      first.starts_with('*') && first.find(variable_count_mark) != std::string_view::npos;
  const bool has_objective = first_content_line(source.text(), "*").starts_with("min:");
  return has_header || (has_objective && !is_lp_solve_model(source)) ? Match::certain : Match::no;
}

void put_opb_objective(Output& out, const CoveringProgram& program,
                       const std::vector<Literal>& literals, int scale) {
  // A negated literal costs c - c x, and its c goes to the variable of the offset, which is last.
  Units moved = 0;
  out << "min:";
  for (Index variable = 0; variable < program.variable_count(); ++variable) {
    Units weight =
        program.cost(variable).units_at(scale) + (variable == program.constant() ? moved : 0);
    if (literals[variable].is_negated) moved += std::exchange(weight, -weight);
    out << (weight < 0 ? " " : " +") << Cost::from_units(weight, 0) << " x"
        << literals[variable].number;
  }
  out << " ;\n";
}

void put_opb_row(Output& out, const CoveringProgram::Row& row,
                 const std::vector<Literal>& literals) {
  std::int64_t side = row.demand;
  const auto put_term = [&](Literal literal, bool is_chosen) {
    const bool is_negative = literal.is_negated == is_chosen;
    out << (is_negative ? "-1 x" : "+1 x") << literal.number << ' ';
    side -= is_negative ? 1 : 0;
  };
  for (const Literal member : literals_of(row.members, literals)) put_term(member, true);
  if (row.premise != no_index) {
    put_term(literals[row.premise], false);
  } else if (row.waiver != no_index) {
    out << '+' << row.waiver_factor() << " x" << literals[row.waiver].number << ' ';
  } else if (row.members.empty()) {
    out << "+0 x1 ";
  }
  out << ">= " << side << " ;\n";
}

void put_opb_knapsack(Output& out, const CoveringProgram& program,
                      const std::vector<Literal>& literals, int scale) {
  Units side = -program.capacity().units_at(scale);
  bool is_empty = true;
  for (Index variable = 0; variable < program.variable_count(); ++variable) {
    const Units load = program.load(variable).units_at(scale);
    if (load == 0) continue;
    is_empty = false;
    if (literals[variable].is_negated) side += load;
    out << (literals[variable].is_negated ? '+' : '-') << Cost::from_units(load, 0) << " x"
        << literals[variable].number << ' ';
  }
  out << (is_empty ? "+0 x1 >= " : ">= ") << Cost::from_units(side, 0) << " ;\n";
}

void write_opb(const Instance& instance, const WriteOptions& options, Output& out) {
  CoveringProgram program(instance, options.strong_model);
  if (std::ranges::any_of(item_literals(instance), &Literal::is_negated)) {
    program.require_constant();
  }
  const std::vector<Literal> literals = variable_literals(instance, program);
  const ModelNote note = scaled_note_for(instance, program, literals, options);
  out << "* " << variable_count_mark << ' ' << program.variable_count() << ' '
      << constraint_count_mark << ' ' << program.row_count() + (program.has_knapsack() ? 1 : 0)
      << '\n';
  note.write(out, '*');
  warn_of_negated_weight(program, options);
  put_opb_objective(out, program, literals, note.scale);
  out.put_each(program.row_count(),
               [&](Output& part, Index row) { put_opb_row(part, program.row(row), literals); });
  if (program.has_knapsack()) put_opb_knapsack(out, program, literals, note.load_scale);
}

}  // namespace

Format opb_format() {
  return model_format({.name = "opb",
                       .summary = "a pseudo-Boolean program",
                       .extensions = {".opb"},
                       .problems = {},
                       .sniff = sniff_opb,
                       .read = [](const Source& source, const ReadOptions& options) -> Content {
                         return recognise_cover(OpbReader(source).read(), source, options);
                       },
                       .write = write_opb});
}

}  // namespace coverkit
