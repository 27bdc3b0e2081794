// Instances: what they tell, and how they are built from arrays.
#include <coverkit/error.hpp>
#include <coverkit/generate.hpp>

#include "lib/formats/posing.hpp"
#include "lib/instances/description.hpp"
#include "lib/instances/free_group.hpp"
#include "tools/cli/commands/requests.hpp"
#include "tools/cli/drawing/pictures.hpp"
#include "tools/cli/output/text.hpp"
#include "tools/python/native/bindings.hpp"

namespace coverkit::python {
namespace {

/// Row r of the compressed rows is an element if by_element, and otherwise a set.
Instance sets_instance(nb::handle starts, nb::handle entries, std::size_t width, bool by_element,
                       const Costs& costs, nb::handle set_names, nb::handle element_names,
                       const std::optional<Groups>& clusters) {
  std::vector<Index> row_starts = indices_from(starts);
  std::vector<Index> columns = indices_from(entries);
  const Names sets = names_from(set_names);
  const Names elements = names_from(element_names);
  const WithoutGil released;
  const Incidence rows(width, std::move(row_starts), std::move(columns));
  const SetSystem system(by_element ? rows.transposed() : rows, costs, sets, elements);
  if (clusters) return ClusteredSetCover(system, with_free_group(*clusters));
  return SetCover(system);
}

/// Each two of the ends are an edge.
Instance graph_instance(std::string_view name, nb::handle ends, const Costs& costs,
                        nb::handle names, const std::optional<Groups>& labels) {
  const std::vector<Index> flat = indices_from(ends);
  std::vector<std::pair<Index, Index>> edges(flat.size() / 2);
  for (std::size_t edge = 0; edge < edges.size(); ++edge) {
    edges[edge] = {flat[2 * edge], flat[2 * edge + 1]};
  }
  const Description& plain = description_of(problem_named(name));
  const Problem problem = labels ? plain.labeled : plain.info.problem;
  if (plain.structure != Structure::graph ||
      (labels && !description_of(problem).allows(Part::groups))) {
    throw Error(std::string(name) + " is not posed on such a graph");
  }
  const Graph graph(costs, std::move(edges), names_from(names));
  return assemble(problem, {.graph = &graph, .groups = labels ? &*labels : nullptr});
}

Instance facility_instance(const Costs& opening, std::size_t customers, const Costs& service,
                           nb::handle names, nb::handle customer_names) {
  return FacilityLocation(opening, customers, service, names_from(names),
                          names_from(customer_names));
}

/// The instance's own terms, with those lists replaced that are given.
Instance with_terms(const Instance& instance, const std::optional<std::vector<Index>>& demands,
                    const std::optional<Costs>& weights, const std::optional<Costs>& penalties,
                    const std::vector<bool>& is_penalised) {
  ElementTerms terms = parts_of(instance).terms;
  if (demands) terms = terms.with_demands(*demands);
  if (weights) terms = terms.with_weights(*weights);
  if (penalties) terms = terms.with_penalties(*penalties, is_penalised);
  return impose(instance, {.terms = terms});
}

Instance with_options(const Instance& instance, const ByteWords& options) {
  return warned_result([&, words = strings_of(options)](const WarningHandler& on_warning) {
    return posed(instance, Source::from_text(""), read_options_from(words, on_warning));
  });
}

/// For each element the one or two items at its ends, if the elements are edges.
std::optional<std::vector<std::pair<Index, Index>>> edge_ends(const Instance& instance) {
  if (parts_of(instance).element_kind != ElementKind::edges) return std::nullopt;
  const Incidence ends = set_system_of(instance).incidence().transposed();
  std::vector<std::pair<Index, Index>> edges;
  for (Index edge = 0; edge < ends.row_count(); ++edge) {
    edges.emplace_back(ends[edge].front(), ends[edge].back());
  }
  return edges;
}

/// Graphviz lays out the full picture. Where it is missing, the chart needs nothing.
nb::str picture_of(const Instance& instance, const std::optional<Selection>& selected) {
  return text_object(warned_result([&](const WarningHandler& on_warning) {
    const cli::Scene scene{instance, selected};
    try {
      return cli::svg_document(cli::scene_figure(scene, false));
    } catch (const Error& fault) {
      std::string chart = cli::svg_document(cli::scene_figure(scene, true));
      on_warning(fault.what());
      return chart;
    }
  }));
}

void bind_instance_class(nb::module_& module) {
  nb::class_<Instance>(module, "Instance")
      .def_prop_ro("problem",
                   [](const Instance& self) { return problem_info(self.problem()).name; })
      .def_prop_ro("item_word", [](const Instance& self) { return wording_of(self).item; })
      .def_prop_ro(
          "elements_are_items",
          [](const Instance& self) { return parts_of(self).element_kind == ElementKind::vertices; })
      .def("sizes", [](const Instance& self) { return self.sizes().counts(); })
      .def("items",
           [](const Instance& self) { return references_to(self.item_names(), self.item_count()); })
      .def("elements",
           [](const Instance& self) {
             const SetSystem system = set_system_of(self);
             return references_to(system.element_names(), system.element_count());
           })
      .def("edge_ends", edge_ends)
      .def("describe", [](const Instance& self) { return cli::describe(self); })
      .def("equals", [](const Instance& self, const Instance& other) { return self == other; })
      .def("picture", picture_of, nb::arg("selected").none())
      .def("with_terms", with_terms, nb::arg("demands").none(), nb::arg("weights").none(),
           nb::arg("penalties").none(), nb::arg("is_penalised"))
      .def("with_options", with_options)
      .def(
          "with_choices",
          [](const Instance& self, const std::optional<Selection>& required,
             const std::optional<Selection>& forbidden) {
            return impose(self, {.required = required, .forbidden = forbidden});
          },
          nb::arg("required").none(), nb::arg("forbidden").none());
}

}  // namespace

void bind_instances(nb::module_& module) {
  bind_instance_class(module);
  // NOLINTBEGIN(bugprone-unused-raii): making the object registers the class.
  nb::class_<Costs>(module, "Costs");
  nb::class_<Groups>(module, "Groups");
  // NOLINTEND(bugprone-unused-raii)
  module.def("costs", costs_from);
  module.def("repeated", [](const Costs& one, std::size_t count) {
    if (one.size() != 1) throw Error("one cost is needed to repeat");
    return Costs::uniform(count, one[0]);
  });
  module.def("groups", [](nb::handle group_of, const Costs& costs, nb::handle names) {
    return Groups(indices_from(group_of), costs, names_from(names));
  });
  module.def("sets_instance", sets_instance, nb::arg("starts"), nb::arg("entries"),
             nb::arg("width"), nb::arg("by_element"), nb::arg("costs"), nb::arg("set_names").none(),
             nb::arg("element_names").none(), nb::arg("clusters").none());
  module.def("graph_instance", graph_instance, nb::arg("problem"), nb::arg("ends"),
             nb::arg("costs"), nb::arg("names").none(), nb::arg("labels").none());
  module.def("facility_instance", facility_instance, nb::arg("opening"), nb::arg("customers"),
             nb::arg("service"), nb::arg("names").none(), nb::arg("customer_names").none());
  module.def("generate", [](std::string_view problem, const Words& words) {
    const GenerateOptions options = cli::generate_options(arguments_for("generate", words));
    const WithoutGil released;
    return generate(problem_named(problem), options).instance;
  });
}

}  // namespace coverkit::python
