#include "tools/cli/drawing/graphviz.hpp"

#include <cstdio>
#include <fstream>
#include <sstream>

#include <atomic>

#include <fmt/core.h>

#include <coverkit/error.hpp>
#include "lib/io/output.hpp"
#include "lib/io/process.hpp"
#include "lib/io/temporary_folder.hpp"
#include "tools/cli/output/text.hpp"

namespace coverkit::cli {
namespace {

std::string run_dot(const std::string& graph) {
  const TemporaryFolder folder;
  Output input(folder.path("in.dot"));
  input << graph;
  input.commit();
  try {
    const ProcessEnd end =
        run_process({"dot", "-Tsvg", "-o", folder.path("out.svg"), folder.path("in.dot")},
                    std::chrono::minutes(1));
    if (end.kind == ProcessEnd::Kind::timed_out) throw Error("it took more than a minute");
    if (end.kind != ProcessEnd::Kind::exited || end.code != 0) throw Error(end.last_words);
  } catch (const Error& fault) {
    throw Error(fmt::format("drawing needs Graphviz, which failed: {}", fault.what()));
  }
  std::ostringstream svg;
  svg << std::ifstream(folder.path("out.svg")).rdbuf();
  return svg.str();
}

/// Takes what is inside the <svg> element, and the size of its view.
Figure figure_of_document(const std::string& svg) {
  const std::size_t view = svg.find("viewBox=\"");
  const std::size_t begin = svg.find('>', view);
  const std::size_t end = svg.rfind("</svg>");
  Figure figure;
  if (begin >= end || end == std::string::npos ||
      std::sscanf(svg.c_str() + view, "viewBox=\"%*f %*f %lf %lf", &figure.width, &figure.height) !=
          2) {
    throw Error("Graphviz wrote no SVG");
  }
  figure.svg = svg.substr(begin + 1, end - begin - 1);
  return figure;
}

}  // namespace

Figure lay_out(std::string_view statements) {
  // Two layouts may stand in one file, where ids must differ.
  static std::atomic<int> layouts = 0;
  return figure_of_document(run_dot(fmt::format(
      "digraph \"\" {{\n"
      "id=layout{0} bgcolor=transparent outputorder=edgesfirst fontname=\"{1}\" fontsize=12\n"
      "node [fontname=\"{1}\" fontsize=11 fontcolor=\"{2}\" style=\"rounded,filled\"]\n"
      "edge [fontname=\"{1}\" fontsize=11 dir=none]\n{3}}}\n",
      ++layouts, font_family, ink, statements)));
}

std::string dot_label(std::string_view text, std::string_view second_line) {
  const auto escaped = [](std::string_view line) {
    return replaced(printable(line), {{'\\', "\\\\"}, {'"', "\\\""}, {'&', "&amp;"}});
  };
  return fmt::format("\"{}{}{}\"", escaped(text), second_line.empty() ? "" : "\\n",
                     escaped(second_line));
}

}  // namespace coverkit::cli
