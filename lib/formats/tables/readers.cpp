#include "lib/formats/tables/readers.hpp"

#include <fmt/core.h>

#include "lib/formats/tables/cells.hpp"
#include "lib/io/text.hpp"

namespace coverkit {

bool is_within_reach(Table& table, Column column, const ReadOptions& options) {
  const std::string_view cell = table.row()[column];
  return !is_out_of_reach(cell) && table.amount(column, "distance") <= options.within;
}

bool is_ticked(const Table& table, Column column) {
  const std::string_view cell = table.row()[column];
  const std::optional<bool> tick = tick_in(cell);
  if (!tick) {
    table.fail(fmt::format("expected 1, 0, x or nothing, found {}{}", excerpt(cell),
                           looks_numeric(cell) ? "; for distances, give --within R" : ""));
  }
  return *tick;
}

void doubt_first_row(const Table& table, const ReadOptions& options, std::string_view thing) {
  if (table.has_header() || options.header) return;
  table.warn_at_start(
      fmt::format("this row is read as {}; if it is a header, give --header yes", thing));
}

}  // namespace coverkit
