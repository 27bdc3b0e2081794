#include "lib/formats/documents/marks.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "lib/formats/diagnostics.hpp"
#include "lib/formats/naming.hpp"
#include "lib/instances/description.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

constexpr std::string_view marks_version = "1";

constexpr std::string_view version_key = "coverkit_version";
constexpr std::string_view problem_key = "coverkit_problem";
constexpr std::string_view offset_key = "coverkit_offset";
/// What holds the names: "id", or an attribute.
constexpr std::string_view names_key = "coverkit_names";
/// All labels in order, with their costs: "red=5,blue=2".
constexpr std::string_view labels_key = "coverkit_labels";

constexpr std::string_view name_key = "coverkit_name";
constexpr std::string_view cost_key = "coverkit_cost";
constexpr std::string_view label_key = "coverkit_label";
/// What a vertex's label costs, in the formats whose editors drop the graph's own attributes.
constexpr std::string_view label_cost_key = "coverkit_label_cost";

/// igraph drops the underscores from the keys of GML.
bool is_key(std::string_view name, std::string_view key) {
  std::string plain(key);
  std::erase(plain, '_');
  return name == key || name == plain;
}

/// Graphviz keeps ids that open with '%' for itself.
bool can_be_id(std::string_view name, std::string_view barred) {
  return !name.empty() && !name.starts_with('%') && percent_encoded(name, barred) == name;
}

std::vector<Problem> graph_problems() {
  std::vector<Problem> on_graphs;
  for (const ProblemInfo& info : problems()) {
    if (description_of(info.problem).structure == Structure::graph)
      on_graphs.push_back(info.problem);
  }
  return on_graphs;
}

void mark_labels(const Groups& labels, const MarkStyle& style, MarkedGraph& marked) {
  const std::string_view barred = style.barred;
  std::string list;
  for (Index label = 0; label < labels.count(); ++label) {
    list += fmt::format("{}{}={}", label > 0 ? "," : "",
                        percent_encoded(labels.names()[label], ",=" + std::string(barred)),
                        labels.costs()[label].to_string());
  }
  marked.graph_marks.push_back({labels_key, labels.count() > 0 ? list : ","});
  marked.vertex_marks.push_back(
      {label_key, false, [labels, barred](Index vertex) {
         const Index label = labels.group_of()[vertex];
         return label == no_index ? ""
                                  : percent_encoded(name_or_number(labels.names(), label), barred);
       }});
  if (!style.repeats_label_costs) return;
  marked.vertex_marks.push_back({label_cost_key, true, [labels](Index vertex) {
                                   const Index label = labels.group_of()[vertex];
                                   return label == no_index ? ""
                                                            : labels.costs()[label].to_string();
                                 }});
}

class MarkReader {
 public:
  MarkReader(GraphData& graph, const GraphAttributes& attributes, const Source& source,
             const ReadOptions& options)
      : graph_(graph), attributes_(attributes), source_(source), options_(options) {}

  void restore() {
    if (const AttributeValue* version = mark(version_key)) {
      require_version(source_, version->place, version->text, marks_version);
    }
    if (const AttributeValue* offset = mark(offset_key)) {
      graph_.offset = decimal_at(source_, offset->place, offset->text, "an offset");
    }
    if (const AttributeValue* problem = mark(problem_key)) restore_problem(*problem);
    // igraph numbers the nodes anew, and keeps their ids as an attribute.
    const AttributeValue* const names = mark(names_key);
    const std::optional<VertexAttribute> named = take(names != nullptr ? names->text : name_key);
    if (named || (names != nullptr && names->text != "id"))
      restore_names(named.value_or(VertexAttribute()), names != nullptr && names->text == "id");
    if (const std::optional<VertexAttribute> costs = take(cost_key)) restore_costs(*costs);
    const std::optional<VertexAttribute> labels = take(label_key);
    if (labels || mark(labels_key) != nullptr) restore_labels(labels.value_or(VertexAttribute()));
  }

 private:
  const AttributeValue* mark(std::string_view key) const {
    const auto found = std::ranges::find_if(
        attributes_, [&](const auto& entry) { return is_key(entry.first, key); });
    return found == attributes_.end() || found->second.text.empty() ? nullptr : &found->second;
  }

  std::optional<VertexAttribute> take(std::string_view name) {
    const auto found = std::ranges::find_if(
        graph_.attributes,
        [&](const VertexAttribute& attribute) { return is_key(attribute.name, name); });
    if (found == graph_.attributes.end()) return std::nullopt;
    VertexAttribute taken = std::move(*found);
    // An option may ask for it by name as well.
    if (name == options_.label || name == options_.cost || name == options_.id) {
      *found = taken;
    } else {
      graph_.attributes.erase(found);
    }
    return taken;
  }

  void restore_problem(const AttributeValue& name) {
    for (const Problem problem : graph_problems()) {
      if (problem_info(problem).name == name.text)
        graph_.problem = description_of(problem).unlabeled;
    }
    if (!graph_.problem) {
      source_.fail(name.place, fmt::format("{} is no problem on a graph", excerpt(name.text)));
    }
  }

