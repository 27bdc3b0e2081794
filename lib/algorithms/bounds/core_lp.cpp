#include "lib/algorithms/bounds/core_lp.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <unordered_set>

#include "lib/algorithms/bounds/conflict_graph.hpp"
#include "lib/algorithms/bounds/ranking.hpp"
#include "lib/algorithms/bounds/separation.hpp"
#include "lib/instances/units.hpp"

namespace coverkit {

CoreLp::CoreLp(const Covering& covering, Selection cover)
    : covering_(covering),
      cover_(std::move(cover)),
      upper_(covering.value(cover_)),
      node_count_(covering.has_row() ? covering.variable_count() : covering.waiver_variable(0)),
      conflicts_(conflict_graph(covering)),
      values_(node_count_),
      element_prices_(covering.element_count()),
      link_prices_(covering.set_count()) {
  const auto objective_at_stake = static_cast<double>(
      covering.goal() == Goal::budget ? covering.total_weight() - upper_ : upper_);
  balance_.ratio = std::max(1.0, objective_at_stake) / covering.element_count();
  if (covering.has_row()) rate_ = objective_at_stake / static_cast<double>(covering.amount() + 1);
  // Enough sets for each element that the first prices mean something.
  constexpr Index first_width = 5;
  std::vector<double> cost_per_element(covering.set_count());
  for (Index set = 0; set < covering.set_count(); ++set) {
    cost_per_element[set] = static_cast<double>(covering.cost(set)) /
                            static_cast<double>(covering.sets()[set].size() + 1);
  }
  in_core_ = best_sets_per_demand(covering, cost_per_element, first_width);
  for (const Index set : cover_) in_core_[set] = 1;
  // About where a graph's LP ends without cuts, so that the first ones can be found at once.
  if (is_graph(covering)) values_.assign(node_count_, 0.5);
}

void CoreLp::solve(int sweeps, Budget& budget) {
  build();
  budget.spend(8 * lp_.size() + 2 * std::size_t{node_count_});
  lp_.sweep(sweeps, balance_, budget);
  read_back();
}

/// No optimum holds anything dearer than the known cover, so the LP need not see more.
Index CoreLp::variable_of(Index node) {
  if (variables_[node] == no_index) {
    const Units cost = std::min(covering_.objective(node), 2 * upper_);
    variables_[node] = lp_.add_variable(static_cast<double>(cost), values_[node]);
  }
  return variables_[node];
}

void CoreLp::build() {
  lp_ = {};
  variables_.assign(node_count_, no_index);
  for (const PricedCut& priced : cuts_) {
    for (const Index node : priced.cut.nodes) {
      if (node < covering_.set_count()) in_core_[node] = 1;
    }
  }
  core_ = flagged(in_core_);
  std::ranges::stable_sort(core_, {}, [&](Index set) { return covering_.paid_cluster(set); });
  holders_ = rows_of(covering_.sets(), core_).transposed();
  for (const Index set : core_) variable_of(set);

  // The rows of the elements come first, so that they have the elements' numbers.
  std::size_t next = 0;
  for (Index element = 0; element < covering_.element_count(); ++element) {
    const std::size_t first = next;
    const Index demand = covering_.demand(element);
    for (; next < overlaps_.size() && overlaps_[next].element == element; ++next) {
      overlaps_[next].variable = lp_.add_variable(0, overlaps_[next].amount);
      lp_.add_term(overlaps_[next].variable, demand);
    }
    std::size_t overlap = first;
    for (const Index position : holders_[element]) {
      const Index cluster = covering_.paid_cluster(core_[position]);
      while (overlap < next && overlaps_[overlap].cluster < cluster) ++overlap;
      if (overlap == next || overlaps_[overlap].cluster != cluster) lp_.add_term(position);
    }
    if (covering_.is_waivable(element)) {
      lp_.add_term(variable_of(covering_.waiver_variable(element)), demand);
    }
    lp_.end_row(demand, element_prices_[element]);
  }
  for (const Index set : core_) {
    if (covering_.paid_cluster(set) == no_index) break;
    lp_.add_term(variable_of(cluster_node(covering_.paid_cluster(set))));
    lp_.end_row(0, link_prices_[set], variables_[set]);
  }
  for (Overlap& overlap : overlaps_) add_rows(overlap);
  for (PricedCut& priced : cuts_) {
    for (const Index node : priced.cut.nodes) lp_.add_term(variable_of(node));
    priced.row = lp_.end_row(static_cast<double>(priced.cut.demand()), priced.price);
  }
  if (covering_.has_row()) add_load_row();
}

/// Its variable is the part of the element's demand that the cluster meets.
void CoreLp::add_rows(Overlap& overlap) {
  const double demand = covering_.demand(overlap.element);
  lp_.add_term(variable_of(cluster_node(overlap.cluster)));
  overlap.first_row = lp_.end_row(0, overlap.share * demand, overlap.variable);
  for (const Index position : holders_in(overlap.element, overlap.cluster)) {
    lp_.add_term(position, 1 / demand);
  }
  lp_.end_row(0, overlap.rest * demand, overlap.variable);
}

void CoreLp::add_load_row() {
  std::vector<std::pair<Index, double>> terms;
  double total = 0;
  for (Index node = 0; node < node_count_; ++node) {
    if (variables_[node] == no_index || covering_.load(node) == 0) continue;
    total += terms.emplace_back(variables_[node], covering_.load(node)).second;
  }
  mean_load_ = terms.empty() ? 1 : total / static_cast<double>(terms.size());
  for (const auto& [variable, load] : terms) lp_.add_term(variable, -load / mean_load_);
  load_row_ =
      lp_.end_row(-static_cast<double>(covering_.capacity()) / mean_load_, rate_ * mean_load_);
}

std::span<const Index> CoreLp::holders_in(Index element, Index cluster) const {
  const auto cluster_at = [&](Index position) { return covering_.paid_cluster(core_[position]); };
  return {std::ranges::lower_bound(holders_[element], cluster, {}, cluster_at),
          std::ranges::upper_bound(holders_[element], cluster, {}, cluster_at)};
}

void CoreLp::read_back() {
  for (Index node = 0; node < node_count_; ++node) {
    values_[node] = variables_[node] == no_index ? 0 : lp_.value(variables_[node]);
  }
  Index row = 0;
  for (double& price : element_prices_) price = lp_.price(row++);
  for (const Index set : core_) {
    if (covering_.paid_cluster(set) != no_index) link_prices_[set] = lp_.price(row++);
  }
  for (Overlap& overlap : overlaps_) {
    overlap.amount = lp_.value(overlap.variable);
    overlap.share = lp_.price(overlap.first_row) / covering_.demand(overlap.element);
    overlap.rest = lp_.price(overlap.first_row + 1) / covering_.demand(overlap.element);
  }
  for (PricedCut& priced : cuts_) priced.price = lp_.price(priced.row);
  if (covering_.has_row()) rate_ = lp_.price(load_row_) / mean_load_;
}

Prices CoreLp::exact_prices() const {
  const PriceRounding exact(covering_, upper_);
  Prices prices{.scale = exact.scale(), .rate = exact.rate(rate_)};
  for (Index element = 0; element < covering_.element_count(); ++element) {
    const Units amount = exact(element_prices_[element]);
    if (amount > 0) prices.elements.push_back({element, amount});
  }
  for (const Overlap& overlap : overlaps_) {
    const Units amount = exact(std::min(overlap.share, element_prices_[overlap.element]));
    if (amount > 0) prices.shares.push_back({overlap.cluster, overlap.element, amount});
  }
  std::ranges::stable_sort(prices.shares, {}, &Share::cluster);
  for (const PricedCut& priced : cuts_) {
    const Units amount = exact(priced.price);
    if (amount > 0) prices.cuts.push_back({priced.cut.shape, priced.cut.nodes, amount});
  }
  return prices;
}

/// Visits each element and cluster with the part of the demand that the cluster's sets meet.
template <class Visit>
void CoreLp::for_each_amount(const Visit& visit) const {
  for (Index element = 0; element < covering_.element_count(); ++element) {
    const Index demand = covering_.demand(element);
    for (auto rest = holders_[element]; demand > 0 && !rest.empty();) {
      const Index cluster = covering_.paid_cluster(core_[rest.front()]);
      if (cluster == no_index) break;
      double amount = 0;
      const std::size_t before = rest.size();
      for (; !rest.empty() && covering_.paid_cluster(core_[rest.front()]) == cluster;
           rest = rest.subspan(1)) {
        amount += values_[core_[rest.front()]];
      }
      // Fewer sets than that are held to the cluster by their own links.
      if (before - rest.size() > demand) visit(element, cluster, amount / demand);
    }
  }
}

double CoreLp::overlap_excess() const {
  double excess = 0;
  for_each_amount([&](Index element, Index cluster, double amount) {
    excess += element_prices_[element] * std::max(0.0, amount - values_[cluster_node(cluster)]);
  });
  return excess;
}

std::size_t CoreLp::add_overlaps() {
  // Smaller violations are within the first-order method's own error.
  constexpr double least_excess = 0.02;
  const auto place = [](const Overlap& overlap) {
    return std::pair(overlap.element, overlap.cluster);
  };
  std::vector<Overlap> added;
  for_each_amount([&](Index element, Index cluster, double amount) {
    const double open = values_[cluster_node(cluster)];
    if (amount > open + least_excess && open < 1 - least_excess &&
        !std::ranges::binary_search(overlaps_, std::pair(element, cluster), {}, place)) {
      added.push_back({element, cluster, open, 0, element_prices_[element]});
    }
  });
  const auto middle = overlaps_.insert(overlaps_.end(), added.begin(), added.end());
  std::ranges::inplace_merge(overlaps_, middle, {}, place);
  return added.size();
}

std::size_t CoreLp::add_cuts(std::uint64_t seed, int sweeps, Budget& budget) {
  if (conflicts_.entries().empty()) return 0;
  // A cut with more room than this is unlikely to bind again.
  constexpr double idle_slack = 0.1;
  std::erase_if(cuts_, [&](const PricedCut& priced) {
    double sum = 0;
    for (const Index node : priced.cut.nodes) sum += values_[node];
    return priced.price == 0 && sum > static_cast<double>(priced.cut.demand()) + idle_slack;
  });
  std::unordered_set<std::uint64_t> known;
  for (const PricedCut& priced : cuts_) known.insert(fingerprint(priced.cut));
  const std::size_t before = cuts_.size();
  Budget share = budget.part(1, sweeps * std::max(lp_.size(), conflicts_.entries().size()));
  for (Cut& cut : violated_cuts(conflicts_, covering_.set_count(), values_, seed, share)) {
    if (known.insert(fingerprint(cut)).second) cuts_.push_back({std::move(cut)});
  }
  return cuts_.size() - before;
}

double CoreLp::typical_price() const {
  const double total = covering_.has_row()
                           ? std::accumulate(element_prices_.begin(), element_prices_.end(), 0.0)
                           : lp_.objective();
  return total / covering_.element_count();
}

void CoreLp::renew_core(const ReducedCosts& reduced, bool may_drop) {
  // A set enters within this share of a price, and leaves further out, so that none flickers.
  constexpr double entering_share = 0.1;
  constexpr double leaving_factor = 3;
  // The sets that enter for each element: more where the core only grows, as its rounds are dear.
  const Index least_width = may_drop ? 3 : 10;
  std::vector<double> scores = reduced.scores(covering_);
  const double near = entering_share * typical_price();
  for (Index set = 0; set < covering_.set_count(); ++set) {
    if (in_core_[set] != 0 || scores[set] > near) scores[set] = HUGE_VAL;
  }
  // The core may grow by half, since in facility location it needs a hundred sets for each element.
  const auto half_width = static_cast<Index>(core_.size() / covering_.element_count() / 2);
  const Flags entering =
      best_sets_per_element(covering_.sets(), scores, std::max(least_width, half_width));
  for (Index set = 0; set < covering_.set_count(); ++set) {
    // A set that gains keeps its closed cluster's price honest, so it stays.
    const bool stays = !may_drop || values_[set] > 0 || reduced.sets[set] < leaving_factor * near;
    if (in_core_[set] == 0) link_prices_[set] = 0;
    in_core_[set] = (in_core_[set] != 0 && stays) || entering[set] != 0 ? 1 : 0;
  }
  for (const Index set : cover_) in_core_[set] = 1;
}

}  // namespace coverkit
