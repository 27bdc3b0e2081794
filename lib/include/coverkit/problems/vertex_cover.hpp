// Vertex cover, plain and labeled. An offset is a constant, of either sign, in every value.
#pragma once

#include <optional>
#include <string>

#include <coverkit/instance.hpp>
#include <coverkit/structures.hpp>

namespace coverkit {

/// Touch every edge at the least cost. A loop forces its vertex.
class VertexCover {
 public:
  static constexpr Problem problem = Problem::vc;
  static detail::Description describe();

  explicit VertexCover(Graph graph, Cost offset = {});

  const Graph& graph() const { return graph_; }
  Cost offset() const { return offset_; }

  Index item_count() const { return graph_.vertex_count(); }
  const Names& item_names() const { return graph_.names(); }
  Sizes sizes() const;
  Evaluation evaluate(const Selection& selected) const;
  std::optional<std::string> infeasibility() const;

  friend bool operator==(const VertexCover&, const VertexCover&) = default;

 private:
  Graph graph_;
  Cost offset_;
};

/// VertexCover where each label used has a cost too. A vertex without a label pays for none.
class LabeledVertexCover {
 public:
  static constexpr Problem problem = Problem::labeled_vc;
  static detail::Description describe();

  LabeledVertexCover(Graph graph, Groups labels, Cost offset = {});

  const Graph& graph() const { return graph_; }
  const Groups& labels() const { return labels_; }
  std::optional<Label> label_of(Vertex vertex) const {
    const Index label = labels_.group_of()[vertex];
    return label == no_index ? std::nullopt : std::optional(Label(label));
  }
  Cost offset() const { return offset_; }

  Index item_count() const { return graph_.vertex_count(); }
  const Names& item_names() const { return graph_.names(); }
  Sizes sizes() const;
  Evaluation evaluate(const Selection& selected) const;
  std::optional<std::string> infeasibility() const;

  friend bool operator==(const LabeledVertexCover&, const LabeledVertexCover&) = default;

 private:
  Graph graph_;
  Groups labels_;
  Cost offset_;
};

}  // namespace coverkit
