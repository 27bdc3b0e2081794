#include "lib/algorithms/approximation/guarantee.hpp"

#include <algorithm>

#include "lib/instances/units.hpp"

namespace coverkit {
namespace {

constexpr int working_places = 12;
constexpr int shown_places = 6;
constexpr Units working_one = powers_of_ten[working_places];
/// e/(e - 1) = 1.58197670686932…
constexpr Units e_ratio_above = 1'581'976'706'870;

Units divide_up(Units dividend, Units divisor) { return (dividend + divisor - 1) / divisor; }

Units harmonic_above(std::uint64_t count) {
  Units sum = 0;
  for (std::uint64_t first = 1; first <= count;) {
    // 1/x is convex, so the mean of a block's ends is at least the mean of the block.
    const std::uint64_t last = std::min(count, first + (first >> 12));
    sum += divide_up(working_one * (last - first + 1) * (first + last), Units{2} * first * last);
    first = last + 1;
  }
  return sum;
}

Units times_one_plus(Units ratio, const Cost& epsilon) {
  const Units part =
      epsilon.scale() <= working_places
          ? epsilon.units_at(working_places)
          : divide_up(epsilon.units(), powers_of_ten[epsilon.scale() - working_places]);
  return divide_up(checked_product(ratio, working_one + part), working_one);
}

Cost rounded_up(Units ratio) {
  return Cost::from_units(divide_up(ratio, powers_of_ten[working_places - shown_places]),
                          shown_places);
}

/// What an element counts for when so many sets hold it, less what it does with one fewer.
Units gain_from(const Covering& covering, Index element, Index holders) {
  if (holders > covering.demand(element)) return 0;
  return covering.goal() == Goal::share ? covering.weight(element) : 1;
}

Units widest_set(const Covering& covering) {
  const bool is_weighted = covering.goal() == Goal::share && covering.terms().has_weights();
  Units widest = 0;
  for (Index set = 0; set < covering.set_count(); ++set) {
    if (is_weighted) {
      Units width = 0;
      for (const Index element : covering.sets()[set]) width += covering.weight(element);
      widest = std::max(widest, width);
    } else {
      widest = std::max<Units>(widest, covering.sets()[set].size());
    }
  }
  return widest;
}

Units widest_cluster(const Covering& covering) {
  const Incidence members = covering.clusters().members();
  std::vector<Index> holders(covering.element_count());
  Units widest = widest_set(covering);
  for (Index cluster = 0; cluster < covering.cluster_count(); ++cluster) {
    Units at_most = 0;
    for (const Index set : members[cluster]) at_most += covering.sets()[set].size();
    if (at_most <= widest && !covering.terms().has_weights()) continue;
    Units width = 0;
    for (const Index set : members[cluster]) {
      for (const Index element : covering.sets()[set]) {
        width += gain_from(covering, element, ++holders[element]);
      }
    }
    for (const Index set : members[cluster]) {
      for (const Index element : covering.sets()[set]) holders[element] = 0;
    }
    widest = std::max(widest, width);
  }
  return widest;
}

Cost harmonic_guarantee(const Covering& covering, const Cost& epsilon) {
  Units widest = covering.cluster_count() == 0 ? widest_set(covering) : widest_cluster(covering);
  if (covering.goal() == Goal::share) widest = std::min(widest, covering.amount());
  const Units harmonic = harmonic_above(std::max<std::uint64_t>(1, widest));
  if (covering.cluster_count() == 0) return rounded_up(harmonic);
  return rounded_up(times_one_plus(divide_up(e_ratio_above * harmonic, working_one), epsilon));
}

}  // namespace

Cost ratio_guarantee(const Cost& epsilon) {
  return rounded_up(times_one_plus(e_ratio_above, epsilon));
}

std::optional<Cost> greedy_guarantee(const Covering& covering, const Cost& epsilon) {
  if (covering.goal() == Goal::ratio) return ratio_guarantee(epsilon);
  if (covering.terms().has_penalties()) return std::nullopt;
  if (covering.goal() == Goal::cover) return harmonic_guarantee(covering, epsilon);
  // An element that counts only once it has several sets makes gains rise, which breaks the proofs.
  if (covering.demands_several()) return std::nullopt;
  // Weights up to this are exact in the greedy algorithm, and in range for harmonic_above().
  constexpr Units most_weight = Units{1} << 30;
  if (covering.total_weight() > most_weight) return std::nullopt;
  if (covering.goal() == Goal::share) return harmonic_guarantee(covering, epsilon);
  return covering.clusters().costs().total() == 0 ? std::optional(coverage_guarantee(false))
                                                  : std::nullopt;
}

Cost coverage_guarantee(bool enumerated) {
  const Units ratio = powers_of_ten[shown_places] * working_one / e_ratio_above;
  return Cost::from_units(enumerated ? ratio : ratio / 2, shown_places);
}

}  // namespace coverkit
