#include "lib/algorithms/exact/node_lp.hpp"

#include <algorithm>
#include <cmath>

#include <ClpEventHandler.hpp>
#include <ClpSimplex.hpp>
#include <CoinPackedMatrix.hpp>

namespace coverkit {
namespace {

/// No cost that Clp sees is larger, which keeps it within its tolerances.
constexpr double largest_lp_cost = 1e7;
/// A row that has been slack for more LPs leaves, and comes back if it is violated.
constexpr Index oldest_idle_row = 3;

class PivotCounter final : public ClpEventHandler {
 public:
  PivotCounter(Budget& budget, std::uint64_t steps) : budget_(&budget), steps_(steps) {}

  int event(Event which) override {
    constexpr int go_on = -1;
    if (which != endOfIteration) return go_on;
    budget_->spend(steps_);
    return budget_->exhausted() ? 0 : go_on;
  }
  ClpEventHandler* clone() const override { return new PivotCounter(*this); }

 private:
  Budget* budget_;
  std::uint64_t steps_;
};

double finite_or_zero(double number) { return std::isfinite(number) ? number : 0; }

}  // namespace

NodeLp::NodeLp(const Covering& covering, const RowPool& pool, const checker::Assignment& assignment)
    : covering_(covering),
      pool_(pool),
      assignment_(assignment),
      simplex_(std::make_unique<ClpSimplex>()),
      values_(covering.variable_count()) {
  simplex_->setLogLevel(0);
  simplex_->scaling(0);
}

NodeLp::~NodeLp() = default;

/// A fixed variable stays while it is basic, so that the basis stays whole.
void NodeLp::choose_columns(const LpBasis& start) {
  columns_.assign(covering_.variable_count(), -1);
  for (const Index variable : start.basic) columns_[variable] = 0;
  variables_.clear();
  for (Index variable = 0; variable < covering_.variable_count(); ++variable) {
    values_[variable] = assignment_.is_taken(variable) ? 1 : 0;
    if (columns_[variable] < 0 && !assignment_.is_free(variable)) continue;
    columns_[variable] = static_cast<int>(variables_.size());
    variables_.push_back(variable);
  }
}

bool NodeLp::is_needed(const LpBasis::Row& row) const {
  const PoolRow& inequality = pool_[row.row];
  if (row.idle_age == 0 || inequality.kind == TermKind::capacity) return true;
  if (inequality.kind == TermKind::element && assignment_.is_met(inequality.argument)) return false;
  return row.idle_age <= oldest_idle_row;
}

void NodeLp::load(const LpBasis& start, Units upper, Budget& budget) {
  choose_columns(start);
  constexpr double least_scaled_upper = 100;
  scale_ =
      static_cast<double>(upper) / std::max<double>(least_scaled_upper, covering_.element_count());
  upper_ = upper;
  constant_ = static_cast<double>(assignment_.cost() - upper);
  std::vector<double> costs;
  std::vector<double> ceilings;
  for (const Index variable : variables_) {
    const bool is_free = assignment_.is_free(variable);
    const double cost =
        std::min(static_cast<double>(assignment_.objective(variable)) / scale_, largest_lp_cost);
    costs.push_back(is_free ? cost : 0);
    ceilings.push_back(is_free ? 1 : 0);
  }
  // The goal's row may be exceeded at a high price, so that the LP always has a solution.
  const auto excess = static_cast<int>(costs.size());
  costs.push_back(largest_lp_cost);
  ceilings.push_back(covering_.has_row() ? largest_lp_cost : 0);

  rows_.clear();
  std::vector<CoinBigIndex> starts{0};
  std::vector<int> columns;
  std::vector<double> coefficients;
  std::vector<double> demands;
  for (const LpBasis::Row& row : start.rows) {
    if (!is_needed(row)) continue;
    rows_.push_back(row);
    double demand = pool_[row.row].demand;
    for (const auto& [variable, coefficient] : pool_[row.row].terms) {
      demand -= coefficient * values_[variable];
      if (columns_[variable] < 0) continue;
      columns.push_back(columns_[variable]);
      coefficients.push_back(coefficient);
    }
    if (pool_[row.row].kind == TermKind::capacity) {
      columns.push_back(excess);
      coefficients.push_back(1);
    }
    budget.spend(20 + 3 * pool_[row.row].terms.size());
    starts.push_back(static_cast<CoinBigIndex>(columns.size()));
    demands.push_back(demand);
  }
  nonzeros_ = columns.size();
  const auto row_count = static_cast<int>(rows_.size());
  const CoinPackedMatrix matrix(false, excess + 1, row_count, starts.back(), coefficients.data(),
                                columns.data(), starts.data(), nullptr);
  simplex_->loadProblem(matrix, nullptr, ceilings.data(), costs.data(), demands.data(), nullptr);

  simplex_->createStatus();
  for (const Index variable : start.at_one) {
    if (!assignment_.is_free(variable)) continue;
    simplex_->setColumnStatus(columns_[variable], ClpSimplex::atUpperBound);
    simplex_->primalColumnSolution()[columns_[variable]] = 1;
  }
  std::size_t tight_count = 0;
  for (int row = 0; row < row_count; ++row) {
    if (rows_[row].idle_age > 0) continue;
    simplex_->setRowStatus(row, ClpSimplex::atLowerBound);
    ++tight_count;
  }
  for (const Index variable : start.basic)
    simplex_->setColumnStatus(columns_[variable], ClpSimplex::basic);
  if (tight_count > start.basic.size()) simplex_->setColumnStatus(excess, ClpSimplex::basic);
  budget.spend(10 * nonzeros_ + 5 * std::size_t{covering_.variable_count()});
}

void NodeLp::zoom(const std::vector<double>& costs, const Flags& is_held, double resolution,
                  Units bound) {
  scale_ = resolution;
  constant_ = static_cast<double>(bound - upper_);
  for (int column = 0; const Index variable : variables_) {
    const double cost = std::clamp(costs[variable] / scale_, -largest_lp_cost, largest_lp_cost);
    simplex_->setObjectiveCoefficient(column++, cost);
    if (assignment_.is_free(variable)) constant_ -= scale_ * std::min(0.0, cost);
  }
  for (int row = 0; row < simplex_->numberRows(); ++row) {
    simplex_->setRowUpper(row, is_held[row] != 0 ? simplex_->rowLower()[row] : COIN_DBL_MAX);
  }
}

double NodeLp::present_objective() const {
  return constant_ + scale_ * finite_or_zero(simplex_->objectiveValue());
}

NodeLp::End NodeLp::pivot(double limit, int most_pivots, Budget& budget) {
  const std::size_t size = 8 * rows_.size() + 3 * variables_.size() + nonzeros_;
  const PivotCounter counter(budget, 1000 + size);
  simplex_->passInEventHandler(&counter);
  simplex_->setMaximumIterations(most_pivots);
  simplex_->setDualObjectiveLimit(std::min(COIN_DBL_MAX, (limit - constant_) / scale_));
  simplex_->setPerturbation(50);
  simplex_->dual();

  budget.spend(30'000 + 25 * size);
  if (simplex_->isProvenOptimal()) return End::solved;
  if (simplex_->isProvenPrimalInfeasible()) return End::above_limit;
  return budget.exhausted() ? End::interrupted : End::failed;
}

NodeLp::End NodeLp::solve(double limit, Budget& budget) {
  // Far more than any LP needs unless it cycles.
  const auto most_pivots = static_cast<int>(1000 + 20 * (rows_.size() + variables_.size()));
  const End end = pivot(limit, most_pivots, budget);
  objective_ = present_objective();
  for (int column = 0; const Index variable : variables_) {
    const double value = finite_or_zero(simplex_->primalColumnSolution()[column++]);
    if (assignment_.is_free(variable)) values_[variable] = std::clamp(value, 0.0, 1.0);
  }
  prices_.clear();
  for (int row = 0; const LpBasis::Row& own : rows_) {
    prices_.push_back(
        finite_or_zero(simplex_->dualRowSolution()[row++] * scale_ * pool_[own.row].scale));
  }
  return end;
}

double NodeLp::probe(Index variable, bool value, double limit, Budget& budget) {
  constexpr int probing_pivots = 25;
  const int column = columns_[variable];
  const std::vector<unsigned char> statuses(
      simplex_->statusArray(),
      simplex_->statusArray() + simplex_->numberRows() + simplex_->numberColumns());
  const std::vector<double> solution(simplex_->primalColumnSolution(),
                                     simplex_->primalColumnSolution() + simplex_->numberColumns());
  simplex_->setColumnBounds(column, value ? 1 : 0, value ? 1 : 0);
  const End end = pivot(limit, probing_pivots, budget);
  const double reached = present_objective();
  simplex_->setColumnBounds(column, 0, 1);
  std::ranges::copy(statuses, simplex_->statusArray());
  std::ranges::copy(solution, simplex_->primalColumnSolution());
  return end == End::above_limit || reached > limit ? HUGE_VAL
                                                    : std::max(0.0, reached - objective_);
}

LpBasis NodeLp::basis() const {
  LpBasis basis{rows_};
  for (int row = 0; LpBasis::Row & own : basis.rows) {
    own.idle_age = simplex_->getRowStatus(row++) == ClpSimplex::basic ? own.idle_age + 1 : 0;
  }
  for (int column = 0; const Index variable : variables_) {
    const ClpSimplex::Status status = simplex_->getColumnStatus(column++);
    if (status == ClpSimplex::basic) basis.basic.push_back(variable);
    if (status == ClpSimplex::atUpperBound) basis.at_one.push_back(variable);
  }
  return basis;
}

}  // namespace coverkit
