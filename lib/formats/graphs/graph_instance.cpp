#include <algorithm>

#include <fmt/core.h>

#include "lib/formats/diagnostics.hpp"
#include "lib/formats/graphs/graph_data.hpp"
#include "lib/formats/graphs/vertex_table.hpp"
#include "lib/formats/tables/group_costs.hpp"
#include "lib/instances/description.hpp"
#include "lib/instances/free_group.hpp"
#include "lib/io/text.hpp"
#include "lib/io/unicode.hpp"

namespace coverkit {
namespace {

class GraphAssembler {
 public:
  GraphAssembler(GraphData graph, const Source& source, const ReadOptions& options)
      : graph_(std::move(graph)),
        source_(source),
        options_(options),
        asked_(description_of(options.problem.value_or(graph_.problem.value_or(Problem::vc)))),
        words_(wording_of(graph_.sets ? ElementKind::listed : ElementKind::edges)) {
    if (options.directed && !covers_vertices()) {
      source.fail(
          nullptr,
          "--directed needs --problem dominating-set; to the others a direction is all one");
    }
    if (!covers_vertices()) options_.weight.clear();
  }

  WeightedInstance assemble() && {
    take_values();
    const std::optional<Groups> labels = build_labels();
    check_labels(labels.has_value());
    note_unused(labels.has_value());
    Costs costs = values_.costs ? build(*values_.costs, "cost") : own_costs();
    std::optional<Costs> weights;
    if (values_.weights) weights = build(*values_.weights, "weight");

    if (graph_.sets) {
      return {cover_of(
          {graph_.sets->incidence(), costs, graph_.names, graph_.sets->element_names()}, labels)};
    }
    if (const std::optional<Incidence> reach = covers_vertices() ? one_way_reach() : std::nullopt) {
      return {cover_of({*reach, costs, graph_.names, graph_.names}, labels), weights};
    }
    const bool weighs_edges = graph_.edge_weights && !covers_vertices();
    const Graph graph(std::move(costs),
                      weighs_edges ? std::vector(graph_.edges) : std::move(graph_.edges),
                      graph_.names);
    if (weighs_edges) weights = edge_weights(graph);
    return {coverkit::assemble(
                labels ? asked_.labeled : asked_.unlabeled,
                {.graph = &graph, .groups = labels ? &*labels : nullptr, .offset = graph_.offset}),
            weights};
  }

 private:
  using Values = std::vector<const AttributeValue*>;

  void note(const std::string& text) const { warn_at(options_.on_warning, source_, nullptr, text); }

  bool covers_vertices() const { return !graph_.sets && asked_.elements == ElementKind::vertices; }

  void take_values() {
    if (!options_.nodes.empty()) {
      values_ = read_vertex_table(graph_, options_, words_);
    } else if (!options_.id.empty()) {
      name_vertices(attribute(options_.id, "--id"));
    }
    if (!options_.label.empty() && !values_.labels)
      take_labels(attribute(options_.label, "--label"));
    if (!options_.cost.empty() && !values_.costs)
      values_.costs = amounts(attribute(options_.cost, "--cost"), "cost");
    const bool is_left_to_table =
        !options_.element_table.empty() && find_attribute(options_.weight) == nullptr;
    if (!options_.weight.empty() && !values_.weights && !is_left_to_table) {
      values_.weights = amounts(attribute(options_.weight, "--weight"), "weight");
    }
  }

  /// Appends the attributes that no option has chosen.
  std::vector<std::string> with_other_attributes(std::vector<std::string> names) const {
    for (const VertexAttribute& attribute : graph_.attributes) {
      if (std::ranges::count(chosen_, &attribute) == 0) names.push_back(attribute.name);
    }
    return names;
  }

  std::string describe_choices() const {
    const std::vector<std::string> names = with_other_attributes(values_.others);
    if (names.empty()) return "the vertices have no other attributes; --nodes adds a table of them";
    return "the vertices have " + listing(names);
  }

