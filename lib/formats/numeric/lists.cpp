#include "lib/formats/numeric/lists.hpp"

#include <fmt/core.h>

#include <coverkit/error.hpp>

#include "lib/instances/index_limit.hpp"
#include "lib/io/id_runs.hpp"
#include "lib/io/text.hpp"

namespace coverkit {

Index declared_count(Scanner& scanner, std::string_view things) {
  const std::uint64_t count = scanner.number(fmt::format("the number of {}", things));
  check_declared(scanner.source(), scanner.place(), count, things);
  return static_cast<Index>(count);
}

void start_record(Scanner& scanner, std::string_view comment_marks, std::uint64_t done,
                  std::uint64_t declared, std::string_view things) {
  if (scanner.next_line(comment_marks)) return;
  scanner.fail(fmt::format("the file ends after {} of the {} {} that its header declares", done,
                           declared, things));
}

void expect_end(Scanner& scanner, std::string_view comment_marks, std::uint64_t declared,
                std::string_view things) {
  if (!scanner.next_line(comment_marks)) return;
  const std::string surplus = excerpt(scanner.word());
  scanner.fail(fmt::format("surplus data: {} follows the {} {} that the header declares", surplus,
                           declared, things));
}

std::vector<std::string_view> first_words(Scanner& scanner, std::size_t most,
                                          std::string_view comment_marks) {
  std::vector<std::string_view> words;
  scanner.next_line(comment_marks);
  while (words.size() <= most && !scanner.at_line_end()) words.push_back(scanner.word());
  return words;
}

std::vector<std::uint64_t> header_numbers(Scanner& scanner, std::size_t most,
                                          std::string_view comment_marks) {
  std::vector<std::uint64_t> numbers;
  for (const std::string_view word : first_words(scanner, most, comment_marks)) {
    const std::optional<std::uint64_t> number = parse_whole(word);
    if (!number) return {};
    numbers.push_back(*number);
  }
  if (numbers.size() < 2 || numbers.size() > most) numbers.clear();
  return numbers;
}

std::string_view problem_line_kind(const Source& source, std::string_view comment_marks) {
  Scanner scanner(source, Scanner::Layout::lines);
  const std::vector<std::string_view> words = first_words(scanner, 2, comment_marks);
  return words.size() > 2 && words[0] == "p" ? words[1] : std::string_view();
}

bool is_regular_table(const Source& source) {
  constexpr int lines = 1000;
  constexpr std::string_view comments = "#%";
  Scanner scanner(source, Scanner::Layout::lines);
  const auto next_width = [&] {
    std::size_t words = 0;
    for (; !scanner.at_line_end() && scanner.peek() != '#'; ++words) scanner.word();
    return words;
  };
  scanner.next_line(comments);
  const std::size_t width = next_width();
  for (int line = 1; line < lines && scanner.next_line(comments); ++line) {
    if (next_width() != width) return false;
  }
  return true;
}

bool skip_counted_list(Scanner& scanner) {
  const std::optional<std::uint64_t> length = parse_whole(scanner.word());
  return length && scanner.skip_words(*length);
}

RowReader::RowReader(const Scanner& scanner, Index row_count, Index column_count,
                     std::string_view what)
    : column_count_(column_count), what_(what) {
  // What is reserved but never filled takes no memory, and spares the copies of growing.
  reserve_for(starts_, std::uint64_t{row_count} + 1, scanner);
  reserve_for(entries_, std::uint64_t{row_count} * column_count, scanner);
}

void RowReader::read(Scanner& scanner, std::uint64_t length) {
  while (length > 0) {
    length -= take_id_run(scanner, column_count_, length, entries_);
    if (length == 0) break;
    entries_.push_back(scanner.id(column_count_, what_));
    --length;
  }
  end_row(scanner);
}

void RowReader::read_line(Scanner& scanner) {
  while (!scanner.at_line_end()) {
    if (take_id_run(scanner, column_count_, no_index, entries_) > 0) continue;
    entries_.push_back(scanner.id(column_count_, what_));
  }
  end_row(scanner);
}

void RowReader::append(const RowReader& later) {
  const auto before = static_cast<Index>(entries_.size());
  checked_count(entries_.size() + later.entries_.size(), "nonzeros");
  entries_.insert(entries_.end(), later.entries_.begin(), later.entries_.end());
  for (const Index start : std::span(later.starts_).subspan(1)) starts_.push_back(before + start);
}

void RowReader::end_row(const Scanner& scanner) {
  if (entries_.size() >= no_index) {
    scanner.fail(fmt::format("there are more nonzeros than the limit of {}", no_index - 1));
  }
  starts_.push_back(static_cast<Index>(entries_.size()));
}

Incidence RowReader::build() && { return {column_count_, std::move(starts_), std::move(entries_)}; }

bool asks_for_own_weights(const ReadOptions& options) {
  return same_letters(options.weight, "weight") && !asks_to_cover_vertices(options);
}

Instance unit_cost_cover(Incidence sets) {
  Costs costs = Costs::uniform(sets.row_count(), 1);
  return SetCover(SetSystem(std::move(sets), std::move(costs)));
}

bool all_ones(const Costs& costs) {
  const Units one = Cost(1).units_at(costs.scale());
  for (std::size_t index = 0; index < costs.size(); ++index) {
    if (costs.units(index) != one) return false;
  }
  return true;
}

void require_coverable(const SetSystem& system, std::string_view format) {
  if (const std::optional<std::string> reason = SetCover(system).infeasibility()) {
    throw Error(fmt::format("{}, which {} cannot say; `--to orlib` can", *reason, format));
  }
}

void put_id_line(Output& out, std::span<const Index> ids) {
  for (std::size_t at = 0; at < ids.size(); ++at) {
    out << ids[at] + 1 << (at + 1 < ids.size() ? ' ' : '\n');
  }
  if (ids.empty()) out << '\n';
}

void put_id_lines(Output& out, const Incidence& rows) {
  out.put_each(rows.row_count(), [&](Output& piece, Index row) { put_id_line(piece, rows[row]); });
}

void put_edge_lines(Output& out, const Graph& graph, std::string_view prefix) {
  out.put_each(graph.edge_count(), [&](Output& piece, Index edge) {
    const auto [lesser, greater] = graph.ends(Edge(edge));
    piece << prefix << lesser + 1 << ' ' << greater + 1 << '\n';
  });
}

}  // namespace coverkit
