#include "lib/algorithms/search/search.hpp"

#include <algorithm>
#include <utility>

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

class ComponentSearch {
 public:
  ComponentSearch(const Covering& covering, const Selection& cover, const SearchOptions& options)
      : options_(options),
        components_(covering),
        in_cover_(covering.set_count()),
        bounds_(components_.count()),
        whole_{.proofs = std::vector<Proof>(components_.count())} {
    const Flags given = flags_of(cover, covering.set_count());
    for (Index part = 0; part < components_.count(); ++part) {
      open_.emplace_back(components_.nonzeros_of(part), part);
      for (const Index set : components_.sets_of(part)) in_cover_[set] = given[set];
    }
    value_ = covering.value(flagged(in_cover_));
    // The smallest go first, so that the time that they leave goes to the largest.
    std::ranges::sort(open_);
  }

  SearchOutcome run(Budget& budget) && {
    // If the last ones are proved early, the time goes back to those that had too little.
    for (bool is_first = true, goes_on = true; goes_on; is_first = false, ++options_.seed) {
      const std::size_t before = open_.size();
      search_each(is_first, budget);
      goes_on =
          !options_.impatient && !open_.empty() && open_.size() < before && !budget.exhausted_now();
    }
    whole_.selected = flagged(in_cover_);
    whole_.optimal = open_.empty();
    return std::move(whole_);
  }

 private:
  void search_each(bool is_first, Budget& budget) {
    std::size_t nonzeros_left = 0;
    for (const auto& [nonzeros, part] : open_) nonzeros_left += nonzeros;
    for (const auto& [nonzeros, part] : std::exchange(open_, {})) {
      Budget share = budget.part(static_cast<double>(nonzeros) /
                                 static_cast<double>(std::max<std::size_t>(1, nonzeros_left)));
      nonzeros_left -= nonzeros;
      if (!search_part(part, is_first, share)) open_.emplace_back(nonzeros, part);
    }
  }

  /// True if it is proved.
  bool search_part(Index part, bool is_first, Budget& budget) {
    const Covering piece = components_.covering_of(part);
    const auto sets = components_.sets_of(part);
    Selection start;
    for (Index set = 0; set < sets.size(); ++set) {
      if (std::exchange(in_cover_[sets[set]], 0) != 0) start.push_back(set);
    }
    value_ -= piece.value(start);
    SearchOptions own = options_;
    own.report = [&](Units value, Units bound) {
      options_.report(value_ + value, whole_.bound + std::max<Units>(0, bound - bounds_[part]));
    };
    SearchOutcome outcome = search_component(piece, start, own, budget);
    const Units value = piece.value(outcome.selected);
    value_ += value;
    for (const Index set : outcome.selected) in_cover_[sets[set]] = 1;
    if (is_first || outcome.bound > bounds_[part]) {
      whole_.bound += outcome.bound - std::exchange(bounds_[part], outcome.bound);
      whole_.proofs[part] = std::move(outcome.proofs.front());
    }
    return value == bounds_[part];
  }

  SearchOptions options_;
  Components components_;
  /// The parts that are not proved, each after its nonzeros.
  std::vector<std::pair<std::size_t, Index>> open_;
  Flags in_cover_;
  Units value_ = 0;
  std::vector<Units> bounds_;
  SearchOutcome whole_;
};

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
  return ComponentSearch(covering, cover, options).run(budget);
}

}  // namespace coverkit
