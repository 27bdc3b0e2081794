// Every vertex, set and element. Hue tells the label or cluster; what is selected is solid, with a
// heavy outline, and the rest is pale.
#include <algorithm>

#include <fmt/format.h>

#include "lib/formats/naming.hpp"
#include "lib/instances/parts.hpp"
#include "tools/cli/drawing/graphviz.hpp"
#include "tools/cli/drawing/pictures.hpp"
#include "tools/cli/output/text.hpp"

namespace coverkit::cli {
namespace {

constexpr std::size_t drawn_name_width = 24;

std::string drawn_name(const Names& names, Index index) {
  return shortened(name_or_number(names, index), drawn_name_width);
}

/// How the items of a scene look.
class Marks {
 public:
  explicit Marks(const Scene& scene)
      : parts_(parts_of(scene.instance)),
        groups_(parts_.groups),
        has_solution_(scene.selected.has_value()),
        is_selected_(scene.instance.item_count()),
        is_used_(groups_ == nullptr ? 0 : groups_->count()) {
    for (const Index item : scene.selected.value_or(Selection{})) {
      is_selected_[item] = true;
      if (groups_ != nullptr && group_of(item) != no_index) is_used_[group_of(item)] = true;
    }
    if (scene.selected) unmet_ = scene.instance.evaluate(*scene.selected).unmet;
  }

  bool is_unmet(Index element) const { return std::ranges::binary_search(unmet_, element); }

  /// The item's cost, and whether it must or must not be selected.
  std::string item_remark(const Costs& costs, Index item) const {
    std::vector<std::string> facts;
    // Nothing where every cost is 1, as in a plain graph.
    if (costs != Costs::uniform(costs.size(), 1))
      facts.push_back("cost " + costs[item].to_string());
    if (std::ranges::binary_search(parts_.choices.required, item)) facts.emplace_back("required");
    if (std::ranges::binary_search(parts_.choices.forbidden, item)) facts.emplace_back("forbidden");
    return fmt::to_string(fmt::join(facts, ", "));
  }

  std::string element_remark(Index element) const {
    const ElementTerms& terms = parts_.terms;
    std::vector<std::string> facts;
    if (terms.demand(element) != 1)
      facts.push_back(fmt::format("demand {}", terms.demand(element)));
    if (terms.has_weights()) facts.push_back("weight " + terms.weight(element).to_string());
    if (const auto penalty = terms.penalty(element))
      facts.push_back("penalty " + penalty->to_string());
    return fmt::to_string(fmt::join(facts, ", "));
  }

  /// Without a solution, everything stands out alike.
  bool stands_out(Index item) const { return !has_solution_ || is_selected_[item]; }
  bool group_stands_out(Index group) const { return !has_solution_ || is_used_[group]; }
  Hue hue(Index item) const { return hue_of(group_of(item)); }

  std::string item_style(Index item) const {
    const Hue colours = hue(item);
    if (!stands_out(item)) {
      return fmt::format(R"(fillcolor="{}" color="{}" fontcolor="{}")", colours.pale, colours.solid,
                         muted_ink);
    }
    return fmt::format(R"(fillcolor="{}" color="{}" penwidth={})", colours.solid,
                       has_solution_ ? ink : colours.dark, has_solution_ ? 2.5 : 1);
  }

  std::string link_style(Index item) const {
    if (!stands_out(item)) return fmt::format(R"(color="{}")", faint_ink);
    return fmt::format(R"(color="{}" penwidth={})", hue(item).dark, has_solution_ ? 1.8 : 1);
  }

 private:
  Index group_of(Index item) const { return groups_ == nullptr ? 0 : groups_->group_of()[item]; }

