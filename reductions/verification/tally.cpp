#include "reductions/verification/tally.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "reductions/verification/comparison.hpp"

namespace coverkit {
namespace {

constexpr Index fewest_telling_items = 3;

void add_skipped(VerifyRow& row, const Skipped& more) {
  const auto known = std::ranges::find(row.skipped, more.reason, &Skipped::reason);
  if (known == row.skipped.end()) {
    row.skipped.push_back(more);
  } else {
    known->count += more.count;
  }
}

}  // namespace

void RowTally::add(Outcome outcome, const Instance& source, bool is_larger) {
  using enum Outcome::End;
  const bool compared = outcome.optima != OptimumProof::none;
  const bool is_due = outcome.end == applied || outcome.end == met_a_limit;
  RowTally one{.uncompared = is_due && !compared ? 1U : 0U,
               .larger = is_due && is_larger ? 1U : 0U,
               .larger_uncompared = is_due && is_larger && !compared ? 1U : 0U,
               .telling = compared && source.item_count() >= fewest_telling_items ? 1U : 0U,
               .has_threshold = outcome.claim.threshold.has_value()};
  one.row.instances = outcome.end == applied ? 1 : 0;
  one.row.optima = compared ? 1 : 0;
  one.row.solutions = outcome.lifted.solutions + outcome.pushed.solutions;
  one.row.declined = outcome.end == declined ? 1 : 0;
  one.row.largest = compared ? source.item_count() : 0;
  one.row.counterexample = std::move(outcome.counterexample);
  if (!outcome.skipped.empty()) one.row.skipped = {{std::move(outcome.skipped), 1}};
  if (outcome.is_rounded) {
    one.row.notes = {
        fmt::format("the target's optima come from floating point, and were compared to within {}",
                    rounding_tolerance)};
  }
  add(std::move(one));
}

void RowTally::add(RowTally later) {
  uncompared += later.uncompared;
  larger += later.larger;
  larger_uncompared += later.larger_uncompared;
  telling += later.telling;
  has_threshold = has_threshold || later.has_threshold;
  row.instances += later.row.instances;
  row.optima += later.row.optima;
  row.solutions += later.row.solutions;
  row.declined += later.row.declined;
  row.largest = std::max(row.largest, later.row.largest);
  row.counterexample = std::move(later.row.counterexample);
  for (const Skipped& skipped : later.row.skipped) add_skipped(row, skipped);
  if (row.notes.empty()) row.notes = std::move(later.row.notes);
}

void RowTally::judge(std::uint64_t least_telling) {
  if (row.counterexample) return;
  const std::uint64_t due = row.optima + uncompared;
  const auto too_many = [](std::uint64_t left, std::uint64_t of, std::string_view which,
                           std::uint64_t per) {
    return fmt::format(
        "the optima were not compared on {} of {} {}, and at most one in {} may be left; lower "
        "--size, or raise the limit that was met",
        left, of, which, per);
  };
  if (uncompared * instances_per_uncompared > due) {
    row.unchecked = too_many(uncompared, due, "instances", instances_per_uncompared);
  } else if (larger_uncompared * larger_per_uncompared > larger) {
    row.unchecked = too_many(larger_uncompared, larger, "larger instances", larger_per_uncompared);
  } else if (row.declined > 0 && (row.optima == 0 || telling < least_telling)) {
    row.unchecked = fmt::format(
        "it declined {} instances, and applied to only {} of {} items or more; --assume or --count "
        "brings more that it applies to",
        row.declined, telling, fewest_telling_items);
  } else if (row.optima == 0 || telling < least_telling) {
    row.unchecked = fmt::format(
        "only {} instances of {} items or more were within what it promises; see --assume and "
        "--count",
        telling, fewest_telling_items);
  }
}

}  // namespace coverkit
