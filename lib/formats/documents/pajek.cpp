// Pajek: sections that open with a star. A vertex goes by its label. As in NetworkX, further words
// on its line are attributes and their values; a *Partition and a *Vector are attributes too.
#include <algorithm>

#include <fmt/core.h>

#include "lib/formats/diagnostics.hpp"
#include "lib/formats/documents/document.hpp"
#include "lib/formats/documents/entities.hpp"
#include "lib/formats/numeric/lists.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

constexpr std::string_view pajek_comments = "%#";

class PajekReader {
 public:
  PajekReader(const Source& source, const ReadOptions& options)
      : source_(source),
        options_(options),
        scanner_(source, Scanner::Layout::lines),
        document_(source, options) {}

  GraphData read() && {
    read_marks();
    while (scanner_.next_line(pajek_comments)) read_section();
    if (!count_) source_.fail(nullptr, "there is no *Vertices in it");
    return std::move(document_).finish();
  }

 private:
  /// Ours stand in comments, which other programs pass over.
  void read_marks() {
    while (!scanner_.at_end() && scanner_.peek() == '%') {
      std::string_view line = stripped(scanner_.line().substr(1));
      const std::string_view key = take_until(line, '=');
      document_.set_graph_attribute(key, {std::string(line), key.data()});
      is_ours_ |= key.starts_with("coverkit_");
    }
  }

  /// Goes to the next line of the section; false at its end.
  bool next_record() { return scanner_.next_line(pajek_comments) && scanner_.peek() != '*'; }

  /// Without its quotes. Empty at the end of the line.
  std::string word() {
    if (scanner_.at_line_end() || scanner_.peek() != '"') return std::string(scanner_.word());
    const std::string_view rest(scanner_.place() + 1, scanner_.bytes_left() - 1);
    const std::size_t end = rest.find_first_of("\"\n");
    if (end == std::string_view::npos || rest[end] != '"')
      scanner_.fail("a quote opens here, and is never closed");
    scanner_.move_to(rest.data() + end + 1);
    // igraph writes a quote as an entity, which we have no need of.
    return is_ours_ ? std::string(rest.substr(0, end)) : entities_decoded(rest.substr(0, end));
  }

  void read_section() {
    const Scanner before = scanner_;
    const std::string_view kind = scanner_.word();
    if (same_letters(kind, "*network")) {
      if (count_) document_.refuse_second_graph(kind.data());
      scanner_.line();
    } else if (same_letters(kind, "*vertices")) {
      if (count_) document_.refuse_second_graph(kind.data());
      read_vertices();
    } else if (!count_) {
      before.fail_expecting("*Vertices");
    } else if (is_one_of(kind, {"*edges", "*arcs", "*edgeslist", "*arcslist"})) {
      scanner_.line();
      while (next_record())
        read_edges(small_letter(kind[1]) == 'a', small_letter(kind.back()) == 't');
    } else if (same_letters(kind, "*matrix")) {
      read_matrix();
    } else if (is_one_of(kind, {"*partition", "*vector"})) {
      read_column(kind);
    } else {
      before.fail_expecting("*Edges, *Arcs, *Edgeslist, *Arcslist, *Matrix, *Partition or *Vector");
    }
  }

  void read_vertices() {
    count_ = declared_count(scanner_, "vertices");
    first_mode_ =
        scanner_.at_line_end() ? 0 : scanner_.count("the number of vertices of the first kind");
    if (first_mode_ > *count_)
      scanner_.fail("there are more vertices of the first kind than in all");
    scanner_.end_line();
    std::vector<std::pair<Index, std::string>> labels;
    while (next_record()) {
      const Index vertex = scanner_.id(*count_, "a vertex");
      labels.emplace_back(vertex, word());
      read_attributes(vertex);
    }
    name_vertices(std::move(labels));
  }

  /// After up to three coordinates, and a shape if the other words are odd in number.
  void read_attributes(Index vertex) {
    const char* const place = scanner_.place();
    std::vector<std::string> words;
    while (!scanner_.at_line_end()) words.push_back(word());
    auto at = static_cast<std::size_t>(
        std::ranges::find_if(words, [](const auto& text) { return !parse_real(text); }) -
        words.begin());
    for (at += (words.size() - at) % 2; at < words.size(); at += 2) {
      if (!words[at].empty())
        document_.attribute(words[at]).values.emplace_back(vertex,
                                                           AttributeValue{words[at + 1], place});
    }
  }

  void name_vertices(std::vector<std::pair<Index, std::string>> labels) {
    std::ranges::stable_sort(labels, {}, &std::pair<Index, std::string>::first);
    Names::Builder names;
    bool are_distinct = true;
    auto label = labels.begin();
    for (Index vertex = 0; vertex < *count_ && are_distinct; ++vertex) {
      std::string name = label != labels.end() && label->first == vertex ? (label++)->second : "";
      if (label != labels.end() && label->first == vertex)
        source_.fail(nullptr, fmt::format("vertex {} has two lines", vertex + 1));
      if (name.empty()) name = std::to_string(vertex + 1);
      are_distinct = names.intern(name) == vertex;
    }
    for (Index vertex = 0; vertex < *count_; ++vertex) {
      document_.declare_vertex(
          are_distinct ? std::string(names[vertex]) : std::to_string(vertex + 1), nullptr);
    }
    if (are_distinct) return;
    warn_at(options_.on_warning, source_, nullptr,
            "two vertices have one label, so all go by their numbers");
    for (auto& [vertex, text] : labels)
      document_.attribute("label").values.emplace_back(vertex, AttributeValue{std::move(text)});
  }

