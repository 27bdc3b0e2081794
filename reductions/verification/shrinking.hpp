#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include <coverkit/verify.hpp>

namespace coverkit {

using FindCounterexample = std::function<std::optional<Counterexample>(const Instance&)>;

/// Of the candidates examined, and of their entries in all.
struct ShrinkingBudget {
  std::uint64_t candidates;
  std::uint64_t entries;
};

/// Cuts the source down for as long as find() gives a like counterexample: the same fault, or
/// another breach of the law. It stays within the assumptions.
Counterexample shrunk(Counterexample found, const FindCounterexample& find,
                      const Assumptions& assume, ShrinkingBudget budget);

}  // namespace coverkit
