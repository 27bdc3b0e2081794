#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include <coverkit/instance.hpp>

namespace coverkit {

/// Make a literal of each clause true. A solution selects the true variables, and its value is 0.
class Satisfiability {
 public:
  static constexpr Problem problem = Problem::sat;
  static detail::Description describe();

  /// As in DIMACS: k is variable k, counted from 1, and -k is its negation.
  using Literal = std::int32_t;
  using Clause = std::vector<Literal>;

  /// Throws Error for a literal of no variable.
  Satisfiability(std::size_t variable_count, std::vector<Clause> clauses);

  const std::vector<Clause>& clauses() const { return *clauses_; }

  Index item_count() const { return variable_count_; }
  const Names& item_names() const { return no_names_; }
  Sizes sizes() const;
  Evaluation evaluate(const Selection& selected) const;
  /// Finds only an empty clause; solve() decides the rest.
  std::optional<std::string> infeasibility() const;

  friend bool operator==(const Satisfiability& left, const Satisfiability& right) {
    return left.variable_count_ == right.variable_count_ && left.clauses() == right.clauses();
  }

 private:
  Index variable_count_;
  std::shared_ptr<const std::vector<Clause>> clauses_;
  Names no_names_;
};

}  // namespace coverkit
