// From outcomes to a verdict.
#pragma once

#include <cstdint>

#include "reductions/verification/examination.hpp"

namespace coverkit {

/// A row may leave one in so many instances uncompared, and one in so many of its larger ones.
inline constexpr std::uint64_t instances_per_uncompared = 20;
inline constexpr std::uint64_t larger_per_uncompared = 10;

/// A row, with the counts that its verdict rests on.
struct RowTally {
  VerifyRow row{};
  std::uint64_t uncompared = 0;
  std::uint64_t larger = 0;
  std::uint64_t larger_uncompared = 0;
  /// The compared instances that are not among the trivial ones.
  std::uint64_t telling = 0;
  bool has_threshold = false;

  void add(Outcome outcome, const Instance& source, bool is_larger);
  void add(RowTally later);
  /// Says in the row why it is unchecked, if it is. So many instances must be telling.
  void judge(std::uint64_t least_telling);
};

}  // namespace coverkit
