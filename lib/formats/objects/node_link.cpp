// A graph as JSON lists of nodes and of links, as NetworkX, D3, vis.js, graphology and Cytoscape
// write it. The fields of a node are its attributes, also those under "data" or "attributes".
#include <algorithm>

#include <fmt/core.h>

#include "lib/formats/documents/document.hpp"
#include "lib/formats/objects/json_kinds.hpp"
#include "lib/formats/objects/json_texts.hpp"
#include "lib/io/text.hpp"
#include "lib/json/document.hpp"
#include "lib/json/writing.hpp"

namespace coverkit {
namespace {

using JsonEntries = std::vector<std::pair<std::string, AttributeValue>>;

class NodeLinkReader {
 public:
  NodeLinkReader(const Source& source, const ReadOptions& options)
      : source_(source), document_(source, options) {}

  /// The links may stand before the nodes, so the text is read twice.
  GraphData read() && {
    read_pass();
    if (!has_nodes_) source_.fail(nullptr, "there are no \"nodes\" in it");
    reads_links_ = true;
    read_pass();
    if (links_key_.empty()) source_.fail(nullptr, R"(there are no "links" or "edges" in it)");
    return std::move(document_).finish();
  }

 private:
  void read_pass() {
    JsonParser parser(source_);
    parser_ = &parser;
    read_graph(parser.root(), true);
    parser.finish();
  }

  void read_graph(JsonCursor value, bool is_outermost) {
    JsonObjectCursor fields = parser_->object(value, "an object");
    parser_->for_fields(fields, [&](std::string_view key, JsonCursor field) {
      if (key == "elements" && is_outermost) {
        read_graph(field, false);
      } else if (reads_links_) {
        read_links(key, field);
      } else if (key == "nodes") {
        has_nodes_ = true;
        parser_->for_items(field, "a list of nodes", [&](JsonCursor node) { read_node(node); });
      } else if (key == "directed") {
        document_.set_directed(json_text(*parser_, field) == "true");
      } else if ((key == "graph" || key == "data" || key == "options") && is_json_object(field)) {
        for (auto& [name, attribute] : entries_of(field)) {
          if (key == "options" && name == "type")
            document_.set_directed(attribute.text == "directed");
          document_.set_graph_attribute(name, std::move(attribute));
        }
      }
    });
  }

  /// The fields that hold a plain value or a name. Those of an inner object are "outer.inner".
  JsonEntries entries_of(JsonCursor value) {
    JsonEntries entries;
    add_entries(value, "", 0, entries);
    return entries;
  }

  void add_entries(JsonCursor value, const std::string& prefix, int depth, JsonEntries& entries) {
    JsonObjectCursor fields = parser_->object(value, "an object");
    parser_->for_fields(fields, [&](std::string_view key, JsonCursor field) {
      const char* const place = JsonParser::token(field).data();
      if (is_json_object(field)) {
        const bool is_own = key == "data" || key == "attributes";
        if (depth < 2)
          add_entries(field, is_own ? prefix : fmt::format("{}{}.", prefix, key), depth + 1,
                      entries);
      } else if (!key.empty() &&
                 (!is_json_list(field) || is_one_of(key, {"id", "source", "target", "value"}))) {
        std::string name = prefix + std::string(key);
        entries.emplace_back(std::move(name), AttributeValue{json_text(*parser_, field), place});
      }
    });
  }

  /// Removes the first of these that there is, and gives its value.
  static std::optional<AttributeValue> take(JsonEntries& entries,
                                            std::initializer_list<std::string_view> keys) {
    for (const std::string_view key : keys) {
      const auto found = std::ranges::find(entries, key, &JsonEntries::value_type::first);
      if (found == entries.end()) continue;
      AttributeValue value = std::move(found->second);
      entries.erase(found);
      return value;
    }
    return std::nullopt;
  }

  void read_node(JsonCursor node) {
    const char* const place = JsonParser::token(node).data();
    JsonEntries entries = is_json_object(node)
                              ? entries_of(node)
                              : JsonEntries{{"id", {json_text(*parser_, node), place}}};
    std::optional<AttributeValue> id = take(entries, {"id", "key"});
    has_ids_ |= id.has_value();
    if (!id) id = take(entries, {"name"});
    const std::string name = id ? id->text : std::to_string(document_.vertex_count());
    has_number_ids_ |= plain_number(name).has_value();
    const Index vertex = document_.declare_vertex(name, place);
    for (auto& [key, value] : entries)
      document_.attribute(key).values.emplace_back(vertex, std::move(value));
  }

