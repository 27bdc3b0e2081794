#pragma once

#include <vector>

#include "lib/algorithms/budget.hpp"
#include "lib/algorithms/search/core.hpp"
#include "lib/support/random.hpp"

namespace coverkit {

/// A graph without loops. What a vertex cover leaves out is an independent set.
struct WeightedGraph {
  Incidence neighbours;
  std::vector<Amount> weights;

  Index size() const { return neighbours.row_count(); }
  Amount weight_of(const Flags& chosen) const;
  /// The graph on these nodes, which are ascending.
  WeightedGraph induced(const Selection& nodes) const;
};

/// Iterated local search for a heavy independent set.
class IndependentSetSearch {
 public:
  /// Takes the nodes in this order where they fit, and descends from there.
  IndependentSetSearch(const WeightedGraph& graph, Random& random, const Selection& start,
                       Budget& budget);

  /// Gives so many nodes their turn to be forced in. A change that loses x times the mean weight
  /// of a chosen node is kept with probability exp(-x / heat).
  void run(std::uint64_t turns, double heat, Budget& budget);

  Flags chosen() const;
  Amount weight() const { return weight_; }

 private:
  struct Node {
    /// The weight of the chosen neighbours, their number and their exclusive or.
    Amount blocking = 0;
    Index blockers = 0;
    Index blocker_sum = 0;
    bool chosen = false;
    bool queued = false;
    Index mark = 0;
  };

  template <bool tracked>
  void flip(Index node);
  void enqueue(Index node);
  void force(Index node);
  void descend(Index kept, Budget& budget);
  void try_split(Index node);
  bool is_worth_forcing(Index node);
  void kick(Index node, Budget& budget);

  const WeightedGraph& graph_;
  Random& random_;
  std::vector<Node> nodes_;
  Amount weight_ = 0;
  /// Of a chosen node, at the start.
  double mean_weight_ = 0;
  std::vector<Index> queue_;
  std::vector<Index> flips_;
  std::vector<Index> scratch_;
  Index stamp_ = 0;
  std::uint64_t steps_ = 0;
};

/// The first independent set becomes the heaviest one within the two. Where they differ, the graph
/// is bipartite, so that is a minimum cut.
void take_better_parts(const WeightedGraph& graph, Flags& chosen, const Flags& other,
                       Budget& budget);

}  // namespace coverkit
