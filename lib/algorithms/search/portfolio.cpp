// First the bound, whose prices guide all that follows. Then each thread takes turns among the
// methods that suit the instance.
#include "lib/algorithms/search/portfolio.hpp"

#include <algorithm>
#include <deque>

#include "lib/algorithms/approximation/greedy.hpp"
#include "lib/algorithms/bounds/conflict_graph.hpp"
#include "lib/algorithms/bounds/min_cut.hpp"
#include "lib/algorithms/exact/prover.hpp"
#include "lib/algorithms/search/turns.hpp"
#include "lib/support/parallel.hpp"

namespace coverkit {
namespace {

void adopt_bound(SearchOutcome& outcome, Units bound, const Prices& prices) {
  if (bound <= outcome.bound) return;
  outcome.bound = bound;
  outcome.proofs.front() = {prices};
}

void adopt_bound(SearchOutcome& outcome, const Prover& prover) {
  if (prover.bound() <= outcome.bound) return;
  outcome.bound = prover.bound();
  outcome.proofs.front() = prover.proof();
}

/// What a minimum cut makes of the elements that lie in two sets.
struct Matching {
  PricedBound priced;
  /// The LP's optimum, if the covering is a graph.
  std::vector<std::uint8_t> halves;
};

/// Empty if such elements are few, or if there was no time.
Matching bound_by_min_cut(const Covering& covering, SearchOutcome& outcome, Budget budget) {
  if (!covering.is_plain()) return {};
  const bool is_whole = is_graph(covering);
  const Incidence conflicts = conflict_graph(covering);
  if (!is_whole && conflicts.entries().size() < covering.set_count()) return {};
  auto optimum = half_integral_cover(covering, conflicts, budget);
  if (!optimum) return {};
  PricedBound priced{lagrangian_bound(covering, optimum->prices), std::move(optimum->prices)};
  adopt_bound(outcome, priced.bound, priced.prices);
  if (!is_whole) return {std::move(priced), {}};
  Selection rounded = without_redundancy(covering, sets_among(covering, optimum->halves));
  if (covering.value(rounded) < covering.value(outcome.selected))
    outcome.selected = std::move(rounded);
  return {std::move(priced), std::move(optimum->halves)};
}

bool is_facility_location(const Covering& covering) {
  bool has_fixed_cost = false;
  for (Index set = 0; set < covering.set_count(); ++set) {
    if (covering.sets()[set].size() > 1) return false;
    has_fixed_cost = has_fixed_cost || covering.paid_cluster(set) != no_index;
  }
  return has_fixed_cost;
}

/// The average element has many sets to choose from.
bool has_wide_choice(const Covering& covering) {
  constexpr std::size_t few_holders = 50;
  return covering.nonzeros() > few_holders * covering.element_count();
}

/// A long cover, with neighbourhoods small enough that a move can weigh every swap in one.
bool suits_swaps(const Covering& covering, std::size_t cover_size) {
  constexpr std::size_t shortest_cover = 100;
  constexpr double widest_neighbourhood = 4000;
  const auto nonzeros = static_cast<double>(covering.nonzeros());
  return covering.is_plain() && covering.clusters().costs().total() == 0 &&
         cover_size >= shortest_cover &&
         nonzeros / covering.element_count() * nonzeros / covering.set_count() <=
             widest_neighbourhood;
}

/// Patches pay where the instance is local. In one that is not, a patch is all boundary.
void add_swap_methods(Methods& methods, Workbench& bench) {
  // The state of such a patch stays in the second-level cache.
  constexpr std::size_t patch_size = 2500;
  if (bench.incumbent.cover().size() > 2 * patch_size)
    methods.push_back(swap_method(bench, patch_size));
  methods.push_back(swap_method(bench, 2 * std::size_t{bench.covering.set_count()}));
  methods.push_back(flip_method(bench));
}

/// The first LP only guides the search, and the rest of it takes turns with the methods. Where the
/// elements have few sets to choose from, there is little to guide.
Budget guiding_share(const Covering& covering, Budget& budget) {
  constexpr double guiding = 0.25;
  constexpr double glancing = 0.04;
  constexpr std::uint64_t least_steps = 300'000'000;
  constexpr std::uint64_t steps_a_nonzero = 500;
  const bool needs_guidance = covering.cluster_count() > 0 || covering.has_row() ||
                              covering.set_count() > 2 * std::size_t{covering.element_count()} ||
                              has_wide_choice(covering);
  return budget.part(needs_guidance ? guiding : glancing,
                     least_steps + steps_a_nonzero * covering.nonzeros());
}

/// A wide choice makes long clauses, from which a SAT solver infers next to nothing.
bool suits_tightening(const Covering& covering) {
  // A SAT solver takes some hundred bytes for each.
  constexpr std::size_t most_nonzeros = 3'000'000;
  return covering.is_plain() && covering.cluster_count() == 0 && !has_wide_choice(covering) &&
         covering.nonzeros() <= most_nonzeros;
}

Methods methods_for(Workbench& bench, const Matching& matching) {
  const Covering& covering = bench.covering;
  Methods methods;
  if (suits_swaps(covering, bench.incumbent.cover().size())) add_swap_methods(methods, bench);
  if (covering.has_row()) {
    methods.push_back(annealing_method(bench));
    methods.push_back(elite_method(bench));
  } else if (!covering.is_plain()) {
    methods.push_back(lively_weighting_method(bench));
    methods.push_back(steady_weighting_method(bench));
    methods.push_back(region_weighting_method(bench));
  } else if (is_graph(covering)) {
    methods.push_back(graph_method(bench, matching.halves));
    methods.push_back(lively_weighting_method(bench));
  } else if (is_facility_location(covering)) {
    methods.push_back(facility_method(bench));
  } else {
    if (covering.cluster_count() > 0) methods.push_back(cluster_method(bench));
    methods.push_back(lively_weighting_method(bench));
    if (covering.cluster_count() > 0) methods.push_back(steady_weighting_method(bench));
    methods.push_back(region_weighting_method(bench));
    methods.push_back(region_dive_method(bench));
    if (covering.cluster_count() == 0) {
      methods.push_back(orbit_method(bench));
      methods.push_back(few_sets_method(bench));
    }
  }
  if (suits_tightening(covering)) methods.push_back(tightening_method(bench, matching.priced));
  return methods;
}

/// The steps without a gain after which the search may stop.
std::uint64_t patience_for(const Covering& covering, const SearchOptions& options) {
  if (!options.impatient) return Budget::unlimited;
  // Past this, the benchmarks' runs rarely gain again.
  constexpr std::uint64_t steps_an_entry = 50'000;
  return steps_an_entry * (covering.nonzeros() + covering.set_count());
}

/// Under `exact` the search keeps half of the steps, or else all threads but the prover's.
double appetite_for_proofs(const SearchOptions& options) {
  constexpr double thorough = 0.9;
  constexpr double incidental = 0.06;
  constexpr double with_other_threads = 5;
  return (options.exact ? thorough : incidental) * (options.threads > 1 ? with_other_threads : 1);
}

/// With costs, a graph's cuts close most of its gap, and the search gains by the LP's values. The
/// rows of overlaps take many rounds to tell.
double appetite_for_lp(const Covering& covering, const Relaxation& relaxation,
                       const SearchOptions& options) {
  constexpr double usual = 0.15;
  constexpr double on_graphs = 1;
  constexpr double with_overlaps = 0.6;
  if (is_graph(covering)) return on_graphs * options.threads;
  return (relaxation.rests_on_overlaps ? with_overlaps : usual) * options.threads;
}

}  // namespace

void run_portfolio(const Covering& covering, const SearchOptions& options, Budget& budget,
                   SearchOutcome& outcome) {
  const auto is_proved = [&] { return covering.value(outcome.selected) == outcome.bound; };
  options.report(covering.value(outcome.selected), outcome.bound);
  // A cut that does not end is worth nothing, and the LP finds its bound too.
  constexpr double min_cut_share = 0.05;
  const Matching matching = bound_by_min_cut(covering, outcome, budget.part(min_cut_share));
  if (is_proved()) return;
  Budget share = guiding_share(covering, budget);
  Relaxer relaxer(covering, outcome.selected, share);
  adopt_bound(outcome, relaxer.result().bound, relaxer.result().prices);
  if (is_proved()) return;

  const std::uint64_t patience = patience_for(covering, options);
  std::deque<Incumbent> incumbents;
  for (unsigned thread = 0; thread < (options.repeatable ? options.threads : 1); ++thread) {
    incumbents.emplace_back(covering, outcome.selected, outcome.bound,
                            thread == 0 ? options.report : SearchOptions().report);
  }
  // The first thread goes on with the relaxer, so the others work from a copy.
  const Relaxation copy = options.threads > 1 ? relaxer.result() : Relaxation();
  Prover prover(covering, options.exact ? Prover::Effort::thorough : Prover::Effort::incidental,
                relaxer.result().prices);
  std::uint64_t steps = 0;
  run_in_parallel(options.threads, [&](unsigned thread) {
    Incumbent& incumbent = incumbents[thread % incumbents.size()];
    Workbench bench{covering, thread == 0 ? relaxer.result() : copy,
                    CostScale(covering, covering.value(outcome.selected)), incumbent,
                    Random(options.seed, thread)};
    Budget own = budget.detached(&incumbent.proved());
    Methods methods = methods_for(bench, matching);
    if (thread == 0) {
      methods.push_back(proof_method(prover, incumbent, appetite_for_proofs(options)));
      methods.push_back(
          bound_method(relaxer, incumbent, appetite_for_lp(covering, relaxer.result(), options)));
    }
    take_turns(std::move(methods), incumbent, patience, own);
    if (thread == 0) steps = own.spent();
  });
  budget.spend(steps);
  adopt_bound(outcome, relaxer.result().bound, relaxer.result().prices);
  adopt_bound(outcome, prover);
  for (std::size_t other = 1; other < incumbents.size(); ++other) {
    incumbents.front().merge(incumbents[other].cover());
    incumbents.front().offer(incumbents[other].cover());
  }
  outcome.selected = without_redundancy(covering, incumbents.front().cover());
}

void run_prover(const Covering& covering, Budget budget, SearchOutcome& outcome) {
  Incumbent incumbent(covering, outcome.selected, outcome.bound, SearchOptions().report);
  Prover prover(covering, Prover::Effort::incidental);
  prover.run(incumbent, budget);
  adopt_bound(outcome, prover);
  outcome.hold(covering, without_redundancy(covering, incumbent.cover()));
}

}  // namespace coverkit
