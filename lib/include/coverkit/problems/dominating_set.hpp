// Dominating set, plain and labeled. An offset is a constant, of either sign, in every value.
#pragma once

#include <optional>
#include <string>

#include <coverkit/instance.hpp>
#include <coverkit/structures.hpp>

namespace coverkit {

/// Select each vertex or one of its neighbours, at the least cost.
class DominatingSet {
 public:
  static constexpr Problem problem = Problem::dominating_set;
  static detail::Description describe();

  explicit DominatingSet(Graph graph, Cost offset = {});

  const Graph& graph() const { return graph_; }
  Cost offset() const { return offset_; }

  Index item_count() const { return graph_.vertex_count(); }
  const Names& item_names() const { return graph_.names(); }
  Sizes sizes() const;
  Evaluation evaluate(const Selection& selected) const;
  std::optional<std::string> infeasibility() const;

  friend bool operator==(const DominatingSet&, const DominatingSet&) = default;

 private:
  Graph graph_;
  Cost offset_;
};

/// DominatingSet where each label used has a cost too. A vertex without a label pays for none.
class LabeledDominatingSet {
 public:
  static constexpr Problem problem = Problem::labeled_dominating_set;
  static detail::Description describe();

  LabeledDominatingSet(Graph graph, Groups labels, Cost offset = {});

  const Graph& graph() const { return graph_; }
  const Groups& labels() const { return labels_; }
  Cost offset() const { return offset_; }

  Index item_count() const { return graph_.vertex_count(); }
  const Names& item_names() const { return graph_.names(); }
  Sizes sizes() const;
  Evaluation evaluate(const Selection& selected) const;
  std::optional<std::string> infeasibility() const;

  friend bool operator==(const LabeledDominatingSet&, const LabeledDominatingSet&) = default;

 private:
  Graph graph_;
  Groups labels_;
  Cost offset_;
};

}  // namespace coverkit
