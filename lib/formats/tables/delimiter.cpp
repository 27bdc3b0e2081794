#include "lib/formats/tables/delimiter.hpp"

#include "lib/formats/tables/cells.hpp"
#include "lib/formats/tables/headings.hpp"
#include "lib/formats/tables/layout.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

/// How well a delimiter explains the rows; 0 if it does not.
std::size_t delimiter_score(Rows rows) {
  // More than all the rows of a sample can score.
  constexpr std::size_t header_bonus = 1000;
  const std::size_t width = usual_width(rows);
  std::size_t split = 0;
  std::size_t score = 0;
  bool has_header = false;
  for (const Row& row : rows) {
    if (row.size() < 2) continue;
    has_header |= split++ == 0 && row.filled() >= 2 && std::ranges::any_of(row.cells(), is_heading);
    has_header |= split <= most_titles && is_telling_header(row);
    const bool cuts_quotes = std::ranges::any_of(
        row.cells(), [](std::string_view cell) { return std::ranges::count(cell, '"') % 2 != 0; });
    score += 1 + (row.size() == width ? 1 : 0) + (cuts_quotes ? 0 : 1);
  }
  if (has_header) return score + header_bonus;
  return 2 * split >= rows.size() ? score : 0;
}

/// Rows such as "1 2 0,5", "a: b, c" and "a b {'x': 1, 'y': 2}", or with tabs here and spaces
/// there.
bool blanks_explain_more(Rows by_blanks, Rows by_delimiter, char delimiter) {
  const auto all = [&](auto holds) { return std::ranges::all_of(by_blanks, holds); };
  if (delimiter == ',' && all([](const Row& row) { return row[0].ends_with(':'); })) return true;
  const std::size_t width = usual_width(by_blanks);
  if (width < 2 || !all([&](const Row& row) { return row.size() == width; })) return false;
  if (delimiter == '\t') {
    return usual_width(by_delimiter) <= width &&
           std::ranges::any_of(by_delimiter, [&](const Row& row) { return row.size() < 2; }) &&
           std::ranges::none_of(by_delimiter, is_telling_header);
  }
  return all([&](const Row& row) {
    const auto holds_delimiter = [&](std::size_t column) {
      return row[column].find(delimiter) != std::string_view::npos &&
             bracketed_length(row[column]) != row[column].size();
    };
    if (holds_delimiter(0) || row.text().starts_with('"')) return false;
    const bool has_tuple = row[0].starts_with('(') || row[1].starts_with('(');
    if ((row.text().ends_with('}') || has_tuple) && !holds_delimiter(1)) return true;
    return delimiter == ',' && std::ranges::all_of(row.cells(), looks_numeric);
  });
}

char find_delimiter(std::string_view text) {
  constexpr std::size_t searched_bytes = 1 << 20;
  char best = blanks;
  std::size_t best_score = 0;
  // Commas come late, since they are also found in decimals and lists.
  for (const char delimiter : {'\t', ';', ',', '|'}) {
    if (text.substr(0, searched_bytes).find(delimiter) == std::string_view::npos) continue;
    const std::size_t score = delimiter_score(sample_rows(text, delimiter));
    if (score > best_score) {
      best = delimiter;
      best_score = score;
    }
  }
  return best == blanks ||
                 blanks_explain_more(sample_rows(text, blanks), sample_rows(text, best), best)
             ? blanks
             : best;
}

/// Passes a spreadsheet's opening line "sep=;", and gives its delimiter or else 0.
char take_declared_delimiter(std::string_view& text) {
  std::string_view rest = text;
  std::string_view line = take_until(rest, '\n');
  if (line.starts_with('"')) line.remove_prefix(1);
  if (line.size() < 5 || !same_letters(line.substr(0, 4), "sep=") || line[4] == '"') return 0;
  text = rest;
  return line[4];
}

}  // namespace

char take_delimiter(std::string_view& text) {
  const char declared = take_declared_delimiter(text);
  return declared != 0 ? declared : find_delimiter(text);
}

}  // namespace coverkit
