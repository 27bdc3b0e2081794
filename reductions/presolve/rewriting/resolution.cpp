#include "reductions/presolve/rewriting/resolution.hpp"

#include <array>

#include "reductions/presolve/rewriting/rules.hpp"

namespace coverkit {
namespace {

template <class Sets>
std::span<const Index> span_of(const Sets& sets) {
  return {sets.data(), sets.size()};
}

/// The new sets come last, and have no edges yet.
bool holds_edge(const Rewriting& graph, std::span<const Index> sets) {
  for (std::size_t at = 1; at < sets.size() && graph.has_set(sets[at]); ++at) {
    if (graph.degree(sets[at]) == 0) continue;
    graph.spend(4 * at);
    for (const Index other : sets.first(at)) {
      if (graph.are_neighbours(other, sets[at])) return true;
    }
  }
  return false;
}

}  // namespace

/// Orders the rest by their sizes, and then by their sets.
void Resolution::drop_implied(const Rewriting& graph, Demands& demands) {
  std::ranges::sort(demands, [](const Demand& left, const Demand& right) {
    return left.size() != right.size() ? left.size() < right.size() : left < right;
  });
  demands.erase(std::unique(demands.begin(), demands.end()), demands.end());
  auto kept = demands.begin();
  for (Demand& demand : demands) {
    bool is_needed = !holds_edge(graph, span_of(demand));
    for (auto other = demands.begin(); is_needed && other != kept; ++other) {
      if (other->size() == demand.size()) break;
      graph.spend(demand.size());
      is_needed = !std::ranges::includes(span_of(demand), span_of(*other));
    }
    if (!is_needed) continue;
    if (&*kept != &demand) *kept = std::move(demand);
    ++kept;
  }
  demands.erase(kept, demands.end());
}

void Resolution::add_demands(std::span<const Index> element) {
  Demand outside;
  std::ranges::set_difference(element, sets_, std::back_inserter(outside));
  for (std::size_t at = 0; at < sets_.size(); ++at) {
    const bool is_inside = std::ranges::binary_search(element, sets_[at]);
    const bool is_missed =
        way_ == SingledOut::held ? !is_inside : is_inside && outside.size() + 1 == element.size();
    if (is_missed) demands_[at].push_back(outside);
  }
  growth_ -= std::ssize(element);
}

bool Resolution::gather_demands(const Rewriting& graph) {
  for (const Index set : sets_) {
    const std::uint64_t elements = std::uint64_t{graph.degree(set)} + graph.hyperdegree(set);
    if (elements > most_unions) return false;
    graph.spend((20 + 4 * sets_.size()) * elements);
    // An element counts at the first of its sets here.
    const auto add = [&](std::span<const Index> element) {
      if (*std::ranges::find_first_of(element, sets_) == set) add_demands(element);
    };
    for (const Index other : graph.neighbours(set)) {
      add(std::array{std::min(set, other), std::max(set, other)});
    }
    for (const Index hyperedge : graph.hyperedges(set)) {
      if (graph.members(hyperedge).size() > widest_union) return false;
      add(graph.members(hyperedge));
    }
  }
  return true;
}

bool Resolution::multiply(const Rewriting& graph, const Demands& demands) {
  if (unions_.size() * demands.size() > most_unions) return false;
  Demands longer;
  longer.reserve(unions_.size() * demands.size());
  std::array<Index, 2 * widest_union> merged;
  for (const Demand& first : unions_) {
    for (const Demand& second : demands) {
      Index* const end = std::ranges::set_union(span_of(first), span_of(second), merged.data()).out;
      longer.emplace_back(merged.data(), end);
      graph.spend(30 + longer.back().size());
      if (longer.back().size() > widest_union) return false;
    }
  }
  drop_implied(graph, longer);
  unions_ = std::move(longer);
  return true;
}

std::optional<Resolution> Resolution::plan(const Rewriting& graph, std::span<const Index> sets,
                                           SingledOut way) {
  Resolution plan(sets, way);
  if (!plan.gather_demands(graph)) return std::nullopt;
  Units all = 0;
  for (const Index set : sets) all += graph.cost(set);
  for (const Index set : sets) {
    plan.costs_.push_back(way == SingledOut::held ? graph.cost(set) : all - graph.cost(set));
  }
  const Units least = std::ranges::min(plan.costs_);
  Index next_set = graph.numbered_sets();
  for (std::size_t at = 0; at < sets.size(); ++at) {
    if (plan.costs_[at] > least) {
      plan.demands_[at].push_back(Demand{next_set++});
    } else {
      plan.growth_ -= bulk_of_a_set;
    }
    drop_implied(graph, plan.demands_[at]);
    if (!plan.multiply(graph, plan.demands_[at])) return std::nullopt;
  }
  for (const Demand& demand : plan.unions_) plan.growth_ += std::ssize(demand);
  return plan;
}

/// Lifting begins with the first choice, and moves on to the next while a demand fails.
void Resolution::add_lifts(Rewriting& graph) const {
  graph.on_lift({.select = way_ == SingledOut::held ? sets_.first(1) : sets_.subspan(1)});
  for (std::size_t at = 0; at + 1 < sets_.size(); ++at) {
    const auto choice = only(sets_[at]);
    const auto next = only(sets_[at + 1]);
    for (const Demand& demand : demands_[at]) {
      if (way_ == SingledOut::held) {
        graph.on_lift(
            {.if_selected = choice, .if_left = span_of(demand), .select = next, .leave = choice});
        continue;
      }
      Demand lacking = demand;
      lacking.push_back(sets_[at]);
      graph.on_lift({.if_left = span_of(lacking), .select = choice, .leave = next});
    }
  }
}

void Resolution::perform(Rewriting& graph) const {
  const Units least = std::ranges::min(costs_);
  graph.pay(least);
  add_lifts(graph);
  for (std::size_t at = 0; at < sets_.size(); ++at) {
    graph.remove_set(sets_[at]);
    if (costs_[at] == least) continue;
    const Index remainder = graph.add_set(costs_[at] - least);
    Trade trade{.select = only(remainder)};
    (way_ == SingledOut::held ? trade.if_selected : trade.if_left) = only(sets_[at]);
    graph.on_push(trade);
  }
  for (const Demand& demand : unions_) graph.add_element(span_of(demand));
}

}  // namespace coverkit
