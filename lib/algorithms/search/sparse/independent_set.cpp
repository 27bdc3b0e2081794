// A kick forces in a few nearby nodes, a descent repairs the damage around them, and a log of flips
// undoes it all if the set got lighter. The work stays local, whatever the size of the graph.
#include "lib/algorithms/search/sparse/independent_set.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "lib/algorithms/bounds/min_cut.hpp"

namespace coverkit {

Amount WeightedGraph::weight_of(const Flags& chosen) const {
  Amount total = 0;
  for (Index node = 0; node < size(); ++node) total += chosen[node] != 0 ? weights[node] : 0;
  return total;
}

WeightedGraph WeightedGraph::induced(const Selection& nodes) const {
  std::vector<Index> number(size(), no_index);
  for (Index place = 0; place < nodes.size(); ++place) number[nodes[place]] = place;
  std::vector<Index> starts{0};
  std::vector<Index> entries;
  std::vector<Amount> kept_weights;
  for (const Index node : nodes) {
    for (const Index other : neighbours[node]) {
      if (number[other] != no_index) entries.push_back(number[other]);
    }
    starts.push_back(static_cast<Index>(entries.size()));
    kept_weights.push_back(weights[node]);
  }
  return {Incidence(nodes.size(), std::move(starts), std::move(entries)), std::move(kept_weights)};
}

IndependentSetSearch::IndependentSetSearch(const WeightedGraph& graph, Random& random,
                                           const Selection& start, Budget& budget)
    : graph_(graph), random_(random), nodes_(graph.size()) {
  for (const Index node : start) {
    if (nodes_[node].blockers == 0) flip<false>(node);
  }
  for (Index node = 0; node < graph.size(); ++node) enqueue(node);
  descend(no_index, budget);
  mean_weight_ = static_cast<double>(weight_) /
                 static_cast<double>(std::ranges::count(nodes_, true, &Node::chosen) + 1);
}

Flags IndependentSetSearch::chosen() const {
  Flags flags(nodes_.size());
  for (Index node = 0; node < nodes_.size(); ++node) flags[node] = nodes_[node].chosen ? 1 : 0;
  return flags;
}

void IndependentSetSearch::enqueue(Index node) {
  if (!std::exchange(nodes_[node].queued, true)) queue_.push_back(node);
}

template <bool tracked>
void IndependentSetSearch::flip(Index node) {
  const bool enters = nodes_[node].chosen = !nodes_[node].chosen;
  const Amount change = enters ? graph_.weights[node] : -graph_.weights[node];
  weight_ += change;
  if (tracked) flips_.push_back(node);
  for (const Index other : graph_.neighbours[node]) {
    Node& state = nodes_[other];
    state.blocking += change;
    state.blockers += enters ? 1 : -1;
    state.blocker_sum ^= node;
    if (!tracked || enters) continue;
    if (state.blocking < graph_.weights[other]) {
      enqueue(other);
    } else if (state.blockers == 1) {
      enqueue(state.blocker_sum);
    }
  }
  steps_ += 2 * graph_.neighbours[node].size() + 6;
}

void IndependentSetSearch::force(Index node) {
  flip<true>(node);
  if (nodes_[node].blockers == 1) return flip<true>(nodes_[node].blocker_sum);
  for (const Index other : graph_.neighbours[node]) {
    if (nodes_[node].blockers == 0) break;
    if (nodes_[other].chosen) flip<true>(other);
  }
}

/// Trades a chosen node for neighbours that only it blocks, if they weigh more.
void IndependentSetSearch::try_split(Index node) {
  scratch_.clear();
  Amount on_offer = 0;
  for (const Index other : graph_.neighbours[node]) {
    if (nodes_[other].blockers != 1) continue;
    scratch_.push_back(other);
    on_offer += graph_.weights[other];
  }
  steps_ += graph_.neighbours[node].size() + 4;
  if (on_offer <= graph_.weights[node]) return;

  random_.shuffle(scratch_);
  if (++stamp_ == 0) {
    for (Node& state : nodes_) state.mark = 0;
    stamp_ = 1;
  }
  std::size_t taken = 0;
  for (const Index other : scratch_) {
    if (nodes_[other].mark == stamp_) {
      if ((on_offer -= graph_.weights[other]) <= graph_.weights[node]) return;
      continue;
    }
    scratch_[taken++] = other;
    for (const Index excluded : graph_.neighbours[other]) nodes_[excluded].mark = stamp_;
    steps_ += graph_.neighbours[other].size();
  }
  for (const Index other : std::span(scratch_).first(taken)) force(other);
}

/// The kept node stays chosen, so that the descent does not just undo the kick.
void IndependentSetSearch::descend(Index kept, Budget& budget) {
  while (!queue_.empty()) {
    std::swap(queue_[random_.below(queue_.size())], queue_.back());
    const Index node = queue_.back();
    queue_.pop_back();
    Node& state = nodes_[node];
    state.queued = false;
    budget.spend(std::exchange(steps_, 0) + 6);
    if (budget.exhausted() || node == kept) continue;
    if (state.chosen) {
      try_split(node);
    } else if (state.blocking < graph_.weights[node] || state.blockers == 0) {
      if (kept == no_index || !std::ranges::binary_search(graph_.neighbours[node], kept))
        force(node);
    } else if (state.blockers == 1) {
      enqueue(state.blocker_sum);
    }
  }
}

/// A node that is blocked by far more than it weighs takes long to force in, and hardly ever stays.
bool IndependentSetSearch::is_worth_forcing(Index node) {
  // The loss at which a third of the nodes are still tried, in their own weight or the mean one.
  constexpr double tolerated_loss = 1.5;
  if (nodes_[node].chosen) return false;
  const auto weight = static_cast<double>(graph_.weights[node]);
  return static_cast<double>(nodes_[node].blocking) - weight <=
         -tolerated_loss * std::max(mean_weight_, weight) * std::log(1 - random_.fraction());
}

void IndependentSetSearch::kick(Index node, Budget& budget) {
  constexpr double chance_of_another = 0.3;
  Index kept = no_index;
  do {
    if (nodes_[node].chosen && !graph_.neighbours[node].empty())
      node = random_.pick(graph_.neighbours[node]);
    if (kept == no_index || is_worth_forcing(node)) force(kept = node);
    // The next is two steps away, where the first has made room.
    for (int step = 0; step < 2 && !graph_.neighbours[node].empty(); ++step) {
      node = random_.pick(graph_.neighbours[node]);
    }
  } while (random_.fraction() < chance_of_another);
  descend(kept, budget);
  enqueue(kept);
  for (const Index other : graph_.neighbours[kept]) {
    if (nodes_[other].blocking < graph_.weights[other]) enqueue(other);
  }
  descend(no_index, budget);
}

void IndependentSetSearch::run(std::uint64_t turns, double heat, Budget& budget) {
  const double temperature = heat * mean_weight_;
  // Going through the nodes in order keeps their neighbourhoods in the cache.
  for (Index node = random_.below(graph_.size());
       turns > 0 && graph_.size() > 0 && !budget.exhausted(); --turns) {
    node = (node + random_.between(1, 2)) % graph_.size();
    budget.spend(std::exchange(steps_, 0) + 20);
    if (!is_worth_forcing(node)) continue;
    const Amount before = weight_;
    flips_.clear();
    kick(node, budget);
    if (weight_ >= before || (temperature > 0 && static_cast<double>(weight_ - before) >
                                                     temperature * std::log(random_.fraction()))) {
      continue;
    }
    for (auto last = flips_.rbegin(); last != flips_.rend(); ++last) flip<false>(*last);
  }
}

void take_better_parts(const WeightedGraph& graph, Flags& chosen, const Flags& other,
                       Budget& budget) {
  Selection differing;
  std::vector<Units> ours;
  std::vector<Units> theirs;
  for (Index node = 0; node < graph.size(); ++node) {
    if (chosen[node] == other[node]) continue;
    differing.push_back(node);
    ours.push_back(chosen[node] != 0 ? graph.weights[node] : 0);
    theirs.push_back(other[node] != 0 ? graph.weights[node] : 0);
    budget.spend(2 * graph.neighbours[node].size());
  }
  const auto cut = minimum_cut(graph.induced(differing).neighbours, ours, theirs, budget);
  if (!cut) {
    if (graph.weight_of(other) > graph.weight_of(chosen)) chosen = other;
    return;
  }
  for (Index place = 0; place < differing.size(); ++place) {
    std::uint8_t& flag = chosen[differing[place]];
    flag = flag != 0 ? cut->reaches_left[place] : 1 - cut->reaches_right[place];
  }
}

}  // namespace coverkit
