// GEXF, Gephi's format. Nested nodes are flattened, and times are ignored. It has no attributes of
// the graph, so ours stand in its description, a line each.
#include <map>

#include <fmt/core.h>

#include "lib/formats/documents/xml_document.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

class GexfReader : public XmlDocument {
 public:
  GexfReader(const Source& source, const ReadOptions& options)
      : XmlDocument(source, options, "gexf"),
        keeps_captions_(same_letters(options.id, "label") || same_letters(options.label, "label")) {
  }

  GraphData read() && {
    parse();
    if (!has_graph_) source().fail(nullptr, "there is no <graph> in it");
    for (const auto& [id, declared] : of_edges_)
      document().set_edge_default(declared.title, declared.fallback);
    for (const auto& [id, declared] : of_nodes_) {
      if (!declared.fallback.text.empty())
        document().attribute(declared.title).fallback = declared.fallback;
    }
    // Gephi takes an edge without a weight to weigh 1.
    document().set_edge_default("weight", {"1"});
    if (!keeps_captions_) captions_.clear();
    for (auto& [vertex, caption] : captions_) {
      document()
          .attribute(has_label_attribute_ ? "caption" : "label")
          .values.emplace_back(vertex, std::move(caption));
    }
    return std::move(document()).finish();
  }

 private:
  struct Declared {
    std::string title;
    AttributeValue fallback{};
  };
  using Declarations = std::map<std::string, Declared, std::less<>>;

  void open(std::string_view name, const XmlAttributes& attributes) override {
    document().check_depth(++depth_, place());
    if (depth_ == 1 && name != "gexf")
      source().fail(place(), "expected <gexf>, found " + excerpt(name));
    text_.clear();
    if (name == "node") {
      open_node(attributes);
    } else if (name == "edge") {
      open_edge(attributes);
    } else if (name == "attvalue") {
      read_value(attributes);
    } else if (name == "attributes") {
      declaring_ = attributes["class"] == "edge" ? &of_edges_ : &of_nodes_;
    } else if (name == "attribute") {
      const std::string_view title = attributes[attributes["title"].empty() ? "id" : "title"];
      last_declared_ = &((*declaring_)[std::string(attributes["id"])] = {std::string(title)});
      has_label_attribute_ |= declaring_ == &of_nodes_ && title == "label";
    } else if (name == "graph") {
      if (std::exchange(has_graph_, true)) document().refuse_second_graph(place());
      document().set_directed(attributes["defaultedgetype"] == "directed");
    }
  }

  void open_node(const XmlAttributes& attributes) {
    const std::string_view id = attributes["id"];
    const std::string_view label = attributes["label"];
    open_nodes_.push_back(document().declare_vertex(id, place()));
    if (label.empty()) return;
    captions_.emplace_back(open_nodes_.back(), AttributeValue{std::string(label), place()});
    keeps_captions_ |= label != id;
  }

  void open_edge(const XmlAttributes& attributes) {
    document().add_edge(attributes["source"], attributes["target"], place());
    is_in_edge_ = true;
    if (const std::string_view type = attributes["type"]; !type.empty())
      document().set_edge_directed(type == "directed");
    if (const std::string_view weight = attributes["weight"]; !weight.empty()) {
      document().set_edge_attribute("weight", {std::string(weight), place()});
    }
  }

  void read_value(const XmlAttributes& attributes) {
    // The first version said "id".
    const std::string_view id = attributes[attributes["for"].empty() ? "id" : "for"];
    const Declarations& declared = is_in_edge_ ? of_edges_ : of_nodes_;
    const auto found = declared.find(id);
    const std::string_view title = found == declared.end() ? id : found->second.title;
    AttributeValue value{std::string(stripped(attributes["value"])), place()};
    if (title.empty()) source().fail(place(), "an <attvalue> does not say what it is for");
    if (is_in_edge_) {
      document().set_edge_attribute(title, value);
    } else if (!open_nodes_.empty()) {
      document().attribute(title).values.emplace_back(open_nodes_.back(), std::move(value));
    }
  }

