#pragma once

#include <string_view>

namespace coverkit {

/// What parts the cells: what a spreadsheet's opening line "sep=;" says, which is then passed, or
/// else what explains the first rows best.
char take_delimiter(std::string_view& text);

}  // namespace coverkit
