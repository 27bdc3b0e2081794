// Independent set and clique. A vertex's cost is its weight, and the value is maximised.
#pragma once

#include <optional>
#include <string>

#include <coverkit/instance.hpp>
#include <coverkit/structures.hpp>

namespace coverkit {

/// Select the most weight, and no two ends of an edge. A loop bars its vertex.
class IndependentSet {
 public:
  static constexpr Problem problem = Problem::independent_set;
  static detail::Description describe();

  explicit IndependentSet(Graph graph, Cost offset = {}, Choices choices = {});

  const Graph& graph() const { return graph_; }
  Cost offset() const { return offset_; }
  const Choices& choices() const { return choices_; }

  Index item_count() const { return graph_.vertex_count(); }
  const Names& item_names() const { return graph_.names(); }
  Sizes sizes() const;
  Evaluation evaluate(const Selection& selected) const;
  std::optional<std::string> infeasibility() const;

  friend bool operator==(const IndependentSet&, const IndependentSet&) = default;

 private:
  Graph graph_;
  Cost offset_;
  Choices choices_;
};

/// Select the most weight, with an edge between each two vertices. Loops mean nothing.
class Clique {
 public:
  static constexpr Problem problem = Problem::clique;
  static detail::Description describe();

  explicit Clique(Graph graph, Cost offset = {}, Choices choices = {});

  const Graph& graph() const { return graph_; }
  Cost offset() const { return offset_; }
  const Choices& choices() const { return choices_; }

  Index item_count() const { return graph_.vertex_count(); }
  const Names& item_names() const { return graph_.names(); }
  Sizes sizes() const;
  Evaluation evaluate(const Selection& selected) const;
  std::optional<std::string> infeasibility() const;

  friend bool operator==(const Clique&, const Clique&) = default;

 private:
  Graph graph_;
  Cost offset_;
  Choices choices_;
};

}  // namespace coverkit
