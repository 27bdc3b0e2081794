// With one element to a set, choosing the clusters settles everything: each element takes its
// cheapest set in an open cluster. Tabu search then opens or closes one cluster at a time, as
// Michel and Van Hentenryck do for warehouse location.
#include <algorithm>
#include <limits>
#include <utility>

#include "lib/algorithms/search/method.hpp"

namespace coverkit {
namespace {

class FacilityMethod final : public Method {
 public:
  explicit FacilityMethod(Workbench& bench)
      : bench_(bench), core_(whole_core(bench.covering, bench.scale)) {
    for (Index element = 0; element < core_.element_count(); ++element) {
      const auto first = static_cast<std::ptrdiff_t>(options_.size());
      Amount cheapest_alone = std::numeric_limits<Amount>::max();
      for (const Index set : core_.holders[element]) {
        const Index cluster = core_.cluster_of[set];
        options_.push_back({core_.costs[set], cluster, set});
        cheapest_alone = std::min(cheapest_alone, core_.costs[set] + core_.fixed_costs[cluster]);
      }
      std::stable_sort(
          options_.begin() + first, options_.end(),
          [](const Option& left, const Option& right) { return left.cost < right.cost; });
      // Leaving an element out costs more than serving it alone, so no local optimum does.
      while (options_.back().cost > cheapest_alone) options_.pop_back();
      options_.push_back({cheapest_alone + 1, no_index, no_index});
      customers_.push_back({first, 0, 0});
    }
  }

  void run_round(Budget& budget) override {
    constexpr int moves_without_gain = 300;
    restart();
    Amount round_best = cost_;
    for (int idle = 0; idle < moves_without_gain && !budget.exhausted(); ++idle) {
      flip(choose(round_best));
      budget.spend(std::exchange(steps_, 0));
      if (cost_ >= round_best) continue;
      round_best = cost_;
      idle = 0;
      if (cost_ < bench_.scale(bench_.incumbent.cost())) offer();
    }
    budget.spend(options_.size());
  }

 private:
  /// A flipped cluster stays so for up to so many moves: a random number, which breaks cycles.
  static constexpr Index longest_tenure = 8;

  struct Option {
    Amount cost;
    Index cluster;
    Index set;
  };

  /// Places in options_: where the element's begin, its best open one, and the next in another
  /// cluster.
  struct Customer {
    std::ptrdiff_t first;
    std::ptrdiff_t best;
    std::ptrdiff_t second;
  };

  void locate(Customer& customer) {
    const auto next_open = [&](std::ptrdiff_t place, Index other_than) {
      while (options_[place].cluster != no_index &&
             (open_[options_[place].cluster] == 0 || options_[place].cluster == other_than)) {
        ++place;
      }
      return place;
    };
    customer.best = next_open(customer.first, no_index);
    customer.second = next_open(customer.best, options_[customer.best].cluster);
    steps_ += 2 * (customer.second - customer.first) + 4;
  }

  /// Adds or withdraws the element's part in the cost and in what each flip would change.
  void account(const Customer& customer, Amount sign) {
    const Option& best = options_[customer.best];
    cost_ += sign * best.cost;
    if (best.cluster != no_index) {
      change_[best.cluster] += sign * (options_[customer.second].cost - best.cost);
    }
    for (std::ptrdiff_t place = customer.first; place < customer.best; ++place) {
      change_[options_[place].cluster] -= sign * (best.cost - options_[place].cost);
    }
  }

  /// From the incumbent's clusters, a few of them flipped.
  void restart() {
    open_.assign(core_.cluster_count(), 0);
    for (const Index set : core_.from_covering(bench_.incumbent.cover()))
      open_[core_.cluster_of[set]] = 1;
    const Selection were_open = flagged(open_);
    for (Index kicks = bench_.random.below(were_open.size() / 2 + 2); kicks > 0; --kicks) {
      open_[bench_.random.pick(were_open)] = 0;
      open_[bench_.random.below(open_.size())] = 1;
    }
    open_.back() = 1;
    change_.assign(open_.size(), 0);
    free_at_.assign(open_.size(), 0);
    cost_ = 0;
    for (const Index cluster : flagged(open_)) cost_ += core_.fixed_costs[cluster];
    for (Customer& customer : customers_) {
      locate(customer);
      account(customer, 1);
    }
  }

  Index choose(Amount round_best) {
    Index chosen = bench_.random.below(open_.size() - 1);
    Amount least = std::numeric_limits<Amount>::max();
    for (Index cluster = 0; cluster + 1 < open_.size(); ++cluster) {
      const Amount fixed = core_.fixed_costs[cluster];
      const Amount change = change_[cluster] + (open_[cluster] != 0 ? -fixed : fixed);
      if (change < least && (free_at_[cluster] <= moves_ || cost_ + change < round_best)) {
        least = change;
        chosen = cluster;
      }
    }
    steps_ += 2 * open_.size() + customers_.size();
    return chosen;
  }

  void flip(Index cluster) {
    open_[cluster] ^= 1;
    cost_ += open_[cluster] != 0 ? core_.fixed_costs[cluster] : -core_.fixed_costs[cluster];
    free_at_[cluster] = ++moves_ + bench_.random.between(1, longest_tenure);
    for (const Index set : members_[cluster]) {
      Customer& customer = customers_[core_.sets[set].front()];
      if (core_.costs[set] > options_[customer.second].cost) continue;
      account(customer, -1);
      locate(customer);
      account(customer, 1);
    }
  }

  void offer() {
    Selection sets;
    for (const Customer& customer : customers_) sets.push_back(options_[customer.best].set);
    if (std::ranges::count(sets, no_index) == 0) bench_.incumbent.offer(core_.to_covering(sets));
  }

  Workbench& bench_;
  Core core_;
  Incidence members_ = core_.members();
  std::vector<Option> options_;
  std::vector<Customer> customers_;
  Flags open_;
  /// What flipping a cluster would add to the cost of the sets.
  std::vector<Amount> change_;
  std::vector<std::uint64_t> free_at_;
  Amount cost_ = 0;
  std::uint64_t moves_ = 0;
  std::uint64_t steps_ = 0;
};

}  // namespace

std::unique_ptr<Method> facility_method(Workbench& bench) {
  return std::make_unique<FacilityMethod>(bench);
}

}  // namespace coverkit
