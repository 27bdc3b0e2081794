// Where fixed costs outweigh what a cluster's sets cost, the hard choice is that of the clusters,
// and moves of single sets only blur it. So each cluster first stands as one set, the union of its
// own, at its fixed cost plus a part of what covering that union costs. The sets are chosen
// afterwards, within the clusters that won. Both steps are plain set cover.
#include <algorithm>

#include "lib/algorithms/approximation/coverage.hpp"
#include "lib/algorithms/approximation/greedy.hpp"
#include "lib/algorithms/approximation/offer.hpp"
#include "lib/algorithms/search/method.hpp"

namespace coverkit {
namespace {

class ClusterMethod final : public Method {
 public:
  explicit ClusterMethod(Workbench& bench)
      : bench_(bench), covering_(bench.covering), members_(units_of(covering_)) {
    std::vector<Index> starts{0};
    std::vector<Index> entries;
    Coverage coverage(covering_.sets());
    double fixed_total = 0;
    double inner_total = 0;
    for (Index unit = 0; unit < members_.row_count(); ++unit) {
      for (const Index set : members_[unit]) {
        entries.insert(entries.end(), covering_.sets()[set].begin(), covering_.sets()[set].end());
      }
      starts.push_back(static_cast<Index>(entries.size()));
      inner_costs_.push_back(inner_cost(members_[unit], coverage));
      if (unit >= covering_.cluster_count()) continue;
      fixed_total += static_cast<double>(bench.scale(covering_.fixed_cost(unit)));
      inner_total += inner_costs_.back();
    }
    unions_ = Incidence(covering_.element_count(), std::move(starts), std::move(entries));
    suits_ = fixed_total > inner_total;
  }

  double appetite() const override { return suits_ ? strong_appetite : 0; }

  void run_round(Budget& budget) override {
    constexpr std::uint64_t steps_a_nonzero = 500;
    // The first rounds are short, so that a good cover comes soon.
    constexpr std::uint64_t most_effort = 4;
    const std::uint64_t effort = std::min(++rounds_, most_effort);
    const Covering proxy = draw_proxy();
    const Selection start =
        bench_.random.one_in(2) ? greedy_cover(proxy) : units_in(bench_.incumbent.cover());
    const Selection units =
        solve(proxy, start, budget.part(0.5, steps_a_nonzero * effort * proxy.nonzeros()));

    Selection sets;
    for (const Index unit : units)
      sets.insert(sets.end(), members_[unit].begin(), members_[unit].end());
    Costs::Builder costs;
    for (const Index set : sets) costs.add(bench_.scale(covering_.cost(set)));
    const Covering within(rows_of(covering_.sets(), sets), std::move(costs).build(), {});
    Selection cover =
        solve(within, greedy_cover(within), budget.part(0.5, steps_a_nonzero * within.nonzeros()));
    for (Index& set : cover) set = sets[set];
    bench_.incumbent.offer(std::move(cover));
    budget.spend(20 * covering_.nonzeros());
  }

 private:
  /// The members of each cluster with a fixed cost, and then each other set on its own.
  static Incidence units_of(const Covering& covering) {
    std::vector<Index> unit_of;
    Index count = covering.cluster_count();
    for (Index set = 0; set < covering.set_count(); ++set) {
      unit_of.push_back(covering.paid_cluster(set) != no_index ? covering.paid_cluster(set)
                                                               : count++);
    }
    return Groups(std::move(unit_of), Costs::uniform(count, 0)).members();
  }

  double inner_cost(std::span<const Index> sets, Coverage& coverage) const {
    OfferHeap offers;
    for (const Index set : sets) {
      if (coverage.gain(set) > 0) offers.push({covering_.cost(set), coverage.gain(set), set});
    }
    double total = 0;
    const auto gain_of = [&](Index set) { return coverage.gain(set); };
    for (Offer step; (step = offers.pop_fresh(gain_of)).gain > 0; coverage.add_on_trial(step.id)) {
      total += static_cast<double>(bench_.scale(step.cost));
    }
    coverage.undo_to(0);
    return total;
  }

  Selection units_in(const Selection& cover) const {
    const Incidence unit_of = members_.transposed();
    Flags used(members_.row_count());
    for (const Index set : cover) used[unit_of[set].front()] = 1;
    return flagged(used);
  }

  /// Clusters overlap, so each needs only a part of its sets. How much is drawn afresh each round.
  Covering draw_proxy() const {
    constexpr Index grid = 100;
    constexpr Index least_needed = 20;
    constexpr Index most_needed = 70;
    const Index needed = bench_.random.between(least_needed, most_needed);
    Costs::Builder costs;
    for (Index unit = 0; unit < members_.row_count(); ++unit) {
      const bool is_cluster = unit < covering_.cluster_count();
      const Units fixed = is_cluster ? bench_.scale(covering_.fixed_cost(unit)) : 0;
      costs.add_units(
          grid * fixed + (is_cluster ? needed : grid) * static_cast<Units>(inner_costs_[unit]), 0);
    }
    return {unions_, std::move(costs).build(), {}};
  }

  Selection solve(const Covering& covering, const Selection& start, Budget budget) const {
    return search_cover(covering, start, {.seed = bench_.random.next()}, budget).selected;
  }

  Workbench& bench_;
  const Covering& covering_;
  Incidence members_;
  Incidence unions_;
  std::vector<double> inner_costs_;
  bool suits_ = false;
  std::uint64_t rounds_ = 0;
};

}  // namespace

std::unique_ptr<Method> cluster_method(Workbench& bench) {
  return std::make_unique<ClusterMethod>(bench);
}

}  // namespace coverkit
