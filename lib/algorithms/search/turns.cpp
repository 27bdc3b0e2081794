#include "lib/algorithms/search/turns.hpp"

#include <algorithm>
#include <cmath>

namespace coverkit {
namespace {

struct Contestant {
  std::unique_ptr<Method> method;
  /// What it has taken off the incumbent's cost, the older the less.
  double gain = 0;
  double steps = 0;
  /// Its steps, each weighed against its claim at the time. The one that is furthest behind runs.
  double used = 0;

  double rate() const { return gain / (steps + 1); }
};

/// A method's appetite, raised by up to the bonus for the one that gains most for its steps.
double claim_of(const Contestant& contestant, const std::vector<Contestant>& all,
                double top_bonus) {
  const double best_rate = std::ranges::max_element(all, {}, &Contestant::rate)->rate();
  const double bonus = best_rate > 0 ? top_bonus * contestant.rate() / best_rate : 0;
  return contestant.method->appetite() * (1 + bonus);
}

}  // namespace

void take_turns(Methods methods, const Incumbent& incumbent, std::uint64_t patience,
                Budget& budget) {
  std::vector<Contestant> contestants;
  for (std::unique_ptr<Method>& method : methods) contestants.push_back({std::move(method)});
  std::uint64_t improved_at = 0;
  const auto insists = [](const Contestant& contestant) { return contestant.method->insists(); };
  while (!budget.exhausted_now() &&
         (budget.spent() - improved_at <= std::max(patience, 2 * improved_at) ||
          std::ranges::any_of(contestants, insists))) {
    Contestant& next = *std::ranges::min_element(contestants, {}, [](const Contestant& contestant) {
      return std::pair(contestant.method->appetite() == 0, contestant.used);
    });
    // One that sits out saves up no turns.
    for (Contestant& contestant : contestants)
      contestant.used = std::max(contestant.used, next.used);
    // Once gains dry up, the last winner is no better a bet than the others.
    const double freshness =
        static_cast<double>(improved_at) / static_cast<double>(budget.spent() + 1);
    const double claim = claim_of(next, contestants, 4 * std::pow(freshness, 4));
    const std::uint64_t steps_before = budget.spent();
    const Units cost_before = incumbent.cost();
    next.method->run_round(budget);
    const Units gain = cost_before - incumbent.cost();
    if (gain > 0) improved_at = budget.spent();
    const auto steps = static_cast<double>(budget.spent() - steps_before + 1);
    next.used += steps / claim;
    next.steps += steps;
    // The first gains come easily to whichever method runs first, so they must fade fast.
    const double fading = std::pow(1 - steps / static_cast<double>(budget.spent() + 1), 8);
    for (Contestant& contestant : contestants) contestant.gain *= fading;
    next.gain += static_cast<double>(gain);
  }
}

}  // namespace coverkit
