// Graphviz keeps every node and edge in search trees: some 300 bytes and several microseconds an
// edge, and more as the graph grows. The large files need none of what that buys.
#include "lib/formats/documents/plain_dot.hpp"

#include <algorithm>
#include <optional>

#include "lib/formats/documents/dot_tokens.hpp"
#include "lib/io/scanner.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

/// The text of an id that has no escapes, and that Graphviz would neither split nor rename.
std::optional<std::string_view> plain_dot_id(std::string_view token) {
  if (token.starts_with('"')) {
    const std::string_view text = token.substr(1, token.size() - 2);
    const auto is_special = [](char byte) { return byte == '\\' || byte == '\n'; };
    if (text.empty() || text[0] == '%' || std::ranges::any_of(text, is_special))
      return std::nullopt;
    return text;
  }
  if (token.empty() || !is_dot_word_byte(token[0])) return std::nullopt;
  const auto points = std::ranges::count(token, '.');
  const bool is_plain =
      is_digit(token[0])
          ? points <= 1 && std::ranges::count_if(token, is_digit) + points == std::ssize(token)
          : points == 0 &&
                !is_one_of(token, {"node", "edge", "graph", "digraph", "subgraph", "strict"});
  return is_plain ? std::optional(token) : std::nullopt;
}

class PlainDotReader {
 public:
  PlainDotReader(const Source& source, GraphDocument& document)
      : source_(source), document_(document), rest_(source.text()), next_(take_dot_token(rest_)) {}

  bool read() {
    constexpr std::size_t statements_a_report = 1 << 16;
    const bool is_directed = accept("digraph");
    if (!is_directed && !accept("graph")) return false;
    link_ = is_directed ? "->" : "--";
    document_.set_directed(is_directed);
    take_id();
    if (!accept("{")) return false;
    for (std::size_t count = 1; !accept("}"); ++count) {
      if (!read_statement()) return false;
      accept(";");
      if (count % statements_a_report == 0) source_.reached(rest_.data());
    }
    return next_.empty() && rest_.empty();
  }

 private:
  using Assignment = std::pair<std::string_view, std::string_view>;

  bool accept(std::string_view token) {
    if (next_ != token) return false;
    next_ = take_dot_token(rest_);
    return true;
  }

  std::optional<std::string_view> take_id() {
    const std::optional<std::string_view> id = plain_dot_id(next_);
    if (id) next_ = take_dot_token(rest_);
    return id;
  }

  bool read_statement() {
    const std::optional<std::string_view> id = take_id();
    if (!id) return false;
    if (accept("=")) {
      const std::optional<std::string_view> value = take_id();
      if (value) document_.set_graph_attribute(*id, {std::string(*value)});
      return value.has_value();
    }
    const Index known = document_.vertex_count();
    const Index vertex = document_.vertex_named(*id);
    if (next_ == link_) return read_edges(vertex);
    // A later value would replace an earlier one.
    if (!read_assignments() || (vertex < known && !assignments_.empty())) return false;
    for (const auto& [name, value] : assignments_) {
      document_.attribute(name).values.emplace_back(
          vertex, AttributeValue{std::string(value), value.data()});
    }
    return true;
  }

  bool read_edges(Index tail) {
    const std::size_t first = document_.edge_count();
    while (accept(link_)) {
      const std::optional<std::string_view> id = take_id();
      if (!id) return false;
      const Index head = document_.vertex_named(*id);
      document_.add_edge(std::exchange(tail, head), head);
    }
    if (!read_assignments()) return false;
    for (const auto& [name, value] : assignments_) {
      // That one names the edge, and is no attribute.
      for (std::size_t edge = first; name != "key" && edge < document_.edge_count(); ++edge) {
        document_.set_edge_attribute(edge, name, {std::string(value), value.data()});
      }
    }
    return true;
  }

  /// An optional list with no name twice. It is left in the order of the names, as in Graphviz.
  bool read_assignments() {
    assignments_.clear();
    if (!accept("[")) return true;
    while (!accept("]")) {
      const std::optional<std::string_view> name = take_id();
      const std::optional<std::string_view> value = name && accept("=") ? take_id() : std::nullopt;
      if (!name || !value) return false;
      assignments_.emplace_back(*name, *value);
      accept(",");
    }
    std::ranges::sort(assignments_);
    return std::ranges::adjacent_find(assignments_, {}, &Assignment::first) == assignments_.end();
  }

  const Source& source_;
  GraphDocument& document_;
  std::string_view rest_;
  std::string_view next_;
  std::string_view link_;
  std::vector<Assignment> assignments_;
};

}  // namespace

bool read_plain_dot(const Source& source, GraphDocument& document) {
  return PlainDotReader(source, document).read();
}

}  // namespace coverkit
