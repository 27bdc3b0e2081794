// DOT, through Graphviz's own parser unless the file is plain.
#include <algorithm>
#include <cstring>
#include <memory>
#include <mutex>
#include <unordered_map>

#include <cgraph.h>
#include <fmt/core.h>

#include <coverkit/error.hpp>

#include "lib/formats/diagnostics.hpp"
#include "lib/formats/documents/dot_survey.hpp"
#include "lib/formats/documents/plain_dot.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

using DotGraph = std::unique_ptr<Agraph_t, int (*)(Agraph_t*)>;

/// Graphviz keeps its parser and its messages in globals, so there is one of these at a time.
class DotParser {
 public:
  explicit DotParser(std::string_view text)
      : lock_(turn()), rest_(text), old_handler_(agseterrf(collect)), old_level_(agseterr(AGWARN)) {
    messages().clear();
    agreadline(1);
  }
  DotParser(const DotParser&) = delete;
  DotParser& operator=(const DotParser&) = delete;
  ~DotParser() {
    agseterrf(old_handler_);
    agseterr(old_level_);
    agreseterrors();
  }

  /// Null at the end of the text, and at a fault.
  DotGraph next() { return {agread(&rest_, &discipline_), agclose}; }

  /// Its warnings count too: they tell of an id such as 2a that it has split in two.
  static void check(const Source& source) {
    if (messages().empty()) return;
    std::string_view all = messages();
    std::string_view message = take_until(all, '\n');
    message = stripped(message.substr(message.find(':') + 1));
    constexpr std::string_view line_mark = " in line ";
    const std::size_t at = std::min(message.find(line_mark), message.size());
    std::string_view after = message.substr(std::min(at + line_mark.size(), message.size()));
    const Index line = plain_number(take_until(after, ' ')).value_or(0);
    if (after.starts_with("of input ")) after.remove_prefix(std::strlen("of input "));
    throw FileError(source.name(), line,
                    std::string(stripped(fmt::format("{} {}", message.substr(0, at), after))));
  }

 private:
  static std::mutex& turn() {
    static std::mutex mutex;
    return mutex;
  }
  static std::string& messages() {
    static std::string text;
    return text;
  }
  static int collect(char* message) {
    messages() += message;
    return 0;
  }
  static int feed(void* channel, char* buffer, int size) {
    auto& rest = *static_cast<std::string_view*>(channel);
    const std::size_t length = rest.copy(buffer, static_cast<std::size_t>(size));
    rest.remove_prefix(length);
    return static_cast<int>(length);
  }

  std::lock_guard<std::mutex> lock_;
  std::string_view rest_;
  agusererrf old_handler_;
  agerrlevel_t old_level_;
  Agiodisc_t input_{feed, AgIoDisc.putstr, AgIoDisc.flush};
  Agdisc_t discipline_{&AgMemDisc, &AgIdDisc, &input_};
};

template <class Visitor>
void for_each_dot_attribute(Agraph_t* graph, int kind, const Visitor& visit) {
  for (Agsym_t* symbol = nullptr; (symbol = agnxtattr(graph, kind, symbol)) != nullptr;) {
    visit(symbol);
  }
}

void collect_dot_graph(Agraph_t* graph, GraphDocument& document) {
  std::unordered_map<const Agnode_t*, Index> vertex_of;
  for (Agnode_t* node = agfstnode(graph); node != nullptr; node = agnxtnode(graph, node)) {
    const Index vertex = vertex_of[node] = document.declare_vertex(agnameof(node), nullptr);
    for_each_dot_attribute(graph, AGNODE, [&](Agsym_t* symbol) {
      const std::string_view value = agxget(node, symbol);
      if (value.empty()) return;
      document.attribute(symbol->name)
          .values.emplace_back(
              vertex, AttributeValue{std::string(value == "\\N" ? agnameof(node) : value)});
    });
  }
  for (Agnode_t* node = agfstnode(graph); node != nullptr; node = agnxtnode(graph, node)) {
    for (Agedge_t* edge = agfstout(graph, node); edge != nullptr; edge = agnxtout(graph, edge)) {
      document.add_edge(vertex_of[node], vertex_of[aghead(edge)]);
      for_each_dot_attribute(graph, AGEDGE, [&](Agsym_t* symbol) {
        document.set_edge_attribute(symbol->name, {agxget(edge, symbol)});
      });
    }
  }
  document.set_directed(agisdirected(graph) != 0);
  for_each_dot_attribute(graph, AGRAPH, [&](Agsym_t* symbol) {
    document.set_graph_attribute(symbol->name, {agxget(graph, symbol)});
  });
}

