// Without a row, dual ascent gives the prices. With one, each element is priced at what its waiver
// costs. Sets then count as if they never overlapped, and only the row's rate is left to choose.
#include "lib/algorithms/bounds/quick_bound.hpp"

#include <cmath>

#include "lib/algorithms/bounds/dual_ascent.hpp"
#include "lib/instances/units.hpp"

namespace coverkit {
namespace {

class WaiverPricing {
 public:
  explicit WaiverPricing(const Covering& covering)
      : covering_(covering), weights_(covering.set_count()) {
    for (Index set = 0; set < covering.set_count(); ++set) {
      for (const Index element : covering.sets()[set]) weights_[set] += weight_a_set(element);
      costs_.push_back(static_cast<double>(covering.cost(set)));
    }
    for (Index element = 0; element < covering.element_count(); ++element) {
      if (covering.demand(element) == 0)
        free_weight_ += static_cast<double>(covering.weight(element));
    }
  }

  Prices best_prices() const {
    const double worth = critical_worth();
    const bool is_budget = covering_.goal() == Goal::budget;
    const PriceRounding exact(covering_, covering_.total_objective());
    Prices prices{.scale = exact.scale(), .rate = exact.rate(is_budget ? 1 / worth : worth)};
    if (!covering_.terms().has_demands()) {
      prices.worth = is_budget ? powers_of_ten[prices.scale - covering_.scale()] : prices.rate;
      return prices;
    }
    for (Index element = 0; element < covering_.element_count(); ++element) {
      const Units amount = exact(weight_a_set(element) * (is_budget ? 1 : worth));
      if (amount > 0) prices.elements.push_back({element, amount});
    }
    return prices;
  }

 private:
  double weight_a_set(Index element) const {
    if (!covering_.terms().has_demands() && !covering_.terms().has_weights()) return 1;
    const Index demand = covering_.demand(element);
    return demand == 0 ? 0 : static_cast<double>(covering_.weight(element)) / demand;
  }

  /// The cost for a unit of weight at which the sets that pay just reach the share or the budget.
  double critical_worth() const {
    // Enough to narrow the whole range of costs and weights to a thousandth.
    constexpr int halvings = 18;
    constexpr double widest_ratio = 1e38;
    double low = 1 / widest_ratio;
    double high = widest_ratio;
    for (int halving = 0; halving < halvings; ++halving) {
      const double middle = std::sqrt(low * high);
      (reaches_amount(middle) ? high : low) = middle;
    }
    return low;
  }

  bool reaches_amount(double worth) const {
    struct Bundle {
      double cost = 0;
      double weight = 0;
    };
    std::vector<Bundle> bundles(covering_.cluster_count());
    Bundle all{0, free_weight_};
    for (Index set = 0; set < costs_.size(); ++set) {
      if (costs_[set] >= worth * weights_[set]) continue;
      const Index cluster = covering_.paid_cluster(set);
      Bundle& bundle = cluster == no_index ? all : bundles[cluster];
      bundle = {bundle.cost + costs_[set], bundle.weight + weights_[set]};
    }
    for (Index cluster = 0; cluster < bundles.size(); ++cluster) {
      const double cost =
          bundles[cluster].cost + static_cast<double>(covering_.fixed_cost(cluster));
      if (cost < worth * bundles[cluster].weight) {
        all = {all.cost + cost, all.weight + bundles[cluster].weight};
      }
    }
    return (covering_.goal() == Goal::budget ? all.cost : all.weight) >=
           static_cast<double>(covering_.amount());
  }

  const Covering& covering_;
  std::vector<double> costs_;
  std::vector<double> weights_;
  double free_weight_ = 0;
};

}  // namespace

PricedBound quick_bound(const Covering& covering) {
  PricedBound priced{
      0, covering.has_row() ? WaiverPricing(covering).best_prices() : ascent_prices(covering)};
  if (covering.is_plain()) {
    // The same sum, without a pass over the sets.
    for (const Price& price : priced.prices.elements) priced.bound += price.amount;
  } else {
    priced.bound = lagrangian_bound(covering, priced.prices);
  }
  if (priced.bound == 0) priced.prices = {covering.scale()};
  return priced;
}

}  // namespace coverkit
