// A certificate is {"version": 2, "bound": …, "passes": […], "proof": {…}}: the proof bounds the
// instance that the passes give. docs/certificates.md has the format.
#pragma once

#include <string>
#include <vector>

#include <coverkit/solution.hpp>

#include "reductions/framework/replay.hpp"

namespace coverkit {

Certificate make_certificate(const Cost& bound, const std::vector<RecordedStep>& steps,
                             std::string_view proof_json);

/// The certificate of a reduction's target, as one of its source. Where the law carries no bounds,
/// the certificate must prove this solution of the target optimal.
Certificate carried_back(const Certificate& certificate, const Reduction& reduction,
                         const Selection& of_target);

/// What a certificate shows of an instance.
struct Certified {
  /// Nothing if the passes only decide whether there is a solution.
  std::optional<Ratio> bound{};
  bool is_infeasible = false;
};

/// Redoes the certificate in exact arithmetic. Throws Error if it is malformed, or proves less than
/// it says; but CannotRedo and LimitError say nothing against it.
Certified redo_certificate(const Instance& instance, const Certificate& certificate);

}  // namespace coverkit
