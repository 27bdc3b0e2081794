// Every selection is accounted for, but of those that reach the same things only a cheapest is
// kept. That is at most 2^items and at most 2^things, so one method serves a source with few sets
// and its expansion with hundreds.
#include "reductions/verification/oracle.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include <coverkit/error.hpp>
#include <coverkit/problems/satisfiability.hpp>

#include "lib/support/random.hpp"

namespace coverkit {
namespace {

/// A selection, as its last item and the selection before that.
struct Choice {
  Index item;
  Index before;
};

struct Way {
  Units paid;
  Reach reach;
  Index choice;
};

/// The cheapest known way to each reach: a hash table over a list, which can be walked as it grows.
class Ways {
 public:
  std::size_t size() const { return ways_.size(); }
  const std::vector<Way>& all() const { return ways_; }

  bool offer(const Way& way) {
    if (2 * ways_.size() >= slots_.size()) grow();
    Index& slot = slot_of(way.reach);
    if (slot == no_index) {
      slot = static_cast<Index>(ways_.size());
      ways_.push_back(way);
      return true;
    }
    if (ways_[slot].paid <= way.paid) return false;
    ways_[slot] = way;
    return true;
  }

 private:
  Index& slot_of(Reach reach) {
    std::size_t at = mix_bits(reach) & (slots_.size() - 1);
    while (slots_[at] != no_index && ways_[slots_[at]].reach != reach) {
      at = (at + 1) & (slots_.size() - 1);
    }
    return slots_[at];
  }
  void grow() {
    slots_.assign(std::max<std::size_t>(64, 4 * slots_.size()), no_index);
    for (Index at = 0; at < ways_.size(); ++at) slot_of(ways_[at].reach) = at;
  }

  std::vector<Way> ways_;
  std::vector<Index> slots_;
};

class ExhaustiveSearch {
 public:
  ExhaustiveSearch(const Model& model, std::uint64_t steps) : model_(model), steps_left_(steps) {
    ways_.offer({0, 0, no_index});
  }

  /// False if the steps ran out.
  bool run() {
    std::vector<Index> order(model_.items.size());
    std::iota(order.begin(), order.end(), Index{0});
    const auto group_of = [&](Index item) { return model_.items[item].group; };
    std::ranges::sort(order, {}, [&](Index item) { return std::pair(group_of(item), item); });
    for (auto first = order.begin(); first != order.end();) {
      const auto last =
          std::ranges::upper_bound(first, order.end(), group_of(*first), {}, group_of);
      if (!try_group({first, last}, group_of(*first))) return false;
      first = last;
    }
    return true;
  }

  std::optional<Optimum> best(bool maximise) const {
    std::optional<Optimum> best;
    Index choice = no_index;
    for (const Way& way : ways_.all()) {
      const std::optional<Ratio> value = model_.value(way.reach, way.paid);
      if (!value || (best && !is_better(*value, best->value, maximise))) continue;
      best = Optimum{*value, {}};
      choice = way.choice;
    }
    if (!best) return best;
    for (; choice != no_index; choice = choices_[choice].before) {
      best->selected.push_back(choices_[choice].item);
    }
    std::ranges::sort(best->selected);
    return best;
  }

 private:
  /// Each way so far may leave the group closed, or open it and take any of its items.
  bool try_group(std::span<const Index> items, Index group) {
    // Where it never hurts to take a free item, that needs no branching.
    const auto is_taken = [&](Index index) {
      const Model::Item& item = model_.items[index];
      return item.is_required || (item.cost == 0 && model_.is_monotone && !item.is_forbidden);
    };
    Ways opened;
    for (Way way : ways_.all()) {
      if (group != no_index) way.paid += model_.group_costs[group];
      const bool fits = std::ranges::all_of(items, [&](Index item) {
        if (!is_taken(item)) return true;
        const bool may = may_take(item, way);
        way = record(item, way);
        return may;
      });
      if (fits) opened.offer(way);
      if (!spend(items.size())) return false;
    }
    std::vector<Way> before;
    for (const Index item : items) {
      if (is_taken(item)) continue;
      if (!spend(opened.size())) return false;
      // A way that this item has just improved must not take it again.
      before = opened.all();
      for (const Way& way : before) {
        if (may_take(item, way) && !opened.offer(record(item, way))) choices_.pop_back();
      }
    }
    if (std::ranges::any_of(items, [&](Index item) { return model_.items[item].is_required; }))
      ways_ = {};
    for (const Way& way : opened.all()) ways_.offer(way);
    return true;
  }

