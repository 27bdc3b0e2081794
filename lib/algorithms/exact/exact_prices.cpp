#include "lib/algorithms/exact/exact_prices.hpp"

#include <algorithm>
#include <cmath>

#include "lib/algorithms/exact/tree_search.hpp"

namespace coverkit {
namespace {

/// Below this, sums are safely within the checker's range.
constexpr double safe_size = 0.9 * static_cast<double>(checker::beyond);
/// A gap that is a smaller part of what the LP measures is lost in its tolerances.
constexpr double visible_share = 1e-6;

}  // namespace

ExactPrices::ExactPrices(const Covering& covering, const RowPool& pool,
                         const checker::Assignment& assignment, checker::RowSum& sum)
    : covering_(covering),
      pool_(pool),
      assignment_(assignment),
      sum_(sum),
      pricing_(covering, assignment, sum),
      unit_(covering.common_unit()) {}

void ExactPrices::take(NodeLp& lp, Units upper, Budget& budget) {
  choose_denominator(lp);
  multipliers_.assign(lp.rows().size(), 0);
  add_prices(lp);
  evaluate(lp, budget);
  for (auto measured = static_cast<double>(upper); bound() < upper;) {
    const double gap = in_units(upper * denominator_ - total_);
    if (gap > visible_share * measured || !refine(lp, gap, budget)) break;
    measured = gap;
  }
}

/// Rounding the prices then costs a small part of the common unit, even at worst.
void ExactPrices::choose_denominator(const NodeLp& lp) {
  constexpr double fineness = 16;
  constexpr double room_for_prices = 1e3;
  double size = 1;
  for (std::size_t row = 0; row < lp.rows().size(); ++row) {
    if (lp.prices()[row] > 0) size += pool_[lp.rows()[row].row].size;
  }
  const double most =
      safe_size / room_for_prices / (static_cast<double>(covering_.total_objective()) + 1);
  denominator_ = static_cast<Units>(
      std::max(1.0, std::min(most, fineness * size / static_cast<double>(unit_))));
}

void ExactPrices::add_prices(const NodeLp& lp) {
  for (std::size_t row = 0; row < multipliers_.size(); ++row) {
    const double change = std::round(lp.prices()[row] * static_cast<double>(denominator_));
    const auto whole = static_cast<Units>(std::clamp(change, -safe_size / 8, safe_size / 8));
    multipliers_[row] = std::max<Units>(0, multipliers_[row] + whole);
  }
}

void ExactPrices::evaluate(const NodeLp& lp, Budget& budget) {
  double size =
      static_cast<double>(denominator_) * static_cast<double>(covering_.total_objective());
  terms_.bytes.clear();
  for (std::size_t at = 0; at < multipliers_.size(); ++at) {
    if (multipliers_[at] == 0) continue;
    const PoolRow& row = pool_[lp.rows()[at].row];
    const double own = static_cast<double>(multipliers_[at]) * row.size;
    if (size + own > safe_size) {
      multipliers_[at] = 0;
      continue;
    }
    size += own;
    terms_.term(row.kind, row.argument, multipliers_[at]);
    budget.spend(50 + 4 * row.terms.size());
  }
  terms_.end_sum();
  checker::StepReader reader(terms_.bytes);
  sum_.read(reader);
  total_ = pricing_.evaluate(denominator_, 0);
  budget.spend(10 * std::size_t{covering_.variable_count()});
}

/// Iterative refinement: with the large prices taken off the costs, what is left is of the gap's
/// size.
bool ExactPrices::refine(NodeLp& lp, double gap, Budget& budget) {
  constexpr double large_beside_gap = 1e3;
  const std::vector<Units> before = multipliers_;
  const Units total_before = total_;
  Flags is_held(multipliers_.size());
  for (std::size_t at = 0; at < multipliers_.size(); ++at) {
    is_held[at] =
        in_units(multipliers_[at]) / pool_[lp.rows()[at].row].scale > large_beside_gap * gap;
    if (is_held[at] == 0) multipliers_[at] = 0;
  }
  evaluate(lp, budget);
  std::vector<double> costs(covering_.variable_count());
  for (Index variable = 0; variable < costs.size(); ++variable) {
    if (assignment_.is_free(variable)) costs[variable] = in_units(pricing_.reduced_cost(variable));
  }
  lp.zoom(costs, is_held, gap / 10, total_ / denominator_);
  const bool is_solved = lp.solve(HUGE_VAL, budget) == NodeLp::End::solved;
  add_prices(lp);
  evaluate(lp, budget);
  if (total_ >= total_before) return is_solved;
  multipliers_ = before;
  evaluate(lp, budget);
  return false;
}

Units ExactPrices::bound() const {
  return checker::rounded_bound(checker::divided_up(total_, denominator_), unit_);
}

std::vector<Literal> ExactPrices::fixed_literals(Units upper) const {
  return coverkit::fixed_literals(covering_, assignment_, pricing_,
                                  (upper - unit_) * denominator_ - total_);
}

void ExactPrices::put_step(std::span<const Literal> fixed, StepWriter& steps) const {
  steps.begin_bound(denominator_, 0);
  steps.bytes += terms_.bytes;
  steps.fix(fixed);
}

}  // namespace coverkit
