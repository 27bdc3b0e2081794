#pragma once

#include <array>

#include "lib/algorithms/exact/node_lp.hpp"

namespace coverkit {

/// Reliability branching: a variable is probed until its past branches tell what the next will
/// gain.
class Branching {
 public:
  Branching(const Covering& covering, const checker::Assignment& assignment);

  /// The free variables that the values leave fractional.
  std::vector<Index> candidates(const std::vector<double>& values) const;
  /// The limit is the objective at which a node closes.
  Index choose(const std::vector<Index>& candidates, NodeLp& lp, double limit, Budget& budget);
  /// Moving a variable this far to the literal's value raised the objective so much.
  void learn(Literal literal, double distance, double rise);

 private:
  struct History {
    double sum = 0;
    double count = 0;
  };

  double expected_rise(Literal literal, double distance) const;

  const Covering& covering_;
  const checker::Assignment& assignment_;
  bool leads_with_clusters_;
  /// For each literal, and for all literals of each value.
  std::vector<History> histories_;
  std::array<History, 2> overall_{};
};

}  // namespace coverkit
