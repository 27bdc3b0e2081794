// What users' text means as Unicode, through utf8proc.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>

namespace coverkit {

inline bool is_ascii(std::string_view text) {
  return std::ranges::none_of(text, [](char byte) { return (byte & 0x80) != 0; });
}

/// In normal form C. Text that is not UTF-8 stays as it is, here and below.
std::string composed(std::string_view text);
/// The same for all texts that differ only in letter case or normal form.
std::string case_folded(std::string_view text);

/// With "?" for each character that is no text: one that steers a terminal, reorders or breaks a
/// line, or is barred from XML, and a byte that is not UTF-8.
std::string printable(std::string_view text);
/// With those beyond ASCII as \uXXXX, which a JSON string reads as the same character.
std::string with_unprintables_escaped(std::string_view text);

}  // namespace coverkit
