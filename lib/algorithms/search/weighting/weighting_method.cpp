// A narrow core makes each move quick and aimed, but may lack what the optimum needs. No one width
// suits every instance, so each restart draws its own.
#include <bit>
#include <cassert>
#include <optional>

#include "lib/algorithms/bounds/ranking.hpp"
#include "lib/algorithms/search/method.hpp"
#include "lib/algorithms/search/weighting/weighting.hpp"

namespace coverkit {
namespace {

struct WeightingStyle {
  Temper temper;
  /// The core holds about so many sets for each element.
  Index width;
  /// The shortest runs make so many moves for each set of the cover.
  std::uint64_t run_length;
  /// Where the LP is close to the incumbent, and where it is not.
  double appetite_if_tight;
  double appetite_if_loose;
};

/// Luby's lengths 1, 1, 2, 1, 1, 2, 4, …, squared: every length gets its turn.
std::uint64_t luby(std::uint64_t run) {
  while (!std::has_single_bit(run + 1)) run -= std::bit_floor(run) - 1;
  return (run + 1) * (run + 1) / 4;
}

class WeightingMethod final : public Method {
 public:
  WeightingMethod(Workbench& bench, const WeightingStyle& style) : bench_(bench), style_(style) {}

  double appetite() const override {
    return bench_.gap() < tight_gap ? style_.appetite_if_tight : style_.appetite_if_loose;
  }

  void run_round(Budget& budget) override {
    // Some milliseconds.
    constexpr std::uint64_t steps_a_round = 5'000'000;
    // A run gets so many moves before another method's gain may end it.
    constexpr std::uint64_t least_moves_a_set = 30;
    const bool is_overtaken = search_ && bench_.incumbent.cost() < followed_cost_ &&
                              search_->moves() >= least_moves_a_set * search_->selection().size();
    if (!search_ || search_->moves() >= last_move_ || is_overtaken) restart(budget);
    Budget round = budget.part(1, steps_a_round);
    // The incumbent may refuse a cover that seems cheaper only for the bits that the scale lost.
    while (search_->find_below(std::min(target_, bench_.scale(bench_.incumbent.cost())), last_move_,
                               round)) {
      target_ = search_->cost();
      round.spend(4 * search_->selection().size());
      if (bench_.incumbent.offer(core_.to_covering(search_->selection()))) {
        followed_cost_ = bench_.incumbent.cost();
        last_move_ = std::max(last_move_, 2 * search_->moves());
      }
    }
    budget.spend(least_round_steps);
  }

 private:
  Index near(Index usual) {
    return restarts_ == 0 ? usual : bench_.random.between((usual + 1) / 2, 3 * usual / 2);
  }

  void restart(Budget& budget) {
    assert(!search_ || search_->is_consistent());
    const Covering& covering = bench_.covering;
    const Selection cover = bench_.incumbent.cover();
    const Index width = near(style_.width);
    Temper temper = style_.temper;
    temper.tenure = near(temper.tenure);
    Flags chosen = best_sets_per_demand(covering, bench_.relaxation.scores, width);
    for (const Index set : cover) chosen[set] = 1;
    followed_cost_ = covering.value(cover);
    search_.reset();
    core_ = core_of(covering, bench_.scale, flagged(chosen));
    search_.emplace(core_, bench_.random, core_.from_covering(cover), bench_.prices_of(core_),
                    temper);
    target_ = std::numeric_limits<Amount>::max();
    last_move_ = style_.run_length * cover.size() * luby(++restarts_);
    budget.spend(3 * covering.nonzeros());
  }

  Workbench& bench_;
  WeightingStyle style_;
  Core core_;
  std::optional<Weighting> search_;
  Amount target_ = 0;
  /// The incumbent's cost when this search last met it.
  Units followed_cost_ = 0;
  std::uint64_t last_move_ = 0;
  std::uint64_t restarts_ = 0;
};

}  // namespace

std::unique_ptr<Method> lively_weighting_method(Workbench& bench) {
  return std::make_unique<WeightingMethod>(bench,
                                           WeightingStyle{.temper = {},
                                                          .width = 20,
                                                          .run_length = 60,
                                                          .appetite_if_tight = usual_appetite,
                                                          .appetite_if_loose = strong_appetite});
}

std::unique_ptr<Method> steady_weighting_method(Workbench& bench) {
  return std::make_unique<WeightingMethod>(
      bench, WeightingStyle{.temper = {.first_weight = 1500, .tenure = 3, .reluctance = 1.3F},
                            .width = 60,
                            .run_length = 1000,
                            .appetite_if_tight = strong_appetite,
                            .appetite_if_loose = usual_appetite});
}

}  // namespace coverkit
