// For prices u on the elements and shares 0 <= v(i, k) <= u(i), every cover costs at least
//
//   sum of u + sum over clusters k of min(0, f(k) - v(., k) + sum over its sets j of min(0, r(j))),
//
// where r(j) is c(j) less u(i) - v(i, k) for each of its elements. A cut with price w adds w times
// its demand, and takes w off the cost of each of its nodes.
//
// With demands, u(i) and the v(i, k) that a cluster pays count d(i) times, and a waiver is a set
// that holds its element d(i) times. The row's rate is added to the cost of each unit of load, and
// its capacity is paid back at that rate.
#include "lib/algorithms/bounds/prices.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <numeric>

#include "lib/instances/units.hpp"

namespace coverkit {
namespace {

/// The price of each element. Millions are mostly 0, so a bit says where to look.
class PriceTable {
 public:
  PriceTable(const Covering& covering, const Prices& prices)
      : slot_(covering.element_count()), priced_(covering.element_count()), amounts_{0} {
    for (const Price& price : prices.elements) {
      slot_[price.element] = static_cast<Index>(amounts_.size());
      priced_[price.element] = true;
      amounts_.push_back(price.amount);
    }
    is_sparse_ = amounts_.size() < slot_.size() / 8;
  }

  Units operator[](Index element) const { return amounts_[slot_[element]]; }
  /// The element has a price, or the change is 0.
  void change(Index element, Units by) { amounts_[slot_[element]] += by; }

  Units sum(std::span<const Index> elements) const {
    Units total = 0;
    if (amounts_.size() == 1) return total;
    for (const Index element : elements) {
      if (!is_sparse_ || priced_[element]) total += (*this)[element];
    }
    return total;
  }

 private:
  std::vector<Index> slot_;
  std::vector<bool> priced_;
  std::vector<Units> amounts_;
  bool is_sparse_ = false;
};

class Lagrangian {
 public:
  Lagrangian(const Covering& covering, const Prices& prices, ReducedCosts* reduced)
      : covering_(covering),
        prices_(prices),
        factor_(powers_of_ten[prices.scale - covering.scale()]),
        cost_factor_(covering.goal() == Goal::budget ? prices.rate : factor_),
        table_(covering, prices),
        reduced_(reduced) {
    in_range(checked_product(covering.total_objective(), factor_) +
             checked_product(covering.total_load(), prices.rate));
    for (const Price& price : prices.elements) {
      income_ = in_range(income_ + times_demand(price.amount, price.element));
    }
    assert(prices.worth == 0 || !covering.terms().has_demands());
    income_ = in_range(income_ + checked_product(covering.total_weight(), prices.worth));
    income_ -= checked_product(covering.capacity(), prices.rate);
    if (!prices.cuts.empty()) rebates_.resize(covering.set_count() + covering.cluster_count());
    for (const Cut& cut : prices.cuts) {
      income_ = in_range(income_ + checked_product(cut.amount, cut.demand()));
      for (const Index node : cut.nodes) rebates_[node] = in_range(rebates_[node] + cut.amount);
    }
    if (reduced == nullptr) return;
    reduced->sets.resize(covering.set_count());
    reduced->clusters.resize(covering.cluster_count());
  }

  Units value() {
    Units losses = 0;
    for (Index set = 0; set < covering_.set_count(); ++set) {
      if (covering_.paid_cluster(set) == no_index) add_loss(losses, set_term(set));
    }
    const Incidence members = covering_.clusters().members();
    std::span<const Share> rest = prices_.shares;
    for (Index cluster = 0; cluster < covering_.cluster_count(); ++cluster) {
      const auto others = std::ranges::upper_bound(rest, cluster, {}, &Share::cluster);
      if (covering_.fixed_cost(cluster) > 0) {
        add_loss(losses, cluster_term(cluster, members[cluster], {rest.begin(), others}));
      }
      rest = {others, rest.end()};
    }
    if (covering_.has_row() || covering_.terms().has_penalties()) {
      for (Index element = 0; element < covering_.element_count(); ++element) {
        if (covering_.is_waivable(element)) add_loss(losses, waiver_term(element));
      }
    }
    if (reduced_ != nullptr) reduced_->bound = in_cost_units(income_ + losses);
    return std::max<Units>(0, income_ + losses);
  }

 private:
  /// Past three times the range the bound is 0 anyway, so the sum stops there.
  static void add_loss(Units& sum, Units term) {
    if (term < 0) sum = std::max(sum + term, -3 * units_limit);
  }

  double in_cost_units(Units amount) const {
    const auto narrow = static_cast<std::int64_t>(amount);
    return (narrow == amount ? static_cast<double>(narrow) : static_cast<double>(amount)) /
           rough_factor_;
  }

  Units times_demand(Units amount, Index element) const {
    const Index demand = covering_.demand(element);
    return demand == 1 ? amount : checked_product(amount, demand);
  }

