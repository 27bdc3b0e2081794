// Each attempt gives a bound, and shows how fast the trees grow with the target. That tells when to
// go for the incumbent's cost at once, and when doing so is hopeless.
#include <algorithm>
#include <cmath>
#include <optional>

#include "lib/algorithms/exact/depth_first.hpp"
#include "lib/io/packing.hpp"

namespace coverkit {
namespace {

class Deepening final : public TreeSearch {
 public:
  Deepening(const Covering& covering, std::unique_ptr<DepthFirstSearch> search, ProofLimits limits)
      : search_(std::move(search)),
        limits_(limits),
        unit_(covering.common_unit()),
        is_tiny_(covering.waiver_variable(0) <= tiny_variable_count) {}

  double appetite(Units upper) const override {
    // One that cannot even pass the root's bound in so many steps is out of its depth.
    constexpr std::uint64_t trial_steps = 150'000'000;
    constexpr double dwindled = 0.05;
    if (upper >= hopeless_from_) return 0;
    return has_ended_once_ || steps_ < trial_steps ? 1 : dwindled;
  }

  Units aim() const override { return attempt_ ? attempt_->target : reached_ + unit_; }

  void run(Units lower, std::uint64_t steps, Incumbent& incumbent, Budget& budget) override {
    const std::uint64_t end = budget.spent() + steps;
    const Units upper = incumbent.cost();
    steps_ += steps;
    if (!attempt_ && !begin(lower, upper)) return;
    attempt_->target = std::min(attempt_->target, upper);
    std::string& bytes = attempt_->steps.bytes;
    while (budget.spent() < end && !budget.exhausted()) {
      const bool goes_on = search_->advance(*attempt_, incumbent, budget);
      ++nodes_;
      if (goes_on && bytes.size() < frame_size) continue;
      budget.spend(3 * bytes.size());
      frames_ += packed(bytes);
      bytes.clear();
      if (!goes_on) return finish(incumbent.cost());
      if (frames_.size() > limits_.whole) return give_up(upper);
    }
  }

  Units bound() const override { return bound_; }
  std::string tree() const override { return tree_; }

 private:
  /// Such a tree is small whatever its target.
  static constexpr Index tiny_variable_count = 48;
  static constexpr std::size_t frame_size = 1 << 20;
  /// Attempts that grow less than this add up to too much beside the last.
  static constexpr double least_growth = 4;
  /// Growth slows as targets rise, so forecasts are too high by up to this power.
  static constexpr double forecast_damping = 0.7;

  /// How many times the last tree the one for this target may be.
  double growth_to(Units target) const {
    return std::exp(slope_ * static_cast<double>(target - reached_));
  }

  bool begin(Units lower, Units upper) {
    if (stride_ == 0) stride_ = std::max<Units>(1, (upper - lower) / unit_ / 16) * unit_;
    Units target = std::min(upper, (has_ended_once_ ? reached_ : lower) + stride_);
    const auto size = static_cast<double>(last_size_);
    if (is_tiny_ || size * growth_to(target) > static_cast<double>(limits_.partial) ||
        (slope_ > 0 && growth_to(upper) < least_growth * growth_to(target))) {
      target = upper;
      if (size * std::pow(growth_to(upper), forecast_damping) >
          static_cast<double>(limits_.whole)) {
        give_up(upper);
        return false;
      }
    }
    attempt_ = TreeAttempt{target};
    nodes_ = 0;
    search_->restart();
    return true;
  }

  void finish(Units upper) {
    const Units target = attempt_->target;
    const double growth = static_cast<double>(nodes_) / static_cast<double>(last_nodes_);
    if (has_ended_once_ && target > reached_) {
      slope_ = std::max(0.0, std::log(growth)) / static_cast<double>(target - reached_);
    }
    if (has_ended_once_ && growth < least_growth && stride_ < upper) stride_ *= 2;
    has_ended_once_ = true;
    reached_ = target;
    last_nodes_ = nodes_;
    last_size_ = frames_.size();
    if (target >= upper || frames_.size() <= 2 * limits_.partial) {
      bound_ = target;
      tree_ = std::move(frames_);
    }
    frames_ = {};
    attempt_.reset();
  }

  void give_up(Units upper) {
    hopeless_from_ = upper;
    frames_ = std::string();
    attempt_.reset();
  }

  std::unique_ptr<DepthFirstSearch> search_;
  ProofLimits limits_;
  Units unit_;
  bool is_tiny_;

  std::optional<TreeAttempt> attempt_;
  std::string frames_;
  std::uint64_t nodes_ = 0;
  std::uint64_t steps_ = 0;

  // Of the last attempt that ended.
  bool has_ended_once_ = false;
  Units reached_ = 0;
  std::uint64_t last_nodes_ = 1;
  std::size_t last_size_ = 0;
  /// The logarithm of the growth, for each unit of the target.
  double slope_ = 0;
  Units stride_ = 0;
  Units hopeless_from_ = checker::beyond;

  Units bound_ = 0;
  std::string tree_;
};

}  // namespace

std::unique_ptr<TreeSearch> deepening(const Covering& covering,
                                      std::unique_ptr<DepthFirstSearch> search,
                                      ProofLimits limits) {
  return std::make_unique<Deepening>(covering, std::move(search), limits);
}

}  // namespace coverkit
