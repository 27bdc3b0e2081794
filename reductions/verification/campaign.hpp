// Many subjects on many generated instances, on all cores.
#pragma once

#include <cstdint>
#include <vector>

#include "reductions/verification/small_instances.hpp"
#include "reductions/verification/tally.hpp"

namespace coverkit {

/// One row of a report.
struct Trial {
  Subject subject;
  Problem problem;
  /// Of random instances.
  std::uint64_t count;
  /// Its size is that of the largest.
  Trouble trouble;
  /// It takes only instances whose targets the oracle can follow, and few of the tiniest.
  bool is_brief = false;
  /// Where it is given, it makes all the instances.
  std::function<Instance(Random&)> draw{};
};

std::vector<RowTally> run_trials(const std::vector<Trial>& trials, const VerifyOptions& options);
RowTally run_trial_on(const Subject& subject, const Instance& instance,
                      const VerifyOptions& options);

}  // namespace coverkit
