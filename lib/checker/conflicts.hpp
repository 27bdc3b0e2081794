#pragma once

#include <span>

#include "lib/formulation/covering.hpp"

namespace coverkit::checker {

/// Pairs of nodes, which are the sets and then the clusters, of which every solution holds one.
class Conflicts {
 public:
  explicit Conflicts(const Covering& covering);

  Index node_count() const { return neighbors_.row_count(); }
  std::span<const Index> of(Index node) const { return neighbors_[node]; }
  const Incidence& neighbors() const { return neighbors_; }
  bool joins(Index first, Index second) const;
  void require_clique(std::span<const Index> nodes) const;

 private:
  Incidence neighbors_;
};

}  // namespace coverkit::checker