  InstanceParts parts_;
  std::vector<Index> unmet_;
  const Groups* groups_;
  bool has_solution_;
  std::vector<bool> is_selected_;
  std::vector<bool> is_used_;
};

std::string group_caption(const Groups& groups, Index group) {
  return fmt::format("{}: cost {}", drawn_name(groups.names(), group),
                     groups.costs()[group].to_string());
}

Figure label_legend(const Groups& labels, const Marks& marks, double width) {
  std::vector<Figure> entries;
  for (Index label = 0; label < labels.count(); ++label) {
    const Hue hue = hue_of(label);
    const bool is_paid = marks.group_stands_out(label);
    entries.push_back(legend_entry(is_paid ? hue.solid : hue.pale, is_paid ? hue.dark : hue.solid,
                                   group_caption(labels, label) + (is_paid ? "" : ", unused")));
  }
  return flowed(entries, std::max(width, 420.0));
}

/// What is left unmet is dashed: an edge, or the outline of a vertex.
Figure graph_picture(const Graph& graph, const InstanceParts& parts, const Marks& marks) {
  const Groups* labels = parts.groups;
  // Names would crowd out the edges of a larger graph; a viewer shows them on hovering.
  constexpr Index most_named = 50;
  const bool is_named = graph.vertex_count() <= most_named;
  std::string dot = fmt::format(
      "layout=neato overlap=prism overlap_scaling=1 sep=\"+10\" pack=true splines={}\n"
      "node [shape={} width=0.3 height=0.3] edge [len=1.4 color=\"{}\"]\n",
      is_named, is_named ? "box" : "circle", is_named ? muted_ink : faint_ink);
  for (const Vertex vertex : graph.vertices()) {
    const std::string name = drawn_name(graph.names(), vertex);
    const std::string cost = marks.item_remark(graph.costs(), vertex);
    dot += fmt::format("v{} [label={} tooltip={} {}]\n", Index{vertex},
                       is_named ? dot_label(name, cost) : "\"\"", dot_label(name, cost),
                       marks.item_style(vertex));
    if (parts.element_kind == ElementKind::vertices && marks.is_unmet(vertex)) {
      dot += fmt::format("v{} [style=\"filled,dashed\" color=\"{}\"]\n", Index{vertex}, ink);
    }
  }
  // A set system that stands for a graph numbers the edges in its own way.
  const bool has_own_edges = parts.system != nullptr && parts.element_kind == ElementKind::edges;
  const Incidence ends = has_own_edges ? parts.system->incidence().transposed() : graph.incidence();
  for (Index edge = 0; edge < ends.row_count(); ++edge) {
    dot += fmt::format("v{} -> v{}{}\n", ends[edge].front(), ends[edge].back(),
                       has_own_edges && marks.is_unmet(edge) ? " [style=dashed]" : "");
  }
  Figure picture = lay_out(dot);
  if (labels == nullptr) return picture;
  return stacked({picture, label_legend(*labels, marks, picture.width)}, 12);
}

/// The taller they are, the further apart, so that no link runs steeply along a column.
std::string two_columns(Index rows) {
  return fmt::format(
      "layout=dot rankdir=LR ranksep={:.2f} nodesep=0.12 splines=line\n"
      "node [shape=box height=0.3] edge [tailport=e headport=w]\n",
      std::max(1.4, 0.13 * rows));
}

/// An element or a customer, on the right.
std::string demand_node(const Names& names, Index index, bool is_met,
                        const std::string& remark = "") {
  return fmt::format("d{} [label={} width=0.4 fillcolor=white color=\"{}\" fontcolor=\"{}\"]\n",
                     index,
                     dot_label(drawn_name(names, index) + (remark.empty() ? "" : ": " + remark)),
                     is_met ? ink : faint_ink, is_met ? ink : muted_ink);
}

std::string supply_node(const Names& names, const Costs& costs, Index item, const Marks& marks) {
  const std::string cost = marks.item_remark(costs, item);
  return fmt::format("s{} [label={} {}]\n", item,
                     dot_label(drawn_name(names, item) + (cost.empty() ? "" : ": " + cost)),
                     marks.item_style(item));
}

std::string cluster_boxes(const Groups& clusters, const Marks& marks) {
  std::string dot;
  const Incidence members = clusters.members();
  for (Index cluster = 0; cluster < clusters.count(); ++cluster) {
    const Hue hue = hue_of(cluster);
    const bool is_paid = marks.group_stands_out(cluster);
    dot += fmt::format(
        "subgraph cluster{} {{ label={} style=\"rounded,{}\" color=\"{}\" fontcolor=\"{}\"\n",
        cluster, dot_label(group_caption(clusters, cluster)), is_paid ? "bold" : "dashed",
        is_paid ? hue.dark : hue.solid, is_paid ? hue.dark : muted_ink);
    for (const Index set : members[cluster]) dot += fmt::format("s{}\n", set);
    dot += "}\n";
  }
  return dot;
}

Figure set_system_picture(const SetSystem& system, const Groups* clusters, const Marks& marks) {
  std::string dot = two_columns(std::max(system.set_count(), system.element_count()));
  std::string links;
  std::vector<bool> is_covered(system.element_count());
  for (const Set set : system.sets()) {
    dot += supply_node(system.set_names(), system.costs(), set, marks);
    for (const Element element : system.elements_of(set)) {
      links += fmt::format("s{} -> d{} [{}]\n", Index{set}, Index{element}, marks.link_style(set));
      if (marks.stands_out(set)) is_covered[element] = true;
    }
  }
  dot += "{ rank=sink\n";
  for (const Element element : system.elements()) {
    dot +=
        demand_node(system.element_names(), element,
                    is_covered[element] && !marks.is_unmet(element), marks.element_remark(element));
  }
  return lay_out(dot + "}\n" + (clusters == nullptr ? "" : cluster_boxes(*clusters, marks)) +
                 links);
}

/// Each customer is joined to its cheapest facility, of the open ones if there is a solution.
Figure location_picture(const FacilityLocation& instance, const Marks& marks) {
  std::string dot = two_columns(std::max(instance.facility_count(), instance.customer_count()));
  std::vector<Facility> open;
  for (const Facility facility : IdRange<Facility>(instance.facility_count())) {
    dot += supply_node(instance.item_names(), instance.opening_costs(), facility, marks);
    if (marks.stands_out(facility)) open.push_back(facility);
  }
  for (const Customer customer : IdRange<Customer>(instance.customer_count())) {
    dot += demand_node(instance.customer_names(), customer, !open.empty());
    if (open.empty()) continue;
    const auto cost = [&](Facility facility) { return instance.service_cost(facility, customer); };
    const Facility nearest = std::ranges::min(open, {}, cost);
    dot += fmt::format(
        "s{} -> d{} [{}]\nd{} [label={}]\n", Index{nearest}, Index{customer},
        marks.link_style(nearest), Index{customer},
        dot_label(fmt::format("{}: cost {}", drawn_name(instance.customer_names(), customer),
                              cost(nearest).to_string())));
  }
  return lay_out(dot);
}

}  // namespace

bool is_drawable_in_full(const Instance& instance) {
  const Sizes sizes = sizes_as_posed(instance);
  // A count that does not apply is below every limit.
  return sizes.vertices <= 150U && sizes.edges <= 700U && sizes.labels <= 24U &&
         sizes.sets <= 40U && sizes.elements <= 40U && sizes.nonzeros <= 160U &&
         sizes.facilities <= 30U && sizes.customers <= 50U;
}

Figure full_picture(const Scene& scene) {
  const InstanceParts parts = parts_of(scene.instance);
  const Marks marks(scene);
  if (const std::optional<Graph> graph = graph_of(scene.instance))
    return graph_picture(*graph, parts, marks);
  if (parts.system != nullptr) return set_system_picture(*parts.system, parts.groups, marks);
  return location_picture(*parts.location, marks);
}

}  // namespace coverkit::cli
