#include "lib/algorithms/search/turns.hpp"

#include <algorithm>
#include <cmath>

namespace coverkit {
namespace {

/// Once gains dry up, the last winner is no better a bet than the others. Its bonus falls with this
/// power of the share of the steps that came before the last gain.
constexpr double staleness_power = 6;
/// The first gains come easily to whichever method runs first, so they must fade fast: with this
/// power of the steps spent.
constexpr double fading_power = 3;

struct Contestant {
  std::unique_ptr<Method> method;
  /// What it has taken off the incumbent's cost, the older the less.
  double gain = 0;
  double steps = 0;
  /// Its steps, each weighed against its claim at the time. The one that is furthest behind runs.
  double used = 0;
  double claim = 0;

  double rate() const { return gain / (steps + 1); }
};

/// The finders share a claim of 1 by their appetites and their gains.
void settle_claims(std::vector<Contestant>& contestants, double freshness) {
  const double best_rate = std::ranges::max_element(contestants, {}, &Contestant::rate)->rate();
  const double bonus =
      (winning_appetite / strong_appetite - 1) * std::pow(freshness, staleness_power);
  double total = 0;
  for (Contestant& contestant : contestants) {
    contestant.claim = contestant.method->appetite();
    if (!contestant.method->is_finder()) continue;
    const double standing = best_rate > 0 ? contestant.rate() / best_rate : 0;
    total += contestant.claim *= 1 + bonus * standing * standing;
  }
  for (Contestant& contestant : contestants) {
    if (contestant.method->is_finder() && total > 0) contestant.claim /= total;
  }
}

}  // namespace

void take_turns(Methods methods, const Incumbent& incumbent, std::uint64_t patience,
                Budget& budget) {
  std::vector<Contestant> contestants;
  for (std::unique_ptr<Method>& method : methods) contestants.push_back({std::move(method)});
  settle_claims(contestants, 0);
  std::uint64_t improved_at = 0;
  const auto insists = [](const Contestant& contestant) { return contestant.method->insists(); };
  while (!budget.exhausted_now() &&
         (budget.spent() - improved_at <= std::max(patience, 2 * improved_at) ||
          std::ranges::any_of(contestants, insists))) {
    Contestant& next = *std::ranges::min_element(contestants, {}, [](const Contestant& contestant) {
      return std::pair(contestant.claim == 0, contestant.used);
    });
    // One that sits out saves up no turns.
    for (Contestant& contestant : contestants)
      contestant.used = std::max(contestant.used, next.used);
    const double claim = next.claim;
    const std::uint64_t steps_before = budget.spent();
    const Units cost_before = incumbent.cost();
    next.method->run_round(budget);
    const Units gain = cost_before - incumbent.cost();
    if (gain > 0) improved_at = budget.spent();
    const auto steps = static_cast<double>(budget.spent() - steps_before + 1);
    const auto all_steps = static_cast<double>(budget.spent() + 1);
    const double fading = std::pow(1 - steps / all_steps, fading_power);
    for (Contestant& contestant : contestants) contestant.gain *= fading;
    next.gain += static_cast<double>(gain);
    next.steps += steps;
    settle_claims(contestants, static_cast<double>(improved_at) / all_steps);
    // A round that has won is charged at the better rate at once.
    next.used += steps / std::max(claim, next.claim);
  }
}

}  // namespace coverkit
