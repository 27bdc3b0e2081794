#include "lib/algorithms/bounds/ranking.hpp"

#include <algorithm>
#include <cmath>

namespace coverkit {

Flags best_sets_per_element(const Incidence& sets, const std::vector<double>& scores, Index count,
                            const Coverage* covered) {
  const Incidence holders = sets.transposed();
  Flags chosen(sets.row_count());
  std::vector<std::pair<double, Index>> best;
  for (Index element = 0; element < holders.row_count(); ++element) {
    if (covered != nullptr && covered->covers(element)) continue;
    best.clear();
    double to_beat = HUGE_VAL;
    for (const Index set : holders[element]) {
      if (scores[set] >= to_beat) continue;
      if (best.size() == count) best.pop_back();
      const std::pair entry(scores[set], set);
      best.insert(std::ranges::upper_bound(best, entry), entry);
      if (best.size() == count) to_beat = best.back().first;
    }
    for (const auto& [score, set] : best) chosen[set] = 1;
  }
  return chosen;
}

Flags best_sets_per_demand(const Covering& covering, const std::vector<double>& scores,
                           Index count) {
  std::uint64_t highest = 1;
  for (const Index demand : covering.terms().demands()) {
    if (demand <= covering.set_count()) highest = std::max<std::uint64_t>(highest, demand);
  }
  return best_sets_per_element(
      covering.sets(), scores,
      static_cast<Index>(std::min<std::uint64_t>(no_index, count * highest)));
}

}  // namespace coverkit
