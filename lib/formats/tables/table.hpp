#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <coverkit/io.hpp>

#include "lib/formats/given_costs.hpp"
#include "lib/formats/tables/amounts.hpp"
#include "lib/formats/tables/headings.hpp"
#include "lib/formats/tables/layout.hpp"
#include "lib/io/scanner.hpp"

namespace coverkit {

/// A table as people have them, read row by row: with any usual delimiter, quotes, titles, comments
/// and empty rows, with a header or without.
class Table {
 public:
  Table(const Source& source, const TableHints& hints, WarningHandler on_warning);

  const TableLayout& layout() const { return layout_; }
  bool has_header() const { return layout_.header.size() > 0; }
  /// Its heading, or else its number.
  std::string name_of(Column column) const;
  /// For messages: its heading in quotes, or else "column 3".
  std::string describe(Column column) const;
  std::vector<std::string> column_names() const;
  /// By name, in any letter case, or else by number.
  std::optional<Column> find_column(std::string_view name) const;
  std::optional<Column> find_column(Heading heading) const;
  /// Fails with the option's name and the columns that there are.
  Column column(std::string_view name, std::string_view option) const;
  /// The two columns of "--ends A,B".
  std::pair<Column, Column> column_pair(std::string_view names) const;
  /// The columns that have a heading or, in the first rows, a value.
  std::vector<Column> occupied_columns() const;
  /// Those of them that are not among the given ones, by name.
  std::vector<std::string> other_columns(const std::vector<std::optional<Column>>& used) const;

  /// Lets rows be longer than the header, or than the others.
  void allow_ragged_rows() { is_ragged_ = true; }
  bool next();
  void rewind() { rest_ = layout_.body; }
  /// A short cut for next(), where the row is just two short plain numbers. False if it is not.
  bool next_two_numbers(Index& first, Index& second);

  const Row& row() const { return row_; }
  /// The number in a cell of the row, if it is not empty. The noun names it in messages.
  std::optional<Cost> amount(Column column, std::string_view noun = "cost");
  /// Gives that to a thing, and fails if an earlier row has given it another.
  void give(GivenCosts& amounts, Index index, std::string_view name, Column column,
            std::string_view noun = "cost");

  const Source& source() const { return source_; }
  /// Warnings: of the file, of the row at hand, and of the first row of data.
  void note(const std::string& text) const;
  void warn_at_row(const std::string& text) const;
  void warn_at_start(const std::string& text) const;
  /// Of a name in the row that spaces have parted from others. It warns once.
  void doubt_no_break_space(std::string_view name);
  /// Calls note(); empty if nobody listens.
  WarningHandler noter() const;
  [[noreturn]] void fail(const std::string& cause) const;
  [[noreturn]] void fail_at_header(const std::string& cause) const;

 private:
  void note_progress() {
    constexpr std::ptrdiff_t interval = 4 << 20;
    if (rest_.data() - reported_ > interval) source_.reached(reported_ = rest_.data());
  }
  bool is_at_totals() const;
  bool holds_sums(Column first) const;
  [[noreturn]] void refuse_unsound(const Row& row) const;
  void check_row();

  const Source& source_;
  WarningHandler on_warning_;
  TableLayout layout_;
  bool has_doubted_space_ = false;
  std::string_view rest_;
  const char* reported_;
  Row row_;
  bool is_ragged_ = false;
  bool had_short_row_ = false;
  bool warned_of_mark_ = false;
  bool warned_of_totals_ = false;
  AmountReader amounts_;
};

inline bool Table::next_two_numbers(Index& first, Index& second) {
  const auto is_plain = [](const char* place, ShortNumber number) {
    return number.length == 1 || (number.length > 1 && *place != '0');
  };
  const char* place = rest_.data();
  const ShortNumber left = leading_digits(place);
  const char between = place[left.length];
  if (!is_plain(place, left)) return false;
  if (between != layout_.delimiter && (between != '\t' || layout_.delimiter != blanks)) {
    return false;
  }
  place += left.length + 1;
  const ShortNumber right = leading_digits(place);
  if (!is_plain(place, right) || place[right.length] != '\n') return false;
  rest_.remove_prefix(left.length + right.length + 2);
  first = left.value;
  second = right.value;
  note_progress();
  return true;
}

}  // namespace coverkit
