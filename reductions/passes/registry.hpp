#pragma once

#include <span>

#include <coverkit/pipeline.hpp>

namespace coverkit {

struct RegisteredPass {
  PassInfo info;
  /// Roughly the factor by which the target outgrows the source; routes keep its product small.
  double growth;
  /// It declines whole kinds of instances.
  bool is_conditional = false;
};

std::span<const RegisteredPass> registered_passes();

}  // namespace coverkit
