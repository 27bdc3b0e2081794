// The paper's two subproblems, in which elements may stay uncovered.
#pragma once

#include <optional>
#include <string>

#include <coverkit/instance.hpp>
#include <coverkit/problems/general_cover.hpp>
#include <coverkit/structures.hpp>

namespace coverkit {

/// Cover at least one element, at the least (fixed cost + cost) / elements covered.
class MinCoverRatio {
 public:
  static constexpr Problem problem = Problem::mcrp;
  static detail::Description describe();

  MinCoverRatio(SetSystem system, Cost fixed_cost, Choices choices = {});

  const SetSystem& system() const { return system_; }
  Cost fixed_cost() const { return fixed_cost_; }
  const Choices& choices() const { return choices_; }

  Index item_count() const { return system_.set_count(); }
  const Names& item_names() const { return system_.set_names(); }
  Sizes sizes() const;
  Evaluation evaluate(const Selection& selected) const;
  std::optional<std::string> infeasibility() const;

  friend bool operator==(const MinCoverRatio&, const MinCoverRatio&) = default;

 private:
  SetSystem system_;
  Cost fixed_cost_;
  Choices choices_;
};

/// Meet the most weight, with sets and clusters that cost at most the budget. There are no
/// penalties, and the offset is a constant in the weight.
class BudgetedCoverage : public DetailedSystem {
 public:
  static constexpr Problem problem = Problem::bmcp;
  static detail::Description describe();

  BudgetedCoverage(SetSystem system, Cost budget, CoverDetails details = {});

  Cost budget() const { return budget_; }

  Evaluation evaluate(const Selection& selected) const;
  std::optional<std::string> infeasibility() const;

  friend bool operator==(const BudgetedCoverage&, const BudgetedCoverage&) = default;

 private:
  Cost budget_;
};

}  // namespace coverkit
