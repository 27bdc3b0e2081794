// Adding a set lowers the losses of its neighbours, and dropping one of those restores most of
// them. So the heap hears of a loss only if it is still lower once the move is over, and of a rise
// only when the set comes to the top. Most moves never touch it.
#include "lib/algorithms/search/sparse/swap_weighting.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace coverkit {

SwapWeighting::SwapWeighting(const Core& core, Random& random, const Selection& start,
                             const std::vector<SwapWeight>& weights)
    : core_(core),
      random_(random),
      elements_(core.element_count()),
      sets_(core.set_count()),
      uncovered_(core.element_count()),
      losses_(core.set_count()),
      best_(core.set_count()) {
  assert(core.cluster_count() == 1 && core.demands.empty());
  for (Index element = 0; element < core.element_count(); ++element) {
    uncovered_.insert(element);
    elements_[element].weight = weights[element];
  }
  for (Index set = 0; set < core.set_count(); ++set) {
    for (const Index element : core.sets[set]) sets_[set].score += weights[element];
    sets_[set].per_cost = one_over(core.costs[set]);
  }
  for (const Index set : start) add(set);
  rank_lowered();
  assert(uncovered_.empty());
  best_.catch_up();
  best_cost_ = cost_;
}

inline void SwapWeighting::add(Index set) {
  SetState& added = sets_[set];
  const Weight gain = added.score;
  for (const Index element : core_.sets[set]) {
    ElementState& state = elements_[element];
    if (state.count == 0) {
      uncovered_.erase(element);
      for (const Index holder : core_.holders[element]) sets_[holder].score -= state.weight;
      steps_ += core_.holders[element].size() + 4;
    } else if (state.count == 1) {
      SetState& owner = sets_[state.sum];
      owner.score -= state.weight;
      if (!owner.is_lowered) lowered_.push_back(state.sum);
      owner.is_lowered = 1;
    }
    ++state.count;
    state.sum ^= set;
  }
  added.score = gain;
  added.is_selected = 1;
  added.changed_at = moves_;
  if (!added.is_lowered) lowered_.push_back(set);
  added.is_lowered = 1;
  cost_ += core_.costs[set];
  best_.note_flip(set);
  steps_ += 4 * core_.sets[set].size() + 20;
}

inline void SwapWeighting::remove(Index set) {
  SetState& removed = sets_[set];
  const Weight loss = removed.score;
  for (const Index element : core_.sets[set]) {
    ElementState& state = elements_[element];
    --state.count;
    state.sum ^= set;
    if (state.count == 0) {
      uncovered_.insert(element);
      for (const Index holder : core_.holders[element]) sets_[holder].score += state.weight;
      steps_ += core_.holders[element].size() + 4;
    } else if (state.count == 1) {
      sets_[state.sum].score += state.weight;
    }
  }
  removed.score = loss;
  removed.is_selected = 0;
  removed.changed_at = moves_;
  cost_ -= core_.costs[set];
  best_.note_flip(set);
  steps_ += 4 * core_.sets[set].size() + 20;
}

inline void SwapWeighting::rank(Index set) {
  SetState& state = sets_[set];
  state.ranked_loss = state.loss();
  losses_.put({state.ranked_loss, set, state.changed_at});
  steps_ += losses_.steps_of_put();
}

void SwapWeighting::rank_lowered() {
  for (const Index set : lowered_) {
    SetState& state = sets_[set];
    state.is_lowered = 0;
    if (state.is_selected && (!losses_.contains(set) || state.loss() < state.ranked_loss))
      rank(set);
  }
  lowered_.clear();
}

/// Of those that are not lowered; no_index if there is none.
Index SwapWeighting::least_useful_elsewhere() {
  while (true) {
    const LossHeap::Entry* const top =
        losses_.least([&](const LossHeap::Entry& entry) { return entry.item != last_added_; });
    steps_ += losses_.steps_of_least();
    if (top == nullptr) return no_index;
    const Index set = top->item;
    const SetState& state = sets_[set];
    if (!state.is_selected) {
      losses_.erase(set);
    } else if (state.loss() > top->loss || state.changed_at != top->since) {
      rank(set);
    } else {
      return set;
    }
  }
}

