// Instances that come from satisfiability have an optimum at their bound or just above, and covers
// there that local search all but never meets.
#include <algorithm>
#include <optional>

#include "lib/algorithms/approximation/greedy.hpp"
#include "lib/algorithms/search/method.hpp"
#include "lib/algorithms/search/sparse/tightening.hpp"

namespace coverkit {
namespace {

class TighteningMethod final : public Method {
 public:
  TighteningMethod(Workbench& bench, const PricedBound& matching)
      : bench_(bench), matching_(matching) {}

  double appetite() const override {
    // With a wider gap, the prices say little about the best covers.
    constexpr double widest_gap = 0.03;
    const double gap =
        1 - static_cast<double>(bound()) / static_cast<double>(bench_.incumbent.cost());
    if (gap > widest_gap) return 0;
    // Where it gains at all, it gains more than the others ever will.
    return is_promising_ ? winning_appetite : strong_appetite / (1 + failures_);
  }

  void run_round(Budget& budget) override {
    // About as long as it takes to load the formula.
    constexpr std::uint64_t steps_a_nonzero = 100;
    const Covering& covering = bench_.covering;
    if (!pass_ || pass_->is_over()) start_pass(budget);
    const Units before = bench_.incumbent.cost();
    Budget round = budget.part(longest_round_share);
    bool has_found = false;
    while (!pass_->is_over() && round.spent() < steps_a_nonzero * covering.nonzeros() &&
           !round.exhausted_now()) {
      has_found = pass_->advance(round) || has_found;
    }
    if (has_found) bench_.incumbent.merge(without_redundancy(covering, pass_->cover()));
    budget.spend(10 * covering.nonzeros());
    is_promising_ = bench_.incumbent.cost() < before;
    has_gained_ = has_gained_ || is_promising_;
  }

 private:
  Units bound() const { return std::max(matching_.bound, bench_.relaxation.bound); }

  void start_pass(Budget& budget) {
    // Smaller prices are mostly what an unfinished LP has not yet taken back.
    constexpr double notable_share = 0.05;
    constexpr int most_conflicts = 1 << 30;
    if (pass_) {
      failures_ = has_gained_ ? 0 : failures_ + 1;
      if (!has_gained_ && conflicts_ < most_conflicts / 2) conflicts_ *= 2;
    }
    pass_.reset();
    has_gained_ = false;
    const Selection cover = bench_.incumbent.cover();
    const auto cost = static_cast<double>(bench_.incumbent.cost());
    const double typical = cost / static_cast<double>(cover.size());
    // The matching's prices are whole, and so ask for less.
    const Prices& prices = bound() == matching_.bound ? matching_.prices : bench_.relaxation.prices;
    wishes_ = wishes_of(bench_.covering, prices, notable_share * typical);
    const double excess = (cost - static_cast<double>(bound())) / typical;
    const auto loosened = passes_++ % 2 == 0 ? 0 : static_cast<std::size_t>(excess) + 1;
    pass_.emplace(bench_.covering, wishes_, cover, Tightening::Effort{conflicts_, loosened},
                  bench_.random, budget);
  }

  Workbench& bench_;
  const PricedBound& matching_;
  std::vector<Wish> wishes_;
  std::optional<Tightening> pass_;
  std::uint64_t passes_ = 0;
  /// It doubles after each pass without a gain.
  int conflicts_ = 300;
  int failures_ = 0;
  bool has_gained_ = false;
  bool is_promising_ = true;
};

}  // namespace

std::unique_ptr<Method> tightening_method(Workbench& bench, const PricedBound& matching) {
  return std::make_unique<TighteningMethod>(bench, matching);
}

}  // namespace coverkit
