#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "lib/formulation/covering.hpp"

namespace coverkit {

/// A plain covering that can be edited, and taken back to an earlier state. An element of two sets
/// is an edge, which makes them neighbours and has no number; any other is a hyperedge.
///
/// New sets and hyperedges take the next numbers, and every list is ascending, so what a rule sees
/// does not depend on edits that were taken back. A list lasts until the next edit.
class Hypergraph {
 public:
  /// Each element has a set. Clusters are ignored.
  explicit Hypergraph(const Covering& covering);

  /// Those that are gone included.
  Index numbered_sets() const { return static_cast<Index>(costs_.size()); }
  Index numbered_hyperedges() const { return static_cast<Index>(has_hyperedge_.size()); }
  bool has_set(Index set) const { return set < has_set_.size() && has_set_[set] != 0; }
  bool has_hyperedge(Index hyperedge) const {
    return hyperedge < has_hyperedge_.size() && has_hyperedge_[hyperedge] != 0;
  }
  std::int64_t set_count() const { return set_count_; }
  std::int64_t element_count() const { return element_count_; }
  std::int64_t nonzeros() const { return nonzeros_; }
  bool has_hyperedges() const { return std::ranges::count(has_hyperedge_, 1) > 0; }

  /// Costs count in their greatest common divisor, so a record holds whatever their scale is.
  Units cost_unit() const { return cost_unit_; }
  Units cost(Index set) const { return costs_[set]; }
  Index degree(Index set) const { return neighbours_[set].count; }
  Index hyperdegree(Index set) const { return hyperedges_[set].count; }
  std::span<const Index> neighbours(Index set) const { return neighbours_[set].tidied(has_set_); }
  std::span<const Index> hyperedges(Index set) const {
    return hyperedges_[set].tidied(has_hyperedge_);
  }
  std::span<const Index> members(Index hyperedge) const {
    return {members_.data() + starts_[hyperedge], members_.data() + starts_[hyperedge + 1]};
  }
  /// For two sets that are there.
  bool are_neighbours(Index first, Index second) const {
    return degree(first) <= degree(second) ? neighbours_[first].holds(second)
                                           : neighbours_[second].holds(first);
  }
  bool is_member(Index set, Index hyperedge) const {
    return std::ranges::binary_search(members(hyperedge), set);
  }

  /// These take ascending sets.
  Index add_set(Units cost, std::span<const Index> neighbours = {});
  void add_element(std::span<const Index> sets);
  /// Its elements go with it.
  void remove_set(Index set);
  void remove_hyperedge(Index hyperedge);
  void change_cost(Index set, Units cost);

  std::size_t edit_count() const { return edits_.size(); }
  void undo_to(std::size_t edit_count);

  /// The sets whose cost or elements have changed since the caller last cleared this.
  std::vector<Index>& touched() { return touched_; }

  /// Steps of work so far. Edits count their own, and rules add what they spend on looking.
  std::uint64_t steps() const { return steps_; }
  void spend(std::uint64_t steps) const { steps_ += steps; }
  /// So that a limit on steps is one on memory too.
  static constexpr std::uint64_t steps_per_new_entry = 12;

 private:
  /// What is gone stays listed until the list is read, so a hub loses a neighbour in constant time.
  struct LazyList {
    mutable std::vector<Index> entries;
    Index count = 0;

    std::span<const Index> tidied(const Flags& is_there) const {
      if (entries.size() != count) {
        std::erase_if(entries, [&](Index entry) { return is_there[entry] == 0; });
      }
      return entries;
    }
    bool holds(Index entry) const;
    void insert(Index entry);
    void erase(Index entry);
  };

  struct Edit {
    enum class Kind {
      set_added,
      edge_added,
      hyperedge_added,
      set_removed,
      hyperedge_removed,
      cost
    };
    Kind kind;
    Index subject;
    Index other = no_index;
  };

  void add_edge(Index first, Index second);
  void append_hyperedge(std::span<const Index> sets);
  void count_edges(std::int64_t change);
  void count_hyperedge(Index hyperedge, std::int64_t change);
  void undo(const Edit& edit);

  Units cost_unit_;
  std::vector<Units> costs_;
  Flags has_set_;
  Flags has_hyperedge_;
  /// These two keep the lists of sets that were taken back, whose memory the next ones reuse.
  std::vector<LazyList> neighbours_;
  std::vector<LazyList> hyperedges_;
  std::vector<std::size_t> starts_{0};
  std::vector<Index> members_;
  std::int64_t set_count_ = 0;
  std::int64_t element_count_ = 0;
  std::int64_t nonzeros_ = 0;
  std::vector<Edit> edits_;
  std::vector<Units> former_costs_;
  std::vector<Index> touched_;
  mutable std::uint64_t steps_ = 0;
};

/// Without branches, which would be mispredicted half the time.
inline bool Hypergraph::LazyList::holds(Index entry) const {
  if (entries.empty()) return false;
  const Index* first = entries.data();
  for (std::size_t left = entries.size(); left > 1; left -= left / 2) {
    first += first[left / 2] <= entry ? left / 2 : 0;
  }
  return *first == entry;
}

}  // namespace coverkit
