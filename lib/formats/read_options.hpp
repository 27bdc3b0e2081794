// The reading options as text. The command line and the Python package both go by this table.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <coverkit/io.hpp>

namespace coverkit {

struct ReadOption {
  /// Without the dashes: "label-costs".
  std::string_view name;
  /// What stands for its value in the help; empty for a switch, which takes an empty text.
  std::string_view value;
  std::string_view help;
  /// Throws Error where the text is no value of this option.
  void (*set)(ReadOptions& options, std::string_view name, std::string_view text);
  bool (*is_given)(const ReadOptions& options);
  /// The words that its value may be, where they are few.
  std::vector<std::string_view> (*choices)() = nullptr;
};

std::span<const ReadOption> read_options();
/// Throws Error, with the nearest name, for an unknown option, and for a value that it cannot take.
void set_read_option(ReadOptions& options, std::string_view name, std::string_view text);

/// A side table's path, which may name a sheet of a workbook: "BOOK.xlsx#NAME".
struct TablePath {
  std::string file;
  std::string sheet;
};
TablePath table_path(const std::string& path);

/// The files that the options name: tables, and the lists of --require and --forbid.
std::vector<std::string> side_files(const ReadOptions& options);

}  // namespace coverkit
