#include "lib/formats/tables/group_costs.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "lib/formats/diagnostics.hpp"
#include "lib/formats/naming.hpp"
#include "lib/formats/tables/cells.hpp"
#include "lib/formats/tables/side_table.hpp"

namespace coverkit {
namespace {

/// The one that is headed so, or else the first of money, or else the first of numbers.
Column find_cost_column(const Table& table, std::vector<Column> spare) {
  const Rows rows = table.layout().sample;
  std::erase_if(spare, [&](Column column) { return column < table.layout().index_columns; });
  if (spare.empty()) table.fail_at_header("--label-costs needs two columns: label and cost");
  std::vector<Column> amounts = spare;
  std::erase_if(amounts,
                [&](Column column) { return !column_is(rows, column, looks_like_amount); });
  if (amounts.empty()) return spare[0];
  const auto money = std::ranges::find_if(
      amounts, [&](Column column) { return !currency_of(rows[0][column]).empty(); });
  if (money != amounts.end()) return *money;
  if (amounts.size() > 1) {
    table.note(fmt::format("the costs are taken from {}, and not from {}; head their column 'cost'",
                           table.describe(amounts[0]), table.describe(amounts[1])));
  }
  return amounts[0];
}

void read_cost_table(const Names& names, Index count, const ReadOptions& options,
                     GivenCosts& costs) {
  SideTable side(options.label_costs, names, count, {},
                 {.encoding = options.encoding, .on_warning = options.on_warning});
  Table& table = side.table();
  std::optional<Column> cost_column = table.find_column(Heading::cluster_cost);
  if (!cost_column) cost_column = table.find_column(Heading::cost);
  const std::optional<Column> name_column = side.choose_ids("", {cost_column});
  if (!name_column) table.fail_at_header("--label-costs needs two columns: label and cost");
  if (!cost_column) {
    std::vector<Column> spare = table.occupied_columns();
    std::erase(spare, *name_column);
    cost_column = find_cost_column(table, std::move(spare));
  }
  side.settle_numbering({*name_column});
  tell_guess(options, fmt::format("{} has labels in {} and costs in {}", table.source().name(),
                                  table.describe(*name_column), table.describe(*cost_column)));

  GivenCosts listed;
  std::vector<std::string> unknown;
  while (table.next()) {
    const std::string_view name = table.row()[*name_column];
    const std::optional<Cost> cost = table.amount(*cost_column);
    if (!cost) table.fail(fmt::format("{} has no cost", excerpt(name)));
    if (const std::optional<Index> group = side.find(name)) {
      table.give(listed, *group, name, *cost_column);
      costs.set(*group, *cost);
    } else {
      unknown.emplace_back(name);
    }
  }
  if (unknown.empty()) return;
  table.note(fmt::format("nothing has the {} {}", unknown.size() == 1 ? "label" : "labels",
                         listing(unknown)));
}

void note_unpriced(const Names& names, Index count, const GivenCosts& costs,
                   const ReadOptions& options) {
  constexpr std::size_t most_shown = 6;
  std::vector<std::string> unpriced;
  for (Index group = 0; group < count; ++group) {
    if (!costs.has(group)) unpriced.push_back(name_or_number(names, group));
  }
  if (unpriced.empty()) return;
  warn(options.on_warning, fmt::format("{}: it has no cost for {}; 1 is taken, or --label-cost",
                                       options.label_costs, listing(unpriced, most_shown)));
}

/// Tables typed by hand often spell one label in two ways, and each would then be paid for.
void doubt_labels(const Names& names, const WarningHandler& on_warning) {
  if (const auto twins = find_case_twins(names)) {
    warn(on_warning, fmt::format("{} and {} differ only in letter case, and are paid for apart",
                                 excerpt(names[twins->first]), excerpt(names[twins->second])));
  }
  if (const std::optional<Index> placeholder = find_placeholder(names)) {
    warn(on_warning, excerpt(names[*placeholder]) +
                         " is paid for like any label or cluster; leave a missing one empty");
  }
}

}  // namespace

Groups priced_groups(std::vector<Index> group_of, Index count, Names names, GivenCosts own_costs,
                     const ReadOptions& options) {
  doubt_labels(names, options.on_warning);
  GivenCosts costs = options.label_cost ? GivenCosts() : std::move(own_costs);
  if (!options.label_costs.empty()) {
    read_cost_table(names, count, options, costs);
    if (!options.label_cost) note_unpriced(names, count, costs, options);
  }
  return {std::move(group_of), costs.build(count, options.label_cost.value_or(1)),
          std::move(names)};
}

}  // namespace coverkit
