#include "lib/formats/models/clauses.hpp"

#include <algorithm>

#include <fmt/core.h>

namespace coverkit {
namespace {

class ClauseFinder {
 public:
  ClauseFinder(Inequalities& model, const Plan& plan)
      : model_(model),
        program_(model.program()),
        plan_(plan),
        count_(program_.variable_count()),
        has_continuous_(
            !std::ranges::all_of(program_.variables, &LinearProgram::Variable::is_integer)),
        has_element_(count_) {
    form_.is_negated.resize(count_);
    form_.is_waiver.resize(count_);
    form_.objective.constant = model.offset();
    for (Index variable = 0; variable < count_; ++variable) {
      form_.objective.factors.push_back(model.cost(variable));
    }
    if (plan.goal != Goal::cover) read_knapsack();
  }

  ClauseForm find() && {
    for (const auto [variable, means_met] : plan_.indicators) {
      form_.is_waiver[variable] = true;
      if (means_met) negate(variable);
    }
    if (program_.may_negate) choose_polarity();
    model_.for_each_side([&](RowSide side) {
      if (side != plan_.knapsack) read_inequality(side);
    });
    for (Index variable = 0; variable < count_; ++variable) {
      if (!model_.is_constant(variable)) read_domain(variable);
    }
    return std::move(form_);
  }

 private:
  using Term = Inequality::Term;

  const Cost& value(LinearProgram::Number number) const { return program_.numbers[number]; }
  bool is_continuous(Index variable) const { return !program_.variables[variable].is_integer; }
  /// What sets and clusters cost.
  const LinearSum& prices() const {
    return plan_.goal == Goal::budget ? form_.load : form_.objective;
  }

  void read_knapsack() {
    form_.load.factors.resize(count_);
    if (plan_.knapsack.row == no_index) return;
    const Inequality& knapsack = model_.inequality(plan_.knapsack);
    for (const auto& [variable, weight] : knapsack.terms) {
      form_.load.factors[variable] = negative_of(weight);
    }
    form_.load.constant = knapsack.demand;
  }

  void negate(Index variable) {
    form_.is_negated[variable] = true;
    for (LinearSum* sum : {&form_.objective, &form_.load}) {
      if (sum->factors.empty()) continue;
      sum->constant += sum->factors[variable];
      sum->factors[variable] = negative_of(sum->factors[variable]);
    }
  }

  /// A variable that gains by being 1 is chosen by being 0. Free ones follow the greater part, and
  /// where all are free, the signs in the rows, unless our note says.
  void choose_polarity() {
    const auto is_item = [&](Index variable) {
      return !model_.is_constant(variable) && !form_.is_waiver[variable];
    };
    std::ptrdiff_t balance = 0;
    for (Index variable = 0; variable < count_; ++variable) {
      const Units price = is_item(variable) ? prices().factors[variable].units() : 0;
      balance += price > 0 ? 1 : price < 0 ? -1 : 0;
    }
    const auto is_positive = [&](LinearProgram::Term term) {
      return value(term.coefficient).units() > 0 && is_item(term.variable);
    };
    const bool negates_free = !program_.note.sets && !program_.note.negated &&
                              (balance < 0 || (balance == 0 && !program_.terms.empty() &&
                                               std::ranges::none_of(program_.terms, is_positive)));
    std::vector<bool> is_negated_if_free(count_, negates_free);
    for (const Index number : program_.note.negated.value_or(std::vector<Index>())) {
      if (number <= count_) is_negated_if_free[number - 1] = true;
    }
    for (Index variable = 0; variable < count_; ++variable) {
      const Units price = prices().factors[variable].units();
      if (is_item(variable) && (price < 0 || (price == 0 && is_negated_if_free[variable]))) {
        negate(variable);
      }
    }
  }

