#pragma once

#include <compare>
#include <optional>

#include "lib/formulation/covering.hpp"

namespace coverkit {

/// So much cost, in whole units, for so many elements.
struct Rate {
  Units cost = 0;
  Units elements = 1;

  friend std::strong_ordering operator<=>(const Rate& left, const Rate& right);
  friend bool operator==(const Rate& left, const Rate& right) { return (left <=> right) == 0; }
};

/// The ratio of a solution.
Rate rate_of(const Covering& covering, const Selection& selected);
/// The same as a value of the instance.
Ratio ratio_of(const Covering& covering, Rate rate);

/// A Goal::ratio as a plain covering, in which each element may be left out at the rate: the sets
/// at `elements` times their cost, then a set of one for each element at `cost`. Its scale is 0.
/// Nothing if that passes the range of costs.
std::optional<Covering> covering_at_rate(const Covering& covering, Rate rate);

/// No ratio is below the rate just if no cover of that plain covering costs less than this.
Units cost_to_prove(const Covering& covering, Rate rate);

}  // namespace coverkit
