// The railway variant of OR-Library: elements and sets; then each set's cost, count and elements.
// Lists may wrap, so line ends mean nothing.
#include "lib/formats/numeric/records.hpp"

namespace coverkit {
namespace {

Match sniff_rail(const Source& source) {
  Scanner scanner(source, Scanner::Layout::words);
  const std::optional<std::uint64_t> elements = parse_whole(scanner.word());
  const std::optional<std::uint64_t> sets = parse_whole(scanner.word());
  if (!elements || !sets) return Match::no;
  // Where the first sets have a line each, the rest is left to the reader.
  bool sets_fill_lines = scanner.at_line_end();
  for (std::uint64_t done = 0; done < *sets; ++done) {
    if (sets_fill_lines && done == sniffed_lines) return Match::possible;
    const char* const start = scanner.word().data();
    if (!skip_counted_list(scanner)) {
      return sets_fill_lines && done > 0 ? Match::damaged : Match::no;
    }
    sets_fill_lines =
        sets_fill_lines && line_count({start, scanner.place()}) == 1 && scanner.at_line_end();
  }
  if (scanner.at_end()) return Match::possible;
  return sets_fill_lines ? Match::damaged : Match::no;
}

struct RailSets {
  RowReader rows;
  Costs::Builder costs{};

  void read(Scanner& scanner) {
    scanner.add_cost(costs);
    rows.read(scanner, scanner.number("the number of a set's elements"));
  }
  void append(RailSets later) {
    rows.append(later.rows);
    const Costs more = std::move(later.costs).build();
    for (std::size_t set = 0; set < more.size(); ++set) {
      costs.add_units(more.units(set), more.scale());
    }
  }
};

Content read_rail(const Source& source, const ReadOptions& /*options*/) {
  Scanner scanner(source, Scanner::Layout::words);
  const Index elements = declared_count(scanner, "elements");
  const Index sets = scanner.count("the number of sets");
  RailSets read = read_records(scanner, {}, sets, "sets", [&] {
    RailSets none{RowReader(scanner, sets, elements, "an element")};
    reserve_for(none.costs, sets, scanner);
    return none;
  });
  return SetCover(SetSystem(std::move(read.rows).build(), std::move(read.costs).build()));
}

void write_rail(const Instance& instance, const WriteOptions& /*options*/, Output& out) {
  const SetSystem& system = instance.get<SetCover>().system();
  out << system.element_count() << ' ' << system.set_count() << '\n';
  out.put_each(system.set_count(), [&](Output& piece, Index set) {
    const std::span<const Index> elements = system.incidence()[set];
    piece.put_cost(system.costs(), set) << ' ' << elements.size();
    for (const Index element : elements) piece << ' ' << element + 1;
    piece << '\n';
  });
}

}  // namespace

Format rail_format() {
  return {.name = "rail",
          .summary = "OR-Library railway set cover: each set's cost and elements",
          .extensions = {".rail"},
          .problems = {Problem::scp},
          .sniff = sniff_rail,
          .read = read_rail,
          .write = write_rail,
          .lists_sets = true};
}

}  // namespace coverkit
