#pragma once

#include <atomic>
#include <mutex>

#include "lib/algorithms/search/search.hpp"

namespace coverkit {

/// The best solution and bound so far, in exact units of the objective, shared by the threads of a
/// search.
class Incumbent {
 public:
  using Report = std::function<void(Units value, Units bound)>;

  Incumbent(const Covering& covering, Selection cover, Units bound, Report report);

  /// True if it is a solution, and the best so far. It meets all that must be met.
  bool offer(Selection cover);
  /// Takes those parts of it that are no worse than the best solution's; see recombined().
  void merge(const Selection& other);
  void raise_bound(Units bound);

  Selection cover() const;
  Units cost() const;
  Units bound() const;
  /// Set once the bound has met the cost.
  const std::atomic<bool>& proved() const { return proved_; }

 private:
  void announce();

  const Covering& covering_;
  Report report_;
  mutable std::mutex mutex_;
  Selection cover_;
  Units cost_;
  Units bound_;
  std::atomic<bool> proved_ = false;
};

}  // namespace coverkit
