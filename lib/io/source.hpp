#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include <coverkit/io.hpp>

namespace coverkit {

class Bytes;

/// The text of a file, however it was stored: decompressed, in UTF-8, with no byte-order mark, no
/// NUL, and '\n' for every line end.
class Source {
 public:
  /// So many zero bytes follow the text, so that scanners may read a whole block at its end.
  static constexpr std::size_t padding = 64;

  /// Of the options, these use the encoding and the two handlers. "-" is standard input.
  static Source open(const std::string& path, const ReadOptions& options = {});
  static Source from_text(std::string_view text, const ReadOptions& options = {},
                          std::string name = "<text>");

  /// The bytes as a file has them, or the text that was made of a workbook's sheet.
  Source(std::string name, Bytes bytes, const ReadOptions& options,
         std::optional<std::string> sheet = {});
  /// For messages: the path, or "<stdin>".
  static std::string name_for(const std::string& path) { return path == "-" ? "<stdin>" : path; }

  std::string_view text() const { return text_; }
  /// The path, or "<stdin>".
  const std::string& name() const { return name_; }

  const std::optional<std::string>& sheet() const { return sheet_; }

  /// The line, counted from 1, of a place in text(). It counts from the start: use it for messages.
  std::size_t line_of(const char* place) const;
  /// Throws FileError. A null place stands for the file as a whole.
  [[noreturn]] void fail(const char* place, const std::string& cause) const;

  /// Reports progress. A reader calls it every few megabytes.
  void reached(const char* place) const;

 private:
  std::string name_;
  std::optional<std::string> sheet_;
  std::shared_ptr<Bytes> bytes_;
  std::string_view text_;
  TransferHandler on_progress_;
};

/// The number of the line on which the text ends.
std::size_t line_count(std::string_view text);

/// In lower case, with its dot, and looking past a compression suffix: "a.LP.gz" gives ".lp".
std::string extension_of(std::string_view path);

/// A piece of a file as a message shows it: in quotes, cut short, and without control characters.
std::string excerpt(std::string_view text);

inline void warn(const WarningHandler& handler, const std::string& warning) {
  if (handler) handler(warning);
}

}  // namespace coverkit
