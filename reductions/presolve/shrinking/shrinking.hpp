#pragma once

#include <span>
#include <vector>

#include "lib/algorithms/budget.hpp"
#include "reductions/presolve/decision.hpp"
#include "reductions/presolve/kernel.hpp"

namespace coverkit {

/// The first stage of presolve, which only drops things, and so works on the covering's own lists
/// under any conditions but a ratio. Each decision is checked before it is applied, whoever
/// proposes it, so a record of decisions is a proof.
class Shrinking {
 public:
  Shrinking(const Covering& covering, Budget& budget);

  /// False, and nothing changes, if the decision does not hold.
  bool apply(const Decision& decision);
  /// Applies a decision unchecked: what is built on one that does not hold proves nothing.
  void perform(const Decision& decision);
  const std::vector<Index>& record() const { return record_; }

  Kernel kernel() &&;

  const Covering& covering() const { return covering_; }
  /// These three lists include what has been dropped.
  std::span<const Index> elements(Index set) const { return covering_.sets()[set]; }
  std::span<const Index> holders(Index element) const { return holders_[element]; }
  std::span<const Index> members(Index cluster) const { return members_[cluster]; }
  bool has_set(Index set) const { return set < has_set_.size() && has_set_[set] != 0; }
  bool has_element(Index element) const {
    return element < has_element_.size() && has_element_[element] != 0;
  }
  std::int64_t set_count() const { return set_count_; }
  std::int64_t element_count() const { return element_count_; }
  Index size(Index set) const { return sizes_[set]; }
  Index degree(Index element) const { return degrees_[element]; }
  /// What the taken sets leave of it.
  Index demand(Index element) const { return demands_.empty() ? 1 : demands_[element]; }
  /// It is there, and every solution selects more of its sets.
  bool is_owed(Index element) const {
    return has_element(element) && demand(element) > 0 && !covering_.is_waivable(element);
  }
  /// No element that is left to the set asks for more than one set.
  bool has_simple_demands(Index set) const;
  bool set_holds(Index set, Index element) const;
  /// The other set of an element that has two left.
  Index partner(Index element, Index set) const { return holder_sums_[element] ^ set; }
  /// no_index unless the set has a fixed cost still to pay.
  Index unpaid_cluster(Index set) const {
    const Index cluster = covering_.paid_cluster(set);
    return cluster == no_index || is_paid_[cluster] != 0 ? no_index : cluster;
  }
  /// What a solution pays at most for taking the set when it holds the other.
  Units cost_beside(Index set, Index other) const;
  /// What a solution saves at least by dropping the set.
  Units saving(Index set) const;

  /// What lost a set, an element or a fixed cost since the caller last cleared these.
  std::vector<Index>& touched_sets() { return touched_sets_; }
  std::vector<Index>& touched_elements() { return touched_elements_; }

  // For the rules.
  void take(Index set);
  void pay_for(Index cluster);
  void drop_set(Index set);
  /// These drop an element that every solution meets, or that counts as unmet in all.
  void meet(Index element);
  void waive(Index element);
  void on_push(const Trade& trade) { pushes_.add(trade); }
  void spend(std::uint64_t steps) const { budget_.spend(steps); }
  /// A flag for each element, in any state.
  Flags& scratch() const { return scratch_; }

 private:
  void drop_element(Index element);
  Conditions conditions_left(const Selection& elements) const;

  const Covering& covering_;
  Budget& budget_;
  Incidence holders_;
  Incidence members_;
  Flags has_set_;
  Flags has_element_;
  Flags is_paid_;
  mutable Flags scratch_;
  std::vector<Index> sizes_;
  std::vector<Index> degrees_;
  std::vector<Index> demands_;
  /// The exclusive or of each element's remaining sets.
  std::vector<Index> holder_sums_;
  std::vector<Index> member_counts_;
  std::int64_t set_count_ = covering_.set_count();
  std::int64_t element_count_ = covering_.element_count();
  Selection taken_;
  Units paid_ = 0;
  Units met_weight_ = 0;
  Trades pushes_;
  std::vector<Index> record_;
  std::vector<Index> touched_sets_;
  std::vector<Index> touched_elements_;
};

}  // namespace coverkit
