// The formulation as the 0/1 program that all four model formats write.
#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

#include <coverkit/instance.hpp>

#include "lib/formulation/covering.hpp"

namespace coverkit {

/// Binary variables with costs, under rows of one kind, and perhaps the formulation's knapsack row.
/// For a plain problem it is program (1)-(4) of the paper.
///
/// The variables are the items (x), the clusters or labels (y), the waivers (u) of the elements
/// that may stay unmet, the shares (z) and last, if it is needed, one that a row holds at 1 and
/// that costs the offset: no format has a constant that all solvers read alike. A share says that a
/// cluster covers an element, or that a facility serves a customer.
class CoveringProgram {
 public:
  /// At least `demand` of the members are 1, or the waiver is 1, or the premise is 0. With a demand
  /// of 1 it is both a linear constraint and a clause.
  struct Row {
    std::span<const Index> members;
    Index premise = no_index;
    Index waiver = no_index;
    Index demand = 1;

    Index waiver_factor() const { return std::max<Index>(demand, 1); }
    /// With the premise on the left, at -1.
    Index side() const { return premise == no_index ? demand : 0; }
  };

  CoveringProgram(const Instance& instance, bool strong);

  /// Null for facility location, whose items are not the sets of its formulation.
  const Covering* covering() const { return covering_ ? &*covering_ : nullptr; }
  Index item_count() const { return static_cast<Index>(item_costs_.size()); }
  Index group_count() const { return static_cast<Index>(group_costs_.size()); }
  Index first_waiver() const { return item_count() + group_count(); }
  Index first_share() const { return first_waiver() + static_cast<Index>(waived_.size()); }
  Index variable_count() const { return first_share() + share_count() + (has_constant_ ? 1 : 0); }
  std::optional<Index> constant() const;

  Goal goal() const { return covering_ ? covering_->goal() : Goal::cover; }
  /// In the objective, which is minimised. Under a budget that is the negative of the value.
  Cost cost(Index variable) const;
  /// What an item or a group costs, be it in the objective or in the budget.
  Cost price(Index variable) const;
  /// The decimal places that make all costs whole.
  int scale() const;

  /// The first rows are those of the elements, in their order, if the problem is a general one.
  bool is_general() const { return is_general_; }
  Index row_count() const { return static_cast<Index>(premises_.size()); }
  Row row(Index index) const;
  Index premise(Index row) const { return premises_[row]; }

  /// After the rows: the loads sum to the capacity at most.
  bool has_knapsack() const { return goal() != Goal::cover; }
  Cost load(Index variable) const;
  Cost capacity() const;

  /// Adds the variable of the offset, if it is not there.
  void require_constant();

 private:
  Index share_count() const { return static_cast<Index>(share_costs_.size()); }
  Index formulation_variable(Index variable) const;
  void add_row(std::span<const Index> members, Index premise = no_index);
  void add_link(Index from, Index to) { add_row({&to, 1}, from); }
  void add_element_rows(bool strong);
  void add_strong_rows(const Incidence& coverers);
  void add_service_rows(Index customer_count);

  std::optional<Covering> covering_;
  Costs item_costs_;
  Costs group_costs_;
  Costs share_costs_;
  Cost offset_;
  bool is_general_ = false;
  bool has_constant_ = false;
  /// The elements that have a waiver, ascending.
  std::vector<Index> waived_;
  std::vector<std::size_t> starts_{0};
  std::vector<Index> members_;
  std::vector<Index> premises_;
};

/// Those that are such programs.
std::vector<Problem> covering_problems();
/// The elements that may stay unmet.
Index waiver_count(const Instance& instance);

}  // namespace coverkit
