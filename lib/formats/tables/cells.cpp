#include "lib/formats/tables/cells.hpp"

#include <array>
#include <string>

#include "lib/formats/spellings.hpp"
#include "lib/io/scanner.hpp"
#include "lib/io/text.hpp"

namespace coverkit {

bool looks_numeric(std::string_view cell) {
  const std::size_t first = cell.find_first_not_of("+-.");
  return first < cell.size() && is_digit(cell[first]) && cell.back() != ',' &&
         cell.find_first_not_of("0123456789+-.,eE") == std::string_view::npos;
}

std::string_view currency_of(std::string_view cell) {
  // A sign stands before any that it ends with.
  static constexpr std::array<std::string_view, 15> signs{
      "US$", "R$", "$", "€", "£", "¥", "₹", "₽", "₩", "zł", "kr", "EUR", "USD", "GBP", "CHF"};
  for (const std::string_view sign : signs) {
    if (cell != sign && (cell.starts_with(sign) || cell.ends_with(sign))) return sign;
  }
  return {};
}

std::string_view without_currency(std::string_view cell) {
  const std::string_view sign = currency_of(cell);
  return stripped(cell.substr(cell.starts_with(sign) ? sign.size() : 0, cell.size() - sign.size()));
}

std::optional<bool> tick_in(std::string_view cell) {
  if (cell.empty() || cell == "0") return false;
  if (cell == "1") return true;
  if (is_digit(cell[0])) {
    const std::optional<double> number = parse_real(cell);
    if (number == 1 || cell == "1,0" || cell == "1,00") return true;
    if (number == 0 || cell == "0,0" || cell == "0,00") return false;
    return std::nullopt;
  }
  if (is_one_of(cell, {"x", "yes", "y", "true", "t", "✓", "✔", "×", "ja", "wahr", "oui", "vrai"})) {
    return true;
  }
  if (is_one_of(cell, {"no", "n", "false", "f", "-", "nein", "falsch", "non", "faux"}) ||
      is_placeholder(cell)) {
    return false;
  }
  return std::nullopt;
}

bool is_out_of_reach(std::string_view cell) {
  // Programs write their largest number where there is no way.
  constexpr double as_good_as_infinite = 1e30;
  if (cell.empty()) return true;
  if (is_digit(cell[0])) return parse_real(cell) >= as_good_as_infinite;
  return is_placeholder(cell) || is_one_of(cell, {"inf", "+inf", "infinity", "∞", "-", "–", "—"});
}

std::size_t bracketed_length(std::string_view text) {
  std::size_t depth = 0;
  for (std::size_t at = 0; at < text.size() && text[at] != '\n'; ++at) {
    const char byte = text[at];
    if (byte == '(' || byte == '[' || byte == '{') ++depth;
    if (depth == 0) return 0;
    if ((byte == ')' || byte == ']' || byte == '}') && --depth == 0) return at + 1;
  }
  return 0;
}

std::string_view dictionary_value(std::string_view text, std::string_view key) {
  for (const char quote : {'\'', '"'}) {
    const std::string entry = quote + std::string(key) + quote + ':';
    const std::size_t at = text.find(entry, text.find('{'));
    if (at == std::string_view::npos) continue;
    const std::string_view rest = text.substr(at + entry.size());
    std::string_view value = stripped(rest.substr(0, rest.find_first_of(",}")));
    // NumPy prints np.float64(3.0).
    if (value.starts_with("np.") && value.ends_with(')')) {
      take_until(value, '(');
      value = take_until(value, ')');
    }
    return value;
  }
  return {};
}

}  // namespace coverkit
