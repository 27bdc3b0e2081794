#include <algorithm>

#include <coverkit/error.hpp>

#include "lib/formats/format.hpp"
#include "lib/instances/description.hpp"
#include "lib/support/suggestion.hpp"

namespace coverkit {

const std::vector<Format>& all_formats() {
  static const std::vector<Format> registry = [] {
    std::vector<Format> listed;
// Declares the function that a format's file defines, and calls it.
#define COVERKIT_FORMAT(describe) \
  extern Format describe();       \
  listed.push_back(describe())
    COVERKIT_FORMAT(json_format);
    COVERKIT_FORMAT(node_link_format);
    COVERKIT_FORMAT(orlib_format);
    COVERKIT_FORMAT(rail_format);
    COVERKIT_FORMAT(steiner_format);
    COVERKIT_FORMAT(orlib_cap_format);
    COVERKIT_FORMAT(fimi_format);
    COVERKIT_FORMAT(dimacs_format);
    COVERKIT_FORMAT(cnf_format);
    COVERKIT_FORMAT(pace_format);
    COVERKIT_FORMAT(metis_format);
    COVERKIT_FORMAT(hmetis_format);
    COVERKIT_FORMAT(mtx_format);
    COVERKIT_FORMAT(graphml_format);
    COVERKIT_FORMAT(gexf_format);
    COVERKIT_FORMAT(pajek_format);
    COVERKIT_FORMAT(gml_format);
    COVERKIT_FORMAT(dot_format);
    COVERKIT_FORMAT(lp_format);
    COVERKIT_FORMAT(mps_format);
    COVERKIT_FORMAT(wcnf_format);
    COVERKIT_FORMAT(opb_format);
    COVERKIT_FORMAT(adjlist_format);
    COVERKIT_FORMAT(sif_format);
    COVERKIT_FORMAT(xlsx_format);
    COVERKIT_FORMAT(csv_format);
    COVERKIT_FORMAT(edgelist_format);
#undef COVERKIT_FORMAT
    return listed;
  }();
  return registry;
}

const Format& format_named(std::string_view name) {
  std::vector<std::string_view> names;
  for (const Format& format : all_formats()) {
    if (format.name == name) return format;
    names.push_back(format.name);
  }
  throw Error(unknown_name_message("format", name, names));
}

bool holds_problem(const Format& format, Problem problem) {
  return std::ranges::find(format.problems, problem) != format.problems.end();
}

bool obeys(const Format& format, std::string_view option) {
  return std::ranges::find(format.options, option) != format.options.end();
}

bool is_named_for(const Format& format, std::string_view path) {
  return std::ranges::find(format.extensions, extension_of(path)) != format.extensions.end();
}

bool asks_for_sets(const ReadOptions& options) {
  return options.problem && description_of(*options.problem).structure == Structure::sets;
}

bool asks_for_graph(const ReadOptions& options) {
  return options.problem && description_of(*options.problem).structure == Structure::graph;
}

std::vector<FormatInfo> formats() {
  std::vector<FormatInfo> infos;
  for (const Format& format : all_formats()) {
    infos.push_back({format.name, format.summary, format.extensions, format.problems});
  }
  return infos;
}

}  // namespace coverkit
