#pragma once

#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include "lib/formats/format.hpp"
#include "lib/formats/spellings.hpp"
#include "lib/formats/tables/plan.hpp"

namespace coverkit {

/// Collects what a table says of sets, elements and clusters, whichever way round it is.
class SetBuilder {
 public:
  SetBuilder(Table& table, const TablePlan& plan, const ReadOptions& options);

  /// What the rows are about, and what they hold: sets and elements, or the other way round.
  IdBook& owners() { return plan_.rows_are_elements ? elements_ : sets_; }
  IdBook& members() { return plan_.rows_are_elements ? sets_ : elements_; }
  void join(Index owner, Index member) {
    memberships_.push_back(plan_.rows_are_elements ? std::pair(member, owner)
                                                   : std::pair(owner, member));
  }
  const std::vector<std::pair<Index, Index>>& memberships() const { return memberships_; }

  /// These take what the table's row says. With no_index, a row may still price a cluster.
  void describe_set(Index set);
  void give_cost(Index set, Column column);
  void give_weight(Index element, Column column);

  /// Things that the table only counts go by their numbers, and have no names.
  WeightedInstance build(bool names_owners, bool names_members) &&;

 private:
  Groups build_clusters(Index set_count);

  Table& table_;
  const TablePlan& plan_;
  const ReadOptions& options_;
  IdBook sets_;
  IdBook elements_;
  IdBook clusters_;
  std::optional<GivenCosts> costs_;
  std::optional<GivenCosts> weights_;
  GivenCosts cluster_costs_;
  std::vector<Index> cluster_of_;
  /// A set and an element.
  std::vector<std::pair<Index, Index>> memberships_;
};

}  // namespace coverkit
