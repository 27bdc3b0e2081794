// Instances that come from satisfiability have a bound that is their optimum, and a cover at that
// bound which local search all but never meets.
#include "lib/algorithms/approximation/greedy.hpp"
#include "lib/algorithms/exact/tight_rows.hpp"
#include "lib/algorithms/search/method.hpp"

namespace coverkit {
namespace {

class TightRowsMethod final : public Method {
 public:
  explicit TightRowsMethod(Workbench& bench) : bench_(bench) {}

  double appetite() const override {
    // With a wider gap, the bound is hardly the optimum.
    constexpr double widest_gap = 0.02;
    if (bench_.gap() > widest_gap || (!rows_ && bench_.relaxation.bound <= tried_bound_)) return 0;
    constexpr double first_claim = 0.3;
    return first_claim / (1 + setbacks_);
  }
  bool is_finder() const override { return false; }

  void run_round(Budget& budget) override {
    constexpr std::uint64_t round_steps = 100'000'000;
    const Covering& covering = bench_.covering;
    Incumbent& incumbent = bench_.incumbent;
    if (!rows_) {
      tried_bound_ = bench_.relaxation.bound;
      rows_.emplace(covering, bench_.relaxation.prices, incumbent.cover(), budget);
    }
    const Units before = incumbent.cost();
    Budget round = budget.part(1, round_steps);
    const std::optional<Selection> cover = rows_->search(round);
    if (cover) {
      const Selection lean = without_redundancy(covering, *cover);
      incumbent.merge(lean);
      incumbent.offer(lean);
    }
    // Each round without a gain takes a little of its claim.
    constexpr double setback = 0.25;
    setbacks_ = incumbent.cost() < before ? 0 : setbacks_ + setback;
    if (cover || rows_->loss() >= static_cast<double>(before - tried_bound_)) rows_.reset();
  }

 private:
  Workbench& bench_;
  std::optional<TightRows> rows_;
  /// That of the prices which were tried last.
  Units tried_bound_ = 0;
  double setbacks_ = 0;
};

}  // namespace

std::unique_ptr<Method> tight_rows_method(Workbench& bench) {
  return std::make_unique<TightRowsMethod>(bench);
}

}  // namespace coverkit
