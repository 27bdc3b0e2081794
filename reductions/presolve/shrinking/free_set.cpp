// Free set. The subject is a set that costs nothing, and has no cluster left to pay. It is taken.
//
// Under any conditions, a solution loses nothing by adding it.
#include "reductions/presolve/shrinking/rules.hpp"

namespace coverkit {
namespace {

bool is_free(const Shrinking& shrinking, const Decision& decision) {
  return shrinking.has_set(decision.subject) &&
         shrinking.cost_beside(decision.subject, no_index) == 0;
}

void take_free(Shrinking& shrinking, const Decision& decision) { shrinking.take(decision.subject); }

}  // namespace

const ShrinkingRule free_set_rule{is_free, take_free};

}  // namespace coverkit
