// The primal-dual hybrid gradient method with Pock and Chambolle's diagonal steps, reflected and
// pulled towards an anchor as in Halpern's iteration. The anchor moves up whenever the distance
// from a fixed point has fallen enough.
#include "lib/algorithms/bounds/first_order.hpp"

#include <algorithm>
#include <cmath>

namespace coverkit {

class HalpernIteration {
 public:
  HalpernIteration(FirstOrderLp& lp, Balance& balance)
      : lp_(lp),
        balance_(balance),
        variables_(lp.costs_.size()),
        rows_(lp.rows_.size()),
        extrapolated_(lp.costs_.size()),
        earned_(lp.costs_.size()) {
    for (Index row = 0; row < rows_.size(); ++row) {
      const Index subtracted = lp.rows_[row].subtracted;
      double length = subtracted != no_index ? 1 : 0;
      for (Index term = lp.start_of(row); term < lp.rows_[row].end; ++term) {
        const double size = lp.coefficients_.empty() ? 1 : std::abs(lp.coefficients_[term]);
        length += size;
        variables_[lp.terms_[term]].length += size;
      }
      rows_[row].set_length(length);
      if (subtracted != no_index) ++variables_[subtracted].length;
      lp.spread(row, lp.prices_[row], earned_);
    }
    for (Variable& variable : variables_) variable.set_length(variable.length);
    drop_anchor();
  }

  void sweep() {
    const double pull = 1.0 / (since_anchor_ + 2);
    const double values_moved = step_values(pull);
    const double moved =
        std::sqrt(balance_.ratio * values_moved + step_prices(pull) / balance_.ratio);
    last_pull_ = pull;
    if (since_anchor_++ == 0) first_move_ = moved;
    ++sweeps_;
    if (since_anchor_ >= least_run &&
        (moved <= sufficient_decay * first_move_ ||
         (moved <= necessary_decay * first_move_ && moved > last_move_) ||
         since_anchor_ >= longest_run_share * sweeps_)) {
      rebalance();
      drop_anchor();
    }
    last_move_ = moved;
  }

 private:
  /// The anchor moves when the step has shrunk enough, or somewhat and is growing again, or when
  /// the run is long. The three shares are those of the PDLP family of solvers.
  static constexpr double sufficient_decay = 0.2;
  static constexpr double necessary_decay = 0.8;
  static constexpr double longest_run_share = 0.36;
  /// Shorter runs say too little about the balance.
  static constexpr int least_run = 20;
  /// The iteration converges only for steps strictly below the diagonal ones.
  static constexpr double step_margin = 0.99;

  /// A number that is reflected at each step's result, and then pulled towards its anchor.
  struct Anchored {
    double now = 0;
    double anchor = 0;

    void reflect(double at, double pull) { now = (1 - pull) * (2 * at - now) + pull * anchor; }
  };

  /// A variable's value or a row's price. Its step is one over its number of terms.
  struct Coordinate : Anchored {
    double length = 0;
    double step = 0;

    void set_length(double terms) {
      length = std::max(1.0, terms);
      step = 1 / length;
    }
    double squared(double change) const { return change * change * length; }
  };

  struct Variable : Coordinate {
    /// The prices of its rows. It follows them one step late, which spares a pass.
    Anchored earned;
  };

  /// This and the next return the squared length of their step.
  double step_values(double pull) {
    const double scale = step_margin / balance_.ratio;
    double moved = 0;
    for (std::size_t index = 0; index < variables_.size(); ++index) {
      Variable& variable = variables_[index];
      variable.earned.reflect(earned_[index], last_pull_);
      earned_[index] = 0;
      const double gradient = lp_.costs_[index] - variable.earned.now;
      const double to =
          std::min(1.0, std::max(0.0, variable.now - scale * variable.step * gradient));
      moved += variable.squared(to - variable.now);
      lp_.values_[index] = to;
      extrapolated_[index] = 2 * to - variable.now;
      variable.reflect(to, pull);
    }
    return moved;
  }

  double step_prices(double pull) {
    const double scale = step_margin * balance_.ratio;
    double moved = 0;
    for (Index index = 0; index < rows_.size(); ++index) {
      Coordinate& row = rows_[index];
      const double missing = lp_.rows_[index].demand - lp_.activity(index, extrapolated_);
      const double to = std::max(0.0, row.now + scale * row.step * missing);
      moved += row.squared(to - row.now);
      lp_.prices_[index] = to;
      row.reflect(to, pull);
      if (to > 0) lp_.spread(index, to, earned_);
    }
    return moved;
  }

