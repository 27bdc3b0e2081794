#include "lib/formats/tables/cell_lists.hpp"

#include <algorithm>
#include <optional>

#include "lib/formats/tables/cells.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

/// What the brackets hold, if they enclose the whole text. NumPy breaks long lists into lines.
std::optional<std::string_view> within_brackets(std::string_view text) {
  const std::size_t kind =
      text.size() < 2 ? std::string_view::npos : std::string_view("([{").find(text[0]);
  if (kind == std::string_view::npos || text.back() != ")]}"[kind]) return std::nullopt;
  const std::size_t length = bracketed_length(text);
  if (length != 0 && length != text.size()) return std::nullopt;
  return stripped(text.substr(1, text.size() - 2));
}

std::optional<std::string_view> printed_items(std::string_view cell) {
  if (cell.empty() || (cell.back() != ')' && cell.back() != ']' && cell.back() != '}')) {
    return std::nullopt;
  }
  for (const std::string_view empty : {"character(0)", "integer(0)", "numeric(0)"}) {
    if (cell == empty) return "";
  }
  for (const std::string_view call : {"c", "list", "set", "frozenset", "array"}) {
    const auto arguments =
        cell.starts_with(call) ? within_brackets(cell.substr(call.size())) : std::nullopt;
    if (arguments)
      return arguments->starts_with('(') ? arguments
                                         : within_brackets(*arguments).value_or(*arguments);
  }
  return within_brackets(cell);
}

/// Calls visit(place) for each byte that is in no inner brackets or quotes.
template <class Visitor>
void for_each_outer_byte(std::string_view items, bool has_quotes, const Visitor& visit) {
  // After one that does not close none is tried, since each try may read to the end.
  bool has_brackets = true;
  for (std::size_t at = 0; at < items.size(); ++at) {
    const char byte = items[at];
    if (has_brackets && (byte == '(' || byte == '[' || byte == '{')) {
      const std::size_t length = bracketed_length(items.substr(at));
      has_brackets = length > 0;
      if (has_brackets) at += length - 1;
    } else if (has_quotes && (byte == '\'' || byte == '"') &&
               (at == 0 || !is_letter(items[at - 1]))) {
      const std::size_t close = items.find(byte, at + 1);
      has_quotes = close != std::string_view::npos;
      if (has_quotes) at = close;
    } else {
      visit(at);
    }
  }
}

/// Without its quotes, and without the np.int64( ) in which NumPy prints it.
std::string_view bare_item(std::string_view item) {
  if (item.starts_with("np.") && item.find('(') != std::string_view::npos) {
    item = within_brackets(item.substr(item.find('('))).value_or(item);
  }
  const bool is_quoted =
      item.size() >= 2 && (item[0] == '\'' || item[0] == '"') && item.back() == item[0];
  return is_quoted ? item.substr(1, item.size() - 2) : item;
}

}  // namespace

bool is_printed_list(std::string_view cell) { return printed_items(cell).has_value(); }

std::size_t separator_rank(std::string_view cell) {
  const std::optional<std::string_view> printed = printed_items(cell);
  const std::string_view items = printed.value_or(cell);
  std::size_t best = list_separators.size();
  for_each_outer_byte(items, printed.has_value(), [&](std::size_t at) {
    const char byte = printed && items[at] == '\n' ? ' ' : items[at];
    best = std::min(best, list_separators.find(byte));
  });
  return best;
}

void split_list(std::string_view cell, char separator, std::vector<std::string_view>& items) {
  const std::optional<std::string_view> printed = printed_items(cell);
  const std::string_view text = printed.value_or(cell);
  std::size_t start = 0;
  const auto end_item = [&](std::size_t end) {
    const std::string_view item = stripped(text.substr(start, end - start));
    if (!item.empty()) items.push_back(printed ? bare_item(item) : item);
    start = end + 1;
  };
  for_each_outer_byte(text, printed.has_value(), [&](std::size_t at) {
    if (text[at] == separator || (separator == ' ' && text[at] == '\n')) end_item(at);
  });
  end_item(text.size());
}

}  // namespace coverkit
