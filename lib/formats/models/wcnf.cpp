// Weighted partial MaxSAT. Both the form with a 'p' line and that of 2022 are read; the first is
// written, since solvers of every age take it.
#include <algorithm>
#include <limits>

#include <fmt/core.h>

#include <coverkit/error.hpp>

#include "lib/formats/diagnostics.hpp"
#include "lib/formats/models/model_format.hpp"
#include "lib/formats/models/recognition.hpp"
#include "lib/io/scanner.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

class WcnfReader {
 public:
  explicit WcnfReader(const Source& source)
      : source_(source), scanner_(source, Scanner::Layout::words) {
    program_.note = read_model_note(source, 'c');
    program_.may_negate = true;
  }

  LinearProgram read() && {
    if (scanner_.next_line("c") && scanner_.accept("p")) read_header();
    std::uint64_t clauses = 0;
    for (; scanner_.next_line("c"); ++clauses) {
      if (clauses == declared_clauses_) {
        scanner_.fail(fmt::format("the header declares {}, and here is another",
                                  counted(clauses, "clause", "clauses")));
      }
      read_clause();
    }
    if (declared_clauses_ && clauses != *declared_clauses_) {
      scanner_.fail(
          fmt::format("the file ends after {} of its {} clauses", clauses, *declared_clauses_));
    }
    if (!has_soft_ && passes_top_) {
      source_.fail(
          header_,
          fmt::format(
              "the top weight {} makes every clause hard, though some weigh more; it must be "
              "the weight of the hard clauses",
              top_->to_string()));
    }
    return std::move(program_);
  }

 private:
  void read_header() {
    header_ = scanner_.place();
    if (!scanner_.accept("wcnf")) scanner_.fail_expecting("'wcnf'");
    program_.numbered_variable(scanner_.number("the number of variables"), source_, header_);
    declared_clauses_ = scanner_.number("the number of clauses");
    if (!scanner_.at_line_end()) top_ = scanner_.cost("the top weight");
    scanner_.end_line();
  }

  /// Appends the literals as terms, and returns how many are negative.
  Index read_literals() {
    for (Index negatives = 0;;) {
      scanner_.at_end();
      const bool is_negative = scanner_.peek() == '-';
      if (is_negative) scanner_.move_to(scanner_.place() + 1);
      const std::uint64_t number = scanner_.number("a literal, or the closing 0");
      if (number == 0) return negatives;
      if (header_ != nullptr && number > program_.variables.size()) {
        scanner_.fail(fmt::format("expected a variable from 1 to {}, found {}",
                                  program_.variables.size(), number));
      }
      program_.terms.push_back({program_.numbered_variable(number, source_, scanner_.place()),
                                is_negative ? LinearProgram::minus_one : LinearProgram::one});
      negatives += is_negative ? 1 : 0;
    }
  }

  void read_clause() {
    const char* const place = scanner_.place();
    const std::optional<Cost> weight =
        scanner_.accept("h") ? std::nullopt : std::optional(scanner_.cost("a weight or 'h'"));
    const std::size_t first = program_.terms.size();
    const Index negatives = read_literals();
    if (!weight || (top_ && *weight >= *top_)) {
      passes_top_ |= weight && *weight > *top_;
      program_.constraints.push_back({.place = place,
                                      .lower = program_.number(1 - std::int64_t{negatives}),
                                      .end = program_.terms.size()});
      return;
    }
    has_soft_ = true;
    const std::size_t size = program_.terms.size() - first;
    if (size > 1) {
      source_.fail(place, "not a covering program: a soft clause has more than one literal");
    }
    // The weight is paid when the clause is false.
    if (negatives == 0) program_.constant += *weight;
    if (size == 0) return;
    program_.variables[program_.terms.back().variable].cost +=
        negatives == 0 ? 0 - *weight : *weight;
    program_.terms.pop_back();
  }

