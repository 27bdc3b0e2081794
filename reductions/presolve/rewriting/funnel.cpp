// Funnel. Of any two sets of an element, one has substitutes outside the element wherever the other
// is selected. Then the element's sets are removed and the cheapest is paid; each dearer one leaves
// a new set that costs the difference. The subject is the number of the sets, and the witnesses are
// the sets, ascending, and for each pair the one that gives way, a count, and so many substitutes.
//
// Trades leave a cover with just one of the sets. That choice asks that other sets cover each
// element which it misses, and that its new set be selected. So some choice can be made unless each
// has a demand that fails: the new elements are the unions of one demand from each.
//
// For an edge this folds a vertex of degree two, and is the funnel of Xiao and Nagamochi. For three
// sets it shortens a path of a dominating set instance by three vertices.
#include <array>

#include <boost/container/small_vector.hpp>

#include "reductions/presolve/rewriting/rules.hpp"
#include "reductions/presolve/rewriting/substitutes.hpp"

namespace coverkit {
namespace {

constexpr std::size_t widest_funnel = 6;
/// These bound the time of one decision, which is quadratic in the unions.
constexpr std::size_t most_unions = 1024;
constexpr std::size_t widest_union = 64;

/// Ascending sets, of which one is to be selected.
using Demand = boost::container::small_vector<Index, 6>;
using Demands = std::vector<Demand>;

std::span<const Index> sets_of(const Demand& demand) { return {demand.data(), demand.size()}; }

bool holds_edge(const Rewriting& graph, const Demand& demand) {
  for (std::size_t at = 1; at < demand.size() && graph.has_set(demand[at]); ++at) {
    if (graph.degree(demand[at]) == 0) continue;
    graph.spend(4 * at);
    for (const Index other : sets_of(demand).first(at)) {
      if (graph.are_neighbours(other, demand[at])) return true;
    }
  }
  return false;
}

/// Drops those that an edge or another of them implies, and orders the rest by size and sets.
void drop_implied_demands(const Rewriting& graph, Demands& demands) {
  std::ranges::sort(demands, [](const Demand& left, const Demand& right) {
    return left.size() != right.size() ? left.size() < right.size() : left < right;
  });
  demands.erase(std::unique(demands.begin(), demands.end()), demands.end());
  Demands kept;
  kept.reserve(demands.size());
  for (Demand& demand : demands) {
    bool is_needed = !holds_edge(graph, demand);
    for (auto other = kept.begin(); is_needed && other != kept.end(); ++other) {
      if (other->size() == demand.size()) break;
      graph.spend(demand.size());
      is_needed = !std::ranges::includes(demand, *other);
    }
    if (is_needed) kept.push_back(std::move(demand));
  }
  demands = std::move(kept);
}

struct FunnelPlan {
  Units least_cost = 0;
  /// For each of the element's sets: its new set or no_index, and what choosing it demands.
  std::vector<Index> remainders{};
  std::vector<Demands> demands{};
  Demands unions{Demand{}};
  std::int64_t growth = 0;
};

/// Adds what an element demands of each choice that misses it. False if it is too wide.
bool add_demands(FunnelPlan& plan, std::span<const Index> sets, std::span<const Index> element) {
  if (element.size() > widest_union) return false;
  Demand outside;
  std::ranges::set_difference(element, sets, std::back_inserter(outside));
  for (std::size_t at = 0; at < sets.size(); ++at) {
    if (!std::ranges::binary_search(element, sets[at])) plan.demands[at].push_back(outside);
  }
  plan.growth -= std::ssize(element);
  return true;
}

bool gather_demands(const Rewriting& graph, std::span<const Index> sets, FunnelPlan& plan) {
  for (const Index set : sets) {
    const std::uint64_t elements = std::uint64_t{graph.degree(set)} + graph.hyperdegree(set);
    if (elements > most_unions) return false;
    graph.spend(30 * elements);
    // An element is met at the first of its sets here.
    const auto add = [&](std::span<const Index> element) {
      return *std::ranges::find_first_of(element, sets) != set || add_demands(plan, sets, element);
    };
    for (const Index other : graph.neighbours(set)) {
      add(std::array{std::min(set, other), std::max(set, other)});
    }
    for (const Index hyperedge : graph.hyperedges(set)) {
      if (!add(graph.members(hyperedge))) return false;
    }
  }
  return true;
}

bool multiply(const Rewriting& graph, Demands& unions, const Demands& demands, std::size_t most) {
  if (unions.size() * demands.size() > most) return false;
  Demands longer;
  longer.reserve(unions.size() * demands.size());
  for (const Demand& first : unions) {
    for (const Demand& second : demands) {
      std::ranges::set_union(first, second, std::back_inserter(longer.emplace_back()));
      graph.spend(30 + longer.back().size());
      if (longer.back().size() > widest_union) return false;
    }
  }
  drop_implied_demands(graph, longer);
  unions = std::move(longer);
  return true;
}

std::optional<FunnelPlan> plan_funnel(const Rewriting& graph, std::span<const Index> sets,
                                      std::size_t most = most_unions) {
  FunnelPlan plan;
  plan.least_cost =
      graph.cost(std::ranges::min(sets, {}, [&](Index set) { return graph.cost(set); }));
  plan.demands.resize(sets.size());
  if (!gather_demands(graph, sets, plan)) return std::nullopt;
  Index next_set = graph.numbered_sets();
  for (std::size_t at = 0; at < sets.size(); ++at) {
    const bool is_dearer = graph.cost(sets[at]) > plan.least_cost;
    plan.remainders.push_back(is_dearer ? next_set : no_index);
    if (is_dearer) plan.demands[at].push_back(Demand{next_set++});
    if (!is_dearer) plan.growth -= bulk_of_a_set;
    drop_implied_demands(graph, plan.demands[at]);
    if (!multiply(graph, plan.unions, plan.demands[at], most)) return std::nullopt;
  }
  for (const Demand& demand : plan.unions) plan.growth += std::ssize(demand);
  return plan;
}

bool is_element(const Rewriting& graph, std::span<const Index> sets) {
  if (!std::ranges::all_of(sets, [&](Index set) { return graph.has_set(set); })) return false;
  if (sets.size() == 2) return sets[0] < sets[1] && graph.are_neighbours(sets[0], sets[1]);
  return std::ranges::any_of(graph.hyperedges(sets[0]), [&](Index hyperedge) {
    return std::ranges::equal(graph.members(hyperedge), sets);
  });
}

/// Tells the visitor who gives way to whom, and for which substitutes. False if it says so, or if
/// the witnesses do not have the form.
template <class Visit>
bool for_each_yielding(const Decision& decision, const Visit& visit) {
  const auto sets = decision.witnesses.first(decision.subject);
  auto rest = decision.witnesses.subspan(decision.subject);
  for (std::size_t second = 1; second < sets.size(); ++second) {
    for (const Index first : sets.first(second)) {
      if (rest.size() < 2 || rest.size() - 2 < rest[1] ||
          (rest[0] != first && rest[0] != sets[second]) ||
          !visit(rest[0], rest[0] ^ first ^ sets[second], rest.subspan(2, rest[1]))) {
        return false;
      }
      rest = rest.subspan(std::size_t{2} + rest[1]);
    }
  }
  return rest.empty();
}

bool is_funnel(const Rewriting& graph, const Decision& decision) {
  const Index count = decision.subject;
  if (count < 2 || count > std::min(widest_funnel, decision.witnesses.size())) return false;
  const auto sets = decision.witnesses.first(count);
  const auto gives_way = [&](Index set, Index beside, std::span<const Index> substitutes) {
    return std::ranges::find_first_of(substitutes, sets) == substitutes.end() &&
           are_substitutes(graph, substitutes, set, beside);
  };
  return is_element(graph, sets) && for_each_yielding(decision, gives_way) &&
         plan_funnel(graph, sets);
}

void resolve_funnel(Rewriting& graph, const Decision& decision) {
  const auto sets = decision.witnesses.first(decision.subject);
  const FunnelPlan plan = plan_funnel(graph, sets).value();
  for_each_yielding(decision, [&](Index set, Index beside, std::span<const Index> substitutes) {
    graph.on_push(
        {.if_selected = std::array{set, beside}, .select = substitutes, .leave = only(set)});
    return true;
  });
  graph.pay(plan.least_cost);
  graph.on_lift({.select = sets.first(1)});
  for (std::size_t at = 0; at < sets.size(); ++at) {
    if (plan.remainders[at] != no_index) {
      graph.add_set(graph.cost(sets[at]) - plan.least_cost);
      graph.on_push({.if_selected = only(sets[at]), .select = only(plan.remainders[at])});
    }
    graph.remove_set(sets[at]);
    if (at + 1 == sets.size()) break;
    // Lifting moves on to the next choice while a demand fails.
    for (const Demand& demand : plan.demands[at]) {
      graph.on_lift({only(sets[at]), sets_of(demand), only(sets[at + 1]), only(sets[at])});
    }
  }
  for (const Demand& demand : plan.unions) graph.add_element(sets_of(demand));
}

/// A set with more elements hardly ever has substitutes for all that one other set misses.
constexpr Index busiest_yielding = 16;

bool may_yield(const Rewriting& graph, Index set) {
  return graph.degree(set) + graph.hyperdegree(set) <= busiest_yielding;
}

bool add_yielding(const Rewriting& graph, std::span<const Index> sets, Index set, Index beside,
                  std::vector<Index>& witnesses) {
  if (!may_yield(graph, set)) return false;
  const auto substitutes = find_substitutes(graph, set, beside, sets);
  if (!substitutes) return false;
  if (witnesses.empty()) witnesses.assign(sets.begin(), sets.end());
  witnesses.insert(witnesses.end(), {set, static_cast<Index>(substitutes->size())});
  witnesses.insert(witnesses.end(), substitutes->begin(), substitutes->end());
  return true;
}

/// Empty if the sets are no funnel.
std::vector<Index> funnel_witnesses(const Rewriting& graph, std::span<const Index> sets) {
  std::vector<Index> witnesses;
  for (std::size_t second = 1; second < sets.size(); ++second) {
    for (const Index first : sets.first(second)) {
      if (!add_yielding(graph, sets, first, sets[second], witnesses) &&
          !add_yielding(graph, sets, sets[second], first, witnesses)) {
        return {};
      }
    }
  }
  return witnesses;
}

}  // namespace

const RewritingRule funnel_rule{is_funnel, resolve_funnel};

bool find_funnel(Rewriting& graph, Index set, const Latitude& latitude) {
  if (!may_yield(graph, set)) return false;
  std::vector<Index> best;
  Index best_count = 0;
  std::int64_t best_growth = latitude.growth_limit;
  const auto consider = [&](std::span<const Index> sets, std::vector<Index> witnesses) {
    if (witnesses.empty()) return;
    const auto plan = plan_funnel(graph, sets);
    if (!plan || !latitude.admits(plan->growth) || plan->growth >= best_growth) return;
    best = std::move(witnesses);
    best_count = static_cast<Index>(sets.size());
    best_growth = plan->growth;
  };
  for (const Index other : graph.neighbours(set)) {
    const std::array ends{std::min(set, other), std::max(set, other)};
    std::vector<Index> witnesses;
    add_yielding(graph, ends, set, other, witnesses);
    consider(ends, std::move(witnesses));
  }
  for (const Index hyperedge : graph.hyperedges(set)) {
    const auto sets = graph.members(hyperedge);
    if (sets.size() <= widest_funnel) consider(sets, funnel_witnesses(graph, sets));
  }
  return !best.empty() && graph.apply({Rule::funnel, best_count, best});
}

}  // namespace coverkit
