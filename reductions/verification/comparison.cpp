#include "reductions/verification/comparison.hpp"

#include <fmt/core.h>

#include "reductions/verification/oracle.hpp"

namespace coverkit {
namespace {

/// The target's standing in the source's terms. Rounded values near the expected one become it.
Standing carried_standing(Standing target, const Claim& claim,
                          const std::optional<Ratio>& expected) {
  static const Cost tolerance = Cost::parse(rounding_tolerance);
  target.maximises = target.maximises == (claim.scale > 0);
  for (std::optional<Ratio>* value : {&target.best, &target.bound}) {
    if (!*value) continue;
    *value = claim.carry(**value);
    if (!target.is_rounded || !expected) continue;
    const Cost slack = tolerance * std::max(claim.scale, 0 - claim.scale);
    if (Claim{.offset = 0 - slack}.carry(**value) <= *expected &&
        *expected <= Claim{.offset = slack}.carry(**value)) {
      *value = expected;
    }
  }
  return target;
}

/// Whether all that one side's optimum may be lies below all that the other's may be.
bool lies_below(const Standing& lower, const Standing& upper) {
  const std::optional<Ratio>& most = lower.maximises ? lower.bound : lower.best;
  const std::optional<Ratio>& least = upper.maximises ? upper.best : upper.bound;
  return most && least && *most < *least;
}

/// "3", "at most 3" or "from 2 to 3".
std::string range_text(const Standing& side) {
  const std::optional<Ratio>& least = side.maximises ? side.best : side.bound;
  const std::optional<Ratio>& most = side.maximises ? side.bound : side.best;
  if (!least) return "at most " + exact_text(most.value());
  if (!most) return "at least " + exact_text(*least);
  return least == most ? exact_text(*least)
                       : fmt::format("from {} to {}", exact_text(*least), exact_text(*most));
}

std::string optimum_text(const Standing& target, const Claim& claim) {
  if (claim.scale == 1 && claim.offset == 0) return range_text(target);
  return fmt::format("{}, which stands for {}", range_text(target),
                     range_text(carried_standing(target, claim, {})));
}

std::string because(const Standing& barren) {
  return barren.reason.empty() ? "" : ": " + barren.reason;
}

Comparison compare_to_threshold(const Standing& source, const Standing& target,
                                const Claim& claim) {
  const Ratio threshold{claim.threshold.value()};
  const Standing carried = carried_standing(target, claim, threshold);
  const auto misses = [&](const Ratio& value) {
    return is_better(threshold, value, carried.maximises);
  };
  const bool is_reached = carried.best && !misses(*carried.best);
  const bool is_missed = target.feasible == false || (carried.bound && misses(*carried.bound));
  if (!source.feasible || (!is_reached && !is_missed)) return {};
  if (source.feasible == is_reached) return {true};
  if (target.feasible == false) return compare_feasibility(source, target);
  return {true, Fault::optimum,
          fmt::format(
              "the source has {} solution, but the target {} the threshold {}: its optimum is {}",
              is_reached ? "no" : "a", is_reached ? "reaches" : "misses", exact_text(threshold),
              optimum_text(target, claim))};
}

}  // namespace

Comparison compare_feasibility(const Standing& source, const Standing& target) {
  if (!source.feasible || !target.feasible) return {};
  if (source.feasible == target.feasible) return {!*source.feasible};
  return {true, Fault::feasibility,
          *source.feasible
              ? "the source has a solution, but the target has none" + because(target)
              : "the target has a solution, but the source has none" + because(source)};
}

Comparison compare_optima(const Standing& source, const Standing& target, const Claim& claim) {
  if (claim.threshold) return compare_to_threshold(source, target, claim);
  if (Comparison feasibility = compare_feasibility(source, target); feasibility.is_settled)
    return feasibility;
  const Standing carried = carried_standing(target, claim, source.best);
  if (lies_below(source, carried) || lies_below(carried, source)) {
    return {true, Fault::optimum,
            fmt::format("the source's optimum is {}, but the target's is {}", range_text(source),
                        optimum_text(target, claim))};
  }
  return {source.proof != OptimumProof::none && target.proof != OptimumProof::none};
}

std::string exact_text(const Ratio& value) {
  if (value.denominator == 1) return value.numerator.to_string();
  return fmt::format("{}/{}", value.numerator.to_string(), value.denominator);
}

std::string claimed_text(const Ratio& of_target, const Claim& claim) {
  return optimum_text({.best = of_target, .bound = of_target}, claim);
}

}  // namespace coverkit
