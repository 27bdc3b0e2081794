#include "lib/formats/tables/side_table.hpp"

#include <algorithm>
#include <set>

#include <fmt/core.h>

#include "lib/formats/workbooks/workbook.hpp"
#include "lib/io/text.hpp"

namespace coverkit {

SideTable::SideTable(const std::string& path, const Names& names, Index count,
                     std::vector<std::string> asked_for, const ReadOptions& options)
    : names_(names),
      count_(count),
      finder_(names, count),
      source_(open_text_or_sheet(path,
                                 {.encoding = options.encoding, .on_warning = options.on_warning})),
      table_(source_, hints(std::move(asked_for), options), options.on_warning) {
  if (table_.layout().width == 0) source_.fail(nullptr, "the table has no rows");
}

TableHints SideTable::hints(std::vector<std::string> asked_for, const ReadOptions& options) {
  const Column id = std::max<Index>(plain_number(options.id).value_or(1), 1) - 1;
  return {.columns = std::move(asked_for),
          .is_data = [this, id](const Row& row) { return finder_.find(row[id]).has_value(); },
          .delimiter = source_.sheet() ? sheet_delimiter : '\0',
          .header = options.header};
}

std::size_t SideTable::matches_in(Column column) {
  std::set<Index> things;
  for (const Row& row : table_.layout().sample) {
    std::optional<Index> thing = finder_.find(row[column]);
    if (!thing && !row[column].empty()) thing = finder_.find_in_any_case(row[column]);
    if (thing) things.insert(*thing);
  }
  return things.size();
}

std::optional<Column> SideTable::choose_ids(const std::string& option,
                                            const std::vector<std::optional<Column>>& taken) {
  if (!option.empty()) return table_.column(option, "--id");
  const TableLayout& layout = table_.layout();
  std::vector<Column> spare = table_.occupied_columns();
  std::erase_if(spare, [&](Column column) { return std::ranges::count(taken, column) > 0; });
  if (spare.empty()) return std::nullopt;
  const auto own =
      std::ranges::find_if(spare, [&](Column column) { return column >= layout.index_columns; });
  if (own == spare.end()) return spare.back();
  if (own == spare.begin()) {
    // An id that is headed so may stand anywhere.
    const std::optional<Column> headed = table_.find_column(Heading::id);
    const bool is_spare = headed && std::ranges::count(spare, *headed) > 0;
    return is_spare && matches_in(*own) == 0 && matches_in(*headed) > 0 ? *headed : *own;
  }
  // A data frame's index holds the ids themselves, or only numbers the rows.
  const Column index = *(own - 1);
  const std::size_t by_own = matches_in(*own);
  const std::size_t by_index = matches_in(index);
  const Heading heading = heading_of(layout.header[*own]);
  const bool is_headed =
      heading == Heading::id || heading == Heading::element || heading == Heading::set;
  const bool numbers_rows =
      column_is(layout.sample, index, [](auto cell) { return plain_number(cell).has_value(); });
  if (by_own > by_index || by_index == 0 || (is_headed && by_own > 0 && numbers_rows)) return *own;
  const auto differ = [&](const Row& row) { return row[index] != row[*own]; };
  if (by_own < by_index || std::ranges::none_of(layout.sample, differ)) return index;
  const Column chosen = counts_rows(layout.sample, index) ? *own : index;
  table_.note(
      fmt::format("the ids are taken from {}, though {} would match too; --id names their column",
                  table_.describe(chosen), table_.describe(chosen == index ? *own : index)));
  return chosen;
}

void SideTable::settle_numbering(const std::vector<Column>& id_columns) {
  id_columns_ = id_columns;
  if (!names_.empty()) return;
  bool has_zero = false;
  bool has_last = false;
  while (!has_last && table_.next()) {
    for (const Column column : id_columns) {
      const std::optional<double> number = parse_real(table_.row()[column]);
      has_zero |= number == 0;
      has_last |= number >= count_;
    }
  }
  table_.rewind();
  counts_from_zero_ = has_zero && !has_last;
  if (counts_from_zero_)
    table_.note("its ids count from 0 and the instance's from 1, so 0 is number 1");
}

std::optional<Index> SideTable::find(std::string_view id) {
  if (id.empty()) return std::nullopt;
  if (counts_from_zero_)
    return plain_number(id.substr(0, id.ends_with(".0") ? id.size() - 2 : id.size()));
  std::optional<Index> thing = names_[next_] == id ? next_ : finder_.find(id);
  if (!thing) {
    thing = finder_.find_in_any_case(id);
    if (!thing || has_own_row(*thing)) return std::nullopt;
    if (!std::exchange(warned_of_case_, true)) {
      table_.warn_at_row(
          fmt::format("{} is taken for {}, as is each id that differs only in letter case",
                      excerpt(id), excerpt(names_[*thing])));
    }
  }
  next_ = *thing + 1;
  return thing;
}

bool SideTable::has_own_row(Index thing) {
  if (id_columns_.size() != 1) return false;
  if (has_own_row_.empty()) {
    has_own_row_.resize(count_);
    std::string_view rest = table_.layout().body;
    for (Row row; row.take(rest, table_.layout().delimiter) && row.is_sound();) {
      if (const std::optional<Index> named = finder_.find(row[id_columns_[0]]))
        has_own_row_[*named] = true;
    }
  }
  return has_own_row_[thing];
}

}  // namespace coverkit
