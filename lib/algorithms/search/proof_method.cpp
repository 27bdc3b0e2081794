#include "lib/algorithms/exact/prover.hpp"
#include "lib/algorithms/search/method.hpp"

namespace coverkit {
namespace {

class ProofMethod final : public Method {
 public:
  ProofMethod(Prover& prover, Incumbent& incumbent, double appetite)
      : prover_(prover), incumbent_(incumbent), appetite_(appetite) {}

  double appetite() const override { return prover_.is_spent(incumbent_) ? 0 : appetite_; }
  bool is_finder() const override { return false; }
  bool insists() const override { return prover_.is_thorough() && !prover_.is_spent(incumbent_); }
  void run_round(Budget& budget) override { prover_.run_round(incumbent_, budget); }

 private:
  Prover& prover_;
  Incumbent& incumbent_;
  double appetite_;
};

}  // namespace

std::unique_ptr<Method> proof_method(Prover& prover, Incumbent& incumbent, double appetite) {
  return std::make_unique<ProofMethod>(prover, incumbent, appetite);
}

}  // namespace coverkit
