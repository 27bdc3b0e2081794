#pragma once

#include <cstdint>
#include <deque>
#include <utility>

#include "lib/formulation/covering.hpp"

namespace coverkit {

/// The last few selections at which runs of a local search have ended. They need not be solutions.
class Finalists {
 public:
  void add(Selection selection) {
    // Older ones are of shorter runs, and hardly ever get a place.
    constexpr std::size_t most = 32;
    newest_first_.push_front(std::move(selection));
    if (newest_first_.size() > most) newest_first_.pop_back();
    ++added_;
  }
  std::uint64_t added() const { return added_; }

  /// Flags the sets of one after the other, newest first, until so many more are flagged.
  void flag_sets(Flags& chosen, std::size_t count) const {
    std::size_t flagged = 0;
    for (const Selection& selection : newest_first_) {
      if (flagged >= count) return;
      for (const Index set : selection) flagged += std::exchange(chosen[set], 1) == 0 ? 1 : 0;
    }
  }

 private:
  std::deque<Selection> newest_first_;
  std::uint64_t added_ = 0;
};

}  // namespace coverkit