Index SwapWeighting::least_useful() {
  Index least = least_useful_elsewhere();
  for (const Index set : lowered_) {
    const SetState& state = sets_[set];
    if (!state.is_selected || set == last_added_) continue;
    if (least == no_index || state.loss() < sets_[least].loss() ||
        (state.loss() == sets_[least].loss() && state.changed_at < sets_[least].changed_at)) {
      least = set;
    }
  }
  steps_ += 2 * lowered_.size();
  return least != no_index ? least : last_added_;
}

Index SwapWeighting::best_addition(Index element) {
  const auto holders = core_.holders[element];
  // A rare blind choice breaks the cycles that so short a memory allows.
  constexpr std::size_t moves_a_blind_choice = 500;
  if (random_.one_in(moves_a_blind_choice)) return random_.pick(holders);
  const Index elsewhere = least_useful_elsewhere();
  const float loss_elsewhere = elsewhere == no_index ? HUGE_VALF : sets_[elsewhere].loss();
  Index best = no_index;
  float best_merit = -HUGE_VALF;
  for (const Index set : holders) {
    if (set == last_removed_) continue;
    float least_loss = loss_elsewhere;
    // Of two sets, one has just left, so there is nothing to weigh.
    if (holders.size() > 2) {
      const auto elements = core_.sets[set];
      for (const Index member : elements) {
        const ElementState& state = elements_[member];
        if (state.count != 1) continue;
        SetState& owner = sets_[state.sum];
        owner.score -= state.weight;
        least_loss = std::min(least_loss, owner.loss());
      }
      for (const Index member : elements) {
        const ElementState& state = elements_[member];
        if (state.count == 1) sets_[state.sum].score += state.weight;
      }
      steps_ += 4 * elements.size();
    }
    const float merit = sets_[set].loss() - least_loss;
    if (best == no_index || merit > best_merit ||
        (merit == best_merit && sets_[set].changed_at < sets_[best].changed_at)) {
      best = set;
      best_merit = merit;
    }
  }
  steps_ += 2 * holders.size();
  return best != no_index ? best : holders.front();
}

inline void SwapWeighting::raise_weight(Index element) {
  ++elements_[element].weight;
  for (const Index holder : core_.holders[element]) ++sets_[holder].score;
  steps_ += core_.holders[element].size() + 2;
}

void SwapWeighting::move() {
  ++moves_;
  const std::size_t before = uncovered_.size();
  last_added_ = best_addition(random_.pick(uncovered_.items()));
  add(last_added_);
  while (cost_ >= best_cost_) remove(last_removed_ = least_useful());
  rank_lowered();
  if (uncovered_.size() >= before) raise_weight(random_.pick(uncovered_.items()));
}

void SwapWeighting::run(std::uint64_t most_moves, Budget& budget) {
  while (moves_ < most_moves && best_cost_ > 0 && !budget.exhausted()) {
    if (uncovered_.empty()) {
      best_.catch_up();
      best_cost_ = cost_;
      if (cost_ == 0) break;
      last_added_ = no_index;
      remove(last_removed_ = least_useful());
    } else {
      move();
    }
    budget.spend(std::exchange(steps_, 0));
  }
  if (!uncovered_.empty()) return;
  best_.catch_up();
  best_cost_ = cost_;
}

Selection SwapWeighting::completed() const {
  Flags chosen(core_.set_count());
  for (Index set = 0; set < core_.set_count(); ++set) chosen[set] = sets_[set].is_selected;
  for (const Index element : uncovered_.items()) {
    const auto holders = core_.holders[element];
    if (std::ranges::any_of(holders, [&](Index set) { return chosen[set] != 0; })) continue;
    chosen[std::ranges::max(holders, {}, [&](Index set) { return sets_[set].loss(); })] = 1;
  }
  return flagged(chosen);
}

bool SwapWeighting::is_consistent() const {
  std::vector<Weight> scores(core_.set_count());
  for (Index element = 0; element < core_.element_count(); ++element) {
    const ElementState& state = elements_[element];
    const auto is_selected = [&](Index set) { return sets_[set].is_selected != 0; };
    if (std::ranges::count_if(core_.holders[element], is_selected) != state.count) return false;
    if (uncovered_.contains(element) != (state.count == 0)) return false;
    for (const Index set : core_.holders[element]) {
      if (state.count == (is_selected(set) ? 1 : 0)) scores[set] += state.weight;
    }
  }
  return std::ranges::equal(scores, sets_, {}, {}, &SetState::score);
}

}  // namespace coverkit
