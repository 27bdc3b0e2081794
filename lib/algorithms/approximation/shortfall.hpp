#pragma once

#include <cstdint>
#include <vector>

#include "lib/algorithms/approximation/offer.hpp"
#include "lib/formulation/covering.hpp"

namespace coverkit {

/// What each further set of an unmet element is worth to the greedy algorithm.
struct Worths {
  /// Empty where all are worth 1.
  std::vector<Gain> each{};
  /// Amounts that are too large for a Gain have lost so many bits.
  int shift = 0;
};

/// These spread an element's weight or penalty over its demand.
Worths weight_worths(const Covering& covering);
Worths penalty_worths(const Covering& covering);

/// Coverage for elements with demands and worths: how many sets each still lacks, with an undo.
class Shortfall {
 public:
  /// It is complete once the elements that are met weigh enough.
  Shortfall(const Covering& covering, Worths worths, Units enough);

  bool complete() const { return met_weight_ >= enough_; }
  /// It never rises as sets are added. The set is not yet added.
  Gain gain(Index set) const;

  void add(Index set);
  void add_on_trial(Index set);
  /// The state that undo_to() comes back to.
  std::size_t count() const { return trial_.size(); }
  void undo_to(std::size_t earlier_count);

 private:
  const Covering& covering_;
  Worths worths_;
  Units enough_;
  bool is_capped_;
  Units met_weight_ = 0;
  std::vector<Index> lacking_;
  /// Whether each lacks any, at one bit so that millions stay in cache.
  std::vector<bool> is_open_;
  std::vector<Index> trial_;
};

}  // namespace coverkit
