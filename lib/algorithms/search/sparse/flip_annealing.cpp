// An uncovered element costs a little less than its cheapest set, and each set in turn is flipped
// by the Metropolis rule. Where sets overlap at random, no local pattern is there to be learnt, and
// cooling everywhere at once beats any search that mends one place at a time.
#include "lib/algorithms/search/sparse/flip_annealing.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

namespace coverkit {
namespace {

/// Energies are whole numbers, in which the cover's mean cost is this.
constexpr double mean_cost = 1000;
/// Dearer sets are never worth taking, and the cap keeps sums within 32 bits.
constexpr double highest_cost = 30 * mean_cost;
/// Just below 1, so that an element can wait for a set that covers others too.
constexpr double penalty_share = 0.85;
/// In mean costs. Covers melt above the first, and freeze below the second.
constexpr double first_temperature = 0.15;
constexpr double last_temperature = 0.078;
/// Quantiles of the exponential distribution: enough for the rarest flips that still matter.
constexpr std::size_t noise_count = 1 << 15;

class FlipAnnealing {
 public:
  FlipAnnealing(const Core& core, const Selection& cover)
      : core_(core), elements_(core.element_count()), selected_(core.set_count()) {
    assert(core.cluster_count() == 1 && core.demands.empty());
    const double unit = mean_cost * static_cast<double>(cover.size()) /
                        static_cast<double>(std::max<Amount>(1, core.cost_of(cover)));
    for (const Amount cost : core.costs) {
      rises_.push_back(std::lround(std::min(highest_cost, unit * static_cast<double>(cost))));
    }
    for (Index element = 0; element < core.element_count(); ++element) {
      const auto cost_of = [&](Index set) { return rises_[set]; };
      const Index cheapest = std::ranges::min(core.holders[element], {}, cost_of);
      elements_[element].penalty =
          std::lround(penalty_share * static_cast<Energy>(rises_[cheapest]));
    }
    for (Index element = 0; element < core.element_count(); ++element) {
      for (const Index set : core.holders[element]) rises_[set] -= elements_[element].penalty;
    }
    for (const Index set : cover) flip(set);
  }

  /// Flips each set whose rise is below the next of the thresholds, which go round.
  void sweep(const std::vector<std::int32_t>& thresholds, Random& random, Budget& budget) {
    // Each block meets the thresholds at a new place.
    constexpr Index block = 256;
    for (Index first = 0; first < core_.set_count(); first += block) {
      const std::int32_t* threshold = &thresholds[random.below(thresholds.size() - block)];
      const Index end = std::min(core_.set_count(), first + block);
      for (Index set = first; set < end; ++set) {
        if (static_cast<Energy>(rises_[set]) < *threshold++) flip(set);
      }
    }
    budget.spend(std::exchange(steps_, 0) + core_.set_count() / 2 + 1);
  }

  Selection selection() const { return flagged(selected_); }

 private:
  using Energy = std::int32_t;

  struct ElementState {
    std::uint32_t penalty = 0;
    Index count = 0;
    /// The exclusive or of the selected sets that hold it.
    Index sum = 0;
  };

  void flip(Index set) {
    const std::uint32_t rise = rises_[set];
    const bool enters = (selected_[set] ^= 1) != 0;
    for (const Index element : core_.sets[set]) {
      ElementState& state = elements_[element];
      const Index others = enters ? state.count++ : --state.count;
      const Index owner = enters ? state.sum : state.sum ^ set;
      const std::uint32_t change = enters ? state.penalty : -state.penalty;
      state.sum ^= set;
      if (others == 0) {
        for (const Index holder : core_.holders[element]) rises_[holder] += change;
        steps_ += core_.holders[element].size();
      } else if (others == 1) {
        rises_[owner] -= change;
      }
    }
    rises_[set] = -rise;
    steps_ += 4 * core_.sets[set].size() + 10;
  }

  const Core& core_;
  std::vector<ElementState> elements_;
  Flags selected_;
  /// What flipping each set would add to the energy. Unsigned, so that the sum of a set of very
  /// many elements wraps, which only misguides a flip.
  std::vector<std::uint32_t> rises_;
  std::uint64_t steps_ = 0;
};

}  // namespace

Selection annealed_by_flips(const Core& core, const Selection& cover, Random& random,
                            Budget& budget) {
  constexpr int stages = 50;
  // A flip that changes nothing is refused now and then, or sweeps would carry it back and forth.
  constexpr double reluctance = 0.1;
  std::vector<double> noise;
  for (std::size_t place = 0; place < noise_count; ++place) {
    noise.push_back(-std::log((static_cast<double>(place) + 0.5) / noise_count) - reluctance);
  }
  random.shuffle(noise);
  FlipAnnealing annealing(core, cover);
  std::vector<std::int32_t> thresholds(noise_count);
  for (int stage = 0; stage < stages; ++stage) {
    const double temperature =
        mean_cost * std::lerp(first_temperature, last_temperature, stage / (stages - 1.0));
    std::ranges::transform(noise, thresholds.begin(), [&](double draw) {
      return static_cast<std::int32_t>(std::ceil(temperature * draw));
    });
    budget.spend(noise_count);
    Budget share = budget.part(1.0 / (stages - stage));
    while (!share.exhausted()) annealing.sweep(thresholds, random, share);
  }
  return annealing.selection();
}

}  // namespace coverkit
