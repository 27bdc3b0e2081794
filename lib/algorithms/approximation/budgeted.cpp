// APPROX-BMCP, after Khuller, Moss and Naor: try every start of up to three sets, finish each
// greedily by cost per new element, and keep the best.
//
// Two short cuts leave the ratio 1 - 1/e as it is. Free sets are taken before anything else, since
// some optimum holds them all. And the enumeration stops once the best so far is within that ratio
// of a ceiling on the optimum.
#include "lib/algorithms/approximation/budgeted.hpp"

#include <coverkit/error.hpp>
#include <coverkit/paper.hpp>

#include "lib/algorithms/approximation/coverage.hpp"
#include "lib/algorithms/approximation/offer.hpp"
#include "lib/algorithms/approximation/paper.hpp"

namespace coverkit {
namespace {

class BudgetedGreedy {
 public:
  BudgetedGreedy(const SetSystem& system, Units allowance)
      : system_(system), allowance_(allowance), coverage_(system.incidence()) {
    for (const Set set : system.sets()) {
      if (cost(set) == 0 && coverage_.gain(set) > 0) add(set);
    }
    Coverage reachable = coverage_;
    for (const Set set : system.sets()) {
      if (cost(set) > allowance || coverage_.gain(set) == 0) continue;
      candidates_.push_back(set);
      reachable.add(set);
    }
    ceiling_ = reachable.count();
    tighten_ceiling();
    best_ = current_;
  }

  const PartialCover& best() const { return best_; }
  Index ceiling() const { return ceiling_; }

  void try_greedy_and_singles() {
    finish_greedily(true);
    if (candidates_.empty()) return;
    const Mark start = mark();
    add(std::ranges::max(candidates_, {}, [&](Index set) { return coverage_.gain(set); }));
    finish_greedily(true);
    undo(start);
  }

  /// Tries every way to add up to `more` candidates from `first` on. False if the budget ends it.
  bool try_starts(std::size_t first, int more, Budget& budget) {
    for (std::size_t position = first; position < candidates_.size() && !proved(); ++position) {
      const Index set = candidates_[position];
      budget.spend(1);
      if (current_.cost + cost(set) > allowance_) continue;
      if (budget.exhausted()) return false;
      budget.spend(system_.incidence().entries().size());
      const Mark before = mark();
      add(set);
      finish_greedily(false);
      const bool complete = more == 1 || try_starts(position + 1, more - 1, budget);
      undo(before);
      if (!complete) return false;
    }
    return true;
  }

 private:
  struct Mark {
    std::size_t sets;
    Units cost;
    Index covered;
  };

  Units cost(Index set) const { return system_.costs().units(set); }
  Mark mark() const { return {current_.selected.size(), current_.cost, current_.covered}; }

  /// 0.6322 is above 1 - 1/e.
  bool proved() const { return std::uint64_t{best_.covered} * 10'000 >= ceiling_ * 6'322ULL; }

  void add(Index set) {
    coverage_.add_on_trial(set);
    current_.selected.push_back(set);
    current_.cost += cost(set);
    current_.covered = coverage_.count();
  }

  void undo(const Mark& earlier) {
    coverage_.undo_to(earlier.covered);
    current_.selected.resize(earlier.sets);
    current_.cost = earlier.cost;
    current_.covered = earlier.covered;
  }

  void gather_offers() {
    offers_.clear();
    for (const Index set : candidates_) {
      const Index gain = coverage_.gain(set);
      if (gain > 0) offers_.append({cost(set), gain, set});
    }
    offers_.arrange();
  }

  /// The optimum adds to any selection no more than a fractional knapsack of present gains.
  void tighten_ceiling() {
    gather_offers();
    std::uint64_t most = current_.covered;
    for (Units left = allowance_; !offers_.empty() && left > 0 && most < ceiling_;) {
      const Offer offer = offers_.pop();
      most += offer.cost <= left ? offer.gain : affordable_part(offer, left);
      left -= offer.cost;
    }
    ceiling_ = static_cast<Index>(std::min<std::uint64_t>(ceiling_, most));
  }

  void finish_greedily(bool tighten) {
    const Mark start = mark();
    const auto gain_if_affordable = [&](Index set) {
      return current_.cost + cost(set) <= allowance_ ? coverage_.gain(set) : 0;
    };
    gather_offers();
    for (Offer step; (step = offers_.pop_fresh(gain_if_affordable)).gain > 0;) add(step.id);
    if (tighten) tighten_ceiling();
    if (std::pair(current_.covered, best_.cost) > std::pair(best_.covered, current_.cost)) {
      best_ = current_;
    }
    undo(start);
  }

  const SetSystem& system_;
  Units allowance_;
  Coverage coverage_;
  Selection candidates_;
  OfferHeap offers_;
  PartialCover current_;
  PartialCover best_;
  Index ceiling_ = 0;
};

PartialCover ascending(PartialCover cover) {
  std::ranges::sort(cover.selected);
  return cover;
}

}  // namespace

PartialCover greedy_coverage(const SetSystem& system, Units allowance) {
  BudgetedGreedy greedy(system, allowance);
  greedy.try_greedy_and_singles();
  return ascending(greedy.best());
}

EnumeratedCover enumerated_coverage(const SetSystem& system, Units allowance, Budget& budget) {
  constexpr int largest_start = 3;
  BudgetedGreedy greedy(system, allowance);
  greedy.try_greedy_and_singles();
  const bool complete = greedy.try_starts(0, largest_start, budget);
  return {ascending(greedy.best()), complete};
}

Index coverage_ceiling(const SetSystem& system, Units allowance) {
  return BudgetedGreedy(system, allowance).ceiling();
}

Selection approx_bmcp(const BudgetedCoverage& instance) {
  if (!is_in_the_paper(formulation_of(instance))) {
    throw Error("approx_bmcp takes no weights, demands or clusters; use solve()");
  }
  Budget unlimited;
  const Units allowance = instance.budget().units_at(instance.system().costs().scale());
  return enumerated_coverage(instance.system(), allowance, unlimited).best.selected;
}

}  // namespace coverkit
