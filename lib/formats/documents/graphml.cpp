// GraphML, through expat. Nested graphs are flattened, and their group nodes are vertices.
#include <algorithm>
#include <iterator>

#include <fmt/core.h>

#include "lib/formats/documents/xml_document.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

class GraphmlReader : public XmlDocument {
 public:
  GraphmlReader(const Source& source, const ReadOptions& options)
      : XmlDocument(source, options, "graphml") {}

  GraphData read() && {
    parse();
    if (!has_graph_) source().fail(nullptr, "there is no <graph> in it");
    for (const Key& key : keys_) {
      if (key.domain == "edge" || key.domain == "all")
        document().set_edge_default(key.attribute.name, key.attribute.fallback);
    }
    for (Key& key : keys_) hand_over(key);
    return std::move(document()).finish();
  }

 private:
  enum class Tag { none, graphml, key, key_default, graph, node, edge, data, other };
  struct Open {
    Tag tag = Tag::none;
    /// Of the key, the vertex or the edge.
    Index index = no_index;
  };
  /// A key may be declared after its use, or not at all.
  struct Key {
    std::string id;
    VertexAttribute attribute;
    std::string domain = "all";
    AttributeValue of_graph{};
    bool is_on_edges = false;
    /// Kept only where --weight may ask for them.
    std::vector<std::pair<Index, AttributeValue>> of_edges{};
  };

  Index key_named(std::string_view id) {
    if (id.empty()) source().fail(place(), "a <key> has no id, or a <data> no key");
    const Index index = key_ids_.intern(id);
    if (index == keys_.size()) keys_.push_back({std::string(id), {.name = std::string(id)}});
    return index;
  }

  void open(std::string_view name, const XmlAttributes& attributes) override {
    document().check_depth(path_.size(), place());
    const Open opened = enter(name, attributes);
    has_markup_ = opened.tag != Tag::data && opened.tag != Tag::key_default;
    if (!has_markup_) value_ = {"", place()};
    path_.push_back(opened);
  }

  Open enter(std::string_view name, const XmlAttributes& attributes) {
    const Tag parent = path_.back().tag;
    if (parent == Tag::none) {
      if (name != "graphml") {
        source().fail(place(), fmt::format("expected <graphml>, found {}", excerpt(name)));
      }
      return {Tag::graphml};
    }
    if (parent == Tag::key && name == "default") return {Tag::key_default, path_.back().index};
    if (parent != Tag::graphml && parent != Tag::graph && parent != Tag::node &&
        parent != Tag::edge) {
      return {Tag::other};
    }
    if (name == "data") return {Tag::data, key_named(attributes["key"])};
    if (name == "node") {
      return {Tag::node, document().declare_vertex(attributes["id"], place())};
    }
    if (name == "edge") {
      document().add_edge(attributes["source"], attributes["target"], place());
      if (const std::string_view directed = attributes["directed"]; !directed.empty()) {
        document().set_edge_directed(directed == "true" || directed == "1");
      }
      return {Tag::edge, static_cast<Index>(document().edge_count() - 1)};
    }
    if (name == "key") return {Tag::key, declare_key(attributes)};
    if (name == "hyperedge") {
      source().fail(place(),
                    "a graph has no hyperedges; write them as a csv table of sets and elements");
    }
    if (name == "locator") {
      source().fail(place(), "a <locator> points to another file, which is not read");
    }
    if (name != "graph") return {Tag::other};
    if (parent == Tag::graphml && std::exchange(has_graph_, true)) {
      document().refuse_second_graph(place());
    }
    if (parent == Tag::graphml) document().set_directed(attributes["edgedefault"] == "directed");
    return {Tag::graph};
  }

  Index declare_key(const XmlAttributes& attributes) {
    const Index index = key_named(attributes["id"]);
    if (const std::string_view name = attributes["attr.name"]; !name.empty()) {
      keys_[index].attribute.name = name;
    }
    if (const std::string_view domain = attributes["for"]; !domain.empty()) {
      keys_[index].domain = domain;
    }
    return index;
  }

  void add_text(std::string_view text) override {
    if (!has_markup_) value_.text += text;
  }

