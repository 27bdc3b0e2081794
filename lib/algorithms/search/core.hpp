#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include "lib/formulation/covering.hpp"

namespace coverkit {

/// A cost as local search adds it up.
using Amount = std::int64_t;

inline float one_over(Amount cost) {
  // Spares what is free a division by zero.
  constexpr float next_to_nothing = 1e-3F;
  return 1 / (static_cast<float>(cost) + next_to_nothing);
}

/// Brings exact costs into 64 bits: those above a known cover's, or a budget, are capped, and if
/// they are still too large all lose their last bits. The incumbent compares covers exactly.
class CostScale {
 public:
  CostScale(const Covering& covering, Units upper);

  Amount operator()(Units cost) const {
    return static_cast<Amount>(std::min(cost, cap_) >> shift_);
  }
  double approximate(double cost) const { return std::ldexp(cost, -shift_); }

 private:
  Units cap_;
  int shift_ = 0;
};

/// Some of a covering's sets, on some of its elements, laid out for local search.
struct Core {
  Incidence sets;
  Incidence holders;
  std::vector<Amount> costs;
  /// The last cluster is free, and holds the sets with no fixed cost to pay.
  std::vector<Index> cluster_of;
  std::vector<Amount> fixed_costs;
  /// Each set's and element's number in the covering, ascending.
  Selection origin;
  Selection element_origin;
  /// Empty where all are 1. None is 0.
  std::vector<Index> demands{};

  Index set_count() const { return sets.row_count(); }
  Index element_count() const { return sets.column_count(); }
  Index cluster_count() const { return static_cast<Index>(fixed_costs.size()); }
  Index demand(Index element) const { return demands.empty() ? 1 : demands[element]; }
  /// A row for each cluster, with its sets. Built at each call.
  Incidence members() const {
    return Groups(cluster_of, Costs::uniform(cluster_count(), 0)).members();
  }

  /// The selection has no repeats.
  Amount cost_of(const Selection& selected) const;
  Selection to_covering(const Selection& selected) const;
  /// Leaves out the sets that the core lacks.
  Selection from_covering(const Selection& selected) const;
  /// Only these sets, which are ascending. This core then stands for its covering.
  Core restricted(const Selection& kept) const;
};

/// What remains to be decided among the candidates, which are ascending, once the kept sets are
/// taken and the clusters of the sponsors are paid.
Core core_of(const Covering& covering, const CostScale& scale, const Selection& candidates,
             const Selection& kept = {}, const Selection& sponsors = {});
Core whole_core(const Covering& covering, const CostScale& scale);

}  // namespace coverkit
