// Exchange. The subject is a set that is taken, since a solution without it holds the witness, and
// can trade that for it. In a graph this is the rule for a vertex that dominates a neighbour.
//
// Two sets are partners if they are the last of an element that must be met, so a solution without
// the subject holds all its partners. The witness is one, and saves what the subject costs. Each of
// its elements demands one set, and lies in the subject or in another partner.
#include <algorithm>

#include "reductions/presolve/shrinking/rules.hpp"

namespace coverkit {
namespace {

bool are_partners(const Shrinking& shrinking, Index first, Index second) {
  if (shrinking.elements(first).size() > shrinking.elements(second).size())
    std::swap(first, second);
  shrinking.spend(2 * shrinking.elements(first).size());
  return std::ranges::any_of(shrinking.elements(first), [&](Index element) {
    return shrinking.partner(element, first) == second && shrinking.degree(element) == 2 &&
           shrinking.is_owed(element);
  });
}

bool can_exchange(const Shrinking& shrinking, const Decision& decision) {
  if (decision.witnesses.size() != 1) return false;
  const Index set = decision.subject;
  const Index witness = decision.witnesses[0];
  if (!shrinking.has_set(set) || !shrinking.has_set(witness) ||
      shrinking.cost_beside(set, witness) > shrinking.saving(witness)) {
    return false;
  }
  const auto stays_covered = [&](Index element) {
    return !shrinking.has_element(element) ||
           std::ranges::any_of(shrinking.holders(element), [&](Index other) {
             return other != witness && shrinking.has_set(other) &&
                    (other == set || are_partners(shrinking, set, other));
           });
  };
  return std::ranges::all_of(shrinking.elements(witness), stays_covered) &&
         shrinking.has_simple_demands(witness) && are_partners(shrinking, set, witness);
}

void take_in_exchange(Shrinking& shrinking, const Decision& decision) {
  shrinking.on_push({.if_left = only(decision.subject), .leave = decision.witnesses});
  shrinking.take(decision.subject);
}

}  // namespace

const ShrinkingRule exchange_rule{can_exchange, take_in_exchange};

bool find_exchange(Shrinking& shrinking, Index set) {
  // The check is quadratic in the size of the witness.
  constexpr Index largest_tried = 24;
  if (shrinking.size(set) > largest_tried) return false;
  return std::ranges::any_of(shrinking.elements(set), [&](Index element) {
    return shrinking.degree(element) == 2 && shrinking.is_owed(element) &&
           shrinking.apply({Rule::exchange, shrinking.partner(element, set), only(set)});
  });
}

}  // namespace coverkit
