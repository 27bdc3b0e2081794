#pragma once

#include <vector>

#include "lib/algorithms/exact/node_bits.hpp"
#include "lib/algorithms/exact/step_writer.hpp"

namespace coverkit {

/// A conflict graph, renumbered so that the nodes of its densest core come last.
struct OrderedGraph {
  std::vector<NodeBits> neighbors{};
  std::vector<Units> weights{};
  /// The variable of each node.
  std::vector<Index> variables{};
};

/// Bounds the weight that a solution can leave out of some nodes.
class CliqueCover {
 public:
  explicit CliqueCover(const OrderedGraph& graph);

  /// Finds nodes without which no more than the allowance can be left out, and writes the sum that
  /// shows it. Returns the steps that it took.
  std::uint64_t cover(const NodeBits& nodes, Units allowance, std::vector<Index>& uncovered,
                      StepWriter& sum);

 private:
  struct Patch {
    /// Into members_.
    Index begin;
    Index end;
    /// What no chain has used yet.
    Units weight;
  };

  std::span<const Index> members_of(const Patch& patch) const {
    return {members_.data() + patch.begin, members_.data() + patch.end};
  }
  void add_patch(Index first, Units& allowance);
  bool absorb(Index node, StepWriter& sum);
  Index find_conflict(Index node);
  void leave_out(Index node, Index patch);
  void trace_chain(Index conflict);
  void put_members(const Patch& patch, StepWriter& sum) const;

  const OrderedGraph& graph_;
  std::uint64_t steps_ = 0;

  /// The cliques of the cover.
  std::vector<Patch> patches_;
  std::vector<Index> members_;
  /// For each node, a list through its places in members_.
  std::vector<Index> last_place_;
  std::vector<Index> earlier_place_;
  std::vector<Index> patch_at_;
  /// The weight of each node that no clique bears yet, and the nodes that have some.
  std::vector<Units> residual_;
  NodeBits bare_;
  NodeBits common_;
  /// The members of cliques with weight, and perhaps others.
  NodeBits patched_;
  /// For each clique: its size, or a number too large to count down if it has no weight left.
  std::vector<Index> sizes_;
  std::vector<Index> singletons_;

  // Of one propagation.
  NodeBits open_;
  std::vector<Index> open_counts_;
  /// The cliques in the order in which they came down to one open node.
  std::vector<Index> forced_;
  /// For each node, the clique whose choice closed it.
  std::vector<Index> reasons_;
  Index conflict_ = no_index;
  std::vector<Index> chain_;
  std::vector<std::uint8_t> is_needed_;
};

}  // namespace coverkit