/// Finds the place of the first cost that will be refused.
void place_faulty_cost(GraphData& graph, const Source& source, const ReadOptions& options) {
  for (VertexAttribute& attribute : graph.attributes) {
    if (!same_letters(attribute.name, options.cost)) continue;
    for (auto& [vertex, value] : attribute.values) {
      if (parse_real(value.text) >= 0) continue;
      value.place = find_dot_assignment(source, attribute.name, value.text);
      break;
    }
  }
}

Content read_dot(const Source& source, const ReadOptions& options) {
  if (GraphDocument plain(source, options); read_plain_dot(source, plain)) {
    return std::move(plain).finish();
  }
  GraphDocument document(source, options);
  survey_dot(source, document);
  DotParser parser(source.text());
  const DotGraph graph = parser.next();
  // Reading to the end leaves nothing of this text in the parser's buffer.
  bool has_second = false;
  while (graph && parser.next()) has_second = true;
  DotParser::check(source);
  if (!graph) source.fail(nullptr, "there is no 'graph { ... }' in it");
  if (has_second) document.refuse_second_graph(nullptr);
  for (Agnode_t* node = agfstnode(graph.get()); node != nullptr;
       node = agnxtnode(graph.get(), node)) {
    if (*agnameof(node) != '%') continue;
    warn_at(options.on_warning, source, nullptr,
            "Graphviz renumbers the ids that open with '%', so those names are lost");
    break;
  }
  collect_dot_graph(graph.get(), document);
  GraphData data = std::move(document).finish();
  place_faulty_cost(data, source, options);
  return data;
}

/// Graphviz limits the length of a string's line, and a backslash continues it.
std::string dot_string(std::string_view text) {
  constexpr std::size_t longest_line = 4000;
  std::string quoted = "\"";
  std::size_t line = 0;
  for (const char byte : text) {
    if (++line > longest_line && (byte & 0xc0) != 0x80) {
      quoted += "\\\n";
      line = 0;
    }
    if (byte == '"') quoted += '\\';
    quoted += byte;
  }
  return quoted + '"';
}

void write_dot(const Instance& instance, const WriteOptions& /*options*/, Output& out) {
  MarkedGraph marked = marked_graph(instance);
  for (std::string& id : marked.ids) id = dot_string(id);
  out << "graph {\n";
  for (const GraphMark& mark : marked.graph_marks) {
    out << "  " << mark.key << '=' << dot_string(mark.value) << ";\n";
  }
  out.put_each(marked.graph.vertex_count(), [&](Output& part, Index vertex) {
    std::string attributes;
    for (const VertexMark& mark : marked.vertex_marks) {
      const std::string value = mark.value(vertex);
      if (!value.empty()) {
        attributes +=
            fmt::format("{}{}={}", attributes.empty() ? " [" : ", ", mark.key, dot_string(value));
      }
    }
    part << "  " << marked.ids[vertex] << attributes << (attributes.empty() ? ";\n" : "];\n");
  });
  out.put_each(marked.graph.edge_count(), [&](Output& part, Index edge) {
    const auto [first, second] = marked.graph.ends(Edge(edge));
    part << "  " << marked.ids[first] << " -- " << marked.ids[second] << ";\n";
  });
  out << "}\n";
}

}  // namespace

Format dot_format() {
  return document_format(
      {.name = "dot",
       .summary = "a graph with attributes, in Graphviz's language",
       .extensions = {".dot", ".gv"},
       .problems = {},
       .sniff =
           [](const Source& source) { return opens_as_dot(source) ? Match::certain : Match::no; },
       .read = read_dot,
       .write = write_dot});
}

}  // namespace coverkit
