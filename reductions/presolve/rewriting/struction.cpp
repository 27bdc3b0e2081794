// Struction (the extended weighted one of Gellner, Lamm, Schulz, Strash and Zaválnij, here with
// hyperedges). The subject has only edges. It is removed with its neighbours. Each group of the
// neighbours that a cover can lack, and that costs more than the subject, becomes a new set which
// costs the difference; the new sets are neighbours of each other. An element whose removed sets
// all lie in a group has that group's new set in their place.
//
// A cover may as well lack either the subject or one such group. To lack a new set stands for the
// second, and saves what that saves over the first. The groups are numbered in lexicographic order.
#include <array>
#include <bit>

#include "reductions/presolve/rewriting/rules.hpp"

namespace coverkit {
namespace {

/// A bit for each neighbour of the subject.
using Group = std::uint64_t;
constexpr std::size_t most_struction_neighbours = 64;
constexpr std::size_t most_groups = 1024;
/// Where the subject is dear, most groups are too cheap; this bounds the search among them.
constexpr std::size_t visits_per_group = 16;

class StructionPlan {
 public:
  struct Choice {
    Group group;
    Units cost;
  };
  /// A set or a hyperedge, and the subject's neighbours that it meets.
  struct Contact {
    Index number;
    Group group;
  };

  StructionPlan(const Rewriting& graph, Index set)
      : graph_(graph), set_(set), neighbours_(graph.neighbours(set)) {}

  /// False if there are too many.
  bool find_groups(std::size_t most) {
    most_ = most;
    visits_left_ = visits_per_group * (most + 1);
    find_inner_elements();
    const std::size_t count = neighbours_.size();
    return extend(0, count == 0 ? 0 : ~Group{0} >> (64 - count), -graph_.cost(set_));
  }

  void find_outer_sets() {
    SetNotes& place = graph_.notes();
    place.put(set_, no_index);
    for (const Index neighbour : neighbours_) place.put(neighbour, no_index);
    for (std::size_t at = 0; at < neighbours_.size(); ++at) {
      graph_.spend(3 * std::uint64_t{graph_.degree(neighbours_[at])});
      for (const Index other : graph_.neighbours(neighbours_[at])) {
        if (!place.has(other)) {
          place.put(other, static_cast<Index>(outer_sets_.size()));
          outer_sets_.push_back({other, 0});
        }
        if (place[other] != no_index) outer_sets_[place[other]].group |= Group{1} << at;
      }
    }
  }

  /// The nonzeros that it adds, but for edges that come twice.
  std::int64_t added_nonzeros() const {
    std::int64_t added = std::ssize(choices_) * (std::ssize(choices_) - 1);
    graph_.spend(choices_.size() * (outer_sets_.size() + hyperedges_.size()) / 2);
    for (const Choice& choice : choices_) {
      for (const Contact& outer : outer_sets_) added += (outer.group & choice.group) != 0 ? 2 : 0;
      for (const Contact& hyperedge : hyperedges_) {
        if ((hyperedge.group & ~choice.group) != 0) continue;
        added += std::ssize(graph_.members(hyperedge.number)) + 1 - std::popcount(hyperedge.group);
      }
    }
    return added;
  }

  std::int64_t growth() const {
    std::int64_t removed = 2 * std::ssize(neighbours_);
    for (const Contact& outer : outer_sets_) removed += 2 * std::popcount(outer.group);
    for (const Contact& hyperedge : hyperedges_) {
      removed += std::ssize(graph_.members(hyperedge.number));
    }
    for (std::size_t at = 0; at < neighbours_.size(); ++at) removed += std::popcount(adjacent_[at]);
    return added_nonzeros() - removed +
           bulk_of_a_set * (std::ssize(choices_) - std::ssize(neighbours_) - 1);
  }

  std::span<const Choice> choices() const { return choices_; }
  std::span<Contact> outer_sets() { return outer_sets_; }
  std::span<const Contact> hyperedges() const { return hyperedges_; }

 private:
  void find_inner_elements() {
    SetNotes& place = graph_.notes();
    for (Index at = 0; at < neighbours_.size(); ++at) place.put(neighbours_[at], at);
    for (std::size_t at = 0; at < neighbours_.size(); ++at) {
      graph_.spend(4 * at + 8 * std::uint64_t{graph_.hyperdegree(neighbours_[at])});
      Group adjacent = 0;
      for (const Index other : graph_.neighbours(neighbours_[at]))
        adjacent |= Group{place.has(other)} << (place[other] % most_struction_neighbours);
      adjacent_[at] = adjacent;
      for (const Index hyperedge : graph_.hyperedges(neighbours_[at])) {
        hyperedges_.push_back({hyperedge, Group{1} << at});
      }
    }
    std::ranges::sort(hyperedges_, {}, &Contact::number);
    std::size_t count = 0;
    for (const Contact& contact : hyperedges_) {
      if (count > 0 && hyperedges_[count - 1].number == contact.number) {
        hyperedges_[count - 1].group |= contact.group;
      } else {
        hyperedges_[count++] = contact;
      }
    }
    hyperedges_.resize(count);
    for (const Contact& hyperedge : hyperedges_) {
      if (std::popcount(hyperedge.group) == std::ssize(graph_.members(hyperedge.number))) {
        inner_hyperedges_.push_back(hyperedge.group);
      }
    }
  }

  Units cost_at(Group bits) const { return graph_.cost(neighbours_[std::countr_zero(bits)]); }

