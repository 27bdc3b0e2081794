#pragma once

#include <memory>
#include <string>

#include "lib/algorithms/bounds/prices.hpp"
#include "lib/algorithms/budget.hpp"
#include "lib/algorithms/search/incumbent.hpp"
#include "lib/checker/assignment.hpp"

namespace coverkit {

/// In bytes, which are kept in memory.
struct ProofLimits {
  /// For a proof that reaches the incumbent.
  std::size_t whole;
  /// What a better bound short of that is worth.
  std::size_t partial;
};

/// One way to grow a tree proof. It can stop at any time and go on later.
class TreeSearch {
 public:
  virtual ~TreeSearch() = default;

  /// Its claim on the steps, given the best bound and cost known; 0 while it has nothing to offer.
  virtual double appetite(Units lower, Units upper) const = 0;
  /// For about so many steps, and never past the budget.
  virtual void run(Units lower, std::uint64_t steps, Incumbent& incumbent, Budget& budget) = 0;
  virtual Units bound() const = 0;
  /// The packed proof of that bound.
  virtual std::string tree() const = 0;
};

/// Branch and cut. The hints say which cuts to begin with.
std::unique_ptr<TreeSearch> lp_search(const Covering& covering, const Prices& hints,
                                      ProofLimits limits);

/// The sets at 1.
Selection taken_sets(const Covering& covering, const checker::Assignment& assignment);

}  // namespace coverkit
