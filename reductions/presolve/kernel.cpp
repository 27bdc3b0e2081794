#include "reductions/presolve/kernel.hpp"

#include <memory>

namespace coverkit {
namespace {

Selection lifted_through(const Passage& passage, const Selection& selected) {
  const Flags in_kernel = flags_of(selected, passage.kernel_sets);
  Flags chosen(passage.image.size());
  for (Index set = 0; set < chosen.size(); ++set) {
    if (passage.image[set] != no_index) chosen[set] = in_kernel[passage.image[set]];
  }
  passage.lifts.make_backwards(chosen);
  chosen.resize(passage.source_sets);
  return flagged(chosen);
}

Selection pushed_through(const Passage& passage, const Selection& selected) {
  Flags chosen = flags_of(selected, passage.image.size());
  passage.pushes.make_forwards(chosen);
  Flags in_kernel(passage.kernel_sets);
  for (const Index set : flagged(chosen)) {
    if (passage.image[set] != no_index) in_kernel[passage.image[set]] = 1;
  }
  return flagged(in_kernel);
}

void trace_back(Selection& origins, const Selection& earlier) {
  for (Index& origin : origins) origin = origin == no_index ? no_index : earlier[origin];
}

}  // namespace

void connect(Kernel& kernel, Passage passage) {
  const auto shared = std::make_shared<const Passage>(std::move(passage));
  kernel.lift = [shared](const Selection& selected) { return lifted_through(*shared, selected); };
  kernel.push = [shared](const Selection& selected) { return pushed_through(*shared, selected); };
}

Kernel composed_kernel(Kernel first, Kernel second) {
  trace_back(second.set_origins, first.set_origins);
  trace_back(second.element_origins, first.element_origins);
  trace_back(second.cluster_origins, first.cluster_origins);
  second.lift = detail::composed(std::move(second.lift), std::move(first.lift));
  second.push = detail::composed(std::move(first.push), std::move(second.push));
  return second;
}

}  // namespace coverkit