  bool may_take(Index item, const Way& way) const {
    return !model_.items[item].is_forbidden && (way.reach & model_.items[item].barred_by) == 0;
  }

  Way record(Index item, const Way& way) {
    choices_.push_back({item, way.choice});
    return {way.paid + model_.items[item].cost, model_.after(way.reach, model_.items[item]),
            static_cast<Index>(choices_.size() - 1)};
  }

  bool spend(std::uint64_t steps) {
    if (steps > steps_left_) return false;
    steps_left_ -= steps;
    return true;
  }

  const Model& model_;
  std::uint64_t steps_left_;
  Ways ways_;
  std::vector<Choice> choices_;
};

using Clauses = std::vector<Satisfiability::Clause>;

/// What is left to satisfy once the literal is true.
Clauses given_literal(Clauses clauses, Satisfiability::Literal literal) {
  std::erase_if(clauses,
                [&](const auto& clause) { return std::ranges::count(clause, literal) > 0; });
  for (Satisfiability::Clause& clause : clauses) std::erase(clause, -literal);
  return clauses;
}

/// Tries both values of the literal that weighs most, where short clauses weigh more.
OracleAnswer search_assignments(const Clauses& clauses, std::uint64_t& steps) {
  if (clauses.empty()) return {true, Optimum()};
  constexpr std::size_t weightless_size = 16;
  std::map<Satisfiability::Literal, std::uint64_t> weights;
  for (const Satisfiability::Clause& clause : clauses) {
    if (clause.empty()) return {true};
    if (clause.size() > steps) return {};
    steps -= clause.size();
    for (const auto literal : clause) {
      weights[literal] += std::uint64_t{1}
                          << 2 * (weightless_size - std::min(clause.size(), weightless_size));
    }
  }
  const auto heaviest =
      std::ranges::max_element(weights, {}, [](const auto& one) { return one.second; })->first;
  for (const auto literal : {heaviest, -heaviest}) {
    OracleAnswer answer = search_assignments(given_literal(clauses, literal), steps);
    if (answer.optimum && literal > 0) answer.optimum->selected.push_back(literal - 1);
    if (answer.optimum || !answer.in_reach) return answer;
    if (!weights.contains(-heaviest)) break;
  }
  return {true};
}

constexpr const char* out_of_reach = "the instance is too large for the exhaustive oracle";

Model required_model(const Instance& instance) {
  std::optional<Model> model = model_of(instance);
  if (!model) throw LimitError(out_of_reach);
  return std::move(*model);
}

}  // namespace

OracleAnswer search_exhaustively(const Instance& instance, const std::optional<Model>& model,
                                 std::uint64_t steps) {
  if (!model) return {};
  if (const auto* formula = instance.get_if<Satisfiability>()) {
    OracleAnswer answer = search_assignments(formula->clauses(), steps);
    if (answer.optimum) std::ranges::sort(answer.optimum->selected);
    return answer;
  }
  ExhaustiveSearch search(*model, steps);
  if (!search.run()) return {};
  return {true, search.best(problem_info(instance.problem()).maximises)};
}

std::optional<Optimum> exhaustive_optimum(const Instance& instance) {
  const std::uint64_t steps = (std::uint64_t{instance.item_count()} + 16) << 17;
  OracleAnswer answer = search_exhaustively(instance, model_of(instance), steps);
  if (!answer.in_reach) throw LimitError(out_of_reach);
  return std::move(answer.optimum);
}

std::optional<Ratio> oracle_value(const Instance& instance, const Selection& selected) {
  return required_model(instance).value_of(selected);
}

}  // namespace coverkit
