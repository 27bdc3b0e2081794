#include <coverkit/problems/partial_cover.hpp>

#include <fmt/core.h>

#include <algorithm>

#include <coverkit/error.hpp>

#include "lib/instances/problems/common.hpp"

namespace coverkit {

Description MinCoverRatio::describe() {
  return {.info = {problem, "mcrp", "set", "sets", "least (fixed cost + cost) per element covered"},
          .structure = Structure::sets,
          .elements = ElementKind::listed,
          .necessary = {Part::fixed_cost},
          .optional = {Part::choices},
          .assemble = [](const InstanceParts& parts) -> Instance {
            return MinCoverRatio(*parts.system, parts.fixed_cost.value(), parts.choices);
          }};
}

MinCoverRatio::MinCoverRatio(SetSystem system, Cost fixed_cost, Choices choices)
    : system_(std::move(system)), fixed_cost_(fixed_cost), choices_(std::move(choices)) {
  require_not_negative(fixed_cost_, "fixed cost");
  unify_costs(system_, fixed_cost_);
  settle_choices(choices_, item_count(), item_names(), "set");
}

Sizes MinCoverRatio::sizes() const { return sizes_of(system_); }

Evaluation MinCoverRatio::evaluate(const Selection& selected) const {
  Purchase bought = purchase(selected, system_.costs(), nullptr, fixed_cost_);
  hold_to(choices_, bought, item_names(), "set");
  Evaluation evaluation = std::move(bought.evaluation);
  const auto covered =
      static_cast<Index>(std::ranges::count(covered_elements(system_, bought.chosen), 1));
  evaluation.covered = covered;
  if (covered > 0) {
    evaluation.value = {evaluation.cost, covered};
  } else if (evaluation.feasible()) {
    evaluation.violation = "no element is covered, so there is no ratio";
  }
  return evaluation;
}

std::optional<std::string> MinCoverRatio::infeasibility() const {
  std::size_t allowed = system_.incidence().entries().size();
  for (const Index set : choices_.forbidden) allowed -= system_.incidence()[set].size();
  if (allowed > 0) return std::nullopt;
  return fmt::format("no set {}holds an element, so there is no ratio",
                     choices_.forbidden.empty() ? "" : "that is allowed ");
}

Description BudgetedCoverage::describe() {
  return {.info = {problem, "bmcp", "set", "sets", "cover the most weight within a budget", true},
          .structure = Structure::sets,
          .elements = ElementKind::listed,
          .necessary = {Part::budget},
          .optional = {Part::groups, Part::terms, Part::choices, Part::offset},
          .assemble = [](const InstanceParts& parts) -> Instance {
            return BudgetedCoverage(*parts.system, parts.budget.value(), parts.details());
          }};
}

BudgetedCoverage::BudgetedCoverage(SetSystem system, Cost budget, CoverDetails details)
    : DetailedSystem(std::move(system), std::move(details), budget), budget_(budget) {
  require_not_negative(budget_, "budget");
  if (terms().has_penalties()) {
    throw Error(
        "a budget takes no penalties, since its value is the weight met; give the elements weights "
        "instead");
  }
  common_scale(terms().weights(), {}, offset());
}

Evaluation BudgetedCoverage::evaluate(const Selection& selected) const {
  Evaluation evaluation = evaluate_terms(*this, selected, 0);
  evaluation.value = {evaluation.covered_weight.value() + offset()};
  if (evaluation.feasible() && evaluation.cost > budget_) {
    evaluation.violation = fmt::format("the {} cost {}, which is over the budget of {}",
                                       wording_of(details().element_kind).items,
                                       evaluation.cost.to_string(), budget_.to_string());
  }
  return evaluation;
}

std::optional<std::string> BudgetedCoverage::infeasibility() const {
  if (choices().required.empty()) return std::nullopt;
  const Evaluation least = evaluate(choices().required);
  if (least.feasible()) return std::nullopt;
  return fmt::format("the required {} alone cost {}, which is over the budget of {}",
                     wording_of(details().element_kind).items, least.cost.to_string(),
                     budget_.to_string());
}

}  // namespace coverkit
