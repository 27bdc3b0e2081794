// Words, lines and numbers in a text that is already in memory.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <optional>
#include <string_view>
#include <vector>

#include <coverkit/ids.hpp>

namespace coverkit {

constexpr bool is_letter(char byte) { return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z'; }
constexpr char small_letter(char byte) { return is_letter(byte) ? byte | 0x20 : byte; }

inline bool same_letters(std::string_view left, std::string_view right) {
  return std::ranges::equal(left, right, {}, small_letter, small_letter);
}

/// In any letter case.
inline bool is_one_of(std::string_view word, std::initializer_list<std::string_view> choices) {
  return std::ranges::any_of(choices, [&](auto choice) { return same_letters(word, choice); });
}

inline constexpr std::string_view no_break_space = "\xc2\xa0";

/// Without white space at either end, no-break spaces included.
std::string_view stripped(std::string_view text);
/// Removes the text up to the first separator, and that too, and returns the text.
std::string_view take_until(std::string_view& text, char separator);
std::vector<std::string_view> words_of(std::string_view text);
/// The first line that is neither blank nor opens with one of the marks, stripped.
std::string_view first_content_line(std::string_view text, std::string_view comment_marks);

/// A number below no_index that is written in the one usual way: no sign and no leading zero.
std::optional<Index> plain_number(std::string_view text);
/// For what solvers compute in floating point; never for a cost.
std::optional<double> parse_real(std::string_view text);

}  // namespace coverkit
