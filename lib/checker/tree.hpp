#pragma once

#include "lib/checker/assignment.hpp"
#include "lib/checker/row_sum.hpp"

namespace coverkit::checker {

/// At least the coefficients and demands of all the elements' rows, summed.
Units size_of_rows(const Covering& covering);

/// The least that the objective comes to under an assignment, once a sum of rows and each unmet
/// element's row are priced instead of enforced. A set still needs its cluster. All figures are
/// `denominator` times too large.
class Pricing {
 public:
  Pricing(const Covering& covering, const Assignment& assignment, const RowSum& sum);

  /// For the assignment and the sum as they are now.
  Units evaluate(Units denominator, Units flat_price);
  /// What the last evaluation charged for setting a free variable to 1.
  Units reduced_cost(Index variable) const {
    return denominator_ * assignment_.objective(variable) - sum_.coefficient(variable) -
           flat_price_ * assignment_.gain(variable);
  }

  /// By how much that evaluation rises if a free variable is given this value.
  Units rise(Literal literal) const;

 private:
  bool is_cluster(Index variable) const {
    return variable >= covering_.set_count() && variable < covering_.waiver_variable(0);
  }
  Index free_cluster_of(Index variable) const;

  const Covering& covering_;
  const Assignment& assignment_;
  const RowSum& sum_;

  Units total_objective_;

  Units row_sizes_;
  Units denominator_ = 1;
  Units flat_price_ = 0;
  /// For each free cluster: its reduced cost, and those of its free sets that are negative.
  std::vector<Units> cluster_costs_;
};

/// The least bound of the leaves of the next tree, in units of the objective. Throws Error at the
/// first step that does not hold.
Units tree_bound(const Covering& covering, StepReader& steps);

/// The least multiple of the objective's common unit that is not below the bound, nor below 0.
Units rounded_bound(Units bound, Units common_unit);

}  // namespace coverkit::checker
