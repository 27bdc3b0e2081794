// Settled element. The subject is an element that is dropped, since no choice of sets changes what
// it brings. It demands nothing, and is met; or it may stay unmet, and either has fewer sets left
// than it demands, or has no penalty to pay and no weight that counts.
#include "reductions/presolve/shrinking/rules.hpp"

namespace coverkit {
namespace {

bool is_settled(const Shrinking& shrinking, const Decision& decision) {
  const Index element = decision.subject;
  const Covering& covering = shrinking.covering();
  if (!shrinking.has_element(element) || shrinking.is_owed(element)) return false;
  return shrinking.demand(element) == 0 || shrinking.degree(element) < shrinking.demand(element) ||
         (covering.penalty(element) == 0 && (!covering.has_row() || covering.weight(element) == 0));
}

void drop_settled(Shrinking& shrinking, const Decision& decision) {
  if (shrinking.demand(decision.subject) == 0) {
    shrinking.meet(decision.subject);
  } else {
    shrinking.waive(decision.subject);
  }
}

}  // namespace

const ShrinkingRule settled_element_rule{is_settled, drop_settled};

}  // namespace coverkit
