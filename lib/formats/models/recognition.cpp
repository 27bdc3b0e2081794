// The last step of recognising a covering program. A clause with no premise is an element. One
// with a premise and one member links a set to its cluster. One with a premise and several members
// defines a share of the strong model, which is replaced by those members.
#include "lib/formats/models/recognition.hpp"

#include <algorithm>
#include <span>

#include <fmt/core.h>

#include <coverkit/error.hpp>
#include <coverkit/problems.hpp>

#include "lib/formats/diagnostics.hpp"
#include "lib/formats/models/clauses.hpp"
#include "lib/instances/free_group.hpp"
#include "lib/instances/gather_rows.hpp"

namespace coverkit {
namespace {

struct Role {
  /// The variable of its cluster.
  Index head = no_index;
  /// For a share.
  const Clause* definition = nullptr;
  /// Its place among the sets, and among the clusters. A cluster's variable that also covers is
  /// both: a cluster, and a free set in it.
  Index set = no_index;
  Index cluster = no_index;
  bool is_cluster = false;
  bool is_forbidden = false;
};

class Recogniser {
 public:
  Recogniser(Inequalities& model, const Plan& plan)
      : model_(model),
        program_(model.program()),
        goal_(plan.goal),
        form_(clause_form(model, plan)),
        is_general_(goal_ != Goal::cover || program_.note.elements ||
                    std::ranges::any_of(form_.clauses,
                                        [](const Clause& clause) {
                                          return clause.waiver != no_index || clause.demand != 1;
                                        })),
        roles_(program_.variable_count()),
        covers_(program_.variable_count()) {}

  Instance recognise() && {
    for (const Clause& clause : form_.clauses) assign_roles(clause);
    mark_noted_clusters();
    for (Role& role : roles_)
      role.is_forbidden |= role.head != no_index && roles_[role.head].is_forbidden;
    for (const Clause& clause : form_.clauses) {
      if (clause.premise != no_index && roles_[clause.premise].definition == &clause) {
        check_share(clause);
      }
    }
    number_sets_and_clusters();
    const bool is_named = !has_our_names();
    const Cost offset = unscaled(form_.objective.constant, false) + program_.note.offset;
    SetSystem system(incidence(), costs_of(sets_, true), is_named ? names_of(sets_) : Names(),
                     is_named ? element_names() : Names());
    if (is_general_) return general(std::move(system), groups(is_named), offset);
    if (clusters_.empty() && !program_.note.clusters) return SetCover(std::move(system), offset);
    return ClusteredSetCover(std::move(system), with_free_group(groups(is_named)), offset);
  }

 private:
  std::span<const Index> members(const Clause& clause) const {
    return std::span(form_.members).subspan(clause.first, clause.last - clause.first);
  }
  std::string name(Index variable) const { return excerpt(program_.names[variable]); }
  Cost unscaled(const Cost& number, bool is_load) const {
    return number * Cost::from_units(1, is_load ? program_.note.load_scale : program_.note.scale);
  }
  Cost factor(Index variable, bool is_load) const {
    return unscaled((is_load ? form_.load : form_.objective).factors[variable], is_load);
  }
  Cost price(Index variable) const { return factor(variable, goal_ == Goal::budget); }

  [[noreturn]] void refuse(const Clause& clause, const std::string& reason) const {
    if (clause.row != no_index) model_.refuse_row(clause.row, reason);
    model_.refuse_variable(clause.premise != no_index ? clause.premise : members(clause)[0],
                           "has a bound that " + reason);
  }

  /// Whether it only says that its members are selected. A plain problem has an element for that.
  bool is_requirement(const Clause& clause) const {
    if (!is_general_ || clause.waiver != no_index || members(clause).size() != clause.demand)
      return false;
    return goal_ != Goal::cover || clause.row == no_index ||
           (program_.note.elements && !model_.is_noted_element(clause.row));
  }

  void assign_roles(const Clause& clause) {
    const std::span<const Index> listed = members(clause);
    if (clause.premise == no_index) {
      (is_requirement(clause) ? requirements_ : elements_).push_back(&clause);
      if (goal_ != Goal::cover && clause.waiver == no_index && !is_requirement(clause)) {
        refuse(clause, fmt::format("has no indicator, and beside a {} every element needs one",
                                   goal_ == Goal::budget ? "budget" : "share to cover"));
      }
      for (const Index member : listed) covers_[member] = true;
      return;
    }
    if (form_.is_waiver[clause.premise])
      refuse(clause, "restricts the indicator " + name(clause.premise));
    Role& role = roles_[clause.premise];
    if (role.is_cluster && !listed.empty()) {
      refuse(clause, fmt::format("restricts {}, which is a cluster", name(clause.premise)));
    }
    if (listed.empty()) {
      role.is_forbidden = true;
    } else if (listed.size() == 1) {
      link(clause, listed[0]);
    } else if (role.definition != nullptr || price(clause.premise) != 0) {
      refuse(clause, fmt::format("makes {} depend on a choice of others", name(clause.premise)));
    } else {
      role.definition = &clause;
    }
  }

