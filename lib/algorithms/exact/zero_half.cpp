// Rounding half a sum of rows gains 1/2 if its right side is odd. It loses half the rows' slack,
// and for each odd coefficient half the variable's distance from a bound. So only parities matter,
// and Gaussian elimination modulo 2 cancels the odd coefficients that lose most, as Koster, Zymolka
// and Kutschka propose. Short sums are pivots first, which keeps the cuts sparse.
#include "lib/algorithms/exact/zero_half.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <numeric>

namespace coverkit {
namespace {

/// A sum that loses more gives a cut that is violated too little to be worth a row.
constexpr double greatest_loss = 0.9;
constexpr double negligible_loss = 1e-6;
/// Longer sums give cuts so dense that they slow the LP more than they raise it.
constexpr std::size_t longest_sum = 64;
/// A pivot passes its slack on to every sum that it is added to.
constexpr double greatest_pivot_slack = 0.1;
constexpr double least_depth = 0.01;

bool is_odd(double whole) { return (static_cast<std::int64_t>(whole) & 1) != 0; }

class ParitySums {
 public:
  ParitySums(const RowPool& pool, std::span<const Index> rows, const std::vector<double>& values,
             Budget& budget)
      : values_(values), budget_(budget), holders_(values.size()) {
    budget.spend(10 * values.size());
    for (const Index row : rows) add_row(pool[row], row);
  }

  /// The rows of each sum that gives a violated cut.
  std::vector<std::vector<Index>> eliminate(Random& random) && {
    std::vector<Index> order(sums_.size());
    std::iota(order.begin(), order.end(), 0);
    random.shuffle(order);
    for (Sum& sum : sums_) keep_if_violated(sum);
    for (std::size_t length = 1; length <= longest_sum; length *= 2) {
      budget_.spend(5 * order.size());
      std::erase_if(order, [&](Index sum) {
        if (sums_[sum].rows.size() > length || budget_.exhausted()) return false;
        pivot(sum, random);
        return true;
      });
    }
    return std::move(violated_);
  }

 private:
  /// A variable above 1/2 counts from 1 downwards, which changes the parity of the right side.
  struct Sum {
    /// Both lists are in order. A sum without rows is given up.
    std::vector<Index> rows{};
    std::vector<Index> odd_variables{};
    bool has_odd_demand = false;
    double slack = 0;
  };

  double loss(Index variable) const { return std::min(values_[variable], 1 - values_[variable]); }

  void add_row(const PoolRow& row, Index number) {
    budget_.spend(30 + 5 * row.terms.size());
    Sum sum{{number}, {}, is_odd(row.demand), std::max(0.0, row.slack(values_))};
    if (row.kind == TermKind::capacity || sum.slack > greatest_loss) return;
    for (const auto& [variable, coefficient] : row.terms) {
      if (values_[variable] <= negligible_loss || !is_odd(coefficient)) continue;
      sum.has_odd_demand ^= values_[variable] > 0.5;
      if (loss(variable) > negligible_loss) sum.odd_variables.push_back(variable);
    }
    if (sum.odd_variables.empty()) return;
    std::ranges::sort(sum.odd_variables);
    for (const Index variable : sum.odd_variables)
      holders_[variable].push_back(static_cast<Index>(sums_.size()));
    if (slacks_.size() <= number) slacks_.resize(number + 1);
    slacks_[number] = sum.slack;
    sums_.push_back(std::move(sum));
  }

  void pivot(Index number, Random& random) {
    const Sum& sum = sums_[number];
    if (sum.odd_variables.empty() || sum.slack > greatest_pivot_slack) return;
    std::pair<double, Index> heaviest{0, no_index};
    for (const Index variable : sum.odd_variables) {
      constexpr double noise = 0.2;
      heaviest = std::max(heaviest, {loss(variable) * (1 + noise * random.fraction()), variable});
    }
    for (const Index other : std::exchange(holders_[heaviest.second], {})) {
      budget_.spend(10);
      if (other != number &&
          std::ranges::binary_search(sums_[other].odd_variables, heaviest.second))
        add_to(other, sum);
    }
  }

