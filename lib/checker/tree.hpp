#pragma once

#include "lib/checker/assignment.hpp"
#include "lib/checker/row_sum.hpp"

namespace coverkit::checker {

/// The least that the objective comes to under an assignment, once a sum of rows and each unmet
/// element's row are priced instead of enforced. All figures are `denominator` times too large.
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

 private:
  const Assignment& assignment_;
  const RowSum& sum_;
  Index variable_count_;
  Units total_objective_;
  /// At least the coefficients and demands of all the elements' rows, summed.
  Units row_sizes_;
  Units denominator_ = 1;
  Units flat_price_ = 0;
};

/// The least bound of the leaves of the next tree, in units of the objective. Throws Error at the
/// first step that does not hold.
Units tree_bound(const Covering& covering, StepReader& steps);

/// The least multiple of the objective's common unit that is not below the bound, nor below 0.
Units rounded_bound(Units bound, Units common_unit);

}  // namespace coverkit::checker
