// Pictures with their headings, alone or side by side.
#include <fmt/core.h>

#include "lib/instances/description.hpp"
#include "tools/cli/drawing/pictures.hpp"
#include "tools/cli/output/text.hpp"

namespace coverkit::cli {
namespace {

std::string scene_value(const Instance& instance, const Selection& selected) {
  const Evaluation evaluation = instance.evaluate(selected);
  const std::string count = counted(selected.size(), wording_of(instance).items);
  if (!evaluation.feasible()) return count + " selected, no solution";
  return fmt::format("value {}, {} selected", evaluation.value.to_string(), count);
}

/// A problem with a structure of its own is shown as the sets that it offers for that.
Scene drawable(const Scene& scene) {
  const OwnStructure& own = description_of(scene.instance).own;
  if (own.as_sets == nullptr) return scene;
  Scene view{SetCover(own.as_sets(scene.instance))};
  if (scene.selected) view.selected = own.as_selected_sets(scene.instance, *scene.selected);
  return view;
}

Figure with_arrow(const Figure& source, const std::vector<std::string>& above,
                  const std::string& below, const Figure& target) {
  std::vector<Figure> names;
  names.reserve(above.size());
  for (const std::string& name : above)
    names.push_back(text_figure(name, {.bold = true, .is_centred = true}));
  const Figure route = stacked(names, 0);
  const Figure remark = text_figure(below, {.colour = muted_ink, .is_centred = true});
  return beside({source, stacked({route, arrow_figure(route.width), remark}, 4), target}, 20);
}

Figure side_figure(const Instance& instance, const std::optional<Witness>& witness) {
  return scene_figure({instance, witness ? std::optional(witness->selected) : std::nullopt}, false);
}

}  // namespace

Figure scene_figure(const Scene& scene, bool as_chart) {
  std::string title(problem_info(scene.instance.problem()).name);
  if (scene.selected) title += ": " + scene_value(scene.instance, *scene.selected);
  const InstanceParts parts = parts_of(scene.instance);
  std::string sizes = describe(sizes_as_posed(scene.instance));
  if (parts.coverage) sizes += "; coverage " + parts.coverage->to_string();
  if (parts.budget) sizes += "; budget " + parts.budget->to_string();
  const Figure heading =
      stacked({text_figure(title, {.size = 15, .bold = true, .is_centred = true}),
               text_figure(sizes, {.colour = muted_ink, .is_centred = true})},
              2);
  const Scene view = drawable(scene);
  const bool in_full = !as_chart && is_drawable_in_full(view.instance);
  return stacked({heading, in_full ? full_picture(view) : summary_picture(view)}, 12);
}

Figure reduction_figure(const Reduction& reduction, const std::optional<Selection>& selected,
                        bool as_chart) {
  Scene target{reduction.target()};
  if (selected) target.selected = reduction.push(*selected);
  const Figure before = scene_figure({reduction.source(), selected}, as_chart);
  return with_arrow(before, reduction.route(), fmt::format("law: {}", law_name(reduction.law())),
                    scene_figure(target, as_chart));
}

Figure counterexample_figure(const Counterexample& found) {
  constexpr std::size_t widest_message = 140;
  Figure sides = side_figure(found.source, found.in_source);
  if (found.target) {
    sides = with_arrow(sides, {"reduction"}, fmt::format("fault: {}", fault_name(found.fault)),
                       side_figure(*found.target, found.in_target));
  }
  const std::string message =
      shortened(found.message.substr(0, found.message.find('\n')), widest_message);
  return stacked({sides, text_figure(message, {.size = 13, .is_centred = true})}, 16);
}

}  // namespace coverkit::cli
