#include "lib/io/source.hpp"

#include <algorithm>
#include <cctype>
#include <utility>

#include <coverkit/error.hpp>

#include "lib/io/bytes.hpp"
#include "lib/io/compression.hpp"
#include "lib/io/encoding.hpp"
#include "lib/io/unicode.hpp"

namespace coverkit {

Source::Source(std::string name, Bytes bytes, const ReadOptions& options,
               std::optional<std::string> sheet)
    : name_(std::move(name)),
      sheet_(std::move(sheet)),
      bytes_(std::make_shared<Bytes>(
          decoded(decompressed(std::move(bytes), name_, options.on_progress), name_, options))),
      text_(bytes_->view()),
      on_progress_(options.on_progress) {}

Source Source::open(const std::string& path, const ReadOptions& options) {
  const std::string name = name_for(path);
  return {name, Bytes::of_file(path, name, options.on_progress), options};
}

Source Source::from_text(std::string_view text, const ReadOptions& options, std::string name) {
  return {std::move(name), Bytes(text), options};
}

std::size_t Source::line_of(const char* place) const {
  // What is missing at the end is missing from the last line, not from one after it.
  if (place == text_.data() + text_.size() && text_.ends_with('\n')) --place;
  return line_count({text_.data(), place});
}

void Source::fail(const char* place, const std::string& cause) const {
  throw FileError(name_, place == nullptr ? 0 : line_of(place), cause);
}

void Source::reached(const char* place) const {
  if (on_progress_) on_progress_(static_cast<std::uint64_t>(place - text_.data()), text_.size());
}

std::size_t line_count(std::string_view text) {
  return static_cast<std::size_t>(std::ranges::count(text, '\n')) + 1;
}

std::string extension_of(std::string_view path) {
  path.remove_suffix(compression_suffix(path).size());
  const std::size_t dot = path.find_last_of("./");
  if (dot == std::string_view::npos || path[dot] != '.') return {};
  std::string extension(path.substr(dot));
  for (char& letter : extension) {
    letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
  }
  return extension;
}

std::string excerpt(std::string_view text) {
  constexpr std::size_t longest = 60;
  std::size_t end = std::min(text.size(), longest);
  while (end < text.size() && end < longest + 3 && (text[end] & 0xc0) == 0x80) ++end;
  return "'" + printable(text.substr(0, end)) + (end == text.size() ? "'" : "...'");
}

}  // namespace coverkit
