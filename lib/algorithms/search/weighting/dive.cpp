#include "lib/algorithms/search/weighting/dive.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "lib/algorithms/approximation/coverage.hpp"
#include "lib/algorithms/bounds/first_order.hpp"
#include "lib/algorithms/bounds/ranking.hpp"

namespace coverkit {
namespace {

class Dive {
 public:
  Dive(const Core& core, std::vector<double> prices, Random& random, Budget& budget)
      : core_(core),
        random_(random),
        budget_(budget),
        coverage_(core.sets),
        prices_(std::move(prices)),
        set_values_(core.set_count()),
        link_prices_(core.set_count()),
        reduced_(core.set_count()),
        cluster_values_(core.cluster_count()),
        cluster_terms_(core.cluster_count()),
        is_open_(core.cluster_count()) {
    is_open_.back() = 1;
    result_.promising.resize(core.set_count());
    balance_.ratio = std::accumulate(prices_.begin(), prices_.end(), 1.0) / core.element_count();
    useful_.resize(core.set_count());
    std::iota(useful_.begin(), useful_.end(), 0);
  }

  DiveResult run(Amount target) && {
    constexpr int sweeps_a_level = 50;
    solve(sweeps_a_level);
    solve(2 * sweeps_a_level);
    result_.prices = prices_;
    const bool hopeless = price_all() > static_cast<double>(target - 1) + bound_error;
    while (!hopeless && !coverage_.complete() && !budget_.exhausted()) {
      if (!open_a_cluster()) take_sets();
      if (!coverage_.complete()) solve(sweeps_a_level);
    }
    if (!coverage_.complete()) result_.cover.clear();
    return std::move(result_);
  }

 private:
  /// Allows for the rounding of the bound.
  static constexpr double bound_error = 1e-6;
  /// The sets that enter for each uncovered element: few, since the LP is solved again and again.
  static constexpr Index entering_width = 3;
  /// Enough that two dives differ, too little to put a poor set before a good one.
  static constexpr double noise_share = 0.3;
  /// A cluster above the first value is as good as open, and none below the second is opened.
  static constexpr double open_value = 0.98;
  static constexpr double least_opening_value = 0.4;
  /// Of the sets that the LP still needs, this share is fixed before it is solved again.
  static constexpr double fixed_share = 0.05;

  /// Returns the Lagrangian bound.
  double price_all() {
    std::erase_if(useful_, [&](Index set) { return coverage_.gain(set) == 0; });
    double bound = 0;
    for (Index element = 0; element < core_.element_count(); ++element) {
      if (coverage_.covers(element)) prices_[element] = 0;
      bound += prices_[element];
    }
    for (Index cluster = 0; cluster < core_.cluster_count(); ++cluster) {
      cluster_terms_[cluster] =
          is_open_[cluster] != 0 ? 0 : static_cast<double>(core_.fixed_costs[cluster]);
    }
    for (const Index set : useful_) {
      reduced_[set] = static_cast<double>(core_.costs[set]);
      for (const Index element : core_.sets[set]) reduced_[set] -= prices_[element];
      cluster_terms_[core_.cluster_of[set]] += std::min(0.0, reduced_[set]);
      budget_.spend(2 * core_.sets[set].size() + 4);
    }
    for (const double term : cluster_terms_) bound += std::min(0.0, term);
    return bound;
  }

  /// The sets in use, and a few of least reduced cost for each uncovered element.
  Selection active_sets() {
    price_all();
    std::vector<double> scores(core_.set_count(), HUGE_VAL);
    for (const Index set : useful_) {
      if (set_values_[set] > 0 || link_prices_[set] > 0) continue;
      scores[set] = reduced_[set] + std::max(0.0, cluster_terms_[core_.cluster_of[set]]);
    }
    Flags active = best_sets_per_element(core_.sets, scores, entering_width, &coverage_);
    Selection sets;
    for (const Index set : useful_) {
      if (active[set] != 0 || scores[set] == HUGE_VAL) sets.push_back(set);
    }
    return sets;
  }

