// Any other solution with nothing to spare lacks an item of the best one. So each item is forbidden
// in turn, and the best solutions that remain are treated likewise, in the order of their values.
#include "reductions/solving/alternatives.hpp"

#include <algorithm>
#include <map>
#include <set>

#include <coverkit/problems/general_cover.hpp>

#include "lib/instances/parts.hpp"
#include "reductions/framework/selections.hpp"

namespace coverkit {
namespace {

Selection joined(Selection first, const Selection& second) {
  first.insert(first.end(), second.begin(), second.end());
  return normalised(std::move(first));
}

class AlternativeSearch {
 public:
  AlternativeSearch(const Instance& instance, const SolveOptions& options, Budget& budget)
      : instance_(instance),
        options_(options),
        budget_(budget),
        choices_(parts_of(instance).choices),
        size_(instance.sizes().total()),
        order_{problem_info(instance.problem()).maximises},
        branches_(order_),
        found_(order_) {}

  std::vector<Alternative> run(const Selection& solution) && {
    keep(solution, choices_.forbidden);
    while (!branches_.empty() && !is_settled(branches_.begin()->first)) {
      const auto branch = branches_.extract(branches_.begin());
      for (const Index item : branch.mapped().selected) {
        if (is_settled(branch.key())) break;
        if (!std::ranges::binary_search(choices_.required, item)) forbid(branch.mapped(), item);
      }
    }
    std::vector<Alternative> alternatives;
    for (auto& [value, alternative] : found_) alternatives.push_back(std::move(alternative));
    return alternatives;
  }

 private:
  struct BetterValue {
    bool maximises;
    bool operator()(const Ratio& left, const Ratio& right) const {
      return maximises ? left > right : left < right;
    }
  };

  /// The best solution that was found without these items.
  struct Branch {
    Selection forbidden;
    Selection selected;
  };

  /// Whether nothing of this value or worse is wanted any more.
  bool is_settled(const Ratio& value) {
    return budget_.exhausted_now() ||
           (found_.size() == options_.solutions && !order_(value, found_.rbegin()->first));
  }

  /// The solver prunes its sets, but a lift may bring in an item that is not needed.
  Alternative pruned(const Selection& selected) {
    // Each try evaluates the whole instance, so a large one is left as the solver pruned it.
    constexpr std::uint64_t most_steps = 20'000'000;
    Alternative kept{selected, instance_.evaluate(selected)};
    if (selected.size() * size_ > most_steps) return kept;
    for (std::size_t place = selected.size(); place-- > 0;) {
      Selection fewer = kept.selected;
      fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(place));
      Evaluation evaluation = instance_.evaluate(fewer);
      if (!evaluation.feasible() || order_(kept.evaluation.value, evaluation.value)) continue;
      kept = {std::move(fewer), std::move(evaluation)};
      place = kept.selected.size();
    }
    return kept;
  }

  void keep(const Selection& selected, Selection forbidden) {
    Alternative alternative = pruned(selected);
    const Ratio value = alternative.evaluation.value;
    branches_.emplace(value, Branch{std::move(forbidden), alternative.selected});
    if (!seen_.insert(alternative.selected).second) return;
    found_.emplace(value, std::move(alternative));
    if (found_.size() > options_.solutions) found_.erase(std::prev(found_.end()));
  }

  std::optional<Selection> solve_with(Selection required, const Selection& forbidden,
                                      std::optional<Selection> start) {
    // A short search is enough to mend a good solution, and proves a small instance.
    constexpr std::uint64_t least_millions = 20;
    constexpr std::uint64_t entries_a_million = 2000;
    SolveOptions brief{.algorithm = options_.algorithm,
                       .work_limit = least_millions + size_ / entries_a_million,
                       .threads = 1,
                       .seed = options_.seed,
                       .epsilon = options_.epsilon,
                       .interrupt = options_.interrupt,
                       .presolve = options_.presolve};
    if (options_.algorithm == Algorithm::exact) brief.work_limit.reset();
    if (options_.algorithm == Algorithm::search || options_.algorithm == Algorithm::exact) {
      brief.start = std::move(start);
    }
    if (budget_.has_deadline()) brief.time_limit.emplace(budget_.seconds_left());
    Solution solution =
        solve(impose(instance_, {.required = std::move(required), .forbidden = forbidden}), brief);
    // A solve that is not proved has used all of its steps.
    constexpr std::uint64_t million = 1'000'000;
    budget_.spend(solution.status == Status::feasible ? brief.work_limit.value_or(0) * million
                                                      : steps_an_entry * size_);
    return solution.evaluation ? std::optional(std::move(solution.selected)) : std::nullopt;
  }

  void forbid(const Branch& branch, Index item) {
    Selection forbidden = joined(branch.forbidden, {item});
    if (!tried_.insert(forbidden).second) return;
    Selection others = branch.selected;
    std::erase(others, item);
    auto mended = solve_with(std::move(others), forbidden, {});
    const auto best = solve_with(choices_.required, forbidden, std::move(mended));
    if (best) keep(*best, std::move(forbidden));
  }

  /// About what it takes to pose and to prove an easy instance.
  static constexpr std::uint64_t steps_an_entry = 200;

  const Instance& instance_;
  const SolveOptions& options_;
  Budget& budget_;
  Choices choices_;
  std::uint64_t size_;
  BetterValue order_;
  std::multimap<Ratio, Branch, BetterValue> branches_;
  std::multimap<Ratio, Alternative, BetterValue> found_;
  std::set<Selection> seen_;
  std::set<Selection> tried_;
};

}  // namespace

std::vector<Alternative> alternatives_to(const Instance& instance, const Selection& solution,
                                         const SolveOptions& options, Budget& budget) {
  return AlternativeSearch(instance, options, budget).run(solution);
}

}  // namespace coverkit
