#include "lib/formats/tables/layout.hpp"

#include <algorithm>
#include <set>

#include "lib/formats/tables/cells.hpp"
#include "lib/formats/tables/delimiter.hpp"
#include "lib/formats/tables/headings.hpp"
#include "lib/io/scanner.hpp"
#include "lib/io/text.hpp"
#include "lib/io/unicode.hpp"

namespace coverkit {
namespace {

enum class Verdict { data, perhaps_header, header };

bool recurs_in(Rows below, std::string_view cell) {
  return !cell.empty() && any_cell(below, [&](std::string_view other) { return other == cell; });
}

bool all_have_width(Rows rows, std::size_t width) {
  return std::ranges::all_of(rows, [&](const Row& row) { return row.size() == width; });
}

/// Data frames are saved with no heading over their first column, which names the rows.
bool has_blank_corner(const Row& row, Rows below) {
  return row[0].empty() && !row.is_null(0) && row.filled() + 1 == usual_width(below) &&
         names_rows(below, 0);
}

/// The columns from the given one on are named as the rows are, and hold numbers or ticks.
bool heads_matrix(const Row& row, Rows below, Column first_name = 1) {
  if (below.size() < 2 || below.size() + first_name > row.size()) return false;
  if (first_name > 0 ? looks_numeric(row[0]) : !all_have_width(below, row.size() + 1)) return false;
  const auto is_entry = [](std::string_view cell) {
    return looks_like_distance(cell) || tick_in(cell);
  };
  for (std::size_t at = 0; at < below.size(); ++at) {
    if (below[at].size() == 0 || below[at][0] != row[at + first_name] ||
        !std::all_of(below[at].cells().begin() + 1, below[at].cells().end(), is_entry)) {
      return false;
    }
  }
  return true;
}

/// Distinct names, which may be numbers, over rows of ticks.
bool heads_ticks(const Row& row, Rows below) {
  if (row.size() < 3 || below.size() < 2 || usual_width(below) > row.size() + 1) return false;
  bool has_tick = false;
  for (const Row& other : below) {
    for (Column column = 1; column < other.size(); ++column) {
      const std::optional<bool> tick = tick_in(other[column]);
      if (!tick) return false;
      has_tick |= *tick;
    }
  }
  const std::set<std::string_view> names(row.cells().begin() + 1, row.cells().end());
  return has_tick && names.size() + 1 == row.size() &&
         std::ranges::any_of(names, [](std::string_view name) { return !tick_in(name); });
}

/// 0, 1, 2 and so on: how pandas heads columns that have no names.
bool counts_columns(const Row& row, Rows below, char delimiter) {
  for (Index column = 0; column < row.size(); ++column) {
    if (plain_number(row[column]) != column) return false;
  }
  return delimiter != blanks && row.size() >= 2 && !below.empty() &&
         all_have_width(below, row.size());
}

/// Judges the first row by those below it. The rest is all the text after it.
class FirstRow {
 public:
  FirstRow(const Row& row, Rows below, const TableHints& hints, char delimiter, const char* end)
      : row_(row), below_(below), hints_(hints), delimiter_(delimiter), end_(end) {}

  /// Whether options, its words or its shape show it to be the header.
  bool is_sure_header(bool is_first) const {
    if (is_first && (has_blank_corner(row_, below_) || heads_matrix(row_, below_) ||
                     heads_matrix(row_, below_, 0) || (heads_ticks(row_, below_) && !is_keyed()))) {
      return true;
    }
    // Under a row that groups the columns.
    if (!is_first && below_.size() > 2 && row_.size() > 3 && heads_ticks(row_, below_) &&
        !is_keyed())
      return true;
    if (!is_telling_header(row_) && !is_asked_for()) return false;
    // The words of a title such as "Roads from north to south" are no cells.
    const bool is_prose =
        delimiter_ == blanks && !below_.empty() && row_.size() > usual_width(below_);
    return !is_prose && (row_.filled() >= 2 || usual_width(below_) < 2);
  }

  bool is_title() const {
    const std::size_t width = usual_width(below_);
    if (width < 2 || !row_.is_sound() || is_keyed() || is_line()) return false;
    if (row_.filled() < 2) return true;
    if (row_.size() == width || looks_numeric(row_[0])) return false;
    if (delimiter_ == blanks) return row_.size() > width && below_.size() > 1;
    return row_.size() < width && std::ranges::none_of(row_.cells(), is_heading) &&
           FirstRow(below_[0], below_.subspan(1), {}, delimiter_, end_).verdict() ==
               Verdict::header;
  }