  const Source& source_;
  Scanner scanner_;
  LinearProgram program_;
  const char* header_ = nullptr;
  std::optional<std::uint64_t> declared_clauses_;
  std::optional<Cost> top_;
  bool has_soft_ = false;
  bool passes_top_ = false;
};

/// With no 'p' line, the signature is lines that end in 0, with an 'h' or a negative literal.
Match sniff_wcnf(const Source& source) {
  Scanner scanner(source, Scanner::Layout::lines);
  if (!scanner.next_line("c")) return Match::no;
  if (scanner.accept("p")) return scanner.accept("wcnf") ? Match::certain : Match::no;
  bool has_hard = false;
  bool has_negative = false;
  bool has_soft = false;
  while (!(has_hard && (has_soft || has_negative)) && scanner.next_line("c")) {
    const std::string_view line = stripped(scanner.line());
    if (!line.ends_with(" 0") ||
        line.find_first_not_of("0123456789- \t", line.starts_with("h ") ? 1 : 0) !=
            std::string_view::npos) {
      return Match::no;
    }
    (line.starts_with('h') ? has_hard : has_soft) = true;
    has_negative |= line.find('-') != std::string_view::npos;
  }
  return has_hard ? Match::certain : Match::no;
}

void put_wcnf_literal(Output& out, Literal literal, bool is_chosen) {
  out << (literal.is_negated == is_chosen ? " -" : " ") << literal.number;
}

void write_wcnf(const Instance& instance, const WriteOptions& options, Output& out) {
  const CoveringProgram program(instance, options.strong_model);
  const std::vector<Literal> literals = variable_literals(instance, program);
  ModelNote note = scaled_note_for(instance, program, literals, options);
  const auto weight = [&](Index variable) {
    return std::max<Units>(program.cost(variable).units_at(note.scale), 0);
  };
  if (program.constant() && program.cost(*program.constant()) < 0) {
    note.offset = program.cost(*program.constant());
    warn(options.on_warning,
         fmt::format("wcnf has no negative weights, so the offset {} is kept in a comment, and "
                     "a solver reports the value without it",
                     note.offset.to_string()));
  }
  Units sum = 0;
  std::uint64_t clauses = program.row_count();
  for (Index variable = 0; variable < program.variable_count(); ++variable) {
    sum += weight(variable);
    clauses += weight(variable) > 0 ? 1 : 0;
  }
  if (sum >= std::numeric_limits<std::int64_t>::max()) {
    throw LimitError(
        "wcnf cannot hold these costs: as whole numbers their sum passes 2^63; "
        "`coverkit convert FILE OUT --to lp|mps|opb` keeps them");
  }
  const auto top = static_cast<std::uint64_t>(sum) + 1;

  out << "c " << note.to_string() << "\np wcnf " << program.variable_count() << ' ' << clauses
      << ' ' << top << '\n';
  out.put_each(program.row_count(), [&](Output& part, Index row) {
    part << top;
    if (program.premise(row) != no_index) {
      put_wcnf_literal(part, literals[program.premise(row)], false);
    }
    for (const Literal member : literals_of(program.members(row), literals)) {
      put_wcnf_literal(part, member, true);
    }
    part << " 0\n";
  });
  for (Index variable = 0; variable < program.variable_count(); ++variable) {
    if (weight(variable) == 0) continue;
    put_wcnf_literal(out << static_cast<std::uint64_t>(weight(variable)), literals[variable],
                     false);
    out << " 0\n";
  }
}

}  // namespace

Format wcnf_format() {
  return model_format({.name = "wcnf",
                       .summary = "weighted MaxSAT clauses",
                       .extensions = {".wcnf"},
                       .problems = {},
                       .sniff = sniff_wcnf,
                       .read = [](const Source& source, const ReadOptions& options) -> Content {
                         return recognise_cover(WcnfReader(source).read(), source, options);
                       },
                       .write = write_wcnf});
}

}  // namespace coverkit
