// A cooling pays only once it ends, so each round is a whole one, several times as long as the
// last.
#include "lib/algorithms/approximation/greedy.hpp"
#include "lib/algorithms/search/method.hpp"
#include "lib/algorithms/search/sparse/flip_annealing.hpp"

namespace coverkit {
namespace {

class FlipMethod final : public Method {
 public:
  explicit FlipMethod(Workbench& bench) : bench_(bench) {}

  /// It is paid by promise, since no gain shows before a cooling is long enough to win.
  double appetite() const override { return is_promising_ ? winning_appetite : faint_appetite; }

  void run_round(Budget& budget) override {
    constexpr std::uint64_t least_steps = 5'000'000;
    constexpr std::uint64_t first_steps_a_set = 400;
    constexpr std::uint64_t growth = 4;
    // The first is only a trial. Later ones leave a little to the other methods, which polish.
    const double largest_share = last_reached_ ? 0.8 : 0.02;
    const Covering& covering = bench_.covering;
    const Selection cover = bench_.incumbent.cover();
    const Units cost = bench_.incumbent.cost();
    const Core core = whole_core(covering, bench_.scale);
    steps_ = std::max({least_steps, first_steps_a_set * covering.set_count(), growth * steps_});
    Budget cooling = budget.part(largest_share, steps_);
    const Selection cooled = core.to_covering(
        annealed_by_flips(core, core.from_covering(cover), bench_.random, cooling));
    const Selection found = without_redundancy(covering, greedy_cover(covering, cooled));
    // It must win, or be about to if the next cooling gains as much again.
    const Units reached = covering.value(found);
    is_promising_ = !last_reached_ || reached < cost || reached - cost < *last_reached_ - reached;
    last_reached_ = reached;
    bench_.incumbent.merge(found);
    steps_ = cooling.spent();
    budget.spend(20 * covering.nonzeros());
  }

 private:
  Workbench& bench_;
  std::uint64_t steps_ = 0;
  std::optional<Units> last_reached_;
  bool is_promising_ = true;
};

}  // namespace

std::unique_ptr<Method> flip_method(Workbench& bench) {
  return std::make_unique<FlipMethod>(bench);
}

}  // namespace coverkit
