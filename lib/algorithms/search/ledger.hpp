#pragma once

#include <cmath>
#include <vector>

#include "lib/algorithms/search/best_so_far.hpp"
#include "lib/algorithms/search/core.hpp"
#include "lib/algorithms/search/index_set.hpp"

namespace coverkit {

/// What an element that may stay unmet stands for.
struct Stake {
  double weight = 0;
  double penalty = 0;
  /// The two in one figure, which guides the search.
  double worth = 0;
};

/// A selection from a core whose elements may stay unmet, with what each further set would gain.
/// Its sums are in floating point, so what it finds must be checked.
class Ledger {
 public:
  Ledger(const Core& core, std::vector<Stake> stakes);

  void add(Index set);
  void remove(Index set);
  void flip(Index set) { has(set) ? remove(set) : add(set); }

  bool has(Index set) const { return selected_.contains(set); }
  const Selection& selection() const { return selected_.items(); }
  /// Those that are unmet, could be met, and are worth something.
  const Selection& wanting() const { return wanting_.items(); }
  std::span<const Index> members(Index cluster) const { return members_[cluster]; }
  /// How many of its sets are selected.
  Index usage(Index cluster) const { return usage_[cluster]; }
  /// Its selected sets less its demand.
  int surplus(Index element) const { return elements_[element].surplus; }

  double cost() const { return cost_; }
  const Stake& unmet() const { return unmet_; }
  /// The worth that is not yet earned. An element earns a little for each set short of its demand.
  double shortfall() const { return shortfall_; }

  /// What an element earns by one more set, at this surplus.
  double earning(Index element, int surplus) const {
    return surplus >= 0 ? 0 : surplus == -1 ? elements_[element].last : elements_[element].early;
  }
  /// For a set that is not selected. Its cost has that of its cluster, if that is closed.
  double gain(Index set) const { return sets_[set].gain; }
  /// Infinite for a selected set.
  double entry_cost(Index set) const { return sets_[set].entry_cost; }
  /// For a selected set.
  double loss(Index set) const;
  double saving(Index set) const;

  BestSoFar& best() { return best_; }
  /// The steps taken since the last call.
  std::uint64_t take_steps() { return std::exchange(steps_, 0); }
  /// Whether all that it keeps up agrees with a count from scratch.
  bool is_consistent() const;

 private:
  struct ElementState {
    double last = 0;
    double early = 0;
    int surplus = 0;
  };

  struct SetState {
    double gain = 0;
    double entry_cost = 0;
  };

  void shift_surplus(Index set, int by);
  void reprice(Index set);

  const Core& core_;
  std::vector<Stake> stakes_;
  Incidence members_;
  IndexSet selected_;
  IndexSet wanting_;
  std::vector<ElementState> elements_;
  std::vector<SetState> sets_;
  std::vector<Index> usage_;
  BestSoFar best_;
  double cost_ = 0;
  Stake unmet_;
  double shortfall_ = 0;
  std::uint64_t steps_ = 0;
};

}  // namespace coverkit
