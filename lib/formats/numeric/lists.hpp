// What the numeric formats share: headers of counts, lists of ids, and lines of edges.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include <coverkit/problems.hpp>

#include "lib/formats/format.hpp"
#include "lib/io/scanner.hpp"

namespace coverkit {

/// Sniffers judge a layout by so many of its first lines.
inline constexpr std::uint64_t sniffed_lines = 8;

/// Reserves for a declared count, but no more than the text can hold at two bytes apiece.
template <class Container>
void reserve_for(Container& container, std::uint64_t declared, const Scanner& scanner) {
  container.reserve(std::min<std::uint64_t>(declared, scanner.bytes_left() / 2 + 1));
}

/// A count of things that the file need not list one by one, held to the limit on those.
Index declared_count(Scanner& scanner, std::string_view things);

/// Goes to the line of the next record, and fails if the file ends before all have been read.
void start_record(Scanner& scanner, std::string_view comment_marks, std::uint64_t done,
                  std::uint64_t declared, std::string_view things);
/// Fails if anything but comments follows the declared records.
void expect_end(Scanner& scanner, std::string_view comment_marks, std::uint64_t declared,
                std::string_view things);

/// The words of the next line that is not blank, or its first `most` and one more.
std::vector<std::string_view> first_words(Scanner& scanner, std::size_t most,
                                          std::string_view comment_marks = {});
/// The next line's numbers, if it holds from 2 to `most` and nothing else; otherwise none.
std::vector<std::uint64_t> header_numbers(Scanner& scanner, std::size_t most,
                                          std::string_view comment_marks = {});
/// The word after "p" in the first line that is no comment, or nothing.
std::string_view problem_line_kind(const Source& source, std::string_view comment_marks);
/// The first lines all have the same number of words, so none of them looks like a header.
bool is_regular_table(const Source& source);
/// Passes a count and that many words. False if they are not there.
bool skip_counted_list(Scanner& scanner);

/// Collects rows of ids into an Incidence.
class RowReader {
 public:
  /// `what` names an id in messages.
  RowReader(const Scanner& scanner, Index row_count, Index column_count, std::string_view what);

  /// A row of so many ids.
  void read(Scanner& scanner, std::uint64_t length);
  /// A row of the ids up to the end of the line.
  void read_line(Scanner& scanner);
  void append(const RowReader& later);
  Incidence build() &&;

 private:
  void end_row(const Scanner& scanner);

  Index column_count_;
  std::string_view what_;
  std::vector<Index> starts_{0};
  std::vector<Index> entries_;
};

/// The weights of edges and hyperedges that a format holds without a name go by "weight".
bool asks_for_own_weights(const ReadOptions& options);

/// Set cover at a cost of 1 a set.
Instance unit_cost_cover(Incidence sets);

bool all_ones(const Costs& costs);
/// Throws Error where an element lies in no set, which the format has no way to say.
void require_coverable(const SetSystem& system, std::string_view format);

/// The ids counted from 1, with a blank between them, and a line end.
void put_id_line(Output& out, std::span<const Index> ids);
/// A line for each row.
void put_id_lines(Output& out, const Incidence& rows);
/// A line for each edge: the prefix and its ends, the lesser first.
void put_edge_lines(Output& out, const Graph& graph, std::string_view prefix);

}  // namespace coverkit
