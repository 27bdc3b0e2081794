// Searches the conflict graph for a heavy independent set. By turns it heats and cools a copy of
// the best set and a new rounding of the LP, and keeps the best mix of the old and the new, so
// gains in different places add up.
#include <algorithm>
#include <numeric>
#include <optional>

#include "lib/algorithms/bounds/conflict_graph.hpp"
#include "lib/algorithms/search/method.hpp"
#include "lib/algorithms/search/sparse/independent_set.hpp"

namespace coverkit {
namespace {

class GraphMethod final : public Method {
 public:
  GraphMethod(Workbench& bench, const std::vector<std::uint8_t>& halves) : bench_(bench) {
    WeightedGraph whole{conflict_graph(bench.covering), {}};
    for (Index node = 0; node < whole.size(); ++node) {
      whole.weights.push_back(bench.scale(node_cost(bench.covering, node)));
      const bool has_loop = std::ranges::binary_search(whole.neighbours[node], node);
      const bool is_open = !has_loop && (halves.empty() || halves[node] == 1);
      if (is_open) open_.push_back(node);
      in_cover_.push_back(is_open || has_loop || halves[node] == 2 ? 1 : 0);
    }
    graph_ = whole.induced(open_);
    best_.resize(open_.size());
  }

  double appetite() const override { return strong_appetite; }

  /// A round is one stage of a cooling.
  void run_round(Budget& budget) override {
    constexpr int stages = 3;
    // Later coolings are longer, up to so many turns for each two nodes in a stage.
    constexpr int coolings_an_effort = 8;
    constexpr int most_effort = 8;
    constexpr std::uint64_t least_turns = 200;
    adopt_incumbent(budget);
    if (stages_left_ == 0) {
      start_cooling(budget);
      stages_left_ = stages;
    }
    const std::uint64_t effort = std::min(1 + coolings_ / coolings_an_effort, most_effort);
    --stages_left_;
    search_->run(std::max(least_turns, effort * graph_.size() / 2), heat_ * stages_left_ / stages,
                 budget);
    take_better_parts(graph_, best_, search_->chosen(), budget);
    offer_best();
    budget.spend(10 * in_cover_.size());
    if (stages_left_ == 0) ++coolings_;
  }

 private:
  void start_cooling(Budget& budget) {
    // The LP's rounding is a start far from the best set, and the more use as the LP goes on.
    constexpr int coolings_an_lp_start = 2;
    // Of a chosen node's mean weight: hotter than that, nothing of the start is left.
    constexpr double highest_heat = 0.4;
    const bool from_lp = coolings_ % coolings_an_lp_start == 0 && !bench_.relaxation.values.empty();
    search_.emplace(graph_, bench_.random, from_lp ? rounding_order() : flagged(best_), budget);
    heat_ = coolings_ == 0 ? 0 : highest_heat * bench_.random.fraction();
  }

  /// The nodes that the LP leaves out most come first, with some noise after the first cooling.
  Selection rounding_order() {
    // At first it only breaks ties.
    const double noise = coolings_ > 0 ? 1 : 1e-3;
    std::vector<double> keys;
    for (const Index node : open_) {
      keys.push_back(bench_.relaxation.values[node] + noise * bench_.random.fraction());
    }
    Selection order(open_.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {}, [&](Index node) { return keys[node]; });
    return order;
  }

  void adopt_incumbent(Budget& budget) {
    const Flags covering_nodes = nodes_of(bench_.covering, bench_.incumbent.cover());
    Flags theirs;
    for (const Index node : open_) theirs.push_back(covering_nodes[node] == 0 ? 1 : 0);
    if (!search_ || graph_.weight_of(theirs) > graph_.weight_of(best_)) {
      take_better_parts(graph_, best_, theirs, budget);
    }
  }

  void offer_best() {
    for (Index node = 0; node < open_.size(); ++node)
      in_cover_[open_[node]] = best_[node] == 0 ? 1 : 0;
    bench_.incumbent.offer(sets_among(bench_.covering, in_cover_));
  }

  Workbench& bench_;
  /// The nodes of the conflict graph that are not settled, and the graph on them.
  Selection open_;
  WeightedGraph graph_;
  Flags in_cover_;
  Flags best_;
  std::optional<IndependentSetSearch> search_;
  int coolings_ = 0;
  int stages_left_ = 0;
  double heat_ = 0;
};

}  // namespace

std::unique_ptr<Method> graph_method(Workbench& bench, const std::vector<std::uint8_t>& halves) {
  return std::make_unique<GraphMethod>(bench, halves);
}

}  // namespace coverkit
