#include "reductions/presolve/rewriting/hypergraph.hpp"

#include <cassert>

namespace coverkit {

void Hypergraph::LazyList::insert(Index entry) {
  ++count;
  if (entries.empty() || entries.back() < entry) return entries.push_back(entry);
  const auto place = std::ranges::lower_bound(entries, entry);
  if (*place != entry) entries.insert(place, entry);
}

void Hypergraph::LazyList::erase(Index entry) {
  assert(holds(entry));
  --count;
  entries.erase(entries.back() == entry ? entries.end() - 1
                                        : std::ranges::lower_bound(entries, entry));
}

Hypergraph::Hypergraph(const Covering& covering)
    : cost_unit_(covering.common_unit()),
      has_set_(covering.set_count(), 1),
      neighbours_(covering.set_count()),
      hyperedges_(covering.set_count()),
      set_count_(covering.set_count()) {
  const Incidence holders = covering.sets().transposed();
  std::vector<Index> numbers(covering.element_count(), no_index);
  for (Index element = 0; element < covering.element_count(); ++element) {
    assert(!holders[element].empty());
    if (holders[element].size() == 2) continue;
    numbers[element] = numbered_hyperedges();
    append_hyperedge(holders[element]);
  }
  std::vector<Index> others;
  std::vector<Index> own;
  std::int64_t edge_ends = 0;
  for (Index set = 0; set < covering.set_count(); ++set) {
    costs_.push_back(covering.cost(set) / cost_unit_);
    others.clear();
    own.clear();
    for (const Index element : covering.sets()[set]) {
      if (numbers[element] != no_index) {
        own.push_back(numbers[element]);
      } else {
        others.push_back(holders[element][0] ^ holders[element][1] ^ set);
      }
    }
    std::ranges::sort(others);
    others.erase(std::unique(others.begin(), others.end()), others.end());
    neighbours_[set] = {others, static_cast<Index>(others.size())};
    hyperedges_[set] = {own, static_cast<Index>(own.size())};
    edge_ends += degree(set);
  }
  count_edges(edge_ends / 2);
}

void Hypergraph::count_edges(std::int64_t change) {
  element_count_ += change;
  nonzeros_ += 2 * change;
}

void Hypergraph::count_hyperedge(Index hyperedge, std::int64_t change) {
  element_count_ += change;
  nonzeros_ += change * std::ssize(members(hyperedge));
}

void Hypergraph::append_hyperedge(std::span<const Index> sets) {
  members_.insert(members_.end(), sets.begin(), sets.end());
  starts_.push_back(members_.size());
  has_hyperedge_.push_back(1);
  count_hyperedge(numbered_hyperedges() - 1, 1);
}

Index Hypergraph::add_set(Units cost, std::span<const Index> neighbours) {
  assert(cost >= 0 && std::ranges::is_sorted(neighbours));
  const Index set = numbered_sets();
  costs_.push_back(cost);
  has_set_.push_back(1);
  if (set == neighbours_.size()) {
    neighbours_.emplace_back();
    hyperedges_.emplace_back();
  }
  neighbours_[set].entries.assign(neighbours.begin(), neighbours.end());
  neighbours_[set].count = static_cast<Index>(neighbours.size());
  for (const Index other : neighbours) {
    neighbours_[other].insert(set);
    touched_.push_back(other);
  }
  touched_.push_back(set);
  ++set_count_;
  count_edges(degree(set));
  constexpr std::uint64_t entries_per_set = 8;
  spend(steps_per_new_entry * (neighbours.size() + entries_per_set));
  edits_.push_back({Edit::Kind::set_added, set});
  return set;
}

void Hypergraph::add_edge(Index first, Index second) {
  if (are_neighbours(first, second)) return;
  constexpr std::uint64_t entries_moved_in_a_step = 32;
  neighbours_[first].insert(second);
  neighbours_[second].insert(first);
  spend((degree(first) + degree(second)) / entries_moved_in_a_step);
  count_edges(1);
  edits_.push_back({Edit::Kind::edge_added, first, second});
}

void Hypergraph::add_element(std::span<const Index> sets) {
  assert(!sets.empty() && std::ranges::is_sorted(sets));
  spend(steps_per_new_entry * (sets.size() + 1));
  touched_.insert(touched_.end(), sets.begin(), sets.end());
  if (sets.size() == 2) return add_edge(sets[0], sets[1]);
  const Index hyperedge = numbered_hyperedges();
  append_hyperedge(sets);
  for (const Index set : sets) hyperedges_[set].insert(hyperedge);
  edits_.push_back({Edit::Kind::hyperedge_added, hyperedge});
}

void Hypergraph::remove_set(Index set) {
  assert(has_set(set));
  for (const Index hyperedge : hyperedges(set)) remove_hyperedge(hyperedge);
  for (const Index other : neighbours(set)) {
    --neighbours_[other].count;
    touched_.push_back(other);
  }
  has_set_[set] = 0;
  --set_count_;
  count_edges(-std::int64_t{degree(set)});
  spend(4 * std::uint64_t{degree(set)});
  edits_.push_back({Edit::Kind::set_removed, set});
}

void Hypergraph::remove_hyperedge(Index hyperedge) {
  assert(has_hyperedge(hyperedge));
  has_hyperedge_[hyperedge] = 0;
  for (const Index set : members(hyperedge)) {
    --hyperedges_[set].count;
    touched_.push_back(set);
  }
  count_hyperedge(hyperedge, -1);
  spend(4 * members(hyperedge).size());
  edits_.push_back({Edit::Kind::hyperedge_removed, hyperedge});
}

void Hypergraph::change_cost(Index set, Units cost) {
  assert(has_set(set) && cost >= 0);
  former_costs_.push_back(costs_[set]);
  costs_[set] = cost;
  touched_.push_back(set);
  spend(steps_per_new_entry);
  edits_.push_back({Edit::Kind::cost, set});
}

void Hypergraph::undo_to(std::size_t edit_count) {
  for (; edits_.size() > edit_count; edits_.pop_back()) undo(edits_.back());
  touched_.clear();
}

void Hypergraph::undo(const Edit& edit) {
  const Index subject = edit.subject;
  switch (edit.kind) {
    case Edit::Kind::set_added:
      assert(subject + 1 == numbered_sets() && hyperedges_[subject].entries.empty());
      for (const Index other : neighbours(subject)) neighbours_[other].erase(subject);
      --set_count_;
      count_edges(-std::int64_t{degree(subject)});
      costs_.pop_back();
      has_set_.pop_back();
      break;
    case Edit::Kind::edge_added:
      neighbours_[subject].erase(edit.other);
      neighbours_[edit.other].erase(subject);
      count_edges(-1);
      break;
    case Edit::Kind::hyperedge_added:
      for (const Index set : members(subject)) hyperedges_[set].erase(subject);
      count_hyperedge(subject, -1);
      has_hyperedge_.pop_back();
      starts_.pop_back();
      members_.resize(starts_.back());
      break;
    case Edit::Kind::set_removed:
      has_set_[subject] = 1;
      for (const Index other : neighbours(subject)) neighbours_[other].insert(subject);
      ++set_count_;
      count_edges(degree(subject));
      break;
    case Edit::Kind::hyperedge_removed:
      has_hyperedge_[subject] = 1;
      for (const Index set : members(subject)) hyperedges_[set].insert(subject);
      count_hyperedge(subject, 1);
      break;
    case Edit::Kind::cost:
      costs_[subject] = former_costs_.back();
      former_costs_.pop_back();
      break;
  }
}

}  // namespace coverkit
