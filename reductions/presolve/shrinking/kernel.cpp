// Beyond dropping what the decisions dropped, the kernel tidies the clusters. The free sets of a
// cluster become one set, since whoever takes one may take all; but not under demands, where each
// counts. A cluster of one set is folded into that set's cost. All else keeps its order.
#include <algorithm>

#include "reductions/passes/building.hpp"
#include "reductions/presolve/shrinking/shrinking.hpp"

namespace coverkit {
namespace {

class KernelBuilder {
 public:
  explicit KernelBuilder(const Shrinking& shrinking)
      : shrinking_(shrinking),
        covering_(shrinking.covering()),
        image_(covering_.set_count(), no_index),
        merged_(covering_.cluster_count(), no_index),
        cluster_sizes_(covering_.cluster_count()) {
    for (Index set = 0; set < covering_.set_count(); ++set) {
      if (shrinking.has_set(set)) place(set);
    }
    for (Index cluster = 0; cluster < covering_.cluster_count(); ++cluster) {
      if (cluster_sizes_[cluster] > 1) kept_clusters_.push_back(cluster);
    }
  }

  const std::vector<Index>& image() const { return image_; }
  const Selection& leaders() const { return leaders_; }
  const Selection& kept_clusters() const { return kept_clusters_; }

  Incidence sets(const Selection& elements) const {
    if (leaders_.size() == covering_.set_count() && elements.size() == covering_.element_count()) {
      return covering_.sets();
    }
    const std::vector<Index> number = places_among(elements, covering_.element_count());
    std::vector<Index> starts{0};
    std::vector<Index> entries;
    for (const Index& leader : leaders_) {
      const Index cluster = shrinking_.unpaid_cluster(leader);
      const bool is_merged = cluster != no_index && merged_[cluster] == image_[leader];
      for (const Index set : is_merged ? shrinking_.members(cluster) : only(leader)) {
        if (image_[set] != image_[leader]) continue;
        for (const Index element : covering_.sets()[set]) {
          if (shrinking_.has_element(element)) entries.push_back(number[element]);
        }
      }
      starts.push_back(static_cast<Index>(entries.size()));
    }
    return {elements.size(), std::move(starts), std::move(entries)};
  }

  Costs costs() const {
    Costs::Builder costs;
    for (const Index leader : leaders_) {
      const Index cluster = shrinking_.unpaid_cluster(leader);
      const bool folds = cluster != no_index && cluster_sizes_[cluster] == 1;
      costs.add_units(covering_.cost(leader) + (folds ? covering_.fixed_cost(cluster) : 0),
                      covering_.cost_scale());
    }
    return std::move(costs).build();
  }

  Groups clusters() const {
    if (kept_clusters_.empty()) return {};
    const std::vector<Index> number = places_among(kept_clusters_, covering_.cluster_count());
    std::vector<Index> cluster_of;
    for (const Index leader : leaders_) {
      const Index cluster = shrinking_.unpaid_cluster(leader);
      cluster_of.push_back(cluster == no_index ? no_index : number[cluster]);
    }
    return {std::move(cluster_of), costs_among(covering_.clusters().costs(), kept_clusters_)};
  }

 private:
  void place(Index set) {
    const Index cluster = shrinking_.unpaid_cluster(set);
    const bool merges =
        cluster != no_index && covering_.cost(set) == 0 && shrinking_.has_simple_demands(set);
    if (merges && merged_[cluster] != no_index) {
      image_[set] = merged_[cluster];
      return;
    }
    image_[set] = static_cast<Index>(leaders_.size());
    leaders_.push_back(set);
    if (merges) merged_[cluster] = image_[set];
    if (cluster != no_index) ++cluster_sizes_[cluster];
  }

  const Shrinking& shrinking_;
  const Covering& covering_;
  /// For each set of the source, its set in the kernel, if any.
  std::vector<Index> image_;
  /// For each set of the kernel, the first set of the source in it.
  Selection leaders_;
  /// For each cluster, the kernel set that holds its free sets.
  std::vector<Index> merged_;
  std::vector<Index> cluster_sizes_;
  Selection kept_clusters_;
};

}  // namespace

Conditions Shrinking::conditions_left(const Selection& elements) const {
  Conditions left = covering_.conditions();
  if (!demands_.empty()) left.terms = left.terms.with_demands(demands_);
  left.terms = left.terms.of(elements);
  const Cost met = Cost::from_units(met_weight_, covering_.weight_scale());
  if (left.goal == Goal::share) left.amount = std::max<Cost>(0, left.amount - met);
  // Under a budget only what is free gets taken, so the amount stays.
  left.offset += left.goal == Goal::budget ? met : Cost::from_units(paid_, covering_.cost_scale());
  return left;
}

Kernel Shrinking::kernel() && {
  const KernelBuilder builder(*this);
  const Selection elements = flagged(has_element_);
  Kernel kernel{Covering(builder.sets(elements), builder.costs(), builder.clusters(),
                         conditions_left(elements)),
                builder.leaders(), elements, builder.kept_clusters()};
  Passage passage{covering_.set_count(), kernel.covering.set_count(), builder.image()};
  passage.lifts.add({.select = taken_});
  passage.lifts.end_decision();
  passage.pushes = std::move(pushes_);
  connect(kernel, std::move(passage));
  return kernel;
}

}  // namespace coverkit
