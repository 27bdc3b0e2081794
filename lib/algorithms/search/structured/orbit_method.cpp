// Codes, designs and grids are full of symmetry, and their best covers often share a part of it.
// Among the covers that one symmetry leaves unchanged, each orbit of sets stands as one set, so the
// search runs on an instance that is many times smaller.
#include <algorithm>
#include <unordered_set>

#include "lib/algorithms/approximation/coverage.hpp"
#include "lib/algorithms/approximation/greedy.hpp"
#include "lib/algorithms/search/method.hpp"
#include "lib/algorithms/search/structured/symmetry.hpp"
#include "lib/algorithms/search/weighting/weighting.hpp"

namespace coverkit {
namespace {

/// A set for each orbit. Of the elements that then lie in the same sets, one remains.
Covering quotient_of(const Covering& covering, const CostScale& scale, const Incidence& orbits) {
  const Incidence holders = covering.sets().transposed();
  const Incidence orbit_of = orbits.transposed();
  std::unordered_set<std::uint64_t> rows_seen;
  std::vector<Index> starts{0};
  std::vector<Index> entries;
  for (Index element = 0; element < covering.element_count(); ++element) {
    std::uint64_t row = 0;
    for (const Index set : holders[element]) row += mix_bits(orbit_of[set].front() + 1);
    if (!rows_seen.insert(row).second) continue;
    for (const Index set : holders[element]) entries.push_back(orbit_of[set].front());
    starts.push_back(static_cast<Index>(entries.size()));
  }
  Costs::Builder costs;
  for (Index orbit = 0; orbit < orbits.row_count(); ++orbit) {
    Amount cost = 0;
    for (const Index set : orbits[orbit]) cost += scale(covering.cost(set));
    costs.add(cost);
  }
  const Incidence orbit_holders(orbits.row_count(), std::move(starts), std::move(entries));
  return {orbit_holders.transposed(), std::move(costs).build(), {}};
}

class OrbitMethod final : public Method {
 public:
  explicit OrbitMethod(Workbench& bench)
      : bench_(bench), covering_(bench.covering), sampler_(bench.covering, bench.random) {}

  double appetite() const override {
    constexpr int trial_rounds = 30;
    // Its gains come seldom and are large, so they earn it too little of the bonus.
    constexpr double trial_appetite = winning_appetite / 2;
    if (sampler_.found() == 0) return probes_left_ > 0 ? strong_appetite : 0;
    if (best_cost_ <= bench_.incumbent.cost()) return trial_appetite;
    return rounds_ < trial_rounds ? trial_appetite : usual_appetite;
  }

  void run_round(Budget& budget) override {
    constexpr std::size_t enough_symmetries = 4;
    if (sampler_.found() < enough_symmetries && probes_left_ > 0) {
      // A symmetry that takes longer to draw than a short search is not worth it.
      constexpr std::uint64_t steps_a_nonzero = 2000;
      Budget round = budget.part(longest_round_share / 2, steps_a_nonzero * covering_.nonzeros());
      probes_left_ = sampler_.probe(round) ? probes_left_ - 1 : 0;
      return;
    }
    ++rounds_;
    // A power has shorter orbits, and so leaves more covers unchanged.
    const Index times = bench_.random.one_in(5) ? bench_.random.between(2, 6) : 1;
    const Incidence orbits = cycles_of(sampler_.draw(), times);
    budget.spend(10 * covering_.nonzeros());
    if (4 * std::size_t{orbits.row_count()} > 3 * std::size_t{covering_.set_count()}) return;
    const Incidence chosen = rows_of(
        orbits, search_while_promising(quotient_of(covering_, bench_.scale, orbits), budget));
    offer({chosen.entries().begin(), chosen.entries().end()});
  }

 private:
  /// Each stage is four times as long as the last, and only the best third of the runs go on to it.
  Selection search_while_promising(const Covering& quotient, Budget& budget) {
    constexpr std::uint64_t first_moves_a_set = 20;
    Selection best = greedy_cover(quotient);
    const Core core = whole_core(quotient, CostScale(quotient, quotient.value(best)));
    Weighting search(core, bench_.random, core.from_covering(best),
                     std::vector<double>(core.element_count(), 1));
    Amount target = search.cost();
    std::uint64_t moves = first_moves_a_set * best.size();
    for (std::size_t stage = 0;; ++stage, moves *= 4) {
      Budget round = budget.part(longest_round_share);
      while (search.find_below(target, moves, round)) {
        best = core.to_covering(search.selection());
        target = search.cost();
      }
      if (stage == costs_by_stage_.size()) costs_by_stage_.emplace_back();
      std::vector<Units>& costs = costs_by_stage_[stage];
      costs.push_back(quotient.value(best));
      const std::size_t rank =
          std::ranges::count_if(costs, [&](Units other) { return other <= costs.back(); });
      budget.spend(costs.size());
      if (3 * rank > costs.size()) return best;
    }
  }

  /// Elements were merged by their hashes, so the cover is checked.
  void offer(Selection cover) {
    Coverage coverage(covering_.sets());
    for (const Index set : cover) coverage.add(set);
    if (!coverage.complete()) return;
    cover = without_redundancy(covering_, cover);
    best_cost_ = std::min(best_cost_, covering_.value(cover));
    bench_.incumbent.offer(std::move(cover));
  }

  Workbench& bench_;
  const Covering& covering_;
  SymmetrySampler sampler_;
  /// After so many draws without a symmetry, there is hardly one.
  int probes_left_ = 200;
  int rounds_ = 0;
  std::vector<std::vector<Units>> costs_by_stage_;
  Units best_cost_ = covering_.total_cost() + 1;
};

}  // namespace

std::unique_ptr<Method> orbit_method(Workbench& bench) {
  return std::make_unique<OrbitMethod>(bench);
}

}  // namespace coverkit
