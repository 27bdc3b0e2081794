#pragma once

#include <cmath>
#include <vector>

#include "lib/algorithms/bounds/core_lp.hpp"

namespace coverkit {

/// A near-optimum of the strengthened LP, with the best prices met on the way.
struct Relaxation {
  Units bound = 0;
  Prices prices{};
  /// For each set: the lower, the more the last prices speak for it.
  std::vector<double> scores{};
  /// For each set, and after them for each cluster.
  std::vector<double> values{};
  /// For each element, in units of the objective.
  std::vector<double> element_prices{};
  /// The price of a unit of load.
  double rate = 0;
  /// The plain LP of program (1)-(4) is much weaker.
  bool rests_on_overlaps = false;
};

/// Solves the LP in rounds, first without overlaps and then with them. It can stop after any round
/// and go on later, when a better cover has made more precision worth having.
class Relaxer {
 public:
  /// Runs at least one round, and then more until it is settled or the budget ends.
  Relaxer(const Covering& covering, const Selection& cover, Budget& budget);

  const Relaxation& result() const { return result_; }
  /// Whether more rounds would close little of the gap to a cover of this cost.
  bool is_settled(Units upper) const;
  void run_round(Units upper, Budget& budget);

 private:
  ReducedCosts try_prices(Budget& budget);
  double tolerance(Units upper) const;
  bool has_converged(double bound, bool found_cuts, double tolerance);
  bool turn_to_overlaps();

  const Covering& covering_;
  CoreLp lp_;
  Relaxation result_;
  double best_unrounded_ = -HUGE_VAL;
  bool with_overlaps_ = false;
  /// These count from the turn to overlaps.
  int round_ = 0;
  int stalled_rounds_ = 0;
  double last_notable_bound_ = -HUGE_VAL;
  /// The tolerance at which it last converged.
  double settled_at_ = HUGE_VAL;
};

}  // namespace coverkit
