// From a file to an instance: its format reads it, and then the options are applied or refused.
#include <fmt/core.h>

#include <coverkit/error.hpp>

#include "lib/formats/detection.hpp"
#include "lib/formats/posing.hpp"
#include "lib/instances/parts.hpp"

namespace coverkit {
namespace {

struct GivenOption {
  std::string_view name;
  bool is_given;
  /// graph_instance() applies it.
  bool suits_any_graph;
};

/// The first option that is given but that nothing would obey.
std::optional<GivenOption> idle_option(const ReadOptions& options, const Format& format,
                                       bool is_graph) {
  for (const GivenOption& option : {
           GivenOption{"--label", !options.label.empty(), true},
           GivenOption{"--cost", !options.cost.empty(), true},
           GivenOption{"--nodes", !options.nodes.empty(), true},
           GivenOption{"--id", !options.id.empty(), true},
           GivenOption{"--label-costs", !options.label_costs.empty(), true},
           GivenOption{"--label-cost", options.label_cost.has_value(), true},
           GivenOption{"--ends", !options.ends.empty(), false},
       }) {
    const bool is_obeyed = (is_graph && option.suits_any_graph) || obeys(format, option.name);
    if (option.is_given && !is_obeyed) return option;
  }
  return std::nullopt;
}

bool is_posed_on_a_graph(Problem problem) {
  return problem == Problem::vc || problem == Problem::labeled_vc ||
         problem == Problem::dominating_set || problem == Problem::labeled_dominating_set;
}

/// A whole instance on a graph without labels, taken apart so that a vertex table can add them.
GraphData graph_data_of(const Instance& instance) {
  const InstanceParts parts = parts_of(instance);
  GraphData data{.vertex_count = parts.graph->vertex_count(),
                 .names = parts.graph->names(),
                 .costs = parts.graph->costs(),
                 .problem = instance.problem(),
                 .offset = parts.offset};
  data.edges.reserve(parts.graph->edge_count());
  for (const Edge edge : parts.graph->edges()) data.edges.emplace_back(parts.graph->ends(edge));
  return data;
}

Instance apply_graph_options(Reading reading, const Source& source, ReadOptions options) {
  if (const auto* instance = std::get_if<Instance>(&reading.content)) {
    const bool is_plain_graph =
        instance->problem() == Problem::vc || instance->problem() == Problem::dominating_set;
    if (is_plain_graph && !options.nodes.empty()) reading.content = graph_data_of(*instance);
  }
  auto* const graph = std::get_if<GraphData>(&reading.content);
  if (const auto idle = idle_option(options, *reading.format, graph != nullptr)) {
    source.fail(nullptr,
                fmt::format("{} does not apply to this {} file", idle->name, reading.format->name));
  }
  if (graph == nullptr) return std::get<Instance>(std::move(reading.content));
  if (options.problem && !is_posed_on_a_graph(*options.problem)) options.problem.reset();
  return graph_instance(std::move(*graph), source, options);
}

InstanceFile read_source(const Source& source, const ReadOptions& options) {
  try {
    Reading reading = detect_and_read(source, options);
    const std::string format(reading.format->name);
    return {posed(apply_graph_options(std::move(reading), source, options), source, options),
            format, format};
  } catch (const FileError&) {
    throw;
  } catch (const Error& error) {
    // Building an instance finds faults of the whole, and does not know the file.
    source.fail(nullptr, error.what());
  }
}

}  // namespace

InstanceFile read_instance_file(const std::string& path, const ReadOptions& options) {
  // A mistyped format is reported before a long read.
  if (!options.format.empty()) format_named(options.format);
  return read_source(Source::open(path, options), options);
}

Instance read_instance(const std::string& path, const ReadOptions& options) {
  return read_instance_file(path, options).instance;
}

Instance parse_instance(std::string_view text, const ReadOptions& options) {
  return read_source(Source::from_text(text, options), options).instance;
}

}  // namespace coverkit