  void add_text(std::string_view text) override { text_ += text; }

  void close(std::string_view name) override {
    if (name == "node") open_nodes_.pop_back();
    if (name == "edge") is_in_edge_ = false;
    if (name == "default" && last_declared_ != nullptr)
      last_declared_->fallback = {std::string(stripped(text_)), place()};
    for (std::string_view lines = name == "description" ? std::string_view(text_) : "";
         !lines.empty();) {
      std::string_view line = stripped(take_until(lines, '\n'));
      const std::string_view key = take_until(line, '=');
      document().set_graph_attribute(key, {std::string(line), place()});
    }
    --depth_;
  }

  Declarations of_nodes_;
  Declarations of_edges_;
  Declarations* declaring_ = &of_nodes_;
  Declared* last_declared_ = nullptr;
  std::vector<Index> open_nodes_;
  std::vector<std::pair<Index, AttributeValue>> captions_;
  std::string text_;
  std::size_t depth_ = 0;
  bool is_in_edge_ = false;
  bool has_graph_ = false;
  /// Those that only repeat the ids are nothing to warn of.
  bool keeps_captions_;
  bool has_label_attribute_ = false;
};

void write_gexf(const Instance& instance, const WriteOptions& /*options*/, Output& out) {
  MarkedGraph marked = marked_graph(instance, {.repeats_label_costs = true});
  for (std::string& id : marked.ids) id = xml_escaped(id);
  // 1.2 is the version that all programs read.
  out << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
         "<gexf xmlns=\"http://www.gexf.net/1.2draft\" version=\"1.2\">\n"
         "  <meta>\n    <description>\n";
  for (const GraphMark& mark : marked.graph_marks)
    out << "      " << mark.key << '=' << xml_escaped(mark.value) << '\n';
  out << "    </description>\n  </meta>\n  <graph defaultedgetype=\"undirected\">\n    <attributes "
         "class=\"node\">\n";
  for (const VertexMark& mark : marked.vertex_marks) {
    out << "      <attribute id=\"" << mark.key << "\" title=\"" << mark.key << "\" type=\""
        << (mark.is_number ? "double" : "string") << "\"/>\n";
  }
  out << "    </attributes>\n    <nodes>\n";
  out.put_each(marked.graph.vertex_count(), [&](Output& part, Index vertex) {
    std::string values;
    for (const VertexMark& mark : marked.vertex_marks) {
      const std::string value = xml_escaped(mark.value(vertex));
      if (!value.empty())
        values += fmt::format(R"(<attvalue for="{}" value="{}"/>)", mark.key, value);
    }
    part << "      <node id=\"" << marked.ids[vertex] << "\" label=\"" << marked.ids[vertex];
    part << (values.empty() ? "\"/>\n" : "\"><attvalues>" + values + "</attvalues></node>\n");
  });
  out << "    </nodes>\n    <edges>\n";
  out.put_each(marked.graph.edge_count(), [&](Output& part, Index edge) {
    const auto [first, second] = marked.graph.ends(Edge(edge));
    part << "      <edge id=\"" << edge << "\" source=\"" << marked.ids[first] << "\" target=\""
         << marked.ids[second] << "\"/>\n";
  });
  out << "    </edges>\n  </graph>\n</gexf>\n";
}

}  // namespace

Format gexf_format() {
  return document_format({.name = "gexf",
                          .summary = "a graph with attributes, in Gephi's XML",
                          .extensions = {".gexf"},
                          .problems = {},
                          .sniff = [](const Source& source) { return sniff_xml(source, "gexf"); },
                          .read = [](const Source& source, const ReadOptions& options) -> Content {
                            return GexfReader(source, options).read();
                          },
                          .write = write_gexf});
}

}  // namespace coverkit
