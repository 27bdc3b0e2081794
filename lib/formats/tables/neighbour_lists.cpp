// adjlist and sif: a line for a vertex, with its neighbours. In sif the second word is the kind of
// their relation. Any text would read as either, so the name or a comment must speak for it.
#include <algorithm>

#include <fmt/core.h>

#include <coverkit/error.hpp>

#include "lib/formats/diagnostics.hpp"
#include "lib/formats/format.hpp"
#include "lib/formats/naming.hpp"
#include "lib/formats/tables/cell_lists.hpp"
#include "lib/formats/tables/cells.hpp"
#include "lib/formats/tables/id_pairs.hpp"
#include "lib/formats/tables/samples.hpp"
#include "lib/formats/tables/table_writers.hpp"
#include "lib/instances/parts.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

constexpr std::string_view adjlist_mark = "# coverkit adjlist ";
constexpr std::string_view adjlist_version = "1";

GraphData listed_graph(IdPairs pairs, const Source& source, const ReadOptions& options) {
  GraphData graph{.lists_vertices = false};
  std::tie(graph.names, graph.edges) = std::move(pairs).finish(
      [&](const std::string& text) { warn_at(options.on_warning, source, nullptr, text); });
  graph.vertex_count = static_cast<Index>(graph.names.size());
  return graph;
}

/// NetworkX opens an adjacency list with its command, and then the time.
bool is_networkx_adjlist(std::string_view text) {
  return take_until(text, '\n').starts_with('#') && text.starts_with("# GMT ");
}

Match sniff_adjlist(const Source& source) {
  const bool is_named = is_named_for(format_named("adjlist"), source.name());
  return is_named || source.text().starts_with(adjlist_mark) || is_networkx_adjlist(source.text())
             ? Match::certain
             : Match::no;
}

char adjlist_delimiter(std::string_view text) {
  const std::vector<Row> rows = sample_rows(text, blanks);
  if (std::ranges::any_of(rows, [](const Row& row) { return row[0].ends_with(':'); }))
    return blanks;
  for (const char delimiter : {'\t', ';', ','}) {
    const auto is_parted = [&](const Row& row) {
      const bool is_one_name =
          row.text().starts_with('"') || bracketed_length(row[0]) == row[0].size();
      return delimiter == '\t' ? row.text().find(delimiter) != std::string_view::npos
                               : !is_one_name && row[0].find(delimiter) != std::string_view::npos;
    };
    if (std::ranges::any_of(rows, is_parted)) return delimiter;
  }
  return blanks;
}

class AdjlistReader {
 public:
  AdjlistReader(const Source& source, const ReadOptions& options)
      : source_(source),
        options_(options),
        rest_(source.text()),
        is_ours_(rest_.starts_with(adjlist_mark)),
        pairs_(is_ours_) {
    if (is_ours_) {
      require_version(source, rest_.data(),
                      stripped(take_until(rest_, '\n').substr(adjlist_mark.size())),
                      adjlist_version);
    }
    delimiter_ = is_ours_ ? blanks : adjlist_delimiter(rest_);
    const std::size_t doubt = rest_.find(no_break_space);
    if (!is_ours_ && delimiter_ == blanks && doubt != std::string_view::npos) {
      warn_at(options.on_warning, source, &rest_[doubt], no_break_doubt);
    }
  }

  GraphData read() && {
    const std::vector<Row> rows = sample_rows(rest_, delimiter_);
    const bool is_multiline = !is_ours_ && std::ranges::any_of(rows, [](const Row& row) {
      return row.size() == 2 && row[1].starts_with('{');
    });
    // The vertices keep the order of their lines.
    for (std::string_view text = rest_; !is_multiline && take_row(text);)
      pairs_.mention(name_at(0));
    while (take_row(rest_)) {
      if (is_multiline) {
        read_neighbour_lines();
        continue;
      }
      for (std::size_t column = 1; column < row_.size(); ++column) {
        if (!name_at(column).empty()) pairs_.add(name_at(0), name_at(column));
      }
    }
    GraphData graph = listed_graph(std::move(pairs_), source_, options_);
    graph.edge_weights = std::move(weights_);
    return graph;
  }

 private:
  bool take_row(std::string_view& text) {
    if (!row_.take(text, delimiter_)) return false;
    if (!row_.is_sound())
      source_.fail(row_.text().data(), "a quote is not closed, or the line is too long");
    if (name_at(0).empty()) source_.fail(row_.text().data(), "the line opens with no vertex");
    return true;
  }

  /// People also write "a: b, c".
  std::string_view name_at(std::size_t column) const {
    std::string_view name = row_[column];
    if (!is_ours_ && name.ends_with(column == 0 ? ':' : ',')) name.remove_suffix(1);
    return is_ours_ || name != "->" ? name : "";
  }

