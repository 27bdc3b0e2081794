#pragma once

#include <deque>
#include <span>

#include "lib/formulation/covering.hpp"

namespace coverkit {

/// First in, first out, and nothing waits twice.
class Worklist {
 public:
  bool empty() const { return waiting_.empty(); }
  Index pop() {
    const Index index = waiting_.front();
    waiting_.pop_front();
    listed_[index] = 0;
    return index;
  }
  void add(Index index) {
    if (index >= listed_.size()) listed_.resize(2 * std::size_t{index} + 1);
    if (listed_[index] == 0) waiting_.push_back(index);
    listed_[index] = 1;
  }
  void add(std::span<const Index> indices) {
    for (const Index index : indices) add(index);
  }
  void add_all_below(Index count) {
    for (Index index = 0; index < count; ++index) add(index);
  }

 private:
  std::deque<Index> waiting_;
  Flags listed_;
};

}  // namespace coverkit
