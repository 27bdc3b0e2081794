// Funnel. Of any two sets of an element, one has substitutes outside the element wherever the other
// is selected. Then the element's sets are resolved. The subject is their number, and the witnesses
// are the sets, ascending, and for each pair the one that gives way, a count, and so many
// substitutes.
//
// Those trades leave a cover with just one of the sets. For an edge this folds a vertex of degree
// two, and is the funnel of Xiao and Nagamochi. For three sets it shortens a path of a dominating
// set instance by three vertices.
#include <array>

#include "reductions/presolve/rewriting/resolution.hpp"
#include "reductions/presolve/rewriting/rules.hpp"
#include "reductions/presolve/rewriting/substitutes.hpp"

namespace coverkit {
namespace {

constexpr std::size_t widest_funnel = 6;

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
           are_substitutes(graph, substitutes, set, only(beside));
  };
  return is_element(graph, sets) && for_each_yielding(decision, gives_way) &&
         Resolution::plan(graph, sets, SingledOut::held);
}

void resolve_funnel(Rewriting& graph, const Decision& decision) {
  const auto sets = decision.witnesses.first(decision.subject);
  for_each_yielding(decision, [&](Index set, Index beside, std::span<const Index> substitutes) {
    graph.on_push(
        {.if_selected = std::array{set, beside}, .select = substitutes, .leave = only(set)});
    return true;
  });
  Resolution::plan(graph, sets, SingledOut::held).value().perform(graph);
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

/// For the ends of an edge, by counting alone. It allows for half the unions being implied.
bool is_sure_to_grow(const Rewriting& graph, std::span<const Index> sets, std::int64_t growth) {
  if (sets.size() > 2) return false;
  const auto others = [&](Index set) {
    return std::int64_t{graph.degree(set)} + graph.hyperdegree(set) - 1;
  };
  const std::int64_t first = others(sets[0]);
  const std::int64_t second = others(sets[1]);
  return first * second - 2 * (first + second + 1 + bulk_of_a_set) > growth;
}

/// In an instance made from a formula, edges pair the literals and give the bound. To resolve a
/// clause would break those pairs, and lose more of the bound than the smaller kernel is worth.
bool may_be_clause(const Rewriting& graph, std::span<const Index> sets) {
  return std::ranges::all_of(sets, [&](Index set) { return graph.degree(set) > 0; });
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
    if (witnesses.empty() || is_sure_to_grow(graph, sets, best_growth)) return;
    const auto plan = Resolution::plan(graph, sets, SingledOut::held);
    if (!plan || !latitude.admits(plan->growth()) || plan->growth() >= best_growth) return;
    best = std::move(witnesses);
    best_count = static_cast<Index>(sets.size());
    best_growth = plan->growth();
  };
  for (const Index other : graph.neighbours(set)) {
    const std::array ends{std::min(set, other), std::max(set, other)};
    std::vector<Index> witnesses;
    add_yielding(graph, ends, set, other, witnesses);
    consider(ends, std::move(witnesses));
  }
  for (const Index hyperedge : graph.hyperedges(set)) {
    const auto sets = graph.members(hyperedge);
    if (sets.size() > widest_funnel || may_be_clause(graph, sets)) continue;
    consider(sets, funnel_witnesses(graph, sets));
  }
  return !best.empty() && graph.apply({Rule::funnel, best_count, best});
}

}  // namespace coverkit
