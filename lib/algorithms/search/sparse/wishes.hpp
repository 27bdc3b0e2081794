#pragma once

#include <vector>

#include "lib/algorithms/bounds/prices.hpp"

namespace coverkit {

/// That a priced row have no slack, or a set agree with its reduced cost. A cover costs the bound
/// of the prices, and at least the price of each wish that it denies on top.
struct Wish {
  enum class Kind { at_most_one, not_all, any, one_full_edge };

  Kind kind;
  /// For `one_full_edge`, in the order of their odd cycle.
  Selection sets;
  /// In units of the objective.
  double price;

  bool is_granted(const Flags& taken) const;
};

/// For a plain covering without clusters. Those of a lower price are left out.
std::vector<Wish> wishes_of(const Covering& covering, const Prices& prices, double least_price);

}  // namespace coverkit