  Verdict verdict() const {
    if (counts_columns(row_, below_, delimiter_)) return verdict_on_counting();
    if (is_keyed() || is_line()) return Verdict::data;
    if (std::ranges::any_of(row_.cells(), looks_like_amount) && !is_heading(row_[0])) {
      return stands_over_names() ? Verdict::perhaps_header : Verdict::data;
    }
    if (recurs_in(below_, row_[0]) || recurs_in(below_, row_[1])) return Verdict::data;
    const bool has_heading = std::ranges::any_of(row_.cells(), is_heading);
    if (stands_over_numbers()) {
      return delimiter_ != blanks || has_heading ? Verdict::header : Verdict::perhaps_header;
    }
    if (has_heading) return is_lone_word() ? Verdict::perhaps_header : Verdict::header;
    if (names_two_ends()) {
      return is_heading(row_[0].substr(0, row_[0].size() - 1)) ? Verdict::header
                                                               : Verdict::perhaps_header;
    }
    const auto [lesser, greater] = std::minmax({heading_of(row_[0]), heading_of(row_[1])});
    if (lesser == Heading::site && greater == Heading::client) return Verdict::header;
    const bool has_nouns = lesser != Heading::none;
    return !below_.empty() && (has_nouns || stands_over_codes()) ? Verdict::perhaps_header
                                                                 : Verdict::data;
  }

 private:
  bool is_keyed() const { return hints_.is_data && hints_.is_data(row_); }

  bool is_line() const {
    if (!hints_.may_hold_lines || std::ranges::any_of(row_.cells(), is_heading)) return false;
    const std::set<std::string_view> cells(row_.cells().begin(), row_.cells().end());
    // Under a title there may be another, or a header that is short.
    const Rows data = below_.subspan(std::min<std::size_t>(below_.size(), 1));
    if (row_.filled() > 1 && looks_numeric(row_[0]) && stands_over_names()) return false;
    return any_cell(below_,
                    [&](std::string_view cell) { return !cell.empty() && cells.contains(cell); }) ||
           looks_numeric(row_[0]) ||
           (!all_have_width(data, usual_width(data)) && !any_cell(below_.first(1), is_heading));
  }

  bool is_asked_for() const {
    return std::ranges::any_of(hints_.columns, [&](const std::string& column) {
      if (column.empty() || plain_number(column)) return false;
      const std::string name = case_folded(column);
      return std::ranges::any_of(row_.cells(),
                                 [&](auto cell) { return case_folded(stripped(cell)) == name; });
    });
  }

  /// It is data if the ids 0 and 1 go on below, and a header if no id near them does.
  Verdict verdict_on_counting() const {
    if (hints_.is_data) {
      const bool stands_twice =
          std::ranges::any_of(below_, [](const Row& row) { return row[0] == "0"; });
      return is_keyed() && !stands_twice ? Verdict::data : Verdict::header;
    }
    if (row_.size() > 3) {
      const bool opens_distances =
          below_[0][0] == "1" && below_[0][1] == "0" && below_.size() < row_.size();
      return opens_distances ? Verdict::data : Verdict::perhaps_header;
    }
    std::string_view rest(below_[0].text().data(), end_);
    for (Row row; row.take(rest, delimiter_) && row.is_sound();) {
      if (plain_number(row[0]).value_or(3) < 3 || plain_number(row[1]).value_or(3) < 3)
        return Verdict::data;
    }
    return Verdict::perhaps_header;
  }

  /// As the counts of vertices and edges do, where the vertices have names.
  bool stands_over_names() const {
    const auto is_name = [](std::string_view cell) { return !looks_numeric(cell); };
    return below_.size() >= 2 && std::ranges::all_of(row_.cells(), looks_numeric) &&
           row_.size() == usual_width(below_) && column_is(below_, 0, is_name) &&
           column_is(below_, 1, is_name);
  }

  bool stands_over_numbers() const {
    for (Column column = 0; column < row_.size(); ++column) {
      if (!row_[column].empty() && column_is(below_, column, looks_like_amount)) return true;
    }
    return false;
  }

  /// Two words without digits, over codes such as K17 and L3.
  bool stands_over_codes() const {
    constexpr std::size_t fewest_rows = 3;
    const auto has_digit = [](std::string_view cell) {
      return std::ranges::any_of(cell, is_digit);
    };
    return below_.size() >= fewest_rows && row_.size() >= 2 && !has_digit(row_.text()) &&
           column_is(below_, 0, has_digit) && column_is(below_, 1, has_digit);
  }

  /// One word such as "start" or "type" beside unknown ones may be a vertex's name.
  bool is_lone_word() const {
    const auto known = std::ranges::count_if(
        row_.cells(), [](auto cell) { return heading_of(cell) != Heading::none; });
    const bool has_plain_role = std::ranges::any_of(row_.cells(), [](std::string_view cell) {
      return heading_of(cell) >= Heading::set && heading_of(cell) <= Heading::id;
    });
    return known < 2 && !has_plain_role && !hints_.is_data && !below_.empty();
  }

  /// "host1,host2", over rows that are not named so.
  bool names_two_ends() const {
    for (Column column = 0; column + 1 < std::min<std::size_t>(row_.size(), 3); ++column) {
      if (!heads_two_ends(row_[column], row_[column + 1])) continue;
      const std::string_view name = row_[column];
      const std::string_view stem = name.substr(0, name.size() - 1);
      return !any_cell(below_, [&](std::string_view cell) {
        return stem.empty() ? cell.size() == 1 && is_letter(cell[0]) && name != "u"
                            : cell.starts_with(stem);
      });
    }
    return false;
  }

