// DIMACS graphs: "p edge" with the vertices and edges; "e" lines, whose letter may be missing; and
// "n" lines with vertex weights, anywhere among them.
#include <fmt/core.h>

#include <array>

#include <coverkit/error.hpp>

#include "lib/formats/diagnostics.hpp"
#include "lib/formats/numeric/lists.hpp"
#include "lib/instances/parts.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

constexpr std::string_view dimacs_comments = "c#%";
/// Our first line, where the graph is not to be covered.
constexpr std::string_view dimacs_problem_mark = "c coverkit problem ";
constexpr std::array dimacs_problems{Problem::vc, Problem::independent_set, Problem::clique};

std::optional<Problem> marked_problem(std::string_view text) {
  const std::string_view line = stripped(take_until(text, '\n'));
  for (const Problem problem : dimacs_problems) {
    if (line == fmt::format("{}{}", dimacs_problem_mark, problem_info(problem).name))
      return problem;
  }
  return std::nullopt;
}

bool is_dimacs_kind(std::string_view kind) {
  constexpr std::array<std::string_view, 5> kinds{"edge", "edges", "col", "clq", "sp"};
  return std::ranges::find(kinds, kind) != kinds.end();
}

/// Edge lines that have lost their header would read as a table, of edges at a vertex "e".
bool opens_with_edge_lines(const Source& source) {
  Scanner scanner(source, Scanner::Layout::lines);
  std::uint64_t lines = 0;
  for (; lines < sniffed_lines && scanner.next_line(dimacs_comments); ++lines) {
    const std::vector<std::string_view> words = first_words(scanner, 3);
    if (words.size() != 3 || words[0] != "e" || !parse_whole(words[1]) || !parse_whole(words[2])) {
      return false;
    }
  }
  return lines > 1;
}

/// A file that ends after "p edge", or within it, is no edge between two vertices of those names.
bool ends_in_header(const Source& source) {
  Scanner scanner(source, Scanner::Layout::lines);
  const std::vector<std::string_view> words = first_words(scanner, 2, dimacs_comments);
  return words.size() == 2 && words[0] == "p" &&
         (words[1].starts_with("ed") || words[1] == "col") && scanner.at_end();
}

Match sniff_dimacs(const Source& source) {
  return is_dimacs_kind(problem_line_kind(source, dimacs_comments)) ||
                 opens_with_edge_lines(source) || ends_in_header(source)
             ? Match::certain
             : Match::no;
}

/// The weights in the order of their lines. A vertex without one costs 1.
class WeightLines {
 public:
  explicit WeightLines(Index vertices) : vertices_(vertices) {}

  void read(Scanner& scanner) {
    const Index vertex = scanner.id(vertices_, "a vertex");
    if (vertex >= line_of_.size()) line_of_.resize(std::size_t{vertex} + 1, no_index);
    if (line_of_[vertex] != no_index) {
      scanner.fail(fmt::format("vertex {} is given a weight twice", vertex + 1));
    }
    line_of_[vertex] = static_cast<Index>(weights_.size());
    scanner.add_cost(weights_, "a vertex weight");
  }

  std::optional<Costs> build() && {
    if (line_of_.empty()) return std::nullopt;
    const Costs weights = std::move(weights_).build();
    line_of_.resize(vertices_, no_index);
    Costs::Builder costs;
    costs.reserve(vertices_);
    for (const Index line : line_of_) costs.add(line == no_index ? Cost(1) : weights[line]);
    return std::move(costs).build();
  }

 private:
  Index vertices_;
  std::vector<Index> line_of_;
  Costs::Builder weights_;
};

/// Some files list each edge in both directions, and count it once.
bool counts_distinct_edges(const GraphData& graph, Index declared) {
  return graph.edges.size() == 2 * std::size_t{declared} &&
         Graph(Costs::uniform(graph.vertex_count, 1), graph.edges).edge_count() == declared;
}

/// Others, the DSJC graphs among them, count each edge twice. A short file may as well be cut
/// short.
bool counts_edges_twice(const GraphData& graph, Index declared) {
  constexpr Index fewest_edges = 100;
  return graph.edges.size() >= fewest_edges && 2 * graph.edges.size() == declared;
}

