#include "lib/json/document.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <unordered_map>

#include "lib/json/instance_reader.hpp"
#include "lib/support/suggestion.hpp"

namespace coverkit {

/// The values in the order of the text. In an object, each value comes after a node for its key.
/// A list of plain whole numbers is a single node, and its items are found in the text.
struct JsonTape {
  struct Node {
    std::uint32_t start;
    std::uint32_t length;
    /// The node after all that this one holds.
    std::uint32_t next;
  };

  Source source;
  std::vector<Node> nodes{};
  /// The keys, and the strings that have escapes.
  std::unordered_map<std::size_t, std::string> texts{};
};

namespace {

/// The whole list that opens here if it holds only plain whole numbers, or else nothing.
std::string_view list_of_wholes(const char* start) {
  for (const char* at = start + 1;; ++at) {
    if (*at == ' ') ++at;
    const char* const first = at;
    while (is_digit(*at)) ++at;
    if (at == first || (*first == '0' && at > first + 1)) return {};
    if (*at == ']') return {start, at + 1};
    if (*at != ',') return {};
  }
}

class TapeBuilder {
 public:
  TapeBuilder(JsonTape& tape, std::string_view instance_key)
      : tape_(tape), parser_(tape.source), instance_key_(instance_key) {}

  std::optional<Instance> build() {
    add_value(parser_.root(), 0);
    parser_.finish();
    return std::move(instance_);
  }

 private:
  std::size_t add_node(std::string_view raw) {
    tape_.nodes.push_back({static_cast<std::uint32_t>(raw.data() - tape_.source.text().data()),
                           static_cast<std::uint32_t>(raw.size()),
                           static_cast<std::uint32_t>(tape_.nodes.size() + 1)});
    return tape_.nodes.size() - 1;
  }

  void add_value(JsonCursor value, std::size_t depth) {
    const std::string_view token = trimmed_token(JsonParser::token(value));
    const std::size_t node = add_node(token);
    if (token == "{" || token == "[") {
      if (depth == max_json_depth) {
        parser_.fail(value, fmt::format("the nesting passes the limit of {}", max_json_depth));
      }
      if (token == "{") {
        add_fields(value, depth);
      } else if (const std::string_view list = list_of_wholes(token.data()); !list.empty()) {
        tape_.nodes[node].length = static_cast<std::uint32_t>(list.size());
        return;
      } else {
        parser_.for_items(value, "a list", [&](JsonCursor item) { add_value(item, depth + 1); });
      }
      const std::string_view raw = trimmed_token({token.data(), parser_.place()});
      tape_.nodes[node].length = static_cast<std::uint32_t>(raw.size());
      tape_.nodes[node].next = static_cast<std::uint32_t>(tape_.nodes.size());
    } else if (token.starts_with('"')) {
      const std::string_view text = parser_.string(value, "a string");
      if (text.size() + 2 != token.size()) tape_.texts.emplace(node, text);
    } else if (token != "true" && token != "false" && token != "null") {
      parser_.number(value, "a JSON value");
    }
  }

  void add_fields(JsonCursor object, std::size_t depth) {
    Names::Builder keys;
    JsonObjectCursor fields = parser_.object(object, "an object");
    parser_.for_fields(fields, [&](std::string_view key, JsonCursor value) {
      if (keys.find(key)) parser_.fail(value, excerpt(key) + " is given twice");
      keys.add(key);
      if (depth == 0 && !key.empty() && key == instance_key_) {
        instance_ = read_json_instance(parser_, value);
        return;
      }
      tape_.texts.emplace(add_node(JsonParser::token(value)), key);
      add_value(value, depth + 1);
    });
  }

