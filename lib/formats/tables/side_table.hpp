// A table beside the instance, each of whose rows is about one of its vertices, sets, labels or
// elements.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "lib/formats/spellings.hpp"
#include "lib/formats/tables/table.hpp"

namespace coverkit {

class SideTable {
 public:
  /// The things have these names, or else go by their numbers. A row with one of the columns that
  /// options ask for is the header.
  SideTable(const std::string& path, const Names& names, Index count,
            std::vector<std::string> asked_for, const ReadOptions& options);

  Table& table() { return table_; }

  /// The column of ids: the one that the option names, or else the first with no other role, past
  /// a data frame's row numbers. Nothing if there is none.
  std::optional<Column> choose_ids(const std::string& option,
                                   const std::vector<std::optional<Column>>& taken);
  /// Whether its ids count from 0 where things without names count from 1; if so it warns, and
  /// find() obeys.
  void settle_numbering(const std::vector<Column>& id_columns);
  /// In another spelling too, and in another letter case unless a row has the very name.
  std::optional<Index> find(std::string_view id);
  /// The number of distinct things that the first rows name in the column.
  std::size_t matches_in(Column column);

 private:
  TableHints hints(std::vector<std::string> asked_for, const ReadOptions& options);
  bool has_own_row(Index thing);

  Names names_;
  Index count_;
  NameFinder finder_;
  Source source_;
  Table table_;
  std::vector<Column> id_columns_;
  bool counts_from_zero_ = false;
  /// Most tables are in the order of their things, which saves the look-up.
  Index next_ = 0;
  /// Filled at the first id that matches only in another letter case.
  std::vector<bool> has_own_row_;
  bool warned_of_case_ = false;
};

}  // namespace coverkit
