// JSON as a tree, for solutions, certificates and trails. Numbers stay text until they are asked
// for, so none is rounded. Whatever is not as asked throws FileError with its line.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <coverkit/instance.hpp>

#include "lib/io/source.hpp"

namespace coverkit {

struct JsonTape;

/// The deepest that arrays and objects may nest.
inline constexpr std::size_t max_json_depth = 64;

/// A view into a JsonDocument.
class JsonValue {
 public:
  enum class Kind { null, boolean, number, string, array, object };

  JsonValue(const JsonTape& tape, std::size_t node);

  Kind kind() const;
  /// The value as the file spells it.
  std::string_view raw() const { return raw_; }

  bool boolean() const;
  /// A decimal of either sign.
  Cost cost() const;
  std::uint64_t whole() const;
  std::string_view string() const;
  std::vector<JsonValue> items() const;
  /// For lists that may be as long as an instance.
  void for_items(const std::function<void(const JsonValue&)>& visit) const;

  std::optional<JsonValue> find(std::string_view key) const;
  JsonValue at(std::string_view key) const;
  std::vector<std::string_view> keys() const;
  /// Fails at any other key, and suggests the nearest.
  void allow_only(const std::vector<std::string_view>& known) const;
  /// Fails if the object's "version" is above this one. Without the key it is version 1.
  void require_version(std::uint64_t newest) const;

  [[noreturn]] void fail(const std::string& cause) const;

 private:
  void require(Kind wanted) const;

  const JsonTape* tape_;
  std::size_t node_;
  std::string_view raw_;
};

/// A text that holds one JSON object. A repeated key is a fault.
class JsonDocument {
 public:
  /// What stands under instance_key in the outermost object is read as an instance, at full
  /// speed, and is left out of the tree.
  explicit JsonDocument(Source source, std::string_view instance_key = {});

  JsonValue root() const { return {*tape_, 0}; }
  const std::optional<Instance>& instance() const { return instance_; }

 private:
  std::shared_ptr<const JsonTape> tape_;
  std::optional<Instance> instance_;
};

bool opens_json_object(const Source& source);

/// Reads a text that holds one instance and nothing else.
Instance read_json_instance(const Source& source);

/// Fails at that place unless the version is from 1 to newest.
void check_json_version(const Source& source, const char* place, std::uint64_t version,
                        std::uint64_t newest);

}  // namespace coverkit
