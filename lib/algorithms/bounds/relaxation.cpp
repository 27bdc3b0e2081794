// After each round the prices are tried on all the sets, in exact arithmetic. That gives the bound,
// and the reduced costs by which sets enter and leave the core.
#include "lib/algorithms/bounds/relaxation.hpp"

#include <algorithm>

#include "lib/algorithms/bounds/conflict_graph.hpp"

namespace coverkit {
namespace {

/// The precision that is worth having, as a share of the gap to the best solution.
constexpr double tolerated_share_of_gap = 0.003;
/// A settled LP is taken up again once the tolerance has shrunk by this factor.
constexpr double resumption_factor = 3;
/// Early rounds are short, since their cores are poor.
constexpr int first_sweeps = 40;
constexpr int added_sweeps = 20;
constexpr int most_sweeps = 200;
/// By this round the prices tell whether overlaps matter.
constexpr int round_to_judge_overlaps = 2;
/// After this round no set leaves the core, or it might never settle.
constexpr int last_round_to_drop = 30;
/// While the core's optimum is so many tolerances away, early rounds without a gain are no stall.
constexpr double far_tolerances = 20;
constexpr int last_early_round = 40;
constexpr int most_stalled_rounds = 6;

}  // namespace

Relaxer::Relaxer(const Covering& covering, const Selection& cover, Budget& budget)
    : covering_(covering), lp_(covering, cover) {
  const Units upper = covering.value(cover);
  if (is_graph(covering)) lp_.add_cuts(0, first_sweeps, budget);
  Budget weak = budget.part(covering.cluster_count() > 0 ? 0.5 : 1);
  do {
    run_round(upper, with_overlaps_ ? budget : weak);
    if (!with_overlaps_ && weak.exhausted_now() && !budget.exhausted_now()) {
      turn_to_overlaps();
      weak = budget.part(1);
    }
  } while (!is_settled(upper) && !budget.exhausted_now());
}

double Relaxer::tolerance(Units upper) const {
  return tolerated_share_of_gap * (static_cast<double>(upper) - std::max(0.0, best_unrounded_));
}

bool Relaxer::is_settled(Units upper) const {
  return result_.bound >= upper || settled_at_ <= resumption_factor * tolerance(upper);
}

void Relaxer::run_round(Units upper, Budget& budget) {
  const int sweeps = std::min(most_sweeps, first_sweeps + added_sweeps * round_);
  lp_.solve(sweeps, budget);
  const ReducedCosts reduced = try_prices(budget);
  if (result_.bound >= upper) return;
  const bool found_cuts = !budget.exhausted_now() && lp_.add_cuts(round_, sweeps, budget) > 0;
  if (with_overlaps_) {
    lp_.add_overlaps();
  } else if (round_ == round_to_judge_overlaps && lp_.overlap_excess() > lp_.estimate() / 2 &&
             turn_to_overlaps()) {
    result_.rests_on_overlaps = true;
    return;
  }
  // Overlaps make prices swing as sets come and go, so with them the core only grows.
  lp_.renew_core(reduced, !with_overlaps_ && round_ < last_round_to_drop);
  budget.spend(2 * covering_.nonzeros());
  const bool converged = has_converged(reduced.bound, found_cuts, tolerance(upper));
  ++round_;
  if (!converged || (!with_overlaps_ && turn_to_overlaps())) return;
  settled_at_ = tolerance(upper);
  stalled_rounds_ = 0;
}

ReducedCosts Relaxer::try_prices(Budget& budget) {
  Prices prices = lp_.exact_prices();
  ReducedCosts reduced;
  const Units bound = lagrangian_bound(covering_, prices, &reduced);
  budget.spend(3 * covering_.nonzeros() + 10 * lp_.values().size());
  if (reduced.bound > best_unrounded_) {
    best_unrounded_ = reduced.bound;
    result_.bound = bound;
    result_.prices = std::move(prices);
  }
  result_.scores = reduced.scores(covering_);
  result_.values = lp_.values();
  result_.element_prices = lp_.element_prices();
  result_.rate = lp_.rate();
  return reduced;
}

/// Either the bound has met the core's optimum, or it has stopped rising.
bool Relaxer::has_converged(double bound, bool found_cuts, double tolerance) {
  const double distance = lp_.estimate() - bound;
  if (round_ > 0 && !found_cuts && std::abs(distance) <= tolerance) return true;
  const bool is_far = round_ < last_early_round && distance > far_tolerances * tolerance;
  if (!is_far && bound <= last_notable_bound_ + tolerance) {
    return ++stalled_rounds_ >= most_stalled_rounds;
  }
  stalled_rounds_ = 0;
  last_notable_bound_ = std::max(last_notable_bound_, bound);
  return false;
}

/// False if none is violated.
bool Relaxer::turn_to_overlaps() {
  if (lp_.add_overlaps() == 0) return false;
  with_overlaps_ = true;
  round_ = stalled_rounds_ = 0;
  last_notable_bound_ = -HUGE_VAL;
  settled_at_ = HUGE_VAL;
  return true;
}

}  // namespace coverkit
