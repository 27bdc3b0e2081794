#pragma once

#include <span>
#include <vector>

#include "lib/algorithms/bounds/prices.hpp"

namespace coverkit {

/// Prices elements one by one, each as high as the costs that are still unclaimed allow. No term of
/// the Lagrangian turns negative, so the bound is the sum of the prices, times the demands. The
/// covering has no waivers.
class DualAscent {
 public:
  explicit DualAscent(const Covering& covering);

  /// Makes every cost unclaimed again, but for the clusters that are paid already.
  void restart(const std::vector<Index>& sets_taken_from);

  /// Prices an element that only these sets may cover. Its shares are added to the list, if any.
  Units raise(Index element, std::span<const Index> sets, std::vector<Share>* shares = nullptr);

 private:
  void unclaim();

  const Covering& covering_;
  std::vector<Units> set_slack_;
  std::vector<Units> cluster_slack_;
  /// Sets that have nothing left to claim, at one bit each: most elements end at this test.
  std::vector<bool> tight_;
  std::vector<Units> share_;
  std::vector<Index> holders_in_;
};

/// A bound in near-linear time, with few prices: each uses up a set.
Prices ascent_prices(const Covering& covering);

}  // namespace coverkit
