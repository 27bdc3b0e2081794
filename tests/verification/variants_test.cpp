// The manual's scripts, and subtly broken variants of them and of our passes. With
// COVERKIT_SEEDS=10 in the environment, all are tried with verify's defaults under so many seeds,
// which takes minutes.
#include <doctest/doctest.h>

#include <algorithm>
#include <cstdlib>

#include <coverkit/verify.hpp>

#include "tests/support/folders.hpp"
#include "tests/verification/unsound.hpp"

namespace coverkit::test {
namespace {

std::uint64_t seed_count() {
  const char* const given = std::getenv("COVERKIT_SEEDS");
  return given == nullptr ? 1 : std::stoull(given);
}

struct Script {
  std::string file;
  Problem problem;
  std::string assume{};
  std::string target_format{};
  std::string solver{};
};

const Script to_dominating_set{"vc_to_dominating_set.py", Problem::vc,
                               "unit-costs,no-loops,no-isolated"};
const Script to_clique{"vc_to_clique.py", Problem::vc, "no-loops"};
const Script from_sat{"sat_to_clique.py", Problem::sat, "clause-size=3"};
const Script big_m{"big_m_model.py", Problem::clustered_scp, "", "lp"};
const Script to_qubo{"vc_to_qubo.py", Problem::vc, "", "", "solve_qubo.py"};
const Script pendant{"pendant_rule.py", Problem::vc};

std::string example_path(const std::string& file) {
  return source_path("docs/examples/reductions/" + file);
}

VerifyReport verify_script(const Script& script, const std::string& path, VerifyOptions options) {
  const auto python = [](const std::string& file) {
    return "/usr/bin/python3 -S '" + file + "' {in}";
  };
  options.assume = Assumptions::parse(script.assume);
  return verify({.command = python(path) + " {out} {claim}",
                 .problem = script.problem,
                 .target_format = script.target_format,
                 .target_solver = script.solver.empty() ? "" : python(example_path(script.solver))},
                options);
}

Script assuming_only(Script script, std::string assume) {
  script.assume = std::move(assume);
  return script;
}

struct ScriptVariant {
  const char* name;
  Script script;
  std::string right{};
  std::string wrong{};
  Index most_items = 4;
};

std::vector<ScriptVariant> script_variants() {
  return {
      {"isolated vertices forgotten", assuming_only(to_dominating_set, "unit-costs,no-loops")},
      {"the old edges dropped", to_dominating_set, "edges + spokes", "spokes"},
      {"loops forgotten", assuming_only(to_clique, "")},
      {"the weights counted as 1", to_clique, R"(sum(v["cost"] for v in vertices))",
       "len(vertices)"},
      {"a threshold one too low", from_sat, "len(clauses)}", "len(clauses) - 1}"},
      {"opposite literals joined", from_sat, " and x != -y", "", 5},
      {"a big M one too small", big_m, "= len(members)", "= max(len(members) - 1, 1)"},
      {"a big M of 5", big_m, "= len(members)", "= 5", 6},
      {"a fine that is too low", to_qubo, "max(costs, default=0) + 1", "min(costs, default=0) + 1"},
      {"a dearer neighbour taken", pendant, " and cost[u] <= cost[v]", ""},
  };
}

struct PassVariant {
  Pipeline pass;
  Index most_items = 4;
};

/// The target is edited, and keeps its items.
template <class P, class Source>
Pipeline retouched(const char* name, void (*edit)(const Source&, Draft&)) {
  using Target = TargetOf<P, Source>;
  return Unsound<Source, Target>{name, P::law, [edit](const Source& source) {
                                   Reduced<Target> reduced = P::apply(source);
                                   Draft draft = draft_of(reduced.target);
                                   edit(source, draft);
                                   reduced.target = built_from<Target>(draft);
                                   return reduced;
                                 }};
}

/// The source is edited first.
template <class P, class Source>
Pipeline misread(const char* name, void (*edit)(Draft&)) {
  return Unsound<Source, TargetOf<P, Source>>{name, P::law, [edit](const Source& source) {
                                                Draft draft = draft_of(source);
                                                edit(draft);
                                                return P::apply(built_from<Source>(draft));
                                              }};
}

void drop_loops(Draft& graph) {
  for (Index vertex = 0; vertex < graph.items.size(); ++vertex)
    std::erase(graph.items[vertex].links, vertex);
}

void drop_links_past(Draft& draft, std::size_t most) {
  for (Draft::Item& item : draft.items) item.links.resize(std::min(item.links.size(), most));
}

std::vector<PassVariant> condition_variants() {
  return {
      {retouched<ApplyChoices, GeneralCover>(
          "required sets are not paid for",
          [](const auto& source, Draft& target) { target.offset = source.offset(); })},
      {retouched<ApplyChoices, GeneralCover>("a required set's cluster is paid twice",
                                             [](const auto& source, Draft& target) {
                                               target.group_costs = draft_of(source).group_costs;
                                             })},
      {retouched<ApplyChoices, GeneralCover>(
          "the coverage is not lowered",
          [](const auto& source, Draft& target) { target.amount = source.coverage(); })},
      {retouched<ApplyChoices, BudgetedCoverage>(
          "the budget is not lowered",
          [](const auto& source, Draft& target) { target.amount = source.budget(); })},
      {retouched<ApplyChoices, MinCoverRatio>(
          "required sets are free",
          [](const auto& source, Draft& target) { target.amount = source.fixed_cost(); })},
      {misread<FacilitiesToClusters, FacilityLocation>("forbidden facilities may open",
                                                       [](Draft& source) {
                                                         for (Draft::Item& item : source.items) {
                                                           if (item.choice ==
                                                               Draft::Choice::forbidden)
                                                             item.choice = Draft::Choice::open;
                                                         }
                                                       })},
      {misread<PenaltiesToSets, GeneralCover>("a penalty is paid for each unit of demand",
                                              [](Draft& source) {
                                                for (Draft::Term& term : source.terms) {
                                                  if (term.penalty)
                                                    term.penalty = *term.penalty * term.demand;
                                                }
                                              })},
      {misread<PenaltiesToSets, GeneralCover>("a penalty of 0 is taken for none",
                                              [](Draft& source) {
                                                for (Draft::Term& term : source.terms) {
                                                  if (term.penalty == Cost(0)) term.penalty.reset();
                                                }
                                              })},
      {misread<ClusteredForm, GeneralCover>("a demand of 0 is taken for 1",
                                            [](Draft& source) {
                                              for (Draft::Term& term : source.terms)
                                                term.demand = std::max<Index>(term.demand, 1);
                                            })},
      {misread<ClusteredForm, GeneralCover>("elements of weight 0 must be met at 100%",
                                            [](Draft& source) {
                                              Cost total;
                                              for (const Draft::Term& term : source.terms)
                                                total += term.weight;
                                              if (!source.terms.empty() && source.amount == total)
                                                source.amount.reset();
                                            })},
  };
}

std::vector<PassVariant> structure_variants() {
  return {
      {spoiled<ComplementSelection, VertexCover>(
          "an offset off by one", Law::equal,
          [](const auto&, auto& reduced) { reduced.claim.offset += 1; })},
      {spoiled<ClauseGadgets, Satisfiability>(
          "a threshold one too high", Law::no_worse,
          [](const auto&, auto& reduced) { *reduced.claim.threshold += 1; })},
      {spoiled<ClauseGadgets, Satisfiability>(
          "clauses are taken to have three literals", Law::no_worse,
          [](const auto& source, auto& reduced) {
            reduced.claim.threshold = source.item_count() + 2 * source.clauses().size();
          })},
      {misread<ComplementGraph, IndependentSet>("a loop does not bar its vertex", drop_loops)},
      {misread<LabelsToVertices, LabeledVertexCover>("a loop does not force its label",
                                                     drop_loops)},
      {retouched<Neighborhoods, DominatingSet>("an isolated vertex does not dominate itself",
                                               [](const auto&, Draft& target) {
                                                 for (Draft::Item& set : target.items) {
                                                   if (set.links.size() == 1) set.links.clear();
                                                 }
                                               })},
      {retouched<SplitSingletons, SetCover>("each piece pays for its set again",
                                            [](const auto&, Draft& target) {
                                              for (Draft::Item& piece : target.items)
                                                piece.cost = target.group_costs[piece.group];
                                            })},
      {retouched<EdgeIncidence, LabeledVertexCover>("unlabeled vertices pay for a label",
                                                    [](const auto& source, Draft& target) {
                                                      if (target.group_costs.size() >
                                                          source.labels().count())
                                                        target.group_costs.back() = 1;
                                                    })},
      {retouched<FacilitiesToClusters, FacilityLocation>(
          "a negative offset is lost",
          [](const auto&, Draft& target) { target.offset = std::max<Cost>(target.offset, 0); })},
  };
}

std::vector<PassVariant> size_variants() {
  return {
      {misread<EdgeIncidence, VertexCover>("no edges from 12 vertices on",
                                           [](Draft& source) {
                                             if (source.items.size() >= 12)
                                               drop_links_past(source, 0);
                                           }),
       12},
      {misread<TrivialClusters, SetCover>("sets past the 32nd are free",
                                          [](Draft& source) {
                                            for (std::size_t set = 32; set < source.items.size();
                                                 ++set)
                                              source.items[set].cost = 0;
                                          }),
       33},
      {retouched<EdgeIncidence, VertexCover>(
           "a vertex keeps only 8 of its edges",
           [](const auto&, Draft& target) { drop_links_past(target, 8); }),
       11},
      {retouched<Neighborhoods, DominatingSet>(
           "a vertex dominates only 16",
           [](const auto&, Draft& target) { drop_links_past(target, 16); }),
       19},
      {misread<GeneralForm, ClusteredSetCover>("clusters past the 8th are free",
                                               [](Draft& source) {
                                                 for (std::size_t at = 8;
                                                      at < source.group_costs.size(); ++at)
                                                   source.group_costs[at] = 0;
                                               })},
  };
}

std::vector<PassVariant> pass_variants() {
  std::vector<PassVariant> all;
  for (const auto& some : {condition_variants(), structure_variants(), size_variants()}) {
    all.insert(all.end(), some.begin(), some.end());
  }
  return all;
}

void check_caught(const VerifyReport& report, Index most_items) {
  INFO(report.failures());
  const std::optional<Counterexample>& found = report.rows.front().counterexample;
  CHECK(found);
  if (!found) return;
  CHECK(found->fault <= Fault::push);
  CHECK(found->source.item_count() <= most_items);
}

}  // namespace

TEST_CASE("the manual's scripts pass") {
  for (const Script& script : {to_dominating_set, to_clique, from_sat, big_m, to_qubo, pendant}) {
    for (std::uint64_t seed = 1; seed <= seed_count(); ++seed) {
      INFO(script.file, ", seed ", seed);
      VerifyOptions options{.seed = seed};
      if (seed_count() == 1) options.count = 10;
      const VerifyReport report = verify_script(script, example_path(script.file), options);
      CHECK(report.failures() == "");
      CHECK((report.rows.front().declined > 0) == (script.file == pendant.file));
      CHECK(report.rows.front().notes.size() == (script.target_format.empty() ? 0 : 1));
    }
  }
}

TEST_CASE("verify catches each broken variant of a script") {
  const ScratchFolder folder;
  for (const ScriptVariant& variant : script_variants()) {
    std::string code = file_content(example_path(variant.script.file));
    code.replace(code.find(variant.right), variant.right.size(), variant.wrong);
    const std::string path = folder.write("variant.py", code);
    for (std::uint64_t seed = 1; seed <= seed_count(); ++seed) {
      INFO(std::string(variant.name), ", seed ", seed);
      check_caught(verify_script(variant.script, path, {.seed = seed}), variant.most_items);
    }
  }
}

TEST_CASE("verify catches each broken variant of a pass") {
  for (const PassVariant& variant : pass_variants()) {
    for (std::uint64_t seed = 1; seed <= seed_count(); ++seed) {
      INFO(variant.pass.name(), ", seed ", seed);
      check_caught(verify(variant.pass, {.seed = seed}), variant.most_items);
    }
  }
}

TEST_CASE("the manual gives the number of broken variants, and shows its scripts as they are") {
  const std::string page = file_content(source_path("docs/verify.md"));
  const std::size_t count = script_variants().size() + pass_variants().size();
  CHECK(page.find(std::to_string(count) + " subtly broken variants") != std::string::npos);
  for (const Script& script : {from_sat, big_m}) {
    CHECK(page.find(file_content(example_path(script.file))) != std::string::npos);
  }
}

}  // namespace coverkit::test
