#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "lib/algorithms/bounds/prices.hpp"
#include "lib/algorithms/budget.hpp"

namespace CaDiCaL {
class Solver;
}

namespace coverkit {

/// Looks for a cover of a plain covering that costs no more than its prices' bound. Such a cover
/// has no slack in any priced row, which is a question for a SAT solver. Where the rows cannot all
/// be tight, it gives up the cheapest of each core. Nothing that it finds out is taken as proof.
class TightRows {
 public:
  /// Where nothing speaks against it, the cover follows the guide.
  TightRows(const Covering& covering, const Prices& prices, const Selection& guide, Budget& budget);
  TightRows(const TightRows&) = delete;
  TightRows& operator=(const TightRows&) = delete;
  ~TightRows();

  /// Goes on until it has a cover, has given up a row, or the budget ends.
  std::optional<Selection> search(Budget& budget);
  /// The prices of the rows given up, in units of the objective.
  double loss() const { return loss_; }

 private:
  /// A literal that makes a row tight, or a variable agree with its reduced cost.
  struct Wish {
    double price;
    int literal;
  };

  int taken(Index node) const;
  int new_wish(double price);
  void add_clause(std::initializer_list<int> literals);
  void wish_at_most_one(const std::vector<int>& literals, double price);
  void wish_tight(const Cut& cut, double price);

  const Covering& covering_;
  std::unique_ptr<CaDiCaL::Solver> solver_;
  Flags in_guide_;
  int variable_count_;
  std::vector<Wish> wishes_;
  double loss_ = 0;
};

}  // namespace coverkit