  bool extend(Group group, Group candidates, Units surplus) {
    if (visits_left_ == 0) return false;
    --visits_left_;
    graph_.spend(4 + std::popcount(candidates) + inner_hyperedges_.size());
    if (std::ranges::any_of(inner_hyperedges_, [&](Group all) { return (all & ~group) == 0; })) {
      return true;
    }
    if (surplus > 0) {
      if (choices_.size() == most_) return false;
      choices_.push_back({group, surplus});
    }
    Units within_reach = surplus;
    for (Group rest = candidates; rest != 0; rest &= rest - 1) within_reach += cost_at(rest);
    for (Group rest = candidates; rest != 0 && within_reach > 0; rest &= rest - 1) {
      const int at = std::countr_zero(rest);
      if (!extend(group | Group{1} << at, rest & (rest - 1) & ~adjacent_[at],
                  surplus + cost_at(rest))) {
        return false;
      }
      within_reach -= cost_at(rest);
    }
    return true;
  }

  const Rewriting& graph_;
  Index set_;
  std::span<const Index> neighbours_;
  std::array<Group, most_struction_neighbours> adjacent_{};
  std::vector<Contact> hyperedges_;
  std::vector<Group> inner_hyperedges_;
  std::vector<Contact> outer_sets_;
  std::vector<Choice> choices_;
  std::size_t most_ = 0;
  std::size_t visits_left_ = 0;
};

bool has_few_edges_only(const Rewriting& graph, Index set) {
  return graph.has_set(set) && graph.hyperdegree(set) == 0 &&
         graph.degree(set) <= most_struction_neighbours;
}

bool allows_struction(const Rewriting& graph, const Decision& decision) {
  if (!has_few_edges_only(graph, decision.subject)) return false;
  StructionPlan plan(graph, decision.subject);
  if (!plan.find_groups(most_groups)) return false;
  plan.find_outer_sets();
  return graph.affords(Hypergraph::steps_per_new_entry * plan.added_nonzeros());
}

/// Gives the new set the hyperedges whose removed sets all lie in its group.
void inherit_hyperedges(Rewriting& graph, const StructionPlan& plan, Group group, Index heir) {
  std::vector<Index> sets;
  for (const auto& [hyperedge, removed] : plan.hyperedges()) {
    if ((removed & ~group) != 0) continue;
    sets.clear();
    std::ranges::copy_if(graph.members(hyperedge), std::back_inserter(sets),
                         [&](Index set) { return graph.has_set(set); });
    sets.push_back(heir);
    graph.add_element(sets);
  }
}

void perform_struction(Rewriting& graph, const Decision& decision) {
  const Index set = decision.subject;
  StructionPlan plan(graph, set);
  plan.find_groups(most_groups);
  plan.find_outer_sets();
  std::ranges::sort(plan.outer_sets(), {}, &StructionPlan::Contact::number);
  const std::vector<Index> neighbours(graph.neighbours(set).begin(), graph.neighbours(set).end());
  graph.remove_set(set);
  for (const Index neighbour : neighbours) {
    graph.pay(graph.cost(neighbour));
    graph.remove_set(neighbour);
  }
  graph.on_lift({.select = neighbours});

  const Index first_new = graph.numbered_sets();
  std::vector<Index> adjacent;
  std::vector<Index> inside;
  std::vector<Index> outside;
  for (const auto& [group, cost] : plan.choices()) {
    adjacent.clear();
    for (const auto& outer : plan.outer_sets()) {
      if ((outer.group & group) != 0) adjacent.push_back(outer.number);
    }
    for (Index other = first_new; other < graph.numbered_sets(); ++other) adjacent.push_back(other);
    const Index heir = graph.add_set(cost, adjacent);
    graph.pay(-cost);
    inherit_hyperedges(graph, plan, group, heir);

    inside.clear();
    outside.clear();
    for (std::size_t at = 0; at < neighbours.size(); ++at) {
      ((group >> at & 1) != 0 ? inside : outside).push_back(neighbours[at]);
    }
    graph.on_lift({.if_left = only(heir), .select = only(set), .leave = inside});
    graph.on_push({.select = only(heir)});
    graph.on_push({.if_selected = outside, .if_left = inside, .leave = only(heir)});
  }
}

}  // namespace

const RewritingRule struction_rule{allows_struction, perform_struction};

bool find_struction(Rewriting& graph, Index set, const Latitude& latitude) {
  // Copying the elements of a hub again and again would make the work quadratic.
  constexpr std::int64_t most_elements_around = 4000;
  if (!has_few_edges_only(graph, set)) return false;
  std::int64_t elements_around = 0;
  for (const Index neighbour : graph.neighbours(set)) {
    elements_around += graph.degree(neighbour) + graph.hyperdegree(neighbour);
  }
  graph.spend(4 + graph.degree(set));
  if (elements_around > most_elements_around) return false;

  // The new sets and the edges among them alone must fit into what goes and what may come.
  const std::int64_t room =
      latitude.growth_limit + bulk_of_a_set * (graph.degree(set) + 1) + 2 * elements_around;
  std::int64_t most = 0;
  while (most < std::int64_t{most_groups} && (most + 1) * (most + bulk_of_a_set) <= room) ++most;

  StructionPlan plan(graph, set);
  if (!plan.find_groups(most)) return false;
  const auto is_unequal = [&](const auto& choice) { return choice.cost != graph.cost(set); };
  if (latitude.keeps_costs_equal && std::ranges::any_of(plan.choices(), is_unequal)) return false;
  plan.find_outer_sets();
  return latitude.admits(plan.growth()) && graph.apply({Rule::struction, set});
}

}  // namespace coverkit