  /// Brings the row to the form: the weights of the members and waivers that are chosen, and of
  /// the premises that are not, sum to the demand at least.
  void read_inequality(RowSide side) {
    const Inequality& inequality = model_.inequality(side);
    row_ = side.row;
    demand_ = inequality.demand;
    members_.clear();
    premises_.clear();
    waivers_.clear();
    for (const auto& [variable, weight] : inequality.terms) {
      const bool is_negative = weight.units() < 0;
      const Cost size = is_negative ? negative_of(weight) : weight;
      if (is_negative) demand_ += size;
      const bool is_chosen = is_negative == form_.is_negated[variable];
      (!is_chosen                  ? premises_
       : form_.is_waiver[variable] ? waivers_
                                   : members_)
          .push_back({variable, size});
    }
    const bool is_noted_element = model_.is_noted_element(row_);
    if (demand_.units() <= 0) {
      if (is_noted_element && premises_.empty() && waivers_.size() <= 1) add_element(0);
      return;
    }
    const auto suffices = [&](const Term& term) { return term.weight >= demand_; };
    if (!waivers_.empty()) {
      if (waivers_.size() > 1 || !premises_.empty())
        refuse("forbids choosing its variables together");
      if (!suffices(waivers_[0])) refuse("has an indicator that lifts only a part of its demand");
    }
    if (std::ranges::all_of(members_, suffices) && std::ranges::all_of(premises_, suffices)) {
      if (premises_.size() > 1) refuse("forbids choosing its variables together");
      check_continuous();
      if (!premises_.empty()) return add_clause({.premise = premises_[0].variable, .row = row_});
      return add_element(is_noted_element && members_.empty() ? times_to_reach(demand_, 1) : 1);
    }
    if (!(premises_.empty() ? read_multiple_demand() : read_shared_link())) read_unmeetable();
  }

  [[noreturn]] void refuse(const std::string& reason) const { model_.refuse_row(row_, reason); }
  [[noreturn]] void refuse_continuous(Index variable) const {
    model_.refuse_variable(variable, "is continuous; declare it binary");
  }

  /// A continuous variable is 0 or 1 in some optimum if it weighs just the demand, and, as a
  /// member, serves this element alone and is in no knapsack.
  void check_continuous() const {
    if (!has_continuous_) return;
    for (const std::vector<Term>* terms : {&members_, &premises_, &waivers_}) {
      for (const auto& [variable, weight] : *terms) {
        const bool is_shared =
            terms == &members_ &&
            (model_.helps(variable) > 1 || !premises_.empty() || plan_.goal != Goal::cover);
        if (is_continuous(variable) && (weight != demand_ || is_shared))
          refuse_continuous(variable);
      }
    }
  }

  /// "a + b + c >= 2", perhaps with "+ 2 s", where s stands nowhere else and costs the penalty.
  bool read_multiple_demand() {
    const auto lifts_all = std::ranges::find_if(members_, [&](const Term& term) {
      return term.weight >= demand_ &&
             model_.helps(term.variable) + model_.hurts(term.variable) == 1 &&
             model_.is_free(term.variable);
    });
    if (waivers_.empty() && plan_.goal == Goal::cover && lifts_all != members_.end()) {
      form_.is_waiver[lifts_all->variable] = true;
      waivers_.push_back(*lifts_all);
      members_.erase(lifts_all);
    }
    const Cost weight = members_[0].weight;
    const Units demand = times_to_reach(demand_, weight);
    const auto differs = [&](const Term& term) { return term.weight != weight; };
    if (demand >= no_index || std::ranges::any_of(members_, differs)) return false;
    for (const std::vector<Term>* terms : {&members_, &waivers_}) {
      for (const Term& term : *terms) {
        if (is_continuous(term.variable)) refuse_continuous(term.variable);
        if (terms == &members_ && !model_.is_at_most_one(term.variable)) {
          refuse(fmt::format("could count {} more than once; declare it binary",
                             excerpt(program_.names[term.variable])));
        }
      }
    }
    add_element(demand);
    return true;
  }

  static Cost total(const std::vector<Term>& terms) {
    Cost sum;
    for (const Term& term : terms) sum += term.weight;
    return sum;
  }

  /// "a + b + c <= 3 y", or any larger multiple of y, links each to y. Without y it forbids them.
  bool read_shared_link() {
    if (members_.size() > 1 || total(premises_) != demand_) return false;
    if (!members_.empty() && members_[0].weight < demand_) return false;
    if (!members_.empty() && is_continuous(members_[0].variable))
      refuse_continuous(members_[0].variable);
    for (const Term& premise : premises_) add_clause({.premise = premise.variable, .row = row_});
    return true;
  }

  /// Nothing meets it, as nothing covers an element that is in no set.
  void read_unmeetable() {
    const auto is_bounded = [&](const Term& term) { return model_.is_at_most_one(term.variable); };
    if (total(members_) + total(premises_) >= demand_ ||
        !std::ranges::all_of(members_, is_bounded)) {
      refuse(premises_.empty()  ? "asks for several of its variables, and weighs them unequally"
             : members_.empty() ? "limits how many of its variables are chosen"
                                : "neither covers an element nor links sets to a cluster");
    }
    for (const Term& waiver : waivers_) {
      if (is_continuous(waiver.variable)) refuse_continuous(waiver.variable);
    }
    members_.clear();
    add_element(1);
  }

