// Delta debugging: runs of items, columns and groups are cut, the long runs first, then single
// links, and then costs are lowered, round after round until nothing gives. Every move makes the
// draft smaller, so the rounds end.
#include "reductions/verification/shrinking.hpp"

#include <algorithm>
#include <bit>
#include <set>

#include "lib/instances/description.hpp"
#include "lib/instances/selections.hpp"
#include "lib/instances/units.hpp"
#include "reductions/framework/fingerprint.hpp"
#include "reductions/verification/draft.hpp"

namespace coverkit {
namespace {

bool breaks_law(Fault fault) {
  return fault == Fault::optimum || fault == Fault::feasibility || fault == Fault::lift ||
         fault == Fault::push;
}

template <class T>
void cut_run(std::vector<T>& all, Index first, Index count) {
  all.erase(all.begin() + first, all.begin() + first + count);
}

std::vector<Cost*> costs_in(Draft& draft) {
  std::vector<Cost*> costs = {&draft.offset};
  if (draft.amount) costs.push_back(&*draft.amount);
  for (Draft::Term& term : draft.terms) {
    costs.push_back(&term.weight);
    if (term.penalty) costs.push_back(&*term.penalty);
  }
  for (Cost& cost : draft.group_costs) costs.push_back(&cost);
  for (Draft::Item& item : draft.items) {
    costs.push_back(&item.cost);
    for (Cost& cost : item.service) costs.push_back(&cost);
  }
  return costs;
}

/// The simplest first. Each has fewer decimal places than the cost, or as few and is nearer to 0.
std::vector<Cost> simpler_costs(const Cost& cost) {
  const Units whole = cost.units() / powers_of_ten[cost.scale()];
  const Units size = whole < 0 ? -whole : whole;
  const Units limit = cost.scale() > 0 ? std::max<Units>(size, 2) + 1 : size;
  std::vector<Cost> simpler;
  Units last = -1;
  for (const Units value : {Units{0}, Units{1}, Units{2}, size / 1000, size / 10, size / 2,
                            size < 100 ? size - 1 : 0, size}) {
    if (value <= last || value >= limit) continue;
    last = value;
    simpler.push_back(Cost::from_units(cost < 0 ? -value : value, 0));
  }
  return simpler;
}

class Shrinker {
 public:
  Shrinker(Counterexample found, const FindCounterexample& find, const Assumptions& assume,
           ShrinkingBudget budget)
      : problem_(found.source.problem()),
        structure_(description_of(problem_).structure),
        assume_(assume),
        find_(find),
        budget_(budget),
        draft_(draft_of(found.source)),
        best_(std::move(found)) {}

  Counterexample run() && {
    do {
      improved_ = false;
      flatten_costs();
      cut_items();
      cut_columns();
      cut_groups();
      if (structure_ == Structure::own) merge_variables();
      cut_links();
      cut_conditions();
      if (draft_.named) accepts([](Draft& draft) { draft.named = false; });
      if (structure_ != Structure::own) lower_costs();
    } while (improved_ && !spent());
    return std::move(best_);
  }

 private:
  bool spent() const { return tried_.size() > budget_.candidates || examined_ > budget_.entries; }

  bool accepts(const std::function<void(Draft&)>& change) {
    if (spent()) return false;
    Draft changed = draft_;
    change(changed);
    const Instance candidate = build_from(changed, problem_);
    if (!assume_.broken_by(candidate).empty()) return false;
    examined_ += candidate.sizes().total();
    // Many moves lead to one candidate, and a command takes a process for each.
    if (!tried_.emplace(fingerprint(candidate), changed.named).second) return false;
    std::optional<Counterexample> found = find_(candidate);
    if (!found) return false;
    if (breaks_law(best_.fault) ? !breaks_law(found->fault) : found->fault != best_.fault) {
      return false;
    }
    draft_ = std::move(changed);
    best_ = std::move(*found);
    improved_ = true;
    return true;
  }

  void cut_runs(std::size_t total, const std::function<void(Draft&, Index, Index)>& cut) {
    auto left = static_cast<Index>(total);
    for (Index length = std::bit_floor(left); length > 0; length /= 2) {
      for (Index first = 0; first < left;) {
        const Index count = std::min(length, left - first);
        if (accepts([&](Draft& draft) { cut(draft, first, count); })) {
          left -= count;
        } else {
          first += count;
        }
      }
    }
  }

  /// A cut may leave items alone, which the assumptions may not allow. They then go too.
  bool accepts_tidied(const std::function<void(Draft&)>& change) {
    return (assume_.no_isolated || assume_.connected) && accepts([&](Draft& draft) {
             change(draft);
             erase_isolated_items(draft, problem_);
           });
  }

  /// Where the costs play no part in the fault, this spares a try for each of them.
  void flatten_costs() {
    const auto is_flat = [](const Draft::Item& item) { return item.cost == 0 || item.cost == 1; };
    if (std::ranges::all_of(draft_.items, is_flat)) return;
    accepts([](Draft& draft) {
      for (Draft::Item& item : draft.items) item.cost = item.cost == 0 ? 0 : 1;
    });
  }

