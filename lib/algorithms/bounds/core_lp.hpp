#pragma once

#include <span>
#include <vector>

#include "lib/algorithms/bounds/first_order.hpp"
#include "lib/algorithms/bounds/prices.hpp"

namespace coverkit {

/// The LP of the covering on a core of promising sets, with two more kinds of row:
///
/// - an overlap: a cluster covers an element no more than it is open, times the demand. A variable
/// stands for that
///   amount, and the price of its limit is the cluster's share of the element.
/// - a cut: a clique or an odd cycle of the conflict graph.
class CoreLp {
 public:
  /// The cover stays in the core, and so keeps the LP feasible.
  CoreLp(const Covering& covering, Selection cover);

  /// Goes on from the last values and prices. All that follows refers to its result.
  void solve(int sweeps, Budget& budget);

  /// For each variable of the covering; the waivers are left off if there are none.
  const std::vector<double>& values() const { return values_; }
  const std::vector<double>& element_prices() const { return element_prices_; }
  /// The price of a unit of load, in units of the objective.
  double rate() const { return rate_; }
  /// Rounded so that they are sound.
  Prices exact_prices() const;
  /// Of the optimum on this core.
  double estimate() const { return lp_.objective() + lp_.shortfall(); }
  /// What the coverage that overlaps would forbid is worth at present prices.
  double overlap_excess() const;

  /// These two add the rows that are violated, and return their number. The search for cuts
  /// takes as long as so many sweeps.
  std::size_t add_overlaps();
  std::size_t add_cuts(std::uint64_t seed, int sweeps, Budget& budget);
  /// Lets in the sets of least reduced cost.
  void renew_core(const ReducedCosts& reduced, bool may_drop);

 private:
  struct Overlap {
    Index element;
    Index cluster;
    double amount = 0;
    double share = 0;
    /// The price that is left for the cluster's sets.
    double rest = 0;
    Index variable = no_index;
    Index first_row = no_index;
  };

  struct PricedCut {
    Cut cut;
    double price = 0;
    Index row = no_index;
  };

  Index cluster_node(Index cluster) const { return covering_.set_count() + cluster; }
  Index variable_of(Index node);
  void build();
  void add_rows(Overlap& overlap);
  void add_load_row();
  double typical_price() const;
  std::span<const Index> holders_in(Index element, Index cluster) const;
  void read_back();
  template <class Visit>
  void for_each_amount(const Visit& visit) const;

  const Covering& covering_;
  Selection cover_;
  Units upper_;
  Index node_count_;
  Incidence conflicts_;

  // What outlives a solve.
  Flags in_core_;
  std::vector<double> values_;
  std::vector<double> element_prices_;
  std::vector<double> link_prices_;
  double rate_ = 0;
  /// By element, then by cluster.
  std::vector<Overlap> overlaps_;
  std::vector<PricedCut> cuts_;
  Balance balance_;

  // The last LP. The core is in the order of the clusters, and a set's variable is its position.
  Selection core_;
  Incidence holders_;
  std::vector<Index> variables_;
  FirstOrderLp lp_;
  Index load_row_ = no_index;
  /// The row is divided by this, so that its terms are near 1 like all others.
  double mean_load_ = 1;
};

}  // namespace coverkit
