// The LP of vertex cover is a minimum cut in the graph's bipartite double: each node has a left
// copy fed by the source and a right copy that drains to the sink, both up to its cost, and each
// edge joins left to right without limit. Half the flow over an edge is its price.
//
// The flow is found by pushing and relabelling on the graph's own lists. A general network for
// Boost.Graph would take five times the memory.
#include "lib/algorithms/bounds/min_cut.hpp"

#include <algorithm>
#include <cassert>
#include <deque>

#include "lib/algorithms/bounds/conflict_graph.hpp"
#include "lib/instances/units.hpp"

namespace coverkit {
namespace {

/// Copy 2v is node v's left one, and 2v + 1 its right.
class DoubleCover {
 public:
  DoubleCover(const Incidence& graph, const std::vector<Units>& supplies,
              std::vector<Units> capacities)
      : starts_(graph.starts()),
        ends_(graph.entries()),
        room_(std::move(capacities)),
        excess_(2 * room_.size()),
        heights_(excess_.size()),
        next_arcs_(excess_.size()),
        opposite_(ends_.size()),
        flows_(ends_.size()),
        is_fed_(ends_.size()) {
    std::vector<Index> cursors(starts_.begin(), starts_.end());
    for (Index node = 0; node < room_.size(); ++node) {
      excess_[2 * node] = supplies[node];
      for (Index arc = starts_[node]; arc < starts_[node + 1]; ++arc) {
        opposite_[arc] = cursors[ends_[arc]]++;
        assert(ends_[opposite_[arc]] == node);
        const Units amount = std::min(excess_[2 * node], room_[ends_[arc]]);
        if (amount == 0) continue;
        change_flow(arc, amount);
        excess_[2 * node] -= amount;
        room_[ends_[arc]] -= amount;
      }
    }
  }

  /// False if the budget runs out.
  bool saturate(Budget& budget) {
    const std::uint64_t steps_to_measure = ends_.size() + excess_.size();
    do {
      measure_heights();
      budget.spend(4 * steps_to_measure);
      // Heights go stale, and measuring them again after half that work is the usual balance.
      for (steps_ = 0; !active_.empty() && 2 * steps_ < steps_to_measure; active_.pop_front()) {
        discharge(active_.front());
      }
      budget.spend(4 * steps_);
    } while (!active_.empty() && !budget.exhausted());
    return active_.empty();
  }

  DoubleCut cut() && {
    const auto count = static_cast<Index>(room_.size());
    for (Index node = 0; node < count; ++node) {
      for (Index arc = starts_[node]; excess_[2 * node + 1] > 0; ++arc) push(2 * node + 1, arc);
    }
    DoubleCut cut{{}, Flags(count), Flags(count)};
    std::vector<Index> reached;
    const auto reach = [&](Index node) {
      if (std::exchange(cut.reaches_left[node], 1) == 0) reached.push_back(node);
    };
    for (Index node = 0; node < count; ++node) {
      if (excess_[2 * node] > 0) reach(node);
    }
    while (!reached.empty()) {
      const Index node = reached.back();
      reached.pop_back();
      for (const Index other : ends_.subspan(starts_[node], starts_[node + 1] - starts_[node])) {
        if (std::exchange(cut.reaches_right[other], 1) != 0) continue;
        for (Index arc = starts_[other]; arc < starts_[other + 1]; ++arc) {
          if (is_fed_[arc] != 0) reach(ends_[arc]);
        }
      }
    }
    cut.flows = std::move(flows_);
    return cut;
  }

 private:
  static constexpr Index cut_off = no_index;

  static bool is_left(Index copy) { return copy % 2 == 0; }
  Index across(Index copy, Index arc) const { return 2 * ends_[arc] + (is_left(copy) ? 1 : 0); }
  bool is_open(Index copy, Index arc) const { return is_left(copy) || is_fed_[arc] != 0; }

  void change_flow(Index arc, Units change) {
    flows_[arc] += change;
    is_fed_[opposite_[arc]] = flows_[arc] > 0 ? 1 : 0;
  }

  /// Each copy's distance from a right copy with room.
  void measure_heights() {
    std::ranges::fill(heights_, cut_off);
    std::vector<Index> queue;
    for (Index node = 0; node < room_.size(); ++node) {
      if (room_[node] == 0) continue;
      heights_[2 * node + 1] = 0;
      queue.push_back(2 * node + 1);
    }
    active_.clear();
    for (std::size_t at = 0; at < queue.size(); ++at) {
      const Index copy = queue[at];
      next_arcs_[copy] = starts_[copy / 2];
      if (excess_[copy] > 0) active_.push_front(copy);
      for (Index arc = starts_[copy / 2]; arc < starts_[copy / 2 + 1]; ++arc) {
        if (is_left(copy) && flows_[arc] == 0) continue;
        const Index other = across(copy, arc);
        if (heights_[other] != cut_off) continue;
        heights_[other] = heights_[copy] + 1;
        queue.push_back(other);
      }
    }
  }

