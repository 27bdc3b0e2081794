#include "tools/cli/output/text.hpp"

#include <algorithm>
#include <cctype>

#include <fmt/core.h>

namespace coverkit::cli {
namespace {

bool starts_character(char byte) { return (static_cast<unsigned char>(byte) & 0xc0U) != 0x80U; }

}  // namespace

std::size_t display_width(std::string_view text) {
  std::size_t width = 0;
  bool in_code = false;
  for (const char byte : text) {
    if (in_code || byte == '\033') {
      in_code = byte != 'm';
    } else if (starts_character(byte)) {
      ++width;
    }
  }
  return width;
}

std::string shortened(std::string_view text, std::size_t width) {
  std::string result = printable(text);
  if (display_width(result) <= width) return result;
  std::size_t end = 0;
  for (std::size_t begun = 0; end < result.size(); ++end) {
    if (starts_character(result[end]) && ++begun >= width) break;
  }
  return result.substr(0, end) + "…";
}

std::string wrapped(std::string_view text, std::size_t width, std::size_t indent) {
  std::string lines;
  while (text.size() > width) {
    std::size_t space = text.rfind(' ', width);
    if (space == std::string_view::npos) space = text.find(' ');
    if (space == std::string_view::npos) break;
    lines.append(text.substr(0, space)).append("\n").append(indent, ' ');
    text.remove_prefix(space + 1);
  }
  return lines.append(text);
}

std::string replaced(std::string_view text,
                     std::initializer_list<std::pair<char, std::string_view>> replacements) {
  std::string result;
  for (const char byte : text) {
    const auto* found =
        std::ranges::find(replacements, byte, &std::pair<char, std::string_view>::first);
    result += found == replacements.end() ? std::string_view(&byte, 1) : found->second;
  }
  return result;
}

std::string shell_word(std::string_view text) {
  const auto is_plain = [](unsigned char byte) {
    return std::isalnum(byte) != 0 ||
           std::string_view("_-+=.,/:@%").find(byte) != std::string_view::npos;
  };
  if (!text.empty() && std::ranges::all_of(text, is_plain)) return std::string(text);
  return "'" + replaced(text, {{'\'', R"('\'')"}}) + "'";
}

std::string counted(std::uint64_t count, std::string_view plural) {
  if (count != 1) return fmt::format("{} {}", count, plural);
  if (plural == "vertices") return "1 vertex";
  if (plural == "facilities") return "1 facility";
  return fmt::format("1 {}", plural.substr(0, plural.size() - 1));
}

std::string describe(const Sizes& sizes) {
  std::string text;
  for (const auto& [name, count] : sizes.counts()) {
    if (!text.empty()) text += ", ";
    if (count == UINT64_MAX) text += "at least ";
    text += counted(count, name);
  }
  return text;
}

std::string describe(Problem problem, const Sizes& sizes) {
  return fmt::format("{} with {}", problem_info(problem).name, describe(sizes));
}

std::string describe(const Instance& instance) {
  return describe(instance.problem(), instance.sizes());
}

std::string percent(double fraction) {
  const double hundredths = 100 * fraction;
  if (hundredths > 0 && hundredths < 0.01) return "<0.01%";
  return fmt::format("{:.{}f}%", hundredths, hundredths > 0 && hundredths < 1 ? 2 : 1);
}

}  // namespace coverkit::cli
