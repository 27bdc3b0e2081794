// DIMACS CNF: "p cnf" with the variables and clauses, and then literals, of which 0 ends a clause.
// A clause may span lines, and SATLIB's files close with a line "%".
#include <fmt/core.h>

#include <limits>

#include "lib/formats/numeric/lists.hpp"

namespace coverkit {
namespace {

constexpr std::string_view cnf_comments = "c#";

Match sniff_cnf(const Source& source) {
  return problem_line_kind(source, cnf_comments) == "cnf" ? Match::certain : Match::no;
}

Satisfiability::Literal read_literal(Scanner& scanner, Index variables) {
  const Scanner before = scanner;
  const std::string_view word = scanner.word();
  const bool is_negated = word.starts_with('-');
  const std::optional<std::uint64_t> variable = parse_whole(word.substr(is_negated ? 1 : 0));
  if (!variable || *variable > variables || (is_negated && *variable == 0)) {
    before.fail_expecting(fmt::format("a variable from 1 to {}, its negation, or 0", variables));
  }
  const auto literal = static_cast<Satisfiability::Literal>(*variable);
  return is_negated ? -literal : literal;
}

Content read_cnf(const Source& source, const ReadOptions& /*options*/) {
  Scanner scanner(source, Scanner::Layout::lines);
  scanner.next_line(cnf_comments);
  if (!scanner.accept("p") || !scanner.accept("cnf")) {
    scanner.fail("expected the header 'p cnf VARIABLES CLAUSES'");
  }
  const Index variables = declared_count(scanner, "variables");
  if (variables > Index{std::numeric_limits<Satisfiability::Literal>::max()}) {
    scanner.fail("there are more variables than the limit of 2^31 - 1");
  }
  const Index declared = scanner.count("the number of clauses");
  scanner.end_line();
  std::vector<Satisfiability::Clause> clauses;
  Satisfiability::Clause open;
  while (scanner.next_line(cnf_comments) && scanner.peek() != '%') {
    if (clauses.size() == declared) expect_end(scanner, cnf_comments, declared, "clauses");
    if (const Satisfiability::Literal literal = read_literal(scanner, variables); literal != 0) {
      open.push_back(literal);
    } else {
      clauses.push_back(open);
      open.clear();
    }
  }
  if (!open.empty()) scanner.fail("the last clause lacks its closing 0; is the file cut short?");
  if (clauses.size() < declared) {
    scanner.fail(fmt::format("the file ends after {} of the {} clauses that its header declares",
                             clauses.size(), declared));
  }
  return Satisfiability(variables, std::move(clauses));
}

void write_cnf(const Instance& instance, const WriteOptions& /*options*/, Output& out) {
  const auto& clauses = instance.get<Satisfiability>().clauses();
  out << "p cnf " << instance.item_count() << ' ' << clauses.size() << '\n';
  out.put_each(static_cast<Index>(clauses.size()), [&](Output& piece, Index clause) {
    for (const Satisfiability::Literal literal : clauses[clause]) piece << literal << ' ';
    piece << "0\n";
  });
}

}  // namespace

Format cnf_format() {
  return {.name = "cnf",
          .summary = "DIMACS formula in conjunctive normal form",
          .extensions = {".cnf"},
          .problems = {Problem::sat},
          .sniff = sniff_cnf,
          .read = read_cnf,
          .write = write_cnf};
}

}  // namespace coverkit
