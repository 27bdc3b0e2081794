#include "lib/algorithms/search/method.hpp"

namespace coverkit {
namespace {

class BoundMethod final : public Method {
 public:
  BoundMethod(Relaxer& relaxer, Incumbent& incumbent, double appetite)
      : relaxer_(relaxer), incumbent_(incumbent), appetite_(appetite) {}

  double appetite() const override {
    return relaxer_.is_settled(incumbent_.cost()) ? 0 : appetite_;
  }
  bool is_finder() const override { return false; }

  void run_round(Budget& budget) override {
    // A round that is cut short loses most of its worth.
    constexpr double longest_share = 0.6;
    Budget round = budget.part(longest_share);
    relaxer_.run_round(incumbent_.cost(), round);
    incumbent_.raise_bound(relaxer_.result().bound);
  }

 private:
  Relaxer& relaxer_;
  Incumbent& incumbent_;
  double appetite_;
};

}  // namespace

std::unique_ptr<Method> bound_method(Relaxer& relaxer, Incumbent& incumbent, double appetite) {
  return std::make_unique<BoundMethod>(relaxer, incumbent, appetite);
}

}  // namespace coverkit
