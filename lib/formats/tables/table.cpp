#include "lib/formats/tables/table.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "lib/formats/diagnostics.hpp"
#include "lib/formats/tables/cell_lists.hpp"
#include "lib/formats/tables/cells.hpp"
#include "lib/formats/workbooks/workbook.hpp"
#include "lib/io/text.hpp"
#include "lib/io/unicode.hpp"

namespace coverkit {
namespace {

/// A quick test, since each row is asked.
bool may_head_totals(std::string_view cell) { return cell.size() >= 3 && !is_digit(cell.back()); }

std::optional<double> summand_in(std::string_view cell) {
  if (const std::optional<bool> tick = tick_in(cell)) return *tick ? 1 : 0;
  std::string text(without_currency(cell));
  std::ranges::replace(text, ',', '.');
  return parse_real(text);
}

}  // namespace

Table::Table(const Source& source, const TableHints& hints, WarningHandler on_warning)
    : source_(source),
      on_warning_(std::move(on_warning)),
      layout_(find_layout(source.text(), hints)),
      rest_(layout_.body),
      reported_(rest_.data()) {
  if ((layout_.delimiter & 0x80) != 0) {
    source_.fail(
        source.text().data(),
        "the delimiter is no ASCII character; save the table with commas, semicolons or tabs");
  }
  if (layout_.doubtful != nullptr) {
    warn_at(on_warning_, source_, layout_.doubtful,
            fmt::format("this is taken for a title or a header; the data begin on line {}; "
                        "--header yes or no settles it",
                        source_.line_of(rest_.data())));
  }
  if (layout_.doubts_short_header) {
    warn_at(on_warning_, source_, layout_.header.text().data(),
            "the header is one cell short, and the first column is taken for row numbers; if it "
            "holds data, head each column");
  }
  // What is judged by the first rows would otherwise hide their fault.
  if (!layout_.sample.empty() && layout_.sample.back().size() > max_row_cells) {
    refuse_unsound(layout_.sample.back());
  }
}

std::string Table::name_of(Column column) const {
  const std::string_view heading = stripped(layout_.header[column]);
  return heading.empty() ? std::to_string(column + 1) : std::string(heading);
}

std::string Table::describe(Column column) const {
  const bool is_named = !stripped(layout_.header[column]).empty();
  return is_named ? excerpt(name_of(column)) : "column " + name_of(column);
}

std::vector<std::string> Table::column_names() const {
  std::vector<std::string> names;
  for (Column column = 0; column < layout_.width; ++column) names.push_back(name_of(column));
  return names;
}

std::optional<Column> Table::find_column(std::string_view name) const {
  const std::string folded = case_folded(name);
  std::vector<Column> matches;
  for (const bool exactly : {true, false}) {
    for (Column column = 0; column < layout_.header.size(); ++column) {
      const std::string_view heading = stripped(layout_.header[column]);
      if (exactly ? heading == name : case_folded(heading) == folded) matches.push_back(column);
    }
    if (matches.size() == 1) return matches[0];
    if (matches.size() > 1) {
      fail_at_header(fmt::format("columns {} and {} are both named {}; give the number of one",
                                 matches[0] + 1, matches[1] + 1, excerpt(name)));
    }
  }
  const std::optional<Index> number = plain_number(name);
  if (!number || *number == 0 || *number > layout_.width) return std::nullopt;
  return *number - 1;
}

std::optional<Column> Table::find_column(Heading heading) const {
  // The columns "source" and "source_id" may stand side by side: the plainer name wins.
  std::optional<Column> found;
  for (Column column = 0; column < layout_.header.size(); ++column) {
    if (heading_of(layout_.header[column]) != heading) continue;
    if (!found || layout_.header[column].size() < layout_.header[*found].size()) found = column;
  }
  return found;
}

Column Table::column(std::string_view name, std::string_view option) const {
  if (const std::optional<Column> found = find_column(name)) return *found;
  fail_at_header(fmt::format("{}: there is no column {}; {}", option, excerpt(name),
                             has_header()
                                 ? "the columns are " + listing(column_names())
                                 : fmt::format("the table has no header, and {}, numbered from 1",
                                               counted(layout_.width, "column", "columns"))));
}

std::pair<Column, Column> Table::column_pair(std::string_view names) const {
  const std::string_view first = stripped(take_until(names, ','));
  if (first.empty() || stripped(names).empty()) {
    source_.fail(nullptr, "--ends takes two columns, as in --ends from,to or --ends 3,5");
  }
  const std::pair pair{column(first, "--ends"), column(stripped(names), "--ends")};
  if (pair.first == pair.second) source_.fail(nullptr, "--ends names one column twice");
  return pair;
}

std::vector<Column> Table::occupied_columns() const {
  std::vector<Column> columns;
  for (Column column = 0; column < layout_.width; ++column) {
    const auto has_value = [&](const Row& row) {
      return !row[column].empty() || row.is_null(column);
    };
    if (has_value(layout_.header) || std::ranges::any_of(layout_.sample, has_value)) {
      columns.push_back(column);
    }
  }
  return columns;
}

std::vector<std::string> Table::other_columns(
    const std::vector<std::optional<Column>>& used) const {
  std::vector<bool> is_used(layout_.width);
  for (const std::optional<Column> column : used) {
    if (column && *column < layout_.width) is_used[*column] = true;
  }
  std::vector<std::string> names;
  for (const Column column : occupied_columns()) {
    if (!is_used[column] &&
        (column >= layout_.index_columns || !counts_rows(layout_.sample, column))) {
      names.push_back(has_header() ? name_of(column) : "column " + name_of(column));
    }
  }
  return names;
}

bool Table::next() {
  // Where exports were joined, the header stands again.
  do {
    if (!row_.take(rest_, layout_.delimiter)) return false;
  } while (row_.text() == layout_.header.text());
  if (layout_.quotes_text) row_.drop_bare_na();
  if (is_at_totals()) {
    if (!std::exchange(warned_of_totals_, true)) {
      warn_at(on_warning_, source_, row_.text().data(),
              "this row of totals is left out; quotes round its first cell would keep it");
    }
    return false;
  }
  check_row();
  note_progress();
  return true;
}

bool Table::is_at_totals() const {
  const Row& header = layout_.header;
  if (!has_header()) return false;
  // A data frame's index may stand before the word.
  const Column head = may_head_totals(row_[0]) ? 0 : layout_.index_columns;
  if (!may_head_totals(row_[head])) return false;
  // pandas heads both margins of a cross table "All".
  if (!heads_totals(row_[head]) && !(row_[head] == "All" && header[layout_.width - 1] == "All"))
    return false;
  if (std::string_view rest = rest_; Row().take(rest, layout_.delimiter)) return false;
  if (row_.text().starts_with('"')) return layout_.quotes_text && holds_sums(head + 1);
  return (head == 0 && row_.filled() < layout_.width) || holds_sums(head + 1);
}

/// Whether each number in the row, from this column on, is the sum of those above it. That a cost
/// is shown rounded, or with marks for thousands, is forgiven once another column adds up.
bool Table::holds_sums(Column first) const {
  constexpr double tolerance = 1e-9;
  std::vector<double> sums(row_.size());
  std::size_t rows = 0;
  std::string_view above(layout_.body.data(), row_.text().data());
  for (Row row; row.take(above, layout_.delimiter); ++rows) {
    for (Column column = first; column < std::min(row.size(), sums.size()); ++column) {
      sums[column] += summand_in(row[column]).value_or(0);
    }
  }
  bool adds_up = false;
  for (Column column = first; column < sums.size(); ++column) {
    const std::string_view cell = row_[column];
    if (cell.empty()) continue;
    const std::optional<double> total = summand_in(cell);
    // A workbook that no spreadsheet has opened holds formulas without their values.
    const bool is_sum =
        cell == uncomputed_cell || (total && std::abs(*total - sums[column]) <= tolerance * *total);
    if (!is_sum && (plain_number(cell) || !std::ranges::any_of(cell, is_digit))) return false;
    adds_up |= is_sum;
  }
  return adds_up && rows > 1;
}

void Table::refuse_unsound(const Row& row) const {
  source_.fail(row.text().data(),
               row.size() > max_row_cells
                   ? fmt::format("this row passes the limit of {} cells", max_row_cells)
                   : "a quote opens a cell here, and is not closed at the end of a cell");
}

void Table::check_row() {
  if (!row_.is_sound()) refuse_unsound(row_);
  if (!warned_of_mark_ && opens_with_comment_mark(row_.text())) {
    warned_of_mark_ = true;
    warn_at(on_warning_, source_, row_.text().data(),
            "this row is read as data; a comment has a space after its mark");
  }
  if (is_ragged_ || row_.size() == layout_.width) return;
  const bool is_cut = rest_.empty() && !source_.text().ends_with('\n') && !had_short_row_ &&
                      row_.size() < layout_.width && layout_.sample.size() > 1;
  had_short_row_ |= row_.size() < layout_.width;
  if (is_cut || row_.extent() > layout_.width) {
    fail(fmt::format(
        "this row has {}, and {} {}; {}", counted(row_.size(), "cell", "cells"),
        has_header() ? "the header has" : "most have", layout_.width,
        is_cut ? "is the file cut short?" : "put quotes round a cell that holds the delimiter"));
  }
}

std::optional<Cost> Table::amount(Column column, std::string_view noun) {
  if (const std::optional<Index> whole = plain_number(row_[column])) return Cost(*whole);
  if (stripped(row_[column]).empty()) return std::nullopt;
  return amounts_.read(*this, column, noun);
}

void Table::give(GivenCosts& amounts, Index index, std::string_view name, Column column,
                 std::string_view noun) {
  const std::optional<Cost> given = amount(column, noun);
  if (!given) return;
  if (amounts.has(index) && amounts[index] != *given) {
    fail(fmt::format("{} {} {} here, and {} on an earlier row", excerpt(name),
                     noun == "cost" ? "costs" : fmt::format("has the {}", noun), given->to_string(),
                     amounts[index].to_string()));
  }
  amounts.set(index, *given);
}

void Table::note(const std::string& text) const { warn_at(on_warning_, source_, nullptr, text); }

void Table::warn_at_row(const std::string& text) const {
  warn_at(on_warning_, source_, row_.text().data(), text);
}

void Table::doubt_no_break_space(std::string_view name) {
  if (has_doubted_space_ || name.find(no_break_space) == std::string_view::npos) return;
  has_doubted_space_ = true;
  warn_at_row(no_break_doubt);
}

void Table::warn_at_start(const std::string& text) const {
  warn_at(on_warning_, source_, layout_.body.data(), text);
}

WarningHandler Table::noter() const {
  if (!on_warning_) return {};
  return [this](const std::string& text) { note(text); };
}

void Table::fail(const std::string& cause) const { source_.fail(row_.text().data(), cause); }

void Table::fail_at_header(const std::string& cause) const {
  source_.fail(layout_.header.text().data(), cause);
}

}  // namespace coverkit
