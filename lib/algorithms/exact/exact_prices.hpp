#pragma once

#include "lib/algorithms/exact/node_lp.hpp"
#include "lib/checker/tree.hpp"

namespace coverkit {

/// The LP's prices as whole numbers, and what the checker makes of them.
class ExactPrices {
 public:
  ExactPrices(const Covering& covering, const RowPool& pool, const checker::Assignment& assignment,
              checker::RowSum& sum);

  /// Takes the prices of the LP's last solution. Where the gap to the upper bound is then too small
  /// for floating point to see into, it zooms the LP in and corrects them.
  void take(NodeLp& lp, Units upper, Budget& budget);

  /// A multiple of the common unit.
  Units bound() const;
  /// The literals that hold in each solution below the upper bound.
  std::vector<Literal> fixed_literals(Units upper) const;
  void put_step(std::span<const Literal> fixed, StepWriter& steps) const;

 private:
  void choose_denominator(const NodeLp& lp);
  void add_prices(const NodeLp& lp);
  void evaluate(const NodeLp& lp, Budget& budget);
  bool refine(NodeLp& lp, double gap, Budget& budget);
  double in_units(Units amount) const {
    return static_cast<double>(amount) / static_cast<double>(denominator_);
  }

  const Covering& covering_;
  const RowPool& pool_;
  const checker::Assignment& assignment_;
  checker::RowSum& sum_;
  checker::Pricing pricing_;
  Units unit_;

  Units denominator_ = 1;
  /// For each row of the LP.
  std::vector<Units> multipliers_;
  StepWriter terms_;
  Units total_ = 0;
};

}  // namespace coverkit
