// edgelist, csv and xlsx are read alike. They differ in what is written.
#include <algorithm>

#include <fmt/core.h>

#include "lib/formats/diagnostics.hpp"
#include "lib/formats/format.hpp"
#include "lib/formats/naming.hpp"
#include "lib/formats/tables/readers.hpp"
#include "lib/formats/tables/table_writers.hpp"
#include "lib/formats/workbooks/workbook.hpp"
#include "lib/instances/parts.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

// Our edge lists keep what rows cannot say in comments, which other tools pass over.
constexpr std::string_view edgelist_mark = "# coverkit edgelist ";
constexpr std::string_view edgelist_version = "1";
constexpr std::string_view isolated_mark = "# isolated ";

Content read_own_edgelist(const Source& source, const ReadOptions& options) {
  std::string_view text = source.text().substr(edgelist_mark.size());
  require_version(source, source.text().data(), stripped(take_until(text, '\n')), edgelist_version);
  std::vector<std::string> isolated;
  while (text.starts_with(isolated_mark)) {
    const std::string_view name = stripped(take_until(text, '\n').substr(isolated_mark.size()));
    if (!name.empty()) isolated.push_back(percent_decoded(name));
  }
  Table table(source, {.delimiter = blanks, .header = false}, options.on_warning);
  if (options.within)
    source.fail(nullptr, "--within needs distances, and this is a bare list of edges");
  return read_edge_table(table, {.owner = 0, .members = {1}, .has_exact_names = true}, options,
                         isolated);
}

Content read_table(const Source& source, const ReadOptions& options) {
  if (source.text().starts_with(edgelist_mark)) return read_own_edgelist(source, options);
  TableHints hints = main_table_hints(options);
  if (source.sheet()) hints.delimiter = sheet_delimiter;
  Table table(source, hints, options.on_warning);
  if (table.layout().width == 0) source.fail(nullptr, "the table has no rows");
  TablePlan plan = plan_table(table, options);
  // A matrix settles its plan as it is read, and its side tables are told of after it.
  std::vector<std::string> later;
  ReadOptions held = options;
  held.on_guess = [&](const std::string& reading) { later.push_back(reading); };
  Content content = plan.kind == TableKind::matrix ? read_matrix_table(table, plan, held)
                    : plan.kind == TableKind::sets ? Content(read_set_table(table, plan, held))
                                                   : Content(read_edge_table(table, plan, held));
  const std::string sheet =
      source.sheet() ? fmt::format("the sheet {} has ", excerpt(*source.sheet())) : "";
  tell_guess(options, sheet + describe_plan(table, plan, options));
  for (const std::string& reading : later) tell_guess(options, reading);
  return content;
}

/// Every file is sniffed, and one line of another format may be as long as the file.
std::string_view opening_lines(std::string_view text) {
  constexpr std::size_t sniffed_bytes = 256 << 10;
  if (text.size() <= sniffed_bytes) return text;
  const std::size_t end = text.rfind('\n', sniffed_bytes);
  return text.substr(0, end == std::string_view::npos ? sniffed_bytes : end + 1);
}

Match sniff_table(const Source& source, bool by_blanks) {
  if (source.text().starts_with(edgelist_mark)) return by_blanks ? Match::certain : Match::no;
  const std::string_view opening = opening_lines(source.text());
  // XML and JSON of other kinds are no tables, however evenly their words fall.
  if (stripped(opening).find_first_of("<{[") == 0) return Match::no;
  const TableLayout layout = find_layout(opening, {});
  if (layout.width < 2) return Match::no;
  const bool is_blank_separated =
      layout.delimiter == blanks || (layout.delimiter == '\t' && layout.header.size() == 0);
  if (is_blank_separated != by_blanks) return Match::no;
  // Another format's comment may hold the words of a header.
  const bool opens_with_header = layout.header.text().data() == source.text().data();
  if (layout.has_telling_header && opens_with_header && !by_blanks) return Match::certain;
  const bool is_even = std::ranges::all_of(
      layout.sample, [&](const Row& row) { return row.size() == layout.width; });
  return is_even || !by_blanks || layout.has_telling_header ? Match::loose : Match::damaged;
}

void write_edgelist(const Instance& instance, const WriteOptions& /*options*/, Output& out) {
  const Graph& graph = *parts_of(instance).graph;
  out << edgelist_mark << edgelist_version << '\n';
  for (const Index vertex : isolated_vertices(graph)) {
    out << isolated_mark << percent_encoded(name_or_number(graph.names(), vertex)) << '\n';
  }
  put_edge_rows(graph, cells_for(graph.names(), graph.vertex_count(), blanks), blanks, "\n", out);
}

void write_csv(const Instance& instance, const WriteOptions& /*options*/, Output& out) {
  const InstanceParts parts = parts_of(instance);
  if (parts.graph != nullptr) {
    write_edge_table(*parts.graph, parts.groups, out);
  } else {
    write_set_table(*parts.system, parts.groups, out);
  }
}

std::vector<std::string_view> table_options() {
  return {"--ends",   "--cost",      "--label",  "--label-cost", "--label-costs", "--id",
          "--header", "--transpose", "--within", "--distance",   "--weight"};
}

}  // namespace

Format edgelist_format() {
  return {.name = "edgelist",
          .summary = "a graph as two ids on each line",
          .extensions = {".edgelist", ".edges", ".el", ".txt"},
          .problems = {Problem::vc},
          .costs = CostsHeld::only_ones,
          .holds_names = true,
          .options = table_options(),
          .sniff = [](const Source& source) { return sniff_table(source, true); },
          .read = read_table,
          .write = write_edgelist};
}

Format xlsx_format() {
  Format format{
      .name = "xlsx",
      .summary = "a sheet of a workbook, read as any other table",
      .extensions = {".xlsx", ".xlsm"},
      .problems = {Problem::scp, Problem::clustered_scp, Problem::vc, Problem::labeled_vc},
      .holds_names = true,
      .options = table_options(),
      .sniff = [](const Source& source) { return source.sheet() ? Match::certain : Match::no; },
      .read =
          [](const Source& source, const ReadOptions& options) {
            if (!source.sheet())
              source.fail(nullptr, "it is no workbook; `--from csv` reads a table that is text");
            return read_table(source, options);
          }};
  format.options.emplace_back("--sheet");
  return format;
}

Format csv_format() {
  return {.name = "csv",
          .summary = "a table of edges, or of sets and their elements",
          .extensions = {".csv"},
          .problems = {Problem::scp, Problem::clustered_scp, Problem::vc, Problem::labeled_vc},
          .holds_names = true,
          .options = table_options(),
          .sniff = [](const Source& source) { return sniff_table(source, false); },
          .read = read_table,
          .write = write_csv};
}

}  // namespace coverkit
