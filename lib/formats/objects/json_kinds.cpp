#include "lib/formats/objects/json_kinds.hpp"

#include <algorithm>

#include "lib/io/scanner.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

/// The place of the quote that closes the string which opens at this one.
std::size_t closing_quote(std::string_view text, std::size_t at) {
  for (++at; at < text.size() && text[at] != '"'; ++at) at += text[at] == '\\' ? 1 : 0;
  return at;
}

/// Calls visit(key, text from its value on) for the outermost fields while it returns true. It
/// checks no syntax: the reader that is chosen does.
template <class Visitor>
void for_each_outer_field(std::string_view text, const Visitor& visit) {
  int depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char byte = text[at];
    if (byte == '{' || byte == '[') ++depth;
    if ((byte == '}' || byte == ']') && --depth <= 0) return;
    if (byte != '"') continue;
    const std::size_t start = at + 1;
    at = closing_quote(text, at);
    const std::size_t colon =
        depth == 1 ? text.find_first_not_of(" \t\n", at + 1) : std::string_view::npos;
    if (colon == std::string_view::npos || text[colon] != ':') continue;
    const std::size_t value = std::min(text.find_first_not_of(" \t\n", colon + 1), text.size());
    if (!visit(text.substr(start, at - start), text.substr(value))) return;
  }
}

bool is_among(std::string_view key, std::initializer_list<std::string_view> keys) {
  return std::ranges::find(keys, key) != keys.end();
}

}  // namespace

JsonKind json_kind_of(const Source& source) {
  std::optional<JsonKind> kind;
  bool has_field = false;
  bool has_only_lists = true;
  for_each_outer_field(source.text(), [&](std::string_view key, std::string_view value) {
    const bool is_list = value.starts_with('[') || value.starts_with('{');
    if (is_among(key, {"sets", "vertices", "facilities", "clauses"}) ||
        (key == "problem" && !is_list)) {
      kind = JsonKind::ours;
    } else if ((key == "nodes" && is_list) || (key == "elements" && value.starts_with('{'))) {
      kind = JsonKind::node_link;
    }
    // These name the parts of an instance, in our words or in others, and are no sets.
    has_only_lists &= is_list && !is_among(key, {"elements", "edges", "links", "selected",
                                                 "universe", "subsets", "costs", "weights"});
    has_field = true;
    return !kind;
  });
  return kind.value_or(has_field && has_only_lists ? JsonKind::lists : JsonKind::ours);
}

bool has_json_notes(const Source& source) {
  bool has_notes = false;
  for_each_outer_field(source.text(), [&](std::string_view key, std::string_view /*value*/) {
    has_notes = key == "name" || key == "comment";
    return !has_notes;
  });
  return has_notes;
}

}  // namespace coverkit
