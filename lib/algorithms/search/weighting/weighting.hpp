#pragma once

#include <array>
#include <vector>

#include "lib/algorithms/budget.hpp"
#include "lib/algorithms/search/core.hpp"
#include "lib/algorithms/search/index_set.hpp"
#include "lib/algorithms/search/loss_heap.hpp"
#include "lib/support/random.hpp"

namespace coverkit {

/// How readily the search leaves the path that the prices mark out.
struct Temper {
  /// The mean weight at the start, in the proportions of the prices. Weights then grow by ones.
  double first_weight = 20;
  /// A dropped set stays out for at least so many moves, and at most about twice as many.
  Index tenure = 2;
  /// How much less for its cost a cluster must lose than any set, to be dropped whole.
  float reluctance = 1;
};

/// Local search among selections that are cheaper than a target but leave elements uncovered.
class Weighting {
 public:
  /// The prices say how hard each element is thought to be, in any unit.
  Weighting(const Core& core, Random& random, const Selection& start,
            const std::vector<double>& prices, Temper temper = {});

  /// Goes on until the selection is a cover that costs less than the target (true), or until so
  /// many moves have been made in all, or the budget ends.
  bool find_below(Amount target, std::uint64_t most_moves, Budget& budget);

  const Selection& selection() const { return selected_.items(); }
  Amount cost() const { return cost_; }
  std::uint64_t moves() const { return moves_; }
  /// Whether the cost, the uncovered elements and the scores agree with a count from scratch.
  bool is_consistent() const;

 private:
  struct ElementState {
    /// While it is uncovered, this less the moves so far: each move then raises it for free.
    std::int64_t weight = 1;
    /// Its selected sets less its demand.
    int surplus = -1;
    /// The exclusive or of the selected sets that hold it.
    Index sum = 0;
  };

  /// A sum of elements' weights, and how many of them are uncovered and so rise with each move.
  /// One word holds both. Past 2^43 or a million elements it wraps, which only misguides a move.
  class Score {
   public:
    Score() = default;
    Score(std::int64_t weight, std::int64_t rising)
        : word_((static_cast<std::uint64_t>(weight) << rising_bits) +
                static_cast<std::uint64_t>(rising)) {}

    void operator+=(Score other) { word_ += other.word_; }
    bool operator==(const Score&) const = default;
    std::int64_t weight() const { return static_cast<std::int64_t>(word_) >> rising_bits; }
    std::int64_t at(std::int64_t moves) const {
      return weight() + moves * static_cast<std::int64_t>(word_ % (1U << rising_bits));
    }

   private:
    static constexpr int rising_bits = 20;
    std::uint64_t word_ = 0;
  };

  struct SetState {
    std::uint64_t changed_at = 0;
    /// What a selected set alone covered when the heap last heard of it.
    std::int64_t ranked_score = 0;
    /// Its place among the cluster's selected sets.
    Index place = 0;
    bool is_stale = false;
  };

  struct ClusterState {
    Selection selected;
    /// The sums of its selected sets' costs and ranked scores.
    Amount cost = 0;
    std::int64_t score = 0;
    std::uint64_t opened_at = 0;
  };

  void add(Index set);
  void remove(Index set);
  std::int64_t now() const { return static_cast<std::int64_t>(moves_); }
  void add_to_holders(Index element, Score change);
  void add_to_selected(Index element, std::int64_t weight);
  void mark_stale(Index set);
  void rank_stale_sets();
  void rank_cluster(Index cluster);
  Index best_addition(Index element);
  void remove_least_useful(Index spared);

  const Core& core_;
  Random& random_;
  Temper temper_;
  IndexSet selected_;
  IndexSet uncovered_;
  std::vector<ElementState> elements_;
  std::vector<SetState> sets_;
  std::vector<ClusterState> clusters_;
  /// The weight of the elements that cannot spare a selected set, or that lack another.
  std::vector<Score> scores_;
  /// For each set, one over its cost, and one over that with its cluster's.
  std::vector<std::array<float, 2>> per_cost_;
  Flags is_closed_;
  /// What may be dropped: the selected sets and, numbered after all sets, the clusters with
  /// several.
  LossHeap losses_;
  Selection stale_;
  Amount cost_ = 0;
  std::uint64_t moves_ = 0;
  std::uint64_t steps_ = 0;
};

}  // namespace coverkit
