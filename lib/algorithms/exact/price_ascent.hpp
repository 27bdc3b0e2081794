#pragma once

#include <vector>

#include "lib/algorithms/budget.hpp"
#include "lib/checker/assignment.hpp"

namespace coverkit {

/// Raises the Lagrangian bound of one node by deflected subgradient steps, each of which is one
/// pass over the free variables. There is a price for each element, and a last one for the goal's
/// row.
class PriceAscent {
 public:
  PriceAscent(const Covering& covering, const checker::Assignment& assignment);

  /// The goal's row is priced in units of so much load, which makes it as steep as the others.
  static double load_unit(const Covering& covering);

  /// Goes on from these prices until the bound passes the goal, or is unlikely to. From scratch it
  /// does not give up early.
  void raise(std::vector<double>& prices, double goal, bool is_from_scratch, Budget& budget);
  /// For each free variable, about its value in the LP.
  const std::vector<double>& values() const { return values_; }
  /// With its load at the price.
  double cost_of(Index variable, double rate) const {
    return costs_[variable] + rate * loads_[variable];
  }

 private:
  /// A free cluster, or the variables that wait for none.
  struct Block {
    Index cluster_variable;
    /// Into columns_.
    Index end;
  };

  void gather(Budget& budget);
  void add_column(Index variable);
  double evaluate();
  double step_length(double distance) const;

  const Covering& covering_;
  const checker::Assignment& assignment_;
  Incidence members_;
  std::vector<double> costs_;
  std::vector<double> loads_;

  // What is left of the instance. The unmet elements are numbered anew, and the row follows them.
  std::vector<Index> rows_;
  std::vector<Index> places_;
  std::vector<double> lacks_;
  std::vector<Block> blocks_;
  std::vector<Index> columns_;
  std::vector<Index> starts_;
  std::vector<Index> entries_;

  // The prices on trial, and the variables and shortfalls that they lead to.
  std::vector<double> trial_;
  std::vector<Index> chosen_;
  std::vector<double> shortfalls_;
  std::vector<double> direction_;
  std::vector<double> values_;
};

}  // namespace coverkit
