#pragma once

#include <memory>
#include <vector>

#include "lib/algorithms/exact/proof.hpp"
#include "lib/algorithms/exact/tree_search.hpp"

namespace coverkit {

/// Raises a covering's bound by tree proofs, round by round. The covering has a solution, and its
/// goal is not a ratio.
class Prover {
 public:
  /// A proof that comes with a search stays small enough to go unnoticed.
  enum class Effort { incidental, thorough };

  /// The hints are sound prices, whose cuts it starts from. Nothing is built before the first
  /// round.
  Prover(const Covering& covering, Effort effort, Prices hints = {});

  /// Offers the solutions that it finds, and raises the incumbent's bound.
  void run_round(Incumbent& incumbent, Budget& budget);
  /// Until the incumbent is proved, the budget ends or it is spent.
  void run(Incumbent& incumbent, Budget& budget);
  /// More rounds are of no use unless the cost falls: the instance or its proofs are too large.
  bool is_spent(const Incumbent& incumbent) const;

  bool is_thorough() const { return effort_ == Effort::thorough; }

  Units bound() const;
  /// Of that bound.
  Proof proof() const;

 private:
  enum class Way { counting, clique_cover, lagrangian, lp };

  struct Contender {
    Way way;
    std::unique_ptr<TreeSearch> search{};
    /// Its steps, each weighed against its appetite at the time.
    double used = 0;
    std::uint64_t steps = 0;
    /// Its bounds so far, each with the steps that it took to get there.
    std::vector<std::pair<Units, std::uint64_t>> milestones{};
  };

  std::unique_ptr<TreeSearch> start(Way way) const;
  double appetite_of(const Contender& contender, const Incumbent& incumbent) const;
  const TreeSearch* leader() const;

  const Covering& covering_;
  Effort effort_;
  Prices hints_;
  std::vector<Contender> contenders_;
  std::uint64_t steps_ = 0;
};

}  // namespace coverkit
