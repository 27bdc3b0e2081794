// A graph as a table with a row for each edge, or for each pair of places and their distance.
#include <algorithm>
#include <span>
#include <tuple>

#include <fmt/core.h>

#include "lib/formats/diagnostics.hpp"
#include "lib/formats/tables/cell_lists.hpp"
#include "lib/formats/tables/cells.hpp"
#include "lib/formats/tables/id_pairs.hpp"
#include "lib/formats/tables/readers.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

class EdgeTableReader {
 public:
  EdgeTableReader(Table& table, const TablePlan& plan, const ReadOptions& options)
      : table_(table),
        plan_(plan),
        options_(options),
        first_(*plan.owner),
        second_(plan.members[0]),
        own_cost_(table.find_column("coverkit_cost")),
        own_label_(table.find_column("coverkit_label")),
        own_label_cost_(table.find_column("coverkit_label_cost")),
        weighs_edges_(!options.weight.empty() && !asks_to_cover_vertices(options)),
        pairs_(plan.has_exact_names) {
    if (table.layout().delimiter == blanks) table.allow_ragged_rows();
    if (options.transpose && !plan.list_separator) std::swap(first_, second_);
  }

  GraphData read(const std::vector<std::string>& isolated) && {
    constexpr std::size_t short_row_bytes = 8;
    pairs_.reserve(table_.layout().body.size() / short_row_bytes);
    read_rows();
    for (const std::string& name : isolated) pairs_.mention(name);
    std::tie(graph_.names, graph_.edges) = std::move(pairs_).finish(table_.noter());
    graph_.vertex_count = static_cast<Index>(graph_.names.size());
    graph_.lists_vertices = false;
    graph_.states_directions = plan_.direction.has_value();
    std::vector<std::optional<Column>> used = plan_.used_columns();
    used.insert(used.end(), {own_cost_, own_label_, own_label_cost_});
    graph_.unused = table_.other_columns(used);
    if (own_cost_) read_vertex_rows();
    if (graph_.edges.size() >= 2 && !plan_.has_exact_names) doubt_first_edge();
    if (plan_.distance) {
      read_vertex_columns();
      keep_near_pairs(graph_, is_near_, options_);
    }
    return std::move(graph_);
  }

 private:
  void read_rows() {
    const bool has_bare_pairs = first_ == 0 && second_ == 1 && table_.layout().width == 2 &&
                                plan_.is_long() && !weighs_edges_;
    std::size_t incomplete = 0;
    const char* first_incomplete = nullptr;
    while (true) {
      if (has_bare_pairs && pairs_.is_numeric()) {
        for (Index first = 0, second = 0; table_.next_two_numbers(first, second);) {
          pairs_.add_numbers(first, second);
        }
      }
      if (!table_.next()) break;
      check_row();
      if (!read_row() && incomplete++ == 0) first_incomplete = table_.row().text().data();
    }
    if (incomplete == 0) return;
    if (pairs_.empty()) {
      table_.source().fail(first_incomplete,
                           "no row has both ends of an edge; name their columns with --ends");
    }
    warn_at(options_.on_warning, table_.source(), first_incomplete,
            counted(incomplete, "row lacks an end and is left out",
                    "rows lack an end and are left out; this is the first"));
  }

  void check_row() const {
    const Row& row = table_.row();
    if (row.size() <= std::max(first_, second_)) {
      table_.fail(fmt::format("expected the two ends of an edge, found {}", excerpt(row.text())));
    }
    const TableLayout& layout = table_.layout();
    if (layout.delimiter == blanks && options_.ends.empty() && row.size() != layout.width) {
      table_.fail(
          fmt::format("this row has {} words where others have {}; if each row is one edge, "
                      "say so with --ends 1,2, and otherwise name the format with --from, as in "
                      "--from adjlist",
                      row.size(), layout.width));
    }
  }

  /// False if it lacks an end.
  bool read_row() {
    const std::string_view first = table_.row()[first_];
    const std::string_view second = table_.row()[second_];
    if (second.empty() && (own_cost_ || plan_.list_separator)) {
      if (!first.empty()) pairs_.mention(first);
      return true;
    }
    if (first.empty() || second.empty()) return false;
    if (!plan_.list_separator) {
      add(first, second);
      return true;
    }
    pairs_.mention(first);
    items_.clear();
    split_list(second, *plan_.list_separator, items_);
    for (const std::string_view item : items_) {
      if (plan_.has_spaced_lists()) table_.doubt_no_break_space(item);
      if (!item.empty()) add(first, item);
    }
    return true;
  }

