#pragma once

#include <span>
#include <vector>

#include <coverkit/ids.hpp>

#include "lib/algorithms/budget.hpp"

namespace coverkit {

/// The size of a typical price over that of a typical value, which sets the lengths of the steps.
/// It adapts boldly at first and then ever more gently, so pass it on from one program to the next.
struct Balance {
  double ratio = 1;
  int adaptations = 0;
};

/// A linear program over variables in [0, 1]. Each row asks that a sum of terms, less at most
/// one variable, reach a demand. It is solved roughly, by sweeps that cost one pass over the rows,
/// so it can stop at any time, and it starts from any guess.
class FirstOrderLp {
 public:
  Index add_variable(double cost, double guess);
  /// Adds a term to the row that end_row() will close.
  void add_term(Index variable) {
    terms_.push_back(variable);
    if (!coefficients_.empty()) coefficients_.push_back(1);
  }
  void add_term(Index variable, double coefficient);
  Index end_row(double demand, double price_guess, Index subtracted = no_index);

  void sweep(int sweeps, Balance& balance, Budget& budget);

  double value(Index variable) const { return values_[variable]; }
  double price(Index row) const { return prices_[row]; }
  double objective() const;
  /// The prices times the amounts by which the rows fall short: what the objective may yet rise.
  double shortfall() const;
  /// The steps of one sweep.
  std::size_t size() const { return terms_.size() + 6 * rows_.size() + 4 * costs_.size(); }

 private:
  friend class HalpernIteration;

  struct Row {
    Index end;
    Index subtracted;
    double demand;
  };

  Index start_of(Index row) const { return row == 0 ? 0 : rows_[row - 1].end; }
  std::span<const Index> terms_of(Index row) const {
    return {terms_.data() + start_of(row), terms_.data() + rows_[row].end};
  }
  double activity(Index row, const std::vector<double>& values) const;
  void spread(Index row, double amount, std::vector<double>& sums) const;

  std::vector<double> costs_;
  std::vector<Row> rows_;
  std::vector<Index> terms_;
  /// Empty while all are 1, which makes a sweep quicker.
  std::vector<float> coefficients_;
  std::vector<double> values_;
  std::vector<double> prices_;
};

}  // namespace coverkit
