// A patch fits in the cache, and its gains need not wait for the rest of the instance to be covered
// again, so gains add up across patches and across threads. The elements' weights outlive the
// patches: they are what the search has learnt.
#include <algorithm>
#include <cassert>
#include <limits>
#include <numeric>

#include "lib/algorithms/approximation/greedy.hpp"
#include "lib/algorithms/search/method.hpp"
#include "lib/algorithms/search/recombination.hpp"
#include "lib/algorithms/search/sparse/patchwork.hpp"
#include "lib/algorithms/search/sparse/swap_weighting.hpp"

namespace coverkit {
namespace {

/// Each move adds at most 1 to the weights.
constexpr double most_moves_a_patch = std::numeric_limits<SwapWeight>::max() / 2.0;

/// With half of the range left for what a patch adds, no set's sum of weights overflows.
double heaviest_weight(const Covering& covering) {
  std::size_t largest = 1;
  for (Index set = 0; set < covering.set_count(); ++set) {
    largest = std::max(largest, covering.sets()[set].size());
  }
  return std::max(1.0, most_moves_a_patch / static_cast<double>(largest));
}

/// In proportion to each element's cheapest set. Weights grow by ones, and the larger the sets are,
/// the less one element may matter, so the mean grows with their size.
std::vector<SwapWeight> first_weights(const Workbench& bench, double heaviest) {
  constexpr double mean_a_member = 2;
  const Covering& covering = bench.covering;
  std::vector<double> cheapest(covering.element_count(), HUGE_VAL);
  for (Index set = 0; set < covering.set_count(); ++set) {
    const auto cost = static_cast<double>(bench.scale(covering.cost(set)));
    for (const Index element : covering.sets()[set]) {
      cheapest[element] = std::min(cheapest[element], cost);
    }
  }
  const double total = std::accumulate(cheapest.begin(), cheapest.end(), 1.0);
  const double mean =
      mean_a_member * static_cast<double>(covering.nonzeros()) / covering.set_count();
  std::vector<SwapWeight> weights;
  weights.reserve(cheapest.size());
  for (const double cost : cheapest) {
    weights.push_back(static_cast<SwapWeight>(
        std::clamp(mean * cost * covering.element_count() / total, 1.0, heaviest)));
  }
  return weights;
}

class SwapMethod final : public Method {
 public:
  SwapMethod(Workbench& bench, std::size_t patch_size) : bench_(bench), patch_size_(patch_size) {}

  double appetite() const override { return strong_appetite; }

  void run_round(Budget& budget) override {
    // Enough that meeting the incumbent, which takes a few passes over the whole, hardly counts.
    constexpr std::uint64_t steps_a_nonzero = 60;
    const Selection cover = bench_.incumbent.cover();
    if (!work_) {
      work_.emplace(bench_.covering, cover);
      heaviest_ = heaviest_weight(bench_.covering);
      weights_ = first_weights(bench_, heaviest_);
    }
    work_->move_to(cover);
    const std::uint64_t end = budget.spent() + steps_a_nonzero * bench_.covering.nonzeros();
    while (budget.spent() < end && !budget.exhausted_now()) improve_patch(cover.size(), budget);
    bench_.incumbent.merge(work_->cover());
    budget.spend(steps_of_merge * bench_.covering.nonzeros());
  }

 private:
  static constexpr std::uint64_t steps_of_merge = 6;

  void improve_patch(std::size_t whole_size, Budget& budget) {
    // The moves for each set of the patch's cover. The first passes are short, since gains come
    // easily, and later ones are a share of all that went before.
    constexpr double least_moves = 3;
    constexpr double growth = 0.1;
    // Uncovered elements pile up in a long run, so what it has gained elsewhere is taken on the
    // way.
    constexpr double most_stages = 16;
    Random& random = bench_.random;
    const Patch patch = work_->cut(patch_size_ / 2 + random.below(patch_size_), random, budget);
    Selection cover = without_redundancy(patch.covering, patch.cover);
    const Core core = whole_core(patch.covering, bench_.scale);
    std::vector<SwapWeight> weights;
    for (const Index element : patch.elements) weights.push_back(weights_[element]);
    SwapWeighting search(core, random, core.from_covering(cover), weights);

    const double moves =
        least_moves + growth * static_cast<double>(moves_) / static_cast<double>(whole_size + 1);
    const auto stages = static_cast<std::uint64_t>(std::min(most_stages, moves / least_moves));
    const auto moves_a_stage = static_cast<std::uint64_t>(std::min(
                                   most_moves_a_patch, moves * static_cast<double>(cover.size()))) /
                               stages;
    for (std::uint64_t stage = 1; stage <= stages && !budget.exhausted(); ++stage) {
      search.run(stage * moves_a_stage, budget);
      cover = recombined(patch.covering, cover, core.to_covering(search.best()));
      cover = recombined(patch.covering, cover,
                         without_redundancy(patch.covering, core.to_covering(search.completed())));
      budget.spend(2 * steps_of_merge * patch.covering.nonzeros());
    }
    assert(search.is_consistent());
    for (Index element = 0; element < patch.elements.size(); ++element) {
      weights_[patch.elements[element]] =
          std::min(search.weight(element), static_cast<SwapWeight>(heaviest_));
    }
    moves_ += search.moves();
    work_->mend(patch, cover);
  }

  Workbench& bench_;
  std::size_t patch_size_;
  std::optional<Patchwork> work_;
  std::vector<SwapWeight> weights_;
  double heaviest_ = 1;
  std::uint64_t moves_ = 0;
};

}  // namespace

std::unique_ptr<Method> swap_method(Workbench& bench, std::size_t patch_size) {
  return std::make_unique<SwapMethod>(bench, patch_size);
}

}  // namespace coverkit
