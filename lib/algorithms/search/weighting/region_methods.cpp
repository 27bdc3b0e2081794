// On a region, a dive or a short run of element weighting does far more than either would on the
// whole instance. Both accept covers as good as the old one, so the search drifts over plateaus.
#include <algorithm>

#include "lib/algorithms/search/weighting/dive.hpp"
#include "lib/algorithms/search/weighting/region.hpp"
#include "lib/algorithms/search/weighting/weighting.hpp"

namespace coverkit {
namespace {

/// The cheapest cover below the target that is met in so many moves, or somewhat more while they
/// keep coming; empty if there is none.
Selection best_below(Weighting search, Amount target, std::uint64_t moves, Budget& budget) {
  Selection best;
  while (search.find_below(target, moves, budget)) {
    best = search.selection();
    target = search.cost();
    moves = std::max(moves, search.moves() + search.moves() / 2);
  }
  return best;
}

class RegionWeighting final : public Method {
 public:
  explicit RegionWeighting(Workbench& bench) : bench_(bench), regions_(bench, pool_width) {}

  /// It pays only where sets are local, and there its gains soon earn it more turns.
  double appetite() const override { return usual_appetite / 2; }

  void run_round(Budget& budget) override {
    // Regions of such sizes are mostly solved to optimality within the moves.
    constexpr Index smallest = 10;
    constexpr Index largest = 35;
    const std::size_t least_size = bench_.random.between(smallest, largest);
    constexpr std::uint64_t moves_a_set = 100;
    regions_.follow_incumbent();
    const Selection region = regions_.choose(least_size);
    const Core core = regions_.free(region, {}, budget);
    if (core.element_count() == 0) return regions_.refill({});
    const Selection old = core.from_covering(region);
    Budget round = budget.part(longest_round_share);
    const Selection found = best_below(Weighting(core, bench_.random, {}, bench_.prices_of(core)),
                                       core.cost_of(old) + 1, moves_a_set * old.size(), round);
    if (!found.empty()) regions_.refill(core.to_covering(found));
  }

 private:
  /// A region is small, so it can afford twice the usual core.
  static constexpr Index pool_width = 40;

  Workbench& bench_;
  Regions regions_;
};

class RegionDive final : public Method {
 public:
  explicit RegionDive(Workbench& bench) : bench_(bench), regions_(bench, pool_width_) {}

  /// A dive is only as good as the LP is tight, and its LP knows nothing of overlaps.
  double appetite() const override {
    if (bench_.relaxation.rests_on_overlaps) return 0;
    if (bench_.gap() < tight_gap) return strong_appetite;
    return bench_.gap() < 2 * tight_gap ? usual_appetite / 2 : faint_appetite * faint_appetite;
  }

  void run_round(Budget& budget) override {
    constexpr std::size_t least_size = 60;
    constexpr Index widest_pool = 100;
    constexpr std::size_t largest_freed_whole = 500;
    regions_.follow_incumbent();
    const Selection& current = regions_.current();
    regions_.deepen_pool();
    // A narrow pool is quick, but may lack what the optimum needs.
    constexpr std::uint64_t period = 8;
    constexpr Index added_width = 10;
    if (rounds_ % period == period - 1 && pool_width_ < widest_pool)
      regions_.widen_pool(pool_width_ += added_width);
    const bool whole = rounds_++ % period == 0 && current.size() < largest_freed_whole;
    const Selection region = whole ? current : regions_.choose(least_size);
    // Now and then no cluster stays paid, or the search would never leave the first ones.
    constexpr double chance_afresh = 0.15;
    const bool afresh = bench_.random.fraction() < chance_afresh;
    const Core core = regions_.free(region, afresh ? Selection() : sponsors_among(region), budget);
    if (core.element_count() == 0) return regions_.refill({});
    Budget round = budget.part(longest_round_share);
    const Selection found = dive_and_polish(core, core.from_covering(region), round);
    if (!found.empty()) regions_.refill(core.to_covering(found));
  }

 private:
  /// The LP is far tighter with the clusters settled, so all but a few stay paid.
  Selection sponsors_among(const Selection& region) {
    const Covering& covering = bench_.covering;
    constexpr Index most_closed = 3;
    Selection sponsors = region;
    for (Index closed = bench_.random.between(0, most_closed); closed > 0; --closed) {
      const Index cluster = covering.paid_cluster(bench_.random.pick(region));
      std::erase_if(sponsors, [&](Index set) { return covering.paid_cluster(set) == cluster; });
    }
    return sponsors;
  }

  Selection dive_and_polish(const Core& core, const Selection& old, Budget& budget) {
    constexpr std::uint64_t moves_a_set = 30;
    const DiveResult dived =
        dive(core, bench_.prices_of(core), core.cost_of(old) + 1, bench_.random, budget);
    if (dived.cover.empty()) return {};
    const Core narrow = core.restricted(flagged(dived.promising));
    const Selection polished = best_below(
        Weighting(narrow, bench_.random, narrow.from_covering(dived.cover), dived.prices),
        core.cost_of(dived.cover), moves_a_set * old.size(), budget);
    return polished.empty() ? dived.cover : narrow.to_covering(polished);
  }

  Workbench& bench_;
  Index pool_width_ = 20;
  Regions regions_;
  std::uint64_t rounds_ = 0;
};

}  // namespace

std::unique_ptr<Method> region_weighting_method(Workbench& bench) {
  return std::make_unique<RegionWeighting>(bench);
}

std::unique_ptr<Method> region_dive_method(Workbench& bench) {
  return std::make_unique<RegionDive>(bench);
}

}  // namespace coverkit
