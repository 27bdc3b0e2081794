#include "lib/io/unicode.hpp"

#include <fmt/core.h>
#include <utf8proc.h>

#include <cstdlib>
#include <memory>
#include <new>

#include "lib/io/text.hpp"

namespace coverkit {
namespace {

const utf8proc_uint8_t* bytes_of(std::string_view text) {
  return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

std::string mapped(std::string_view text, int options) {
  utf8proc_uint8_t* result = nullptr;
  const utf8proc_ssize_t length =
      utf8proc_map(bytes_of(text), std::ssize(text), &result,
                   static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE | options));
  const std::unique_ptr<void, void (*)(void*)> owner(result, std::free);
  if (length == UTF8PROC_ERROR_NOMEM) throw std::bad_alloc();
  if (length < 0) return std::string(text);
  return {reinterpret_cast<const char*>(result), static_cast<std::size_t>(length)};
}

bool is_unprintable(utf8proc_int32_t code) {
  const utf8proc_property_t& property = *utf8proc_get_property(code);
  const int category = property.category;
  if (category == UTF8PROC_CATEGORY_CC || category == UTF8PROC_CATEGORY_ZL ||
      category == UTF8PROC_CATEGORY_ZP) {
    return true;
  }
  // Embeddings, overrides and isolates reach past the name; the marks that scripts need do not.
  const bool reorders = (code >= 0x202a && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069);
  return reorders || code == 0xfffe || code == 0xffff;
}

/// replacement(code) stands for each unprintable character; a stray byte has the code -1.
template <class Replacement>
std::string with_unprintables_replaced(std::string_view text, const Replacement& replacement) {
  std::string result;
  while (!text.empty()) {
    utf8proc_int32_t code = -1;
    const utf8proc_ssize_t taken = utf8proc_iterate(bytes_of(text), std::ssize(text), &code);
    const std::size_t length = taken > 0 ? static_cast<std::size_t>(taken) : 1;
    if (taken <= 0 || is_unprintable(code)) {
      result += replacement(taken > 0 ? code : -1);
    } else {
      result += text.substr(0, length);
    }
    text.remove_prefix(length);
  }
  return result;
}

}  // namespace

std::string composed(std::string_view text) {
  return is_ascii(text) ? std::string(text) : mapped(text, 0);
}

std::string case_folded(std::string_view text) {
  if (!is_ascii(text)) return mapped(text, UTF8PROC_CASEFOLD);
  std::string folded(text);
  std::ranges::transform(folded, folded.begin(), small_letter);
  return folded;
}

std::string printable(std::string_view text) {
  return with_unprintables_replaced(text, [](utf8proc_int32_t /*code*/) { return '?'; });
}

std::string with_unprintables_escaped(std::string_view text) {
  if (is_ascii(text)) return std::string(text);
  return with_unprintables_replaced(text, [](utf8proc_int32_t code) {
    if (code < 0) return std::string("?");
    return code < 0x80 ? std::string(1, static_cast<char>(code)) : fmt::format("\\u{:04x}", code);
  });
}

}  // namespace coverkit