  const VertexAttribute* find_attribute(const std::string& name) const {
    auto found = std::ranges::find(graph_.attributes, name, &VertexAttribute::name);
    if (found == graph_.attributes.end()) {
      found = std::ranges::find(
          graph_.attributes, case_folded(name),
          [](const VertexAttribute& attribute) { return case_folded(attribute.name); });
    }
    return found == graph_.attributes.end() ? nullptr : &*found;
  }

  Values attribute(const std::string& name, std::string_view option) {
    const VertexAttribute* const found = find_attribute(name);
    if (found == nullptr) {
      source_.fail(nullptr, fmt::format("{}: there is no vertex attribute {}; {}", option,
                                        excerpt(name), describe_choices()));
    }
    chosen_.push_back(found);
    Values values = found->by_vertex(graph_.vertex_count);
    for (const auto& [vertex, value] : found->values) {
      if (value.text == values[vertex]->text) continue;
      source_.fail(value.place, fmt::format("the vertex {} has two values of {}",
                                            graph_.names.describe(vertex), excerpt(name)));
    }
    return values;
  }

  void name_vertices(const Values& values) {
    Names::Builder names;
    for (const AttributeValue* value : values) {
      if (names.find(value->text)) {
        source_.fail(value->place,
                     fmt::format("--id: two vertices have the value {}", excerpt(value->text)));
      }
      names.add(value->text);
    }
    graph_.names = std::move(names).build();
  }

  void take_labels(const Values& values) {
    LabelColumn& labels = values_.labels.emplace();
    for (const AttributeValue* value : values) {
      labels.label_of.push_back(value->is_missing() ? no_index : labels.names.intern(value->text));
    }
  }

  GivenCosts amounts(const Values& values, std::string_view noun) const {
    GivenCosts given;
    for (Index vertex = 0; vertex < values.size(); ++vertex) {
      const AttributeValue& value = *values[vertex];
      if (!value.is_missing()) given.set(vertex, cost_at(source_, value.place, value.text, noun));
    }
    return given;
  }

  std::string counted_items(std::size_t count, std::string_view one, std::string_view many) const {
    return fmt::format("{} {} {}", count, count == 1 ? words_.item : words_.items,
                       count == 1 ? one : many);
  }

  Costs build(const GivenCosts& given, std::string_view noun) const {
    if (const std::size_t missing = given.missing(graph_.vertex_count); missing > 0) {
      note(fmt::format("{} no {}; 1 is taken", counted_items(missing, "has", "have"), noun));
    }
    return given.build(graph_.vertex_count);
  }

  Costs own_costs() const {
    if (graph_.costs && graph_.costs->size() == graph_.vertex_count) return *graph_.costs;
    return GivenCosts(graph_.costs.value_or(Costs())).build(graph_.vertex_count);
  }

  Instance cover_of(SetSystem system, const std::optional<Groups>& clusters) const {
    if (!clusters) return SetCover(std::move(system), graph_.offset);
    return ClusteredSetCover(std::move(system), with_free_group(*clusters), graph_.offset);
  }

  /// What each vertex dominates, if the directions count and make a difference.
  std::optional<Incidence> one_way_reach() {
    if (options_.directed && !graph_.states_directions) graph_.state_direction(true);
    if (std::ranges::count(graph_.is_one_way, true) == 0) {
      if (options_.directed && !graph_.edges.empty())
        note("its edges have no directions, so --directed changes nothing");
      return std::nullopt;
    }
    Incidence reach = reach_of(graph_);
    if (reach == reach.transposed()) return std::nullopt;
    if (!options_.directed && !graph_.keeps_directions) {
      note(
          "the directions of its edges are dropped; with --directed a vertex dominates only itself "
          "and its successors");
      return std::nullopt;
    }
    tell_guess(options_,
               "some edges count one way only, so each vertex is the set of those that it covers");
    return reach;
  }

