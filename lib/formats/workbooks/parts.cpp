#include "lib/formats/workbooks/parts.hpp"

#include <fmt/core.h>

#include <charconv>
#include <utility>

#include <coverkit/error.hpp>

namespace coverkit {
namespace {

/// Spreadsheets hold 32,767 characters in a cell, and nest a dozen tags.
constexpr std::size_t max_cell_bytes = 4 << 20;
constexpr std::size_t max_part_depth = 256;

}  // namespace

bool WorkbookPart::read(ZipArchive& archive, const std::string& path) {
  path_ = path;
  return archive.read(path, [&](std::string_view part) {
    // A tag without end would be held in memory, and read again with each part.
    bytes_without_event_ += part.size();
    if (bytes_without_event_ > max_cell_bytes) refuse("a tag or a cell passes the limit of 4 MiB");
    feed(part, part.empty());
  });
}

void WorkbookPart::fail(const std::string& cause, std::size_t row) const {
  throw FileError(name_, row, cause);
}

void WorkbookPart::open(std::string_view name, const XmlAttributes& attributes) {
  if (++depth_ > max_part_depth) refuse("the nesting is too deep");
  bytes_without_event_ = 0;
  is_in_guide_ |= name == "rPh";
  is_in_text_ = (name == "t" || name == "v") && !is_in_guide_;
  enter(name, attributes);
}

void WorkbookPart::close(std::string_view name) {
  --depth_;
  is_in_text_ = false;
  is_in_guide_ &= name != "rPh";
  leave(name);
}

void WorkbookPart::add_text(std::string_view text) {
  if (!is_in_text_) return;
  text_ += text;
  if (text_.size() > max_cell_bytes) refuse("a cell passes the limit of 4 MiB");
}

std::string WorkbookPart::take_text() {
  constexpr std::size_t escape_length = 7;
  std::string text;
  std::string_view rest = text_;
  for (std::size_t at = 0;
       (at = rest.find("_x00")) != std::string_view::npos && rest.size() - at >= escape_length;) {
    unsigned char byte = 0;
    const char* const end = &rest[at + escape_length - 1];
    const bool is_escape =
        *end == '_' && std::from_chars(end - 2, end, byte, 16).ptr == end && byte < 0x80;
    text += rest.substr(0, at);
    text += is_escape ? static_cast<char>(byte) : '_';
    rest.remove_prefix(at + (is_escape ? escape_length : 1));
  }
  text += rest;
  text_.clear();
  return text;
}

void WorkbookPart::refuse(const std::string& cause) const {
  fail(fmt::format("the workbook is damaged: in {}, {}", path_,
                   cause.empty() ? "the XML ends early" : cause));
}

}  // namespace coverkit
