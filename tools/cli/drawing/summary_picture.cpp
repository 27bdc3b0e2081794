#include <algorithm>
#include <bit>
#include <numeric>

#include <fmt/core.h>

#include "lib/instances/parts.hpp"
#include "tools/cli/drawing/pictures.hpp"
#include "tools/cli/output/breakdown.hpp"
#include "tools/cli/output/text.hpp"

namespace coverkit::cli {
namespace {

/// A bar of two parts, with text on either side.
struct Bar {
  std::string caption;
  double dark_part;
  double light_part;
  std::string note;
};

struct Chart {
  std::string title;
  /// Empty where the bars have no dark part.
  std::string dark_meaning;
  std::string light_meaning;
  std::vector<Bar> bars{};
  std::string footnote{};
};

Figure chart_figure(const Chart& chart) {
  constexpr double longest_bar = 340;
  constexpr double row_height = 22;
  constexpr double bar_height = 16;
  const Hue hue = hue_of(0);
  double largest = 0;
  double caption_width = 0;
  for (const Bar& bar : chart.bars) {
    largest = std::max(largest, bar.dark_part + bar.light_part);
    caption_width = std::max(caption_width, text_figure(bar.caption).width + 10);
  }
  const double scale = largest > 0 ? longest_bar / largest : 0;

  Figure bars;
  double top = 0;
  for (const Bar& bar : chart.bars) {
    const double dark = scale * bar.dark_part;
    const double light = scale * bar.light_part;
    bars.place(text_figure(bar.caption), 0, top);
    bars.place(box_figure(dark, bar_height, hue.dark), caption_width, top);
    bars.place(box_figure(light, bar_height, hue.solid), caption_width + dark, top);
    bars.place(text_figure(bar.note, {.colour = muted_ink}), caption_width + dark + light + 6, top);
    top += row_height;
  }
  std::vector<Figure> parts{text_figure(chart.title, {.size = 13, .is_centred = true}), bars};
  if (!chart.footnote.empty()) parts.push_back(text_figure(chart.footnote, {.is_centred = true}));
  if (!chart.dark_meaning.empty()) {
    parts.push_back(beside({legend_entry(hue.dark, "none", chart.dark_meaning),
                            legend_entry(hue.solid, "none", chart.light_meaning)},
                           14));
  }
  return stacked(parts, 12);
}

Chart cost_chart(const Breakdown& breakdown, bool has_solution) {
  Chart chart{has_solution ? fmt::format("Cost by {}: {} of {} used", breakdown.group,
                                         breakdown.used_count, breakdown.group_count)
                           : fmt::format("Cost by {}, were everything selected", breakdown.group),
              "fixed cost", fmt::format("cost of {}", breakdown.members)};
  for (const Share& share : breakdown.shares) {
    const std::string note = fmt::format("{} ({}), {}", share.total().to_string(),
                                         percent(breakdown.fraction(share.total())),
                                         counted(share.members, breakdown.members));
    // The rest, taken together, could dwarf every other bar.
    if (share.is_rest) {
      chart.footnote = fmt::format("{} {}", share.name, note);
    } else {
      chart.bars.push_back({shortened(share.name, 30), share.fixed_cost.to_double(),
                            share.member_cost.to_double(), note});
    }
  }
  return chart;
}

/// The sets by their elements or the vertices by their edges, in classes that double.
Chart size_chart(const Scene& scene) {
  const InstanceParts parts = parts_of(scene.instance);
  const bool is_graph = parts.element_kind == ElementKind::edges || parts.graph != nullptr;
  const Incidence rows =
      parts.graph != nullptr ? parts.graph->incidence().transposed() : parts.system->incidence();
  const auto class_of = [&](Index item) { return std::bit_width(rows[item].size()); };
  std::vector<Index> all(std::numeric_limits<Index>::digits + 1);
  std::vector<Index> selected(all.size());
  for (Index item = 0; item < rows.row_count(); ++item) ++all[class_of(item)];
  for (const Index item : scene.selected.value_or(Selection{})) ++selected[class_of(item)];

  Chart chart{is_graph ? "Vertices by their number of edges" : "Sets by their number of elements",
              scene.selected ? "selected" : "", "not selected"};
  for (std::size_t size_class = 0; size_class < all.size(); ++size_class) {
    if (all[size_class] == 0) continue;
    const std::uint64_t most = (std::uint64_t{1} << size_class) - 1;
    chart.bars.push_back(
        {most < 2 ? std::to_string(most) : fmt::format("{} to {}", most / 2 + 1, most),
         static_cast<double>(selected[size_class]),
         static_cast<double>(all[size_class] - selected[size_class]),
         scene.selected ? fmt::format("{} of {}", selected[size_class], all[size_class])
                        : std::to_string(all[size_class])});
  }
  return chart;
}

}  // namespace

Figure summary_picture(const Scene& scene) {
  constexpr std::size_t most_bars = 21;
  Selection everything(scene.selected ? 0 : scene.instance.item_count());
  std::iota(everything.begin(), everything.end(), 0);
  const std::optional<Breakdown> breakdown =
      break_down(scene.instance, scene.selected ? *scene.selected : everything, most_bars);
  return chart_figure(breakdown ? cost_chart(*breakdown, scene.selected.has_value())
                                : size_chart(scene));
}

}  // namespace coverkit::cli