  /// NetworkX's other form: a vertex and its degree, and then a line for each neighbour.
  void read_neighbour_lines() {
    const std::string vertex(row_[0]);
    const std::optional<Index> degree = plain_number(row_[1]);
    if (!degree)
      source_.fail(
          row_.text().data(),
          "expected a vertex and the number of its neighbours, found " + excerpt(row_.text()));
    pairs_.mention(vertex);
    for (Index done = 0; done < *degree; ++done) {
      if (!take_row(rest_))
        source_.fail(rest_.data(),
                     fmt::format("the file ends before the neighbours of {} do", excerpt(vertex)));
      const std::string_view weight =
          options_.weight.empty() ? "" : dictionary_value(row_.text(), options_.weight);
      if (!weight.empty() && !weights_) weights_.emplace();
      if (!weight.empty())
        weights_->set(pairs_.size(), cost_at(source_, weight.data(), weight, "weight"));
      pairs_.add(vertex, row_[0]);
    }
  }

  const Source& source_;
  const ReadOptions& options_;
  std::string_view rest_;
  bool is_ours_;
  char delimiter_ = blanks;
  Row row_;
  IdPairs pairs_;
  std::optional<GivenCosts> weights_;
};

/// Each edge stands once, at its lesser end.
void write_adjlist(const Instance& instance, const WriteOptions& /*options*/, Output& out) {
  const Graph& graph = *parts_of(instance).graph;
  const std::vector<std::string> cells = cells_for(graph.names(), graph.vertex_count(), blanks);
  out << adjlist_mark << adjlist_version << '\n';
  Index edge = 0;
  for (const Vertex vertex : graph.vertices()) {
    out << cells[vertex];
    for (; edge < graph.edge_count() && graph.ends(Edge(edge)).first == vertex; ++edge) {
      out << ' ' << cells[graph.ends(Edge(edge)).second];
    }
    out << '\n';
  }
}

/// If there is a tab anywhere, only tabs part the words, and names may hold blanks.
Content read_sif(const Source& source, const ReadOptions& options) {
  const bool has_tabs = source.text().find('\t') != std::string_view::npos;
  IdPairs pairs(false);
  std::vector<std::string_view> words;
  for (std::string_view text = source.text(); !text.empty();) {
    const std::string_view line = stripped(take_until(text, '\n'));
    if (line.empty() || line.starts_with("# ")) continue;
    words.clear();
    for (std::string_view rest = line; !rest.empty();) {
      const std::string_view word = stripped(take_until(rest, has_tabs ? '\t' : ' '));
      if (!word.empty()) words.push_back(word);
    }
    if (words.size() == 2)
      source.fail(
          line.data(),
          "expected a vertex alone, or with a relation and its neighbours, found " + excerpt(line));
    if (words.size() == 1) pairs.mention(words[0]);
    for (std::size_t at = 2; at < words.size(); ++at) pairs.add(words[0], words[at]);
  }
  return listed_graph(std::move(pairs), source, options);
}

void write_sif(const Instance& instance, const WriteOptions& /*options*/, Output& out) {
  using namespace std::string_view_literals;
  const Graph& graph = *parts_of(instance).graph;
  std::vector<std::string> names;
  for (const Vertex vertex : graph.vertices()) {
    const std::string& name = names.emplace_back(name_or_number(graph.names(), vertex));
    if (stripped(name) != name || name.starts_with("# ") ||
        name.find_first_of("\t\n\r\0"sv) != std::string::npos) {
      throw Error(
          fmt::format("sif has no way to write the name {}; `--to graphml` has", excerpt(name)));
    }
  }
  if (has_joinable_names(graph.names()))
    throw Error("sif cannot keep names such as 2 and 2.0 apart; `--to graphml` can");
  out.put_each(graph.edge_count(), [&](Output& part, Index edge) {
    const auto [lesser, greater] = graph.ends(Edge(edge));
    part << names[lesser] << "\tpp\t" << names[greater] << '\n';
  });
  for (const Index vertex : isolated_vertices(graph))
    out << names[vertex] << (graph.edge_count() == 0 ? "\t\n" : "\n");
}

}  // namespace

Format adjlist_format() {
  return {.name = "adjlist",
          .summary = "a graph as a line for each vertex, with its neighbours",
          .extensions = {".adjlist", ".adj"},
          .problems = {Problem::vc},
          .costs = CostsHeld::only_ones,
          .holds_names = true,
          .sniff = sniff_adjlist,
          .read = [](const Source& source, const ReadOptions& options) -> Content {
            return AdjlistReader(source, options).read();
          },
          .write = write_adjlist};
}

Format sif_format() {
  return {.name = "sif",
          .summary = "a graph as lines of a vertex, a relation and its neighbours",
          .extensions = {".sif"},
          .problems = {Problem::vc},
          .costs = CostsHeld::only_ones,
          .holds_names = true,
          .sniff =
              [](const Source& source) {
                return extension_of(source.name()) == ".sif" ? Match::certain : Match::no;
              },
          .read = read_sif,
          .write = write_sif};
}

}  // namespace coverkit