  void link(const Clause& clause, Index head) {
    Role& role = roles_[clause.premise];
    if (role.head != no_index && role.head != head) {
      refuse(clause, fmt::format("puts {} in a second cluster, beside {}", name(clause.premise),
                                 name(role.head)));
    }
    Role& cluster = roles_[head];
    if (cluster.head != no_index || cluster.definition != nullptr) {
      refuse(clause, fmt::format("makes a cluster of {}, which another row restricts", name(head)));
    }
    role.head = head;
    cluster.is_cluster = true;
  }

  /// Nothing but our note tells an empty cluster from an empty set.
  void mark_noted_clusters() {
    const std::size_t first = program_.note.sets.value_or(no_index);
    const std::size_t last = std::min(first + program_.note.clusters.value_or(0), roles_.size());
    const auto mark = [&](std::size_t variable) {
      Role& role = roles_[variable];
      role.is_cluster |= !covers_[variable] && !form_.is_waiver[variable] &&
                         role.head == no_index && role.definition == nullptr;
    };
    for (std::size_t variable = first; variable < last; ++variable) mark(variable);
    for (const Index number : program_.note.empty) {
      if (number <= roles_.size()) mark(number - 1);
    }
  }

  void check_share(const Clause& clause) {
    const Index head = roles_[clause.premise].head;
    for (const Index member : members(clause)) {
      const Role& role = roles_[member];
      if (role.definition != nullptr || (head != no_index && role.head != head)) {
        refuse(clause, fmt::format("makes {} depend on {}, which is no set of its cluster",
                                   name(clause.premise), name(member)));
      }
      covers_[member] = true;
    }
  }

  void number_sets_and_clusters() {
    for (Index variable = 0; variable < roles_.size(); ++variable) {
      Role& role = roles_[variable];
      if (model_.is_constant(variable) || form_.is_waiver[variable] || role.definition != nullptr)
        continue;
      if (role.is_cluster) {
        role.cluster = static_cast<Index>(clusters_.size());
        clusters_.push_back(variable);
      }
      if (!role.is_cluster || covers_[variable]) {
        role.set = static_cast<Index>(sets_.size());
        sets_.push_back(variable);
      }
    }
  }

  /// Whether the sets are x1, x2 and so on only because we wrote them so.
  bool has_our_names() const {
    return program_.note.sets == sets_.size() && std::ranges::all_of(sets_, [&](Index variable) {
             const std::optional<VariableName> parsed =
                 parse_variable_name(program_.names[variable]);
             return parsed && parsed->kind == 'x' && parsed->number == roles_[variable].set + 1 &&
                    !form_.is_negated[variable];
           });
  }

  /// A plain problem cannot forbid a set, and has it cover nothing instead.
  bool is_left_out(Index variable) const {
    return roles_[variable].is_forbidden && (!is_general_ || roles_[variable].set == no_index);
  }

  Incidence incidence() const {
    // Most variables are the set of their own number, and need no look at their role.
    Index plain = 0;
    while (plain < roles_.size() && roles_[plain].set == plain && !is_left_out(plain)) ++plain;
    std::vector<bool> is_used(roles_.size());
    for (const Clause* element : elements_) {
      for (const Index member : members(*element)) {
        if (member < plain) continue;
        if (roles_[member].definition != nullptr && element->demand > 1) {
          refuse(*element,
                 fmt::format("asks for several sets, and counts the share {}", name(member)));
        }
        if (roles_[member].definition != nullptr && is_used[member]) {
          refuse(*element, fmt::format("uses {}, the share of another element", name(member)));
        }
        is_used[member] = true;
      }
    }
    return gather_rows(
        static_cast<Index>(sets_.size()), static_cast<Index>(elements_.size()), [&](auto emit) {
          for (Index element = 0; element < elements_.size(); ++element) {
            for (const Index& member : members(*elements_[element])) {
              if (member < plain) {
                emit(member, element);
                continue;
              }
              const Role& role = roles_[member];
              if (is_left_out(member)) continue;
              for (const Index set :
                   role.definition != nullptr ? members(*role.definition) : std::span(&member, 1)) {
                if (!is_left_out(set)) emit(roles_[set].set, element);
              }
            }
          }
        });
  }

  Costs costs_of(const std::vector<Index>& variables, bool are_sets) const {
    Costs::Builder costs;
    for (const Index variable : variables) {
      costs.add(are_sets && roles_[variable].is_cluster ? Cost() : price(variable));
    }
    return std::move(costs).build();
  }

  Names names_of(const std::vector<Index>& variables) const {
    Names::Builder names;
    for (const Index variable : variables) {
      names.add(std::string(form_.is_negated[variable] ? 1 : 0, negation_mark) +
                std::string(program_.names[variable]));
    }
    return std::move(names).build();
  }

  Names element_names() const {
    Names::Builder names;
    for (const Clause* element : elements_) {
      // By its indicator's name, that variable is known again in a solver's answer.
      const std::string_view given = element->waiver != no_index ? program_.names[element->waiver]
                                     : element->row != no_index
                                         ? program_.constraints[element->row].name
                                         : "";
      names.add(names.find(given) ? "" : given);
    }
    return std::move(names).build();
  }

