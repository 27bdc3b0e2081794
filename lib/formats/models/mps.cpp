// The MPS format, free or in fixed columns.
#include "lib/formats/models/model_format.hpp"
#include "lib/formats/models/mps_fields.hpp"
#include "lib/formats/models/recognition.hpp"
#include "lib/instances/gather_rows.hpp"
#include "lib/io/scanner.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

Match sniff_mps(const Source& source) {
  Scanner scanner(source, Scanner::Layout::lines);
  constexpr int most_opening_lines = 6;
  for (int line = 0; line < most_opening_lines && scanner.next_line("*"); ++line) {
    const std::string_view word = scanner.word();
    if (same_letters(word, "ROWS") && scanner.at_line_end()) return Match::certain;
    if (line == 0 && !is_one_of(word, {"NAME", "OBJSENSE", "OBJNAME"})) break;
    scanner.line();
  }
  return Match::no;
}

/// Fields that fit stand in their fixed columns, so that readers of either form take the line.
void put_mps_line(Output& out, std::initializer_list<std::string_view> fields) {
  constexpr std::string_view padding = "                ";
  std::size_t column = 0;
  const auto* start = mps_field_starts.begin();
  for (const std::string_view field : fields) {
    const std::size_t gap = *start > column ? *start - column : 1;
    out << padding.substr(0, gap) << field;
    column += gap + field.size();
    ++start;
  }
  out << '\n';
}

void put_mps_columns(Output& out, const CoveringProgram& program,
                     const std::vector<std::string>& names) {
  const Incidence rows_of =
      gather_rows(program.variable_count(), program.row_count(), [&](auto emit) {
        for (Index index = 0; index < program.row_count(); ++index) {
          const CoveringProgram::Row row = program.row(index);
          for (const Index member : row.members) emit(member, index);
          if (row.premise != no_index) emit(row.premise, index);
          if (row.waiver != no_index) emit(row.waiver, index);
        }
      });
  put_mps_line(out, {"", "MARKER", "'MARKER'", "", "'INTORG'"});
  out.put_each(program.variable_count(), [&](Output& part, Index variable) {
    put_mps_line(part, {"", names[variable], "cost", program.cost(variable).to_string()});
    const bool is_waiver = variable >= program.first_waiver() && variable < program.first_share();
    for (const Index row : rows_of[variable]) {
      put_mps_line(part, {"", names[variable], 'c' + std::to_string(row + 1),
                          is_waiver ? std::to_string(program.row(row).waiver_factor())
                          : program.premise(row) == variable ? "-1"
                                                             : "1"});
    }
    if (program.has_knapsack() && program.load(variable) != 0) {
      put_mps_line(
          part, {"", names[variable], knapsack_name(program), program.load(variable).to_string()});
    }
  });
  put_mps_line(out, {"", "MARKER", "'MARKER'", "", "'INTEND'"});
}

/// Bounds are explicit, and there is no constant and no sense, since readers differ on all three.
void write_mps(const Instance& instance, const WriteOptions& options, Output& out) {
  const CoveringProgram program(instance, options.strong_model);
  const std::vector<std::string> names = variable_names(instance, program);
  require_finite_capacity(program);
  warn_of_negated_weight(program, options);
  note_for(instance, program).write(out, '*');
  out << "NAME          coverkit\nROWS\n N  cost\n";
  for (Index row = 0; row < program.row_count(); ++row) out << " G  c" << row + 1 << '\n';
  if (program.has_knapsack()) out << " L  " << knapsack_name(program) << '\n';
  out << "COLUMNS\n";
  put_mps_columns(out, program, names);
  out << "RHS\n";
  for (Index row = 0; row < program.row_count(); ++row) {
    if (const Index side = program.row(row).side(); side > 0) {
      put_mps_line(out, {"", "RHS", 'c' + std::to_string(row + 1), std::to_string(side)});
    }
  }
  if (program.has_knapsack()) {
    put_mps_line(out, {"", "RHS", knapsack_name(program), program.capacity().to_string()});
  }
  out << "BOUNDS\n";
  for (const std::string& name : names) put_mps_line(out, {"UP", "BOUND", name, "1"});
  out << "ENDATA\n";
}

}  // namespace

Format mps_format() {
  return model_format({.name = "mps",
                       .summary = "an integer program in MPS form",
                       .extensions = {".mps"},
                       .problems = {},
                       .sniff = sniff_mps,
                       .read = [](const Source& source, const ReadOptions& options) -> Content {
                         return recognise_cover(read_mps(source, options.on_warning), source,
                                                options);
                       },
                       .write = write_mps});
}

}  // namespace coverkit
