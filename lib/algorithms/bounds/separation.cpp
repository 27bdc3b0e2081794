// Both kinds of cut are easiest to see in what the cover leaves out, 1 - value: a clique leaves out
// at most one node, and an odd cycle's edges have slacks that sum to at least 1.
#include "lib/algorithms/bounds/separation.hpp"

#include <algorithm>
#include <queue>

#include "lib/support/random.hpp"

namespace coverkit {
namespace {

/// Smaller violations are within the first-order method's own error.
constexpr double least_violation = 0.03;
/// A clique may grow by a node that is wholly in the cover, and grows differently each time.
constexpr double least_appeal = 0.01;
constexpr double noise_share = 0.3;

class Separator {
 public:
  Separator(const Incidence& conflicts, const std::vector<double>& values, std::uint64_t seed,
            Budget& budget)
      : conflicts_(conflicts),
        values_(values),
        random_(seed),
        budget_(budget),
        cut_off_(conflicts.row_count()),
        distance_(2 * std::size_t{conflicts.row_count()}, unreached),
        parent_(distance_.size()) {}

  /// A set's value is at most its cluster's, so a cut on sets alone is the stronger, and it is far
  /// quicker to find. Clusters come in only if there is time left.
  std::vector<Cut> run(Index set_count) && {
    search_below(set_count);
    if (set_count < conflicts_.row_count()) search_below(conflicts_.row_count());
    return std::move(cuts_);
  }

 private:
  static constexpr double unreached = 1 - 2 * least_violation;

  void search_below(Index end) {
    // Nodes are shuffled in runs, whose neighbourhoods tend to share the cache.
    constexpr Index run_length = 16;
    end_ = end;
    std::vector<Index> runs;
    for (Index first = 0; first < end; first += run_length) runs.push_back(first);
    random_.shuffle(runs);
    const auto for_each_fractional = [&](const auto& visit) {
      for (const Index first : runs) {
        for (Index node = first; node < std::min(end, first + run_length); ++node) {
          if (!budget_.exhausted() && is_fractional(node)) visit(node);
        }
      }
    };
    for_each_fractional([&](Index node) {
      if (cut_off_[node] < 2) grow_clique(node);
    });
    for_each_fractional([&](Index node) {
      if (cut_off_[node] == 0) find_cycle(node);
    });
  }

  std::span<const Index> neighbours(Index node) const {
    const auto all = conflicts_[node];
    return {all.begin(), std::ranges::lower_bound(all, end_)};
  }

  bool is_fractional(Index node) const {
    return values_[node] > least_violation && values_[node] < 1 - least_violation;
  }

  void keep(Cut cut) {
    for (const Index node : cut.nodes) ++cut_off_[node];
    cuts_.push_back(std::move(cut));
  }

  /// It goes on to a maximal clique, which stays useful as the values move.
  void grow_clique(Index first) {
    Cut clique{Cut::Shape::clique, {first}};
    double left_out = 1 - values_[first];
    std::vector<Index> common(neighbours(first).begin(), neighbours(first).end());
    std::erase(common, first);
    while (!common.empty()) {
      Index next = no_index;
      double best = -1;
      for (const Index node : common) {
        const double appeal =
            (1 + least_appeal - values_[node]) * (1 + noise_share * random_.fraction());
        if (appeal > best) std::tie(best, next) = std::pair(appeal, node);
      }
      clique.nodes.push_back(next);
      left_out += 1 - values_[next];
      budget_.spend(12 * common.size());
      std::erase_if(common, [&](Index node) {
        return node == next || !std::ranges::binary_search(conflicts_[next], node);
      });
    }
    if (clique.nodes.size() > 2 && left_out > 1 + least_violation) keep(std::move(clique));
  }

  /// A shortest path between the two copies of a node in the bipartite double is an odd walk.
  void find_cycle(Index first) {
    // Long cycles are weak cuts, so the search stays near, and pays a toll for each edge.
    constexpr std::size_t most_visits = 600;
    constexpr double toll = 0.004;
    using Entry = std::pair<double, Index>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> frontier;
    std::vector<Index> visited{2 * first};
    frontier.emplace(distance_[2 * first] = 0, 2 * first);
    while (!frontier.empty() && visited.size() < most_visits) {
      const auto [distance, copy] = frontier.top();
      frontier.pop();
      if (distance > distance_[copy]) continue;
      // Meeting the other copy closes the walk half way round.
      if (distance + distance_[copy ^ 1] < unreached) {
        keep(cycle_through(copy, first));
        break;
      }
      const auto next_nodes = neighbours(copy / 2);
      budget_.spend(20 + 4 * next_nodes.size());
      for (const Index node : next_nodes) {
        if (!is_fractional(node)) continue;
        const Index next = 2 * node + 1 - copy % 2;
        const double reach = distance + toll + std::max(0.0, values_[copy / 2] + values_[node] - 1);
        if (reach >= distance_[next]) continue;
        visited.push_back(next);
        parent_[next] = copy;
        frontier.emplace(distance_[next] = reach, next);
      }
    }
    for (const Index copy : visited) distance_[copy] = unreached;
  }

  /// Joins the paths to a node's two copies, without the stem that they share.
  Cut cycle_through(Index copy, Index first) const {
    const auto path_to = [&](Index end) {
      std::vector<Index> path{end / 2};
      for (; end != 2 * first; end = parent_[end]) path.push_back(parent_[end] / 2);
      return path;
    };
    std::vector<Index> out = path_to(copy);
    std::vector<Index> back = path_to(copy ^ 1);
    while (out.size() > 1 && back.size() > 1 && out[out.size() - 2] == back[back.size() - 2]) {
      out.pop_back();
      back.pop_back();
    }
    out.pop_back();
    out.insert(out.end(), back.rbegin(), back.rend() - 1);
    return {Cut::Shape::odd_cycle, std::move(out)};
  }

  const Incidence& conflicts_;
  const std::vector<double>& values_;
  Random random_;
  Budget& budget_;
  /// The nodes from here on are passed over.
  Index end_ = 0;
  std::vector<Index> cut_off_;
  std::vector<double> distance_;
  std::vector<Index> parent_;
  std::vector<Cut> cuts_;
};

}  // namespace

std::vector<Cut> violated_cuts(const Incidence& conflicts, Index set_count,
                               const std::vector<double>& values, std::uint64_t seed,
                               Budget& budget) {
  return Separator(conflicts, values, seed, budget).run(set_count);
}

std::uint64_t fingerprint(const Cut& cut) {
  std::uint64_t sum = cut.demand();
  for (const Index node : cut.nodes) sum += mix_bits(node + 1);
  return sum;
}

}  // namespace coverkit
