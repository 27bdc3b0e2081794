#include <algorithm>
#include <array>

#include <coverkit/error.hpp>
#include <coverkit/pass.hpp>

#include "lib/support/suggestion.hpp"
#include "reductions/framework/selections.hpp"

namespace coverkit {
namespace {

constexpr std::array<std::string_view, 3> law_names = {"equal", "no-worse", "optimum-only"};

}  // namespace

std::string_view law_name(Law law) { return law_names.at(static_cast<std::size_t>(law)); }

Law law_named(std::string_view name) {
  const auto* const found = std::ranges::find(law_names, name);
  if (found == law_names.end()) {
    throw Error(unknown_name_message("law", name, {law_names.begin(), law_names.end()}));
  }
  return static_cast<Law>(found - law_names.begin());
}

SelectionMap detail::composed(SelectionMap first, SelectionMap second) {
  return [first = std::move(first), second = std::move(second)](const Selection& selected) {
    return second(normalised(first(selected)));
  };
}

Ratio Claim::carry(const Ratio& of_target) const {
  return {scale * of_target.numerator + offset * of_target.denominator, of_target.denominator};
}

bool Claim::is_reached_by(const Ratio& of_target, Problem target) const {
  const Ratio wanted{threshold.value()};
  const bool more_is_better = problem_info(target).maximises == (scale > 0);
  return more_is_better ? carry(of_target) >= wanted : carry(of_target) <= wanted;
}

Claim Claim::then(const Claim& next) const {
  if (threshold && next.threshold) {
    throw Error(
        "two passes each claim a threshold, and the second does not tell whether the first is "
        "reached");
  }
  // Whether there is a solution is all that is left to know, and the first pass keeps that.
  if (next.threshold) return next;
  return {scale * next.scale, carry(next.offset), threshold};
}

}  // namespace coverkit
