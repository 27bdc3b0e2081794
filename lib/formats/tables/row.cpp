#include "lib/formats/tables/row.hpp"

#include <algorithm>
#include <functional>

#include "lib/formats/naming.hpp"
#include "lib/formats/tables/cells.hpp"
#include "lib/formats/tables/headings.hpp"
#include "lib/io/scanner.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

using namespace std::string_view_literals;

/// A cell that opens with one of these is written after an apostrophe, which keeps it text in a
/// spreadsheet. After "'%" the rest is percent-encoded, for bytes that no text file keeps.
constexpr std::string_view guarded_openers = "=+-@ \t\n'\\%";

bool is_guarded(char opener) { return guarded_openers.find(opener) != std::string_view::npos; }

bool is_opening_bracket(char byte) { return byte == '(' || byte == '[' || byte == '{'; }

bool ends_cell(char byte, char delimiter) {
  return byte == '\n' || byte == delimiter || (delimiter == blanks && is_space(byte));
}

/// A quick sign that there is nothing to strip.
bool has_plain_ends(std::string_view cell) {
  const auto is_plain = [](char byte) { return static_cast<signed char>(byte) > ' '; };
  return !cell.empty() && is_plain(cell.front()) && is_plain(cell.back());
}

void skip_padding(std::string_view& text, char delimiter) {
  while (!text.empty() && is_space(text[0]) && text[0] != '\n' &&
         (delimiter == blanks || text[0] != delimiter)) {
    text.remove_prefix(1);
  }
}

/// Between delimiters, "#tag,other" is data: a comment has a blank after its mark, or is one cell.
bool opens_with_comment(std::string_view text, char delimiter) {
  skip_padding(text, delimiter);
  if (!opens_with_comment_mark(text)) return false;
  std::string_view line = take_until(text, '\n');
  if (delimiter == blanks || line.size() == 1 || line[1] == ' ' || line[1] == line[0]) return true;
  take_until(line, delimiter);
  return line.find_first_not_of(delimiter) == std::string_view::npos;
}

}  // namespace

bool Row::take(std::string_view& text, char delimiter) {
  while (!text.empty()) {
    if (opens_with_comment(text, delimiter)) {
      take_until(text, '\n');
      continue;
    }
    split(text, delimiter);
    if (!is_sound_ || extent() > 0) return true;
  }
  return false;
}

std::size_t Row::filled() const {
  return size() - static_cast<std::size_t>(std::ranges::count(cells_, ""sv));
}

std::size_t Row::extent() const {
  std::size_t count = size();
  while (count > 0 && cells_[count - 1].empty()) --count;
  return count;
}

void Row::split(std::string_view& text, char delimiter) {
  const char* const start = text.data();
  cells_.clear();
  rewritten_.clear();
  quoted_ = 0;
  is_sound_ = true;
  tries_brackets_ = true;
  while (is_sound_) {
    skip_padding(text, delimiter);
    if (delimiter == blanks) {
      // A remark may follow the cells, and so may NetworkX's dictionary of attributes.
      if (text.starts_with("# ") ||
          (size() >= 2 && (text.starts_with('{') || text.starts_with('#')))) {
        text.remove_prefix(std::min(text.find('\n'), text.size()));
      }
      if (text.empty() || text[0] == '\n') break;
    }
    const char opener = text.empty() ? '\n' : text[0];
    const bool is_taken = opener == '"'
                              ? take_quoted(text, delimiter)
                              : is_opening_bracket(opener) && take_bracketed(text, delimiter);
    if (!is_taken) {
      const auto end = std::ranges::find_if(text, [=](char c) { return ends_cell(c, delimiter); });
      const std::string_view whole(text.begin(), end);
      const std::string_view cell = has_plain_ends(whole) ? whole : stripped(whole);
      text = {end, text.end()};
      add(cell == null_cell ? null_cell.substr(0, 0) : cell);
    }
    if (text.empty() || text[0] == '\n') break;
    text.remove_prefix(1);
    if (size() > max_row_cells) is_sound_ = false;
  }
  text_ = {start, text.data()};
  if (!text.empty()) text.remove_prefix(1);
}

