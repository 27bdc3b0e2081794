// Looks for the heaviest independent set of the conflict graph, which is what a cover leaves out.
// At each node only the few vertices that the clique cover cannot bear are branched on.
#include <algorithm>
#include <set>

#include "lib/algorithms/bounds/conflict_graph.hpp"
#include "lib/algorithms/exact/clique_cover.hpp"
#include "lib/algorithms/exact/depth_first.hpp"

namespace coverkit {
namespace {

/// The nodes by falling degree, each counted among those after it, and then reversed.
OrderedGraph ordered_graph(const Covering& covering, const Incidence& conflicts,
                           const Flags& is_open) {
  std::vector<std::ptrdiff_t> degrees(conflicts.row_count());
  std::set<std::pair<std::ptrdiff_t, Index>> rest;
  for (const Index node : flagged(is_open)) {
    degrees[node] =
        std::ranges::count_if(conflicts[node], [&](Index other) { return is_open[other] != 0; });
    rest.emplace(degrees[node], node);
  }
  OrderedGraph graph;
  while (!rest.empty()) {
    const Index node = rest.extract(std::prev(rest.end())).value().second;
    graph.variables.push_back(node);
    for (const Index other : conflicts[node]) {
      if (rest.erase({degrees[other], other}) > 0) rest.emplace(--degrees[other], other);
    }
  }
  std::ranges::reverse(graph.variables);
  const auto count = static_cast<Index>(graph.variables.size());
  std::vector<Index> places(conflicts.row_count());
  for (Index place = 0; place < count; ++place) places[graph.variables[place]] = place;
  for (const Index node : graph.variables) {
    graph.weights.push_back(covering.objective(node));
    NodeBits& neighbors = graph.neighbors.emplace_back(count);
    for (const Index other : conflicts[node]) {
      if (is_open[other] != 0) neighbors.insert(places[other]);
    }
  }
  return graph;
}

/// The nodes that are worth leaving out, and can be.
Flags open_nodes(const Covering& covering, const Incidence& conflicts) {
  Flags is_open(conflicts.row_count());
  for (Index node = 0; node < conflicts.row_count(); ++node) {
    is_open[node] =
        covering.objective(node) > 0 && !std::ranges::binary_search(conflicts[node], node);
  }
  return is_open;
}

class CliqueCoverSearch final : public DepthFirstSearch {
 public:
  explicit CliqueCoverSearch(const Covering& covering)
      : covering_(covering),
        conflicts_(conflict_graph(covering)),
        graph_(ordered_graph(covering, conflicts_, open_nodes(covering, conflicts_))),
        cover_(graph_),
        levels_(graph_.weights.size() + 2),
        total_(covering.total_objective()) {}

  void restart() override {
    depth_ = 0;
    const auto count = static_cast<Index>(graph_.weights.size());
    levels_[0] = {.nodes = NodeBits(count)};
    for (Index node = 0; node < count; ++node) levels_[0].nodes.insert(node);
  }

  bool advance(TreeAttempt& attempt, Incumbent& incumbent, Budget& budget) override {
    Level& level = levels_[depth_];
    if (!level.is_covered) cover(level, attempt, incumbent, budget);
    if (level.branches.empty()) {
      attempt.steps.begin_bound(1, 0);
      attempt.steps.bytes += level.sum.bytes;
      attempt.steps.fix({});
      attempt.steps.close();
      return depth_-- > 0;
    }
    const Index node = level.branches.back();
    level.branches.pop_back();
    level.nodes.erase(node);
    attempt.steps.assume(literal_of(graph_.variables[node], false));
    Level& child = levels_[++depth_];
    child.nodes = level.nodes;
    child.nodes.erase_all(graph_.neighbors[node]);
    child.left_out = node;
    child.saved = level.saved + graph_.weights[node];
    child.is_covered = false;
    return true;
  }

 private:
  struct Level {
    /// Those that may still be left out.
    NodeBits nodes{};
    Index left_out = no_index;
    /// The weight of the nodes left out on the way here.
    Units saved = 0;
    bool is_covered = false;
    std::vector<Index> branches{};
    /// It closes the node once the branches are done.
    StepWriter sum{};
  };

  void cover(Level& level, TreeAttempt& attempt, Incumbent& incumbent, Budget& budget) {
    if (depth_ == 0) take_forced_nodes(attempt.steps);
    if (allowance(level, attempt) < 0) {
      offer(incumbent);
      attempt.target = std::min(attempt.target, incumbent.cost());
    }
    level.is_covered = true;
    level.branches.clear();
    level.sum.bytes.clear();
    budget.spend(cover_.cover(level.nodes, allowance(level, attempt), level.branches, level.sum));
  }

  /// What more may be left out without coming below the target.
  Units allowance(const Level& level, const TreeAttempt& attempt) const {
    return total_ - attempt.target - level.saved;
  }

  /// The checker finds by itself that such a node is in every solution, once it is assumed not to
  /// be.
  void take_forced_nodes(StepWriter& steps) const {
    for (Index node = 0; node < conflicts_.row_count(); ++node) {
      if (!std::ranges::binary_search(conflicts_[node], node)) continue;
      steps.assume(literal_of(node, false));
      steps.close();
    }
  }

  void offer(Incumbent& incumbent) const {
    Flags in_cover(conflicts_.row_count(), 1);
    for (std::size_t depth = 1; depth <= depth_; ++depth) {
      in_cover[graph_.variables[levels_[depth].left_out]] = 0;
    }
    incumbent.offer(sets_among(covering_, in_cover));
  }

  const Covering& covering_;
  Incidence conflicts_;
  OrderedGraph graph_;
  CliqueCover cover_;
  std::vector<Level> levels_;
  std::size_t depth_ = 0;
  Units total_;
};

}  // namespace

std::unique_ptr<DepthFirstSearch> clique_cover_search(const Covering& covering) {
  assert(covering.is_plain() && is_graph(covering));
  return std::make_unique<CliqueCoverSearch>(covering);
}

}  // namespace coverkit
