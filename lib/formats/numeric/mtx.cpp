// Matrix Market. Only the pattern of nonzeros counts. A square matrix is a graph, unless --problem
// or the comment that we write says otherwise; in any other, rows are elements and columns sets.
#include <fmt/core.h>

#include <cctype>
#include <charconv>

#include "lib/formats/diagnostics.hpp"
#include "lib/formats/numeric/lists.hpp"
#include "lib/formats/tables/cells.hpp"
#include "lib/instances/gather_rows.hpp"
#include "lib/instances/parts.hpp"

namespace coverkit {
namespace {

constexpr std::string_view mtx_comments = "%";
constexpr std::string_view set_cover_comment = "% problem: scp (rows are elements, columns sets)";

struct MatrixHeader {
  bool is_dense = false;
  /// The numbers of an entry: none in a pattern, and two in a complex matrix.
  int values = 0;
  /// One triangle stands for both.
  bool is_mirrored = false;
  bool lacks_diagonal = false;
  bool says_set_cover = false;
  Index rows = 0;
  Index columns = 0;
  Index entries = 0;
};

std::string lowered_word(Scanner& scanner) {
  std::string word(scanner.word());
  for (char& letter : word) {
    letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  }
  return word;
}

bool pass_banner(Scanner& scanner) {
  if (scanner.at_end() || scanner.peek() != '%') return false;
  const std::string banner = lowered_word(scanner);
  return banner == "%%matrixmarket" || banner == "%matrixmarket";
}

Match sniff_mtx(const Source& source) {
  Scanner scanner(source, Scanner::Layout::lines);
  return pass_banner(scanner) ? Match::certain : Match::no;
}

std::string banner_word(Scanner& scanner, const std::vector<std::string_view>& known) {
  const Scanner before = scanner;
  std::string word = lowered_word(scanner);
  if (std::ranges::find(known, word) != known.end()) return word;
  std::string choices;
  for (const std::string_view choice : known) {
    choices += fmt::format("{}'{}'", choices.empty() ? "" : " or ", choice);
  }
  before.fail_expecting(choices);
}

MatrixHeader read_matrix_header(Scanner& scanner) {
  if (!pass_banner(scanner)) scanner.fail("expected the banner '%%MatrixMarket'");
  MatrixHeader header;
  banner_word(scanner, {"matrix"});
  header.is_dense = banner_word(scanner, {"coordinate", "array"}) == "array";
  const std::string field =
      banner_word(scanner, {"pattern", "integer", "unsigned-integer", "real", "double", "complex"});
  header.values = field == "pattern" ? 0 : field == "complex" ? 2 : 1;
  if (header.is_dense && header.values == 0) scanner.fail("an array cannot be a pattern");
  const std::string symmetry =
      banner_word(scanner, {"general", "symmetric", "skew-symmetric", "hermitian"});
  header.is_mirrored = symmetry != "general";
  header.lacks_diagonal = symmetry == "skew-symmetric";
  scanner.end_line();
  while (!scanner.at_end() && scanner.peek() == '%') {
    if (scanner.line().starts_with(set_cover_comment)) header.says_set_cover = true;
  }
  header.rows = declared_count(scanner, "rows");
  header.columns = declared_count(scanner, "columns");
  if (!header.is_dense) header.entries = scanner.count("the number of entries");
  if (header.is_mirrored && header.rows != header.columns) {
    scanner.fail(fmt::format("a {} matrix must be square", symmetry));
  }
  scanner.end_line();
  return header;
}

struct Nonzeros {
  /// Row and column.
  std::vector<std::pair<Index, Index>> places;
  bool has_other_values = false;
  /// With a radius the values are distances, and only those within it count.
  std::optional<Cost> radius;
  /// By the place, where they are asked for.
  std::optional<GivenCosts> weights;

  void read_entry(Scanner& scanner, int values, Index row, Index column) {
    bool is_nonzero = values == 0;
    for (int value = 0; value < values; ++value) is_nonzero |= read_value(scanner);
    if (is_nonzero) places.emplace_back(row, column);
    scanner.end_line();
  }

