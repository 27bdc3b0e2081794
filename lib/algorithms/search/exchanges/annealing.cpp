// The energy is the worth that is unmet, plus a toll on the cost that is steeper above the aim than
// below. Its slope adapts until the search is above about half of the time, so it passes between
// selections that no single exchange within the aim would join.
//
// A turn of a set weighs every set that could take
// its place, and draws one of them, or none. So the work is local, whatever the instance's size.
// A fixed cost is a wall for such turns, so clusters also move as a whole.
#include "lib/algorithms/search/exchanges/annealing.hpp"

#include <algorithm>

namespace coverkit {
namespace {

Ledger ledger_from(const Core& core, std::vector<Stake> stakes, const Selection& start) {
  Ledger ledger(core, std::move(stakes));
  for (const Index set : start) ledger.add(set);
  return ledger;
}

double mean_loss(const Ledger& ledger) {
  double total = 0;
  for (const Index set : ledger.selection()) total += ledger.loss(set);
  return total > 0 ? total / static_cast<double>(ledger.selection().size()) : 1;
}

}  // namespace

Annealing::Annealing(const Core& core, std::vector<Stake> stakes, const Selection& start,
                     const Aim& aim, Random& random)
    : core_(core),
      random_(random),
      ledger_(ledger_from(core, stakes, start)),
      aim_(aim),
      has_penalties_(
          std::ranges::any_of(stakes, [](const Stake& stake) { return stake.penalty > 0; })),
      for_sets_(mean_loss(ledger_)),
      for_clusters_(mean_loss(ledger_)) {
  if (has_penalties_) return;
  slope_ = mean_loss(ledger_) * static_cast<double>(start.size() + 1) / (ledger_.cost() + 1) / 2;
}

/// With penalties there is no one cost to aim at, and the worths are in units of cost.
inline double Annealing::toll(double cost) const {
  if (has_penalties_) return slope_ * cost;
  const double excess = cost - aim_.most_cost;
  return slope_ * (excess > 0 ? excess : share_below * excess);
}

void Annealing::adapt_slope() {
  // Slow enough that each set has had some turns before the slope has changed much.
  constexpr double change_a_sweep = 0.005;
  // Only so that it can come back, where the aim is out of reach on one side.
  constexpr double widest_range = 1e30;
  const bool is_above = has_penalties_ ? ledger_.unmet().weight <= aim_.most_unmet_weight
                                       : ledger_.cost() > aim_.most_cost;
  const double change = change_a_sweep / static_cast<double>(ledger_.selection().size() + 1);
  slope_ *= 1 + (is_above ? change : -change);
  slope_ = std::clamp(slope_, 1 / widest_range, has_penalties_ ? 1 : widest_range);
}

void Annealing::flip(Index set) {
  ledger_.flip(set);
  look_for_gain();
}

void Annealing::look_for_gain() {
  const double cost = ledger_.cost() + ledger_.unmet().penalty;
  if (cost > aim_.most_cost || ledger_.unmet().weight > aim_.most_unmet_weight) return;
  ledger_.best().catch_up();
  has_gain_ = true;
  if (aim_.weight_step > 0) {
    aim_.most_unmet_weight = ledger_.unmet().weight - aim_.weight_step;
  } else {
    aim_.most_cost = cost - aim_.cost_step;
  }
}

std::optional<Selection> Annealing::take_gain() {
  if (!std::exchange(has_gain_, false)) return std::nullopt;
  return ledger_.best().selection();
}

void Annealing::exchange(Index set) {
  const Index cluster = core_.cluster_of[set];
  const double rest = ledger_.cost() - ledger_.saving(set);
  const double reopening = ledger_.saving(set) - static_cast<double>(core_.costs[set]);
  const double base = toll(ledger_.cost()) - ledger_.loss(set);
  const double loudest = for_sets_.loudest_noise();
  Index chosen = set;
  double chosen_merit = 0;
  double to_beat = for_sets_.noise(random_);
  const auto consider = [&](Index other, double merit) {
    if (merit + loudest <= to_beat) return;
    const double noisy = merit + for_sets_.noise(random_);
    if (noisy > to_beat) std::tie(chosen, chosen_merit, to_beat) = std::tuple(other, merit, noisy);
  };
  consider(no_index, base - toll(rest));
  ledger_.for_each_reliever(set, [&](Index other, double relief) {
    double cost = rest + ledger_.entry_cost(other);
    if (reopening > 0 && core_.cluster_of[other] == cluster) cost += reopening;
    consider(other, base + ledger_.gain(other) + relief - toll(cost));
  });
  steps_ += 30;
  for_sets_.observe(chosen_merit < -rounding_share * for_sets_.temperature());
  if (chosen == set) return;
  if (chosen == no_index) return flip(set);
  ledger_.replace(set, chosen);
  look_for_gain();
}

/// Draws one of the sets of an unmet element, or none.
void Annealing::extend() {
  if (ledger_.wanting().empty()) return;
  const auto holders = core_.holders[random_.pick(ledger_.wanting())];
  const double base = toll(ledger_.cost());
  const double loudest = for_sets_.loudest_noise();
  Index chosen = no_index;
  double to_beat = for_sets_.noise(random_);
  for (const Index set : holders) {
    const double merit = base + ledger_.gain(set) - toll(ledger_.cost() + ledger_.entry_cost(set));
    if (merit + loudest <= to_beat) continue;
    const double noisy = merit + for_sets_.noise(random_);
    if (noisy > to_beat) std::tie(chosen, to_beat) = std::pair(set, noisy);
  }
  steps_ += 3 * holders.size() + 10;
  if (chosen != no_index) flip(chosen);
}

void Annealing::change(Index set) {
  flip(set);
  changes_.push_back(set);
}

void Annealing::close(Index cluster) {
  for (const Index set : ledger_.members(cluster)) {
    if (ledger_.has(set)) change(set);
  }
}

/// Takes the cluster's best set, and then those that pay.
void Annealing::open(Index cluster) {
  while (true) {
    Index best = no_index;
    double best_merit = ledger_.usage(cluster) == 0 ? -HUGE_VAL : 0;
    for (const Index set : ledger_.members(cluster)) {
      if (ledger_.has(set)) continue;
      const double merit = ledger_.gain(set) - fair_slope() * static_cast<double>(core_.costs[set]);
      if (merit > best_merit) std::tie(best, best_merit) = std::pair(set, merit);
    }
    steps_ += 2 * ledger_.members(cluster).size();
    if (best == no_index) return;
    change(best);
  }
}

/// Meets what a dropped set has left unmet, where that pays.
void Annealing::mend_around(Index dropped) {
  for (const Index element : core_.sets[dropped]) {
    if (ledger_.surplus(element) >= 0) continue;
    Index best = no_index;
    double best_merit = 0;
    for (const Index set : core_.holders[element]) {
      const double merit = ledger_.gain(set) - fair_slope() * ledger_.entry_cost(set);
      if (merit > best_merit) std::tie(best, best_merit) = std::pair(set, merit);
    }
    steps_ += 2 * core_.holders[element].size();
    if (best != no_index) change(best);
  }
}

/// Drops the sets that an added one has relieved so far that they no longer pay.
void Annealing::prune_around(Index added) {
  for (const Index element : core_.sets[added]) {
    if (ledger_.surplus(element) != 1) continue;
    for (const Index set : core_.holders[element]) {
      if (set == added || !ledger_.has(set)) continue;
      if (ledger_.loss(set) < fair_slope() * ledger_.saving(set)) change(set);
    }
    steps_ += core_.holders[element].size();
  }
}

/// Closes a cluster, opens one, or does both, and repairs the selection around them.
void Annealing::move_cluster() {
  // Most moves exchange one cluster for another, which keeps the cost near the aim.
  constexpr std::size_t moves_a_lone_change = 4;
  const double before = energy();
  const Index free_cluster = core_.cluster_count() - 1;
  changes_.clear();
  Index element = no_index;
  Index closed = no_index;
  if (!ledger_.selection().empty() && !random_.one_in(moves_a_lone_change)) {
    const Index set = random_.pick(ledger_.selection());
    closed = core_.cluster_of[set];
    closed == free_cluster ? change(set) : close(closed);
    if (!random_.one_in(moves_a_lone_change)) element = random_.pick(core_.sets[set]);
  } else if (!ledger_.wanting().empty()) {
    element = random_.pick(ledger_.wanting());
  }
  if (element != no_index) {
    const Index cluster = core_.cluster_of[random_.pick(core_.holders[element])];
    if (cluster != closed && cluster != free_cluster) open(cluster);
  }
  // The list grows as it is walked, and each repair may call for another.
  const std::size_t most_changes = repairs_a_change * (changes_.size() + 1);
  for (std::size_t next = 0; next < changes_.size() && next < most_changes; ++next) {
    ledger_.has(changes_[next]) ? prune_around(changes_[next]) : mend_around(changes_[next]);
  }
  const double rise = energy() - before;
  const bool is_kept = for_clusters_.noise(random_) - rise > for_clusters_.noise(random_);
  for_clusters_.observe(is_kept && rise > rounding_share * for_clusters_.temperature());
  if (is_kept) return;
  for (auto set = changes_.rbegin(); set != changes_.rend(); ++set) ledger_.flip(*set);
}

void Annealing::sweep(double uphill_share, Budget& budget) {
  // Most cluster moves are far worse than the best exchange, so fewer of them can be kept.
  constexpr double cluster_uphill_factor = 0.3;
  for_sets_.aim_at(uphill_share);
  for_clusters_.aim_at(cluster_uphill_factor * uphill_share);
  const auto take_steps = [&] {
    const std::uint64_t steps = std::exchange(steps_, 0) + ledger_.take_steps() + 1;
    budget.spend(steps);
    return static_cast<std::int64_t>(steps);
  };
  for (std::size_t turns = ledger_.selection().size() + 1; turns > 0 && !budget.exhausted();
       --turns) {
    if (!ledger_.selection().empty()) exchange(random_.pick(ledger_.selection()));
    extend();
    adapt_slope();
    cluster_lead_ -= take_steps();
    if (core_.cluster_count() == 1 || cluster_lead_ > 0) continue;
    move_cluster();
    cluster_lead_ += take_steps();
  }
}

}  // namespace coverkit