  /// Data that hold markup, as yEd's do, are no values.
  void close(std::string_view /*name*/) override {
    const Open closed = path_.back();
    path_.pop_back();
    if (std::exchange(has_markup_, true)) return;
    Key& key = keys_[closed.index];
    AttributeValue value{std::string(stripped(value_.text)), value_.place};
    if (closed.tag == Tag::key_default) {
      key.attribute.fallback = std::move(value);
    } else if (path_.back().tag == Tag::node) {
      key.attribute.values.emplace_back(path_.back().index, std::move(value));
    } else if (path_.back().tag == Tag::edge) {
      key.is_on_edges = true;
      if (document().weighs_edges())
        key.of_edges.emplace_back(path_.back().index, std::move(value));
    } else {
      key.of_graph = std::move(value);
    }
  }

  /// NetworkX gives one attribute a key for each type of value, and Gephi may give two attributes
  /// one name. Keys of one name are joined unless a vertex has both; then the later is "name#id".
  void hand_over(Key& key) {
    VertexAttribute& own = key.attribute;
    if (key.is_on_edges && !document().weighs_edges()) document().note_edge_attribute(own.name);
    for (const auto& [edge, value] : key.of_edges)
      document().set_edge_attribute(edge, own.name, value);
    if (!key.of_graph.text.empty()) document().set_graph_attribute(own.name, key.of_graph);
    if (key.domain != "node" && key.domain != "all") own.fallback = {};
    if (own.values.empty() && own.fallback.text.empty()) return;
    if (document().has_attribute(own.name) && overlap(document().attribute(own.name), own)) {
      own.name += "#" + key.id;
    }
    VertexAttribute& joined = document().attribute(own.name);
    std::ranges::move(own.values, std::back_inserter(joined.values));
    if (joined.fallback.text.empty()) joined.fallback = own.fallback;
  }

  static bool overlap(const VertexAttribute& left, const VertexAttribute& right) {
    std::set<Index> vertices;
    for (const auto& [vertex, value] : right.values) vertices.insert(vertex);
    return std::ranges::any_of(left.values,
                               [&](const auto& entry) { return vertices.contains(entry.first); });
  }

  std::vector<Open> path_{Open()};
  Names::Builder key_ids_;
  std::vector<Key> keys_;
  AttributeValue value_;
  /// False only inside a <data> or <default> that has held nothing but text.
  bool has_markup_ = true;
  bool has_graph_ = false;
};

void put_graphml_key(Output& out, std::string_view key, std::string_view domain,
                     std::string_view type) {
  out << "  <key id=\"" << key << "\" for=\"" << domain << "\" attr.name=\"" << key
      << "\" attr.type=\"" << type << "\"/>\n";
}

void put_graphml_data(Output& out, std::string_view key, std::string_view value) {
  if (!value.empty()) out << "<data key=\"" << key << "\">" << xml_escaped(value) << "</data>";
}

void write_graphml(const Instance& instance, const WriteOptions& /*options*/, Output& out) {
  MarkedGraph marked = marked_graph(instance);
  for (std::string& id : marked.ids) id = xml_escaped(id);
  out << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml "
         "xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n";
  for (const GraphMark& mark : marked.graph_marks) {
    put_graphml_key(out, mark.key, "graph", "string");
  }
  for (const VertexMark& mark : marked.vertex_marks) {
    put_graphml_key(out, mark.key, "node", mark.is_number ? "double" : "string");
  }
  out << "  <graph edgedefault=\"undirected\">\n";
  for (const GraphMark& mark : marked.graph_marks) {
    put_graphml_data(out << "    ", mark.key, mark.value);
    out << '\n';
  }
  out.put_each(marked.graph.vertex_count(), [&](Output& part, Index vertex) {
    part << "    <node id=\"" << marked.ids[vertex] << "\">";
    for (const VertexMark& mark : marked.vertex_marks) {
      put_graphml_data(part, mark.key, mark.value(vertex));
    }
    part << "</node>\n";
  });
  out.put_each(marked.graph.edge_count(), [&](Output& part, Index edge) {
    const auto [first, second] = marked.graph.ends(Edge(edge));
    part << "    <edge source=\"" << marked.ids[first] << "\" target=\"" << marked.ids[second]
         << "\"/>\n";
  });
  out << "  </graph>\n</graphml>\n";
}

}  // namespace

Format graphml_format() {
  return document_format(
      {.name = "graphml",
       .summary = "a graph with attributes, in XML",
       .extensions = {".graphml"},
       .problems = {},
       .sniff = [](const Source& source) { return sniff_xml(source, "graphml"); },
       .read = [](const Source& source, const ReadOptions& options) -> Content {
         return GraphmlReader(source, options).read();
       },
       .write = write_graphml});
}

}  // namespace coverkit
