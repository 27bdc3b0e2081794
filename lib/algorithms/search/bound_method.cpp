#include <algorithm>

#include "lib/algorithms/search/method.hpp"

namespace coverkit {
namespace {

class BoundMethod final : public Method {
 public:
  BoundMethod(Relaxer& relaxer, Incumbent& incumbent, double appetite)
      : relaxer_(relaxer), incumbent_(incumbent), appetite_(appetite) {}

  double appetite() const override {
    return relaxer_.is_settled(incumbent_.cost()) ? 0 : appetite_ / std::max(1, idle_rounds_);
  }
  bool is_finder() const override { return false; }

  void run_round(Budget& budget) override {
    // A round that is cut short loses most of its worth.
    constexpr double longest_share = 0.6;
    Budget round = budget.part(longest_share);
    const Units before = relaxer_.result().bound;
    relaxer_.run_round(incumbent_.cost(), round);
    idle_rounds_ = relaxer_.result().bound > before ? 0 : idle_rounds_ + 1;
    incumbent_.raise_bound(relaxer_.result().bound);
  }

 private:
  Relaxer& relaxer_;
  Incumbent& incumbent_;
  double appetite_;
  /// Since the bound last rose by a whole unit.
  int idle_rounds_ = 0;
};

}  // namespace

std::unique_ptr<Method> bound_method(Relaxer& relaxer, Incumbent& incumbent, double appetite) {
  return std::make_unique<BoundMethod>(relaxer, incumbent, appetite);
}

}  // namespace coverkit
