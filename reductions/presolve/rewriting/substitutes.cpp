#include "reductions/presolve/rewriting/substitutes.hpp"

#include <bit>

#include <boost/container/static_vector.hpp>

namespace coverkit {
namespace {

/// More substitutes than this count with their whole costs, since cliques take quadratic time.
constexpr std::size_t most_in_cliques = 64;

/// The most that a cover can lack of some sets, by a split into cliques.
class Shortfall {
 public:
  explicit Shortfall(const Rewriting& graph) : graph_(graph) {}

  Units amount() const { return entries_.empty() ? 0 : entries_.back().amount; }
  bool is_full() const { return entries_.size() == most_in_cliques; }
  void pop() { entries_.pop_back(); }
  void push(Index set) {
    std::uint64_t refusing = 0;
    for (const Entry& entry : entries_) {
      if ((refusing >> entry.clique & 1) != 0) continue;
      graph_.spend(4);
      if (!graph_.are_neighbours(set, entry.set)) refusing |= std::uint64_t{1} << entry.clique;
    }
    const int clique = std::countr_one(refusing);
    Units dearest = 0;
    for (const Entry& entry : entries_) {
      if (entry.clique == clique) dearest = std::max(dearest, graph_.cost(entry.set));
    }
    graph_.spend(2 + entries_.size());
    entries_.push_back({amount() + std::max<Units>(0, graph_.cost(set) - dearest), set, clique});
  }
  /// False as soon as the amount passes the limit.
  bool push_within(std::span<const Index> sets, Units limit) {
    return std::ranges::all_of(sets, [&](Index set) {
      if (is_full()) return false;
      push(set);
      return amount() <= limit;
    });
  }

 private:
  struct Entry {
    Units amount;
    Index set;
    int clique;
  };
  const Rewriting& graph_;
  boost::container::static_vector<Entry, most_in_cliques> entries_;
};

Units whole_cost(const Rewriting& graph, std::span<const Index> sets) {
  Units sum = 0;
  for (const Index set : sets) sum += graph.cost(set);
  return sum;
}

/// Backtracks over the sets of the hyperedges that the neighbours leave open.
class SubstituteSearch {
 public:
  SubstituteSearch(const Rewriting& graph, Index set, Index beside, std::span<const Index> barred)
      : graph_(graph), set_(set), beside_(beside), barred_(barred), shortfall_(graph) {}

  std::optional<std::vector<Index>> run() && {
    const auto neighbours = graph_.neighbours(set_);
    graph_.spend(4 + neighbours.size());
    if (!std::ranges::all_of(neighbours,
                             [&](Index one) { return one == beside_ || may_serve(one); })) {
      return std::nullopt;
    }
    chosen_.assign(neighbours.begin(), neighbours.end());
    std::erase(chosen_, beside_);
    if (graph_.hyperdegree(set_) == 0 && whole_cost(graph_, chosen_) <= graph_.cost(set_)) {
      return std::move(chosen_);
    }
    if (chosen_.size() > most_in_cliques) return std::nullopt;
    std::ranges::sort(chosen_, [&](Index left, Index right) {
      return graph_.cost(left) != graph_.cost(right) ? graph_.cost(left) > graph_.cost(right)
                                                     : left < right;
    });
    if (!shortfall_.push_within(chosen_, graph_.cost(set_)) || !complete(graph_.hyperedges(set_))) {
      return std::nullopt;
    }
    return std::move(chosen_);
  }

 private:
  bool may_serve(Index other) const {
    return other != set_ && graph_.cost(other) <= graph_.cost(set_) &&
           !std::ranges::binary_search(barred_, other);
  }

  bool is_held(Index hyperedge) const {
    graph_.spend(3 * (1 + chosen_.size()));
    return (beside_ != no_index && graph_.is_member(beside_, hyperedge)) ||
           std::ranges::any_of(chosen_,
                               [&](Index one) { return graph_.is_member(one, hyperedge); });
  }

  bool complete(std::span<const Index> hyperedges) {
    while (!hyperedges.empty() && is_held(hyperedges.front())) hyperedges = hyperedges.subspan(1);
    if (hyperedges.empty()) return true;
    if (shortfall_.is_full()) return false;
    for (const Index other : graph_.members(hyperedges.front())) {
      if (tries_left_ == 0) return false;
      --tries_left_;
      // With nothing to spare, only a set that joins a clique can serve.
      const bool is_hopeless =
          shortfall_.amount() == graph_.cost(set_) && graph_.degree(other) == 0;
      if (is_hopeless || !may_serve(other)) continue;
      shortfall_.push(other);
      chosen_.push_back(other);
      if (shortfall_.amount() <= graph_.cost(set_) && complete(hyperedges.subspan(1))) return true;
      chosen_.pop_back();
      shortfall_.pop();
    }
    return false;
  }

  const Rewriting& graph_;
  Index set_;
  Index beside_;
  std::span<const Index> barred_;
  Shortfall shortfall_;
  std::vector<Index> chosen_;
  /// Enough for all pairs from two hyperedges of ten sets.
  int tries_left_ = 120;
};

}  // namespace

bool are_substitutes(const Rewriting& graph, std::span<const Index> substitutes, Index set,
                     std::span<const Index> beside) {
  SetNotes& is_selected = graph.notes();
  for (const Index other : substitutes) {
    if (other == set || !graph.has_set(other)) return false;
    is_selected.put(other);
  }
  for (const Index other : beside) {
    if (other != set) is_selected.put(other);
  }
  const auto selected = [&](Index other) {
    graph.spend(1);
    return is_selected.has(other);
  };
  const auto is_held = [&](Index hyperedge) {
    return std::ranges::any_of(graph.members(hyperedge), selected);
  };
  return std::ranges::all_of(graph.neighbours(set), selected) &&
         std::ranges::all_of(graph.hyperedges(set), is_held) &&
         (whole_cost(graph, substitutes) <= graph.cost(set) ||
          Shortfall(graph).push_within(substitutes, graph.cost(set)));
}

std::optional<std::vector<Index>> find_substitutes(const Rewriting& graph, Index set, Index beside,
                                                   std::span<const Index> barred) {
  return SubstituteSearch(graph, set, beside, barred).run();
}

}  // namespace coverkit
