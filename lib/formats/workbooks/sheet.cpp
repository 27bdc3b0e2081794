#include "lib/formats/workbooks/sheet.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "lib/formats/naming.hpp"
#include "lib/formats/workbooks/workbook.hpp"
#include "lib/instances/index_limit.hpp"
#include "lib/io/compression.hpp"
#include "lib/io/scanner.hpp"
#include "lib/io/source.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

/// What the format allows.
constexpr Index max_sheet_rows = 1 << 20;
constexpr Index max_sheet_columns = 1 << 14;

/// A spreadsheet stores 2.3 as 2.2999999999999998, and shows a formula's value to 15 digits.
std::string shown_number(const std::string& stored, bool is_computed) {
  if (parse_whole(stored)) return stored;
  const std::optional<double> number = parse_real(stored);
  if (!number || !std::isfinite(*number)) return sheet_cell(stored);
  return is_computed ? fmt::format("{:.15g}", *number) : fmt::format("{}", *number);
}

}  // namespace

std::string sheet_cell(std::string_view text) {
  using namespace std::string_view_literals;
  text = stripped(text);
  // A line of the text must stay a row of the sheet, and an apostrophe is no guard here.
  if (text.find_first_of("\n\r\0"sv) != std::string_view::npos || text.starts_with('\'')) {
    return "'%" + percent_encoded(text, "\",");
  }
  if (text.find_first_of("\",([{") == std::string_view::npos) return std::string(text);
  std::string quoted = "\"";
  for (const char byte : text) quoted.append(byte == '"' ? 2 : 1, byte);
  return quoted + '"';
}

SheetPart::Cell SheetPart::place_of(std::string_view reference) const {
  Index column = 0;
  std::string_view rest = reference;
  for (; !rest.empty() && is_letter(rest[0]) && column <= max_sheet_columns;
       rest.remove_prefix(1)) {
    column = 26 * column + static_cast<Index>(small_letter(rest[0]) - 'a' + 1);
  }
  const Index row = plain_number(rest).value_or(0);
  if (column == 0 || column > max_sheet_columns || row == 0 || row > max_sheet_rows) {
    fail(fmt::format("the workbook is damaged: {} is no cell", excerpt(reference)));
  }
  return {row, column, 0};
}

void SheetPart::enter(std::string_view name, const XmlAttributes& attributes) {
  if (name == "c") {
    const std::string_view reference = attributes["r"];
    open_ = reference.empty() ? Cell{open_.row, open_.column + 1, 0} : place_of(reference);
    type_ = attributes["t"];
    has_formula_ = false;
  } else if (name == "f") {
    has_formula_ = true;
  } else if (name == "row") {
    open_ = {plain_number(attributes["r"]).value_or(open_.row + 1), 0, 0};
  } else if (std::string_view range = name == "mergeCell" ? attributes["ref"] : "";
             range.find(':') != std::string_view::npos) {
    const Cell first = place_of(take_until(range, ':'));
    merged_.emplace_back(first, place_of(range));
  }
}

void SheetPart::leave(std::string_view name) {
  if (name == "c") end_cell();
}

void SheetPart::end_cell() {
  const std::string value = take_text();
  if (open_.row == 0 || open_.row > max_sheet_rows || open_.column > max_sheet_columns) {
    fail("the workbook is damaged: a cell lies outside its sheet");
  }
  std::size_t text = 0;
  if (value.empty()) {
    if (!has_formula_ || type_ == "str") return;
    if (uncomputed_row_ == 0) uncomputed_row_ = open_.row;
    text = texts_.add(uncomputed_cell);
  } else if (type_ == "s") {
    text = plain_number(value).value_or(no_index);
    if (text >= shared_) fail("the workbook is damaged: a cell refers to no text", open_.row);
  } else if (type_ == "b") {
    text = texts_.add(value == "1" || value == "true" ? "TRUE" : "FALSE");
  } else {
    text = texts_.add(type_.empty() || type_ == "n" ? shown_number(value, has_formula_)
                                                    : sheet_cell(value));
  }
  if (!texts_[text].empty())
    cells_.push_back({open_.row, open_.column, checked_count(text, "cells")});
}

/// What is merged over several rows, such as the name of a set, holds for each of them.
void SheetPart::fill_merged_cells(std::uint64_t limit) {
  const auto place = [](const Cell& cell) { return std::pair(cell.row, cell.column); };
  if (!std::ranges::is_sorted(cells_, {}, place)) std::ranges::stable_sort(cells_, {}, place);
  std::vector<bool> has_cells(cells_.back().row + 1);
  for (const Cell& cell : cells_) has_cells[cell.row] = true;
  std::vector<Cell> filled;
  std::uint64_t spanned = 0;
  for (const auto& [first, last] : merged_) {
    const auto top = std::ranges::lower_bound(cells_, place(first), {}, place);
    if (top == cells_.end() || place(*top) != place(first)) continue;
    for (Index row = first.row + 1; row <= std::min(last.row, cells_.back().row); ++row) {
      if (++spanned * sizeof(Cell) > limit) fail("the sheet " + past_expansion_limit());
      if (has_cells[row]) filled.push_back({row, first.column, top->text});
    }
  }
  if (filled.empty()) return;
  cells_.insert(cells_.end(), filled.begin(), filled.end());
  std::ranges::stable_sort(cells_, {}, place);
}

Bytes SheetPart::text(std::uint64_t limit) && {
  fill_merged_cells(limit);
  const auto [left, right] = std::ranges::minmax(cells_, {}, &Cell::column);
  std::uint64_t size = cells_.back().row;
  Index row = 0;
  for (const Cell& cell : cells_) {
    size += texts_[cell.text].size() +
            (std::exchange(row, cell.row) != cell.row ? right.column - left.column : 0);
  }
  if (size > limit) fail("the sheet " + past_expansion_limit());

  Bytes text;
  char* const start = text.room(size).data();
  char* to = start;
  row = 1;
  for (auto cell = cells_.begin(); cell != cells_.end(); ++row) {
    if (cell->row == row) {
      for (Index column = left.column; column <= right.column; ++column) {
        const auto is_here = [&] {
          return cell != cells_.end() && cell->row == row && cell->column == column;
        };
        if (is_here()) to = std::ranges::copy(texts_[cell->text], to).out;
        while (is_here()) ++cell;
        if (column < right.column) *to++ = sheet_delimiter;
      }
    }
    *to++ = '\n';
  }
  text.extend(static_cast<std::size_t>(to - start));
  return text;
}

}  // namespace coverkit
