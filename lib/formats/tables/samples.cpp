#include "lib/formats/tables/samples.hpp"

#include <map>
#include <set>

#include "lib/io/text.hpp"

namespace coverkit {
namespace {

std::set<std::string_view> values_of(Rows rows, Column column) {
  std::set<std::string_view> values;
  for (const Row& row : rows) {
    if (!row[column].empty()) values.insert(row[column]);
  }
  return values;
}

}  // namespace

std::vector<Row> sample_rows(std::string_view text, char delimiter) {
  constexpr std::size_t most_rows = 100;
  constexpr std::size_t most_bytes = 1 << 20;
  // A header shows only against the rows below it, however long they are.
  constexpr std::size_t fewest_rows = 3;
  const std::size_t size = text.size();
  std::vector<Row> rows;
  for (Row row;
       rows.size() < most_rows && (rows.size() < fewest_rows || size - text.size() < most_bytes) &&
       row.take(text, delimiter);
       row = Row()) {
    rows.push_back(std::move(row));
    if (!rows.back().is_sound()) break;
  }
  return rows;
}

std::size_t usual_width(Rows rows) {
  std::map<std::size_t, std::size_t> counts;
  std::size_t usual = 0;
  for (const Row& row : rows) {
    ++counts[row.size()];
    if (counts[row.size()] >= counts[usual]) usual = row.size();
  }
  return usual;
}

std::size_t distinct_values(Rows rows, Column column) { return values_of(rows, column).size(); }

bool counts_rows(Rows rows, Column column) {
  const Index first = rows.empty() || rows[0][column] == "0" ? 0 : 1;
  for (Index at = 0; at < rows.size(); ++at) {
    if (plain_number(rows[at][column]) != first + at) return false;
  }
  return !rows.empty();
}

bool columns_overlap(Rows rows, Column first, Column second) {
  const std::set<std::string_view> values = values_of(rows, first);
  return std::ranges::any_of(rows, [&](const Row& row) { return values.contains(row[second]); });
}

}  // namespace coverkit
