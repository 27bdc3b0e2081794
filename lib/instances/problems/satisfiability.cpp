#include <coverkit/problems/satisfiability.hpp>

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <limits>

#include <coverkit/error.hpp>

#include "lib/generators/request.hpp"
#include "lib/instances/index_limit.hpp"
#include "lib/instances/problems/common.hpp"
#include "lib/instances/selections.hpp"
#include "lib/io/output.hpp"
#include "lib/io/scanner.hpp"
#include "lib/json/document.hpp"

namespace coverkit {
namespace {

using Literal = Satisfiability::Literal;
using Clause = Satisfiability::Clause;

constexpr std::size_t most_variables = std::numeric_limits<Literal>::max();

Instance read_formula(const JsonValue& object) {
  object.allow_only({"version", "problem", "name", "comment", "variables", "clauses"});
  const JsonValue count = object.at("variables");
  if (count.whole() > std::min<std::uint64_t>(most_variables, max_unlisted + object.raw().size())) {
    count.fail(
        fmt::format("{} variables are too many for a formula of this length", count.whole()));
  }
  const Cost most = count.whole();
  std::vector<Clause> clauses;
  for (const JsonValue& listed : object.at("clauses").items()) {
    Clause& clause = clauses.emplace_back();
    for (const JsonValue& entry : listed.items()) {
      const Cost literal = entry.cost();
      if (literal.scale() != 0 || literal == 0 || literal > most || literal < 0 - most) {
        entry.fail(fmt::format("expected a variable from 1 to {}, or its negative, but found {}",
                               count.whole(), entry.raw()));
      }
      clause.push_back(static_cast<Literal>(literal.units()));
    }
  }
  return Satisfiability(count.whole(), std::move(clauses));
}

void write_formula(const Instance& instance, Output& out) {
  out << ",\n\"variables\":" << instance.item_count() << ",\n\"clauses\":[";
  std::string_view separator = "\n";
  for (const Clause& clause : instance.get<Satisfiability>().clauses()) {
    out << fmt::format("{}[{}]", std::exchange(separator, ",\n"), fmt::join(clause, ","));
  }
  out << ']';
}

Instance random_formula(Request& request) {
  constexpr Index default_variables = 20;
  // About where half of all formulas with three literals a clause have a solution.
  constexpr std::uint64_t clauses_per_hundred_variables = 426;
  const Index variables = request.take(&GenerateOptions::variables, default_variables);
  const Index count =
      request.take(&GenerateOptions::clauses, variables * clauses_per_hundred_variables / 100);
  const Index size = request.take(&GenerateOptions::set_size, std::min<Index>(3, variables));
  request.require_all_taken();
  if (size > variables) {
    throw Error(fmt::format("a clause of {} needs so many variables, not {}", size, variables));
  }
  checked_count(std::size_t{count} * size, "literals");
  std::vector<Index> order = request.draw_order(variables);
  std::vector<Clause> clauses(count);
  for (Clause& clause : clauses) {
    for (Index place = 0; place < size; ++place) {
      std::swap(order[place], order[request.random().between(place, variables - 1)]);
      const auto variable = static_cast<Literal>(order[place] + 1);
      clause.push_back(request.random().one_in(2) ? variable : -variable);
    }
  }
  return Satisfiability(variables, std::move(clauses));
}

/// A choice is a clause of one literal.
Instance with_unit_clauses(const Instance& instance, const Choices& given) {
  Choices choices = given;
  settle_choices(choices, instance.item_count(), {}, "variable");
  std::vector<Clause> clauses = instance.get<Satisfiability>().clauses();
  for (const Index variable : choices.required) clauses.push_back({Literal(variable + 1)});
  for (const Index variable : choices.forbidden) clauses.push_back({-Literal(variable + 1)});
  return Satisfiability(instance.item_count(), std::move(clauses));
}

/// Set 2k is the literal of variable k, and set 2k + 1 its negation. Their elements are the
/// clauses.
SetSystem literal_sets(const Instance& instance) {
  const std::vector<Clause>& clauses = instance.get<Satisfiability>().clauses();
  std::vector<std::vector<Index>> sets(std::size_t{2} * instance.item_count());
  Names::Builder literal_names;
  Names::Builder clause_names;
  while (literal_names.size() < sets.size()) {
    literal_names.add(fmt::format("{}x{}", literal_names.size() % 2 == 0 ? "" : "not ",
                                  literal_names.size() / 2 + 1));
  }
  for (const Clause& clause : clauses) {
    const Index number = clause_names.add(fmt::format("clause {}", clause_names.size() + 1));
    for (const Literal literal : clause) {
      sets[2 * static_cast<std::size_t>(std::abs(literal) - 1) + (literal < 0 ? 1 : 0)].push_back(
          number);
    }
  }
  return {Incidence::from_rows(clauses.size(), sets), Costs::uniform(sets.size(), 1),
          std::move(literal_names).build(), std::move(clause_names).build()};
}

Selection true_literals(const Instance& instance, const Selection& variables) {
  Selection literals;
  for (const Index variable : variables) literals.push_back(2 * variable);
  for (const Index variable : all_but(normalised(variables), instance.item_count()))
    literals.push_back(2 * variable + 1);
  return normalised(std::move(literals));
}

}  // namespace

Description Satisfiability::describe() {
  return {.info = {problem, "sat", "variable", "variables", "make a literal of each clause true"},
          .structure = Structure::own,
          .next_pass = "clause-gadgets",
          .own = {"variables", read_formula, write_formula, random_formula, with_unit_clauses,
                  literal_sets, true_literals}};
}

Satisfiability::Satisfiability(std::size_t variable_count, std::vector<Clause> clauses)
    : variable_count_(checked_count(variable_count, "variables")),
      clauses_(std::make_shared<const std::vector<Clause>>(std::move(clauses))) {
  if (variable_count > most_variables) {
    throw LimitError(fmt::format("a formula has at most {} variables", most_variables));
  }
  checked_count(clauses_->size(), "clauses");
  for (const Clause& clause : *clauses_) {
    for (const std::int64_t literal : clause) {
      if (literal != 0 && std::abs(literal) <= variable_count_) continue;
      throw Error(
          fmt::format("{} is no literal: the variables go from 1 to {}", literal, variable_count_));
    }
  }
}

Sizes Satisfiability::sizes() const {
  return {.variables = variable_count_, .clauses = clauses().size()};
}

Evaluation Satisfiability::evaluate(const Selection& selected) const {
  Purchase bought = purchase(selected, Costs::uniform(variable_count_, 0), nullptr, 0);
  const auto is_true = [&](Literal literal) {
    return (bought.chosen[std::abs(literal) - 1] != 0) == (literal > 0);
  };
  for (std::size_t at = 0; at < clauses().size() && bought.evaluation.feasible(); ++at) {
    if (std::ranges::any_of(clauses()[at], is_true)) continue;
    bought.evaluation.violation =
        fmt::format("clause {}, [{}], is false", at + 1, fmt::join(clauses()[at], ", "));
  }
  return bought.evaluation;
}

std::optional<std::string> Satisfiability::infeasibility() const {
  const auto empty = std::ranges::find(clauses(), Clause());
  if (empty == clauses().end()) return std::nullopt;
  return fmt::format("clause {} is empty", empty - clauses().begin() + 1);
}

}  // namespace coverkit
