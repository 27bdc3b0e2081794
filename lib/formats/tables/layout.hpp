// What the first rows of a table say about its delimiter, titles, header and index columns. Every
// table is judged here, whatever it holds; plan.hpp then gives its columns their roles.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lib/formats/tables/samples.hpp"

namespace coverkit {

/// The most rows that may stand above a header.
inline constexpr std::size_t most_titles = 12;

struct TableHints {
  /// The columns that options ask for: a row that has one of these names is the header.
  std::vector<std::string> columns{};
  /// Knows a row of data by its id.
  std::function<bool(const Row&)> is_data{};
  /// Where they are known.
  char delimiter = 0;
  std::optional<bool> header{};
  /// Whether a row may be a list of any length, so that a short or long one is no title.
  bool may_hold_lines = false;
};

struct TableLayout {
  char delimiter = blanks;
  /// Empty if there is none.
  Row header{};
  /// Whether the header names the two ends of an edge, or sets and elements.
  bool has_telling_header = false;
  /// Whether it names the columns as the first column names the rows.
  bool is_matrix = false;
  /// So many columns at the left have no heading of their own: a data frame's index, or a margin.
  std::size_t index_columns = 0;
  /// Whether all text stands in quotes, as R writes it, so that a bare NA is a missing value.
  bool quotes_text = false;
  /// The first row that was passed as a title or a header and might be data, if any.
  const char* doubtful = nullptr;
  /// Whether the header is one cell short, and might lack the last and not the first.
  bool doubts_short_header = false;
  /// The text from the first row of data.
  std::string_view body{};
  /// The first rows of data, but for a last row of totals.
  std::vector<Row> sample{};
  /// The header's, or else that of most rows.
  std::size_t width = 0;
};

TableLayout find_layout(std::string_view text, const TableHints& hints);

}  // namespace coverkit
