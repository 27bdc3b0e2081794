#include "lib/formats/models/plans.hpp"

#include <algorithm>
#include <array>

namespace coverkit {
namespace {

/// Each plan costs a pass over the model. Only in tiny ones do several rows look like the knapsack.
constexpr std::size_t most_plans_of_a_goal = 4;

/// What the inequality asks of variables from 0 to 1, beyond what always holds.
Cost shortfall(const Inequality& inequality) {
  Cost demand = inequality.demand;
  for (const Inequality::Term& term : inequality.terms) {
    if (term.weight.units() < 0) demand = demand - term.weight;
  }
  return demand;
}

class KnapsackFinder {
 public:
  explicit KnapsackFinder(Inequalities& model)
      : model_(model), places_(model.program().variable_count()) {
    model.for_each_side([&](RowSide side) { survey(side); });
    std::ranges::stable_sort(candidates_, std::greater(), &Candidate::length);
  }

  std::vector<Plan> plans() && {
    // A model that gains by its variables is after the weight met.
    const bool has_gain = model_.has_gain();
    if (has_gain) add_budget_plans();
    add_share_plans();
    if (!has_gain) add_budget_plans();
    return std::move(plans_);
  }

 private:
  struct Mention {
    Index row = no_index;
    bool is_positive = false;
  };
  /// Where a variable stands, in the inequalities that do not always hold.
  struct Places {
    std::array<Mention, 2> first{};
    Index count = 0;
  };
  /// An inequality whose weights all have one sign.
  struct Candidate {
    RowSide side;
    std::size_t length;
    bool is_packing;
  };

  void survey(RowSide side) {
    const Inequality& inequality = model_.inequality(side);
    std::size_t positives = 0;
    const bool binds = shortfall(inequality) > 0;
    for (const auto& [variable, weight] : inequality.terms) {
      positives += weight > 0 ? 1 : 0;
      if (!binds) continue;
      Places& places = places_[variable];
      if (places.count < places.first.size()) places.first[places.count] = {side.row, weight > 0};
      ++places.count;
    }
    // A budget may be ample, but "x <= 1" is a bound.
    const std::size_t length = inequality.terms.size();
    if ((positives == 0 || (positives == length && binds)) && length >= (binds ? 1 : 2)) {
      candidates_.push_back({side, length, positives == 0});
    }
  }

  /// False if the variable has more rows than its element's and the knapsack, or shares its row.
  bool add_indicator(Index variable, bool means_met, Plan& plan) {
    const Places& places = places_[variable];
    if (places.count > places.first.size()) return false;
    Index rows = 0;
    for (const Mention& mention : std::span(places.first).first(places.count)) {
      if (mention.row == plan.knapsack.row) continue;
      if (++rows > 1 || mention.is_positive == means_met) return false;
      if (std::exchange(plan_of_row_[mention.row], plan_number_) == plan_number_) return false;
    }
    plan.indicators.push_back({variable, means_met});
    return true;
  }

  void begin_plan() {
    plan_of_row_.resize(model_.program().row_count());
    ++plan_number_;
  }

  void add_share_plans() {
    const std::size_t most = plans_.size() + most_plans_of_a_goal;
    for (const Candidate& candidate : candidates_) {
      if (plans_.size() == most) return;
      begin_plan();
      Plan plan{Goal::share, candidate.side};
      const auto is_indicator = [&](const Inequality::Term& term) {
        return add_indicator(term.variable, !candidate.is_packing, plan);
      };
      const auto has_element = [&](const Indicator& indicator) {
        return std::ranges::any_of(places_[indicator.variable].first, [&](const Mention& mention) {
          return mention.row != no_index && mention.row != plan.knapsack.row;
        });
      };
      if (std::ranges::all_of(model_.inequality(candidate.side).terms, is_indicator) &&
          std::ranges::any_of(plan.indicators, has_element)) {
        add_weightless_indicators(plan);
        plans_.push_back(std::move(plan));
      }
    }
  }

  void add_budget_plans() {
    begin_plan();
    Plan common{Goal::budget};
    for (Index variable = 0; variable < places_.size(); ++variable) {
      const Cost cost = model_.cost(variable);
      if (cost != 0 && !add_indicator(variable, cost < 0, common)) return;
    }
    if (common.indicators.empty()) return;
    const std::size_t most = plans_.size() + most_plans_of_a_goal;
    const auto is_in_objective = [&](const auto& term) { return model_.cost(term.variable) != 0; };
    for (const Candidate& candidate : candidates_) {
      if (plans_.size() == most) return;
      if (!candidate.is_packing ||
          std::ranges::any_of(model_.inequality(candidate.side).terms, is_in_objective)) {
        continue;
      }
      Plan plan = common;
      plan.knapsack = candidate.side;
      add_weightless_indicators(plan);
      plans_.push_back(std::move(plan));
    }
  }

  /// The indicator of an element of weight 0 stands nowhere but in that element's row.
  void add_weightless_indicators(Plan& plan) {
    std::vector<bool> is_in_knapsack(places_.size());
    for (const auto& term : model_.inequality(plan.knapsack).terms)
      is_in_knapsack[term.variable] = true;
    model_.for_each_side([&](RowSide side) {
      if (side.row == plan.knapsack.row || plan_of_row_[side.row] == plan_number_) return;
      const Inequality& inequality = model_.inequality(side);
      const Cost demand = shortfall(inequality);
      const auto negatives =
          std::ranges::count_if(inequality.terms, [](const auto& term) { return term.weight < 0; });
      if (demand <= 0 || negatives > 1) return;
      const bool means_met = negatives == 1;
      const auto found = std::ranges::find_if(inequality.terms, [&](const Inequality::Term& term) {
        const Cost cost = model_.cost(term.variable);
        return places_[term.variable].count == 1 && !is_in_knapsack[term.variable] &&
               model_.is_free(term.variable) &&
               (means_met ? negative_of(term.weight) >= demand && cost <= 0
                          : term.weight >= demand && cost >= 0);
      });
      if (found != inequality.terms.end()) plan.indicators.push_back({found->variable, means_met});
    });
  }

  Inequalities& model_;
  std::vector<Places> places_;
  std::vector<Candidate> candidates_;
  /// For each row, the last plan that gave it an indicator.
  std::vector<Index> plan_of_row_;
  Index plan_number_ = 0;
  std::vector<Plan> plans_;
};

}  // namespace

Plan first_plan(const Inequalities& model) {
  const LinearProgram& program = model.program();
  const Index count = program.variable_count();
  Plan plan{program.note.goal};
  if (plan.goal != Goal::cover && program.row_count() > 0) {
    const Index last = program.row_count() - 1;
    plan.knapsack = {last, program.constraints[last].upper != LinearProgram::unbounded};
  }
  // A prize for an element that is met is a penalty for one that is not. Some may be 0.
  const bool has_prizes = !program.may_negate && model.has_gain();
  for (Index variable = 0; variable < count; ++variable) {
    const bool is_prize =
        has_prizes && model.helps(variable) == 0 && model.is_at_most_one(variable) &&
        (model.cost(variable) < 0
             ? model.hurts(variable) <= 1
             : model.cost(variable) == 0 && model.hurts(variable) == 1 && model.is_free(variable));
    const bool is_waiver =
        variable >= count - program.soft_clauses || program.note.is_waiver(variable + 1);
    if ((is_prize || is_waiver) && !model.is_constant(variable)) {
      plan.indicators.push_back({variable, !is_waiver});
    }
  }
  return plan;
}

std::vector<Plan> knapsack_plans(Inequalities& model) { return KnapsackFinder(model).plans(); }

}  // namespace coverkit
