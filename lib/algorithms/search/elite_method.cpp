// Good solutions share most of their sets, and the best one is often a mix of them that no local
// move reaches. A tree search on just those sets finds it.
#include <algorithm>

#include "lib/algorithms/exact/tree_search.hpp"
#include "lib/algorithms/search/excerpt.hpp"
#include "lib/algorithms/search/method.hpp"

namespace coverkit {
namespace {

class EliteMethod final : public Method {
 public:
  explicit EliteMethod(Workbench& bench) : bench_(bench) {}

  double appetite() const override {
    constexpr std::uint64_t least_newcomers = 3;
    return bench_.finalists.added() >= seen_ + least_newcomers ? faint_appetite : 0;
  }

  void run_round(Budget& budget) override {
    // A tree gets nowhere among the sets of longer solutions.
    constexpr std::size_t longest_solution = 1000;
    // So the excerpts settle at the size of which half are solved.
    constexpr double widening = 1.25;
    constexpr double widest = 10;
    const Covering& covering = bench_.covering;
    const Selection cover = bench_.incumbent.cover();
    seen_ = bench_.finalists.added();
    if (cover.size() > longest_solution) return;
    Flags chosen = flags_of(cover, covering.set_count());
    bench_.finalists.flag_sets(
        chosen, static_cast<std::size_t>(width_ * static_cast<double>(cover.size())) + 1);
    const bool is_solved = solve_among(flagged(chosen), cover, budget);
    width_ = std::min(widest, is_solved ? width_ * widening : width_ / widening);
  }

 private:
  /// False if the steps did not suffice.
  bool solve_among(const Selection& sets, Selection start, Budget& budget) {
    constexpr std::uint64_t most_steps = 300'000'000;
    constexpr std::uint64_t steps_an_element = 200;
    constexpr ProofLimits limits{.whole = 1 << 26, .partial = 0};
    const Covering excerpt = excerpt_of(bench_.covering, sets);
    budget.spend(steps_an_element * bench_.covering.element_count());
    for (Index& set : start) set = std::ranges::lower_bound(sets, set) - sets.begin();
    Incumbent best(excerpt, std::move(start), 0, SearchOptions().report);
    const auto tree = lp_search(excerpt, {}, limits);
    Budget round = budget.part(longest_round_share, most_steps);
    tree->run(0, most_steps, best, round);
    Selection found = best.cover();
    for (Index& set : found) set = sets[set];
    bench_.incumbent.offer(std::move(found));
    return tree->bound() >= best.cost();
  }

  Workbench& bench_;
  std::uint64_t seen_ = 0;
  /// The finalists' sets that are let in, for each set of the incumbent.
  double width_ = 1.5;
};

}  // namespace

std::unique_ptr<Method> elite_method(Workbench& bench) {
  return std::make_unique<EliteMethod>(bench);
}

}  // namespace coverkit
