// Sole set. The subject is an element that must be met, and has just as many sets left as it
// demands. They are taken.
//
// Every solution holds them. No element must be met under a share or a budget, or with a penalty.
#include "reductions/presolve/shrinking/rules.hpp"

namespace coverkit {
namespace {

bool has_no_set_to_spare(const Shrinking& shrinking, const Decision& decision) {
  const Index element = decision.subject;
  return shrinking.is_owed(element) && shrinking.degree(element) == shrinking.demand(element);
}

void take_holders(Shrinking& shrinking, const Decision& decision) {
  for (const Index set : shrinking.holders(decision.subject)) {
    if (shrinking.has_set(set)) shrinking.take(set);
  }
}

}  // namespace

const ShrinkingRule sole_set_rule{has_no_set_to_spare, take_holders};

}  // namespace coverkit
