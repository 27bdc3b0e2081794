#pragma once

#include <coverkit/pass.hpp>

#include "lib/formulation/covering.hpp"
#include "reductions/presolve/trades.hpp"

namespace coverkit {

/// What a stage of presolve leaves of a covering. What it has paid is in the offset.
struct Kernel {
  Covering covering;
  /// For the names: what each thing was in the source, or no_index if it is new.
  Selection set_origins{};
  Selection element_origins{};
  Selection cluster_origins{};
  SelectionMap lift{};
  SelectionMap push{};
};

/// How selections pass between a stage's source and its kernel.
struct Passage {
  /// The source's sets come first among those that the trades speak of.
  Index source_sets = 0;
  Index kernel_sets = 0;
  /// For each set that the trades speak of, its set in the kernel, if any.
  std::vector<Index> image{};
  Trades lifts{};
  Trades pushes{};
};

/// Gives the kernel its lift and its push.
void connect(Kernel& kernel, Passage passage);

/// The second is a kernel of the first.
Kernel composed_kernel(Kernel first, Kernel second);

}  // namespace coverkit