  const Row& row_;
  Rows below_;
  const TableHints& hints_;
  char delimiter_;
  const char* end_;
};

/// R's write.table leaves out the heading of the row names.
void mend_short_header(Rows below, TableLayout& layout) {
  Row& header = layout.header;
  if (below.empty() || !all_have_width(below, header.size() + 1) || !names_rows(below, 0)) return;
  if (std::ranges::all_of(below, [](const Row& row) { return row.extent() < row.size(); })) return;
  const bool is_sure = (header.is_all_quoted() && below[0].text().starts_with('"')) ||
                       heads_matrix(header, below, 0) || heads_ticks(header, below);
  const Heading last = heading_of(header[header.size() - 1]);
  const bool may_spill = last == Heading::elements || last == Heading::members;
  if (!is_sure && (may_spill || !counts_rows(below, 0))) return;
  layout.doubts_short_header = !is_sure;
  header.insert_first_cell();
}

/// Returns the number of rows above the data.
std::size_t find_header(std::vector<Row>& rows, const TableHints& hints, const char* end,
                        TableLayout& layout) {
  const auto first_row = [&](std::size_t at) {
    return FirstRow(rows[at], Rows(rows).subspan(at + 1), hints, layout.delimiter, end);
  };
  const std::size_t last_tried = std::min(rows.size(), most_titles);
  std::size_t at = 0;
  while (at < last_tried && !first_row(at).is_sure_header(at == 0 || rows[at - 1].filled() < 2))
    ++at;
  const bool is_under_its_like =
      at > 0 && at < last_tried && rows[at - 1].filled() == rows[at].filled();
  if (is_under_its_like && !hints.header) layout.doubtful = rows[0].text().data();
  if (at == last_tried || (is_under_its_like && hints.header)) {
    for (at = 0; at < most_titles && first_row(at).is_title();) ++at;
    const Verdict verdict = hints.header ? Verdict::header : first_row(at).verdict();
    if (verdict == Verdict::perhaps_header || (verdict == Verdict::data && at > 0)) {
      layout.doubtful = rows[0].text().data();
    }
    if (verdict == Verdict::data) return at;
  }
  if (!rows[at].is_sound()) return at;
  const Rows below = Rows(rows).subspan(at + 1);
  layout.header = std::move(rows[at]);
  layout.quotes_text = layout.header.is_all_quoted();
  mend_short_header(below, layout);
  layout.is_matrix = heads_matrix(layout.header, below);
  layout.has_telling_header = is_telling_header(layout.header);
  return at + 1;
}

std::size_t count_index_columns(const TableLayout& layout) {
  const Row& header = layout.header;
  const auto is_index = [&](Column column) {
    if (is_blank_heading(header[column])) return true;
    // These are also honest headings, but then seldom stand over row numbers.
    const bool may_be_index =
        is_one_of(header[column], {"index", "level_0", "#", "no", "no.", "nr", "nr.", "row"}) ||
        (header[column] == "X" && header[column + 1] != "Y");
    return may_be_index && names_rows(layout.sample, column) &&
           column_is(layout.sample, column,
                     [](auto cell) { return plain_number(cell).has_value(); });
  };
  Column column = 0;
  while (column < header.extent() && is_index(column)) ++column;
  return column;
}

}  // namespace

TableLayout find_layout(std::string_view text, const TableHints& hints) {
  TableLayout layout;
  layout.delimiter = hints.delimiter != 0 ? hints.delimiter : take_delimiter(text);
  const char* const end = text.data() + text.size();
  std::vector<Row> rows = sample_rows(text, layout.delimiter);
  const auto is_sum_word = [](std::string_view cell) {
    return heads_totals(cell) || cell == "All";
  };
  if (rows.size() > 3 && (is_sum_word(rows.back()[0]) || is_sum_word(rows.back()[1])))
    rows.pop_back();
  const bool may_have_header = hints.header != false && !rows.empty();
  const std::size_t above = may_have_header ? find_header(rows, hints, end, layout) : 0;
  rows.erase(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(above));

  const std::string_view header = layout.header.text();
  const char* start = text.data();
  if (!rows.empty()) {
    start = rows[0].text().data();
  } else if (!header.empty()) {
    start = header.data() + header.size();
  }
  if (layout.quotes_text) {
    for (Row& row : rows) row.drop_bare_na();
  }
  layout.body = {start, end};
  layout.width = header.empty() ? usual_width(rows) : layout.header.extent();
  // A column may lack its heading, as an index does that was moved to the right.
  if (layout.header.size() == layout.width + 1 && !rows.empty() && names_rows(rows, layout.width))
    ++layout.width;
  layout.sample = std::move(rows);
  layout.index_columns = count_index_columns(layout);
  return layout;
}

}  // namespace coverkit
