// A sheet of an xlsx workbook becomes the text of a table, with a line for each of its rows, and
// is then read as any other table.
#pragma once

#include <string>
#include <string_view>

#include "lib/io/bytes.hpp"
#include "lib/io/source.hpp"

namespace coverkit {

/// With it, a point in a number is always a decimal point.
inline constexpr char sheet_delimiter = ',';
/// What stands for a formula that no spreadsheet has computed yet.
inline constexpr std::string_view uncomputed_cell = "=formula";

/// The text of a file, or that of the sheet which --sheet names; by default, the first with cells.
Source text_or_sheet(const std::string& name, Bytes bytes, const ReadOptions& options);
/// The same for a path, which may name the sheet itself: "BOOK.xlsx#NAME".
Source open_text_or_sheet(const std::string& path, ReadOptions options);

}  // namespace coverkit
