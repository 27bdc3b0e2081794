#include "lib/algorithms/exact/optimum.hpp"

#include <coverkit/error.hpp>
#include <coverkit/paper.hpp>

#include "lib/algorithms/exact/prover.hpp"

namespace coverkit {
namespace {

Selection every_set(const Covering& covering) { return flagged(Flags(covering.set_count(), 1)); }

std::optional<ProvedOptimum> prove_objective(const Covering& covering, Budget& budget) {
  Incumbent incumbent(covering, covering.goal() == Goal::budget ? Selection() : every_set(covering),
                      0, SearchOptions().report);
  Prover prover(covering, Prover::Effort::thorough);
  prover.run(incumbent, budget);
  if (!incumbent.proved()) return std::nullopt;
  return ProvedOptimum{incumbent.cover(), prover.proof().tree};
}

/// Dinkelbach's method: the optimum at one solution's rate is a better solution, unless none is.
std::optional<ProvedOptimum> prove_ratio(const Covering& covering, Budget& budget) {
  for (Selection best = every_set(covering);;) {
    const Rate rate = rate_of(covering, best);
    const auto at_rate = covering_at_rate(covering, rate);
    auto found = at_rate ? prove_objective(*at_rate, budget) : std::nullopt;
    if (!found) return std::nullopt;
    if (at_rate->value(found->selected) >= cost_to_prove(covering, rate)) {
      return ProvedOptimum{std::move(best), std::move(found->tree), rate};
    }
    best = std::move(found->selected);
    std::erase_if(best, [&](Index set) { return set >= covering.set_count(); });
  }
}

}  // namespace

std::optional<ProvedOptimum> prove_optimum(const Covering& covering, Budget& budget) {
  return covering.goal() == Goal::ratio ? prove_ratio(covering, budget)
                                        : prove_objective(covering, budget);
}

Selection exact_mcrp(const MinCoverRatio& instance) {
  // Without a fixed cost the best single set is optimal, however many there are.
  if (instance.fixed_cost() == 0 || instance.system().incidence().entries().empty())
    return best_prefix_mcrp(instance);
  Budget unlimited;
  auto optimum = prove_optimum(formulation_of(instance), unlimited);
  if (!optimum) throw LimitError("the instance or its costs are too large for exact_mcrp");
  return std::move(optimum->selected);
}

}  // namespace coverkit
