#include <doctest/doctest.h>

#include <coverkit/error.hpp>
#include <coverkit/io.hpp>

#include "reductions/passes/building.hpp"
#include "reductions/presolve/presolve.hpp"
#include "reductions/presolve/rewriting/rules.hpp"
#include "reductions/presolve/shrinking/shrinking.hpp"
#include "reductions/verification/rules/rule_trials.hpp"
#include "tests/passes/laws.hpp"

namespace coverkit::test {

namespace {

/// Misstates an instance, so that a finder proposes what does not hold for the true one.
using Lie = Covering (*)(const Covering&);

Covering with_sets(const Covering& covering, const Incidence& holders) {
  return {holders.transposed(), covering.costs(), covering.clusters()};
}

template <int Amount>
Covering costs_are(const Covering& covering) {
  return {covering.sets(), Costs::uniform(covering.set_count(), Amount), covering.clusters(),
          covering.conditions()};
}

Covering no_clusters(const Covering& covering) {
  return {covering.sets(), covering.costs(), {}, covering.conditions()};
}

Covering under(const Covering& covering, const Conditions& conditions) {
  return {covering.sets(), covering.costs(), covering.clusters(), conditions};
}

Covering no_demands(const Covering& covering) {
  Conditions conditions = covering.conditions();
  conditions.terms = conditions.terms.with_demands({});
  return under(covering, conditions);
}

Covering no_penalties(const Covering& covering) {
  Conditions conditions = covering.conditions();
  conditions.terms = conditions.terms.with_penalties({});
  return under(covering, conditions);
}

Covering free_penalties(const Covering& covering) {
  return under(
      covering,
      {.terms = covering.terms().with_penalties(Costs::uniform(covering.element_count(), 0))});
}

Covering no_row(const Covering& covering) { return under(covering, {.terms = covering.terms()}); }

Covering no_money(const Covering& covering) {
  return under(covering, {.goal = Goal::budget, .terms = covering.terms()});
}

/// The elements keep only so many of their sets.
template <std::size_t Kept>
Covering narrower_elements(const Covering& covering) {
  std::vector<std::vector<Index>> rows;
  for (Index element = 0; element < covering.element_count(); ++element) {
    const auto sets = covering.sets().transposed()[element];
    rows.emplace_back(sets.begin(), sets.begin() + std::min(Kept, sets.size()));
  }
  return with_sets(covering, Incidence::from_rows(covering.set_count(), rows));
}

Covering no_hyperedges(const Covering& covering) {
  const Incidence holders = covering.sets().transposed();
  Selection edges = first_indices(covering.element_count());
  std::erase_if(edges, [&](Index element) { return holders[element].size() != 2; });
  return with_sets(covering, rows_of(holders, edges));
}

Covering an_element_less(const Covering& covering) {
  const Index count = std::max<Index>(covering.element_count(), 1) - 1;
  return with_sets(covering, rows_of(covering.sets().transposed(), first_indices(count)));
}

Covering an_edge_more(const Covering& covering) {
  if (covering.set_count() < 2) return covering;
  const Incidence holders = covering.sets().transposed();
  std::vector<Index> starts(holders.starts().begin(), holders.starts().end());
  std::vector<Index> entries(holders.entries().begin(), holders.entries().end());
  entries.insert(entries.end(), {0, 1});
  starts.push_back(static_cast<Index>(entries.size()));
  return with_sets(covering, {covering.set_count(), std::move(starts), std::move(entries)});
}

template <class Stage>
Kernel kernel_against_its_check(Stage stage, const Decision& decision) {
  if (stage.apply(decision)) throw Declined("it holds after all");
  stage.perform(decision);
  return std::move(stage).kernel();
}

/// The first decision that the rule makes on the lie, which its check must refuse on the truth.
Kernel forced_kernel(const Covering& truth, Rule rule, Lie lie) {
  Budget budget;
  const std::vector<Index> record = find_kernel(lie(truth), budget, {{rule}, true}).record;
  if (record.empty()) throw Declined("the rule does not fire");
  std::span<const Index> rest = record;
  const Decision decision = take_decision(rest);
  if (!rewrites(rule)) return kernel_against_its_check(Shrinking(truth, budget), decision);
  if (!can_rewrite(truth)) throw Declined("it is not plain");
  const Incidence holders = truth.sets().transposed();
  const auto is_loop = [&](Index element) { return holders[element].size() == 1; };
  if (rule == Rule::funnel && std::ranges::any_of(first_indices(truth.element_count()), is_loop)) {
    throw Declined("it could leave an element without sets");
  }
  if (rule != Rule::dissolved_clusters) return kernel_against_its_check(Rewriting(truth), decision);
  if (can_dissolve_clusters(truth)) throw Declined("it holds after all");
  return with_clusters_dissolved(truth);
}

struct Breach {
  Rule rule;
  Lie lie;
  std::string_view condition;
  Problem problem = Problem::scp;
};

constexpr Problem general = Problem::general_cover;
constexpr Problem clustered = Problem::clustered_scp;

const std::vector<Breach> breaches = {
    {Rule::sole_set, narrower_elements<1>, "no set to spare"},
    {Rule::sole_set, no_penalties, "no penalty", general},
    {Rule::sole_set, no_row, "no share", general},
    {Rule::free_set, costs_are<0>, "no cost"},
    {Rule::free_set, no_clusters, "no fixed cost", clustered},
    {Rule::sole_cluster, no_penalties, "no penalty", general},
    {Rule::sole_cluster, narrower_elements<1>, "one cluster", clustered},
    {Rule::dominated_element, narrower_elements<2>, "all its sets"},
    {Rule::dominated_element, no_demands, "no greater demand", general},
    {Rule::dominated_element, no_penalties, "no penalty", general},
    {Rule::dominated_element, no_row, "no budget", Problem::bmcp},
    {Rule::dominated_set, costs_are<1>, "no more cost"},
    {Rule::dominated_set, no_clusters, "no more fixed cost", clustered},
    {Rule::dominated_set, no_demands, "simple demands", general},
    {Rule::exchange, costs_are<1>, "no more cost"},
    {Rule::exchange, no_clusters, "no more fixed cost", clustered},
    {Rule::exchange, no_penalties, "no penalty", general},
    {Rule::exchange, no_demands, "simple demands", general},
    {Rule::settled_element, free_penalties, "nothing at stake", general},
    {Rule::overpriced_set, free_penalties, "low penalties", general},
    {Rule::overpriced_set, no_money, "over the budget", Problem::bmcp},
    {Rule::dissolved_clusters, no_hyperedges, "two sets an element", clustered},
    {Rule::forced_set, costs_are<0>, "no cost"},
    {Rule::forced_set, narrower_elements<1>, "no other set"},
    {Rule::implied_element, an_edge_more, "a true edge"},
    {Rule::replaced_set, costs_are<1>, "no more cost"},
    {Rule::replaced_set, an_edge_more, "true cliques"},
    {Rule::simplicial, an_edge_more, "a true clique"},
    {Rule::simplicial, no_hyperedges, "only edges"},
    {Rule::twins, an_element_less, "the same neighbours"},
    {Rule::twins, no_hyperedges, "only edges"},
    {Rule::unconfined, costs_are<1>, "no more cost"},
    {Rule::unconfined, no_hyperedges, "all its elements"},
    {Rule::funnel, costs_are<1>, "no more cost"},
    {Rule::funnel, no_hyperedges, "all its elements"},
    {Rule::struction, no_hyperedges, "only edges"},
    {Rule::resolved_clique, costs_are<1>, "no more cost"},
    {Rule::resolved_clique, an_edge_more, "a true clique"},
    {Rule::crown, costs_are<1>, "gifts within the costs"},
    {Rule::crown, no_hyperedges, "only edges"},
};

/// Changes, drops or adds a number or two.
std::vector<Index> garbled(std::vector<Index> record, Random& random) {
  for (Index changes = random.between(1, 2); changes > 0 && !record.empty(); --changes) {
    const auto place = record.begin() + random.below(record.size());
    const Index number = random.one_in(20) ? no_index - random.below(2) : random.below(12);
    if (random.one_in(8)) {
      record.erase(place);
    } else if (random.one_in(8)) {
      record.insert(place, number);
    } else {
      *place = number;
    }
  }
  return record;
}

}  // namespace

TEST_CASE("each rule of presolve fires and keeps its law, alone and with the others") {
  const VerifyOptions options{.threads = 1};
  const std::vector<RowTally> tallies = run_trials(rule_trials(200, options), options);
  CHECK(tallies.size() > rule_names().size());
  for (const RowTally& tally : tallies) {
    CHECK_MESSAGE(tally.row.passed(), VerifyReport{{tally.row}}.failures());
    CHECK_MESSAGE(tally.row.instances >= 10, tally.row.name);
  }
}

TEST_CASE("verify catches each rule of presolve when a condition of it is broken") {
  for (const RuleName& rule : rule_names()) {
    CHECK_MESSAGE(std::ranges::count(breaches, rule.rule, &Breach::rule) > 0, rule.name);
  }
  for (const Breach& breach : breaches) {
    const auto apply = [&](const Instance& source) {
      Step step =
          kernel_step(source, {forced_kernel(formulation_of(source), breach.rule, breach.lie), {}});
      return Attempt{step.target, step.lift, step.push};
    };
    Trial trial{{"broken", Law::no_worse, false, apply}, breach.problem, 500, Trouble{}};
    trial.draw = [&](Random& random) { return instance_for_rules(breach.problem, random); };
    const VerifyRow row = run_trials({trial}, {.threads = 1}).front().row;
    INFO("rule ", static_cast<Index>(breach.rule), ": ", breach.condition);
    CHECK(row.counterexample.has_value());
    if (row.counterexample) CHECK(row.counterexample->fault != Fault::crash);
  }
}

TEST_CASE("a garbled record of presolve is refused, or else keeps the law on every solution") {
  Random random(1);
  int refused = 0;
  int accepted = 0;
  for (int round = 0; round < 3000; ++round) {
    const Instance source = instance_for_rules(random.one_in(4) ? general : Problem::scp, random);
    const RuleSet rules{random.pick(rule_names()).rule, random.pick(rule_names()).rule};
    std::vector<Index> found = presolve_step(source, {rules, true}).record;
    // After a changed decision the later ones seldom hold, so most records keep only the first.
    if (!found.empty() && !random.one_in(4)) found.resize(3 + found[2]);
    const std::vector<Index> record = garbled(found, random);
    if (record == found) continue;
    std::optional<Kernel> kernel;
    try {
      kernel = replay_kernel(formulation_of(source), record).kernel;
    } catch (const Error&) {
      ++refused;
      continue;
    }
    // A struction may give more elements than the oracle has bits.
    if (kernel->covering.element_count() > 64) continue;
    ++accepted;
    INFO(format_instance(source));
    check_law(Reduction(source, {kernel_step(source, {*kernel, record})}));
  }
  CHECK(refused > 500);
  CHECK(accepted > 20);
}

TEST_CASE("structions that add sets keep the law on every solution") {
  Random random(2);
  int grown = 0;
  for (int round = 0; round < 400; ++round) {
    const Instance source = instance_for_rules(Problem::scp, random);
    Rewriting graph(formulation_of(source));
    if (!graph.apply({Rule::struction, random.below(graph.set_count())})) continue;
    if (graph.set_count() > 12) continue;
    grown += graph.set_count() >= source.item_count() ? 1 : 0;
    INFO(format_instance(source));
    check_law(Reduction(source, {kernel_step(source, {std::move(graph).kernel(), {}})}));
  }
  CHECK(grown > 10);
}

}  // namespace coverkit::test
