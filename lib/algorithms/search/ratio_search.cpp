// Dinkelbach's method. Let each element be left out at the best ratio so far: a better ratio is
// then the same as a cheaper cover, and a proof that there is none proves the ratio. Short of that,
// the LP's prices of that cover bound the ratio.
#include "lib/algorithms/search/ratio_search.hpp"

#include "lib/algorithms/approximation/greedy.hpp"
#include "lib/algorithms/bounds/ratio_bound.hpp"
#include "lib/algorithms/bounds/relaxation.hpp"

namespace coverkit {
namespace {

void bound_by_lp(const Covering& covering, const Covering& at_rate, const Selection& cover,
                 SearchOutcome& outcome, Budget budget) {
  const auto whole_price = static_cast<double>(rate_of(covering, outcome.selected).cost);
  std::vector<double> parts = Relaxer(at_rate, cover, budget).result().element_prices;
  for (double& part : parts) part /= whole_price;
  PricedRate priced = ratio_bound(covering, parts);
  if (priced.rate <= outcome.rate.value()) return;
  outcome.rate = priced.rate;
  outcome.proofs = {{std::move(priced.prices)}};
}

}  // namespace

SearchOutcome search_ratio(const Covering& covering, SearchOutcome outcome,
                           const SearchOptions& options, Budget& budget) {
  // The rate settles in a round or two, so those are short, and later ones leave the LP as it is.
  constexpr int short_rounds = 2;
  constexpr double short_share = 0.1;
  SearchOptions quiet = options;
  quiet.report = SearchOptions().report;
  for (int round = 0; !budget.exhausted_now(); ++round, ++quiet.seed) {
    const Rate rate = rate_of(covering, outcome.selected);
    if (rate == outcome.rate.value()) break;
    const auto at_rate = covering_at_rate(covering, rate);
    if (!at_rate || !affords_preparation(*at_rate, budget)) break;
    const bool is_short = round < short_rounds;
    const Selection cover = greedy_cover(*at_rate, outcome.selected);
    if (round <= short_rounds)
      bound_by_lp(covering, *at_rate, cover, outcome, budget.part(short_share));
    quiet.exact = options.exact && !is_short;
    quiet.impatient = options.impatient || is_short;
    Budget share = budget.part(is_short ? short_share : quiet.exact ? 1 : 0.5);
    SearchOutcome found = search_cover(*at_rate, cover, quiet, share);
    std::erase_if(found.selected, [&](Index set) { return set >= covering.set_count(); });
    if (found.bound >= cost_to_prove(covering, rate)) {
      found.selected = std::move(outcome.selected);
      found.rate = rate;
      outcome = std::move(found);
    } else if (covering.allows(covering.tally(found.selected)) &&
               rate_of(covering, found.selected) < rate) {
      outcome.selected = std::move(found.selected);
    } else if (!is_short && options.impatient) {
      break;
    }
  }
  outcome.optimal = rate_of(covering, outcome.selected) == outcome.rate.value();
  return outcome;
}

}  // namespace coverkit
