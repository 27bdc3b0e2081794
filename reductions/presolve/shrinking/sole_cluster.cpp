// Sole cluster. The subject is an element that must be met, and whose sets all lie in one cluster.
// The cluster is paid.
//
// Every solution selects one of those sets.
#include <algorithm>

#include "reductions/presolve/shrinking/rules.hpp"

namespace coverkit {
namespace {

Index first_cluster(const Shrinking& shrinking, Index element) {
  return shrinking.unpaid_cluster(*std::ranges::find_if(
      shrinking.holders(element), [&](Index set) { return shrinking.has_set(set); }));
}

bool has_sole_cluster(const Shrinking& shrinking, const Decision& decision) {
  const Index element = decision.subject;
  if (!shrinking.is_owed(element) || shrinking.degree(element) == 0) return false;
  const Index cluster = first_cluster(shrinking, element);
  return cluster != no_index && std::ranges::all_of(shrinking.holders(element), [&](Index set) {
           return !shrinking.has_set(set) || shrinking.unpaid_cluster(set) == cluster;
         });
}

void pay_sole_cluster(Shrinking& shrinking, const Decision& decision) {
  shrinking.pay_for(first_cluster(shrinking, decision.subject));
}

}  // namespace

const ShrinkingRule sole_cluster_rule{has_sole_cluster, pay_sole_cluster};

}  // namespace coverkit
