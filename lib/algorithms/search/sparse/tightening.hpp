#pragma once

#include "lib/algorithms/search/sparse/cover_formula.hpp"
#include "lib/support/random.hpp"

namespace coverkit {

/// Grants the wishes that a cover denies, a batch at a time, while those granted stay so. A SAT
/// solver follows the long chains of consequences at which local search gives up.
class Tightening {
 public:
  struct Effort {
    /// A wish that is not granted within so many conflicts is given up.
    int conflicts;
    /// So many granted wishes are opened again, as others may be had at their expense.
    std::size_t loosened = 0;
  };

  /// The wishes outlive it.
  Tightening(const Covering& covering, const std::vector<Wish>& wishes, const Selection& cover,
             const Effort& effort, Random& random, Budget& budget);

  bool is_over() const { return next_ == open_.size(); }
  /// Asks one question. True if it has led to another cover.
  bool advance(Budget& budget);
  Selection cover() const { return flagged(formula_.cover()); }

 private:
  struct OpenWish {
    const Wish* wish;
    /// Those that are least use to deny are asked for first.
    double use_of_denial;
    CoverFormula::Switch key = 0;
  };

  bool is_granted(std::size_t place) const {
    return open_[place].wish->is_granted(formula_.cover());
  }

  CoverFormula formula_;
  int conflicts_;
  /// Those before the next are settled.
  std::vector<OpenWish> open_;
  std::size_t next_ = 0;
  std::size_t batch_ = 4;
};

}  // namespace coverkit
