// A solution leaves out at most one node of a clique, so cliques that bear all the nodes' weights
// bound what it leaves out. Cliques are laid until the allowance is spent. A node that is still
// bare costs nothing more if leaving it out would, by unit propagation, empty one of the cliques:
// it then forms a chain with those that took part. This is the bound of the MaxSAT-based clique
// solvers.
#include "lib/algorithms/exact/clique_cover.hpp"

#include <algorithm>

namespace coverkit {

CliqueCover::CliqueCover(const OrderedGraph& graph)
    : graph_(graph),
      last_place_(graph.weights.size()),
      residual_(graph.weights.size()),
      common_(static_cast<Index>(graph.weights.size())),
      reasons_(graph.weights.size()) {}

std::uint64_t CliqueCover::cover(const NodeBits& nodes, Units allowance,
                                 std::vector<Index>& uncovered, StepWriter& sum) {
  steps_ = 100;
  patches_.clear();
  members_.clear();
  earlier_place_.clear();
  patch_at_.clear();
  sizes_.clear();
  singletons_.clear();
  bare_ = patched_ = nodes;
  nodes.for_each([&](Index node) {
    residual_[node] = graph_.weights[node];
    last_place_[node] = no_index;
  });
  for (Index first = bare_.first(); first != no_index && allowance > 0; first = bare_.first()) {
    add_patch(first, allowance);
  }
  is_needed_.assign(patches_.size(), 0);
  bare_.for_each([&](Index node) {
    if (last_place_[node] == no_index) patched_.erase(node);
  });
  bare_.for_each([&](Index node) {
    if (!absorb(node, sum)) uncovered.push_back(node);
  });
  for (const Patch& patch : patches_) {
    if (patch.weight == 0 || patch.end - patch.begin == 1) continue;
    sum.term(TermKind::clique, patch.end - patch.begin, patch.weight);
    put_members(patch, sum);
  }
  sum.end_sum();
  return steps_ + members_.size() * (20 + graph_.weights.size() / 64);
}

void CliqueCover::add_patch(Index first, Units& allowance) {
  const auto index = static_cast<Index>(patches_.size());
  Patch patch{static_cast<Index>(members_.size()), 0, allowance};
  const NodeBits* candidates = &bare_;
  for (Index node = first; node != no_index; candidates = &common_) {
    earlier_place_.push_back(std::exchange(last_place_[node], static_cast<Index>(members_.size())));
    members_.push_back(node);
    patch_at_.push_back(index);
    patch.weight = std::min(patch.weight, residual_[node]);
    node = common_.intersect(*candidates, graph_.neighbors[node]);
  }
  patch.end = static_cast<Index>(members_.size());
  for (const Index node : members_of(patch)) {
    residual_[node] -= patch.weight;
    if (residual_[node] == 0) bare_.erase(node);
  }
  allowance -= patch.weight;
  patches_.push_back(patch);
  sizes_.push_back(patch.end - patch.begin);
  if (sizes_.back() == 1) singletons_.push_back(index);
}

bool CliqueCover::absorb(Index node, StepWriter& sum) {
  while (residual_[node] > 0) {
    if (find_conflict(node) == no_index) return false;
    trace_chain(conflict_);
    Units weight = residual_[node];
    for (const Index patch : chain_) weight = std::min(weight, patches_[patch].weight);
    residual_[node] -= weight;
    sum.term(TermKind::chain, chain_.size() + 1, weight);
    sum.number(1);
    sum.number(graph_.variables[node]);
    for (const Index index : chain_) {
      Patch& patch = patches_[index];
      sum.number(patch.end - patch.begin);
      put_members(patch, sum);
      patch.weight -= weight;
      if (patch.weight == 0) sizes_[index] = no_index;
    }
  }
  return true;
}

/// The clique that has no node left to leave out once this one is, if propagation finds one.
Index CliqueCover::find_conflict(Index node) {
  open_ = patched_;
  open_counts_ = sizes_;
  forced_.clear();
  conflict_ = no_index;
  steps_ += 30 + sizes_.size() / 4;
  leave_out(node, no_index);
  // Singletons come last, since chains without them tend to be shorter.
  bool has_singletons = false;
  for (std::size_t next = 0; conflict_ == no_index;) {
    if (next < forced_.size()) {
      const Index patch = forced_[next++];
      const auto is_open = [&](Index member) { return open_.has(member); };
      leave_out(*std::ranges::find_if(members_of(patches_[patch]), is_open), patch);
      continue;
    }
    if (std::exchange(has_singletons, true)) break;
    for (const Index patch : singletons_) {
      if (sizes_[patch] == 1) forced_.push_back(patch);
    }
  }
  return conflict_;
}

void CliqueCover::leave_out(Index node, Index patch) {
  steps_ += 10 + graph_.weights.size() / 64;
  open_.for_each_in(graph_.neighbors[node], [&](Index neighbor) {
    open_.erase(neighbor);
    reasons_[neighbor] = patch;
    for (Index place = last_place_[neighbor]; place != no_index; place = earlier_place_[place]) {
      steps_ += 6;
      const Index other = patch_at_[place];
      const Index count = --open_counts_[other];
      if (count == 1) forced_.push_back(other);
      if (count == 0 && conflict_ == no_index) conflict_ = other;
    }
  });
}

/// The cliques that the conflict rests on, in the order of their choices, and it last.
void CliqueCover::trace_chain(Index conflict) {
  const auto add = [&](Index patch) {
    chain_.push_back(patch);
    for (const Index member : members_of(patches_[patch])) {
      if (!open_.has(member) && reasons_[member] != no_index) is_needed_[reasons_[member]] = 1;
    }
  };
  chain_.clear();
  add(conflict);
  for (std::size_t at = forced_.size(); at-- > 0;) {
    if (std::exchange(is_needed_[forced_[at]], 0) != 0) add(forced_[at]);
  }
  std::ranges::reverse(chain_);
}

void CliqueCover::put_members(const Patch& patch, StepWriter& sum) const {
  for (const Index node : members_of(patch)) sum.number(graph_.variables[node]);
}

}  // namespace coverkit
