// Colour refinement tells the sets apart; where it stalls, one of the sets that look alike is
// marked at random. Two such runs that end in the same colours differ by a symmetry. nauty and
// bliss would find the whole group, but neither can be held to a count of steps on several threads.
#include "lib/algorithms/search/structured/symmetry.hpp"

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

namespace coverkit {
namespace {

/// The longest run of one colour, and of those the first.
std::span<const Index> largest_class(const Selection& order,
                                     const std::vector<std::uint64_t>& colours) {
  std::span<const Index> largest;
  for (std::size_t first = 0, end = 0; first < order.size(); first = end) {
    while (end < order.size() && colours[order[end]] == colours[order[first]]) ++end;
    if (end - first > largest.size()) largest = std::span(order).subspan(first, end - first);
  }
  return largest;
}

std::size_t distinct_count(const std::vector<std::uint64_t>& colours) {
  std::vector<std::uint64_t> table(std::bit_ceil(2 * colours.size()));
  std::size_t count = 0;
  for (const std::uint64_t colour : colours) {
    std::size_t slot = colour & (table.size() - 1);
    while (table[slot] != 0 && table[slot] != colour) slot = (slot + 1) & (table.size() - 1);
    count += table[slot] == 0 ? 1 : 0;
    table[slot] = colour;
  }
  return count;
}

Selection sets_by_colour(const std::vector<std::uint64_t>& colours) {
  Selection order(colours.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::sort(order, {}, [&](Index set) { return std::pair(colours[set], set); });
  return order;
}

}  // namespace

SymmetrySampler::SymmetrySampler(const Covering& covering, Random& random)
    : covering_(covering), random_(random) {}

std::size_t SymmetrySampler::refine(Colours& colours, Budget& budget) const {
  const Incidence& sets = covering_.sets();
  const Incidence holders = sets.transposed();
  Colours element_colours(covering_.element_count());
  const auto blend = [](std::span<const Index> row, const Colours& others, std::uint64_t own) {
    for (const Index other : row) own += others[other];
    return mix_bits(own);
  };
  std::size_t count = 0;
  while (!budget.exhausted()) {
    for (Index element = 0; element < holders.row_count(); ++element) {
      element_colours[element] = blend(holders[element], colours, 1);
    }
    for (Index set = 0; set < sets.row_count(); ++set) {
      colours[set] = blend(sets[set], element_colours, colours[set]);
    }
    budget.spend(2 * covering_.nonzeros() + 5 * colours.size());
    const std::size_t before = std::exchange(count, distinct_count(colours));
    if (count <= before || count == colours.size()) break;
  }
  return count;
}

bool SymmetrySampler::probe(Budget& budget) {
  Colours colours;
  for (Index set = 0; set < covering_.set_count(); ++set) {
    colours.push_back(mix_bits(static_cast<std::uint64_t>(covering_.cost(set))));
  }
  if (4 * refine(colours, budget) > 3 * colours.size()) return false;
  Selection order;
  while (true) {
    if (budget.exhausted()) return false;
    order = sets_by_colour(colours);
    budget.spend(50 * colours.size());
    const auto alike = largest_class(order, colours);
    if (alike.size() == 1) break;
    ++colours[random_.pick(alike)];
    refine(colours, budget);
  }
  const auto [known, is_new] = orders_.emplace(std::reduce(colours.begin(), colours.end()), order);
  if (is_new || known->second == order) return true;
  Permutation& symmetry = generators_.emplace_back(order.size());
  for (std::size_t place = 0; place < order.size(); ++place) {
    symmetry[known->second[place]] = order[place];
  }
  return true;
}

// One step of product replacement: the generators keep their group, and drift through it.
Permutation SymmetrySampler::draw() {
  Permutation& changed = generators_[random_.below(generators_.size())];
  const Permutation& other = generators_[random_.below(generators_.size())];
  if (&other != &changed) {
    for (Index& image : changed) image = other[image];
  }
  return changed;
}

Incidence cycles_of(const Permutation& permutation, Index times) {
  std::vector<Index> starts{0};
  Selection members;
  Flags is_met(permutation.size());
  for (Index first = 0; first < permutation.size(); ++first) {
    if (is_met[first] != 0) continue;
    for (Index set = first; std::exchange(is_met[set], 1) == 0;) {
      members.push_back(set);
      for (Index step = 0; step < times; ++step) set = permutation[set];
    }
    starts.push_back(static_cast<Index>(members.size()));
  }
  return {permutation.size(), std::move(starts), std::move(members)};
}

}  // namespace coverkit
