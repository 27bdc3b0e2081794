// Dominated set. The witnesses are sets that hold all the subject's elements, and cost no more with
// their clusters than a solution saves by doing without it. It is dropped.
//
// A solution can trade it for them, under penalties, a share or a budget too. None of its elements
// may demand several sets, for the solution may hold the witnesses already.
#include <algorithm>

#include "lib/support/random.hpp"
#include "reductions/presolve/shrinking/rules.hpp"

namespace coverkit {
namespace {

bool cover_its_elements(const Shrinking& shrinking, std::span<const Index> witnesses, Index set) {
  // Going by the set's own elements keeps a far larger witness from being scanned again and again.
  constexpr std::size_t largest_scanned_ratio = 8;
  const auto elements = shrinking.elements(set);
  Flags& is_missing = shrinking.scratch();
  for (const Index element : elements) is_missing[element] = 1;
  for (const Index witness : witnesses) {
    const auto offered = shrinking.elements(witness);
    if (offered.size() <= largest_scanned_ratio * elements.size()) {
      shrinking.spend(offered.size());
      for (const Index element : offered) is_missing[element] = 0;
      continue;
    }
    for (const Index element : elements) {
      if (shrinking.set_holds(witness, element)) is_missing[element] = 0;
    }
  }
  return std::ranges::none_of(elements, [&](Index element) {
    return is_missing[element] != 0 && shrinking.has_element(element);
  });
}

bool is_dominated_set(const Shrinking& shrinking, const Decision& decision) {
  const Index set = decision.subject;
  if (!shrinking.has_set(set)) return false;
  Units left = shrinking.saving(set);
  const auto is_affordable = [&](Index witness) {
    return witness != set && shrinking.has_set(witness) &&
           (left -= shrinking.cost_beside(witness, set)) >= 0;
  };
  return std::ranges::all_of(decision.witnesses, is_affordable) &&
         cover_its_elements(shrinking, decision.witnesses, set) &&
         shrinking.has_simple_demands(set);
}

void drop_dominated_set(Shrinking& shrinking, const Decision& decision) {
  if (!decision.witnesses.empty()) {
    shrinking.on_push({.if_selected = only(decision.subject), .select = decision.witnesses});
  }
  shrinking.drop_set(decision.subject);
}

std::uint64_t signature_bit(Index element) { return std::uint64_t{1} << (mix_bits(element) >> 58); }

/// Longer scans for a rival would make the work quadratic, so they draw on a credit, which each
/// success tops up.
constexpr std::size_t longest_free_scan = 500;
constexpr std::uint64_t first_scan_credit = 10'000'000;
constexpr std::uint64_t scans_earned_by_success = 10;

}  // namespace

const ShrinkingRule dominated_set_rule{is_dominated_set, drop_dominated_set};

DominatedSetFinder::DominatedSetFinder(Shrinking& shrinking)
    : shrinking_(shrinking),
      signatures_(shrinking.covering().set_count()),
      cheapest_(shrinking.covering().element_count(), {no_index, no_index}),
      long_scan_credit_(first_scan_credit + shrinking.covering().nonzeros()) {
  for (Index set = 0; set < signatures_.size(); ++set) {
    for (const Index element : shrinking.elements(set)) signatures_[set] |= signature_bit(element);
  }
}

void DominatedSetFinder::note_holders(Index element, std::span<const HoldingSet> holders) {
  std::array<HoldingSet, 2> best;
  const auto beats = [](const HoldingSet& holder, const HoldingSet& other) {
    return other.set == no_index || holder.cost < other.cost;
  };
  for (HoldingSet holder : holders) {
    if (!beats(holder, best[1])) continue;
    holder.cost = shrinking_.cost_beside(holder.set, no_index);
    if (!beats(holder, best[1])) continue;
    best[1] = holder;
    if (beats(best[1], best[0])) std::swap(best[0], best[1]);
  }
  cheapest_[element] = {best[0].set, best[1].set};
}

bool DominatedSetFinder::drop_for_cheapest_sets(Index set) {
  witnesses_.clear();
  Units left = shrinking_.saving(set);
  for (const Index element : shrinking_.elements(set)) {
    if (!shrinking_.has_element(element)) continue;
    const Index witness = cheapest_but(element, set);
    if (!shrinking_.has_set(witness)) return false;
    if (!witnesses_.empty() && witnesses_.back() == witness) continue;
    if ((left -= shrinking_.cost_beside(witness, set)) < 0) return false;
    witnesses_.push_back(witness);
  }
  return shrinking_.apply({Rule::dominated_set, set, witnesses_});
}

bool DominatedSetFinder::drop_for_one_set(Index set) {
  if (!shrinking_.has_simple_demands(set)) return false;
  Index rarest = no_index;
  std::uint64_t signature = 0;
  for (const Index element : shrinking_.elements(set)) {
    if (!shrinking_.has_element(element)) continue;
    signature |= signature_bit(element);
    if (rarest == no_index || shrinking_.degree(element) < shrinking_.degree(rarest)) {
      rarest = element;
    }
  }
  // Where the set's cluster is small and no other can be paid from the saving, look there only.
  std::span<const Index> rivals = shrinking_.holders(rarest);
  const Index cluster = shrinking_.unpaid_cluster(set);
  const Index cheapest = cheapest_but(rarest, set);
  if (cluster != no_index && shrinking_.members(cluster).size() < rivals.size() &&
      cheapest != no_index && shrinking_.cost_beside(cheapest, no_index) > shrinking_.saving(set)) {
    rivals = shrinking_.members(cluster);
  }
  const bool is_long = rivals.size() > longest_free_scan;
  if (is_long && rivals.size() > long_scan_credit_) return false;
  shrinking_.spend(rivals.size());
  const bool is_dropped = std::ranges::any_of(rivals, [&](Index rival) {
    return (signature & ~signatures_[rival]) == 0 &&
           shrinking_.size(rival) >= shrinking_.size(set) &&
           shrinking_.apply({Rule::dominated_set, set, only(rival)});
  });
  if (is_long && is_dropped) long_scan_credit_ += scans_earned_by_success * rivals.size();
  if (is_long && !is_dropped) long_scan_credit_ -= rivals.size();
  return is_dropped;
}

}  // namespace coverkit
