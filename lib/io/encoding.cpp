#include "lib/io/encoding.hpp"

#include <fmt/core.h>
#include <iconv.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <cstdint>
#include <memory>

#include <coverkit/error.hpp>

#include "lib/io/source.hpp"
#include "lib/support/parallel.hpp"

namespace coverkit {
namespace {

using namespace std::string_view_literals;

/// ASCII with no CR and no NUL, as nearly every large file is. The blocks have a fixed length so
/// that the compiler makes vector code of them.
bool is_plain_run(std::string_view text) {
  constexpr std::size_t block = 256;
  const auto is_odd = [](char byte) {
    return (static_cast<signed char>(byte) <= 0) | (byte == '\r');
  };
  for (; text.size() >= block; text.remove_prefix(block)) {
    std::uint8_t odd = 0;
    for (std::size_t at = 0; at < block; ++at) odd |= is_odd(text[at]);
    if (odd != 0) return false;
  }
  return std::ranges::none_of(text, is_odd);
}

bool is_plain(std::string_view text) {
  constexpr std::size_t least_share = 4 << 20;
  std::atomic<bool> plain = true;
  split_in_parallel(text.size(), least_share, [&](std::size_t first, std::size_t last) {
    if (!is_plain_run(text.substr(first, last - first))) plain = false;
  });
  return plain;
}

struct Utf8Census {
  /// The characters of several bytes.
  std::size_t wide = 0;
  /// The bytes that are no part of a character, and the place of the first.
  std::size_t strays = 0;
  std::size_t first_stray = 0;
};

Utf8Census utf8_census(std::string_view text) {
  Utf8Census census;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t length = (text[at] & 0x80) == 0 ? 1 : utf8_length(text.substr(at));
    if (length > 1) ++census.wide;
    if (length == 0 && census.strays++ == 0) census.first_stray = at;
    at += std::max<std::size_t>(length, 1);
  }
  return census;
}

struct Mark {
  std::string_view bytes;
  const char* encoding;
};

/// UTF-32 comes first, since one of its marks opens with one of UTF-16's.
constexpr std::array byte_order_marks{
    Mark{"\xff\xfe\0\0"sv, "UTF-32LE"}, Mark{"\0\0\xfe\xff"sv, "UTF-32BE"},
    Mark{"\xff\xfe", "UTF-16LE"},       Mark{"\xfe\xff", "UTF-16BE"},
    Mark{"\xef\xbb\xbf", "UTF-8"},
};

/// Without a mark, a wide encoding shows in the zero bytes of the first characters.
std::string wide_encoding(std::string_view data) {
  std::string zeros;
  for (const char byte : data.substr(0, 4)) zeros += byte == '\0' ? '0' : 'x';
  if (zeros == "x0x0") return "UTF-16LE";
  if (zeros == "0x0x") return "UTF-16BE";
  if (zeros == "x000") return "UTF-32LE";
  return zeros == "000x" ? "UTF-32BE" : "";
}

/// The encoding that an XML declaration names, unless that is Unicode.
std::string declared_code_page(std::string_view data) {
  if (!data.starts_with("<?xml")) return {};
  const std::string_view declaration = data.substr(0, data.find('>'));
  const std::size_t open = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (open == std::string_view::npos) return {};
  const std::string_view name =
      declaration.substr(open + 1, declaration.find(declaration[open], open + 1) - open - 1);
  return name.starts_with("UTF") || name.starts_with("utf") ? "" : std::string(name);
}

Bytes converted(std::string_view data, const std::string& encoding, const std::string& name) {
  iconv_t opened = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1) {
    throw FileError(name, 0,
                    fmt::format("unknown encoding {}; `iconv -l` lists those that "
                                "--encoding takes",
                                excerpt(encoding)));
  }
  const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);
  Bytes text;
  char* from = const_cast<char*>(data.data());
  std::size_t left = data.size();
  // A last call, with no input, yields a character that the converter was holding back.
  for (bool is_last = false; !is_last;) {
    is_last = left == 0;
    const std::span<char> space = text.room(left + Source::padding);
    char* to = space.data();
    std::size_t spare = space.size();
    const bool stopped = iconv(opened, is_last ? nullptr : &from, &left, &to, &spare) == SIZE_MAX;
    text.extend(space.size() - spare);
    if (stopped && errno != E2BIG) {
      throw FileError(name, line_count(text.view()),
                      errno == EINVAL ? fmt::format("the {} text ends inside a character", encoding)
                                      : fmt::format("the text is not valid {}; name its encoding "
                                                    "with --encoding",
                                                    encoding));
    }
  }
  return text;
}

