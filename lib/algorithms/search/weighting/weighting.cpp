// Each move covers a random uncovered element by the set that gains most weight for its cost, then
// drops what loses least for its cost, a set or a whole cluster, until the target is met again.
// Elements that stay uncovered gain weight, which drives the search out of every local optimum.
#include "lib/algorithms/search/weighting/weighting.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <numeric>
#include <utility>

namespace coverkit {

Weighting::Weighting(const Core& core, Random& random, const Selection& start,
                     const std::vector<double>& prices, Temper temper)
    : core_(core),
      random_(random),
      temper_(temper),
      selected_(core.set_count()),
      uncovered_(core.element_count()),
      elements_(core.element_count()),
      sets_(core.set_count()),
      clusters_(core.cluster_count()),
      scores_(core.set_count()),
      is_closed_(core.cluster_count(), 1),
      losses_(std::size_t{core.set_count()} + core.cluster_count()) {
  const double total = std::accumulate(prices.begin(), prices.end(), 0.0);
  const double weight_a_price = total > 0 ? temper.first_weight * core.element_count() / total : 0;
  for (Index element = 0; element < core.element_count(); ++element) {
    elements_[element].weight += std::llround(weight_a_price * prices[element]);
    elements_[element].surplus = -static_cast<int>(core.demand(element));
    uncovered_.insert(element);
    add_to_holders(element, {elements_[element].weight, 1});
  }
  for (Index set = 0; set < core.set_count(); ++set) {
    const Amount fixed_cost = core.fixed_costs[core.cluster_of[set]];
    per_cost_.push_back({one_over(core.costs[set]), one_over(core.costs[set] + fixed_cost)});
  }
  for (const Index set : start) add(set);
}

inline void Weighting::add_to_holders(Index element, Score change) {
  const auto holders = core_.holders[element];
  for (const Index set : holders) scores_[set] += change;
  steps_ += holders.size();
}

inline void Weighting::mark_stale(Index set) {
  if (!std::exchange(sets_[set].is_stale, true)) stale_.push_back(set);
}

/// To those that the element's sum holds.
inline void Weighting::add_to_selected(Index element, std::int64_t weight) {
  const ElementState& state = elements_[element];
  if (core_.demand(element) == 1) {
    scores_[state.sum] += {weight, 0};
    return mark_stale(state.sum);
  }
  for (const Index set : core_.holders[element]) {
    if (!selected_.contains(set)) continue;
    scores_[set] += {weight, 0};
    mark_stale(set);
  }
  steps_ += core_.holders[element].size();
}

void Weighting::add(Index set) {
  assert(!selected_.contains(set));
  const Index cluster = core_.cluster_of[set];
  ClusterState& home = clusters_[cluster];
  if (home.selected.empty()) {
    cost_ += core_.fixed_costs[cluster];
    home.opened_at = moves_;
    is_closed_[cluster] = 0;
  }
  if (home.selected.size() == 1) mark_stale(home.selected.front());
  sets_[set].changed_at = moves_;
  sets_[set].place = static_cast<Index>(home.selected.size());
  home.selected.push_back(set);
  home.cost += core_.costs[set];
  cost_ += core_.costs[set];
  mark_stale(set);

  for (const Index element : core_.sets[set]) {
    ElementState& state = elements_[element];
    const std::int64_t weight = state.weight;
    if (state.surplus == -1) {
      uncovered_.erase(element);
      add_to_holders(element, {-weight, -1});
      state.weight += now();
      scores_[set] += {state.weight, 0};
      if (core_.demand(element) > 1) add_to_selected(element, state.weight);
    } else if (state.surplus == 0) {
      add_to_selected(element, -weight);
    }
    ++state.surplus;
    state.sum ^= set;
  }
  selected_.insert(set);
  steps_ += 3 * core_.sets[set].size() + 10;
}

void Weighting::remove(Index set) {
  const Index cluster = core_.cluster_of[set];
  ClusterState& home = clusters_[cluster];
  sets_[home.selected.back()].place = sets_[set].place;
  home.selected[sets_[set].place] = home.selected.back();
  home.selected.pop_back();
  home.cost -= core_.costs[set];
  home.score -= std::exchange(sets_[set].ranked_score, 0);
  if (home.selected.empty()) {
    cost_ -= core_.fixed_costs[cluster];
    is_closed_[cluster] = 1;
  }
  if (home.selected.size() == 1) mark_stale(home.selected.front());
  sets_[set].changed_at = moves_;
  cost_ -= core_.costs[set];
  selected_.erase(set);
  losses_.erase(set);
  rank_cluster(cluster);

  for (const Index element : core_.sets[set]) {
    ElementState& state = elements_[element];
    const std::int64_t weight = state.weight;
    --state.surplus;
    state.sum ^= set;
    if (state.surplus == -1) {
      uncovered_.insert(element);
      scores_[set] += {-weight, 0};
      if (core_.demand(element) > 1) add_to_selected(element, -weight);
      state.weight -= now();
      add_to_holders(element, {state.weight, 1});
    } else if (state.surplus == 0) {
      add_to_selected(element, weight);
    }
  }
  steps_ += 3 * core_.sets[set].size() + 20;
}

void Weighting::rank_stale_sets() {
  for (const Index set : stale_) {
    SetState& state = sets_[set];
    state.is_stale = false;
    if (!selected_.contains(set)) continue;
    ClusterState& home = clusters_[core_.cluster_of[set]];
    const std::int64_t loss = scores_[set].at(now());
    home.score += loss - std::exchange(state.ranked_score, loss);
    const float per_cost = per_cost_[set][home.selected.size() == 1 ? 1 : 0];
    losses_.put({static_cast<float>(loss) * per_cost, set, state.changed_at});
    rank_cluster(core_.cluster_of[set]);
  }
  steps_ += losses_.steps_of_put() * stale_.size();
  stale_.clear();
}

/// Ties go to single sets, since a cluster counts as the youngest of all.
inline void Weighting::rank_cluster(Index cluster) {
  if (core_.fixed_costs[cluster] == 0) return;
  const ClusterState& state = clusters_[cluster];
  const Index item = core_.set_count() + cluster;
  if (state.selected.size() < 2) return losses_.erase(item);
  const float loss = temper_.reluctance * static_cast<float>(state.score);
  losses_.put({loss * one_over(state.cost + core_.fixed_costs[cluster]), item, Budget::unlimited});
  steps_ += losses_.steps_of_put();
}

Index Weighting::best_addition(Index element) {
  const auto holders = core_.holders[element];
  const std::uint64_t tenure = random_.between(temper_.tenure, 2 * temper_.tenure);
  Index best = no_index;
  float best_merit = -1;
  for (const Index set : holders) {
    const float per_cost = per_cost_[set][is_closed_[core_.cluster_of[set]]];
    const float merit = static_cast<float>(scores_[set].at(now())) * per_cost;
    if (merit < best_merit || selected_.contains(set)) continue;
    const std::uint64_t dropped_at = sets_[set].changed_at;
    if (dropped_at > 0 && dropped_at + tenure > moves_) continue;
    if (merit > best_merit || dropped_at < sets_[best].changed_at) {
      best = set;
      best_merit = merit;
    }
  }
  steps_ += 2 * holders.size();
  while (best == no_index || selected_.contains(best)) best = random_.pick(holders);
  return best;
}

/// The spared set goes only if nothing else is left.
void Weighting::remove_least_useful(Index spared) {
  constexpr std::uint64_t moves_kept_open = 3;
  rank_stale_sets();
  const Index first_cluster = core_.set_count();
  const LossHeap::Entry* const least = losses_.least([&](const LossHeap::Entry& entry) {
    return entry.item < first_cluster
               ? entry.item != spared
               : clusters_[entry.item - first_cluster].opened_at + moves_kept_open < moves_;
  });
  steps_ += losses_.steps_of_least();
  const Index item = least != nullptr ? least->item : spared;
  if (item < first_cluster) return remove(item);
  const Selection& members = clusters_[item - first_cluster].selected;
  while (!members.empty()) remove(members.back());
}

bool Weighting::is_consistent() const {
  std::vector<Score> scores(core_.set_count());
  for (Index element = 0; element < core_.element_count(); ++element) {
    const ElementState& state = elements_[element];
    const auto holders = core_.holders[element];
    const auto count =
        std::ranges::count_if(holders, [&](Index set) { return selected_.contains(set); });
    if (count != state.surplus + std::int64_t{core_.demand(element)}) return false;
    if (uncovered_.contains(element) != (state.surplus < 0)) return false;
    for (const Index set : holders) {
      if (state.surplus < 0) scores[set] += {state.weight, 1};
      if (state.surplus == 0 && selected_.contains(set)) scores[set] += {state.weight, 0};
    }
  }
  return scores == scores_ && cost_ == core_.cost_of(selection());
}

bool Weighting::find_below(Amount target, std::uint64_t most_moves, Budget& budget) {
  if (target <= 0) return false;
  Index added = no_index;
  while (true) {
    while (cost_ >= target) remove_least_useful(added);
    budget.spend(std::exchange(steps_, 0));
    if (uncovered_.empty()) return true;
    if (moves_ >= most_moves || budget.exhausted()) return false;
    ++moves_;
    added = best_addition(random_.pick(uncovered_.items()));
    add(added);
  }
}

}  // namespace coverkit