Content read_dimacs(const Source& source, const ReadOptions& options) {
  Scanner scanner(source, Scanner::Layout::lines);
  scanner.next_line(dimacs_comments);
  if (!scanner.accept("p") || !is_dimacs_kind(scanner.word())) {
    scanner.fail("expected the header 'p edge VERTICES EDGES'");
  }
  const Index vertices = declared_count(scanner, "vertices");
  const Index edges = scanner.count("the number of edges");
  scanner.end_line();

  GraphData graph{.vertex_count = vertices, .problem = marked_problem(source.text())};
  reserve_for(graph.edges, edges, scanner);
  WeightLines weights(vertices);
  Scanner after_declared = scanner;
  bool has_edge_weights = false;
  bool has_arcs = false;
  for (; scanner.next_line(dimacs_comments); scanner.end_line()) {
    if (graph.edges.size() == edges) after_declared = scanner;
    const std::string_view kind = is_digit(scanner.peek()) ? "e" : scanner.word();
    if (kind == "e" || kind == "a") {
      const Index first = scanner.id(vertices, "a vertex");
      graph.edges.emplace_back(first, scanner.id(vertices, "a vertex"));
      has_arcs |= kind == "a";
      if (scanner.at_line_end()) continue;
      const Cost weight = scanner.cost("an edge weight or the end of the line");
      if (!std::exchange(has_edge_weights, true) && asks_for_own_weights(options))
        graph.edge_weights.emplace();
      if (graph.edge_weights) graph.edge_weights->set(graph.edges.size() - 1, weight);
    } else if (kind == "n" || kind == "v") {
      weights.read(scanner);
    } else {
      scanner.fail("expected a line that opens with 'e', 'n' or 'c', found " + excerpt(kind));
    }
  }
  if (counts_edges_twice(graph, edges)) {
    warn(options.on_warning,
         fmt::format("{}: it has {} edges and declares {}, which is taken to count each twice",
                     source.name(), graph.edges.size(), edges));
  } else if (graph.edges.size() < edges) {
    start_record(scanner, {}, graph.edges.size(), edges, "edges");
  }
  if (graph.edges.size() > edges && !counts_distinct_edges(graph, edges)) {
    expect_end(after_declared, {}, edges, "edges");
  }
  if (has_edge_weights && !graph.edge_weights) {
    warn(options.on_warning, source.name() + ": edge weights are ignored without --weight weight");
  }
  if (has_arcs) graph.state_direction(true);
  const std::string extension = extension_of(source.name());
  if (!options.problem && !graph.problem && (extension == ".clq" || extension == ".wclq")) {
    tell_guess(options, "a graph to be covered; --problem clique asks what its name suggests");
  }
  graph.costs = std::move(weights).build();
  return graph;
}

void write_dimacs(const Instance& instance, const WriteOptions& /*options*/, Output& out) {
  const Graph& graph = *parts_of(instance).graph;
  if (instance.problem() != dimacs_problems[0]) {
    out << dimacs_problem_mark << problem_info(instance.problem()).name << '\n';
  }
  out << "p edge " << graph.vertex_count() << ' ' << graph.edge_count() << '\n';
  if (!all_ones(graph.costs())) {
    out.put_each(graph.vertex_count(), [&](Output& piece, Index vertex) {
      piece << "n " << vertex + 1 << ' ';
      piece.put_cost(graph.costs(), vertex) << '\n';
    });
  }
  put_edge_lines(out, graph, "e ");
}

}  // namespace

Format dimacs_format() {
  return {.name = "dimacs",
          .summary = "DIMACS graph, with vertex weights on 'n' lines",
          .extensions = {".dimacs", ".col", ".clq", ".mis", ".mwvc", ".wclq"},
          .problems = {dimacs_problems.begin(), dimacs_problems.end()},
          .sniff = sniff_dimacs,
          .read = read_dimacs,
          .write = write_dimacs};
}

}  // namespace coverkit
