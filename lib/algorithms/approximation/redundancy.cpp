#include <algorithm>
#include <limits>
#include <span>

#include "lib/algorithms/approximation/greedy.hpp"

namespace coverkit {
namespace {

/// A solution from which sets are taken while it stays one, and gets no worse.
class Pruning {
 public:
  Pruning(const Covering& covering, const Selection& cover)
      : covering_(covering), surplus_(covering.element_count(), -1) {
    if (covering.terms().has_demands()) {
      // No count of sets comes near the cap.
      constexpr Index cap = std::numeric_limits<Surplus>::max();
      for (Index element = 0; element < surplus_.size(); ++element) {
        surplus_[element] = -static_cast<Surplus>(std::min(covering.demand(element), cap));
      }
    }
    for (const Index set : cover) change(set, 1);
    if (covering.goal() != Goal::share) return;
    spare_weight_ = covering.capacity();
    for (Index element = 0; element < surplus_.size(); ++element) {
      if (surplus_[element] < 0) spare_weight_ -= covering.weight(element);
    }
  }

  /// Whether it could go if its cluster went with it.
  bool may_spare(Index set) const {
    Tally loss;
    return add_loss(set, loss) && is_bearable(loss, covering_.cost_alone(set));
  }

  /// Removes all of the sets or none.
  bool try_remove(std::span<const Index> sets, Units saving) {
    Tally loss;
    for (std::size_t removed = 0; removed < sets.size(); ++removed) {
      if (!add_loss(sets[removed], loss) || !is_bearable(loss, saving)) {
        for (const Index set : sets.first(removed)) change(set, 1);
        return false;
      }
      change(sets[removed], -1);
    }
    if (covering_.has_row()) spare_weight_ -= loss.unmet_weight;
    return true;
  }

 private:
  using Surplus = std::int32_t;

  /// False if the set is needed for an element that must be met.
  bool add_loss(Index set, Tally& loss) const {
    for (const Index element : covering_.sets()[set]) {
      if (surplus_[element] != 0) continue;
      if (!covering_.is_waivable(element)) return false;
      loss.penalties += covering_.penalty(element);
      loss.unmet_weight += covering_.weight(element);
    }
    return true;
  }

  bool is_bearable(const Tally& loss, Units saving) const {
    return loss.penalties <= saving &&
           (covering_.goal() == Goal::cover || loss.unmet_weight <= spare_weight_);
  }

  void change(Index set, int by) {
    for (const Index element : covering_.sets()[set]) surplus_[element] += by;
  }

  const Covering& covering_;
  /// Each element's selected sets less its demand.
  std::vector<Surplus> surplus_;
  Units spare_weight_ = 0;
};

struct Removal {
  Units saving;
  std::span<const Index> sets;
};

Selection pruned(const Covering& covering, const Selection& cover, Pruning& pruning) {
  Flags chosen = flags_of(cover, covering.set_count());
  Flags needed(covering.cluster_count());
  Selection spare;
  for (const Index set : cover) {
    if (pruning.may_spare(set)) {
      spare.push_back(set);
    } else if (covering.paid_cluster(set) != no_index) {
      needed[covering.paid_cluster(set)] = 1;
    }
  }
  std::ranges::stable_sort(spare, {}, [&](Index set) { return covering.paid_cluster(set); });

  std::vector<Removal> clusters;
  std::vector<Removal> singles;
  for (std::size_t first = 0, last = 0; first < spare.size(); first = last) {
    const Index cluster = covering.paid_cluster(spare[first]);
    Units saving = 0;
    for (; last < spare.size() && covering.paid_cluster(spare[last]) == cluster; ++last) {
      saving += covering.cost(spare[last]);
      singles.push_back({covering.cost(spare[last]), {&spare[last], 1}});
    }
    if (cluster != no_index && needed[cluster] == 0) {
      clusters.push_back({saving + covering.fixed_cost(cluster), {&spare[first], last - first}});
    }
  }
  for (std::vector<Removal>* removals : {&clusters, &singles}) {
    std::ranges::stable_sort(*removals, std::greater<>(), &Removal::saving);
    for (const Removal& removal : *removals) {
      if (chosen[removal.sets.front()] == 0) continue;
      if (!pruning.try_remove(removal.sets, removal.saving)) continue;
      for (const Index set : removal.sets) chosen[set] = 0;
    }
  }
  return flagged(chosen);
}

}  // namespace

Selection without_redundancy(const Covering& covering, const Selection& cover) {
  Pruning pruning(covering, cover);
  Selection kept = pruned(covering, cover, pruning);
  // An element that is given up no longer needs its other sets, and a cluster's last set saves
  // more.
  const bool may_cascade =
      covering.terms().has_penalties() || (covering.has_row() && covering.terms().has_demands());
  for (std::size_t before = cover.size(); may_cascade && kept.size() < before;) {
    before = kept.size();
    kept = pruned(covering, kept, pruning);
  }
  return kept;
}

}  // namespace coverkit
