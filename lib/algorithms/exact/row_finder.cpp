#include "lib/algorithms/exact/row_finder.hpp"

#include <algorithm>
#include <map>

#include "lib/algorithms/bounds/separation.hpp"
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

std::vector<Index> RowFinder::violated(const std::vector<double>& values, bool seeks_new_cuts,
                                       Budget& budget) {
  found_.clear();
  const auto look_at = [&](Index row) {
    budget.spend(5 + 2 * pool_[row].terms.size());
    if (pool_[row].slack(values) < -worthwhile_violation) found_.push_back(row);
  };
  for (Index element = 0; element < covering_.element_count(); ++element) look_at(element);
  std::ranges::for_each(remembered_, look_at);
  if (covering_.cluster_count() > 0) {
    budget.spend(3 * covering_.nonzeros());
    find_links(values);
    for (Index element = 0; element < covering_.element_count(); ++element)
      find_overlap(element, values);
  }
  if (seeks_new_cuts && !conflicts_.entries().empty()) {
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
