// The roles in a table whose rows are pairs: edges, and distances between two places.
#include <algorithm>

#include <fmt/core.h>

#include "lib/formats/diagnostics.hpp"
#include "lib/formats/tables/cell_lists.hpp"
#include "lib/formats/tables/cells.hpp"
#include "lib/formats/tables/plan.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

using EndColumns = std::pair<Column, Column>;

bool is_arrow(std::string_view cell) {
  return is_one_of(cell, {"->", "-->", "=>", "→", "--", "-", "<->", "<=>", "↔", "–", "—"});
}

std::optional<EndColumns> headed_ends(const Table& table, const std::vector<Column>& spare) {
  const std::optional<Column> source = table.find_column(Heading::source);
  const std::optional<Column> target = table.find_column(Heading::target);
  if (source && target) return EndColumns{*source, *target};
  constexpr std::size_t most_compared = 50;
  const Row& header = table.layout().header;
  // "id,friend,score1,score2" has its ends first all the same.
  for (std::size_t at = 0; at < 2 && at < spare.size(); ++at) {
    for (std::size_t other = at + 1; other < std::min(spare.size(), most_compared); ++other) {
      if (!heads_two_ends(header[spare[at]], header[spare[other]])) continue;
      if (at == 0 || names_rows(table.layout().sample, spare[0]) ||
          columns_overlap(table.layout().sample, spare[at], spare[other])) {
        return EndColumns{spare[at], spare[other]};
      }
    }
  }
  return std::nullopt;
}

/// Of three columns, the two that hold the same names, where the first two do not.
std::optional<EndColumns> shifted_ends(Rows rows, Column first, Column second, Column third) {
  if (columns_overlap(rows, first, second)) return std::nullopt;
  const bool has_numbers_last = column_is(rows, third, looks_numeric);
  if (!has_numbers_last && columns_overlap(rows, second, third)) return EndColumns{second, third};
  // As in "a knows b".
  const bool has_relation = !has_numbers_last || distinct_values(rows, second) == 1;
  if (has_relation && columns_overlap(rows, first, third) &&
      !column_is(rows, second, looks_numeric)) {
    return EndColumns{first, third};
  }
  return std::nullopt;
}

void doubt_ends(const Table& table, EndColumns taken, EndColumns other) {
  table.note(fmt::format("the ends of an edge are taken from {} and {}; --ends {},{} takes others",
                         table.describe(taken.first), table.describe(taken.second), other.first + 1,
                         other.second + 1));
}

/// A planner may head the sets and elements in any words, and only the other columns betray them.
void doubt_edges(const Table& table, const TablePlan& plan, const ReadOptions& options) {
  if (!options.ends.empty() || table.find_column(Heading::source)) return;
  const Rows rows = table.layout().sample;
  const std::vector<Column> spare = spare_columns(table, plan);
  const auto has_numbers = [&](Column column) {
    return column_is(rows, column, looks_like_distance);
  };
  const auto has_names = [&](Column column) {
    return !has_numbers(column) && names_rows(rows, column);
  };
  if (!spare.empty() && has_numbers(plan.members[0]) && has_numbers(spare.back()) &&
      (has_names(*plan.owner) || has_names(spare[0]) || rows.size() == table.layout().width) &&
      spare.size() + rows.size() > 4) {
    table.note("each row is read as one edge; if this is a matrix of distances, give --within R");
  }
  if (options.problem || !options.nodes.empty()) return;
  const std::optional<Column> cost = table.find_column(Heading::cost);
  const bool has_prices =
      cost && cost != plan.weight && !same_letters(table.name_of(*cost), "weight");
  if (!has_prices && !table.find_column(Heading::cluster) &&
      !(table.find_column(Heading::site) && table.find_column(Heading::client))) {
    return;
  }
  table.note(
      fmt::format("it is read as edges between {} and {}; for sets and their elements, give "
                  "--problem scp or --problem clustered-scp",
                  table.describe(*plan.owner), table.describe(plan.members[0])));
}

/// Whether a list names something that has a row of its own, as neighbours do.
bool lists_owners(Rows rows, Column owner, Column column, char separator) {
  std::vector<std::string_view> items;
  for (const Row& row : rows) split_list(row[column], separator, items);
  return std::ranges::any_of(
      rows, [&](const Row& row) { return std::ranges::count(items, row[owner]) > 0; });
}

Column find_distance_column(const Table& table, const std::vector<Column>& spare) {
  std::vector<Column> numeric;
  for (const Column column : spare) {
    if (column_is(table.layout().sample, column, looks_like_distance)) numeric.push_back(column);
  }
  if (numeric.size() == 1) return numeric[0];
  std::erase_if(numeric, [&](Column column) {
    return heading_of(table.layout().header[column]) != Heading::distance;
  });
  if (numeric.size() == 1) return numeric[0];
  table.fail_at_header(
      "it is not clear which column holds the distances; name it with --distance; the columns "
      "are " +
      listing(table.column_names()));
}

