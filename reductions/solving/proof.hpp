// The "proof" object of a certificate, written and redone.
#pragma once

#include <string>

#include <coverkit/error.hpp>

#include "lib/algorithms/search/search.hpp"
#include "lib/json/document.hpp"

namespace coverkit {

/// A certificate that may well hold, but that cannot be redone here. So is one that meets a
/// LimitError.
class CannotRedo : public Error {
 public:
  using Error::Error;
};

std::string proof_json(const SearchOutcome& outcome);

/// The bound that the proof gives for an instance with a formulation. Throws Error if it is
/// unsound.
Ratio redo_proof(const Instance& instance, const JsonValue& proof);

}  // namespace coverkit