  void restore_names(const VertexAttribute& attribute, bool are_ids) {
    Names::Builder names;
    for (const AttributeValue* value : attribute.by_vertex(graph_.vertex_count)) {
      const std::string name = are_ids ? value->text : percent_decoded(value->text);
      if (names.find(name)) {
        source_.fail(value->place, fmt::format("two vertices are named {}", excerpt(name)));
      }
      names.add(name);
    }
    graph_.names = std::move(names).build();
  }

  void restore_costs(const VertexAttribute& attribute) {
    Costs::Builder costs;
    for (const AttributeValue* value : attribute.by_vertex(graph_.vertex_count)) {
      costs.add(value->is_missing() ? Cost(1) : cost_at(source_, value->place, value->text));
    }
    graph_.costs = std::move(costs).build();
  }

  void read_label_list(const AttributeValue& list, Names::Builder& names,
                       Costs::Builder& costs) const {
    for (std::string_view rest = list.text; !rest.empty();) {
      std::string_view entry = take_until(rest, ',');
      if (entry.empty()) continue;
      const std::string name = percent_decoded(take_until(entry, '='));
      if (names.find(name)) {
        source_.fail(list.place, fmt::format("the label {} is listed twice", excerpt(name)));
      }
      names.add(name);
      costs.add(cost_at(source_, list.place, entry));
    }
  }

  /// An editor may have added labels, or have dropped the graph's own attributes.
  void restore_labels(const VertexAttribute& attribute) {
    Names::Builder names;
    Costs::Builder costs;
    if (const AttributeValue* list = mark(labels_key)) read_label_list(*list, names, costs);
    const std::size_t listed = names.size();
    // Unnamed labels go by their numbers.
    Names::Builder references;
    const Names own = std::exchange(names, {}).build();
    for (Index label = 0; label < listed; ++label) {
      references.add(name_or_number(own, label));
      names.add(own[label]);
    }
    const VertexAttribute priced = take(label_cost_key).value_or(VertexAttribute());
    const std::vector<const AttributeValue*> prices = priced.by_vertex(graph_.vertex_count);
    std::size_t unpriced = 0;
    std::vector<Index> label_of;
    for (const AttributeValue* value : attribute.by_vertex(graph_.vertex_count)) {
      label_of.push_back(value->text.empty() ? no_index
                                             : references.intern(percent_decoded(value->text)));
      if (label_of.back() != names.size()) continue;
      names.add(references[label_of.back()]);
      const AttributeValue& price = *prices[label_of.size() - 1];
      unpriced += price.is_missing() ? 1 : 0;
      costs.add(price.is_missing() ? Cost(1) : cost_at(source_, price.place, price.text));
    }
    if (unpriced > 0 && !options_.label_cost && options_.label_costs.empty()) {
      warn_at(options_.on_warning, source_, nullptr,
              fmt::format("{} no cost in {}; 1 is taken",
                          counted(unpriced, "label has", "labels have"), labels_key));
    }
    graph_.labels = Groups(std::move(label_of), std::move(costs).build(), std::move(names).build());
  }

  GraphData& graph_;
  const GraphAttributes& attributes_;
  const Source& source_;
  const ReadOptions& options_;
};

}  // namespace

MarkedGraph marked_graph(const Instance& instance, const MarkStyle& style) {
  const InstanceParts parts = parts_of(instance);
  const Graph& graph = *parts.graph;
  const bool ids_are_names = std::ranges::all_of(graph.vertices(), [&](Vertex vertex) {
    return can_be_id(graph.names()[vertex], style.barred);
  });
  MarkedGraph marked{graph, {}, {}, {}};
  for (const Vertex vertex : graph.vertices()) {
    marked.ids.push_back(ids_are_names ? std::string(graph.names()[vertex])
                                       : std::to_string(vertex + 1));
  }
  marked.graph_marks = {{version_key, std::string(marks_version)},
                        {problem_key, std::string(problem_info(instance.problem()).name)},
                        {names_key, std::string(ids_are_names ? style.id_key : name_key)}};
  if (parts.offset != 0) marked.graph_marks.push_back({offset_key, parts.offset.to_string()});
  if (!ids_are_names && !graph.names().empty()) {
    marked.vertex_marks.push_back({name_key, false, [graph, barred = style.barred](Index vertex) {
                                     return percent_encoded(graph.names()[vertex], barred);
                                   }});
  }
  if (graph.costs() != Costs::uniform(graph.vertex_count(), 1)) {
    marked.vertex_marks.push_back(
        {cost_key, true, [graph](Index vertex) { return graph.costs()[vertex].to_string(); }});
  }
  if (parts.groups != nullptr) mark_labels(*parts.groups, style, marked);
  return marked;
}

void restore_marks(GraphData& graph, const GraphAttributes& attributes, const Source& source,
                   const ReadOptions& options) {
  MarkReader(graph, attributes, source, options).restore();
}

Format document_format(Format format) {
  format.problems = graph_problems();
  format.holds_offset = true;
  format.holds_names = true;
  return format;
}

}  // namespace coverkit
