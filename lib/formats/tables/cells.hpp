// What the text of one cell may mean.
#pragma once

#include <optional>
#include <string_view>

namespace coverkit {

/// Whether it is made like a number, with any marks for decimals and thousands.
bool looks_numeric(std::string_view cell);
/// The sign or code of a currency with which it opens or ends; empty if there is none.
std::string_view currency_of(std::string_view cell);
std::string_view without_currency(std::string_view cell);
/// A number, perhaps of money.
inline bool looks_like_amount(std::string_view cell) {
  return looks_numeric(cell) || looks_numeric(without_currency(cell));
}

/// Whether it says yes or no, if it says either. An empty one says no.
std::optional<bool> tick_in(std::string_view cell);
/// Whether it says that there is no way: it is empty, a missing value, a dash or infinite.
bool is_out_of_reach(std::string_view cell);
inline bool looks_like_distance(std::string_view cell) {
  return looks_numeric(cell) || is_out_of_reach(cell);
}

/// The length of the brackets that open the text, with all that they hold; 0 if they do not close
/// on their line.
std::size_t bracketed_length(std::string_view text);

/// The value in a dictionary as Python prints it, such as {'weight': 3}; empty if there is none.
std::string_view dictionary_value(std::string_view text, std::string_view key);

}  // namespace coverkit
