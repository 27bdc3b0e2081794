#pragma once

#include <utility>

#include "lib/formulation/covering.hpp"

namespace coverkit {

/// A copy of a changing selection, which is brought up to date at the cost of the changes alone.
class BestSoFar {
 public:
  explicit BestSoFar(Index set_count) : state_(set_count) {}

  void note_flip(Index set) {
    if ((state_[set] & listed) == 0) changed_.push_back(set);
    state_[set] = (state_[set] ^ flipped) | listed;
  }

  /// The present selection becomes the copy.
  void catch_up() {
    for (const Index set : changed_) {
      state_[set] = (state_[set] & kept) ^ ((state_[set] & flipped) != 0 ? kept : 0);
    }
    changed_.clear();
  }

  Selection selection() const {
    Selection sets;
    for (Index set = 0; set < state_.size(); ++set) {
      if ((state_[set] & kept) != 0) sets.push_back(set);
    }
    return sets;
  }

 private:
  static constexpr std::uint8_t kept = 1;
  static constexpr std::uint8_t flipped = 2;
  static constexpr std::uint8_t listed = 4;

  Flags state_;
  Selection changed_;
};

}  // namespace coverkit