  void read_edges(bool is_directed, bool is_list) {
    const Index tail = scanner_.id(*count_, "a vertex");
    while (is_list && !scanner_.at_line_end()) {
      document_.add_edge(tail, scanner_.id(*count_, "a vertex"));
      document_.set_edge_directed(is_directed);
    }
    if (is_list) return;
    document_.add_edge(tail, scanner_.id(*count_, "a vertex"));
    document_.set_edge_directed(is_directed);
    const char* const place = scanner_.place();
    std::string text = word();
    if (parse_real(text)) weigh(std::exchange(text, word()), place);
    for (; !text.empty(); text = word()) document_.set_edge_attribute(text, {word(), place});
    scanner_.line();
  }

  /// Programs write 1 on each edge of a graph that has no weights.
  void weigh(const std::string& weight, const char* place) {
    if (parse_real(weight) != 1 || document_.weighs_edges())
      document_.set_edge_attribute("weight", {weight, place});
  }

  /// With two kinds of vertices, the rows are the first kind and the columns the second.
  void read_matrix() {
    scanner_.line();
    const Index rows = first_mode_ > 0 ? first_mode_ : *count_;
    for (Index row = 0; row < rows && first_mode_ < *count_; ++row) {
      for (Index column = first_mode_; column < *count_; ++column) {
        scanner_.next_line(pajek_comments);
        const Scanner before = scanner_;
        const std::string entry(scanner_.word());
        if (!parse_real(entry)) before.fail_expecting("an entry of the matrix");
        if (parse_real(entry) == 0) continue;
        document_.add_edge(row, column);
        document_.set_edge_directed(first_mode_ == 0);
        weigh(entry, before.place());
      }
    }
  }

  /// It is named as its line says, without an extension such as .clu, or else by its kind.
  void read_column(std::string_view kind) {
    std::string_view name = stripped(scanner_.line());
    if (name.ends_with(".clu") || name.ends_with(".vec")) name.remove_suffix(4);
    if (name.empty()) name = kind.substr(1);
    scanner_.next_line(pajek_comments);
    if (!same_letters(scanner_.word(), "*vertices") ||
        scanner_.count("the number of vertices") != *count_) {
      scanner_.fail(fmt::format("expected '*Vertices {}'", *count_));
    }
    scanner_.line();
    for (Index vertex = 0; vertex < *count_; ++vertex) {
      if (!next_record())
        scanner_.fail_expecting(fmt::format("the value of vertex {}", vertex + 1));
      const std::string_view value = scanner_.word();
      document_.attribute(name).values.emplace_back(
          vertex, AttributeValue{std::string(value), value.data()});
    }
  }

  const Source& source_;
  const ReadOptions& options_;
  Scanner scanner_;
  GraphDocument document_;
  std::optional<Index> count_;
  Index first_mode_ = 0;
  bool is_ours_ = false;
};

Match sniff_pajek(const Source& source) {
  Scanner scanner(source, Scanner::Layout::lines);
  scanner.next_line(pajek_comments);
  return scanner.peek() == '*' && is_one_of(scanner.word(), {"*vertices", "*network"})
             ? Match::certain
             : Match::no;
}

void write_pajek(const Instance& instance, const WriteOptions& /*options*/, Output& out) {
  const MarkedGraph marked = marked_graph(instance, {.barred = "\"", .repeats_label_costs = true});
  for (const GraphMark& mark : marked.graph_marks)
    out << "% " << mark.key << '=' << mark.value << '\n';
  out << "*Vertices " << marked.graph.vertex_count() << '\n';
  out.put_each(marked.graph.vertex_count(), [&](Output& part, Index vertex) {
    std::string attributes;
    for (const VertexMark& mark : marked.vertex_marks) {
      const std::string value = mark.value(vertex);
      if (!value.empty()) attributes += fmt::format(" {} \"{}\"", mark.key, value);
    }
    // NetworkX looks for attributes after a place and a shape.
    part << vertex + 1 << " \"" << marked.ids[vertex] << '"'
         << (attributes.empty() ? "" : " 0.0 0.0 ellipse") << attributes << '\n';
  });
  out << "*Edges\n";
  put_edge_lines(out, marked.graph, "");
}

}  // namespace

Format pajek_format() {
  return document_format({.name = "pajek",
                          .summary = "a graph with attributes, in Pajek's sections",
                          .extensions = {".net", ".pajek", ".paj"},
                          .problems = {},
                          .sniff = sniff_pajek,
                          .read = [](const Source& source, const ReadOptions& options) -> Content {
                            return PajekReader(source, options).read();
                          },
                          .write = write_pajek});
}

}  // namespace coverkit
