// The CPLEX LP format.
#include "lib/formats/models/lp_solve.hpp"
#include "lib/formats/models/lp_tokens.hpp"
#include "lib/formats/models/model_format.hpp"
#include "lib/formats/models/recognition.hpp"

namespace coverkit {
namespace {

Match sniff_lp(const Source& source) {
  if (is_lp_solve_model(source)) return Match::certain;
  LpTokens tokens(source);
  const LpToken first = tokens.take();
  if (first.kind != LpToken::Kind::section || first.section > LpSection::maximise) return Match::no;
  // "min" and "max" may as well be vertices, where no row has a relation.
  const bool is_spelt_out = first.text.size() > 3;
  return is_spelt_out || source.text().find('=') != std::string_view::npos ? Match::certain
                                                                           : Match::no;
}

/// Some solvers fail on long lines.
void wrap_lp_line(Output& out, std::size_t position, std::size_t per_line) {
  if (position > 0 && position % per_line == 0) out << "\n ";
}

void put_lp_row(Output& out, const CoveringProgram& program, const std::vector<std::string>& names,
                Index index) {
  constexpr std::size_t terms_per_line = 8;
  const CoveringProgram::Row row = program.row(index);
  out << " c" << index + 1 << ':';
  for (std::size_t at = 0; at < row.members.size(); ++at) {
    wrap_lp_line(out, at, terms_per_line);
    out << (at == 0 ? " " : " + ") << names[row.members[at]];
  }
  if (row.waiver != no_index) {
    out << (row.members.empty() ? " " : " + ");
    if (row.waiver_factor() > 1) out << row.waiver_factor() << ' ';
    out << names[row.waiver];
  } else if (row.premise != no_index) {
    out << " - " << names[row.premise];
  } else if (row.members.empty()) {
    out << " 0 " << names[0];
  }
  out << " >= " << row.side() << '\n';
}

/// The variables from first up to last, even those whose factor is 0.
template <class FactorOf>
void put_lp_sum(Output& out, const std::vector<std::string>& names, Index first, Index last,
                const FactorOf& factor_of) {
  constexpr std::size_t terms_per_line = 5;
  if (first == last) out << " 0 " << names[0];
  out.put_each(last - first, [&](Output& part, Index at) {
    wrap_lp_line(part, at, terms_per_line);
    const Cost factor = factor_of(first + at);
    part << (factor < 0 ? " - "
             : at == 0  ? " "
                        : " + ")
         << (factor < 0 ? 0 - factor : factor) << ' ' << names[first + at];
  });
}

void write_lp(const Instance& instance, const WriteOptions& options, Output& out) {
  constexpr std::size_t names_per_line = 10;
  const CoveringProgram program(instance, options.strong_model);
  require_finite_capacity(program);
  const std::vector<std::string> names = variable_names(instance, program);
  const bool is_budget = program.goal() == Goal::budget;
  note_for(instance, program).write(out, '\\');
  out << (is_budget ? "Maximize\n weight:" : "Minimize\n cost:");
  // Free variables stand here too: the order of first mention is the order of the columns.
  put_lp_sum(out, names, 0, program.variable_count(), [&](Index variable) {
    return is_budget ? 0 - program.cost(variable) : program.cost(variable);
  });
  out << "\nSubject To\n";
  out.put_each(program.row_count(),
               [&](Output& part, Index row) { put_lp_row(part, program, names, row); });
  if (program.has_knapsack()) {
    out << ' ' << knapsack_name(program) << ':';
    put_lp_sum(out, names, is_budget ? 0 : program.first_waiver(),
               is_budget ? program.first_waiver() : program.first_share(),
               [&](Index variable) { return program.load(variable); });
    out << " <= " << program.capacity() << '\n';
  }
  out << "Binaries\n";
  for (Index variable = 0; variable < program.variable_count(); ++variable) {
    if (variable > 0 && variable % names_per_line == 0) out << '\n';
    out << ' ' << names[variable];
  }
  out << "\nEnd\n";
}

}  // namespace

Format lp_format() {
  return model_format({.name = "lp",
                       .summary = "an integer program in CPLEX LP form; lp_solve's is read too",
                       .extensions = {".lp"},
                       .problems = {},
                       .sniff = sniff_lp,
                       .read = [](const Source& source, const ReadOptions& options) -> Content {
                         return recognise_cover(read_lp(source, options.on_warning), source,
                                                options);
                       },
                       .write = write_lp});
}

}  // namespace coverkit
