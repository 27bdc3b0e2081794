// Weighted partial MaxSAT. Both the form with a 'p' line and that of 2022 are read; the first is
// written, since solvers of every age take it.
#include <algorithm>
#include <limits>

#include <fmt/format.h>

#include <coverkit/error.hpp>

#include "lib/formats/diagnostics.hpp"
#include "lib/formats/models/model_format.hpp"
#include "lib/formats/models/recognition.hpp"
#include "lib/instances/parts.hpp"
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
    if (soft_.empty() && passes_top_) {
      source_.fail(
          header_,
          fmt::format(
              "the top weight {} makes every clause hard, though some weigh more; it must be "
              "the weight of the hard clauses",
              top_->to_string()));
    }
    add_soft_clauses();
    return std::move(program_);
  }

 private:
  struct Soft {
    const char* place;
    Cost weight;
    std::size_t size;
    Index negatives;
  };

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
      return end_row(place, negatives);
    }
    soft_terms_.insert(soft_terms_.end(),
                       program_.terms.begin() + static_cast<std::ptrdiff_t>(first),
                       program_.terms.end());
    soft_.push_back({place, *weight, program_.terms.size() - first, negatives});
    program_.terms.resize(first);
  }

  /// A soft clause of several literals is an element with a penalty, and so is one of a single
  /// literal with the same sign. Any other is the cost of its variable.
  void add_soft_clauses() {
    const auto wide = std::ranges::find_if(soft_, [](const Soft& soft) { return soft.size > 1; });
    std::span<const LinearProgram::Term> rest = soft_terms_;
    for (const Soft& soft : soft_) {
      const std::span<const LinearProgram::Term> terms = rest.first(soft.size);
      rest = rest.subspan(soft.size);
      if (soft.size > 1 || (soft.size == 1 && wide != soft_.end() &&
                            (wide->negatives > 0) == (soft.negatives > 0))) {
        add_waived_row(soft, terms);
        continue;
      }
      // The weight is paid when the clause is false.
      if (soft.negatives == 0) program_.constant += soft.weight;
      if (soft.size == 0) continue;
      program_.variables[terms[0].variable].cost +=
          soft.negatives == 0 ? 0 - soft.weight : soft.weight;
    }
  }

  void add_waived_row(const Soft& soft, std::span<const LinearProgram::Term> terms) {
    program_.terms.insert(program_.terms.end(), terms.begin(), terms.end());
    program_.terms.push_back({program_.names.add(""), LinearProgram::one});
    program_.variables.push_back({.cost = soft.weight,
                                  .place = soft.place,
                                  .upper = LinearProgram::one,
                                  .is_integer = true});
    ++program_.soft_clauses;
    end_row(soft.place, soft.negatives);
  }

  void end_row(const char* place, Index negatives) {
    program_.constraints.push_back({.place = place,
                                    .lower = program_.number(1 - std::int64_t{negatives}),
                                    .end = program_.terms.size()});
  }

  const Source& source_;
  Scanner scanner_;
  LinearProgram program_;
  const char* header_ = nullptr;
  std::optional<std::uint64_t> declared_clauses_;
  std::optional<Cost> top_;
  std::vector<Soft> soft_;
  std::vector<LinearProgram::Term> soft_terms_;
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

/// A clause can be waived at a cost, but it cannot count.
void require_clauses(const Instance& instance) {
  const InstanceParts parts = parts_of(instance);
  std::vector<std::string_view> lost;
  if (parts.terms.has_demands()) lost.emplace_back("the demands");
  if (parts.terms.has_weights()) lost.emplace_back("the weights");
  if (parts.coverage) lost.emplace_back("the coverage");
  if (parts.budget) lost.emplace_back("the budget");
  if (lost.empty()) return;
  throw Error(fmt::format(
      "wcnf cannot hold {}; `coverkit convert FILE OUT --to json|lp|mps|opb` keeps it as it is",
      fmt::join(lost, " and ")));
}

void write_wcnf(const Instance& instance, const WriteOptions& options, Output& out) {
  require_clauses(instance);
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

  note.write(out, 'c');
  out << "p wcnf " << program.variable_count() << ' ' << clauses << ' ' << top << '\n';
  out.put_each(program.row_count(), [&](Output& part, Index index) {
    const CoveringProgram::Row row = program.row(index);
    part << top;
    if (row.premise != no_index) put_wcnf_literal(part, literals[row.premise], false);
    for (const Literal member : literals_of(row.members, literals)) {
      put_wcnf_literal(part, member, true);
    }
    if (row.waiver != no_index) put_wcnf_literal(part, literals[row.waiver], true);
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
  Format format =
      model_format({.name = "wcnf",
                    .summary = "weighted MaxSAT clauses",
                    .extensions = {".wcnf"},
                    .problems = {},
                    .sniff = sniff_wcnf,
                    .read = [](const Source& source, const ReadOptions& options) -> Content {
                      return recognise_cover(WcnfReader(source).read(), source, options);
                    },
                    .write = write_wcnf});
  std::erase(format.problems, Problem::bmcp);
  return format;
}

}  // namespace coverkit
