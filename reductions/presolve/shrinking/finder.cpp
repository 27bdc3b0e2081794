// Only proposes: Shrinking decides whether a rule holds. Each set and element is looked at once,
// and again whenever something around it changes.
#include "reductions/presolve/shrinking/finder.hpp"

#include <algorithm>

#include "reductions/presolve/shrinking/rules.hpp"
#include "reductions/presolve/worklist.hpp"

namespace coverkit {
namespace {

class Finder {
 public:
  Finder(Shrinking& shrinking, Budget& budget, RuleSet rules)
      : shrinking_(shrinking), budget_(budget), rules_(rules), dominated_sets_(shrinking) {
    sets_.add_all_below(shrinking.covering().set_count());
    elements_.add_all_below(shrinking.covering().element_count());
  }

  void run() {
    while (!(sets_.empty() && elements_.empty()) && !budget_.exhausted()) {
      while (!elements_.empty() && !budget_.exhausted()) examine_element(elements_.pop());
      absorb(sets_, shrinking_.touched_sets());
      while (!sets_.empty() && !budget_.exhausted()) examine_set(sets_.pop());
      absorb(sets_, shrinking_.touched_sets());
      absorb(elements_, shrinking_.touched_elements());
    }
  }

 private:
  static void absorb(Worklist& list, std::vector<Index>& touched) {
    list.add(touched);
    touched.clear();
  }

  bool propose(Rule rule, Index subject) {
    return rules_.has(rule) && shrinking_.apply({rule, subject});
  }

  void examine_element(Index element) {
    if (!shrinking_.has_element(element)) return;
    if (!is_plain_ && propose(Rule::settled_element, element)) return;
    if (shrinking_.degree(element) == 0 || propose(Rule::sole_set, element)) return;
    if (has_clusters_) propose(Rule::sole_cluster, element);
    gather_holders(element);
    dominated_sets_.note_holders(element, holders_);
    if (!rules_.has(Rule::dominated_element)) return;
    find_dominated_elements(shrinking_, element,
                            std::ranges::min_element(holders_, {}, &HoldingSet::size)->set);
  }

  /// In loops of their own, where the cache misses overlap.
  void gather_holders(Index element) {
    const auto sets = shrinking_.holders(element);
    budget_.spend(4 * sets.size());
    holders_.resize(sets.size());
    std::size_t count = 0;
    for (const Index set : sets) {
      holders_[count].set = set;
      count += shrinking_.has_set(set) ? 1 : 0;
    }
    holders_.resize(count);
    for (HoldingSet& holder : holders_) {
      holder = {holder.set, shrinking_.size(holder.set), shrinking_.covering().cost(holder.set)};
    }
  }

  void examine_set(Index set) {
    if (!shrinking_.has_set(set)) return;
    budget_.spend(3 * shrinking_.elements(set).size() + 4);
    // A free set without elements is better dropped than taken.
    if (shrinking_.size(set) > 0 && propose(Rule::free_set, set)) return;
    if (rules_.has(Rule::dominated_set) && dominated_sets_.find(set)) return;
    if (!is_plain_ && propose(Rule::overpriced_set, set)) return;
    if (rules_.has(Rule::exchange)) find_exchange(shrinking_, set);
  }

  Shrinking& shrinking_;
  Budget& budget_;
  RuleSet rules_;
  bool is_plain_ = shrinking_.covering().is_plain();
  bool has_clusters_ = shrinking_.covering().cluster_count() > 0;
  Worklist sets_;
  Worklist elements_;
  DominatedSetFinder dominated_sets_;
  std::vector<HoldingSet> holders_;
};

}  // namespace

void find_decisions(Shrinking& shrinking, Budget& budget, RuleSet rules) {
  Finder(shrinking, budget, rules).run();
}

}  // namespace coverkit
