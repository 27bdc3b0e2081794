// Several names in one cell: as people type them, and as Python, NumPy and R print them.
#pragma once

#include <string_view>
#include <vector>

namespace coverkit {

/// What may part the items, in the order of precedence.
inline constexpr std::string_view list_separators = ";|,\n ";
/// The warning where spaces part the names, and one has such a space inside.
inline constexpr const char* no_break_doubt =
    "a no-break space is taken as part of a name; if it parts two, write a plain space";

/// Whether brackets, or a call such as set() or c("a", "b"), enclose the whole cell.
bool is_printed_list(std::string_view cell);
/// The place in list_separators of the first that parts the cell, or else their number.
std::size_t separator_rank(std::string_view cell);
/// What stands in inner brackets, or in quotes in a printed list, stays whole. With the separator
/// 0 there is at most one item.
void split_list(std::string_view cell, char separator, std::vector<std::string_view>& items);

}  // namespace coverkit
