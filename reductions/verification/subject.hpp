// What is being verified: a pipeline, a function, or another program.
#pragma once

#include <functional>
#include <new>
#include <stdexcept>
#include <string>

#include <coverkit/verify.hpp>

#include "reductions/verification/standing.hpp"

namespace coverkit {

/// A fault of the subject's, as opposed to an Error that keeps verification from running.
class Finding : public std::runtime_error {
 public:
  Finding(Fault fault, const std::string& message) : std::runtime_error(message), fault_(fault) {}

  Fault fault() const { return fault_; }

 private:
  Fault fault_;
};

/// Whatever the work throws is this fault, unless it declines, or meets a limit or a lack of
/// memory.
template <class Work>
auto blaming(Fault fault, std::string_view what, const Work& work) {
  try {
    return work();
  } catch (const LimitError&) {
    throw;
  } catch (const Declined&) {
    throw;
  } catch (const std::bad_alloc&) {
    throw;
  } catch (const std::exception& error) {
    throw Finding(fault, std::string(what) + " failed: " + error.what());
  }
}

/// The subject, applied to one instance. The maps are absent where it has none. They give
/// ascending selections within range, or throw a Finding.
struct Attempt {
  /// Absent if it is of no problem that we know. Another solver then gives its standing.
  std::optional<Instance> target{};
  SelectionMap lift{};
  SelectionMap push{};
  Claim claim{};
  Standing foreign{};
  std::string foreign_text{};
  /// It recorded decisions, as presolve does. A solver that made them too would agree with any.
  bool has_record = false;
};

struct Subject {
  std::string name;
  Law law;
  /// Each application and each lift is slow, as the start of a process is, so there should be few.
  bool external;
  /// Throws a Finding, Declined, or LimitError where a stated limit is met.
  std::function<Attempt(const Instance&)> apply;
  Assumptions assume{};
};

/// Applying it also checks each pass's prediction, and the trail.
Subject pipeline_subject(const Pipeline& pipeline, SizeLimit max_size);
/// Throws Error for a malformed command.
Subject command_subject(const ExternalReduction& reduction);
Subject callback_subject(const CallbackReduction& reduction);

/// Whether CBC solves its targets.
bool writes_models(const ExternalReduction& reduction);

}  // namespace coverkit
