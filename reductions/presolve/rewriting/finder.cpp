// Only proposes: Rewriting decides whether a rule holds.
//
// A descent applies the rules that lessen the bulk, cheapest first, from work lists to a fixed
// point. A trial then applies a funnel or a struction that adds to the bulk, descends from there,
// and is taken back unless it ends lower: the cyclic blow-up of Gellner and others. Trials that add
// little go first. Each finder, and each kind of trial, works only while it earns its steps.
#include "reductions/presolve/rewriting/finder.hpp"

#include <array>

#include "reductions/presolve/rewriting/rules.hpp"
#include "reductions/presolve/worklist.hpp"

namespace coverkit {
namespace {

struct LocalFinder {
  Rule rule;
  bool (*find)(Rewriting&, Index, const Latitude&);
  /// No set is looked at in one tier while any waits in an earlier one.
  std::size_t tier;
};

constexpr std::size_t tier_count = 3;
constexpr auto local_finders = std::to_array<LocalFinder>({
    {Rule::forced_set, find_forced_set, 0},
    {Rule::implied_element, find_element_implied_by_edge, 0},
    {Rule::unconfined, find_dominating_neighbour, 0},
    {Rule::replaced_set, find_replaced_set, 0},
    {Rule::simplicial, find_simplicial, 0},
    {Rule::resolved_clique, find_resolved_clique, 0},
    {Rule::twins, find_twins, 1},
    {Rule::funnel, find_funnel, 1},
    {Rule::struction, find_struction, 1},
    {Rule::unconfined, find_unconfined, 2},
});
constexpr auto growing_finders = std::to_array<LocalFinder>({
    {Rule::funnel, find_funnel, 0},
    {Rule::struction, find_struction, 0},
});

/// A set with more elements is a hub. It is touched all the time, so it is looked at last.
constexpr Index busiest_ordinary = 150;

/// The growth that the trials of each level stay below.
constexpr auto level_limits = std::to_array<std::int64_t>({16, 48, 128, 320, 800, 2000, 5000});

/// The steps that one way of searching may still take. Successes add to them, and so does each set
/// that it passes over, so that it goes on sampling and recovers where the graph is fertile.
class StepAccount {
 public:
  StepAccount() = default;
  /// A patience of 1 suits a run of about ten seconds.
  StepAccount(double patience, std::int64_t bulk, std::int64_t steps_per_set)
      : steps_per_set_(steps_per_set),
        steps_per_bulk_(static_cast<std::int64_t>(patience * usual_steps_per_bulk)),
        balance_(static_cast<std::int64_t>(
            patience * static_cast<double>(std::min(first_credit, credit_per_bulk * bulk)))) {}

  /// Sets are passed over until this is true.
  bool is_solvent() {
    balance_ += steps_per_set_;
    return balance_ > 0;
  }
  void book(std::uint64_t steps, std::int64_t bulk_removed) {
    balance_ += steps_per_bulk_ * bulk_removed - static_cast<std::int64_t>(steps);
  }

 private:
  /// A nonzero less saves the search about so many steps.
  static constexpr double usual_steps_per_bulk = 1500;
  /// Enough for a few thousand sets, or for all of a small graph.
  static constexpr std::int64_t first_credit = 2'000'000;
  static constexpr std::int64_t credit_per_bulk = 100;

  std::int64_t steps_per_set_ = 0;
  std::int64_t steps_per_bulk_ = 0;
  std::int64_t balance_ = 0;
};

/// What a set brings to a finder's account, and to that of a kind of trial. Where nothing is found,
/// all of them together take about as long as reading the instance did.
constexpr std::int64_t finder_steps_per_set = 15;
constexpr std::int64_t trial_steps_per_set = 3;

double patience_of(const Budget& budget) {
  constexpr double usual_seconds = 3;
  constexpr double most_patience = 20;
  return budget.has_deadline()
             ? std::clamp(budget.seconds_left() / usual_seconds, 1.0, most_patience)
             : 1;
}

class RewriteFinder {
 public:
  RewriteFinder(Rewriting& graph, RuleSet rules, const Ceiling& ceiling, const Latitude& latitude,
                Budget& budget)
      : graph_(graph), rules_(rules), ceiling_(ceiling), latitude_(latitude), budget_(budget) {
    finder_accounts_.fill({patience_, bulk(graph), finder_steps_per_set});
  }

