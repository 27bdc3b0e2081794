#pragma once

#include "lib/algorithms/exact/step_writer.hpp"
#include "lib/algorithms/exact/tree_search.hpp"

namespace coverkit {

/// One attempt to show that no solution is below a target.
struct TreeAttempt {
  /// A multiple of the common unit. It falls to the cost of each solution that is found.
  Units target = 0;
  StepWriter steps{};
};

/// A search that writes its proof as it goes, and has a bound only once it ends.
class DepthFirstSearch {
 public:
  virtual ~DepthFirstSearch() = default;

  virtual void restart() = 0;
  /// Deals with one node. False once the root is closed.
  virtual bool advance(TreeAttempt& attempt, Incumbent& incumbent, Budget& budget) = 0;
};

/// For any covering. It needs no LP, and is quick where a few large sets make a cover.
std::unique_ptr<DepthFirstSearch> counting_search(const Covering& covering);

/// Whether it is small enough, and its prices are sure to stay in the range of a proof.
bool suits_lagrangian_search(const Covering& covering);
std::unique_ptr<DepthFirstSearch> lagrangian_search(const Covering& covering);

/// For a plain covering that is_graph().
std::unique_ptr<DepthFirstSearch> clique_cover_search(const Covering& covering);

/// Runs the search to ever higher targets.
std::unique_ptr<TreeSearch> deepening(const Covering& covering,
                                      std::unique_ptr<DepthFirstSearch> search, ProofLimits limits);

}  // namespace coverkit
