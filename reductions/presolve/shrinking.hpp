#pragma once

#include <span>
#include <vector>

#include "lib/algorithms/budget.hpp"
#include "lib/formulation/covering.hpp"

namespace coverkit {

/// The numbers stand in trails and certificates, so they never change.
enum class Rule : Index {
  /// The subject is an element with one set left, which is taken.
  sole_set = 0,
  /// The subject is a set that costs nothing more, and is taken.
  free_set = 1,
  /// The subject is an element whose sets all lie in one cluster, which is paid.
  sole_cluster = 2,
  /// The subject is an element that is covered whenever the witness is, and is dropped.
  dominated_element = 3,
  /// The subject is a set whose work the witnesses do for no more, and is dropped.
  dominated_set = 4,
  /// The subject is a set that is taken, since a cover without it holds the witness and could trade
  /// that for it. In a graph this is the rule for a vertex that dominates a neighbour.
  exchange = 5,
};

struct Decision {
  Rule rule;
  Index subject;
  std::span<const Index> witnesses{};
};

/// Takes the first decision off a record: its rule, subject, number of witnesses, and witnesses.
/// Throws Error if the record is cut short.
Decision take_decision(std::span<const Index>& record);

/// A covering as presolve shrinks it. Each decision is checked before it is applied, whoever
/// proposes it, so a record of decisions is a proof.
class Shrinking {
 public:
  Shrinking(const Covering& covering, Budget& budget);

  /// False, and nothing changes, if the decision does not hold.
  bool apply(const Decision& decision);
  const std::vector<Index>& record() const { return record_; }

  const Covering& covering() const { return covering_; }
  std::span<const Index> holders(Index element) const { return holders_[element]; }
  std::span<const Index> members(Index cluster) const { return members_[cluster]; }
  bool has_set(Index set) const { return set < has_set_.size() && has_set_[set] != 0; }
  bool has_element(Index element) const {
    return element < has_element_.size() && has_element_[element] != 0;
  }
  Index size(Index set) const { return sizes_[set]; }
  Index degree(Index element) const { return degrees_[element]; }
  /// The other set of an element that has two left.
  Index partner(Index element, Index set) const { return holder_sums_[element] ^ set; }
  /// no_index unless the set has a fixed cost still to pay.
  Index unpaid_cluster(Index set) const;
  /// What a cover pays at most for taking the set when it holds the other.
  Units cost_beside(Index set, Index other) const;
  /// What a cover saves at least by dropping the set.
  Units saving(Index set) const;

  const Selection& taken() const { return taken_; }
  Units paid() const { return paid_; }

  /// What lost a set, an element or a fixed cost since the caller last cleared these.
  std::vector<Index>& touched_sets() { return touched_sets_; }
  std::vector<Index>& touched_elements() { return touched_elements_; }

 private:
  bool holds(const Decision& decision);
  bool set_holds(Index set, Index element);
  Index first_holder(Index element);
  bool has_sole_cluster(Index element);
  bool dominates_element(Index witness, Index element);
  bool dominate_set(std::span<const Index> witnesses, Index set);
  bool are_partners(Index first, Index second);
  bool can_replace(Index set, Index witness);

  void take(Index set);
  void pay(Index cluster);
  void drop_set(Index set);
  void drop_element(Index element);

  const Covering& covering_;
  Budget& budget_;
  Incidence holders_;
  Incidence members_;
  Flags has_set_;
  Flags has_element_;
  Flags is_paid_;
  Flags is_missing_;
  std::vector<Index> sizes_;
  std::vector<Index> degrees_;
  /// The exclusive or of each element's remaining sets.
  std::vector<Index> holder_sums_;
  std::vector<Index> member_counts_;
  Selection taken_;
  Units paid_ = 0;
  std::vector<Index> record_;
  std::vector<Index> touched_sets_;
  std::vector<Index> touched_elements_;
};

}  // namespace coverkit
