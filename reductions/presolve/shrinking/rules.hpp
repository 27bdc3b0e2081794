// The rules that only drop things. Each has a file with its statement and the conditions under
// which it is sound, its check, and its effect with the trades that push a solution. A rule without
// witnesses needs no finder: it is proposed for each set or element that is examined.
#pragma once

#include <array>

#include "reductions/presolve/shrinking/shrinking.hpp"

namespace coverkit {

struct ShrinkingRule {
  /// It is given any numbers at all.
  bool (*holds)(const Shrinking&, const Decision&);
  void (*perform)(Shrinking&, const Decision&);
};

extern const ShrinkingRule sole_set_rule;
extern const ShrinkingRule free_set_rule;
extern const ShrinkingRule sole_cluster_rule;
extern const ShrinkingRule dominated_element_rule;
extern const ShrinkingRule dominated_set_rule;
extern const ShrinkingRule exchange_rule;
extern const ShrinkingRule settled_element_rule;
extern const ShrinkingRule overpriced_set_rule;

/// Drops what the element dominates, all of which lies in any one of its sets.
void find_dominated_elements(Shrinking& shrinking, Index element, Index holder);
/// Looks for a partner that the set can be traded for.
bool find_exchange(Shrinking& shrinking, Index set);

struct HoldingSet {
  Index set = no_index;
  Index size = 0;
  Units cost = 0;
};

class DominatedSetFinder {
 public:
  explicit DominatedSetFinder(Shrinking& shrinking);

  /// The sets that are left to an element, whenever they have changed.
  void note_holders(Index element, std::span<const HoldingSet> holders);
  bool find(Index set) { return drop_for_cheapest_sets(set) || drop_for_one_set(set); }

 private:
  Index cheapest_but(Index element, Index set) const {
    return cheapest_[element][cheapest_[element][0] == set ? 1 : 0];
  }
  bool drop_for_cheapest_sets(Index set);
  /// The set has an element.
  bool drop_for_one_set(Index set);

  Shrinking& shrinking_;
  /// A bit for each element that a set had at first: a quick test that it cannot hold another.
  std::vector<std::uint64_t> signatures_;
  /// Each element's two cheapest sets when it was last examined.
  std::vector<std::array<Index, 2>> cheapest_;
  std::vector<Index> witnesses_;
  std::uint64_t long_scan_credit_;
};

}  // namespace coverkit
