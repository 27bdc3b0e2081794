// Instances and passes as pictures.
#pragma once

#include <optional>

#include <coverkit/verify.hpp>
#include "tools/cli/drawing/svg.hpp"

namespace coverkit::cli {

/// An instance, and what is selected in it if a solution is shown.
struct Scene {
  Instance instance;
  std::optional<Selection> selected{};
};

/// Whether each of its things can be shown, and the picture still be read.
bool is_drawable_in_full(const Instance& instance);
Figure full_picture(const Scene& scene);
/// A chart of any instance: its cost by cluster or label, or else its items by size.
Figure summary_picture(const Scene& scene);

/// Under a heading: in full if that can be read and no chart is asked for.
Figure scene_figure(const Scene& scene, bool as_chart);
/// The source beside the target, with the source's selection carried across.
Figure reduction_figure(const Reduction& reduction, const std::optional<Selection>& selected,
                        bool as_chart);
Figure counterexample_figure(const Counterexample& found);

/// The problems, and the passes between them.
Figure map_picture();

}  // namespace coverkit::cli
