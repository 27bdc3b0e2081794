#include <doctest/doctest.h>

#include <algorithm>

#include <coverkit/error.hpp>
#include <coverkit/generate.hpp>
#include <coverkit/passes.hpp>
#include <coverkit/verify.hpp>

#include "docs/examples/drop_empty_sets.hpp"
#include "tests/support/folders.hpp"
#include "tests/verification/unsound.hpp"

namespace coverkit::test {
namespace {

bool mentions(const std::vector<std::string>& facts, std::string_view part) {
  return std::ranges::any_of(facts,
                             [&](const std::string& fact) { return fact.find(part) != fact.npos; });
}

}  // namespace

TEST_CASE("every registered pass and every pipeline of up to three is sound") {
  const VerifyReport report = verify_all({.count = 80});
  CHECK(report.failures() == "");
  CHECK(std::ranges::count(report.rows, "labels-to-vertices,edge-incidence,presolve",
                           &VerifyRow::name) == 1);
  for (const PassInfo& info : passes()) {
    const auto row = std::ranges::find(report.rows, info.name, &VerifyRow::name);
    REQUIRE(row != report.rows.end());
    CHECK(row->optima > 80);
    CHECK(row->solutions > 80);
    CHECK(row->largest > 12);
  }
}

TEST_CASE("a small given instance is checked exhaustively") {
  const Instance instance = generate(Problem::labeled_vc, {.vertices = 8, .labels = 3}).instance;
  const VerifyReport report = verify_on(instance);
  REQUIRE(report.rows.size() == 2);
  for (const VerifyRow& row : report.rows) {
    CHECK(row.passed());
    CHECK(row.skipped.empty());
    CHECK(mentions(row.established, "the optima are equal, by exhaustive search"));
    CHECK_FALSE(mentions(row.established, "not tried"));
  }
}

TEST_CASE("on a large given instance the report says what was not established") {
  const Instance hard = generate(Problem::scp, {.elements = 300, .max_cost = 1}).instance;
  const VerifyRow row = verify_on(hard, SplitSingletons{}, {.work_limit = 1}).rows.front();
  CHECK_FALSE(row.passed());
  CHECK_FALSE(row.counterexample);
  CHECK(row.optima == 0);
  CHECK(row.solutions > 100);
  CHECK(row.skipped.front().reason.starts_with("optima not compared"));
  CHECK(mentions(row.established, "sampled solutions of the target; the others were not tried"));
}

TEST_CASE("a run that checked nothing is not a pass") {
  const Instance instance = generate(Problem::clustered_scp, {.clusters = 1}).instance;
  const VerifyReport report = verify_on(instance, ExpandSubsets{});
  CHECK_FALSE(report.passed());
  CHECK(report.failures().find("unchecked: expand-subsets would build") != std::string::npos);
  CHECK_FALSE(VerifyReport{}.passed());
  CHECK_THROWS_AS(verify(CoverRatio{}, {.problem = Problem::vc}), Error);
}

TEST_CASE("a function is verified, and what it throws is reported with its text") {
  const auto copy = [](const Instance& source) { return Produced{source, {}, same_selection}; };
  const VerifyRow sound =
      verify(CallbackReduction{copy, Problem::clique}, {.count = 20}).rows.front();
  CHECK(sound.passed());
  CHECK(sound.largest == 40);

  const auto failing = [](const Instance& source) {
    if (source.item_count() > 2) throw std::out_of_range("no third vertex");
    return Produced{source};
  };
  const Counterexample found =
      verify(CallbackReduction{failing, Problem::vc}).rows.front().counterexample.value();
  CHECK(found.fault == Fault::crash);
  CHECK(found.message == "function failed: no third vertex");
  CHECK(found.source.sizes() == Sizes{.vertices = 3, .edges = 0});
}

TEST_CASE("a reduction that declines all but trivial instances is unchecked") {
  const auto timid = [](const Instance& source) {
    if (source.item_count() > 1) throw Declined("too large");
    return Produced{source};
  };
  const VerifyRow row = verify(CallbackReduction{timid, Problem::vc}).rows.front();
  CHECK_FALSE(row.passed());
  CHECK(row.declined > 150);
  CHECK(row.optima > 0);
  CHECK(row.unchecked.starts_with("it declined"));
  const VerifyOptions impossible{.assume = {.no_isolated = true, .max_degree = 0}, .size = 9};
  CHECK_FALSE(verify(CallbackReduction{timid, Problem::vc}, impossible).passed());
}

TEST_CASE("a wrong gadget that no solver can prove is not ok") {
  const Graph gadget =
      generate(Problem::vc, {.vertices = 200, .edges = 2000}).instance.get<VertexCover>().graph();
  const auto padded = [&](const Instance& source) {
    if (source.sizes().edges < 2U) return Produced{source};
    Draft draft = draft_of(VertexCover(gadget));
    for (Draft::Item vertex : draft_of(source).items) {
      for (Index& neighbour : vertex.links) neighbour += gadget.vertex_count();
      draft.items.push_back(vertex);
    }
    // Between the gadget's bounds, so that they refute nothing.
    draft.offset = 0 - gadget.costs().total() * Cost::parse("0.75");
    return Produced{build_from(draft, Problem::vc)};
  };
  const VerifyRow row =
      verify(CallbackReduction{padded, Problem::vc}, {.count = 20, .work_limit = 1}).rows.front();
  CHECK_FALSE(row.passed());
  CHECK((row.counterexample || row.unchecked.starts_with("the optima were not compared")));
}

TEST_CASE("a pass states assumptions and a claim, and a pipeline composes them") {
  struct Doubling {
    std::string_view name = "doubling";
    Law law = Law::equal;
    Assumptions assumes{.unit_costs = true};
    static Prediction predict(const VertexCover& source) { return {source.sizes()}; }
    static Reduced<VertexCover> apply(const VertexCover& source) {
      Draft draft = draft_of(source);
      for (Draft::Item& vertex : draft.items) vertex.cost = 2;
      draft.offset = 0;
      return {.target = built_from<VertexCover>(draft),
              .claim = {Cost::parse("0.5"), source.offset()}};
    }
  };
  const Pipeline both = Doubling{} | ComplementSelection{};
  CHECK(verify(both, {.count = 50}).failures() == "");
  const VertexCover path(Graph({1, 1, 1}, {{0, 1}, {1, 2}}), 7);
  const Claim whole{Cost::parse("-0.5"), 10};
  CHECK(both.apply(path).claim() == whole);
  CHECK((Doubling{} | ComplementSelection{}).apply(path).claim == whole);
  CHECK_THROWS_WITH_AS(both.apply(VertexCover(Graph({2}, {}))),
                       doctest::Contains("assumes unit-costs"), Declined);
}

TEST_CASE("the manual's own pass is sound, alone and composed, and is shown as it is") {
  const VerifyReport report = verify(DropEmptySets{}, {.count = 200});
  CHECK_MESSAGE(report.passed(), report.failures());
  CHECK(verify(EdgeIncidence{} | DropEmptySets{} | CoverRatio{}, {.count = 50}).passed());
  CHECK(verify(Pipeline::parse("expand-subsets") | DropEmptySets{}, {.count = 50}).passed());

  const std::string code = file_content(source_path("docs/examples/drop_empty_sets.hpp"));
  CHECK(
      file_content(source_path("docs/writing-a-pass.md")).find(code.substr(code.find("struct"))) !=
      std::string::npos);
}

}  // namespace coverkit::test
