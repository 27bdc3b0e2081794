#include "tools/cli/commands/commands.hpp"
#include "tools/cli/commands/inputs.hpp"
#include "tools/cli/commands/outputs.hpp"
#include "tools/cli/commands/pipelines.hpp"
#include "tools/cli/drawing/pictures.hpp"
#include "tools/cli/output/terminal.hpp"
#include "tools/cli/output/text.hpp"

namespace coverkit::cli {
namespace {

constexpr Option summary_option{"summary", "", "draw the chart even for a small instance"};

Exit run_draw(const Arguments& arguments) {
  const std::string output = arguments.required(output_option);
  const Pipeline pipeline = chosen_pipeline(arguments);
  check_picture_output(output, input_files(arguments));
  Scene scene{load_instance(arguments, arguments.operands()[0]).instance};
  if (arguments.operands().size() > 1) {
    scene.selected = load_selection(arguments, arguments.operands()[1], scene.instance);
  }
  const bool as_chart = arguments.has(summary_option);
  save_picture(pipeline.empty()
                   ? scene_figure(scene, as_chart)
                   : reduction_figure(apply_pipeline(arguments, pipeline, scene.instance),
                                      scene.selected, as_chart),
               output);
  show_result(arguments, wrote_line(output, scene.instance), JsonObject().text("output", output),
              {output});
  return Exit::yes;
}

}  // namespace

Command draw_command() {
  return {.name = "draw",
          .summary = "draw an instance, a solution or a reduction",
          .operands = {"FILE [SOLUTION] -o OUT.svg [OPTION...]", 1, 2},
          .description =
              "Draws a graph with its labels as colours, or a set system with its sets grouped by "
              "cluster, and marks the solution. With --passes the target stands beside the "
              "source, with the solution carried across. A large instance gets a chart of its "
              "cost by cluster or label instead. The layout needs Graphviz's dot program.",
          .options = {&output_option, &passes_option, &max_size_option, &summary_option,
                      &independent_set_option, &json_option},
          .groups = {reading_options()},
          .examples =
              {"draw depots.json answer.json -o depots.svg",
               "draw links.csv --nodes hosts.csv --label site --passes edge-incidence -o both.svg"},
          .run = run_draw};
}

}  // namespace coverkit::cli
