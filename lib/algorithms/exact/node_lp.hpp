#pragma once

#include <memory>
#include <vector>

#include "lib/algorithms/budget.hpp"
#include "lib/algorithms/exact/row_pool.hpp"
#include "lib/checker/assignment.hpp"

class ClpSimplex;

namespace coverkit {

/// The rows of an LP and where its simplex method stopped, from which another can start.
struct LpBasis {
  struct Row {
    Index row;
    /// For how many LPs it has been basic; 0 if it is not.
    Index idle_age;
  };

  std::vector<Row> rows{};
  std::vector<Index> basic{};
  std::vector<Index> at_one{};
};

/// The LP of one node, on its free variables alone. Nothing that it says is trusted: it proposes
/// prices and branches. Objectives are in the covering's units, and are counted from the upper
/// bound, since only near that do they need to be precise.
class NodeLp {
 public:
  enum class End { solved, above_limit, interrupted, failed };

  NodeLp(const Covering& covering, const RowPool& pool, const checker::Assignment& assignment);
  NodeLp(const NodeLp&) = delete;
  NodeLp& operator=(const NodeLp&) = delete;
  ~NodeLp();

  /// Costs that are far above the upper bound are cut down.
  void load(const LpBasis& start, Units upper, Budget& budget);
  /// Looks closer at the present solution. Some rows' prices, which give the bound, have been taken
  /// off these costs, and those rows are held tight; prices are then corrections, in steps of about
  /// the resolution.
  void zoom(const std::vector<double>& costs, const Flags& is_held, double resolution, Units bound);
  End solve(double limit, Budget& budget);
  /// The rise of the objective after a few pivots with the variable fixed; infinite past the limit.
  double probe(Index variable, bool value, double limit, Budget& budget);

  Units upper() const { return upper_; }
  // Of the last solve().
  double objective() const { return objective_; }
  /// For all the variables.
  const std::vector<double>& values() const { return values_; }
  const std::vector<LpBasis::Row>& rows() const { return rows_; }
  /// Of the exact inequality of each of those rows.
  const std::vector<double>& prices() const { return prices_; }
  LpBasis basis() const;

 private:
  void choose_columns(const LpBasis& start);
  bool is_needed(const LpBasis::Row& row) const;
  End pivot(double limit, int most_pivots, Budget& budget);
  double present_objective() const;

  const Covering& covering_;
  const RowPool& pool_;
  const checker::Assignment& assignment_;
  std::unique_ptr<ClpSimplex> simplex_;

  std::vector<LpBasis::Row> rows_;
  std::vector<Index> variables_;
  /// For each variable, or -1.
  std::vector<int> columns_;
  std::size_t nonzeros_ = 0;
  /// The objective is the constant plus the scale times Clp's.
  double constant_ = 0;
  Units upper_ = 0;
  double scale_ = 1;

  double objective_ = 0;
  std::vector<double> values_;
  std::vector<double> prices_;
};

}  // namespace coverkit