/// False for a cell such as `"Big" Joe`, whose quotes are part of its text.
bool Row::take_quoted(std::string_view& text, char delimiter) {
  std::size_t close = text.find('"', 1);
  while (close != std::string_view::npos && text.substr(close).starts_with("\"\"")) {
    close = text.find('"', close + 2);
  }
  if (close == std::string_view::npos) return is_sound_ = false;
  std::string_view cell = text.substr(1, close - 1);
  std::string_view rest = text.substr(close + 1);
  if (delimiter != blanks) skip_padding(rest, delimiter);
  if (!rest.empty() && !ends_cell(rest[0], delimiter)) {
    is_sound_ = cell.find('\n') == std::string_view::npos;
    return false;
  }
  if (cell.find('"') != std::string_view::npos) {
    std::string& single = rewritten_.emplace_front();
    for (std::size_t at = 0; at < cell.size(); at += cell[at] == '"' ? 2 : 1) single += cell[at];
    cell = single;
  }
  add(cell == null_cell ? null_cell.substr(0, 0) : cell);
  ++quoted_;
  text = rest;
  return true;
}

/// Python prints tuples and lists with delimiters in them, and no quotes round them.
bool Row::take_bracketed(std::string_view& text, char delimiter) {
  const std::size_t length = tries_brackets_ ? bracketed_length(text) : 0;
  std::string_view rest = text.substr(length);
  if (delimiter != blanks) skip_padding(rest, delimiter);
  tries_brackets_ = length > 0 && (rest.empty() || ends_cell(rest[0], delimiter));
  // A tab or a semicolon is no part of what Python prints.
  if (delimiter != blanks && delimiter != ',') tries_brackets_ = false;
  if (!tries_brackets_) return false;
  add(text.substr(0, length));
  text = rest;
  return true;
}

void Row::drop_bare_na() {
  const auto is_rewritten = [&](std::string_view cell) {
    return std::less()(cell.data(), text_.data()) ||
           std::less()(text_.data() + text_.size(), cell.data());
  };
  for (std::string_view& cell : cells_) {
    if (cell != "NA" || is_rewritten(cell)) continue;
    if (cell.data() == text_.data() || cell.data()[-1] != '"') cell = null_cell.substr(0, 0);
  }
}

void Row::add(std::string_view cell) {
  if (cell.size() >= 2 && cell[0] == '\'' && is_guarded(cell[1])) {
    cell = cell[1] == '%'
               ? std::string_view(rewritten_.emplace_front(percent_decoded(cell.substr(2))))
               : cell.substr(1);
  }
  cells_.push_back(cell);
}

std::string cell_for(std::string_view name, char delimiter) {
  std::string cell(name);
  if (name.starts_with('%') || name.find_first_of("\r\0"sv) != std::string_view::npos) {
    cell = "'%" + percent_encoded(name);
  } else if (!name.empty() && is_guarded(name[0])) {
    cell.insert(0, 1, '\'');
  }
  const bool is_bare =
      stripped(cell) == cell && !is_heading(cell) && !heads_totals(cell) &&
      (cell.empty() || !is_opening_bracket(cell[0])) && std::ranges::none_of(cell, [=](char byte) {
        return ends_cell(byte, delimiter) || "\",;|\t#{"sv.find(byte) != std::string_view::npos;
      });
  if (is_bare) return cell;
  std::string quoted = "\"";
  for (const char byte : cell) quoted.append(byte == '"' ? 2 : 1, byte);
  return quoted + '"';
}

std::vector<std::string> cells_for(const Names& names, Index count, char delimiter) {
  std::vector<std::string> cells;
  cells.reserve(count);
  for (Index index = 0; index < count; ++index) {
    cells.push_back(cell_for(name_or_number(names, index), delimiter));
  }
  return cells;
}

}  // namespace coverkit
