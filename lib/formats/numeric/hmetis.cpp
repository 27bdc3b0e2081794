// hMETIS as a hitting set: hyperedges (our elements) and vertices (our sets), and a code. Its
// units digit puts a weight before each hyperedge, and its tens digit the vertex weights last.
#include <fmt/core.h>

#include "lib/formats/numeric/lists.hpp"

namespace coverkit {
namespace {

constexpr std::string_view hmetis_comments = "%";

bool is_hmetis_code(std::uint64_t code) { return code % 10 <= 1 && code / 10 <= 1; }

Match sniff_hmetis(const Source& source) {
  Scanner scanner(source, Scanner::Layout::lines);
  const std::vector<std::uint64_t> header = header_numbers(scanner, 3, hmetis_comments);
  const bool fits = header.size() == 2 || (header.size() == 3 && is_hmetis_code(header[2]));
  return fits ? Match::possible : Match::no;
}

Costs read_hmetis_weights(Scanner& scanner, Index vertices) {
  Costs::Builder costs;
  reserve_for(costs, vertices, scanner);
  for (Index vertex = 0; vertex < vertices; ++vertex) {
    start_record(scanner, hmetis_comments, vertex, vertices, "vertex weights");
    scanner.add_cost(costs, "a vertex weight");
    scanner.end_line();
  }
  expect_end(scanner, hmetis_comments, vertices, "vertex weights");
  return std::move(costs).build();
}

Content read_hmetis(const Source& source, const ReadOptions& options) {
  Scanner scanner(source, Scanner::Layout::lines);
  scanner.next_line(hmetis_comments);
  const Index hyperedges = scanner.count("the number of hyperedges");
  const Index vertices = declared_count(scanner, "vertices");
  const std::uint64_t code = scanner.at_line_end() ? 0 : scanner.number("the format code");
  if (!is_hmetis_code(code)) {
    scanner.fail(fmt::format("the format code is {}, and must be 0, 1, 10 or 11", code));
  }
  scanner.end_line();
  const bool weighs_hyperedges = code % 10 == 1;
  const bool weighs_vertices = code / 10 == 1;
  Costs::Builder weights;
  RowReader rows(scanner, hyperedges, vertices, "a vertex");
  for (Index hyperedge = 0; hyperedge < hyperedges; ++hyperedge) {
    start_record(scanner, hmetis_comments, hyperedge, hyperedges, "hyperedges");
    if (weighs_hyperedges) scanner.add_cost(weights, "a hyperedge weight");
    rows.read_line(scanner);
  }
  if (!weighs_vertices) expect_end(scanner, hmetis_comments, hyperedges, "hyperedges");
  Costs costs =
      weighs_vertices ? read_hmetis_weights(scanner, vertices) : Costs::uniform(vertices, 1);
  SetCover cover(SetSystem(std::move(rows).build().transposed(), std::move(costs)));
  if (!weighs_hyperedges) return cover;
  if (asks_for_own_weights(options)) return WeightedInstance{cover, std::move(weights).build()};
  warn(options.on_warning,
       source.name() + ": hyperedge weights are ignored without --weight weight");
  return cover;
}

void write_hmetis(const Instance& instance, const WriteOptions& /*options*/, Output& out) {
  const SetSystem& system = instance.get<SetCover>().system();
  require_coverable(system, "hmetis");
  const bool is_weighted = !all_ones(system.costs());
  out << system.element_count() << ' ' << system.set_count() << (is_weighted ? " 10\n" : "\n");
  put_id_lines(out, system.incidence().transposed());
  if (!is_weighted) return;
  out.put_each(system.set_count(),
               [&](Output& piece, Index set) { piece.put_cost(system.costs(), set) << '\n'; });
}

}  // namespace

Format hmetis_format() {
  return {.name = "hmetis",
          .summary = "hMETIS hypergraph, as a hitting set with vertex weights",
          .extensions = {".hmetis", ".hgr"},
          .problems = {Problem::scp},
          .costs = CostsHeld::whole,
          .sniff = sniff_hmetis,
          .read = read_hmetis,
          .write = write_hmetis};
}

}  // namespace coverkit
