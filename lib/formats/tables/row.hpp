// The cells of one row of a table, read and written.
#pragma once

#include <forward_list>
#include <string>
#include <string_view>
#include <vector>

#include <coverkit/names.hpp>

namespace coverkit {

/// As a delimiter: any run of spaces and tabs.
inline constexpr char blanks = ' ';
/// A database's way to say that there is no value.
inline constexpr std::string_view null_cell = "\\N";

/// A row takes 16 bytes a cell, so that a line of bare commas must be stopped.
inline constexpr std::size_t max_row_cells = 2'000'000;

class Row {
 public:
  Row() = default;
  Row(Row&&) = default;
  Row& operator=(Row&&) = default;

  /// Takes the next row that is neither empty nor a comment from the text. False if there is none.
  bool take(std::string_view& text, char delimiter);

  /// As the file has it, without the line end.
  std::string_view text() const { return text_; }
  /// False if a quoted cell has no proper end, or there are more than max_row_cells.
  bool is_sound() const { return is_sound_; }
  bool is_all_quoted() const { return quoted_ > 0 && quoted_ >= filled(); }
  std::size_t size() const { return cells_.size(); }
  /// Stripped, unquoted and unescaped. Empty for \N, and past the end.
  std::string_view operator[](std::size_t column) const {
    return column < size() ? cells_[column] : std::string_view();
  }
  bool is_null(std::size_t column) const { return (*this)[column].data() == null_cell.data(); }
  const std::vector<std::string_view>& cells() const { return cells_; }
  /// The number of cells that are not empty, and the number up to the last of those.
  std::size_t filled() const;
  std::size_t extent() const;

  void insert_first_cell() { cells_.emplace(cells_.begin()); }
  /// Makes a missing value of each NA that has no quotes.
  void drop_bare_na();

 private:
  void split(std::string_view& text, char delimiter);
  bool take_quoted(std::string_view& text, char delimiter);
  bool take_bracketed(std::string_view& text, char delimiter);
  void add(std::string_view cell);

  std::string_view text_;
  std::vector<std::string_view> cells_;
  /// The cells that differ from their text.
  std::forward_list<std::string> rewritten_;
  std::size_t quoted_ = 0;
  bool is_sound_ = true;
  /// Each try may read to the end of the line, so none follows one that fails.
  bool tries_brackets_ = true;
};

inline bool opens_with_comment_mark(std::string_view line) {
  return line.starts_with('#') || line.starts_with('%');
}

/// The cell that Row reads as this name, and that a spreadsheet does not take for a formula.
std::string cell_for(std::string_view name, char delimiter = ',');
std::vector<std::string> cells_for(const Names& names, Index count, char delimiter = ',');

}  // namespace coverkit