  void add(std::string_view first, std::string_view second) {
    if (weighs_edges_) read_weight();
    if (plan_.distance) is_near_.push_back(is_within_reach(table_, *plan_.distance, options_));
    if (plan_.direction) {
      graph_.is_one_way.push_back(
          is_one_of(table_.row()[*plan_.direction], {"directed", "->", "-->", "=>", "→"}));
    }
    pairs_.add(first, second);
  }

  void read_weight() {
    const std::string_view row = table_.row().text();
    std::optional<Cost> weight;
    if (plan_.weight) {
      weight = table_.amount(*plan_.weight, "weight");
    } else if (const std::string_view value = dictionary_value(row, options_.weight);
               !value.empty()) {
      weight = cost_at(table_.source(), row.data(), value, "weight");
    }
    if ((plan_.weight || weight) && !graph_.edge_weights) graph_.edge_weights.emplace();
    if (weight) graph_.edge_weights->set(pairs_.size(), *weight);
  }

  /// In our own tables, the rows without a second end describe vertices and labels.
  void read_vertex_rows() {
    GivenCosts costs;
    GivenCosts label_costs;
    Names::Builder labels;
    std::vector<Index> label_of(graph_.vertex_count, no_index);
    for (table_.rewind(); table_.next();) {
      const Row& row = table_.row();
      if (!row[second_].empty()) continue;
      const std::optional<Index> vertex = graph_.names.find(row[first_]);
      if (vertex) table_.give(costs, *vertex, row[first_], *own_cost_);
      if (!own_label_ || row[*own_label_].empty()) continue;
      const Index label = labels.intern(row[*own_label_]);
      if (vertex) label_of[*vertex] = label;
      if (own_label_cost_) table_.give(label_costs, label, labels[label], *own_label_cost_);
    }
    graph_.costs = costs.build(graph_.vertex_count);
    if (!own_label_) return;
    const Costs built = label_costs.build(static_cast<Index>(labels.size()));
    graph_.labels = Groups(std::move(label_of), built, std::move(labels).build());
  }

  /// Beside a distance, a cost or label is the site's and a weight that of the place covered.
  void read_vertex_columns() {
    NameFinder finder(graph_.names, graph_.vertex_count);
    const auto read = [&](std::optional<Column> column, Column end, const std::string& name,
                          std::string_view noun) {
      if (!column) return;
      VertexAttribute& attribute = graph_.attributes.emplace_back(VertexAttribute{.name = name});
      for (table_.rewind(); table_.next();) {
        const std::optional<Index> vertex = finder.find(table_.row()[end]);
        std::string text(table_.row()[*column]);
        if (!vertex || text.empty()) continue;
        if (!noun.empty()) text = table_.amount(*column, noun).value_or(0).to_string();
        attribute.values.emplace_back(*vertex, AttributeValue{text, table_.row().text().data()});
      }
    };
    read(plan_.cost, first_, options_.cost, "cost");
    read(plan_.cluster, first_, options_.label, "");
    if (!weighs_edges_) read(plan_.weight, second_, options_.weight, "weight");
  }

  void doubt_first_edge() const {
    if (table_.has_header()) return;
    const auto [first, second] = graph_.edges[0];
    const std::span later = std::span(graph_.edges).subspan(1);
    const auto all_ends = [&](const auto& holds) {
      return std::ranges::all_of(
          later, [&](const auto& edge) { return holds(edge.first) && holds(edge.second); });
    };
    const std::optional<Index> vertices = plain_number(graph_.names[first]);
    const std::optional<Index> edges = plain_number(graph_.names[second]);
    const auto is_counted = [&](Index end) {
      return plain_number(graph_.names[end]).value_or(no_index) <= vertices;
    };
    if (vertices && edges == later.size() && !options_.header && all_ends(is_counted)) {
      table_.warn_at_start(
          "this row is read as an edge; if it counts the vertices and edges, give --header yes");
      return;
    }
    const bool may_be_headings = (!vertices && !edges) || (vertices == 0U && edges == 1U &&
                                                           table_.layout().delimiter != blanks);
    if (may_be_headings && all_ends([&, ends = graph_.edges[0]](Index end) {
          return end != ends.first && end != ends.second;
        })) {
      doubt_first_row(table_, options_, "an edge");
    }
  }

  Table& table_;
  const TablePlan& plan_;
  const ReadOptions& options_;
  Column first_;
  Column second_;
  std::optional<Column> own_cost_;
  std::optional<Column> own_label_;
  std::optional<Column> own_label_cost_;
  bool weighs_edges_;
  IdPairs pairs_;
  GraphData graph_;
  std::vector<bool> is_near_;
  std::vector<std::string_view> items_;
};

}  // namespace

GraphData read_edge_table(Table& table, const TablePlan& plan, const ReadOptions& options,
                          const std::vector<std::string>& isolated) {
  return EdgeTableReader(table, plan, options).read(isolated);
}

}  // namespace coverkit