  void push(Index copy, Index arc) {
    const Index other = across(copy, arc);
    Units amount = excess_[copy];
    if (!is_left(copy)) amount = std::min(amount, flows_[opposite_[arc]]);
    change_flow(is_left(copy) ? arc : opposite_[arc], is_left(copy) ? amount : -amount);
    excess_[copy] -= amount;
    if (is_left(copy)) {
      const Units drained = std::min(amount, room_[other / 2]);
      room_[other / 2] -= drained;
      amount -= drained;
    }
    if (amount > 0 && excess_[other] == 0) active_.push_back(other);
    excess_[other] += amount;
  }

  void relabel(Index copy) {
    Index lowest = cut_off;
    for (Index arc = starts_[copy / 2]; arc < starts_[copy / 2 + 1]; ++arc) {
      if (!is_open(copy, arc) || heights_[across(copy, arc)] >= lowest) continue;
      lowest = heights_[across(copy, arc)];
      next_arcs_[copy] = arc;
    }
    steps_ += starts_[copy / 2 + 1] - starts_[copy / 2];
    heights_[copy] = lowest >= heights_.size() ? cut_off : lowest + 1;
  }

  void discharge(Index copy) {
    while (excess_[copy] > 0 && heights_[copy] != cut_off) {
      Index& arc = next_arcs_[copy];
      ++steps_;
      if (arc == starts_[copy / 2 + 1]) {
        relabel(copy);
      } else if (is_open(copy, arc) && heights_[across(copy, arc)] < heights_[copy]) {
        push(copy, arc);
      } else {
        ++arc;
      }
    }
  }

  std::span<const Index> starts_;
  std::span<const Index> ends_;
  /// What each right copy can still drain.
  std::vector<Units> room_;
  std::vector<Units> excess_;
  std::vector<Index> heights_;
  std::vector<Index> next_arcs_;
  std::vector<Index> opposite_;
  std::vector<Units> flows_;
  /// Whether the opposite arc has flow.
  Flags is_fed_;
  std::deque<Index> active_;
  std::uint64_t steps_ = 0;
};

/// A flow takes about so many steps for each arc and node; it is worth nothing unless it ends.
constexpr std::uint64_t flow_steps_per_entry = 60;

}  // namespace

std::optional<DoubleCut> minimum_cut(const Incidence& graph, const std::vector<Units>& supplies,
                                     std::vector<Units> capacities, Budget& budget) {
  const std::uint64_t entries = graph.entries().size() + graph.row_count();
  if (graph.row_count() >= no_index / 2 || !budget.affords(flow_steps_per_entry * entries)) {
    return std::nullopt;
  }
  budget.spend(10 * entries);
  DoubleCover network(graph, supplies, std::move(capacities));
  if (!network.saturate(budget)) return std::nullopt;
  return std::move(network).cut();
}

std::optional<HalfIntegral> half_integral_cover(const Covering& covering,
                                                const Incidence& conflicts, Budget& budget) {
  if (PriceRounding(covering, 0).scale() == covering.scale()) return std::nullopt;
  const Index count = conflicts.row_count();

  // A node with a loop is in every cover: a cycle of one node, priced at its cost.
  HalfIntegral result{std::vector<std::uint8_t>(count), {covering.scale() + 1}};
  Flags forced(count);
  std::vector<Units> costs(count);
  for (Index node = 0; node < count; ++node) {
    if (!std::ranges::binary_search(conflicts[node], node)) {
      costs[node] = node_cost(covering, node);
      continue;
    }
    forced[node] = 1;
    result.prices.cuts.push_back({Cut::Shape::odd_cycle, {node}, 10 * node_cost(covering, node)});
  }

  const auto cut = minimum_cut(conflicts, costs, costs, budget);
  if (!cut) return std::nullopt;
  std::vector<Index> opposite(conflicts.starts().begin(), conflicts.starts().end());
  for (Index node = 0; node < count; ++node) {
    result.halves[node] =
        forced[node] != 0 ? 2 : 1 - cut->reaches_left[node] + cut->reaches_right[node];
    for (Index arc = conflicts.starts()[node]; arc < conflicts.starts()[node + 1]; ++arc) {
      const Index other = conflicts.entries()[arc];
      const Units flow = cut->flows[arc] + cut->flows[opposite[other]++];
      if (other < node && flow > 0) {
        result.prices.cuts.push_back({Cut::Shape::clique, {other, node}, 5 * flow});
      }
    }
  }
  return result;
}

}  // namespace coverkit
