#pragma once

#include <span>
#include <vector>

#include "lib/formulation/covering.hpp"

namespace coverkit {

/// A change to a selection, which is made if both conditions hold for all their sets.
struct Trade {
  std::span<const Index> if_selected{};
  std::span<const Index> if_left{};
  std::span<const Index> select{};
  std::span<const Index> leave{};
};

/// How a selection follows the decisions of presolve, to the kernel or back from it.
class Trades {
 public:
  void add(const Trade& trade);
  /// The trades since the last call belong to one decision.
  void end_decision();

  std::size_t size() const { return entries_.size(); }
  /// Goes back to a size that it had between two decisions.
  void truncate(std::size_t size);

  /// Either way, the trades of one decision are made in the order in which they were added.
  void make_forwards(Flags& selected) const;
  void make_backwards(Flags& selected) const;

 private:
  void make(std::size_t from, std::size_t to, Flags& selected) const;

  /// For each trade, its four lists, each after its length.
  std::vector<Index> entries_;
  std::vector<std::size_t> decision_ends_{0};
};

}  // namespace coverkit
