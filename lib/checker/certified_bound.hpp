// The checker's entry. This folder includes nothing of the solver, and docs/certificates.md is its
// specification.
#pragma once

#include <functional>
#include <string>

#include "lib/checker/steps.hpp"
#include "lib/formulation/ratio.hpp"
#include "lib/json/document.hpp"

namespace coverkit::checker {

/// A version 1 proof may leave the search for the optimum to its reader. The caller does that
/// search, and hands in the tree, which is checked like any other.
struct Enumerated {
  std::string steps{};
  /// Under Goal::ratio, the tree is about the covering at this rate.
  Rate rate{};
};
using Enumerator = std::function<Enumerated(const Covering&)>;

/// The value that no solution betters, by a certificate's "proof" object and the steps of its
/// trees. Throws Error if the proof does not hold.
Ratio certified_bound(const Covering& covering, const JsonValue& proof, StepReader& trees,
                      const Enumerator& enumerate);

}  // namespace coverkit::checker
