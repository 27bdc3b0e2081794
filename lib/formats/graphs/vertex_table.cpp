#include "lib/formats/graphs/vertex_table.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "lib/formats/diagnostics.hpp"
#include "lib/formats/tables/side_table.hpp"
#include "lib/instances/index_limit.hpp"

namespace coverkit {
namespace {

class VertexTableReader {
 public:
  VertexTableReader(GraphData& graph, const ReadOptions& options, const Wording& words)
      : graph_(graph),
        options_(options),
        words_(words),
        side_(options.nodes, graph.names, graph.vertex_count,
              {options.id, options.label, options.cost, options.weight}, options),
        table_(side_.table()) {
    const std::vector<Column> columns = table_.occupied_columns();
    label_ = chosen_column(options.label, "--label");
    cost_ = chosen_column(options.cost, "--cost");
    if (!options.weight.empty()) weight_ = table_.find_column(options.weight);
    id_ = side_.choose_ids(options.id, {label_, cost_, weight_}).value_or(0);
    if (options.label.empty() && !table_.has_header() && columns.size() > 1 && columns[1] != id_ &&
        columns[1] != cost_ && columns[1] != weight_) {
      label_ = columns[1];
    }
    if (columns.size() == 1 && !label_ && !cost_) {
      table_.note("it has one column, of ids; for labels, give each row an id and a label");
    }
    if (label_) values_.labels.emplace().label_of.assign(graph.vertex_count, no_index);
    if (cost_) values_.costs.emplace();
    if (weight_) values_.weights.emplace();
    values_.others = table_.other_columns({id_, label_, cost_, weight_});
  }

  VertexValues read() && {
    side_.settle_numbering({id_});
    tell_roles();
    while (table_.next()) {
      const std::string_view id = table_.row()[id_];
      const Index vertex = id.empty() ? no_index : vertex_for(id);
      without_id_ += id.empty() ? 1 : 0;
      if (vertex == no_index) continue;
      if (label_) read_label(vertex, id);
      if (cost_) table_.give(*values_.costs, vertex, id, *cost_);
      if (weight_) table_.give(*values_.weights, vertex, id, *weight_, "weight");
    }
    if (!has_match_ && graph_.vertex_count > 0) fail_unmatched();
    if (without_id_ > 0) {
      table_.note(counted(without_id_, "row has no id, and is", "rows have no id, and are") +
                  " left out");
    }
    if (strangers_.size() > 0) settle_strangers();
    return std::move(values_);
  }

 private:
  std::optional<Column> chosen_column(const std::string& name, std::string_view option) const {
    if (name.empty()) return std::nullopt;
    return graph_.attributes.empty() ? table_.column(name, option) : table_.find_column(name);
  }

  void tell_roles() const {
    std::string reading =
        fmt::format("{} has {} in {}", table_.source().name(), words_.items, table_.describe(id_));
    if (label_) reading += fmt::format(", {} in {}", words_.groups, table_.describe(*label_));
    if (cost_) reading += ", costs in " + table_.describe(*cost_);
    if (weight_) reading += ", weights in " + table_.describe(*weight_);
    tell_guess(options_, reading);
  }

  Index vertex_for(std::string_view id) {
    if (const std::optional<Index> known = side_.find(id)) {
      has_match_ = true;
      return *known;
    }
    const std::size_t added = std::size_t{graph_.vertex_count} + strangers_.intern(id);
    return graph_.lists_vertices ? no_index : checked_count(added, "vertices");
  }

  void read_label(Index vertex, std::string_view id) {
    const std::string_view name = table_.row()[*label_];
    if (name.empty()) return;
    const TableLayout& layout = table_.layout();
    if (options_.label.empty() && layout.delimiter == blanks &&
        table_.row().size() != layout.width) {
      table_.fail(
          fmt::format("this row has {} words where others have {}; put quotes round a label "
                      "of several words, or give --label 2 to take the first",
                      table_.row().size(), layout.width));
    }
    LabelColumn& labels = *values_.labels;
    if (vertex >= labels.label_of.size()) labels.label_of.resize(vertex + 1, no_index);
    const Index earlier = std::exchange(labels.label_of[vertex], labels.names.intern(name));
    if (earlier != no_index && earlier != labels.label_of[vertex]) {
      table_.fail(
          fmt::format("{} has the label {} here, and {} on an earlier row; a vertex has one label",
                      excerpt(id), excerpt(name), excerpt(labels.names[earlier])));
    }
  }

  [[noreturn]] void fail_unmatched() {
    const std::vector<Column> columns = table_.occupied_columns();
    const auto other =
        std::ranges::find_if(columns, [&](Column column) { return side_.matches_in(column) > 0; });
    const std::string mend = other == columns.end() ? "name the column of ids with --id"
                                                    : fmt::format("--id {} would match",
                                                                  excerpt(table_.name_of(*other)));
    table_.source().fail(
        nullptr,
        fmt::format("no id in column {} is a {} of the instance, such as {}; {}",
                    excerpt(table_.name_of(id_)), words_.item, graph_.names.describe(0), mend));
  }

  void settle_strangers() {
    const std::string_view fate = !graph_.lists_vertices ? "in no edge: added as isolated"
                                  : graph_.sets          ? "not among the sets: left out"
                                                         : "not in the graph: left out";
    table_.note(fmt::format("{}, such as {}, {}", counted(strangers_.size(), "id", "ids"),
                            excerpt(strangers_[0]), fate));
    if (graph_.lists_vertices) return;
    Names::Builder names;
    for (Index vertex = 0; vertex < graph_.vertex_count; ++vertex) names.add(graph_.names[vertex]);
    for (std::size_t added = 0; added < strangers_.size(); ++added) names.add(strangers_[added]);
    graph_.vertex_count = static_cast<Index>(names.size());
    graph_.names = std::move(names).build();
  }

  GraphData& graph_;
  const ReadOptions& options_;
  const Wording& words_;
  SideTable side_;
  Table& table_;
  Column id_ = 0;
  std::optional<Column> label_;
  std::optional<Column> cost_;
  std::optional<Column> weight_;
  VertexValues values_;
  /// The ids that the graph does not have.
  Names::Builder strangers_;
  std::size_t without_id_ = 0;
  bool has_match_ = false;
};

}  // namespace

VertexValues read_vertex_table(GraphData& graph, const ReadOptions& options, const Wording& words) {
  return VertexTableReader(graph, options, words).read();
}

}  // namespace coverkit