  /// Whether it is other than zero.
  bool read_value(Scanner& scanner) {
    const Scanner before = scanner;
    std::string_view word = scanner.word();
    if (word.starts_with('+')) word.remove_prefix(1);
    // One that is too large or too small for a double leaves this as it is.
    double value = -1;
    const char* const end = word.data() + word.size();
    if (word.empty() || std::from_chars(word.data(), end, value).ptr != end) {
      before.fail_expecting("a value");
    }
    if (radius)
      return !is_out_of_reach(word) &&
             cost_at(scanner.source(), word.data(), word, "distance") <= radius;
    if (weights && value != 0)
      weights->set(places.size(), cost_at(scanner.source(), word.data(), word, "weight"));
    has_other_values |= !weights && value != 0 && value != 1;
    return value != 0;
  }
};

void read_coordinates(Scanner& scanner, const MatrixHeader& header, Nonzeros& nonzeros) {
  reserve_for(nonzeros.places, header.entries, scanner);
  for (Index entry = 0; entry < header.entries; ++entry) {
    start_record(scanner, mtx_comments, entry, header.entries, "entries");
    const Index row = scanner.id(header.rows, "a row");
    nonzeros.read_entry(scanner, header.values, row, scanner.id(header.columns, "a column"));
  }
  expect_end(scanner, mtx_comments, header.entries, "entries");
}

void read_array(Scanner& scanner, const MatrixHeader& header, Nonzeros& nonzeros) {
  for (Index column = 0; column < header.columns; ++column) {
    const Index top = !header.is_mirrored ? 0 : header.lacks_diagonal ? column + 1 : column;
    for (Index row = top; row < header.rows; ++row) {
      start_record(scanner, mtx_comments, column, header.columns, "columns");
      nonzeros.read_entry(scanner, header.values, row, column);
    }
  }
  expect_end(scanner, mtx_comments, header.columns, "columns");
}

Content read_mtx(const Source& source, const ReadOptions& options) {
  Scanner scanner(source, Scanner::Layout::lines);
  const MatrixHeader header = read_matrix_header(scanner);
  const bool is_graph = header.rows == header.columns && !header.says_set_cover &&
                        !asks_for_sets(options) && (!options.transpose || asks_for_graph(options));
  if (options.within && header.values != 1)
    scanner.fail("--within needs a matrix of real or whole numbers");
  Nonzeros nonzeros;
  nonzeros.radius = options.within;
  if (is_graph && header.values == 1 && asks_for_own_weights(options)) nonzeros.weights.emplace();
  (header.is_dense ? read_array : read_coordinates)(scanner, header, nonzeros);
  if (nonzeros.has_other_values) {
    warn(options.on_warning, source.name() + ": values are ignored; each nonzero counts as 1");
  }
  if (is_graph) {
    if (options.within)
      std::erase_if(nonzeros.places, [](const auto& place) { return place.first == place.second; });
    GraphData graph{.vertex_count = header.rows,
                    .edges = std::move(nonzeros.places),
                    .edge_weights = std::move(nonzeros.weights)};
    graph.state_direction(!header.is_mirrored);
    if (options.within) pose_reach(graph);
    if (!options.problem && !header.is_mirrored)
      tell_guess(options, "a square matrix, and so a graph; --problem scp makes its rows elements");
    return graph;
  }
  if (!header.says_set_cover && !options.transpose)
    tell_guess(options, "a matrix whose columns are sets and whose rows are elements");
  return unit_cost_cover(gather_rows(header.columns, header.rows, [&](auto emit) {
    for (const auto& [row, column] : nonzeros.places) {
      emit(column, row);
      if (header.is_mirrored) emit(row, column);
    }
  }));
}

void write_mtx(const Instance& instance, const WriteOptions& /*options*/, Output& out) {
  const InstanceParts parts = parts_of(instance);
  out << "%%MatrixMarket matrix coordinate pattern ";
  if (const Graph* graph = parts.graph) {
    out << "symmetric\n"
        << graph->vertex_count() << ' ' << graph->vertex_count() << ' ' << graph->edge_count()
        << '\n';
    return out.put_each(graph->edge_count(), [&](Output& piece, Index edge) {
      const auto [column, row] = graph->ends(Edge(edge));
      piece << row + 1 << ' ' << column + 1 << '\n';
    });
  }
  const Incidence& sets = parts.system->incidence();
  out << "general\n"
      << set_cover_comment << '\n'
      << sets.column_count() << ' ' << sets.row_count() << ' ' << sets.entries().size() << '\n';
  out.put_each(sets.row_count(), [&](Output& piece, Index set) {
    for (const Index element : sets[set]) piece << element + 1 << ' ' << set + 1 << '\n';
  });
}

}  // namespace

Format mtx_format() {
  return {.name = "mtx",
          .summary = "Matrix Market: a graph if square, or else elements by sets",
          .extensions = {".mtx", ".mm"},
          .problems = {Problem::scp, Problem::vc},
          .costs = CostsHeld::only_ones,
          .options = {"--within"},
          .sniff = sniff_mtx,
          .read = read_mtx,
          .write = write_mtx};
}

}  // namespace coverkit
