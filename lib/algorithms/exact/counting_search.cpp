// The variables that can still be afforded must gain what the unmet elements lack. That is a
// knapsack, whose bound is a flat price on those elements: the cost per gain of the last one
// bought.
#include <algorithm>
#include <cmath>

#include "lib/algorithms/exact/depth_first.hpp"
#include "lib/checker/pairs.hpp"
#include "lib/checker/tree.hpp"

namespace coverkit {
namespace {

class CountingSearch final : public DepthFirstSearch {
 public:
  explicit CountingSearch(const Covering& covering)
      : covering_(covering),
        holders_(covering.sets().transposed()),
        unit_(covering.common_unit()),
        assignment_(covering),
        root_mark_(assignment_.mark()),
        no_rows_(covering),
        pricing_(covering, assignment_, no_rows_) {
    assert(!assignment_.is_contradictory());
    for (Index variable = 0; variable < covering.variable_count(); ++variable) {
      if (!assignment_.is_free(variable)) continue;
      constexpr double nearly_free = 1e-9;
      const auto cost = static_cast<double>(covering.objective(variable));
      candidates_.push_back({1 / std::max(nearly_free, cost), variable});
      if (variable < covering.set_count()) cheapest_ = std::min(cheapest_, covering.cost(variable));
    }
    if (checker::PairTrial::suits(covering)) pairs_.emplace(covering, assignment_);
    // A denominator is a gain, and a price is a cost.
    const auto rows = static_cast<double>(checker::size_of_rows(covering));
    can_price_ = 4 * rows * static_cast<double>(covering.total_objective()) <
                 static_cast<double>(checker::beyond);
  }

  void restart() override {
    path_.clear();
    assignment_.undo_to(root_mark_);
  }

  bool advance(TreeAttempt& attempt, Incumbent& incumbent, Budget& budget) override {
    budget.spend(100 + 6 * candidates_.size());
    const Index variable = branching_variable(attempt, incumbent);
    if (variable != no_index) {
      const std::int64_t lack = assignment_.lack();
      path_.emplace_back(variable, assignment_.mark());
      attempt.steps.assume(literal_of(variable, true));
      assignment_.assume(literal_of(variable, true));
      const std::size_t row_length = 4 + covering_.nonzeros() / covering_.element_count();
      budget.spend(row_length *
                   std::min<std::size_t>(lack - assignment_.lack(), covering_.element_count()));
      return true;
    }
    attempt.steps.close();
    if (path_.empty()) return false;
    assignment_.undo_to(path_.back().second);
    assignment_.assume(literal_of(path_.back().first, false));
    path_.pop_back();
    return true;
  }

 private:
  struct Yield {
    /// Gain for each unit of cost.
    double rate;
    Index variable;
  };

  /// no_index if the node can be closed.
  Index branching_variable(TreeAttempt& attempt, Incumbent& incumbent) {
    if (assignment_.is_contradictory() || assignment_.cost() >= attempt.target) return no_index;
    if (assignment_.lack() == 0) {
      incumbent.offer(taken_sets(covering_, assignment_));
      attempt.target = std::min(attempt.target, incumbent.cost());
      return no_index;
    }
    if (pairs_ && (attempt.target - assignment_.cost() + 2) / 3 <= cheapest_ && pairs_->bound()) {
      attempt.steps.try_pairs();
      return no_index;
    }
    const auto money = static_cast<double>(attempt.target - unit_ - assignment_.cost());
    const auto lack = static_cast<double>(assignment_.lack());
    // Some variable of a solution gains at least at the average rate.
    const double average = money > 0 ? (1 - 1e-12) * lack / money : HUGE_VAL;
    Yield best{0, no_index};
    std::size_t strong_count = 0;
    yields_.clear();
    for (const auto& [per_gain, variable] : candidates_) {
      if (!assignment_.is_free(variable)) continue;
      const double rate = per_gain * static_cast<double>(assignment_.gain(variable));
      if (rate > best.rate) best = {rate, variable};
      if (rate >= average) ++strong_count;
      if (rate > 0.75 * average) yields_.push_back({rate, variable});
    }
    assert(best.variable != no_index);
    const Index last = strong_count == 0 ? best.variable : last_bought(money, lack);
    if (last != no_index && closes_at_rate_of(last, attempt)) return no_index;

    const Index element = tightest_element();
    if (static_cast<std::int64_t>(strong_count) <= assignment_.room(element)) return best.variable;
    return best_holder(element);
  }

  /// The variable at which the money runs out, or no_index if it buys all that is lacking.
  Index last_bought(double money, double lack) {
    Index last = no_index;
    const auto by_rate = [](const Yield& left, const Yield& right) {
      return left.rate < right.rate;
    };
    std::ranges::make_heap(yields_, by_rate);
    for (auto end = yields_.end(); end != yields_.begin(); --end) {
      const Yield next = yields_.front();
      last = next.variable;
      if (next.rate * money < lack) return last;
      const auto gain = static_cast<double>(assignment_.gain(last));
      if (gain >= lack) return no_index;
      lack -= gain;
      money -= gain / next.rate;
      std::ranges::pop_heap(yields_.begin(), end, by_rate);
    }
    return no_index;
  }

  bool closes_at_rate_of(Index variable, TreeAttempt& attempt) {
    if (!can_price_) return false;
    const Units gain = assignment_.gain(variable);
    const Units cost = assignment_.objective(variable);
    if (pricing_.evaluate(gain, cost) <= gain * (attempt.target - unit_)) return false;
    attempt.steps.begin_bound(gain, cost);
    attempt.steps.end_sum();
    attempt.steps.fix({});
    return true;
  }

  Index tightest_element() const {
    Index tightest = no_index;
    for (Index element = 0; element < covering_.element_count(); ++element) {
      if (assignment_.is_met(element)) continue;
      if (tightest == no_index || assignment_.room(element) < assignment_.room(tightest)) {
        tightest = element;
      }
    }
    return tightest;
  }

  Index best_holder(Index element) const {
    Yield best{-1, covering_.waiver_variable(element)};
    for (const Index set : holders_[element]) {
      if (!assignment_.is_free(set)) continue;
      const double rate = static_cast<double>(assignment_.gain(set)) /
                          (static_cast<double>(assignment_.objective(set)) + 0.5);
      if (rate > best.rate) best = {rate, set};
    }
    assert(assignment_.is_free(best.variable));
    return best.variable;
  }

  const Covering& covering_;
  Incidence holders_;
  Units unit_;
  checker::Assignment assignment_;
  std::size_t root_mark_;
  checker::RowSum no_rows_;
  checker::Pricing pricing_;
  std::optional<checker::PairTrial> pairs_;
  Units cheapest_ = checker::beyond;
  bool can_price_ = false;
  /// The rates are for a gain of 1.
  std::vector<Yield> candidates_;
  std::vector<Yield> yields_;
  /// The variables that are assumed to be 1, each with the mark before it.
  std::vector<std::pair<Index, std::size_t>> path_;
};

}  // namespace

std::unique_ptr<DepthFirstSearch> counting_search(const Covering& covering) {
  return std::make_unique<CountingSearch>(covering);
}

}  // namespace coverkit
