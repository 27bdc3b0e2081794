// Dominated element. The witness is an element that must be met. All its sets hold the subject,
// which demands no more than it does, and is dropped.
//
// Whatever meets the witness meets the subject, which therefore may have a penalty.
#include <algorithm>

#include "reductions/presolve/shrinking/rules.hpp"

namespace coverkit {
namespace {

bool is_dominated_element(const Shrinking& shrinking, const Decision& decision) {
  if (decision.witnesses.size() != 1) return false;
  const Index element = decision.subject;
  const Index witness = decision.witnesses[0];
  return witness != element && shrinking.is_owed(witness) && shrinking.has_element(element) &&
         shrinking.demand(element) <= shrinking.demand(witness) &&
         std::ranges::all_of(shrinking.holders(witness), [&](Index set) {
           shrinking.spend(1);
           return !shrinking.has_set(set) || shrinking.set_holds(set, element);
         });
}

void drop_dominated_element(Shrinking& shrinking, const Decision& decision) {
  shrinking.meet(decision.subject);
}

}  // namespace

const ShrinkingRule dominated_element_rule{is_dominated_element, drop_dominated_element};

void find_dominated_elements(Shrinking& shrinking, Index element, Index holder) {
  if (!shrinking.is_owed(element)) return;
  shrinking.spend(shrinking.elements(holder).size());
  for (const Index other : shrinking.elements(holder)) {
    if (shrinking.degree(other) > shrinking.degree(element) ||
        (shrinking.degree(other) == shrinking.degree(element) &&
         shrinking.partner(other, holder) == shrinking.partner(element, holder))) {
      shrinking.apply({Rule::dominated_element, other, only(element)});
    }
  }
}

}  // namespace coverkit
