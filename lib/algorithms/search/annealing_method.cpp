// Each cycle heats the best solution, on a core of its own width, and cools it again. As it cools
// it is recombined with the best, so on a large instance the gains of different places add up.
#include <cassert>
#include <cmath>

#include "lib/algorithms/bounds/ranking.hpp"
#include "lib/algorithms/search/annealing.hpp"
#include "lib/algorithms/search/method.hpp"

namespace coverkit {
namespace {

class AnnealingMethod final : public Method {
 public:
  explicit AnnealingMethod(Workbench& bench)
      : bench_(bench), covering_(bench.covering), unit_(covering_.common_unit()) {
    assert(covering_.has_row());
  }

  double appetite() const override { return 6; }

  void run_round(Budget& budget) override {
    if (!search_ || stage_ == stages) restart(budget);
    search_->set_aim(aim());
    const double progress = static_cast<double>(stage_++) / (stages - 1);
    const double uphill_share = heat_ * std::pow(0.01 / heat_, progress);
    for (std::uint64_t sweep = 0; sweep < sweeps_a_stage_ && !budget.exhausted(); ++sweep) {
      search_->sweep(uphill_share, budget);
    }
    if (const auto gain = search_->take_gain()) bench_.incumbent.offer(core_.to_covering(*gain));
    if (2 * stage_ > stages)
      bench_.incumbent.merge(core_.to_covering(search_->ledger().selection()));
    budget.spend(10 * (std::uint64_t{covering_.element_count()} + covering_.set_count()));
  }

 private:
  static constexpr int stages = 20;

  Aim aim() const {
    const auto best = static_cast<double>(bench_.incumbent.cost() - unit_);
    const auto capacity = static_cast<double>(covering_.capacity());
    const auto unit = static_cast<double>(unit_);
    if (covering_.goal() == Goal::budget) {
      return {bench_.scale.approximate(capacity), best, unit, 0};
    }
    return {bench_.scale.approximate(best), capacity, 0, bench_.scale.approximate(unit)};
  }

  std::vector<Stake> stakes() const {
    // Even where the LP finds the share slack, the weight must count for something.
    constexpr double least_share_of_rate = 0.1;
    const double mean_rate =
        static_cast<double>(bench_.incumbent.cost()) / static_cast<double>(covering_.amount() + 1);
    const double rate = std::max(bench_.relaxation.rate, least_share_of_rate * mean_rate);
    std::vector<Stake> stakes;
    for (const Index element : core_.element_origin) {
      const auto weight = static_cast<double>(covering_.weight(element));
      const double penalty =
          bench_.scale.approximate(static_cast<double>(covering_.penalty(element)));
      stakes.push_back({weight, penalty,
                        covering_.terms().has_penalties()
                            ? penalty + bench_.scale.approximate(rate * weight)
                            : weight});
    }
    return stakes;
  }

  void restart(Budget& budget) {
    assert(!search_ || search_->ledger().is_consistent());
    Random& random = bench_.random;
    const Selection best = bench_.incumbent.cover();
    const auto between = [&](double least, double most) {
      return least * std::pow(most / least, random.fraction());
    };
    const auto width = static_cast<Index>(between(4, 40));
    Flags chosen = best_sets_per_demand(covering_, bench_.relaxation.scores, width);
    for (Index set = 0; set < covering_.set_count(); ++set) {
      if (covering_.goal() == Goal::budget && covering_.cost_alone(set) > covering_.amount()) {
        chosen[set] = 0;
      }
    }
    for (const Index set : best) chosen[set] = 1;
    search_.reset();
    core_ = core_of(covering_, bench_.scale, flagged(chosen));
    search_.emplace(core_, stakes(), core_.from_covering(best), aim(), random);
    heat_ = between(0.05, 0.4);
    sweeps_a_stage_ = static_cast<std::uint64_t>(5 * ++cycles_);
    stage_ = 0;
    budget.spend(6 * covering_.nonzeros());
  }

  Workbench& bench_;
  const Covering& covering_;
  Units unit_;
  Core core_;
  std::optional<Annealing> search_;
  std::uint64_t cycles_ = 0;
  std::uint64_t sweeps_a_stage_ = 0;
  int stage_ = 0;
  double heat_ = 0;
};

}  // namespace

std::unique_ptr<Method> annealing_method(Workbench& bench) {
  return std::make_unique<AnnealingMethod>(bench);
}

}  // namespace coverkit
