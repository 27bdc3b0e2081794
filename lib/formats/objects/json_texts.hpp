#pragma once

#include <string>

#include "lib/json/parser.hpp"

namespace coverkit {

inline bool is_json_object(JsonCursor value) { return JsonParser::token(value).starts_with('{'); }
inline bool is_json_list(JsonCursor value) { return JsonParser::token(value).starts_with('['); }

/// A value as a name or an attribute. A list is spelled as Python's tuple, which it mostly was, and
/// null is empty. Fails at an object.
std::string json_text(JsonParser& parser, JsonCursor value, std::size_t depth = 0);

}  // namespace coverkit
