#pragma once

#include <coverkit/pipeline.hpp>

namespace coverkit {

/// The passes after which formulation_of() takes the instance: none, if it already does. They keep
/// the law no-worse, and may make a claim. They may decline an instance that has an
/// infeasibility().
Pipeline route_to_formulation(const Instance& instance);

}  // namespace coverkit