/// Keeps what is UTF-8, and reads the other bytes in the code page. They are converted in one go,
/// together with the line ends, so that a fault has its line.
Bytes with_strays_converted(std::string_view data, const std::string& code_page,
                            const std::string& name) {
  const auto kept_length = [](std::string_view rest) {
    return rest[0] == '\n' ? 0 : utf8_length(rest);
  };
  std::string strays;
  for (std::string_view rest = data; !rest.empty();) {
    const std::size_t length = kept_length(rest);
    if (length == 0) strays += rest[0];
    rest.remove_prefix(std::max<std::size_t>(length, 1));
  }
  const Bytes characters = converted(strays, code_page, name);
  std::string_view unplaced = characters.view();
  std::string text;
  while (!data.empty()) {
    const std::size_t length = kept_length(data);
    if (length == 0) {
      text += unplaced.substr(0, utf8_length(unplaced));
      unplaced.remove_prefix(utf8_length(unplaced));
    }
    text += data.substr(0, length);
    data.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return Bytes(text);
}

Bytes with_plain_line_ends(std::string_view text) {
  Bytes plain;
  char* const start = plain.room(text.size()).data();
  char* to = start;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t end = std::min(text.find('\r', at), text.size());
    to = std::ranges::copy(text.substr(at, end - at), to).out;
    at = std::min(text.find_first_not_of('\r', end), text.size());
    // CR CR LF is one line end that was converted twice.
    if (at == text.size() || text[at] != '\n') to = std::fill_n(to, at - end, '\n');
  }
  plain.extend(static_cast<std::size_t>(to - start));
  return plain;
}

void refuse_binary(std::string_view data, const std::string& name) {
  if (data.starts_with("PK\3\4")) {
    throw FileError(name, 0, "it is a zip archive or a spreadsheet; unpack it, or save it as CSV");
  }
  if (data.starts_with("\xd0\xcf\x11\xe0")) {
    throw FileError(name, 0,
                    "it is a workbook in the old xls format, or has a password; save it as a plain "
                    "xlsx or as CSV");
  }
  if (const std::size_t at = data.find('\0'); at != std::string_view::npos) {
    throw FileError(name, line_count(data.substr(0, at)),
                    "it holds a NUL byte, so it is binary data or damaged; if it is text, name "
                    "its encoding with --encoding");
  }
}

Bytes as_utf8(Bytes bytes, const std::string& name, const ReadOptions& options) {
  const std::string_view data = bytes.view();
  for (const Mark& mark : byte_order_marks) {
    if (!data.starts_with(mark.bytes)) continue;
    if (!options.encoding.empty()) {
      warn(options.on_warning, fmt::format("{}: its byte-order mark says {}, so --encoding is not "
                                           "used for it",
                                           name, mark.encoding));
    }
    return converted(data.substr(mark.bytes.size()), mark.encoding, name);
  }
  // One --encoding serves all the files of a command, and some of them may be UTF-8.
  const Utf8Census census = utf8_census(data);
  const bool is_plainly_utf8 =
      census.strays == 0 && census.wide > 0 && data.find('\0') == std::string_view::npos;
  for (const std::string& encoding :
       {is_plainly_utf8 ? "" : options.encoding, wide_encoding(data), declared_code_page(data)}) {
    if (!encoding.empty()) return converted(data, encoding, name);
  }
  if (census.strays == 0) return bytes;
  refuse_binary(data, name);
  // Text in a code page seldom holds a UTF-8 character by chance.
  const bool is_mixed = 4 * census.wide >= census.strays;
  const std::string code_page = "windows-1252";
  warn(options.on_warning,
       fmt::format("{}:{}: {} is not UTF-8, and is read as {}; --encoding names another code page",
                   name, line_count(data.substr(0, census.first_stray)),
                   is_mixed ? "a part of the text" : "the text", code_page));
  return is_mixed ? with_strays_converted(data, code_page, name) : converted(data, code_page, name);
}

}  // namespace

std::size_t utf8_length(std::string_view text) {
  const auto byte = [&](std::size_t at) { return static_cast<unsigned char>(text[at]); };
  if (byte(0) < 0x80) return 1;
  if (byte(0) < 0xc2 || byte(0) > 0xf4) return 0;
  const std::size_t length = byte(0) < 0xe0 ? 2 : byte(0) < 0xf0 ? 3 : 4;
  if (text.size() < length) return 0;
  std::uint32_t code = byte(0) & (0x7f >> length);
  for (std::size_t at = 1; at < length; ++at) {
    if ((byte(at) & 0xc0) != 0x80) return 0;
    code = code << 6 | (byte(at) & 0x3f);
  }
  constexpr std::array<std::uint32_t, 5> least_code{0, 0, 0x80, 0x800, 0x10000};
  const bool is_surrogate = code >= 0xd800 && code <= 0xdfff;
  return code < least_code[length] || code > 0x10ffff || is_surrogate ? 0 : length;
}

Bytes decoded(Bytes bytes, const std::string& name, const ReadOptions& options) {
  if (options.encoding.empty() && is_plain(bytes.view())) return bytes;
  bytes = as_utf8(std::move(bytes), name, options);
  refuse_binary(bytes.view(), name);
  if (bytes.view().find('\r') == std::string_view::npos) return bytes;
  return with_plain_line_ends(bytes.view());
}

}  // namespace coverkit
