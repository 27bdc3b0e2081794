// GML: keys, each with a number, a string or a list of further keys. A vertex goes by its id; its
// `label` is a caption, and an attribute like any other.
#include <algorithm>

#include <fmt/core.h>

#include "lib/formats/documents/document.hpp"
#include "lib/formats/documents/dot_survey.hpp"
#include "lib/formats/documents/entities.hpp"
#include "lib/io/scanner.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

/// A bracket, a string with its quotes, or a word. Empty at the end, and at a string with no end.
std::string_view take_gml_token(Scanner& scanner) {
  scanner.next_line("#");
  const std::string_view rest(scanner.place(), scanner.bytes_left());
  std::size_t length = 0;
  if (rest.starts_with('"')) {
    length = rest.find('"', 1) + 1;
  } else if (rest.starts_with('[') || rest.starts_with(']')) {
    length = 1;
  } else {
    length =
        std::ranges::find_if(
            rest,
            [](char byte) { return is_space(byte) || byte == '[' || byte == ']' || byte == '"'; }) -
        rest.begin();
  }
  scanner.move_to(rest.data() + length);
  return rest.substr(0, length);
}

bool is_gml_key(std::string_view token) {
  return !token.empty() && (is_letter(token[0]) || token[0] == '_');
}

class GmlReader {
 public:
  GmlReader(const Source& source, const ReadOptions& options)
      : source_(source), scanner_(source, Scanner::Layout::words), document_(source, options) {}

  GraphData read() && {
    while (scanner_.next_line("#") || !path_.empty()) {
      const std::string_view key = take(path_.empty() ? "a key" : "a key or ']'");
      if (key == "]" && !path_.empty()) {
        close_list();
        continue;
      }
      if (!is_gml_key(key)) {
        source_.fail(key.data(), fmt::format("expected a key, found {}", excerpt(key)));
      }
      const std::string_view value = take("a value");
      if (value == "]") {
        source_.fail(key.data(), fmt::format("the key {} has no value", excerpt(key)));
      }
      if (value == "[") {
        open_list(key);
      } else {
        read_value(key, value);
      }
    }
    if (!has_graph_) source_.fail(nullptr, "there is no 'graph [ ... ]' in it");
    return std::move(document_).finish();
  }

 private:
  std::string_view take(std::string_view what) {
    const std::string_view token = take_gml_token(scanner_);
    if (token.empty() && scanner_.peek() == '"') {
      scanner_.fail("a string opens here, and is never closed");
    }
    if (token.empty()) scanner_.fail_expecting(what);
    return token;
  }

  bool is_in_graph() const { return !path_.empty() && same_letters(path_[0], "graph"); }
  bool is_in(std::string_view list) const {
    return is_in_graph() && path_.size() >= 2 && same_letters(path_[1], list);
  }

  void open_list(std::string_view key) {
    path_.push_back(key);
    document_.check_depth(path_.size(), key.data());
    if (path_.size() == 1 && is_in_graph() && std::exchange(has_graph_, true)) {
      document_.refuse_second_graph(key.data());
    }
  }

  /// A value in a node's inner list is an attribute too, such as "graphics.fill".
  void read_value(std::string_view key, std::string_view token) {
    AttributeValue value{token.starts_with('"')
                             ? entities_decoded(token.substr(1, token.size() - 2))
                             : std::string(token),
                         key.data()};
    if (is_in_graph() && path_.size() == 1) {
      if (same_letters(key, "directed")) document_.set_directed(value.text != "0");
      document_.set_graph_attribute(key, std::move(value));
    } else if ((is_in("node") && path_.size() <= 3) || (is_in("edge") && path_.size() == 2)) {
      entries_.emplace_back(
          path_.size() == 3 ? fmt::format("{}.{}", path_[2], key) : std::string(key),
          std::move(value));
    }
  }

  /// Removes the entry, and gives its text; empty if there is none.
  std::string take_entry(std::string_view key) {
    const auto found = std::ranges::find_if(
        entries_, [&](const auto& entry) { return same_letters(entry.first, key); });
    if (found == entries_.end()) return {};
    std::string text = std::move(found->second.text);
    entries_.erase(found);
    return text;
  }

  void close_list() {
    if (path_.size() == 2 && is_in("node")) {
      const Index vertex = document_.declare_vertex(take_entry("id"), path_[1].data());
      for (auto& [key, value] : entries_) {
        document_.attribute(key).values.emplace_back(vertex, std::move(value));
      }
    } else if (path_.size() == 2 && is_in("edge")) {
      const std::string first = take_entry("source");
      document_.add_edge(first, take_entry("target"), path_[1].data());
      for (const auto& [key, value] : entries_) document_.set_edge_attribute(key, value);
    }
    if (path_.size() == 2) entries_.clear();
    path_.pop_back();
  }

  const Source& source_;
  Scanner scanner_;
  GraphDocument document_;
  /// The keys of the open lists.
  std::vector<std::string_view> path_;
  /// Those of the open node or edge.
  std::vector<std::pair<std::string, AttributeValue>> entries_;
  bool has_graph_ = false;
};

Match sniff_gml(const Source& source) {
  constexpr int most_opening_keys = 20;
  Scanner scanner(source, Scanner::Layout::words);
  for (int keys = 0; keys < most_opening_keys; ++keys) {
    const std::string_view key = take_gml_token(scanner);
    if (!is_gml_key(key)) break;
    if (take_gml_token(scanner) != "[") continue;
    // "graph [" opens a statement of DOT too.
    return same_letters(key, "graph") && !opens_as_dot(source) ? Match::certain : Match::no;
  }
  return Match::no;
}

/// Ids are whole numbers, so the names are the captions, by which NetworkX knows its nodes.
void write_gml(const Instance& instance, const WriteOptions& /*options*/, Output& out) {
  const MarkedGraph marked = marked_graph(instance, {.id_key = "label"});
  out << "graph [\n  directed 0\n";
  for (const GraphMark& mark : marked.graph_marks) {
    out << "  " << mark.key << " \"" << entities_encoded(mark.value) << "\"\n";
  }
  out.put_each(marked.graph.vertex_count(), [&](Output& part, Index vertex) {
    part << "  node [\n    id " << vertex + 1 << "\n    label \""
         << entities_encoded(marked.ids[vertex]) << "\"\n";
    for (const VertexMark& mark : marked.vertex_marks) {
      const std::string_view quote = mark.is_number ? "" : "\"";
      const std::string value = entities_encoded(mark.value(vertex));
      if (!value.empty()) part << "    " << mark.key << ' ' << quote << value << quote << '\n';
    }
    part << "  ]\n";
  });
  out.put_each(marked.graph.edge_count(), [&](Output& part, Index edge) {
    const auto [first, second] = marked.graph.ends(Edge(edge));
    part << "  edge [\n    source " << first + 1 << "\n    target " << second + 1 << "\n  ]\n";
  });
  out << "]\n";
}

}  // namespace

Format gml_format() {
  return document_format({.name = "gml",
                          .summary = "a graph with attributes, as nested lists",
                          .extensions = {".gml"},
                          .problems = {},
                          .sniff = sniff_gml,
                          .read = [](const Source& source, const ReadOptions& options) -> Content {
                            return GmlReader(source, options).read();
                          },
                          .write = write_gml});
}

}  // namespace coverkit
