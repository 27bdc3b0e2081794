#pragma once

#include <string>
#include <utility>
#include <vector>

#include <coverkit/pass.hpp>

namespace coverkit {

/// One applied pass.
struct Step {
  std::string pass;
  Law law;
  Instance target;
  SelectionMap lift;
  SelectionMap push;
  std::vector<Index> record;
  Claim claim{};
};

/// A selection of the source, with what it is worth there.
struct Lifted {
  Selection selected{};
  /// Where the selection is no solution, the violation says why, in the source's names.
  Evaluation evaluation{};
};

/// An applied pipeline. Without steps, its target is its source.
class Reduction {
 public:
  /// Each step was applied to the target of the one before.
  explicit Reduction(Instance source, std::vector<Step> steps = {})
      : source_(std::move(source)), steps_(std::move(steps)) {}

  const Instance& source() const { return source_; }
  const Instance& target() const { return steps_.empty() ? source_ : steps_.back().target; }
  const std::vector<Step>& steps() const { return steps_; }
  /// The weakest of the steps' laws.
  Law law() const;
  /// The steps' claims, composed.
  Claim claim() const;
  /// The names of the passes.
  std::vector<std::string> route() const;

  /// Both take indices in any order, and throw Error for one that the instance does not have.
  Lifted lift(const Selection& of_target) const;
  Selection push(const Selection& of_source) const;

 private:
  Instance source_;
  std::vector<Step> steps_;
};

}  // namespace coverkit