  Groups groups(bool is_named) const {
    std::vector<Index> cluster_of;
    for (const Index variable : sets_) {
      const Role& role = roles_[variable];
      cluster_of.push_back(role.head == no_index ? role.cluster : roles_[role.head].cluster);
    }
    return {std::move(cluster_of), costs_of(clusters_, false),
            is_named ? names_of(clusters_) : Names()};
  }

  ElementTerms terms() const {
    std::vector<Index> demands;
    std::vector<Cost> weights = program_.note.weights;
    std::vector<Cost> penalties;
    std::vector<bool> is_penalised;
    if (goal_ != Goal::cover) weights.clear();
    for (const Clause* element : elements_) {
      const Index waiver = element->waiver;
      demands.push_back(element->demand);
      if (goal_ != Goal::cover) weights.push_back(factor(waiver, goal_ == Goal::share));
      penalties.push_back(waiver == no_index || goal_ == Goal::budget ? 0 : factor(waiver, false));
      is_penalised.push_back(waiver != no_index && (goal_ == Goal::cover || penalties.back() != 0));
    }
    return ElementTerms(std::move(demands), weights, penalties, std::move(is_penalised));
  }

  Choices choices() const {
    Choices found;
    for (const Clause* clause : requirements_) {
      for (const Index member : members(*clause)) {
        if (roles_[member].set == no_index) refuse(*clause, "fixes the share " + name(member));
        found.required.push_back(roles_[member].set);
      }
    }
    for (const Index variable : sets_) {
      if (roles_[variable].is_forbidden) found.forbidden.push_back(roles_[variable].set);
    }
    return found;
  }

  Instance general(SetSystem system, Groups clusters, const Cost& offset) const {
    CoverDetails details{std::move(clusters), terms(), choices(), offset};
    if (goal_ == Goal::cover) return GeneralCover(std::move(system), details);
    const Cost capacity = negative_of(unscaled(form_.load.constant, true));
    const Cost total =
        details.terms.has_weights() ? details.terms.weights().total() : elements_.size();
    if (goal_ == Goal::share) {
      return GeneralCover(std::move(system), details, std::max<Cost>(total - capacity, 0));
    }
    if (capacity < 0) throw Error("the model has no solution: its budget is below 0");
    details.offset = counts_unmet_weight() ? 0 : negative_of(total + offset);
    return BudgetedCoverage(std::move(system), capacity, details);
  }

  /// Whether the model minimises what is left, where bmcp counts what is met.
  bool counts_unmet_weight() const {
    return !program_.maximises && !program_.note.elements &&
           std::ranges::any_of(elements_, [&](const Clause* element) {
             return !form_.is_negated[element->waiver] && factor(element->waiver, false) != 0;
           });
  }

  const Inequalities& model_;
  const LinearProgram& program_;
  Goal goal_;
  ClauseForm form_;
  bool is_general_;
  std::vector<Role> roles_;
  /// Apart from the roles, so that it stays in the cache.
  std::vector<bool> covers_;
  std::vector<const Clause*> elements_;
  std::vector<const Clause*> requirements_;
  std::vector<Index> sets_;
  std::vector<Index> clusters_;
};

/// Where no plan fits, the fault is that of the likeliest one with a knapsack row, if there is any.
Instance first_fitting(Inequalities& model) {
  const Plan first = first_plan(model);
  const bool has_prizes = std::ranges::any_of(first.indicators, &Indicator::means_met);
  std::exception_ptr fault;
  const auto attempt = [&](const Plan& plan) -> std::optional<Instance> {
    try {
      return Recogniser(model, plan).recognise();
    } catch (const FileError&) {
      if (!fault) fault = std::current_exception();
      return std::nullopt;
    }
  };
  // Prizes beside an ample budget would also pass for penalties.
  if (std::optional<Instance> fit = has_prizes ? std::nullopt : attempt(first)) return *fit;
  const std::exception_ptr first_fault = std::exchange(fault, nullptr);
  for (const Plan& plan : knapsack_plans(model)) {
    if (std::optional<Instance> fit = attempt(plan)) return *fit;
  }
  if (std::optional<Instance> fit = has_prizes ? attempt(first) : std::nullopt) return *fit;
  std::rethrow_exception(fault ? fault : first_fault);
}

}  // namespace

Instance recognise_cover(const LinearProgram& program, const Source& source,
                         const ReadOptions& options) {
  Inequalities model(program, source);
  Instance instance = first_fitting(model);
  const bool maximises = problem_info(instance.problem()).maximises;
  if (program.maximises && !maximises) {
    warn_at(
        options.on_warning, source, nullptr,
        "the objective is maximised, so its negative is minimised, and values have the other sign");
  } else if (maximises && !program.maximises && !program.note.elements) {
    warn_at(options.on_warning, source, nullptr,
            "the objective is minimised; values are the weight that is met, which is maximised");
  }
  if (const Index row = model.first_relaxed_row(); row != no_index) {
    warn_at(options.on_warning, source, program.constraints[row].place,
            "this equation and those like it are taken as inequalities, which leaves the optimum "
            "as it is");
  }
  return instance;
}

}  // namespace coverkit
