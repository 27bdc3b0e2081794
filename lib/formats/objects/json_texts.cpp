#include "lib/formats/objects/json_texts.hpp"

#include "lib/json/document.hpp"

namespace coverkit {

std::string json_text(JsonParser& parser, JsonCursor value, std::size_t depth) {
  const std::string_view token = trimmed_token(JsonParser::token(value));
  if (token.starts_with('"')) return std::string(parser.string(value, "a name"));
  if (token == "null") return "";
  // Python writes the last three, though JSON has no such numbers.
  for (const std::string_view word : {"true", "false", "NaN", "Infinity", "-Infinity"}) {
    if (token == word) return std::string(token);
  }
  if (!is_json_list(value)) return std::string(parser.number(value, "a name or a number"));
  if (depth > max_json_depth) parser.fail(value, "the lists are nested too deep");
  std::string items;
  parser.for_items(value, "a list", [&](JsonCursor item) {
    items += (items.empty() ? "" : ", ") + json_text(parser, item, depth + 1);
  });
  return '(' + items + ')';
}

}  // namespace coverkit