  void solve(int sweeps) {
    active_ = active_sets();
    FirstOrderLp lp;
    for (const Index set : active_)
      lp.add_variable(static_cast<double>(core_.costs[set]), set_values_[set]);
    const Incidence holders = rows_of(core_.sets, active_).transposed();
    for (Index element = 0; element < core_.element_count(); ++element) {
      if (coverage_.covers(element)) continue;
      for (const Index variable : holders[element]) lp.add_term(variable);
      lp.end_row(1, prices_[element]);
    }
    std::vector<Index> variable_of(core_.cluster_count(), no_index);
    for (Index variable = 0; variable < active_.size(); ++variable) {
      const Index cluster = core_.cluster_of[active_[variable]];
      if (is_open_[cluster] != 0) continue;
      if (variable_of[cluster] == no_index) {
        variable_of[cluster] = lp.add_variable(static_cast<double>(core_.fixed_costs[cluster]),
                                               cluster_values_[cluster]);
      }
      lp.add_term(variable_of[cluster]);
      lp.end_row(0, link_prices_[active_[variable]], variable);
    }
    budget_.spend(10 * lp.size());
    lp.sweep(sweeps, balance_, budget_);

    Index row = 0;
    for (Index element = 0; element < core_.element_count(); ++element) {
      if (!coverage_.covers(element)) prices_[element] = lp.price(row++);
    }
    for (Index variable = 0; variable < active_.size(); ++variable) {
      const Index set = active_[variable];
      set_values_[set] = lp.value(variable);
      link_prices_[set] = is_open_[core_.cluster_of[set]] != 0 ? 0 : lp.price(row++);
      result_.promising[set] = 1;
    }
    for (Index cluster = 0; cluster < core_.cluster_count(); ++cluster) {
      cluster_values_[cluster] =
          variable_of[cluster] == no_index ? 0 : lp.value(variable_of[cluster]);
    }
  }

  double with_noise(double value) { return value * (1 + noise_share * random_.fraction()); }

  bool open_a_cluster() {
    Index best = no_index;
    double most = least_opening_value;
    for (Index cluster = 0; cluster < core_.cluster_count(); ++cluster) {
      if (is_open_[cluster] != 0) continue;
      if (cluster_values_[cluster] > open_value) {
        is_open_[cluster] = 1;
      } else if (const double appeal = with_noise(cluster_values_[cluster]); appeal > most) {
        most = appeal;
        best = cluster;
      }
    }
    if (best != no_index) is_open_[best] = 1;
    return best != no_index;
  }

  /// Takes the sets of highest value, as long as they do not compete for an element.
  void take_sets() {
    std::vector<std::pair<double, Index>> ranked;
    double total = 0;
    for (const Index set : active_) {
      ranked.emplace_back(-with_noise(set_values_[set]), set);
      total += set_values_[set];
    }
    const auto count = std::min(ranked.size(), static_cast<std::size_t>(1 + fixed_share * total));
    std::partial_sort(ranked.begin(), ranked.begin() + count, ranked.end());
    std::vector<Index> gains;
    for (std::size_t rank = 0; rank < count; ++rank)
      gains.push_back(coverage_.gain(ranked[rank].second));
    for (std::size_t rank = 0; rank < count; ++rank) {
      const Index set = ranked[rank].second;
      if (coverage_.gain(set) < gains[rank]) continue;
      coverage_.add(set);
      is_open_[core_.cluster_of[set]] = 1;
      result_.cover.push_back(set);
    }
  }

  const Core& core_;
  Random& random_;
  Budget& budget_;
  Coverage coverage_;
  std::vector<double> prices_;
  std::vector<double> set_values_;
  std::vector<double> link_prices_;
  std::vector<double> reduced_;
  std::vector<double> cluster_values_;
  std::vector<double> cluster_terms_;
  Flags is_open_;
  Balance balance_;
  /// The sets that still cover something, and those of them that are in the LP.
  Selection useful_;
  Selection active_;
  DiveResult result_;
};

}  // namespace

DiveResult dive(const Core& core, std::vector<double> prices, Amount target, Random& random,
                Budget& budget) {
  return Dive(core, std::move(prices), random, budget).run(target);
}

}  // namespace coverkit
