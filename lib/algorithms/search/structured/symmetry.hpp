#pragma once

#include <map>
#include <vector>

#include "lib/algorithms/budget.hpp"
#include "lib/formulation/covering.hpp"
#include "lib/support/random.hpp"

namespace coverkit {

/// Each set's image.
using Permutation = std::vector<Index>;

/// Samples the permutations of a covering's sets that keep their costs and how they overlap.
/// They rest on hashes, so they may guide a search but prove nothing.
class SymmetrySampler {
 public:
  SymmetrySampler(const Covering& covering, Random& random);

  /// One more try to find a symmetry. False if more tries are futile: the budget ran out, or no
  /// symmetry can move as many as half the sets.
  bool probe(Budget& budget);
  std::size_t found() const { return generators_.size(); }
  /// A random product of those found, of which there is at least one.
  Permutation draw();

 private:
  using Colours = std::vector<std::uint64_t>;

  /// Recolours each set by its neighbours until no more are told apart; counts the colours.
  std::size_t refine(Colours& colours, Budget& budget) const;

  const Covering& covering_;
  Random& random_;
  /// Orders in which all sets were told apart, by the sum of their colours.
  std::map<std::uint64_t, Selection> orders_;
  std::vector<Permutation> generators_;
};

/// A row for each cycle of the permutation, applied so many times.
Incidence cycles_of(const Permutation& permutation, Index times);

}  // namespace coverkit
