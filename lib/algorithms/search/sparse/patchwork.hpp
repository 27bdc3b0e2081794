#pragma once

#include <vector>

#include "lib/algorithms/budget.hpp"
#include "lib/formulation/covering.hpp"
#include "lib/support/random.hpp"

namespace coverkit {

/// What is left to decide within a ball of sets, with the cover kept outside it.
struct Patch {
  /// Its sets and elements are numbered outwards from the centre, so neighbours lie close in
  /// memory.
  Covering covering;
  Selection cover;
  /// Each set's and element's number in the whole.
  Selection sets;
  Selection elements;
};

/// A cover of a plain covering without clusters, which is changed one patch at a time. A patch
/// costs what it holds, whatever the size of the whole.
class Patchwork {
 public:
  Patchwork(const Covering& covering, const Selection& cover);

  void move_to(const Selection& cover);
  Selection cover() const { return flagged(selected_); }

  /// A ball that holds about so many sets of the cover, where the last ones have not been.
  Patch cut(std::size_t cover_sets, Random& random, Budget& budget);
  /// Puts another cover of the last patch in the place of its own.
  void mend(const Patch& patch, const Selection& cover);

 private:
  void flip(Index set);
  Selection ball_around(Index centre, std::size_t cover_sets, Budget& budget);

  const Covering& covering_;
  Incidence holders_;
  Flags selected_;
  std::vector<Index> counts_;
  /// How often each set has been in a ball.
  std::vector<Index> visits_;
  /// All 0 and all no_index between calls.
  Flags in_ball_;
  std::vector<Index> local_number_;
};

}  // namespace coverkit
