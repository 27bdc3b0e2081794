#pragma once

#include <vector>

#include "lib/formulation/covering.hpp"

namespace coverkit {

/// A selection that knows, for each of its sets, how many elements nothing else covers.
class ExclusiveCover {
 public:
  explicit ExclusiveCover(const Incidence& sets)
      : sets_(sets), elements_(sets.column_count()), exclusive_(sets.row_count(), no_index) {}

  bool has(Index set) const { return exclusive_[set] != no_index; }
  Index exclusive(Index set) const { return exclusive_[set]; }
  Index covered() const { return covered_; }
  Index count(Index element) const { return elements_[element].count; }
  /// The set of an element that is covered once.
  Index owner(Index element) const { return elements_[element].sum; }

  void add(Index set) {
    exclusive_[set] = 0;
    for (const Index element : sets_[set]) {
      Holders& holders = elements_[element];
      if (holders.count == 0) ++exclusive_[set];
      if (holders.count == 1) --exclusive_[holders.sum];
      holders = {holders.count + 1, holders.sum ^ set};
    }
    covered_ += exclusive_[set];
  }

  void remove(Index set) {
    covered_ -= exclusive_[set];
    exclusive_[set] = no_index;
    for (const Index element : sets_[set]) {
      Holders& holders = elements_[element];
      holders = {holders.count - 1, holders.sum ^ set};
      if (holders.count == 1) ++exclusive_[holders.sum];
    }
  }

  Selection selection() const {
    Selection selected;
    for (Index set = 0; set < exclusive_.size(); ++set) {
      if (has(set)) selected.push_back(set);
    }
    return selected;
  }

 private:
  struct Holders {
    Index count = 0;
    /// Their exclusive or.
    Index sum = 0;
  };

  const Incidence& sets_;
  std::vector<Holders> elements_;
  std::vector<Index> exclusive_;
  Index covered_ = 0;
};

}  // namespace coverkit
