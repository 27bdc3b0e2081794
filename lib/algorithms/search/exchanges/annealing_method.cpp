// Each cycle heats a solution and cools it again, and is recombined with the best as it cools, so
// on a large instance the gains of different places add up. Where the LP is close, every third
// cycle keeps to the few sets that it likes best, which leaves out the near copies among which
// annealing would lose itself. The next then goes on from its end, on a wide core.
#include <algorithm>
#include <cassert>
#include <cmath>

#include "lib/algorithms/bounds/ranking.hpp"
#include "lib/algorithms/search/exchanges/annealing.hpp"
#include "lib/algorithms/search/exchanges/neighbourhood.hpp"
#include "lib/algorithms/search/method.hpp"

namespace coverkit {
namespace {

class AnnealingMethod final : public Method {
 public:
  explicit AnnealingMethod(Workbench& bench)
      : bench_(bench), covering_(bench.covering), unit_(covering_.common_unit()) {
    assert(covering_.has_row());
  }

  void run_round(Budget& budget) override {
    if (!search_ || stage_ == stages) restart(budget);
    search_->set_aim(aim());
    const double progress = static_cast<double>(stage_++) / (stages - 1);
    const double uphill_share = heat_ * std::pow(frozen_share / heat_, progress);
    for (std::uint64_t sweep = 0; sweep < sweeps_a_stage_ && !budget.exhausted(); ++sweep) {
      search_->sweep(uphill_share, budget);
    }
    if (const auto gain = search_->take_gain()) bench_.incumbent.offer(with_kept(*gain));
    if (2 * stage_ <= stages) return;
    bench_.incumbent.merge(with_kept(search_->ledger().selection()));
    budget.spend(10 * (std::uint64_t{covering_.element_count()} + covering_.set_count()));
  }

 private:
  static constexpr int stages = 20;
  /// Shares of the steps that go uphill. Above the highest, nothing of a solution is left.
  static constexpr double frozen_share = 0.04;
  static constexpr double warm_share = 0.07;
  static constexpr double hot_share = 0.2;
  static constexpr double melting_share = 0.35;

  double draw_between(double least, double most) {
    return least * std::pow(most / least, bench_.random.fraction());
  }

  Selection with_kept(const Selection& of_core) const {
    Selection sets = core_.to_covering(of_core);
    sets.insert(sets.end(), kept_.begin(), kept_.end());
    return sets;
  }

  Aim aim() const {
    const auto spent = static_cast<double>(kept_cost_);
    const auto best = static_cast<double>(bench_.incumbent.cost() - unit_);
    const auto capacity = static_cast<double>(covering_.capacity());
    const auto unit = static_cast<double>(unit_);
    if (covering_.goal() == Goal::budget) {
      return {bench_.scale.approximate(capacity - spent), best, unit, 0};
    }
    return {bench_.scale.approximate(best - spent), capacity, 0, bench_.scale.approximate(unit)};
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

  /// The sets of least reduced cost, from a few to a dozen for each set of the solution.
  Flags narrow_core(std::size_t solution_size) {
    constexpr double least_width = 4;
    constexpr double most_width = 14;
    // Among the sets that tie at 0, those that the LP uses come first.
    constexpr double tie_share = 1e-3;
    const Relaxation& lp = bench_.relaxation;
    Selection order = flagged(Flags(covering_.set_count(), 1));
    std::ranges::sort(order, {}, [&](Index set) {
      return std::pair(lp.scores[set] - tie_share * lp.rate * lp.values[set], set);
    });
    const double size =
        static_cast<double>(solution_size + 1) * draw_between(least_width, most_width);
    order.resize(std::min(order.size(), static_cast<std::size_t>(size)));
    return flags_of(order, covering_.set_count());
  }

  /// No one number of sets for each element suits every instance.
  Flags wide_core() {
    constexpr double least_width = 6;
    constexpr double most_width = 40;
    return best_sets_per_demand(covering_, bench_.relaxation.scores,
                                static_cast<Index>(draw_between(least_width, most_width)));
  }

  /// The ledger's memory is bounded. Beyond it, a cycle takes a few regions, which can still pass
  /// money between them.
  Flags within_memory(const Flags& chosen, std::size_t solution_size, Budget& budget) {
    constexpr double most_reliefs = 4e6;
    constexpr std::size_t regions = 3;
    const auto count = static_cast<double>(std::ranges::count(chosen, 1));
    const double fitting = std::sqrt(most_reliefs * count / static_cast<double>(solution_size + 1));
    return sets_nearby(covering_, chosen, static_cast<std::size_t>(fitting) + 1, regions,
                       bench_.random, budget);
  }

  void restart(Budget& budget) {
    // Cycles grow by so many sweeps a stage. Narrow ones are quicker, and get more.
    constexpr std::uint64_t added_sweeps = 4;
    constexpr std::uint64_t narrow_factor = 3;
    assert(!search_ || search_->ledger().is_consistent());
    // An LP that is far from the best solution says little about which sets matter.
    constexpr double widest_telling_gap = 0.05;
    const double stake = covering_.goal() == Goal::budget
                             ? static_cast<double>(covering_.total_weight())
                             : static_cast<double>(bench_.incumbent.cost());
    const bool lp_tells = static_cast<double>(bench_.incumbent.cost() - bench_.relaxation.bound) <
                          widest_telling_gap * stake;
    if (search_ && lp_tells) bench_.finalists.add(with_kept(search_->ledger().selection()));
    const bool follows_narrow = is_narrow_ && kept_.empty();
    is_narrow_ = ++cycles_ % 3 == 2 && lp_tells;
    const Selection start =
        follows_narrow ? with_kept(search_->ledger().selection()) : bench_.incumbent.cover();
    Flags chosen = is_narrow_ ? narrow_core(start.size()) : wide_core();
    for (Index set = 0; covering_.goal() == Goal::budget && set < covering_.set_count(); ++set) {
      if (covering_.cost_alone(set) > covering_.amount()) chosen[set] = 0;
    }
    for (const Index set : start) chosen[set] = 1;
    chosen = within_memory(chosen, start.size(), budget);
    kept_ = start;
    std::erase_if(kept_, [&](Index set) { return chosen[set] != 0; });
    kept_cost_ = covering_.cost_of(kept_);
    search_.reset();
    core_ = core_of(covering_, bench_.scale, flagged(chosen), kept_, kept_);
    search_.emplace(core_, stakes(), core_.from_covering(start), aim(), bench_.random);
    heat_ = follows_narrow ? draw_between(warm_share, hot_share)
                           : draw_between(is_narrow_ ? hot_share : warm_share, melting_share);
    sweeps_a_stage_ = added_sweeps * cycles_ * (is_narrow_ ? narrow_factor : 1) /
                      (follows_narrow ? narrow_factor : 1);
    stage_ = 0;
    budget.spend(6 * covering_.nonzeros());
  }

  Workbench& bench_;
  const Covering& covering_;
  Units unit_;
  /// The sets that stay selected, outside the core.
  Selection kept_;
  Units kept_cost_ = 0;
  Core core_;
  std::optional<Annealing> search_;
  std::uint64_t cycles_ = 0;
  std::uint64_t sweeps_a_stage_ = 0;
  int stage_ = 0;
  double heat_ = 0;
  bool is_narrow_ = false;
};

}  // namespace

std::unique_ptr<Method> annealing_method(Workbench& bench) {
  return std::make_unique<AnnealingMethod>(bench);
}

}  // namespace coverkit
