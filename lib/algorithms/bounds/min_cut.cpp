// The LP of vertex cover is a minimum cut in the graph's bipartite double: each node has a left
// copy fed by the source and a right copy that drains to the sink, both up to its cost, and each
// edge joins left to right without limit. Half the flow over an edge is its price.
#include "lib/algorithms/bounds/min_cut.hpp"

#include <algorithm>

#include <boost/graph/boykov_kolmogorov_max_flow.hpp>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/property_map/function_property_map.hpp>

#include "lib/algorithms/bounds/conflict_graph.hpp"
#include "lib/instances/units.hpp"

namespace coverkit {
namespace {

using Network = boost::compressed_sparse_row_graph<boost::directedS, boost::no_property,
                                                   boost::no_property, boost::no_property, Index>;
using Pipe = boost::graph_traits<Network>::edge_descriptor;

struct FlowInterrupted {};

/// Vertex 2v is node v's left copy and 2v + 1 its right; the source and the sink come last. Each
/// copy's pipes are one to its terminal, then one for each neighbour.
class DoubleCover {
 public:
  DoubleCover(const Covering& covering, const Incidence& conflicts, const Flags& forced)
      : conflicts_(conflicts), source_(2 * conflicts.row_count()) {
    const Index count = conflicts.row_count();
    const Units unbounded = covering.total_cost() + 1;
    const auto cost = [&](Index node) { return forced[node] != 0 ? 0 : node_cost(covering, node); };
    const Index terminal_pipes = first_pipe(count, 0);
    for (Index node = 0; node < count; ++node) {
      for (const Index side : {0, 1}) {
        const Index copy = 2 * node + side;
        add(copy, source_ + side, side == 0 ? 0 : cost(node), terminal_pipes + side * count + node);
        for (const Index other : conflicts[node]) {
          add(copy, 2 * other + 1 - side, side == 0 ? unbounded : 0, pipe(other, 1 - side, node));
        }
      }
    }
    for (const Index side : {0, 1}) {
      for (Index node = 0; node < count; ++node) {
        add(source_ + side, 2 * node + side, side == 0 ? cost(node) : 0, first_pipe(node, side));
      }
    }
  }

  void saturate(Budget& budget) {
    const Network network(boost::edges_are_sorted, ends_.begin(), ends_.end(), source_ + 2);
    const auto by_pipe = [&](auto& values) {
      return boost::make_iterator_property_map(values.begin(), get(boost::edge_index, network));
    };
    const auto by_vertex = [&](auto& values) {
      return boost::make_iterator_property_map(values.begin(), get(boost::vertex_index, network));
    };
    // The algorithm has no hook for stopping, but it asks for reverse pipes all the time.
    const auto reverse = boost::make_function_property_map<Pipe>([&](const Pipe& forward) {
      budget.spend(4);
      if (budget.exhausted()) throw FlowInterrupted();
      return Pipe(ends_[forward.idx].second, reverse_[forward.idx]);
    });
    residual_.resize(capacity_.size());
    colours_.resize(source_ + 2);
    std::vector<Pipe> parents(source_ + 2);
    std::vector<long> distances(source_ + 2);
    boost::boykov_kolmogorov_max_flow(network, by_pipe(capacity_), by_pipe(residual_), reverse,
                                      by_vertex(parents), by_vertex(colours_), by_vertex(distances),
                                      get(boost::vertex_index, network), source_, source_ + 1);
  }

  std::uint8_t halves(Index node) const {
    const auto reached = [&](Index copy) { return colours_[copy] == boost::black_color; };
    return (reached(2 * node) ? 0 : 1) + (reached(2 * node + 1) ? 1 : 0);
  }

  Units flow(Index from, Index to) const { return residual_[pipe(to, 1, from)]; }

 private:
  Index first_pipe(Index node, Index side) const {
    const Index before = 2 * (conflicts_.starts()[node] + node);
    return side == 0 ? before : before + static_cast<Index>(conflicts_[node].size()) + 1;
  }

  Index pipe(Index node, Index side, Index neighbour) const {
    const auto row = conflicts_[node];
    return first_pipe(node, side) + 1 + (std::ranges::lower_bound(row, neighbour) - row.begin());
  }

  void add(Index from, Index to, Units capacity, Index reverse) {
    ends_.emplace_back(from, to);
    capacity_.push_back(capacity);
    reverse_.push_back(reverse);
  }

  const Incidence& conflicts_;
  Index source_;
  std::vector<std::pair<Index, Index>> ends_;
  std::vector<Index> reverse_;
  std::vector<Units> capacity_;
  std::vector<Units> residual_;
  std::vector<boost::default_color_type> colours_;
};

}  // namespace

std::optional<HalfIntegral> half_integral_cover(const Covering& covering,
                                                const Incidence& conflicts, Budget& budget) {
  const Index count = conflicts.row_count();
  const std::uint64_t pipes = 2 * conflicts.entries().size() + 4 * std::uint64_t{count};
  if (PriceRounding(covering, 0).scale() == covering.scale() || pipes >= no_index ||
      !budget.affords(40 * pipes)) {
    return std::nullopt;
  }
  budget.spend(10 * pipes);

  // A node with a loop is in every cover: a cycle of one node, priced at its cost.
  HalfIntegral result{std::vector<std::uint8_t>(count), {covering.scale() + 1}};
  Flags forced(count);
  for (Index node = 0; node < count; ++node) {
    if (!std::ranges::binary_search(conflicts[node], node)) continue;
    forced[node] = 1;
    result.prices.cuts.push_back({Cut::Shape::odd_cycle, {node}, 10 * node_cost(covering, node)});
  }

  DoubleCover network(covering, conflicts, forced);
  try {
    network.saturate(budget);
  } catch (const FlowInterrupted&) {
    return std::nullopt;
  }
  for (Index node = 0; node < count; ++node) {
    result.halves[node] = forced[node] != 0 ? 2 : network.halves(node);
    for (const Index other : conflicts[node]) {
      if (other >= node) break;
      const Units flow = network.flow(node, other) + network.flow(other, node);
      if (flow > 0) result.prices.cuts.push_back({Cut::Shape::clique, {other, node}, 5 * flow});
    }
  }
  return result;
}

}  // namespace coverkit