  void cut_items() {
    cut_runs(draft_.items.size(), [&](Draft& draft, Index first, Index count) {
      erase_items(draft, problem_, first, count);
    });
    for (auto item = static_cast<Index>(draft_.items.size()); item-- > 0;) {
      if (item >= draft_.items.size()) continue;
      if (accepts_tidied([&](Draft& draft) { erase_items(draft, problem_, item, 1); })) continue;
      if (structure_ != Structure::sets && structure_ != Structure::own) continue;
      // A set that is needed can go only together with its elements, and a variable with its
      // clauses.
      accepts([&](Draft& draft) {
        for (auto* links : {&draft.items[item].links, &draft.items[item].negated_links}) {
          while (!links->empty()) erase_columns(draft, links->back(), 1);
        }
        erase_items(draft, problem_, item, 1);
      });
    }
  }

  void cut_columns() {
    cut_runs(draft_.columns, erase_columns);
    for (Index column = draft_.columns; column-- > 0;) {
      accepts_tidied([&](Draft& draft) { erase_columns(draft, column, 1); });
    }
  }

  /// Each cut may make a formula satisfiable where one variable can still do the work of two.
  void merge_variables() {
    for (auto gone = static_cast<Index>(draft_.items.size()); gone-- > 1;) {
      for (Index kept = 0; kept < gone && !spent(); ++kept) {
        const auto merge = [&](Draft& draft) {
          for (const auto links : {&Draft::Item::links, &Draft::Item::negated_links}) {
            std::ranges::copy(draft.items[gone].*links,
                              std::back_inserter(draft.items[kept].*links));
            draft.items[kept].*links = normalised(draft.items[kept].*links);
          }
          erase_items(draft, problem_, gone, 1);
        };
        if (accepts(merge)) break;
      }
    }
  }

  /// The members of a group that goes join the group before it, or the first that stays.
  void cut_groups() {
    const auto cut = [](Draft& draft, Index first, Index count) {
      cut_run(draft.group_costs, first, count);
      for (Draft::Item& item : draft.items) {
        if (item.group == no_index || item.group < first) continue;
        item.group =
            item.group - first < count ? std::max<Index>(first, 1) - 1 : item.group - count;
      }
    };
    if (draft_.group_costs.empty()) return;
    cut_runs(draft_.group_costs.size() - 1,
             [&](Draft& draft, Index first, Index count) { cut(draft, first + 1, count); });
    if (draft_.group_costs.size() > 1 || draft_.items.empty()) {
      accepts([&](Draft& draft) { cut(draft, 0, 1); });
    }
    if (description_of(problem_).needs(Part::groups)) return;
    accepts([](Draft& draft) {
      draft.group_costs.clear();
      for (Draft::Item& item : draft.items) item.group = no_index;
    });
  }

  void cut_links() {
    for (std::size_t item = 0; item < draft_.items.size() && !spent(); ++item) {
      for (const auto links : {&Draft::Item::links, &Draft::Item::negated_links}) {
        cut_runs((draft_.items[item].*links).size(), [&](Draft& draft, Index first, Index count) {
          cut_run(draft.items[item].*links, first, count);
        });
      }
    }
  }

  void cut_conditions() {
    if (draft_.amount && description_of(problem_).allows(Part::coverage)) {
      accepts([](Draft& draft) { draft.amount.reset(); });
    }
    for (std::size_t item = 0; item < draft_.items.size(); ++item) {
      if (draft_.items[item].choice == Draft::Choice::open) continue;
      accepts([&](Draft& draft) { draft.items[item].choice = Draft::Choice::open; });
    }
    if (!draft_.terms.empty()) accepts([](Draft& draft) { draft.terms.clear(); });
    for (std::size_t at = 0; at < draft_.terms.size(); ++at) {
      if (draft_.terms[at].penalty) accepts([&](Draft& draft) { draft.terms[at].penalty.reset(); });
      if (draft_.terms[at].demand == 1) continue;
      if (accepts([&](Draft& draft) { draft.terms[at].demand = 1; })) continue;
      if (draft_.terms[at].demand > 2) accepts([&](Draft& draft) { --draft.terms[at].demand; });
    }
  }

  /// A fault may rest on a tie, so equal costs are lowered together as well as alone.
  void lower_costs() {
    for (std::size_t at = 0, count = costs_in(draft_).size(); at < count && !spent(); ++at) {
      const std::vector<Cost*> costs = costs_in(draft_);
      const Cost cost = *costs[at];
      const bool tied = std::ranges::count(costs, cost, [](const Cost* one) { return *one; }) > 1;
      for (const Cost& simpler : simpler_costs(cost)) {
        const auto together = [&](Draft& draft) {
          for (Cost* const other : costs_in(draft)) *other = *other == cost ? simpler : *other;
        };
        if (tied && accepts(together)) break;
        if (accepts([&](Draft& draft) { *costs_in(draft)[at] = simpler; })) break;
      }
    }
  }

  Problem problem_;
  Structure structure_;
  const Assumptions& assume_;
  const FindCounterexample& find_;
  ShrinkingBudget budget_;
  Draft draft_;
  Counterexample best_;
  bool improved_ = false;
  std::uint64_t examined_ = 0;
  std::set<std::pair<std::uint64_t, bool>> tried_;
};

}  // namespace

Counterexample shrunk(Counterexample found, const FindCounterexample& find,
                      const Assumptions& assume, ShrinkingBudget budget) {
  // Each smaller instance that hangs too would cost a whole timeout.
  if (found.fault == Fault::timeout || found.source.sizes().total() > budget.entries) return found;
  return Shrinker(std::move(found), find, assume, budget).run();
}

}  // namespace coverkit
