// Crown. Some sets, the crown, have only edges and are no neighbours of each other; their
// neighbours are the head. Each set of the head draws its whole cost from its neighbours in the
// crown, and none of those gives more than its own. The head is taken and the crown is dropped.
// The subject is the size of the crown. The witnesses are the crown, and then five numbers for each
// gift: who gives, who draws, and the amount in three words of 32 bits, the lowest first. It counts
// in the greatest common divisor of the costs with which the stage began.
//
// A cover that lacks part of the head holds all who give to that part, which cost at least as much.
// The finder takes the crown from a minimum cut, as Nemhauser and Trotter do.
#include "lib/algorithms/bounds/min_cut.hpp"
#include "reductions/presolve/rewriting/rules.hpp"

namespace coverkit {
namespace {

constexpr std::size_t words_per_gift = 5;
constexpr int bits_per_word = 32;

bool is_crown(const Rewriting& graph, const Decision& decision) {
  const Index count = decision.subject;
  if (count == 0 || count > decision.witnesses.size() ||
      (decision.witnesses.size() - count) % words_per_gift != 0) {
    return false;
  }
  // What each set of the crown can still give, and then what each of the head must still draw.
  std::vector<Units> balances;
  SetNotes& place = graph.notes();
  const auto enter = [&](Index set) {
    place.put(set, static_cast<Index>(balances.size()));
    balances.push_back(graph.cost(set));
  };
  for (const Index set : decision.witnesses.first(count)) {
    if (!graph.has_set(set) || graph.hyperdegree(set) > 0 || place.has(set)) return false;
    enter(set);
  }
  for (const Index set : decision.witnesses.first(count)) {
    for (const Index other : graph.neighbours(set)) {
      if (!place.has(other)) enter(other);
      if (place[other] < count) return false;
    }
  }
  for (auto gift = decision.witnesses.subspan(count); !gift.empty();
       gift = gift.subspan(words_per_gift)) {
    const Index giver = gift[0];
    const Index drawer = gift[1];
    if (!graph.has_set(giver) || !graph.has_set(drawer) || !place.has(giver) ||
        place[giver] >= count || !graph.are_neighbours(giver, drawer)) {
      return false;
    }
    const Units amount = (Units{gift[4]} << bits_per_word | gift[3]) << bits_per_word | gift[2];
    if ((balances[place[giver]] -= amount) < 0) return false;
    balances[place[drawer]] -= amount;
  }
  return std::all_of(balances.begin() + count, balances.end(), [](Units due) { return due <= 0; });
}

void take_head(Rewriting& graph, const Decision& decision) {
  const auto crown = decision.witnesses.first(decision.subject);
  for (const Index set : crown) {
    // Taking a set leaves the list as it is until it is asked for again.
    for (const Index head : graph.neighbours(set)) graph.take(head);
    if (graph.has_set(set)) graph.remove_set(set);
  }
}

}  // namespace

const RewritingRule crown_rule{is_crown, take_head};

bool find_crown(Rewriting& graph, Budget& budget) {
  Selection sets;
  SetNotes& place = graph.notes();
  for (Index set = 0; set < graph.numbered_sets(); ++set) {
    if (!graph.has_set(set)) continue;
    place.put(set, static_cast<Index>(sets.size()));
    sets.push_back(set);
  }
  const auto may_give = [&](Index set) { return graph.hyperdegree(set) == 0; };
  if (std::ranges::none_of(sets, may_give)) return false;
  std::vector<Index> starts{0};
  std::vector<Index> entries;
  std::vector<Units> supplies;
  std::vector<Units> capacities;
  for (const Index set : sets) {
    for (const Index other : graph.neighbours(set)) entries.push_back(place[other]);
    starts.push_back(static_cast<Index>(entries.size()));
    supplies.push_back(may_give(set) ? graph.cost(set) : 0);
    capacities.push_back(graph.cost(set));
  }
  budget.spend(graph.numbered_sets() + 4 * entries.size());
  const Incidence edges(sets.size(), std::move(starts), std::move(entries));
  const auto cut = minimum_cut(edges, supplies, std::move(capacities), budget);
  if (!cut) return false;

  std::vector<Index> crown;
  std::vector<Index> gifts;
  for (Index node = 0; node < sets.size(); ++node) {
    if (cut->reaches_left[node] == 0 || cut->reaches_right[node] != 0) continue;
    crown.push_back(sets[node]);
    for (Index arc = edges.starts()[node]; arc < edges.starts()[node + 1]; ++arc) {
      const Units amount = cut->flows[arc];
      if (amount == 0) continue;
      gifts.insert(gifts.end(), {sets[node], sets[edges.entries()[arc]], static_cast<Index>(amount),
                                 static_cast<Index>(amount >> bits_per_word),
                                 static_cast<Index>(amount >> 2 * bits_per_word)});
    }
  }
  const auto count = static_cast<Index>(crown.size());
  crown.insert(crown.end(), gifts.begin(), gifts.end());
  return graph.apply({Rule::crown, count, crown});
}

}  // namespace coverkit