  void add_to(Index number, const Sum& addend) {
    Sum& sum = sums_[number];
    budget_.spend(50 + 6 * (sum.rows.size() + addend.rows.size() + sum.odd_variables.size() +
                            addend.odd_variables.size()));
    toggle(sum.rows, addend.rows);
    sum.slack = 0;
    for (const Index row : sum.rows) sum.slack += slacks_[row];
    if (sum.rows.size() > longest_sum || sum.slack > greatest_loss) {
      sum = {};
      return;
    }
    toggle(sum.odd_variables, addend.odd_variables);
    sum.has_odd_demand ^= addend.has_odd_demand;
    for (const Index variable : addend.odd_variables) holders_[variable].push_back(number);
    keep_if_violated(sum);
  }

  void toggle(std::vector<Index>& list, const std::vector<Index>& others) {
    scratch_.clear();
    std::ranges::set_symmetric_difference(list, others, std::back_inserter(scratch_));
    list.swap(scratch_);
  }

  void keep_if_violated(const Sum& sum) {
    if (!sum.has_odd_demand) return;
    double total = sum.slack;
    for (const Index variable : sum.odd_variables) total += loss(variable);
    if (total <= greatest_loss) violated_.push_back(sum.rows);
  }

  const std::vector<double>& values_;
  Budget& budget_;
  std::vector<Sum> sums_;
  /// For each variable, the sums in which it is odd, and some in which it was.
  std::vector<std::vector<Index>> holders_;
  std::vector<double> slacks_;
  std::vector<Index> scratch_;
  std::vector<std::vector<Index>> violated_;
};

struct HalvedSum {
  std::vector<Index> rows{};
  /// Their odd coefficients are rounded down, by adding that they are at most 1.
  std::vector<Index> capped{};
  /// The distance from the values to the cut.
  double depth = 0;
};

/// The coefficients are all 0 before and after.
HalvedSum halved(const RowPool& pool, std::vector<Index> rows, const std::vector<double>& values,
                 std::vector<double>& coefficients, Budget& budget) {
  HalvedSum cut{std::move(rows)};
  double demand = 0;
  for (const Index row : cut.rows) {
    budget.spend(8 * pool[row].terms.size());
    demand += pool[row].demand;
    for (const auto& [variable, coefficient] : pool[row].terms)
      coefficients[variable] += coefficient;
  }
  double activity = 0;
  double squares = 1;
  for (const Index row : cut.rows) {
    for (const auto& [variable, ignored] : pool[row].terms) {
      double sum = std::exchange(coefficients[variable], 0);
      if (is_odd(sum) && values[variable] > 0.5) {
        cut.capped.push_back(variable);
        --sum;
        --demand;
      }
      const double rounded = std::ceil(sum / 2);
      activity += rounded * values[variable];
      squares += rounded * rounded;
    }
  }
  cut.depth = (std::ceil(demand / 2) - activity) / std::sqrt(squares);
  return cut;
}

}  // namespace

std::vector<Index> zero_half_cuts(RowPool& pool, std::span<const Index> rows,
                                  const std::vector<double>& values, Random& random,
                                  Budget& budget) {
  std::vector<std::vector<Index>> sums = ParitySums(pool, rows, values, budget).eliminate(random);
  std::ranges::sort(sums);
  sums.erase(std::unique(sums.begin(), sums.end()), sums.end());
  std::vector<double> coefficients(values.size());
  std::vector<HalvedSum> cuts;
  for (std::vector<Index>& sum : sums) {
    if (!budget.exhausted())
      cuts.push_back(halved(pool, std::move(sum), values, coefficients, budget));
  }
  std::ranges::stable_sort(cuts, std::greater(), &HalvedSum::depth);

  std::vector<Index> uses(pool.count());
  std::vector<Index> found;
  for (const HalvedSum& cut : cuts) {
    if (cut.depth < least_depth) break;
    std::size_t used = 0;
    for (const Index row : cut.rows) used += uses[row];
    // Cuts from the same rows are nearly parallel.
    if (used >= cut.rows.size()) continue;
    StepWriter sum;
    for (const Index row : cut.rows) {
      ++uses[row];
      sum.term(pool[row].kind, pool[row].argument, 1);
    }
    for (const Index variable : cut.capped) sum.term(TermKind::ceiling, variable, 1);
    if (const Index row = pool.derive(sum, 2); row != no_index) found.push_back(row);
  }
  budget.spend(100 * cuts.size() + 1000 * found.size());
  return found;
}

}  // namespace coverkit
