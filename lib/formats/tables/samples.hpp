// What the first rows of a table show of a column.
#pragma once

#include <algorithm>
#include <span>

#include "lib/formats/tables/row.hpp"

namespace coverkit {

using Column = std::size_t;
using Rows = std::span<const Row>;

/// The first rows of the text: enough to judge by, and few enough to judge each file by.
std::vector<Row> sample_rows(std::string_view text, char delimiter);
/// Of equally common widths, that of the later rows, since titles come first.
std::size_t usual_width(Rows rows);

template <class Predicate>
bool any_cell(Rows rows, const Predicate& holds) {
  return std::ranges::any_of(
      rows, [&](const Row& row) { return std::ranges::any_of(row.cells(), holds); });
}

/// Whether the column has a value, and each of its values is so.
template <class Predicate>
bool column_is(Rows rows, Column column, const Predicate& holds) {
  return std::ranges::any_of(rows, [&](const Row& row) { return !row[column].empty(); }) &&
         std::ranges::all_of(
             rows, [&](const Row& row) { return row[column].empty() || holds(row[column]); });
}

std::size_t distinct_values(Rows rows, Column column);
/// Each row has a value, and no two the same.
inline bool names_rows(Rows rows, Column column) {
  return distinct_values(rows, column) == rows.size();
}
/// Its values are 0, 1, 2 and so on, or 1, 2, 3.
bool counts_rows(Rows rows, Column column);
/// Whether some value stands in both.
bool columns_overlap(Rows rows, Column first, Column second);

}  // namespace coverkit
