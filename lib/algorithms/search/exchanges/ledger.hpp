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
/// Its sums are in floating point, so what it finds must be checked. Its memory is that of the
/// selected sets times all sets.
class Ledger {
 public:
  Ledger(const Core& core, std::vector<Stake> stakes);

  void add(Index set);
  void remove(Index set);
  /// Quicker than a removal and an addition, by the elements that the two share.
  void replace(Index selected, Index other);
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

  /// For a set that is not selected. Its cost has that of its cluster, if that is closed.
  double gain(Index set) const { return sets_[set].gain; }
  /// Infinite for a selected set.
  double entry_cost(Index set) const { return sets_[set].entry_cost; }
  /// For a selected set.
  double loss(Index set) const { return gain(set) + seats_[seat_of_[set]].reliefs[set].worth; }
  double saving(Index set) const;
  /// Visits the sets that would win back some of a selected set's loss, each with how much.
  template <class Visit>
  void for_each_reliever(Index set, const Visit& visit) {
    Seat& seat = seats_[seat_of_[set]];
    std::size_t kept = 0;
    for (const Index other : seat.relievers) {
      Relief& relief = seat.reliefs[other];
      if (relief.elements == 0) {
        relief = {};
        continue;
      }
      seat.relievers[kept++] = other;
      visit(other, relief.worth);
    }
    steps_ += 3 * seat.relievers.size();
    seat.relievers.resize(kept);
  }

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
    /// The exclusive or of the seats of its selected sets.
    Index seats = 0;

    /// What it earns by one more set, at this surplus.
    double earning(int at) const { return at >= 0 ? 0 : at == -1 ? last : early; }
  };

  struct Relief {
    float worth = 0;
    std::int32_t elements : 31 = 0;
    std::uint32_t is_listed : 1 = 0;
  };

  /// The place of a selected set, which passes to one that replaces it.
  struct Seat {
    /// For every set.
    std::vector<Relief> reliefs;
    /// Those that have a relief, and some that had.
    Selection relievers{};
  };

  struct SetState {
    double gain = 0;
    double entry_cost = 0;
  };

  void count_relief(Index element, int sign, Index absent);
  void shift(Index element, Index set, int by);
  void seat(Index set, Index place);
  void unseat(Index set);
  void note_change(Index set, int by);
  void reprice(Index set);

  const Core& core_;
  std::vector<Stake> stakes_;
  Incidence members_;
  IndexSet selected_;
  IndexSet wanting_;
  std::vector<ElementState> elements_;
  std::vector<SetState> sets_;
  std::vector<Seat> seats_;
  Selection free_seats_;
  std::vector<Index> seat_of_;
  std::vector<Index> usage_;
  BestSoFar best_;
  double cost_ = 0;
  Stake unmet_;
  double shortfall_ = 0;
  std::uint64_t steps_ = 0;
};

}  // namespace coverkit
