#include "lib/formats/tables/table_writers.hpp"

#include <fmt/core.h>

#include "lib/formats/naming.hpp"
#include "lib/formats/spellings.hpp"
#include "lib/formats/tables/row.hpp"

namespace coverkit {
namespace {

void put_vertex_rows(const Graph& graph, const Groups* labels,
                     const std::vector<std::string>& cells, Output& out) {
  const std::vector<std::string> label_cells =
      labels != nullptr ? cells_for(labels->names(), labels->count()) : std::vector<std::string>();
  for (Index label = 0; label < label_cells.size(); ++label) {
    out << ",,," << label_cells[label] << ',' << labels->costs()[label] << '\n';
  }
  for (const Vertex vertex : graph.vertices()) {
    out << cells[vertex] << ",," << graph.cost(vertex);
    if (labels != nullptr) {
      const Index label = labels->group_of()[vertex];
      out << ',' << (label == no_index ? "" : label_cells[label]) << ',';
    }
    out << '\n';
  }
}

/// The last two cells of each cluster's rows.
std::vector<std::string> cluster_endings(const Groups& clusters) {
  std::vector<std::string> endings = cells_for(clusters.names(), clusters.count());
  for (Index cluster = 0; cluster < clusters.count(); ++cluster) {
    endings[cluster] =
        fmt::format(",{},{}\n", endings[cluster], clusters.costs()[cluster].to_string());
  }
  return endings;
}

}  // namespace

void write_edge_table(const Graph& graph, const Groups* labels, Output& out) {
  const std::vector<std::string> cells = cells_for(graph.names(), graph.vertex_count());
  if (labels == nullptr && graph.costs() == Costs::uniform(graph.vertex_count(), 1) &&
      isolated_vertices(graph).empty() && !has_joinable_names(graph.names())) {
    out << "source,target\n";
    put_edge_rows(graph, cells, ',', "\n", out);
    return;
  }
  out << "source,target,coverkit_cost"
      << (labels != nullptr ? ",coverkit_label,coverkit_label_cost\n" : "\n");
  put_vertex_rows(graph, labels, cells, out);
  put_edge_rows(graph, cells, ',', labels != nullptr ? ",,,\n" : ",\n", out);
}

void put_edge_rows(const Graph& graph, const std::vector<std::string>& cells, char delimiter,
                   std::string_view ending, Output& out) {
  out.put_each(graph.edge_count(), [&](Output& part, Index edge) {
    const auto [lesser, greater] = graph.ends(Edge(edge));
    part << cells[lesser] << delimiter << cells[greater] << ending;
  });
}

std::vector<Index> isolated_vertices(const Graph& graph) {
  std::vector<bool> has_edge(graph.vertex_count());
  for (const Index end : graph.incidence().entries()) has_edge[end] = true;
  std::vector<Index> isolated;
  for (const Vertex vertex : graph.vertices()) {
    if (!has_edge[vertex]) isolated.push_back(vertex);
  }
  return isolated;
}

void write_set_table(const SetSystem& system, const Groups* clusters, Output& out) {
  const std::vector<std::string> elements =
      cells_for(system.element_names(), system.element_count());
  const std::vector<std::string> endings =
      clusters != nullptr ? cluster_endings(*clusters) : std::vector<std::string>{"\n"};
  // A heading of our own keeps names such as 2 and 2.0 apart.
  const bool has_twins = has_joinable_names(system.set_names()) ||
                         has_joinable_names(system.element_names()) ||
                         (clusters != nullptr && has_joinable_names(clusters->names()));
  out << (has_twins ? "set,element,coverkit_cost" : "set,element,cost")
      << (clusters != nullptr ? ",cluster,cluster_cost\n" : "\n");
  out.put_each(system.set_count(), [&](Output& part, Index set) {
    const std::string opening = cell_for(name_or_number(system.set_names(), set)) + ',';
    const std::string closing = ',' + system.costs()[set].to_string() +
                                endings[clusters != nullptr ? clusters->group_of()[set] : 0];
    if (system.incidence()[set].empty()) part << opening << closing;
    for (const Index element : system.incidence()[set]) {
      part << opening << elements[element] << closing;
    }
  });

  std::vector<bool> is_covered(system.element_count());
  for (const Index element : system.incidence().entries()) is_covered[element] = true;
  for (const Element element : system.elements()) {
    if (!is_covered[element]) {
      out << null_cell << ',' << elements[element] << (clusters != nullptr ? ",,,\n" : ",\n");
    }
  }
  if (clusters == nullptr) return;
  const Incidence members = clusters->members();
  for (Index cluster = 0; cluster < clusters->count(); ++cluster) {
    if (members[cluster].empty()) out << ",," << endings[cluster];
  }
}

}  // namespace coverkit
