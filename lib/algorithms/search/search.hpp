#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "lib/algorithms/budget.hpp"
#include "lib/algorithms/exact/proof.hpp"
#include "lib/formulation/ratio.hpp"

namespace coverkit {

struct SearchOptions {
  unsigned threads = 1;
  std::uint64_t seed = 1;
  /// Threads share nothing until they end, so that their timing cannot change the answer.
  bool repeatable = false;
  /// Stop once improvements have dried up, even if there is budget left.
  bool impatient = false;
  /// Give the prover a large share, and go on while it may succeed.
  bool exact = false;
  /// Called from any thread, but never from two at once.
  std::function<void(Units value, Units bound)> report = [](Units, Units) {};
};

struct SearchOutcome {
  Selection selected{};
  Units bound = 0;
  /// One for each of the Components, or else one for the whole.
  std::vector<Proof> proofs{};
  bool by_components = true;
  bool optimal = false;
  /// Under Goal::ratio, the bound. The proofs are then about covering_at_rate().
  std::optional<Rate> rate{};

  /// Takes the solution, and is optimal if the bound meets it.
  void hold(const Covering& covering, Selection solution);
};

/// A bound that takes no search, and no solution yet.
SearchOutcome quick_outcome(const Covering& covering);

/// Improves a solution, and bounds the optimum.
SearchOutcome search_cover(const Covering& covering, const Selection& cover,
                           const SearchOptions& options, Budget& budget);

/// Whether there is time for more than a few passes over the instance.
bool affords_preparation(const Covering& covering, const Budget& budget);

}  // namespace coverkit
