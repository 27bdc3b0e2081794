#pragma once

#include <deque>
#include <memory>

#include "lib/algorithms/exact/node_lp.hpp"

namespace coverkit {

struct ProofNode {
  Index parent = no_index;
  /// The child that holds the opposite follows the one that holds the first literal.
  Index first_child = no_index;
  /// What it adds to its parent's assignment; but for the root, the branch comes first.
  std::vector<Literal> literals{};
  /// The steps that fix the rest of those, and then the one that gives its bound if that is
  /// another.
  StepWriter fixing_steps{};
  StepWriter bounding_step{};
  Units bound = 0;

  // Only while it is open.
  std::shared_ptr<const LpBasis> basis{};
  /// Of its last LP, which at first is its parent's, and what that was counted from.
  double objective = 0;
  Units upper = 0;
  /// By how much the branch moved its variable.
  double distance = 0;
  Index lp_count = 0;
  Index stalled_count = 0;
};

/// A tree that grows at any leaf, and an assignment that follows its nodes.
class ProofTree {
 public:
  explicit ProofTree(checker::Assignment& assignment) : assignment_(assignment), nodes_(1) {}

  ProofNode& operator[](Index node) { return nodes_[node]; }
  const ProofNode& operator[](Index node) const { return nodes_[node]; }

  /// Returns the number of literals that it had to assume.
  std::size_t move_to(Index node);
  /// For the node that was last moved to.
  void fix(Literal literal);
  /// Returns the first child.
  Index branch(Literal first, double distance);

  /// The packed steps, without the branches that this bound does not need.
  std::string proof_of(Units bound, const std::string& derivations) const;

 private:
  checker::Assignment& assignment_;
  std::deque<ProofNode> nodes_;
  /// From the root down, each node with the assignment's mark before it.
  std::vector<std::pair<Index, std::size_t>> path_;
};

}  // namespace coverkit
