#include "lib/formats/tables/amounts.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "lib/formats/diagnostics.hpp"
#include "lib/formats/tables/cells.hpp"
#include "lib/formats/tables/table.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

/// Spaces of three kinds, and the Swiss apostrophe, group thousands in any convention.
std::string with_spaces_for_groups(std::string_view cell) {
  std::string text(cell);
  for (const std::string_view mark : {"\xc2\xa0", "\xe2\x80\xaf", "'"}) {
    for (std::size_t at = 0; (at = text.find(mark, at)) != std::string::npos;) {
      text.replace(at, mark.size(), " ");
    }
  }
  return text;
}

/// Whether it is digits in groups of three, as in "12,345,678".
bool is_grouped(std::string_view text, char mark) {
  if (text.size() < 5 || text.size() % 4 == 0 || text[0] == '0') return false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if ((text.size() - at) % 4 == 0 ? text[at] != mark : !is_digit(text[at])) return false;
  }
  return true;
}

char other_mark(char mark) { return mark == '.' ? ',' : '.'; }

/// The decimal mark that a number shows; 0 where it has none, or reads both ways as "1,234" does.
char evident_mark(std::string_view number) {
  const std::size_t last = number.find_last_of(".,");
  if (last == std::string_view::npos) return 0;
  const char mark = number[last];
  if (!is_grouped(number, mark)) return mark;
  return number.find(mark) == last ? '\0' : other_mark(mark);
}

}  // namespace

Cost AmountReader::read(const Table& table, Column column, std::string_view noun) {
  const std::string_view cell = stripped(table.row()[column]);
  const std::string_view sign = looks_numeric(cell) ? "" : currency_of(cell);
  if (!sign.empty()) {
    if (!currency_.empty() && currency_ != sign) {
      table.fail(fmt::format("the {} {} is in {}, and an earlier one in {}", noun, excerpt(cell),
                             sign, currency_));
    }
    currency_ = sign;
  }
  const std::string plain =
      plain_decimal(table, sign.empty() ? cell : without_currency(cell), column, noun);
  return cost_at(table.source(), table.row().text().data(), plain, noun);
}

/// Gives the cell as it stands unless it is a number in some convention.
std::string AmountReader::plain_decimal(const Table& table, std::string_view cell, Column column,
                                        std::string_view noun) {
  constexpr std::size_t longest_number = 100;
  if (cell.size() > longest_number) return std::string(cell);
  const std::string text = with_spaces_for_groups(cell);
  const char mark = decimal_mark(table, text, column, noun);
  const std::size_t point = text.find(mark);
  std::string plain = text.substr(0, point);
  if (is_grouped(plain, other_mark(mark)) || is_grouped(plain, ' ')) {
    std::erase_if(plain, [](char byte) { return !is_digit(byte); });
  }
  if (point != std::string::npos) plain += '.' + text.substr(point + 1);
  return looks_numeric(plain) ? plain : std::string(cell);
}

char AmountReader::decimal_mark(const Table& table, std::string_view cell, Column column,
                                std::string_view noun) {
  const TableLayout& layout = table.layout();
  if (const char mark = evident_mark(cell)) return mark;
  const bool has_comma = cell.find(',') != std::string_view::npos;
  const bool is_continental = layout.delimiter == ';';
  if (!has_comma && cell.find('.') == std::string_view::npos) return '.';
  // Between commas a point is a decimal point, unless the column has a decimal comma in quotes.
  const auto has_decimal_comma = [&](const Row& row) {
    return looks_numeric(row[column]) && evident_mark(row[column]) == ',';
  };
  if (!has_comma && layout.delimiter == ',')
    return std::ranges::any_of(layout.sample, has_decimal_comma) ? ',' : '.';
  if (settled_mark_ != 0) return settled_mark_;
  for (const Row& row : layout.sample) {
    const char mark = looks_numeric(row[column]) ? evident_mark(row[column]) : '\0';
    if (mark != 0) return settled_mark_ = mark;
  }
  const auto shows_comma = [](std::string_view other) {
    return looks_numeric(other) && evident_mark(other) == ',';
  };
  for (const Row& row : layout.sample) {
    if (is_continental && std::ranges::any_of(row.cells(), shows_comma)) return settled_mark_ = ',';
  }
  if (has_comma && !is_continental) {
    table.fail(
        fmt::format("the comma in the {} {} may mark thousands or decimals; leave it out, or "
                    "write a point",
                    noun, excerpt(cell)));
  }
  if (has_comma) return settled_mark_ = ',';
  if (!is_continental) return settled_mark_ = '.';
  table.warn_at_row(
      fmt::format("the point in the {} {} is read as a decimal point; if it marks thousands, "
                  "leave it out",
                  noun, excerpt(cell)));
  return settled_mark_ = '.';
}

}  // namespace coverkit