  template <class Coordinates>
  static double distance_from_anchor(const Coordinates& coordinates,
                                     const std::vector<double>& to) {
    double sum = 0;
    for (std::size_t index = 0; index < to.size(); ++index) {
      sum += coordinates[index].squared(to[index] - coordinates[index].anchor);
    }
    return std::sqrt(sum);
  }

  void rebalance() {
    const double values = distance_from_anchor(variables_, lp_.values_);
    const double prices = distance_from_anchor(rows_, lp_.prices_);
    // A side that has not moved says nothing.
    constexpr double least_distance = 1e-9;
    if (values <= least_distance || prices <= least_distance * balance_.ratio) return;
    // The first guess may be far off, but later swings would undo the progress.
    constexpr double first_boldness = 0.6;
    constexpr double last_boldness = 0.1;
    constexpr double calming = 0.05;
    constexpr double widest_swing = 10;
    const double boldness =
        std::max(last_boldness, first_boldness - calming * balance_.adaptations++);
    const double swing = prices / values / balance_.ratio;
    balance_.ratio *= std::pow(std::clamp(swing, 1 / widest_swing, widest_swing), boldness);
  }

  void drop_anchor() {
    for (std::size_t index = 0; index < variables_.size(); ++index) {
      variables_[index].now = variables_[index].anchor = lp_.values_[index];
      variables_[index].earned = {earned_[index], earned_[index]};
    }
    for (std::size_t index = 0; index < rows_.size(); ++index) {
      rows_[index].now = rows_[index].anchor = lp_.prices_[index];
    }
    since_anchor_ = 0;
  }

  FirstOrderLp& lp_;
  Balance& balance_;
  std::vector<Variable> variables_;
  std::vector<Coordinate> rows_;
  std::vector<double> extrapolated_;
  /// For each variable, the last step's prices of its rows.
  std::vector<double> earned_;
  int sweeps_ = 0;
  int since_anchor_ = 0;
  double last_pull_ = 0;
  double first_move_ = 0;
  double last_move_ = 0;
};

Index FirstOrderLp::add_variable(double cost, double guess) {
  costs_.push_back(cost);
  values_.push_back(guess);
  return static_cast<Index>(costs_.size() - 1);
}

void FirstOrderLp::add_term(Index variable, double coefficient) {
  add_term(variable);
  if (coefficient == 1) return;
  coefficients_.resize(terms_.size(), 1);
  coefficients_.back() = static_cast<float>(coefficient);
}

Index FirstOrderLp::end_row(double demand, double price_guess, Index subtracted) {
  rows_.push_back({static_cast<Index>(terms_.size()), subtracted, demand});
  prices_.push_back(price_guess);
  return static_cast<Index>(rows_.size() - 1);
}

inline double FirstOrderLp::activity(Index row, const std::vector<double>& values) const {
  double sum = rows_[row].subtracted == no_index ? 0 : -values[rows_[row].subtracted];
  if (coefficients_.empty()) {
    for (const Index variable : terms_of(row)) sum += values[variable];
    return sum;
  }
  for (Index term = start_of(row); term < rows_[row].end; ++term) {
    sum += coefficients_[term] * values[terms_[term]];
  }
  return sum;
}

inline void FirstOrderLp::spread(Index row, double amount, std::vector<double>& sums) const {
  if (rows_[row].subtracted != no_index) sums[rows_[row].subtracted] -= amount;
  if (coefficients_.empty()) {
    for (const Index variable : terms_of(row)) sums[variable] += amount;
    return;
  }
  for (Index term = start_of(row); term < rows_[row].end; ++term) {
    sums[terms_[term]] += coefficients_[term] * amount;
  }
}

void FirstOrderLp::sweep(int sweeps, Balance& balance, Budget& budget) {
  HalpernIteration iteration(*this, balance);
  for (int done = 0; done < sweeps && !budget.exhausted(); ++done) {
    iteration.sweep();
    budget.spend(size());
  }
}

double FirstOrderLp::objective() const {
  double sum = 0;
  for (std::size_t variable = 0; variable < costs_.size(); ++variable) {
    sum += costs_[variable] * values_[variable];
  }
  return sum;
}

double FirstOrderLp::shortfall() const {
  double sum = 0;
  for (Index row = 0; row < rows_.size(); ++row) {
    sum += prices_[row] * std::max(0.0, rows_[row].demand - activity(row, values_));
  }
  return sum;
}

}  // namespace coverkit
