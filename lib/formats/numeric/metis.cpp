// METIS graphs: vertices, edges, a code and the number of weights of a vertex; then a line for each
// vertex, blank if it has nothing to say. The code's three digits ask for a size, for vertex
// weights, and for a weight after each neighbour. An edge stands at both ends and counts once.
#include <fmt/core.h>

#include <coverkit/error.hpp>

#include "lib/formats/numeric/lists.hpp"
#include "lib/support/random.hpp"

namespace coverkit {
namespace {

constexpr std::string_view metis_comments = "%";

struct MetisHeader {
  Index vertices = 0;
  Index edges = 0;
  bool has_sizes = false;
  Index vertex_weights = 0;
  bool has_edge_weights = false;
};

bool is_metis_code(std::uint64_t code) {
  return code % 10 <= 1 && code / 10 % 10 <= 1 && code / 100 <= 1;
}

Match sniff_metis(const Source& source) {
  Scanner scanner(source, Scanner::Layout::lines);
  const std::vector<std::uint64_t> header = header_numbers(scanner, 4, metis_comments);
  if (header.empty() || (header.size() > 2 && !is_metis_code(header[2]))) return Match::no;
  if (!is_named_for(format_named("metis"), source.name())) return Match::likely;
  // With its name and a line for each vertex, a faulty file must not pass for a hypergraph.
  scanner.line();
  std::uint64_t lines = 0;
  while (lines < header[0] && scanner.bytes_left() > 0) {
    if (!scanner.line().starts_with('%')) ++lines;
  }
  return lines == header[0] && !scanner.next_line(metis_comments) ? Match::certain : Match::likely;
}

MetisHeader read_metis_header(Scanner& scanner) {
  MetisHeader header;
  header.vertices = scanner.count("the number of vertices");
  header.edges = scanner.count("the number of edges");
  const std::uint64_t code = scanner.at_line_end() ? 0 : scanner.number("the format code");
  if (!is_metis_code(code)) {
    scanner.fail(fmt::format("the format code is {}, and must be up to three digits 0 or 1", code));
  }
  const Index weights = scanner.at_line_end() ? 1 : scanner.count("the number of vertex weights");
  header.has_sizes = code / 100 == 1;
  header.vertex_weights = code / 10 % 10 == 1 ? std::max<Index>(weights, 1) : 0;
  header.has_edge_weights = code % 10 == 1;
  scanner.end_line();
  return header;
}

/// Calls on_neighbour(vertex, neighbour, weight) for each entry, and returns the vertices' first
/// weights.
template <class OnNeighbour>
Costs::Builder read_adjacency(Scanner& scanner, const MetisHeader& header,
                              const OnNeighbour& on_neighbour) {
  Costs::Builder costs;
  for (Index vertex = 0; vertex < header.vertices; ++vertex) {
    while (!scanner.at_line_end() && scanner.peek() == '%') scanner.line();
    // A last line that is blank may lack its line end.
    if (scanner.bytes_left() == 0 && vertex + 1 < header.vertices) {
      start_record(scanner, {}, vertex, header.vertices, "vertices");
    }
    if (header.has_sizes) scanner.number("a vertex size");
    if (header.vertex_weights > 0) scanner.add_cost(costs, "a vertex weight");
    for (Index weight = 1; weight < header.vertex_weights; ++weight) {
      scanner.cost("a vertex weight");
    }
    while (!scanner.at_line_end()) {
      const Index neighbour = scanner.id(header.vertices, "a vertex");
      on_neighbour(vertex, neighbour,
                   header.has_edge_weights ? scanner.cost("an edge weight") : Cost());
    }
    scanner.end_line();
  }
  expect_end(scanner, metis_comments, header.vertices, "vertices");
  return costs;
}

/// Reads the lines again, to name an edge that stands at one end only.
void find_one_sided_edge(const Scanner& body, const MetisHeader& header) {
  std::vector<std::pair<Index, Index>> entries;
  Scanner scanner = body;
  read_adjacency(scanner, header, [&](Index vertex, Index neighbour, const Cost& /*weight*/) {
    entries.emplace_back(vertex, neighbour);
  });
  std::ranges::sort(entries);
  scanner = body;
  read_adjacency(scanner, header, [&](Index vertex, Index neighbour, const Cost& /*weight*/) {
    if (std::ranges::binary_search(entries, std::pair(neighbour, vertex))) return;
    scanner.fail(fmt::format("vertex {0} lists {1} as a neighbour, but {1} does not list {0}",
                             vertex + 1, neighbour + 1));
  });
}

Content read_metis(const Source& source, const ReadOptions& options) {
  Scanner scanner(source, Scanner::Layout::lines);
  scanner.next_line(metis_comments);
  const char* const header_place = scanner.place();
  const MetisHeader header = read_metis_header(scanner);
  const Scanner body = scanner;

  GraphData graph{.vertex_count = header.vertices};
  graph.state_direction(false);
  if (header.has_edge_weights && asks_for_own_weights(options)) graph.edge_weights.emplace();
  reserve_for(graph.edges, header.edges, scanner);
  // Each edge adds its hash at one end and takes it off at the other.
  std::uint64_t imbalance = 0;
  std::uint64_t entries = 0;
  Costs::Builder costs =
      read_adjacency(scanner, header, [&](Index vertex, Index neighbour, const Cost& weight) {
        ++entries;
        imbalance += mix_bits(std::uint64_t{vertex} << 32 | neighbour) -
                     mix_bits(std::uint64_t{neighbour} << 32 | vertex);
        if (vertex > neighbour) return;
        if (graph.edge_weights) graph.edge_weights->set(graph.edges.size(), weight);
        graph.edges.emplace_back(vertex, neighbour);
      });
  if (imbalance != 0) find_one_sided_edge(body, header);
  // Writers differ on whether a loop stands once or twice.
  if (graph.edges.size() != header.edges && entries != 2 * std::uint64_t{header.edges}) {
    source.fail(header_place, fmt::format("the header declares {} edges, but the lines hold {}",
                                          header.edges, graph.edges.size()));
  }
  if (header.has_edge_weights && !graph.edge_weights) {
    warn(options.on_warning, source.name() + ": edge weights are ignored without --weight weight");
  }
  if (header.vertex_weights > 1) {
    warn(options.on_warning, fmt::format("{}: the first of each vertex's {} weights is its cost",
                                         source.name(), header.vertex_weights));
  }
  if (header.vertex_weights > 0) graph.costs = std::move(costs).build();
  return graph;
}

void write_metis(const Instance& instance, const WriteOptions& /*options*/, Output& out) {
  const Graph& graph = instance.get<VertexCover>().graph();
  for (const Edge edge : graph.edges()) {
    const auto [lesser, greater] = graph.ends(edge);
    if (lesser != greater) continue;
    throw Error(fmt::format("vertex {} has a loop, which metis forbids; `--to dimacs` holds it",
                            graph.names().describe(lesser)));
  }
  const bool is_weighted = !all_ones(graph.costs());
  out << graph.vertex_count() << ' ' << graph.edge_count() << (is_weighted ? " 10\n" : "\n");
  const Incidence neighbours = graph.adjacency();
  out.put_each(graph.vertex_count(), [&](Output& piece, Index vertex) {
    if (is_weighted) piece.put_cost(graph.costs(), vertex);
    if (is_weighted && !neighbours[vertex].empty()) piece << ' ';
    put_id_line(piece, neighbours[vertex]);
  });
}

}  // namespace

Format metis_format() {
  return {.name = "metis",
          .summary = "METIS graph: a line of neighbours for each vertex, with vertex weights",
          .extensions = {".graph", ".metis", ".mgraph"},
          .problems = {Problem::vc},
          .costs = CostsHeld::whole,
          .sniff = sniff_metis,
          .read = read_metis,
          .write = write_metis};
}

}  // namespace coverkit
