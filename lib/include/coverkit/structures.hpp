// What the problems are made of. Each part is validated when built (Error, LimitError), then
// immutable; copies share storage.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <coverkit/cost.hpp>
#include <coverkit/ids.hpp>
#include <coverkit/incidence.hpp>
#include <coverkit/names.hpp>

namespace coverkit {

/// Elements, and sets of them with costs.
class SetSystem {
 public:
  SetSystem() = default;
  /// The incidence has a row for each set and a column for each element.
  SetSystem(Incidence incidence, Costs costs, Names set_names = {}, Names element_names = {});

  Index element_count() const { return incidence_.column_count(); }
  Index set_count() const { return incidence_.row_count(); }
  IdRange<Element> elements() const { return IdRange<Element>(element_count()); }
  IdRange<Set> sets() const { return IdRange<Set>(set_count()); }
  IdSpan<Element> elements_of(Set set) const { return IdSpan<Element>(incidence_[set]); }
  IdSpan<Set> sets_with(Element element) const {
    return IdSpan<Set>(incidence_.transposed()[element]);
  }
  Cost cost(Set set) const { return costs_[set]; }

  const Incidence& incidence() const { return incidence_; }
  const Costs& costs() const { return costs_; }
  const Names& set_names() const { return set_names_; }
  const Names& element_names() const { return element_names_; }

  friend bool operator==(const SetSystem&, const SetSystem&) = default;

 private:
  Incidence incidence_;
  Costs costs_;
  Names set_names_;
  Names element_names_;
};

/// An undirected graph with vertex costs. Loops are kept. Edges are numbered in the order of their
/// ends, and a repeated edge is one edge.
class Graph {
 public:
  Graph() = default;
  /// There is one vertex for each cost.
  Graph(Costs costs, std::vector<std::pair<Index, Index>> edges, Names names = {});

  Index vertex_count() const { return ends_.column_count(); }
  Index edge_count() const { return ends_.row_count(); }
  IdRange<Vertex> vertices() const { return IdRange<Vertex>(vertex_count()); }
  IdRange<Edge> edges() const { return IdRange<Edge>(edge_count()); }
  /// The lesser end first.
  std::pair<Vertex, Vertex> ends(Edge edge) const {
    return {Vertex(ends_[edge].front()), Vertex(ends_[edge].back())};
  }
  IdSpan<Edge> edges_at(Vertex vertex) const { return IdSpan<Edge>(ends_.transposed()[vertex]); }
  Cost cost(Vertex vertex) const { return costs_[vertex]; }

  /// A row for each edge, with its two ends, or the one end of a loop.
  const Incidence& incidence() const { return ends_; }
  /// A row for each vertex, with its neighbours. Built at each call.
  Incidence adjacency() const;
  const Costs& costs() const { return costs_; }
  const Names& names() const { return names_; }

  friend bool operator==(const Graph&, const Graph&) = default;

 private:
  Incidence ends_;
  Costs costs_;
  Names names_;
};

/// Clusters of sets, or labels of vertices: a group's cost is paid once if any member is selected.
class Groups {
 public:
  Groups() = default;
  /// There is one group for each cost. A member of no group has no_index.
  Groups(std::vector<Index> group_of, Costs costs, Names names = {});

  Index count() const { return static_cast<Index>(costs_.size()); }
  /// The group of each member.
  std::span<const Index> group_of() const { return group_of_; }
  /// A row for each group, with its members. Built at each call.
  Incidence members() const;
  const Costs& costs() const { return costs_; }
  const Names& names() const { return names_; }

  friend bool operator==(const Groups& left, const Groups& right);

 private:
  std::shared_ptr<const std::vector<Index>> storage_;
  std::span<const Index> group_of_;
  Costs costs_;
  Names names_;
};

/// Items that every solution selects, and items that none does. An instance keeps both lists
/// ascending, and throws Error for an item that it lacks or that stands in both.
struct Choices {
  Selection required{};
  Selection forbidden{};

  bool empty() const { return required.empty() && forbidden.empty(); }
  friend bool operator==(const Choices&, const Choices&) = default;
};

}  // namespace coverkit
