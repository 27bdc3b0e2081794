#include "lib/io/text.hpp"

#include <charconv>

#include "lib/io/scanner.hpp"

namespace coverkit {

std::string_view stripped(std::string_view text) {
  while (!text.empty() && (is_space(text.front()) || text.starts_with(no_break_space))) {
    text.remove_prefix(is_space(text.front()) ? 1 : no_break_space.size());
  }
  while (!text.empty() && (is_space(text.back()) || text.ends_with(no_break_space))) {
    text.remove_suffix(is_space(text.back()) ? 1 : no_break_space.size());
  }
  return text;
}

std::string_view take_until(std::string_view& text, char separator) {
  const std::string_view taken = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(taken.size() + 1, text.size()));
  return taken;
}

std::vector<std::string_view> words_of(std::string_view text) {
  std::vector<std::string_view> words;
  for (auto end = text.begin();;) {
    const auto start = std::find_if_not(end, text.end(), is_space);
    if (start == text.end()) return words;
    end = std::find_if(start, text.end(), is_space);
    words.emplace_back(start, end);
  }
}

std::string_view first_content_line(std::string_view text, std::string_view comment_marks) {
  while (!text.empty()) {
    const std::string_view line = stripped(take_until(text, '\n'));
    if (!line.empty() && comment_marks.find(line.front()) == std::string_view::npos) return line;
  }
  return text;
}

std::optional<Index> plain_number(std::string_view text) {
  const std::optional<std::uint64_t> number = parse_whole(text);
  if (!number || *number >= no_index || (text.size() > 1 && text[0] == '0')) return std::nullopt;
  return static_cast<Index>(*number);
}

std::optional<double> parse_real(std::string_view text) {
  if (text.starts_with('+')) text.remove_prefix(1);
  double value = 0;
  const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (fault != std::errc() || end != text.data() + text.size()) return std::nullopt;
  return value;
}

}  // namespace coverkit
