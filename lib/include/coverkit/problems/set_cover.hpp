// Set cover, plain and clustered. An offset is a constant, of either sign, in every value.
#pragma once

#include <optional>
#include <string>

#include <coverkit/instance.hpp>
#include <coverkit/structures.hpp>

namespace coverkit {

/// Cover every element at the least cost.
class SetCover {
 public:
  static constexpr Problem problem = Problem::scp;
  static detail::Description describe();

  explicit SetCover(SetSystem system, Cost offset = {});

  const SetSystem& system() const { return system_; }
  Cost offset() const { return offset_; }

  Index item_count() const { return system_.set_count(); }
  const Names& item_names() const { return system_.set_names(); }
  Sizes sizes() const;
  Evaluation evaluate(const Selection& selected) const;
  std::optional<std::string> infeasibility() const;

  friend bool operator==(const SetCover&, const SetCover&) = default;

 private:
  SetSystem system_;
  Cost offset_;
};

/// Set cover where each set lies in one cluster, and each cluster used costs a fixed amount.
class ClusteredSetCover {
 public:
  static constexpr Problem problem = Problem::clustered_scp;
  static detail::Description describe();

  ClusteredSetCover(SetSystem system, Groups clusters, Cost offset = {});

  const SetSystem& system() const { return system_; }
  const Groups& clusters() const { return clusters_; }
  Cluster cluster_of(Set set) const { return Cluster(clusters_.group_of()[set]); }
  Cost fixed_cost(Cluster cluster) const { return clusters_.costs()[cluster]; }
  Cost offset() const { return offset_; }

  Index item_count() const { return system_.set_count(); }
  const Names& item_names() const { return system_.set_names(); }
  Sizes sizes() const;
  Evaluation evaluate(const Selection& selected) const;
  std::optional<std::string> infeasibility() const;

  friend bool operator==(const ClusteredSetCover&, const ClusteredSetCover&) = default;

 private:
  SetSystem system_;
  Groups clusters_;
  Cost offset_;
};

}  // namespace coverkit