  JsonTape& tape_;
  JsonParser parser_;
  std::string_view instance_key_;
  std::optional<Instance> instance_;
};

}  // namespace

JsonValue::JsonValue(const JsonTape& tape, std::size_t node)
    : tape_(&tape),
      node_(node),
      raw_(tape.source.text().substr(tape.nodes[node].start, tape.nodes[node].length)) {}

JsonValue::Kind JsonValue::kind() const {
  switch (raw().front()) {
    case 'n':
      return Kind::null;
    case 't':
    case 'f':
      return Kind::boolean;
    case '"':
      return Kind::string;
    case '[':
      return Kind::array;
    case '{':
      return Kind::object;
    default:
      return Kind::number;
  }
}

bool JsonValue::boolean() const {
  require(Kind::boolean);
  return raw() == "true";
}

Cost JsonValue::cost() const {
  require(Kind::number);
  return JsonParser::cost_of_token(tape_->source, raw());
}

std::uint64_t JsonValue::whole() const {
  require(Kind::number);
  return JsonParser::whole_of_token(tape_->source, raw(), "a whole number");
}

std::string_view JsonValue::string() const {
  require(Kind::string);
  const auto escaped = tape_->texts.find(node_);
  return escaped != tape_->texts.end() ? escaped->second : raw().substr(1, raw().size() - 2);
}

std::vector<JsonValue> JsonValue::items() const {
  std::vector<JsonValue> items;
  for_items([&](const JsonValue& item) { items.push_back(item); });
  return items;
}

void JsonValue::for_items(const std::function<void(const JsonValue&)>& visit) const {
  require(Kind::array);
  const auto& nodes = tape_->nodes;
  for (std::size_t item = node_ + 1; item < nodes[node_].next; item = nodes[item].next) {
    visit({*tape_, item});
  }
  if (nodes[node_].next > node_ + 1) return;
  JsonValue number = *this;
  for (const char* at = raw_.data(); *at != ']';) {
    const char* const first = ++at;
    while (is_digit(*at)) ++at;
    number.raw_ = {first, at};
    if (at > first) visit(number);
  }
}

std::optional<JsonValue> JsonValue::find(std::string_view key) const {
  require(Kind::object);
  const auto& nodes = tape_->nodes;
  for (std::size_t field = node_ + 1; field < nodes[node_].next; field = nodes[field + 1].next) {
    if (tape_->texts.at(field) == key) return JsonValue(*tape_, field + 1);
  }
  return std::nullopt;
}

JsonValue JsonValue::at(std::string_view key) const {
  if (const std::optional<JsonValue> found = find(key)) return *found;
  fail(fmt::format("the key '{}' is missing", key));
}

std::vector<std::string_view> JsonValue::keys() const {
  require(Kind::object);
  std::vector<std::string_view> keys;
  const auto& nodes = tape_->nodes;
  for (std::size_t field = node_ + 1; field < nodes[node_].next; field = nodes[field + 1].next) {
    keys.emplace_back(tape_->texts.at(field));
  }
  return keys;
}

void JsonValue::allow_only(const std::vector<std::string_view>& known) const {
  for (const std::string_view key : keys()) {
    if (std::ranges::find(known, key) != known.end()) continue;
    at(key).fail(unknown_name_message("key", key.substr(0, 60), known));
  }
}

void JsonValue::require_version(std::uint64_t newest) const {
  if (const std::optional<JsonValue> version = find("version")) {
    check_json_version(tape_->source, version->raw().data(), version->whole(), newest);
  }
}

void JsonValue::fail(const std::string& cause) const { tape_->source.fail(raw().data(), cause); }

void JsonValue::require(Kind wanted) const {
  constexpr std::array names{"null",     "true or false", "a number",
                             "a string", "a list",        "an object"};
  if (kind() == wanted) return;
  fail(fmt::format("expected {}, found {}", names[static_cast<std::size_t>(wanted)],
                   excerpt(raw())));
}

JsonDocument::JsonDocument(Source source, std::string_view instance_key) {
  const auto tape = std::make_shared<JsonTape>(JsonTape{std::move(source)});
  instance_ = TapeBuilder(*tape, instance_key).build();
  tape_ = tape;
}

bool opens_json_object(const Source& source) {
  Scanner scanner(source, Scanner::Layout::words);
  return !scanner.at_end() && scanner.peek() == '{';
}

void check_json_version(const Source& source, const char* place, std::uint64_t version,
                        std::uint64_t newest) {
  if (version == 0) source.fail(place, "there is no version 0; the first is 1");
  if (version <= newest) return;
  source.fail(place, fmt::format("the file has version {}, and this coverkit reads up to version "
                                 "{}; use a newer coverkit",
                                 version, newest));
}

}  // namespace coverkit
