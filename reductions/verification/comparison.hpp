// Whether two sides' optima are as a claim says.
#pragma once

#include <optional>
#include <string>

#include <coverkit/verify.hpp>

#include "reductions/verification/standing.hpp"

namespace coverkit {

/// A value that comes from floating point agrees with any that is this near.
inline constexpr std::string_view rounding_tolerance = "0.00001";

struct Comparison {
  /// Otherwise too little is known so far.
  bool is_settled = false;
  std::optional<Fault> fault{};
  std::string message{};
};

Comparison compare_feasibility(const Standing& source, const Standing& target);
Comparison compare_optima(const Standing& source, const Standing& target, const Claim& claim);

/// A fraction is shown whole, or two that differ could look alike.
std::string exact_text(const Ratio& value);
/// "5", or "5, which stands for 3" under a claim.
std::string claimed_text(const Ratio& of_target, const Claim& claim);

}  // namespace coverkit
