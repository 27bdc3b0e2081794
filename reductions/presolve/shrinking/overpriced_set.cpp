// Overpriced set. The subject is a set that is dropped. Under a budget, it costs more than that
// with its cluster, so no solution holds it. Without a budget or a share, each of its elements has
// a penalty, and those come to no more than a solution saves by doing without it.
#include <algorithm>

#include "reductions/presolve/shrinking/rules.hpp"

namespace coverkit {
namespace {

bool is_overpriced(const Shrinking& shrinking, const Decision& decision) {
  const Index set = decision.subject;
  const Covering& covering = shrinking.covering();
  if (!shrinking.has_set(set) || covering.goal() == Goal::share) return false;
  if (covering.goal() == Goal::budget)
    return shrinking.cost_beside(set, no_index) > covering.amount();
  Units left = shrinking.saving(set);
  return std::ranges::all_of(shrinking.elements(set), [&](Index element) {
    return !shrinking.has_element(element) ||
           (covering.is_waivable(element) && (left -= covering.penalty(element)) >= 0);
  });
}

void drop_overpriced(Shrinking& shrinking, const Decision& decision) {
  shrinking.drop_set(decision.subject);
}

}  // namespace

const ShrinkingRule overpriced_set_rule{is_overpriced, drop_overpriced};

}  // namespace coverkit
