#pragma once

#include <vector>

#include "lib/formulation/covering.hpp"

namespace coverkit {

struct Price {
  Index element;
  Units amount;
};

/// The part of an element's price that goes to a cluster once, in place of each of its sets.
struct Share {
  Index cluster;
  Index element;
  Units amount;
};

/// A price on an inequality over the nodes of the conflict graph.
struct Cut {
  enum class Shape { clique, odd_cycle };

  Shape shape;
  std::vector<Index> nodes;
  Units amount = 0;

  /// So many of the nodes are in every solution.
  std::size_t demand() const {
    return shape == Shape::clique ? nodes.size() - 1 : (nodes.size() + 1) / 2;
  }
};

/// Multipliers of a Lagrangian bound, in units of 10^-scale.
struct Prices {
  int scale = 0;
  std::vector<Price> elements{};
  /// In the order of their clusters.
  std::vector<Share> shares{};
  std::vector<Cut> cuts{};
  /// The price of the row, for each whole unit of load.
  Units rate = 0;
  /// Added to each element's price, for each whole unit of its weight. All demands are then 1.
  Units worth = 0;
};

/// What each variable is worth at given prices, in units of the objective. For search only.
struct ReducedCosts {
  double bound = 0;
  std::vector<double> sets;
  /// The fixed cost less all that the cluster's sets gain.
  std::vector<double> clusters;

  /// By how much the bound rises for solutions that hold the set.
  double penalty(const Covering& covering, Index set) const;
  /// The penalties, but below 0 for sets that gain, so that those are ranked too.
  std::vector<double> scores(const Covering& covering) const;
};

/// Turns proposals in floating point, in units of the objective, into exact amounts that are fine
/// enough, and whose sums stay in range.
class PriceRounding {
 public:
  /// Some solution has the upper value.
  PriceRounding(const Covering& covering, Units upper);

  int scale() const { return scale_; }
  /// Both round down.
  Units operator()(double price) const;
  Units rate(double rate) const;

 private:
  int scale_;
  /// The places that only the rate uses.
  Units rate_factor_;
  double price_factor_;
  double highest_price_;
  double highest_rate_;
};

/// The Lagrangian bound, exactly, rounded up to the objective's common unit. The prices must be
/// sound.
Units lagrangian_bound(const Covering& covering, const Prices& prices,
                       ReducedCosts* reduced = nullptr);

}  // namespace coverkit