/// Without the row numbers of a data frame, if so many columns are left then.
void drop_index_columns(const Table& table, std::vector<Column>& spare, std::size_t needed) {
  while (spare.size() > needed && spare[0] < table.layout().index_columns)
    spare.erase(spare.begin());
}

}  // namespace

EndColumns find_end_columns(const Table& table, std::vector<Column> spare) {
  drop_index_columns(table, spare, 2);
  if (const std::optional<EndColumns> headed = headed_ends(table, spare)) return *headed;
  if (spare.size() < 2) return {0, 1};
  const EndColumns first_two{spare[0], spare[1]};
  if (spare.size() == 2) return first_two;
  const Rows rows = table.layout().sample;
  if (column_is(rows, spare[1], is_arrow)) return {spare[0], spare[2]};
  const EndColumns next_two{spare[1], spare[2]};
  const std::string heading = table.name_of(spare[0]);
  if (is_one_of(heading,
                {"edge", "edge id", "edge_id", "edgeid", "eid", "link", "link id", "link_id"}))
    return next_two;
  if (const auto shifted = shifted_ends(rows, spare[0], spare[1], spare[2])) {
    doubt_ends(table, *shifted, first_two);
    return *shifted;
  }
  const bool may_number_edges = heading_of(heading) == Heading::id
                                    ? names_rows(rows, spare[0])
                                    : counts_rows(rows, spare[0]) && rows.size() > 3;
  if (may_number_edges && heading_of(table.name_of(spare[2])) != Heading::cost &&
      column_is(rows, spare[1], looks_numeric) == column_is(rows, spare[2], looks_numeric)) {
    doubt_ends(table, first_two, next_two);
  }
  return first_two;
}

void plan_edges(Table& table, const ReadOptions& options, TablePlan& plan) {
  const Rows rows = table.layout().sample;
  // An edge table has no place for what a vertex costs.
  plan.cost = plan.cluster = std::nullopt;
  if (!plan.owner) {
    const bool has_one_end = table.find_column(Heading::source).has_value() !=
                             table.find_column(Heading::target).has_value();
    if (has_one_end && table.layout().width == 2 && table.find_column(Heading::cost)) {
      table.fail_at_header("the table has a column for only one end of its edges");
    }
    const auto [first, second] = find_end_columns(table, spare_columns(table, plan));
    plan.owner = first;
    plan.members = {second};
    if (table.has_header() && !table.find_column(Heading::target))
      plan.list_separator = find_lists(table, second, first);
    if (plan.list_separator && plan.holding == Holding::open &&
        !lists_owners(rows, first, second, *plan.list_separator)) {
      plan.holding = Holding::sets;
      return;
    }
  }
  const auto is_edge_type = [](std::string_view cell) {
    return is_one_of(cell, {"directed", "undirected", "mutual"});
  };
  for (const Column column : spare_columns(table, plan)) {
    const bool is_between = column == *plan.owner + 1 && column + 1 == plan.members[0];
    if (is_between ? column_is(rows, column, is_arrow) : column_is(rows, column, is_edge_type))
      plan.direction = column;
  }
  doubt_edges(table, plan, options);
}

void plan_distances(const Table& table, const ReadOptions& options, TablePlan& plan) {
  plan.kind = plan.holding == Holding::graph ? TableKind::edges : TableKind::sets;
  plan.rows_are_elements = options.transpose || options.hitting_set;
  std::vector<Column> spare = spare_columns(table, plan);
  drop_index_columns(table, spare, (plan.owner ? 0 : 2) + (plan.distance ? 0 : 1));
  if (!plan.owner) {
    const std::optional<Column> site = table.find_column(Heading::site);
    const std::optional<Column> client = table.find_column(Heading::client);
    std::vector<Column> places = spare;
    std::erase_if(places, [&](Column column) {
      return heading_of(table.layout().header[column]) == Heading::distance;
    });
    std::vector<Column> named = places;
    std::erase_if(named, [&](Column column) {
      return column_is(table.layout().sample, column, looks_numeric);
    });
    if (places.size() < 2)
      table.fail_at_header(
          "a table of distances needs two columns of places, and one of distances");
    EndColumns ends = headed_ends(table, places)
                          .value_or(named.size() >= 2 ? EndColumns{named[0], named[1]}
                                                      : EndColumns{places[0], places[1]});
    if ((site == ends.second || client == ends.first) && site != ends.first &&
        client != ends.second) {
      std::swap(ends.first, ends.second);
      plan.rows_are_elements = options.hitting_set;
    }
    plan.owner = ends.first;
    plan.members = {ends.second};
    std::erase_if(spare,
                  [&](Column column) { return column == ends.first || column == ends.second; });
  }
  if (!plan.distance) plan.distance = find_distance_column(table, spare);
}

}  // namespace coverkit
