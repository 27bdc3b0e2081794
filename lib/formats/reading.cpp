// From a file to an instance: its format reads it, and then the options are applied or refused.
#include <fmt/format.h>

#include <coverkit/error.hpp>

#include "lib/formats/detection.hpp"
#include "lib/formats/diagnostics.hpp"
#include "lib/formats/posing.hpp"
#include "lib/formats/read_options.hpp"
#include "lib/formats/workbooks/workbook.hpp"
#include "lib/instances/description.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

/// Lays the options over what a format has read.
class OptionApplier {
 public:
  OptionApplier(Reading&& reading, const Source& source, const ReadOptions& options)
      : format_(*reading.format),
        content_(std::move(reading.content)),
        source_(source),
        options_(options) {
    if (auto* instance = std::get_if<Instance>(&content_))
      content_ = WeightedInstance{std::move(*instance)};
  }

  Instance apply() && {
    orient();
    take_apart_if_needed();
    refuse_idle_options();
    // What the table has obeyed is not for the side tables.
    if (obeys(format_, "--header")) options_.header.reset();
    if (obeys(format_, "--id") && options_.nodes.empty()) options_.id.clear();
    const WeightedInstance read = graph() != nullptr ? assemble_graph() : *whole();
    if (!options_.weight.empty() && !read.weights && options_.element_table.empty())
      refuse_weight();
    return posed(read.instance, source_, options_, read.weights);
  }

 private:
  GraphData* graph() { return std::get_if<GraphData>(&content_); }
  WeightedInstance* whole() { return std::get_if<WeightedInstance>(&content_); }

  [[noreturn]] void refuse(std::string_view option) const {
    source_.fail(nullptr, fmt::format("--{} does not apply to this {} file", option, format_.name));
  }

  /// Tables are turned as they are read, and the others here.
  void orient() {
    if (options_.hitting_set && graph() != nullptr) options_.problem.reset();
    const bool is_turned = options_.transpose || (options_.hitting_set && format_.lists_sets);
    if (!is_turned || obeys(format_, "--transpose")) return;
    if (graph() != nullptr) {
      if (!options_.transpose) return;
      if (!options_.directed && !graph()->keeps_directions) refuse("transpose");
      for (auto& [tail, head] : graph()->edges) std::swap(tail, head);
      return;
    }
    const auto* cover = whole()->instance.get_if<SetCover>();
    if (cover == nullptr || whole()->weights)
      refuse(options_.transpose ? "transpose" : "problem hitting-set");
    const SetSystem& system = cover->system();
    if (system.costs() != Costs::uniform(system.set_count(), 1) || cover->offset() != 0) {
      warn_at(options_.on_warning, source_, nullptr,
              "its sets become the elements, so their costs are dropped");
    }
    tell_guess(options_, format_.lists_sets
                             ? "each line or list is an element, and holds the sets that cover it"
                             : "its rows, which would be the elements, are turned into the sets");
    content_ = WeightedInstance{SetCover(SetSystem(system.incidence().transposed(),
                                                   Costs::uniform(system.element_count(), 1),
                                                   system.element_names(), system.set_names()))};
  }

  /// So that a table can give a whole instance costs and labels, or its edges directions.
  void take_apart_if_needed() {
    if (whole() == nullptr || (options_.nodes.empty() && !options_.directed)) return;
    const Instance instance = whole()->instance;
    const InstanceParts parts = parts_of(instance);
    const Description& own = description_of(instance);
    if (!conditions_of(instance).empty() || parts.fixed_cost ||
        (parts.graph == nullptr && (parts.system == nullptr || options_.directed))) {
      return;
    }
    GraphData data{.vertex_count = instance.item_count(),
                   .names = instance.item_names(),
                   .costs = cost_lists(instance)[0].costs,
                   .offset = parts.offset};
    if (parts.groups != nullptr) data.labels = *parts.groups;
    if (parts.graph != nullptr) {
      data.problem = own.unlabeled;
      data.edges.reserve(parts.graph->edge_count());
      for (const Edge edge : parts.graph->edges()) data.edges.emplace_back(parts.graph->ends(edge));
      data.state_direction(false);
    } else {
      data.sets = *parts.system;
      set_weights_ = whole()->weights;
      // A table of sets has priced its own clusters already.
      if (data.labels && options_.label.empty() && obeys(format_, "--label-costs"))
        options_.label_costs.clear();
    }
    content_ = std::move(data);
  }

  void refuse_idle_options() {
    if (!options_.distance.empty() && !options_.within)
      source_.fail(nullptr, "--distance needs --within R");
    for (const ReadOption& option : read_options()) {
      if (!option.is_given(options_) || obeys(format_, fmt::format("--{}", option.name))) continue;
      const bool is_for_vertices = is_one_of(
          option.name, {"label", "cost", "nodes", "id", "label-costs", "label-cost", "directed"});
      const bool is_for_tables = is_one_of(option.name, {"ends", "within", "distance"}) ||
                                 (option.name == "sheet" && !source_.sheet()) ||
                                 (option.name == "header" && options_.nodes.empty());
      if (is_for_tables || (is_for_vertices && graph() == nullptr)) refuse(option.name);
    }
  }

  WeightedInstance assemble_graph() {
    ReadOptions on_graph = options_;
    if (!asks_for_graph(options_) || graph()->sets) on_graph.problem.reset();
    unused_ = graph()->unused;
    WeightedInstance read = graph_instance(std::move(*graph()), source_, on_graph);
    if (set_weights_) read.weights = set_weights_;
    // It is the graph's problem that was asked for, though directions have made it one on sets.
    if (on_graph.problem && parts_of(read.instance).graph == nullptr) options_.problem.reset();
    return read;
  }

  [[noreturn]] void refuse_weight() const {
    source_.fail(nullptr, fmt::format("--weight: its elements have no attribute or column {}; {}",
                                      excerpt(options_.weight),
                                      unused_.empty() ? "--element-table adds a table of them"
                                                      : "it has " + listing(unused_)));
  }

  const Format& format_;
  Content content_;
  const Source& source_;
  ReadOptions options_;
  std::optional<Costs> set_weights_;
  std::vector<std::string> unused_;
};

InstanceFile read_source(const Source& source, ReadOptions options) {
  std::vector<std::string> guesses;
  options.on_guess = [&guesses, heard = options.on_guess](const std::string& guess) {
    guesses.push_back(guess);
    if (heard) heard(guess);
  };
  try {
    Reading reading = detect_and_read(source, options);
    const Format& format = *reading.format;
    if (guesses.empty()) guesses.emplace_back(format.summary);
    Instance instance = OptionApplier(std::move(reading), source, options).apply();
    return {std::move(instance), std::string(format.name),
            fmt::format("{}: {}", format.name, fmt::join(guesses, "; "))};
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
  return read_source(open_text_or_sheet(path, options), options);
}

Instance read_instance(const std::string& path, const ReadOptions& options) {
  return read_instance_file(path, options).instance;
}

Instance parse_instance(std::string_view text, const ReadOptions& options) {
  return read_source(text_or_sheet("<text>", Bytes(text), options), options).instance;
}

}  // namespace coverkit
