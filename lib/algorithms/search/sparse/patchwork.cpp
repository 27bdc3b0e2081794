#include "lib/algorithms/search/sparse/patchwork.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

namespace coverkit {

Patchwork::Patchwork(const Covering& covering, const Selection& cover)
    : covering_(covering),
      holders_(covering.sets().transposed()),
      selected_(covering.set_count()),
      counts_(covering.element_count()),
      visits_(covering.set_count()),
      in_ball_(covering.set_count()),
      local_number_(covering.element_count(), no_index) {
  assert(covering.is_plain() && covering.clusters().costs().total() == 0);
  move_to(cover);
}

void Patchwork::flip(Index set) {
  const int sign = (selected_[set] ^= 1) != 0 ? 1 : -1;
  for (const Index element : covering_.sets()[set]) counts_[element] += sign;
}

void Patchwork::move_to(const Selection& cover) {
  const Flags wanted = flags_of(cover, covering_.set_count());
  for (Index set = 0; set < covering_.set_count(); ++set) {
    if (wanted[set] != selected_[set]) flip(set);
  }
}

Selection Patchwork::ball_around(Index centre, std::size_t cover_sets, Budget& budget) {
  Selection ball{centre};
  Selection seen;
  in_ball_[centre] = 1;
  for (std::size_t next = 0, found = selected_[centre]; next < ball.size() && found < cover_sets;
       ++next) {
    for (const Index element : covering_.sets()[ball[next]]) {
      if (std::exchange(local_number_[element], 0) != no_index) continue;
      seen.push_back(element);
      for (const Index set : holders_[element]) {
        if (std::exchange(in_ball_[set], 1) != 0) continue;
        ball.push_back(set);
        found += selected_[set];
      }
      budget.spend(3 * holders_[element].size() + 10);
    }
  }
  for (const Index element : seen) local_number_[element] = no_index;
  for (const Index set : ball) {
    in_ball_[set] = 0;
    ++visits_[set];
  }
  return ball;
}

Patch Patchwork::cut(std::size_t cover_sets, Random& random, Budget& budget) {
  // The least visited of so many draws, which spreads the patches far more evenly than one would.
  constexpr int draws = 8;
  Index centre = random.below(covering_.set_count());
  for (int draw = 1; draw < draws; ++draw) {
    const Index other = random.below(covering_.set_count());
    if (visits_[other] < visits_[centre]) centre = other;
  }
  const Selection ball = ball_around(centre, cover_sets, budget);

  const auto count_ball = [&](int sign) {
    for (const Index set : ball) {
      if (selected_[set] == 0) continue;
      for (const Index element : covering_.sets()[set]) counts_[element] += sign;
    }
  };
  count_ball(-1);
  Selection sets;
  Selection elements;
  Selection cover;
  std::vector<Index> starts{0};
  std::vector<Index> entries;
  Costs::Builder costs;
  for (const Index set : ball) {
    for (const Index element : covering_.sets()[set]) {
      if (counts_[element] > 0) continue;
      if (local_number_[element] == no_index) {
        local_number_[element] = static_cast<Index>(elements.size());
        elements.push_back(element);
      }
      entries.push_back(local_number_[element]);
    }
    budget.spend(10 * covering_.sets()[set].size() + 20);
    if (entries.size() == starts.back() && selected_[set] == 0) continue;
    if (selected_[set] != 0) cover.push_back(static_cast<Index>(sets.size()));
    sets.push_back(set);
    starts.push_back(static_cast<Index>(entries.size()));
    costs.add_units(covering_.cost(set), 0);
  }
  count_ball(1);
  for (const Index element : elements) local_number_[element] = no_index;
  Covering covering(Incidence(elements.size(), std::move(starts), std::move(entries)),
                    std::move(costs).build(), {});
  return {std::move(covering), std::move(cover), std::move(sets), std::move(elements)};
}

void Patchwork::mend(const Patch& patch, const Selection& cover) {
  const Flags wanted = flags_of(cover, patch.sets.size());
  for (Index set = 0; set < patch.sets.size(); ++set) {
    if (wanted[set] != selected_[patch.sets[set]]) flip(patch.sets[set]);
  }
  assert(std::ranges::all_of(patch.elements, [&](Index element) { return counts_[element] > 0; }));
}

}  // namespace coverkit
