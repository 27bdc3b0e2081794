#pragma once

#include <optional>

#include <coverkit/io.hpp>

#include "lib/io/source.hpp"

namespace coverkit {

/// The question that the options ask of what a file holds. The weights are those of its elements
/// that --weight has found in it.
Instance posed(const Instance& instance, const Source& source, const ReadOptions& options,
               const std::optional<Costs>& weights = {});

/// The part of that which needs no file: --demand, --cover, --require and their like.
Instance with_conditions(const Instance& instance, const ReadOptions& options,
                         const std::optional<Costs>& weights = {});

}  // namespace coverkit
