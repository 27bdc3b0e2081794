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
                Index row) {
  constexpr std::size_t terms_per_line = 8;
  const std::span<const Index> members = program.members(row);
  out << " c" << row + 1 << ':';
  if (members.empty()) out << " 0 " << names[0];
  for (std::size_t at = 0; at < members.size(); ++at) {
    wrap_lp_line(out, at, terms_per_line);
    out << (at == 0 ? " " : " + ") << names[members[at]];
  }
  if (program.premise(row) == no_index) {
    out << " >= 1\n";
  } else {
    out << " - " << names[program.premise(row)] << " >= 0\n";
  }
}

void write_lp(const Instance& instance, const WriteOptions& options, Output& out) {
  constexpr std::size_t costs_per_line = 5;
  constexpr std::size_t names_per_line = 10;
  const CoveringProgram program(instance, options.strong_model);
  const std::vector<std::string> names = variable_names(instance, program);
  out << "\\ " << note_for(instance, program).to_string() << "\nMinimize\n cost:";
  // Free variables stand here too: the order of first mention is the order of the columns.
  out.put_each(program.variable_count(), [&](Output& part, Index variable) {
    wrap_lp_line(part, variable, costs_per_line);
    const Cost cost = program.cost(variable);
    part << (cost < 0        ? " - "
             : variable == 0 ? " "
                             : " + ")
         << (cost < 0 ? 0 - cost : cost) << ' ' << names[variable];
  });
  out << "\nSubject To\n";
  out.put_each(program.row_count(),
               [&](Output& part, Index row) { put_lp_row(part, program, names, row); });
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
