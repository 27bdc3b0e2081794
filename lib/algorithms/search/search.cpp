#include "lib/algorithms/search/search.hpp"

#include <algorithm>

#include "lib/algorithms/approximation/greedy.hpp"
#include "lib/algorithms/bounds/quick_bound.hpp"
#include "lib/algorithms/bounds/ratio_bound.hpp"
#include "lib/algorithms/search/method.hpp"
#include "lib/algorithms/search/portfolio.hpp"
#include "lib/algorithms/search/ratio_search.hpp"
#include "lib/algorithms/search/swap_descent.hpp"
#include "lib/formulation/components.hpp"

namespace coverkit {
namespace {

/// The least that can be said: a descent from the solution, and a quick bound.
SearchOutcome search_briefly(const Covering& covering, const Selection& cover, Budget& budget) {
  SearchOutcome outcome = quick_outcome(covering);
  outcome.hold(covering, covering.is_plain() ? swap_descent(covering, cover, budget) : cover);
  return outcome;
}

SearchOutcome search_component(const Covering& covering, const Selection& cover,
                               const SearchOptions& options, Budget& budget) {
  Budget descent = budget.part(longest_round_share);
  SearchOutcome outcome = search_briefly(covering, without_redundancy(covering, cover), descent);
  // On so few sets the prover alone mostly ends before the portfolio would have begun.
  constexpr Index small_set_count = 120;
  constexpr std::uint64_t first_try_steps = 10'000'000;
  if (!outcome.optimal && covering.set_count() <= small_set_count) {
    run_prover(covering, budget.part(0.5, first_try_steps), outcome);
  }
  if (outcome.optimal || budget.exhausted_now()) return outcome;
  run_portfolio(covering, options, budget, outcome);
  outcome.optimal = covering.value(outcome.selected) == outcome.bound;
  return outcome;
}

}  // namespace

void SearchOutcome::hold(const Covering& covering, Selection solution) {
  selected = std::move(solution);
  optimal = rate ? rate_of(covering, selected) == *rate : covering.value(selected) == bound;
}

SearchOutcome quick_outcome(const Covering& covering) {
  if (covering.goal() == Goal::ratio) {
    PricedRate priced = quick_ratio_bound(covering);
    return {.proofs = {{std::move(priced.prices)}}, .by_components = false, .rate = priced.rate};
  }
  SearchOutcome outcome{.by_components = false};
  PricedBound priced = quick_bound(covering);
  outcome.bound = priced.bound;
  outcome.proofs.push_back({std::move(priced.prices)});
  return outcome;
}

bool affords_preparation(const Covering& covering, const Budget& budget) {
  // About what presolve, the components and a first LP take.
  constexpr std::uint64_t preparing_passes = 30;
  return budget.affords(preparing_passes *
                        (covering.nonzeros() + 2 * std::size_t{covering.element_count()}));
}

SearchOutcome search_cover(const Covering& covering, const Selection& cover,
                           const SearchOptions& options, Budget& budget) {
  if (covering.goal() == Goal::ratio) {
    return search_ratio(covering, search_briefly(covering, cover, budget), options, budget);
  }
  if (!affords_preparation(covering, budget)) return search_briefly(covering, cover, budget);
  if (covering.has_row()) return search_component(covering, cover, options, budget);

  // The smallest go first, so that the time that they leave goes to the largest.
  const Components components(covering);
  std::vector<std::pair<std::size_t, Index>> by_size;
  for (Index part = 0; part < components.count(); ++part) {
    by_size.emplace_back(components.nonzeros_of(part), part);
  }
  std::ranges::sort(by_size);

  const Flags in_cover = flags_of(cover, covering.set_count());
  SearchOutcome whole{{}, 0, std::vector<Proof>(components.count()), true, true};
  Units value = covering.value(cover);
  std::size_t nonzeros_left = covering.nonzeros();
  for (const auto& [nonzeros, part] : by_size) {
    const Covering piece = components.covering_of(part);
    const auto sets = components.sets_of(part);
    Selection start;
    for (Index set = 0; set < sets.size(); ++set) {
      if (in_cover[sets[set]] != 0) start.push_back(set);
    }
    value -= piece.value(start);
    SearchOptions own = options;
    own.report = [&](Units own_value, Units own_bound) {
      options.report(value + own_value, whole.bound + own_bound);
    };
    Budget share = budget.part(static_cast<double>(nonzeros) /
                               static_cast<double>(std::max<std::size_t>(1, nonzeros_left)));
    nonzeros_left -= nonzeros;

    SearchOutcome outcome = search_component(piece, start, own, share);
    value += piece.value(outcome.selected);
    for (const Index set : outcome.selected) whole.selected.push_back(sets[set]);
    whole.bound += outcome.bound;
    whole.proofs[part] = std::move(outcome.proofs.front());
    whole.optimal = whole.optimal && outcome.optimal;
  }
  std::ranges::sort(whole.selected);
  return whole;
}

}  // namespace coverkit
