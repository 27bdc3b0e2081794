#include "lib/algorithms/exact/row_finder.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "lib/algorithms/bounds/separation.hpp"
#include "lib/algorithms/exact/zero_half.hpp"
#include "lib/checker/conflicts.hpp"

namespace coverkit {
namespace {

/// Rows that are violated by less move the bound too little to be worth a place in the LP.
constexpr double worthwhile_violation = 0.01;

}  // namespace

RowFinder::RowFinder(const Covering& covering, RowPool& pool)
    : covering_(covering),
      pool_(pool),
      holders_(covering.sets().transposed()),
      conflicts_(checker::Conflicts(covering).neighbors()),
      amounts_(covering.cluster_count()) {}

void RowFinder::keep(Index row) {
  if (row != no_index) found_.push_back(row);
}

void RowFinder::keep_if_violated(Index row, const std::vector<double>& values, Budget& budget) {
  budget.spend(5 + 2 * pool_[row].terms.size());
  if (pool_[row].slack(values) < -worthwhile_violation) found_.push_back(row);
}

std::vector<Index> RowFinder::rows_of(const Prices& prices) {
  found_.clear();
  for (const Cut& cut : prices.cuts) keep(pool_.conflict_cut(cut));
  remembered_ = found_;
  std::vector<Units> element_prices(covering_.element_count());
  for (const Price& price : prices.elements) element_prices[price.element] = price.amount;
  std::map<Index, std::vector<Index>> sharers;
  for (const Share& share : prices.shares) {
    if (2 * share.amount > element_prices[share.element])
      sharers[share.element].push_back(share.cluster);
  }
  for (const auto& [element, clusters] : sharers) keep(pool_.overlap(element, clusters));
  return found_;
}

std::vector<Index> RowFinder::violated(const std::vector<double>& values, Budget& budget) {
  found_.clear();
  for (Index element = 0; element < covering_.element_count(); ++element)
    keep_if_violated(element, values, budget);
  for (const Index row : remembered_) keep_if_violated(row, values, budget);
  if (covering_.cluster_count() > 0) {
    budget.spend(3 * covering_.nonzeros());
    find_links(values);
    for (Index element = 0; element < covering_.element_count(); ++element)
      find_overlap(element, values);
  }
  if (!conflicts_.entries().empty()) {
    for (const Cut& cut :
         violated_cuts(conflicts_, conflicts_.row_count(), values, ++round_, budget)) {
      const Index next = pool_.count();
      keep(pool_.conflict_cut(cut));
      if (pool_.count() > next) remembered_.push_back(next);
    }
  }
  budget.spend(300 * found_.size());
  return found_;
}

std::vector<Index> RowFinder::violated_halves(const NodeLp& lp, Budget& budget) {
  found_.clear();
  for (const Index row : remembered_halves_) keep_if_violated(row, lp.values(), budget);
  // The rest of the pool is for links and overlaps, without which the LP is far weaker.
  if (pool_.is_half_full()) return found_;
  // An element's row may be tight although it has left the LP.
  std::vector<Index> rows(covering_.element_count());
  std::iota(rows.begin(), rows.end(), 0);
  for (const LpBasis::Row& row : lp.rows()) {
    if (row.row >= pool_.own_count()) rows.push_back(row.row);
  }
  const Index first_new = pool_.count();
  for (const Index cut : zero_half_cuts(pool_, rows, lp.values(), random_, budget)) keep(cut);
  for (Index cut = first_new; cut < pool_.count(); ++cut) remembered_halves_.push_back(cut);
  budget.spend(300 * found_.size());
  return found_;
}

void RowFinder::find_links(const std::vector<double>& values) {
  for (Index set = 0; set < covering_.set_count(); ++set) {
    if (values[set] <= worthwhile_violation) continue;
    const Index cluster = covering_.paid_cluster(set);
    if (cluster == no_index) continue;
    if (values[set] > values[covering_.cluster_variable(cluster)] + worthwhile_violation) {
      keep(pool_.link(set));
    }
  }
}

/// The most violated overlap row has the clusters that give the element more than they are open.
void RowFinder::find_overlap(Index element, const std::vector<double>& values) {
  const double demand = covering_.demand(element);
  double slack = demand * (values[covering_.waiver_variable(element)] - 1);
  std::vector<Index> clusters;
  for (const Index set : holders_[element]) {
    if (values[set] <= 0) continue;
    slack += values[set];
    const Index cluster = covering_.paid_cluster(set);
    if (cluster == no_index) continue;
    if (amounts_[cluster] == 0) clusters.push_back(cluster);
    amounts_[cluster] += values[set];
  }
  std::erase_if(clusters, [&](Index cluster) {
    const double excess =
        std::exchange(amounts_[cluster], 0) - demand * values[covering_.cluster_variable(cluster)];
    slack -= std::max(0.0, excess);
    return excess <= 1e-9;
  });
  if (clusters.empty() || slack >= -worthwhile_violation) return;
  std::ranges::sort(clusters);
  keep(pool_.overlap(element, clusters));
}

}  // namespace coverkit
