#include "lib/algorithms/search/exchanges/neighbourhood.hpp"

#include <utility>

namespace coverkit {

Flags sets_nearby(const Covering& covering, const Flags& candidates, std::size_t count,
                  std::size_t balls, Random& random, Budget& budget) {
  const Selection all = flagged(candidates);
  if (count >= all.size()) return candidates;
  const Incidence holders = covering.sets().transposed();
  Flags chosen(covering.set_count());
  Flags seen(covering.element_count());
  Selection queue;
  const auto reach = [&](Index set) {
    if (candidates[set] != 0 && queue.size() < count && std::exchange(chosen[set], 1) == 0) {
      queue.push_back(set);
    }
  };
  for (std::size_t next = 0; queue.size() < count; ++next) {
    // A ball that can grow no more gives way to a new one.
    while (queue.size() < count && (queue.size() <= next || queue.size() < balls)) {
      reach(random.pick(all));
    }
    for (const Index element : covering.sets()[queue[next]]) {
      if (std::exchange(seen[element], 1) != 0) continue;
      for (const Index set : holders[element]) reach(set);
      budget.spend(2 * holders[element].size() + 4);
    }
  }
  return chosen;
}

}  // namespace coverkit