  Units waiver_term(Index element) const {
    const Index waiver = covering_.waiver_variable(element);
    return covering_.objective(waiver) * factor_ + covering_.load(waiver) * prices_.rate -
           times_demand(table_[element], element) - covering_.weight(element) * prices_.worth;
  }

  Units rebate(std::size_t node) const { return rebates_.empty() ? 0 : rebates_[node]; }

  Units worth_of(std::span<const Index> elements) const {
    if (prices_.worth == 0 || !covering_.terms().has_weights())
      return prices_.worth * elements.size();
    Units weight = 0;
    for (const Index element : elements) weight += covering_.weight(element);
    return prices_.worth * weight;
  }

  Units set_term(Index set) {
    const Units term = covering_.cost(set) * cost_factor_ - rebate(set) -
                       table_.sum(covering_.sets()[set]) - worth_of(covering_.sets()[set]);
    if (reduced_ != nullptr) reduced_->sets[set] = in_cost_units(term);
    return term;
  }

  Units cluster_term(Index cluster, std::span<const Index> sets, std::span<const Share> shares) {
    Units term =
        covering_.fixed_cost(cluster) * cost_factor_ - rebate(covering_.set_count() + cluster);
    for (const Share& share : shares) {
      term -= times_demand(share.amount, share.element);
      table_.change(share.element, -share.amount);
    }
    for (const Index set : sets) add_loss(term, set_term(set));
    for (const Share& share : shares) table_.change(share.element, share.amount);
    if (reduced_ != nullptr) reduced_->clusters[cluster] = in_cost_units(term);
    return term;
  }

  const Covering& covering_;
  const Prices& prices_;
  Units factor_;
  double rough_factor_ = static_cast<double>(factor_);
  /// What a unit of a set's or a cluster's cost comes to.
  Units cost_factor_;
  PriceTable table_;
  ReducedCosts* reduced_;
  Units income_ = 0;
  std::vector<Units> rebates_;
};

}  // namespace

double ReducedCosts::penalty(const Covering& covering, Index set) const {
  const Index cluster = covering.paid_cluster(set);
  const double own = std::max(0.0, sets[set]);
  return cluster == no_index ? own : own + std::max(0.0, clusters[cluster]);
}

std::vector<double> ReducedCosts::scores(const Covering& covering) const {
  std::vector<double> scores(sets.size());
  for (Index set = 0; set < sets.size(); ++set) {
    scores[set] = penalty(covering, set) + std::min(0.0, sets[set]);
  }
  return scores;
}

PriceRounding::PriceRounding(const Covering& covering, Units upper) {
  constexpr int places_for_prices = 6;
  constexpr int spare_digits = 4;
  // The rate is multiplied by the loads, and its rounding error with it.
  int places_for_rate = 0;
  while (covering.total_load() >= powers_of_ten[places_for_rate]) ++places_for_rate;
  int extra = std::min({places_for_prices + places_for_rate, Cost::max_digits - covering.scale(),
                        Cost::max_digits - spare_digits});
  const Units total = covering.total_objective();
  while (extra > 0 && total >= powers_of_ten[Cost::max_digits - spare_digits - extra]) --extra;
  scale_ = covering.scale() + extra;
  rate_factor_ = powers_of_ten[std::max(0, extra - places_for_prices)];
  price_factor_ = static_cast<double>(powers_of_ten[std::min(extra, places_for_prices)]);

  const double room = static_cast<double>(powers_of_ten[Cost::max_digits - extra]) / 8;
  const auto demands = covering.terms().demands();
  const double all_demands =
      std::accumulate(demands.begin(), demands.end(), covering.element_count() + 1.0);
  // Without a row, no price above a solution's value raises the bound.
  highest_price_ =
      std::min(room / all_demands, covering.has_row() ? HUGE_VAL : static_cast<double>(upper));
  highest_rate_ = room / static_cast<double>(covering.total_load() + covering.capacity() + 1);
}

Units PriceRounding::operator()(double price) const {
  if (!(price > 0)) return 0;
  return static_cast<Units>(std::min(price, highest_price_) * price_factor_) * rate_factor_;
}

Units PriceRounding::rate(double rate) const {
  if (!(rate > 0)) return 0;
  return static_cast<Units>(std::min(rate, highest_rate_) * price_factor_ *
                            static_cast<double>(rate_factor_));
}

Units lagrangian_bound(const Covering& covering, const Prices& prices, ReducedCosts* reduced) {
  const Units value = Lagrangian(covering, prices, reduced).value();
  const Units unit = covering.common_unit();
  const Units fine_unit = checked_product(unit, powers_of_ten[prices.scale - covering.scale()]);
  return (value + fine_unit - 1) / fine_unit * unit;
}

}  // namespace coverkit
