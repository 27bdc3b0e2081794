// A reader for each kind of table. Each follows its plan.
#pragma once

#include <string>
#include <vector>

#include "lib/formats/format.hpp"
#include "lib/formats/tables/plan.hpp"

namespace coverkit {

/// The isolated vertices are those that the file names apart from its rows.
GraphData read_edge_table(Table& table, const TablePlan& plan, const ReadOptions& options,
                          const std::vector<std::string>& isolated = {});
WeightedInstance read_set_table(Table& table, const TablePlan& plan, const ReadOptions& options);
/// Settles what the plan holds, if that is open.
Content read_matrix_table(Table& table, TablePlan& plan, const ReadOptions& options);

/// Whether the cell of the row holds a distance of at most --within.
bool is_within_reach(Table& table, Column column, const ReadOptions& options);
/// Whether the cell says yes. Fails if it says neither yes nor no.
bool is_ticked(const Table& table, Column column);
/// A header in words that we do not know looks like a row whose names stand in no other row.
void doubt_first_row(const Table& table, const ReadOptions& options, std::string_view thing);

}  // namespace coverkit