  void run(bool (*is_start)(const Hypergraph&, Index)) {
    for (Index set = 0; set < graph_.numbered_sets(); ++set) {
      if (graph_.has_set(set) && is_start(graph_, set)) graph_.touched().push_back(set);
    }
    descend();
    seek_crowns();
    const std::int64_t before = bulk(graph_);
    if (rules_.has(Rule::funnel) || rules_.has(Rule::struction)) explore();
    if (has_shrunk_since(before)) seek_crowns();
    if (!ceiling_.admits(graph_)) graph_.go_back(last_under_ceiling_);
  }

 private:
  bool must_stop() {
    budget_.spend(graph_.steps() - std::exchange(steps_charged_, graph_.steps()));
    return budget_.exhausted() || !graph_.affords(1);
  }

  /// By enough to be worth another minimum cut.
  bool has_shrunk_since(std::int64_t before) const { return bulk(graph_) < before - before / 10; }

  void note_touched() {
    graph_.spend(graph_.touched().size());
    for (const Index set : graph_.touched()) {
      if (!graph_.has_set(set)) continue;
      const bool is_hub = graph_.degree(set) + graph_.hyperdegree(set) > busiest_ordinary;
      (is_hub ? hubs_ : tiers_.front()).add(set);
    }
    graph_.touched().clear();
  }

  bool examine(Index set, std::size_t tier) {
    for (std::size_t at = 0; at < local_finders.size(); ++at) {
      const LocalFinder& finder = local_finders[at];
      if (finder.tier != tier || !rules_.has(finder.rule)) continue;
      if (!is_on_trial_ && !finder_accounts_[at].is_solvent()) continue;
      const std::uint64_t steps = graph_.steps();
      const std::int64_t before = bulk(graph_);
      const bool found = finder.find(graph_, set, latitude_);
      if (!is_on_trial_) finder_accounts_[at].book(graph_.steps() - steps, before - bulk(graph_));
      if (found) return true;
    }
    return false;
  }

  void examine_hyperedge(Index hyperedge) {
    if (!graph_.has_hyperedge(hyperedge) || !rules_.has(Rule::implied_element)) return;
    find_implied_hyperedges(graph_, hyperedge);
  }

  /// False if nothing waits. A set that passes one tier unchanged waits in the next.
  bool take_a_step() {
    note_touched();
    if (next_hyperedge_ < graph_.numbered_hyperedges()) {
      examine_hyperedge(next_hyperedge_++);
      return true;
    }
    const auto tier = static_cast<std::size_t>(std::ranges::find_if_not(tiers_, &Worklist::empty) -
                                               tiers_.begin());
    if (tier == tier_count) {
      if (is_on_trial_ || hubs_.empty()) return false;
      while (!hubs_.empty()) tiers_.front().add(hubs_.pop());
      return true;
    }
    const Index set = tiers_[tier].pop();
    graph_.spend(10);
    if (!graph_.has_set(set)) return true;
    if (examine(set, tier)) {
      graph_.touched().push_back(set);
    } else if (tier + 1 < tier_count) {
      tiers_[tier + 1].add(set);
    } else {
      settled_.push_back(set);
    }
    return true;
  }

  void descend() {
    do {
      if (!is_on_trial_ && ceiling_.admits(graph_)) last_under_ceiling_ = graph_.mark();
    } while (!must_stop() && take_a_step());
  }

  void seek_crowns() {
    while (rules_.has(Rule::crown) && graph_.set_count() > 0 && !must_stop()) {
      const std::int64_t before = bulk(graph_);
      if (!find_crown(graph_, budget_)) return;
      descend();
      if (!has_shrunk_since(before)) return;
    }
  }

  void try_growth(Index set, std::size_t level, const LocalFinder& finder) {
    const Rewriting::Mark mark = graph_.mark();
    const std::int64_t before = bulk(graph_);
    Latitude latitude = latitude_;
    latitude.least_growth = level == 0 ? 0 : level_limits[level - 1];
    latitude.growth_limit = level_limits[level];
    if (!finder.find(graph_, set, latitude)) return;
    is_on_trial_ = true;
    descend();
    is_on_trial_ = false;
    if (bulk(graph_) < before) return descend();
    graph_.go_back(mark);
    next_hyperedge_ = graph_.numbered_hyperedges();
    settled_.clear();
    while (!hubs_.empty()) hubs_.pop();
  }

