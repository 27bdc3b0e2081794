#pragma once

#include <coverkit/reduction.hpp>

#include "reductions/presolve/stages.hpp"

namespace coverkit {

/// The presolve pass for a solver, on an instance that has a formulation and no ratio. It uses what
/// the budget has for as long as that pays, and its kernel may be larger in some counts. Its offset
/// may be less than the source's, so a ratio that holds without the offset does not carry back.
Step presolve_step(const Instance& source, Budget& budget);

/// The pass with no limit but its own, on any instance that it accepts.
Step presolve_step(const Instance& source, const PresolveAims& aims);

template <class Source>
Reduced<Source> reduced_by(Step step) {
  return {step.target.get<Source>(), std::move(step.lift), std::move(step.push),
          std::move(step.record)};
}

/// The step whose target is this kernel of the source's formulation.
Step kernel_step(const Instance& source, Presolved presolved);

/// What each rule did in a step that has this record.
std::vector<RuleYield> presolve_yields(const Instance& source, std::span<const Index> record);

}  // namespace coverkit
