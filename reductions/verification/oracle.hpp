// Exhaustive answers for small instances. The oracle restates each problem in bit masks, and shares
// no code with the solvers or with Instance::evaluate().
#pragma once

#include <cstdint>
#include <optional>

#include <coverkit/instance.hpp>

#include "reductions/verification/model.hpp"

namespace coverkit {

struct Optimum {
  Ratio value{};
  Selection selected{};
};

/// Nothing if there is no solution. Throws LimitError if the instance is out of reach; one with at
/// most 64 elements (edges for vc) is in reach if it has at most 16 of them or at most 16 items.
std::optional<Optimum> exhaustive_optimum(const Instance& instance);

/// The value of a selection without repeats, or nothing if it is no solution. Throws LimitError
/// past 64 elements.
std::optional<Ratio> oracle_value(const Instance& instance, const Selection& selected);

struct OracleAnswer {
  bool in_reach = false;
  std::optional<Optimum> optimum{};
};

/// The model is the instance's. Gives up after so many steps.
OracleAnswer search_exhaustively(const Instance& instance, const std::optional<Model>& model,
                                 std::uint64_t steps);

inline bool is_better(const Ratio& value, const Ratio& other, bool maximise) {
  return maximise ? other < value : value < other;
}

}  // namespace coverkit
