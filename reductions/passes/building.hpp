// What several passes build alike.
#pragma once

#include <cstddef>
#include <vector>

#include <coverkit/passes.hpp>

namespace coverkit {

/// 0, 1, …, count - 1.
std::vector<Index> first_indices(std::size_t count);

/// The groups of the selected members, ascending.
Selection groups_touched(const Groups& groups, const Selection& selected);

/// These entries, in this order.
Costs costs_among(const Costs& costs, const Selection& kept);
Names names_among(const Names& names, const Selection& kept);

/// The place of each of so many items among the kept ones, or no_index.
std::vector<Index> places_among(const Selection& kept, Index count);

/// The demands, less what the required sets meet of them.
std::vector<Index> residual_demands(const DetailedSystem& source);

/// One applied pass, and then another that was applied to its target.
template <class Middle, class Target>
Reduced<Target> chained(Reduced<Middle> first, Reduced<Target> second) {
  return {std::move(second.target),
          detail::composed(std::move(second.lift), std::move(first.lift)),
          detail::composed(std::move(first.push), std::move(second.push)),
          {},
          first.claim.then(second.claim)};
}

/// For a pass whose target has no choices: it is applied to what ApplyChoices leaves.
template <class P, class Source>
auto after_choices(const Source& source) {
  Reduced<Source> rest = ApplyChoices::apply(source);
  auto reduced = P::apply(rest.target);
  return chained(std::move(rest), std::move(reduced));
}

}  // namespace coverkit
