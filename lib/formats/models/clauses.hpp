// The third step of recognising a covering program: its rows and bounds as clauses.
#pragma once

#include <vector>

#include "lib/formats/models/plans.hpp"

namespace coverkit {

/// At least `demand` of the members are chosen, or the waiver is, or else the premise is not.
struct Clause {
  Index premise = no_index;
  Index waiver = no_index;
  Index demand = 1;
  /// The constraint that it comes from; no_index for a bound.
  Index row = no_index;
  /// Its members are those of ClauseForm from first up to last.
  std::size_t first = 0;
  std::size_t last = 0;
};

/// A linear function of what is chosen.
struct LinearSum {
  std::vector<Cost> factors;
  Cost constant;
};

struct ClauseForm {
  std::vector<Clause> clauses;
  std::vector<Index> members;
  /// For each variable: whether it is chosen by being 0, and whether it waives an element.
  std::vector<bool> is_negated;
  std::vector<bool> is_waiver;
  /// No factor of these is negative. The load, of the knapsack row, is at most 0.
  LinearSum objective;
  LinearSum load;
};

/// Fails at the first row or variable that does not fit the plan.
ClauseForm clause_form(Inequalities& model, const Plan& plan);

}  // namespace coverkit
