#include "lib/algorithms/exact/proof_tree.hpp"

#include <algorithm>

#include "lib/io/packing.hpp"

namespace coverkit {

std::size_t ProofTree::move_to(Index node) {
  std::vector<Index> wanted;
  for (; node != no_index; node = nodes_[node].parent) wanted.push_back(node);
  std::size_t shared = 0;
  for (; shared < path_.size() && !wanted.empty() && path_[shared].first == wanted.back();
       ++shared) {
    wanted.pop_back();
  }
  if (shared < path_.size()) assignment_.undo_to(path_[shared].second);
  path_.resize(shared);
  const std::size_t before = assignment_.mark();
  for (; !wanted.empty(); wanted.pop_back()) {
    path_.emplace_back(wanted.back(), assignment_.mark());
    for (const Literal literal : nodes_[wanted.back()].literals) assignment_.assume(literal);
  }
  return assignment_.mark() - before;
}

void ProofTree::fix(Literal literal) {
  nodes_[path_.back().first].literals.push_back(literal);
  assignment_.assume(literal);
}

Index ProofTree::branch(Literal first, double distance) {
  const Index node = path_.back().first;
  ProofNode& parent = nodes_[node];
  parent.first_child = static_cast<Index>(nodes_.size());
  for (const Literal literal : {first, checker::opposite(first)}) {
    nodes_.push_back({.parent = node,
                      .literals = {literal},
                      .bound = parent.bound,
                      .basis = parent.basis,
                      .objective = parent.objective,
                      .upper = parent.upper,
                      .distance = literal == first ? distance : 1 - distance});
  }
  parent.basis.reset();
  return parent.first_child;
}

std::string ProofTree::proof_of(Units bound, const std::string& derivations) const {
  constexpr std::size_t frame_size = 1 << 20;
  std::string frames;
  StepWriter steps{derivations};
  for (std::vector<Index> waiting{0}; !waiting.empty();) {
    const ProofNode& node = nodes_[waiting.back()];
    waiting.pop_back();
    steps.bytes += node.fixing_steps.bytes;
    steps.bytes += node.bounding_step.bytes;
    if (node.first_child == no_index || node.bound >= bound) {
      steps.close();
    } else {
      steps.assume(nodes_[node.first_child].literals.front());
      waiting.insert(waiting.end(), {node.first_child + 1, node.first_child});
    }
    if (steps.bytes.size() >= frame_size || waiting.empty())
      frames += packed(std::exchange(steps.bytes, {}));
  }
  return frames;
}

}  // namespace coverkit