  void read_links(std::string_view key, JsonCursor list) {
    if (key != "links" && key != "edges" && key != "adjacency") return;
    // We write both, and so do others who serve both old and new readers.
    const std::string_view text(JsonParser::token(list).data(),
                                source_.text().data() + source_.text().size());
    if (!links_key_.empty() && text.starts_with(links_text_)) return;
    links_key_ = key;
    Index vertex = 0;
    parser_->for_items(list, "a list of links", [&](JsonCursor item) {
      if (links_key_ != "adjacency") return read_link(item, std::nullopt);
      if (vertex == document_.vertex_count())
        parser_->fail(item, "there are more lists of neighbours than nodes");
      parser_->for_items(item, "a list of neighbours",
                         [&](JsonCursor link) { read_link(link, vertex); });
      ++vertex;
    });
    links_text_ = {text.data(), parser_->place()};
    links_text_ = links_text_.substr(0, links_text_.rfind(']') + 1);
  }

  void read_link(JsonCursor link, std::optional<Index> tail) {
    const char* const place = JsonParser::token(link).data();
    JsonEntries entries = is_json_list(link) ? entries_of_tuple(link) : entries_of(link);
    if (!tail) tail = end_of(take(entries, {"source", "from"}), place);
    document_.add_edge(*tail, end_of(take(entries, {"target", "to", "id"}), place));
    if (const auto undirected = take(entries, {"undirected"}))
      document_.set_edge_directed(undirected->text != "true");
    for (const auto& [key, value] : entries) {
      if (key != "key" && key != "id") document_.set_edge_attribute(key, value);
    }
  }

  /// What list(graph.edges) gives: two ends, and perhaps a weight or a dictionary.
  JsonEntries entries_of_tuple(JsonCursor link) {
    JsonEntries entries;
    parser_->for_items(link, "a link", [&](JsonCursor item) {
      const char* const place = JsonParser::token(item).data();
      if (entries.size() >= 2 && is_json_object(item)) return add_entries(item, "", 0, entries);
      const char* const key = entries.empty()       ? "source"
                              : entries.size() == 1 ? "target"
                                                    : "weight";
      entries.emplace_back(key, AttributeValue{json_text(*parser_, item), place});
    });
    return entries;
  }

  /// Where no node has an id that is a number, a number is a node's place, as in D3.
  Index end_of(const std::optional<AttributeValue>& end, const char* place) {
    if (!end || end->text.empty()) source_.fail(place, "a link lacks its source or its target");
    const Index count = document_.vertex_count();
    const Index number = *end->place == '"' ? no_index : plain_number(end->text).value_or(no_index);
    if (number < count && (!has_number_ids_ || !has_ids_)) return number;
    const Index vertex = document_.vertex_named(end->text);
    if (vertex == count)
      source_.fail(end->place,
                   fmt::format("a link ends at {}, and no node has that id", excerpt(end->text)));
    return vertex;
  }

  const Source& source_;
  GraphDocument document_;
  JsonParser* parser_ = nullptr;
  bool reads_links_ = false;
  bool has_nodes_ = false;
  bool has_ids_ = false;
  bool has_number_ids_ = false;
  /// Of the last list of links.
  std::string links_key_;
  std::string_view links_text_;
};

void write_node_link(const Instance& instance, const WriteOptions& /*options*/, Output& out) {
  MarkedGraph marked = marked_graph(instance);
  for (std::string& id : marked.ids) id = json_string(id);
  out << "{\n  \"directed\": false,\n  \"multigraph\": false,\n  \"graph\": {";
  for (const GraphMark& mark : marked.graph_marks) {
    out << (&mark == marked.graph_marks.data() ? "\"" : ", \"") << mark.key
        << "\": " << json_string(mark.value);
  }
  out << "},\n  \"nodes\": [";
  out.put_each(marked.graph.vertex_count(), [&](Output& part, Index vertex) {
    part << (vertex == 0 ? "" : ",") << "\n    {\"id\": " << marked.ids[vertex];
    for (const VertexMark& mark : marked.vertex_marks) {
      const std::string value = mark.value(vertex);
      if (!value.empty())
        part << ", \"" << mark.key << "\": " << (mark.is_number ? value : json_string(value));
    }
    part << '}';
  });
  // D3 and NetworkX up to 3.5 look for the one key, and later releases for the other.
  for (const std::string_view key : {"links", "edges"}) {
    out << "\n  ],\n  \"" << key << "\": [";
    out.put_each(marked.graph.edge_count(), [&](Output& part, Index edge) {
      const auto [first, second] = marked.graph.ends(Edge(edge));
      part << (edge == 0 ? "" : ",") << "\n    {\"source\": " << marked.ids[first]
           << ", \"target\": " << marked.ids[second] << '}';
    });
  }
  out << "\n  ]\n}\n";
}

}  // namespace

Format node_link_format() {
  return document_format({.name = "node-link",
                          .summary = "a graph with attributes, as JSON lists of nodes and links",
                          .extensions = {".node-link", ".json"},
                          .problems = {},
                          .sniff =
                              [](const Source& source) {
                                return opens_json_object(source) &&
                                               json_kind_of(source) == JsonKind::node_link
                                           ? Match::certain
                                           : Match::no;
                              },
                          .read = [](const Source& source, const ReadOptions& options) -> Content {
                            return NodeLinkReader(source, options).read();
                          },
                          .write = write_node_link});
}

}  // namespace coverkit
