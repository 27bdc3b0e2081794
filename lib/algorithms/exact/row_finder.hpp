#pragma once

#include "lib/algorithms/budget.hpp"
#include "lib/algorithms/exact/node_lp.hpp"
#include "lib/algorithms/exact/row_pool.hpp"
#include "lib/support/random.hpp"

namespace coverkit {

/// Finds rows that a solution of the LP violates, and puts them in the pool.
class RowFinder {
 public:
  RowFinder(const Covering& covering, RowPool& pool);

  /// The cuts on which these prices rest.
  std::vector<Index> rows_of(const Prices& prices);
  /// Where the values are whole, it finds a row unless they are a solution.
  std::vector<Index> violated(const std::vector<double>& values, Budget& budget);
  /// Zero-half cuts: those that were found before, and new ones from the LP's rows and the
  /// elements.
  std::vector<Index> violated_halves(const NodeLp& lp, Budget& budget);

 private:
  void keep(Index row);
  void keep_if_violated(Index row, const std::vector<double>& values, Budget& budget);
  void find_links(const std::vector<double>& values);
  void find_overlap(Index element, const std::vector<double>& values);

  const Covering& covering_;
  RowPool& pool_;
  Incidence holders_;
  Incidence conflicts_;
  /// The cuts that are quicker to look through than to find again.
  std::vector<Index> remembered_;
  std::vector<Index> remembered_halves_;
  std::uint64_t round_ = 0;
  Random random_{1};
  std::vector<Index> found_;
  /// For each cluster, its sets' part in one element's row.
  std::vector<double> amounts_;
};

}  // namespace coverkit