  /// An edge that stands twice with one weight is listed both ways; other repeats are parallel.
  Costs edge_weights(const Graph& graph) const {
    const GivenCosts& listed = *graph_.edge_weights;
    GivenCosts first;
    GivenCosts sums;
    bool has_repeats = false;
    bool repeats_agree = true;
    for (std::size_t place = 0; place < graph_.edges.size(); ++place) {
      if (!listed.has(place)) continue;
      const Index edge =
          *find_edge(graph.incidence(), graph_.edges[place].first, graph_.edges[place].second);
      has_repeats |= first.has(edge);
      if (!first.has(edge)) first.set(edge, listed[place]);
      repeats_agree &= first[edge] == listed[place];
      sums.set(edge, sums.has(edge) ? sums[edge] + listed[place] : listed[place]);
    }
    if (has_repeats) {
      note(repeats_agree
               ? "edges that stand twice have the same weight each time, which counts once"
               : "the weights of an edge that stands more than once are summed");
    }
    if (const std::size_t missing = first.missing(graph.edge_count()); missing > 0) {
      note(counted(missing, "edge has", "edges have") + " no weight; 1 is taken");
    }
    return (repeats_agree ? first : sums).build(graph.edge_count());
  }

  std::optional<Groups> build_labels() {
    if (values_.labels) {
      auto& [names, label_of] = *values_.labels;
      label_of.resize(graph_.vertex_count, no_index);
      if (const auto missing = static_cast<std::size_t>(std::ranges::count(label_of, no_index))) {
        note(fmt::format("{} no {}, and {} for none", counted_items(missing, "has", "have"),
                         words_.group, missing == 1 ? "pays" : "pay"));
      }
      const Index count = names.size();
      return priced_groups(std::move(label_of), count, std::move(names).finish(options_.on_warning),
                           {}, options_);
    }
    if (!graph_.labels) return std::nullopt;
    const Groups& own = *graph_.labels;
    std::vector<Index> label_of(own.group_of().begin(), own.group_of().end());
    label_of.resize(graph_.vertex_count, no_index);
    return priced_groups(std::move(label_of), own.count(), own.names(), GivenCosts(own.costs()),
                         options_);
  }

  void check_labels(bool has_labels) const {
    // The two forms of dominating-set go by one name.
    const bool has_labeled_form =
        asked_.labeled != asked_.unlabeled &&
        (!options_.problem || problem_info(asked_.labeled).name == asked_.info.name);
    if (has_labels && !has_labeled_form) {
      source_.fail(
          nullptr,
          fmt::format("the graph has labels, which {} has not; leave out --problem, or the labels",
                      asked_.info.name));
    }
    const bool needs_labels = options_.label_cost || !options_.label_costs.empty() ||
                              (options_.problem && asked_.needs(Part::groups));
    if (needs_labels && !has_labels) {
      source_.fail(nullptr, "the options call for labels, but none are chosen with --label; " +
                                describe_choices());
    }
  }

  void note_unused(bool has_labels) const {
    const auto tell = [&](const std::string& file, const std::vector<std::string>& names,
                          bool could_label) {
      constexpr std::size_t most_shown = 6;
      if (names.empty()) return;
      warn(options_.on_warning,
           fmt::format("{}: not used: {}{}", file, listing(names, most_shown),
                       could_label && !has_labels ? "; --label and --cost choose from them" : ""));
    };
    std::vector<std::string> own = with_other_attributes({});
    const bool has_attributes = !own.empty();
    own.insert(own.end(), graph_.unused.begin(), graph_.unused.end());
    tell(source_.name(), own, has_attributes);
    tell(options_.nodes, values_.others, true);
  }

  GraphData graph_;
  const Source& source_;
  /// Without --weight where that is about the edges.
  ReadOptions options_;
  const Description& asked_;
  Wording words_;
  VertexValues values_;
  std::vector<const VertexAttribute*> chosen_;
};

}  // namespace

WeightedInstance graph_instance(GraphData graph, const Source& source, const ReadOptions& options) {
  return GraphAssembler(std::move(graph), source, options).assemble();
}

}  // namespace coverkit
