// The rules of presolve, each alone and all together, on instances in which they fire.
#pragma once

#include "reductions/verification/campaign.hpp"

namespace coverkit {

/// A small instance of scp, clustered-scp, general-cover or bmcp with the narrow elements, twins,
/// cliques and paths that the rules look for, and with what should stop them.
Instance instance_for_rules(Problem problem, Random& random);

/// A row's instances are those on which its rule fired; it has declined the others.
std::vector<Trial> rule_trials(std::uint64_t count, const VerifyOptions& options);

/// Adds those to the trials of presolve; to the trials of one rule, it prefers that rule's.
void add_rule_trials(std::vector<Trial>& trials, const VerifyOptions& options);

}  // namespace coverkit
