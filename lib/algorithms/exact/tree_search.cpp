#include "lib/algorithms/exact/tree_search.hpp"

namespace coverkit {

std::vector<checker::Literal> fixed_literals(const Covering& covering,
                                             const checker::Assignment& assignment,
                                             const checker::Pricing& pricing, Units room) {
  std::vector<checker::Literal> fixed;
  Flags is_shut(covering.cluster_count());
  // Clusters come before their sets, which need no mention once the cluster is shut.
  for (Index variable = covering.variable_count(); variable-- > 0;) {
    if (!assignment.is_free(variable)) continue;
    const bool is_set = variable < covering.set_count();
    const Index cluster = is_set ? covering.paid_cluster(variable) : no_index;
    if (cluster != no_index && is_shut[cluster] != 0) continue;
    if (pricing.rise(checker::literal_of(variable, true)) > room) {
      fixed.push_back(checker::literal_of(variable, false));
      if (!is_set && variable < covering.waiver_variable(0))
        is_shut[variable - covering.set_count()] = 1;
    } else if (pricing.rise(checker::literal_of(variable, false)) > room) {
      fixed.push_back(checker::literal_of(variable, true));
    }
  }
  return fixed;
}

Selection taken_sets(const Covering& covering, const checker::Assignment& assignment) {
  Selection sets;
  for (Index set = 0; set < covering.set_count(); ++set) {
    if (assignment.is_taken(set)) sets.push_back(set);
  }
  return sets;
}

}  // namespace coverkit
