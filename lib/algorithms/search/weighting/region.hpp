#pragma once

#include "lib/algorithms/search/method.hpp"

namespace coverkit {

/// Large-neighbourhood search. A region is a group of a cover's sets that could stand in for one
/// another. With the rest of the cover kept, what remains is a small instance.
class Regions {
 public:
  /// The pool, from which regions are refilled, starts with so many sets for each element.
  Regions(Workbench& bench, Index pool_width);

  /// The cover to work on: the incumbent, or one as good that the search has drifted to.
  const Selection& current() const { return current_; }
  void follow_incumbent();
  /// Between so many and e times as many of the current sets, ascending.
  Selection choose(std::size_t least_size);
  /// Makes the pool hold at least so many sets for each element.
  void widen_pool(Index width);
  /// Adds every set of the current cover's clusters to the pool.
  void deepen_pool();

  /// What is to be decided once the region is freed. The clusters of the sponsors count as paid,
  /// like those of the sets that stay.
  Core free(const Selection& region, Selection sponsors, Budget& budget);
  /// Puts these sets in the place of the freed ones, unless that costs more.
  void refill(const Selection& sets);

 private:
  Workbench& bench_;
  const Covering& covering_;
  Flags in_pool_;
  Selection first_pool_;
  /// Positions in the first pool.
  Incidence pool_holders_;
  Selection current_;
  Selection kept_;
};

}  // namespace coverkit
