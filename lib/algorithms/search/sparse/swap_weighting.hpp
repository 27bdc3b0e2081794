#pragma once

#include <vector>

#include "lib/algorithms/budget.hpp"
#include "lib/algorithms/search/best_so_far.hpp"
#include "lib/algorithms/search/core.hpp"
#include "lib/algorithms/search/index_set.hpp"
#include "lib/algorithms/search/loss_heap.hpp"
#include "lib/support/random.hpp"

namespace coverkit {

using SwapWeight = std::int32_t;

/// Element weighting for large, sparse cores without clusters or demands. It judges each set by the
/// best swap that it allows, and a move costs what the neighbourhood of one element holds.
class SwapWeighting {
 public:
  /// The start is a cover.
  SwapWeighting(const Core& core, Random& random, const Selection& start,
                const std::vector<SwapWeight>& weights);

  /// Looks for ever cheaper covers until so many moves have been made in all, or the budget ends.
  void run(std::uint64_t most_moves, Budget& budget);
  SwapWeight weight(Index element) const { return elements_[element].weight; }

  /// The cheapest cover so far, and of those the last.
  Selection best() const { return best_.selection(); }
  std::uint64_t moves() const { return moves_; }
  /// The present selection, made a cover by the sets that gain most.
  Selection completed() const;
  /// Whether the cost, the uncovered elements and the scores agree with a count from scratch.
  bool is_consistent() const;

 private:
  using Weight = SwapWeight;

  struct ElementState {
    Weight weight = 1;
    Index count = 0;
    /// The exclusive or of the selected sets that hold it.
    Index sum = 0;
  };

  struct SetState {
    /// The weight that a selected set alone covers, or that another would newly cover.
    Weight score = 0;
    float per_cost = 0;
    /// The heap holds a selected set under this, which is at most its loss once that has settled.
    float ranked_loss = 0;
    std::uint32_t changed_at : 30 = 0;
    std::uint32_t is_selected : 1 = 0;
    std::uint32_t is_lowered : 1 = 0;

    float loss() const { return static_cast<float>(score) * per_cost; }
  };

  void add(Index set);
  void remove(Index set);
  void rank(Index set);
  void rank_lowered();
  Index least_useful_elsewhere();
  Index least_useful();
  Index best_addition(Index element);
  void raise_weight(Index element);
  void move();

  const Core& core_;
  Random& random_;
  std::vector<ElementState> elements_;
  std::vector<SetState> sets_;
  IndexSet uncovered_;
  LossHeap losses_;
  /// The selected sets whose loss may have fallen below their rank.
  Selection lowered_;
  BestSoFar best_;
  Amount cost_ = 0;
  Amount best_cost_ = 0;
  Index last_added_ = no_index;
  Index last_removed_ = no_index;
  std::uint64_t moves_ = 0;
  std::uint64_t steps_ = 0;
};

}  // namespace coverkit