  void explore() {
    std::array<Worklist, level_limits.size()> levels;
    std::array<std::array<StepAccount, growing_finders.size()>, level_limits.size()> accounts;
    for (auto& row : accounts) row.fill({patience_, bulk(graph_), trial_steps_per_set});
    while (!must_stop()) {
      levels.front().add(settled_);
      settled_.clear();
      const auto level = static_cast<std::size_t>(
          std::ranges::find_if_not(levels, &Worklist::empty) - levels.begin());
      if (level == levels.size()) break;
      const Index set = levels[level].pop();
      graph_.spend(4);
      for (std::size_t at = 0; at < growing_finders.size() && graph_.has_set(set); ++at) {
        if (level + 1 < levels.size()) levels[level + 1].add(set);
        if (!rules_.has(growing_finders[at].rule) || !accounts[level][at].is_solvent()) continue;
        const std::uint64_t steps = graph_.steps();
        const std::int64_t before = bulk(graph_);
        try_growth(set, level, growing_finders[at]);
        accounts[level][at].book(graph_.steps() - steps, before - bulk(graph_));
      }
    }
  }

  Rewriting& graph_;
  RuleSet rules_;
  Ceiling ceiling_;
  Latitude latitude_;
  Budget& budget_;
  double patience_ = patience_of(budget_);
  std::uint64_t steps_charged_ = graph_.steps();
  Rewriting::Mark last_under_ceiling_ = graph_.mark();
  bool is_on_trial_ = false;
  std::array<StepAccount, local_finders.size()> finder_accounts_;
  std::array<Worklist, tier_count> tiers_;
  Worklist hubs_;
  /// The sets that have passed all tiers since the last trial.
  std::vector<Index> settled_;
  /// Those before it have been compared with each other, the first ones by the rules that drop.
  Index next_hyperedge_ = rules_.has(Rule::dominated_element) ? graph_.numbered_hyperedges() : 0;
};

bool has_only_edges(const Hypergraph& graph, Index set) { return graph.hyperdegree(set) == 0; }

bool has_equal_costs(const Hypergraph& graph) {
  for (Index set = 1; set < graph.numbered_sets(); ++set) {
    if (graph.cost(set) != graph.cost(0)) return false;
  }
  return true;
}

/// Searches and bounds do better on a graph, and on equal costs, so either is given up only for so
/// much less bulk.
constexpr double bulk_worth_a_harder_kind = 0.7;

/// Keeps what the work does only if it is worth a harder kind of kernel.
template <class Work>
bool keep_if_much_smaller(Rewriting& graph, const Work& work) {
  const Rewriting::Mark mark = graph.mark();
  const auto before = static_cast<double>(bulk(graph));
  work();
  if (static_cast<double>(bulk(graph)) <= bulk_worth_a_harder_kind * before) return true;
  graph.go_back(mark);
  return false;
}

}  // namespace

void find_rewrites(Rewriting& graph, Budget& budget, RuleSet rules, const Ceiling& ceiling) {
  Latitude latitude{.keeps_costs_equal = has_equal_costs(graph), .adds_hyperedges = true};
  const auto run = [&](RuleSet chosen, bool (*is_start)(const Hypergraph&, Index)) {
    RewriteFinder(graph, chosen, ceiling, latitude, budget).run(is_start);
  };
  if (rules == RuleSet::all() && !graph.has_hyperedges()) {
    latitude.adds_hyperedges = keep_if_much_smaller(graph, [&] {
      run({Rule::resolved_clique, Rule::implied_element}, has_only_edges);
    });
  }
  run(rules, [](const Hypergraph& /*graph*/, Index /*set*/) { return true; });
  if (!std::exchange(latitude.keeps_costs_equal, false)) return;
  // Only twins and structions are held back by equal costs.
  keep_if_much_smaller(graph, [&] { run(rules, has_only_edges); });
}

}  // namespace coverkit
