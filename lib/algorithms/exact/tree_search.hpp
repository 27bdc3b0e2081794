#pragma once

#include <memory>
#include <string>

#include "lib/algorithms/bounds/prices.hpp"
#include "lib/algorithms/budget.hpp"
#include "lib/algorithms/search/incumbent.hpp"
#include "lib/checker/tree.hpp"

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

  /// Its claim on the steps beside a cost; 0 while it has nothing to offer.
  virtual double appetite(Units upper) const = 0;
  /// The bound that it is working towards.
  virtual Units aim() const = 0;
  /// For about so many steps, and never past the budget. The lower bound is known already.
  virtual void run(Units lower, std::uint64_t steps, Incumbent& incumbent, Budget& budget) = 0;
  virtual Units bound() const = 0;
  /// The packed proof of that bound.
  virtual std::string tree() const = 0;
};

/// Branch and cut. The hints say which cuts to begin with.
std::unique_ptr<TreeSearch> lp_search(const Covering& covering, const Prices& hints,
                                      ProofLimits limits);

/// The literals whose opposites would raise the last evaluation by more than the room.
std::vector<checker::Literal> fixed_literals(const Covering& covering,
                                             const checker::Assignment& assignment,
                                             const checker::Pricing& pricing, Units room);

/// The sets at 1.
Selection taken_sets(const Covering& covering, const checker::Assignment& assignment);

}  // namespace coverkit
