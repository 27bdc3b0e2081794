// What a table holds, and the role of each column. It is settled here, once, from the options, the
// headings and the first rows; the readers only follow it.
#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "lib/formats/tables/table.hpp"

namespace coverkit {

enum class TableKind {
  /// A row has a vertex and its neighbour, or a list of them.
  edges,
  /// A row has a set and one or more of its elements, or the other way round.
  sets,
  /// A row and a column meet in a tick, a weight or a distance.
  matrix,
};

/// What the options or the headings ask for. A matrix that is left open is told by its shape.
enum class Holding { open, graph, sets };

struct TablePlan {
  TableKind kind = TableKind::edges;
  Holding holding = Holding::open;
  /// What a row is about. Without it, the rows go by their numbers.
  std::optional<Column> owner{};
  /// What the owner is joined to or holds; in a matrix, the entries.
  std::vector<Column> members{};
  /// Whether the cells past the last of the members are members too.
  bool spills = false;
  /// Where a cell holds a list of members, what parts them; 0 if nothing does.
  std::optional<char> list_separator{};
  /// The owner is an element, and its members are the sets that cover it.
  bool rows_are_elements = false;

  std::optional<Column> cost{};
  std::optional<Column> cluster{};
  std::optional<Column> cluster_cost{};
  std::optional<Column> weight{};
  /// A row counts only if this is within reach, or if that says yes.
  std::optional<Column> distance{};
  std::optional<Column> tick{};
  /// An arrow, or Gephi's word for whether the edge has a direction.
  std::optional<Column> direction{};
  /// Whether the table is one of ours, in which each name is spelled as it is meant.
  bool has_exact_names = false;

  /// Whether a row joins its owner to just one member.
  bool is_long() const { return members.size() == 1 && !spills && !list_separator; }
  /// Whether its cells hold lists that nothing but spaces may part.
  bool has_spaced_lists() const { return list_separator == ' ' || list_separator == '\0'; }
  std::vector<std::optional<Column>> used_columns() const;
};

Holding holding_asked_for(const ReadOptions& options);
TableHints main_table_hints(const ReadOptions& options);

/// It may read the rows, and leaves the table at its start. Fails or warns where two readings are
/// sensible.
TablePlan plan_table(Table& table, const ReadOptions& options);

/// The two ends of an edge, among the columns that have no other role.
std::pair<Column, Column> find_end_columns(const Table& table, std::vector<Column> spare);

/// For read_as: "edges between 'from' and 'to', under a header".
std::string describe_plan(const Table& table, const TablePlan& plan, const ReadOptions& options);

// The steps of plan_table(). The spare columns are those that have no role yet.

std::vector<Column> spare_columns(const Table& table, const TablePlan& plan);
/// False, with the plan unchanged, if the table is no matrix.
bool plan_matrix(Table& table, const ReadOptions& options, TablePlan& plan);
void plan_distances(const Table& table, const ReadOptions& options, TablePlan& plan);
void plan_edges(Table& table, const ReadOptions& options, TablePlan& plan);
void plan_sets(Table& table, const ReadOptions& options, TablePlan& plan);
/// Whether the column holds lists, by its heading or by its cells; if so, what parts their items.
std::optional<char> find_lists(Table& table, Column column, Column owner);

}  // namespace coverkit
