// The second step of recognising a covering program: what its goal may be.
#pragma once

#include <vector>

#include "lib/formats/models/inequalities.hpp"
#include "lib/formulation/covering.hpp"

namespace coverkit {

/// A variable that belongs to one element, and lifts its demand.
struct Indicator {
  Index variable;
  /// Whether it is 1 for an element that is met, and not for one that is left.
  bool means_met = false;
};

/// A way to take the program. It is only a proposal: clause_form() holds each row to it.
struct Plan {
  Goal goal = Goal::cover;
  /// The row of the share or the budget.
  RowSide knapsack{};
  std::vector<Indicator> indicators{};
};

/// The plan of our own note, or else the one without a knapsack row.
Plan first_plan(const Inequalities& model);
/// Those with a knapsack row that the shape of the rows allows, the likeliest first.
std::vector<Plan> knapsack_plans(Inequalities& model);

}  // namespace coverkit