  void add_element(Units demand) {
    const Index waiver = waivers_.empty() ? no_index : waivers_[0].variable;
    if (waiver != no_index) {
      if (has_element_[waiver]) refuse("has the indicator of another element");
      has_element_[waiver] = true;
      if (is_always_waived(waiver)) {
        members_.clear();
        demand = std::max<Units>(demand, 1);
      }
    }
    if (demand >= no_index) refuse("has too large a demand");
    add_clause({.waiver = waiver, .demand = static_cast<Index>(demand), .row = row_});
  }

  void add_clause(Clause clause) {
    clause.first = form_.members.size();
    for (const Term& member : members_) form_.members.push_back(member.variable);
    clause.last = form_.members.size();
    form_.clauses.push_back(clause);
  }

  bool is_held_at(Index index, bool is_one) const {
    const LinearProgram::Variable& variable = program_.variables[index];
    const LinearProgram::Number bound = is_one ? variable.lower : variable.upper;
    return bound != LinearProgram::unbounded && (is_one ? value(bound) > 0 : value(bound) < 1);
  }
  bool is_always_waived(Index waiver) const {
    return is_held_at(waiver, !form_.is_negated[waiver]);
  }

  /// An integer that may pass 1 is as good as a binary: no clause gains by more.
  void check_domain(Index index) const {
    const LinearProgram::Variable& variable = program_.variables[index];
    const auto refuse_it = [&](const char* reason) { model_.refuse_variable(index, reason); };
    if (variable.lower == LinearProgram::unbounded || value(variable.lower) < 0) {
      refuse_it("may be negative");
    }
    if (value(variable.lower) > 1) refuse_it("must be more than 1");
    const bool is_bounded = variable.upper != LinearProgram::unbounded;
    if (is_bounded && value(variable.upper) < value(variable.lower))
      refuse_it("has bounds that cross");
    if (is_continuous(index) && ((is_held_at(index, true) && value(variable.lower) != 1) ||
                                 (is_held_at(index, false) && value(variable.upper) != 0))) {
      refuse_continuous(index);
    }
    if (form_.is_negated[index] && !model_.is_at_most_one(index)) {
      refuse_it("may be more than 1; declare it binary");
    }
    if (form_.objective.factors[index] < 0) {
      refuse_it(program_.maximises ? "adds to an objective that is maximised"
                                   : "has a negative cost");
    }
    if (plan_.goal == Goal::cover) return;
    // Sets stand only on the side of the costs, and under a budget indicators only on the other.
    const bool is_budget = plan_.goal == Goal::budget;
    const Cost& load = form_.load.factors[index];
    const bool is_misplaced = form_.is_waiver[index] ? is_budget && load != 0
                              : is_budget            ? form_.objective.factors[index] != 0
                                                     : load != 0;
    if (load < 0 || is_misplaced) refuse_it("has both a cost and a weight");
  }

  void read_domain(Index index) {
    check_domain(index);
    row_ = no_index;
    members_.clear();
    waivers_.clear();
    if (form_.is_waiver[index]) {
      if (is_held_at(index, form_.is_negated[index])) {
        model_.refuse_variable(index,
                               "is an indicator, and is fixed so that its element must be met");
      }
      // An indicator in no row is that of an element which asks for nothing.
      waivers_.push_back({index, 1});
      if (!has_element_[index]) add_element(0);
      return;
    }
    if (is_held_at(index, false)) add_clause({.premise = index});
    members_.push_back({index, 1});
    if (is_held_at(index, true)) add_clause({});
  }

  Inequalities& model_;
  const LinearProgram& program_;
  const Plan& plan_;
  Index count_;
  bool has_continuous_;
  ClauseForm form_;
  std::vector<bool> has_element_;
  /// The inequality in hand.
  Index row_ = no_index;
  Cost demand_;
  std::vector<Term> members_;
  std::vector<Term> premises_;
  std::vector<Term> waivers_;
};

}  // namespace

ClauseForm clause_form(Inequalities& model, const Plan& plan) {
  return ClauseFinder(model, plan).find();
}

}  // namespace coverkit
