#pragma once

#include <algorithm>
#include <vector>

#include <coverkit/cost.hpp>
#include <coverkit/ids.hpp>

namespace coverkit {

/// Costs or weights that a file gives in any order, or not at all.
class GivenCosts {
 public:
  GivenCosts() = default;
  explicit GivenCosts(const Costs& all) {
    for (Index index = 0; index < all.size(); ++index) set(index, all[index]);
  }

  void set(std::size_t index, Cost cost) {
    if (index >= costs_.size()) {
      costs_.resize(index + 1);
      is_given_.resize(costs_.size());
    }
    costs_[index] = cost;
    is_given_[index] = true;
  }
  bool has(std::size_t index) const { return index < is_given_.size() && is_given_[index]; }
  const Cost& operator[](std::size_t index) const { return costs_[index]; }
  /// The number of so many things that have none.
  std::size_t missing(std::size_t count) const {
    return count - static_cast<std::size_t>(std::count(is_given_.begin(), is_given_.end(), true));
  }

  Costs build(Index count, Cost otherwise = 1) const {
    if (costs_.empty()) return Costs::uniform(count, otherwise);
    Costs::Builder costs;
    costs.reserve(count);
    for (Index index = 0; index < count; ++index) costs.add(has(index) ? costs_[index] : otherwise);
    return std::move(costs).build();
  }

 private:
  std::vector<Cost> costs_;
  std::vector<bool> is_given_;
};

}  // namespace coverkit
