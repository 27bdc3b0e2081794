#include "lib/formats/tables/plan.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "lib/formats/format.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

bool has_column(const Table& table, Heading heading) {
  return table.find_column(heading).has_value();
}

Holding holding_by_headings(const Table& table) {
  const auto has = [&](Heading heading) { return has_column(table, heading); };
  if (table.layout().is_matrix) {
    const Heading corner = heading_of(table.layout().header[0]);
    return corner == Heading::set || corner == Heading::element ? Holding::sets : Holding::open;
  }
  if (has(Heading::source) && has(Heading::target)) return Holding::open;
  const bool has_sets = has(Heading::set) || has(Heading::sets) || has(Heading::element) ||
                        has(Heading::elements) ||
                        (has(Heading::cluster) && has(Heading::cluster_cost));
  return has_sets ? Holding::sets : Holding::open;
}

/// The columns that options name. With a table of --nodes, the costs and labels are that one's.
void take_named_columns(const Table& table, const ReadOptions& options, TablePlan& plan) {
  const auto named = [&](const std::string& name) {
    return name.empty() ? std::nullopt : table.find_column(name);
  };
  if (options.nodes.empty()) {
    plan.cost = named(options.cost);
    plan.cluster = named(options.label);
  }
  plan.weight = named(options.weight);
  // A number is a column of the side table, if there is one.
  if (plain_number(options.weight) && !options.element_table.empty()) plan.weight.reset();
  if (!options.distance.empty()) plan.distance = table.column(options.distance, "--distance");
}

/// The columns whose headings say what sets cost.
void take_headed_columns(const Table& table, const ReadOptions& options, TablePlan& plan) {
  const TableLayout& layout = table.layout();
  const auto headed = [&](Heading heading) -> std::optional<Column> {
    const std::optional<Column> column = table.find_column(heading);
    const bool names_a_row = column && layout.is_matrix && *column <= layout.sample.size();
    const bool is_taken = std::ranges::count(plan.used_columns(), column) > 0;
    return names_a_row || is_taken ? std::nullopt : column;
  };
  if (options.cost.empty()) plan.cost = headed(Heading::cost);
  if (options.label.empty()) plan.cluster = headed(Heading::cluster);
  if (plan.cluster) plan.cluster_cost = headed(Heading::cluster_cost);
}

std::string describe_members(const Table& table, const TablePlan& plan) {
  if (plan.is_long()) return table.describe(plan.members[0]);
  if (plan.list_separator) return "the lists in " + table.describe(plan.members[0]);
  return plan.owner ? "the other cells of a row" : "its cells";
}

std::string describe_shape(const Table& table, const TablePlan& plan) {
  const std::string owner = plan.owner ? table.describe(*plan.owner) : "";
  if (plan.kind == TableKind::edges) {
    return fmt::format("edges between {} and {}", owner, describe_members(table, plan));
  }
  const std::string_view owners = plan.rows_are_elements ? "elements" : "sets";
  const std::string_view members = plan.rows_are_elements ? "sets" : "elements";
  if (plan.kind == TableKind::sets) {
    return fmt::format("{} in {}, with their {} in {}", owners, plan.owner ? owner : "the rows",
                       members, describe_members(table, plan));
  }
  const std::string names = plan.owner ? ", named in " + owner : "";
  if (plan.holding == Holding::graph) return "a matrix whose rows and columns are vertices" + names;
  return fmt::format("a matrix whose columns are {} and whose rows are {}{}", members, owners,
                     names);
}

}  // namespace

std::vector<std::optional<Column>> TablePlan::used_columns() const {
  std::vector<std::optional<Column>> columns{owner,  cost,     cluster, cluster_cost,
                                             weight, distance, tick,    direction};
  columns.insert(columns.end(), members.begin(), members.end());
  return columns;
}

std::vector<Column> spare_columns(const Table& table, const TablePlan& plan) {
  std::vector<bool> is_used(table.layout().width);
  for (const std::optional<Column> column : plan.used_columns()) {
    if (column && *column < is_used.size()) is_used[*column] = true;
  }
  std::vector<Column> spare = table.occupied_columns();
  std::erase_if(spare, [&](Column column) { return is_used[column]; });
  return spare;
}

Holding holding_asked_for(const ReadOptions& options) {
  if (asks_for_graph(options)) return Holding::graph;
  return asks_for_sets(options) || options.transpose ? Holding::sets : Holding::open;
}

TableHints main_table_hints(const ReadOptions& options) {
  std::string_view second_end = options.ends;
  const std::string_view first_end = take_until(second_end, ',');
  TableHints hints{
      .columns = {std::string(stripped(first_end)), std::string(stripped(second_end)),
                  options.distance},
      .header = options.header,
      .may_hold_lines = holding_asked_for(options) == Holding::sets && !options.within};
  if (options.nodes.empty()) hints.columns.push_back(options.cost);
  return hints;
}

TablePlan plan_table(Table& table, const ReadOptions& options) {
  TablePlan plan{.holding = holding_asked_for(options)};
  if (plan.holding == Holding::open) plan.holding = holding_by_headings(table);
  plan.has_exact_names = table.find_column("coverkit_cost").has_value();
  take_named_columns(table, options, plan);
  if (!options.ends.empty()) {
    const auto [owner, member] = table.column_pair(options.ends);
    plan.owner = owner;
    plan.members = {member};
  }
  // Only sets and matrices have a place for what the headings say of costs.
  TablePlan priced = plan;
  take_headed_columns(table, options, priced);
  if (options.ends.empty() && !plan.distance && plan_matrix(table, options, priced)) return priced;
  const bool may_have_lines =
      plan.holding == Holding::sets && !table.has_header() && !options.within;
  if (!options.id.empty() && options.nodes.empty() && !may_have_lines) {
    table.fail_at_header(
        "--id names the ids of --nodes, of a matrix or of bare lines; give --ends here");
  }
  if (options.within) {
    plan_distances(table, options, plan);
    if (plan.kind == TableKind::sets) take_headed_columns(table, options, plan);
    return plan;
  }
  if (plan.holding != Holding::sets) plan_edges(table, options, plan);
  if (plan.holding != Holding::sets) return plan;
  plan_sets(table, options, priced);
  return priced;
}

std::string describe_plan(const Table& table, const TablePlan& plan, const ReadOptions& options) {
  std::string text = describe_shape(table, plan);
  if (options.within) {
    text += fmt::format(", where {} is at most {}",
                        plan.distance ? table.describe(*plan.distance) : "the entry",
                        options.within->to_string());
  }
  if (plan.tick) text += fmt::format(", where {} says yes", table.describe(*plan.tick));
  for (const auto& [column, things] :
       {std::pair{plan.cost, "costs"}, std::pair{plan.cluster, "clusters"},
        std::pair{plan.cluster_cost, "their costs"}, std::pair{plan.weight, "weights"}}) {
    if (column) text += fmt::format(", {} in {}", things, table.describe(*column));
  }
  return text + (table.has_header() ? ", under a header" : ", with no header");
}

}  // namespace coverkit
