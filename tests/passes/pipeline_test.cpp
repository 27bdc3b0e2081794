#include <doctest/doctest.h>

#include <coverkit/error.hpp>
#include <coverkit/generate.hpp>

#include "tests/passes/laws.hpp"

namespace coverkit::test {

namespace {

template <class First, class Second>
concept PipeCompiles = requires(First first, Second second) {
  first | second;
};

static_assert(PipeCompiles<EdgeIncidence, ExpandSubsets>);
static_assert(!PipeCompiles<CoverRatio, ExpandSubsets>);
static_assert(!PipeCompiles<TrivialClusters, SplitSingletons>);
// Each pair fits, but what labels-to-vertices gives takes edge-incidence to scp.
static_assert(!PipeCompiles<Chain<LabelsToVertices, EdgeIncidence>, ExpandSubsets>);
static_assert(Pass<Chain<EdgeIncidence, ExpandSubsets>>);
static_assert(!PassFrom<Chain<EdgeIncidence, ExpandSubsets>, VertexCover>);
static_assert(!Pass<int>);

Instance small_labeled_graph() {
  return generate(Problem::labeled_vc, {.vertices = 4, .edges = 4, .labels = 2}).instance;
}

}  // namespace

TEST_CASE("a typed chain and the pipeline of its text agree") {
  const auto chain = EdgeIncidence{} | ExpandSubsets{} | TrivialClusters{};
  const Pipeline parsed = Pipeline::parse("edge-incidence, expand-subsets ,trivial-clusters");
  CHECK(chain.name == parsed.name());
  CHECK(chain.law == Law::no_worse);
  CHECK(parsed.law() == Law::no_worse);
  CHECK(parsed.signatures() ==
        std::vector<Signature>{{Problem::labeled_vc, Problem::clustered_scp}});

  const Instance source = small_labeled_graph();
  const Reduced<ClusteredSetCover> typed = chain.apply(source.get<LabeledVertexCover>());
  const Reduction erased = parsed.apply(source);
  CHECK(Instance(typed.target) == erased.target());
  CHECK(chain.predict(source.get<LabeledVertexCover>()).sizes == typed.target.sizes());
  CHECK(typed.push({0, 1, 3}) == erased.push({0, 1, 3}));
  CHECK(typed.lift({1, 5}) == erased.lift({1, 5}).selected);
  CHECK(Pipeline(chain).apply(source).route() == erased.route());
}

TEST_CASE("a bad list of passes is named before any work") {
  using doctest::Contains;
  CHECK_THROWS_WITH_AS(Pipeline::parse("edge-incidense"), Contains("'edge-incidence'?"), Error);
  CHECK_THROWS_WITH_AS(Pipeline::parse("cover-ratio,"), Contains("lacks a name"), Error);
  CHECK_THROWS_WITH_AS(Pipeline::parse("cover-ratio,expand-subsets"),
                       "expand-subsets takes clustered-scp, but cover-ratio gives mcrp", Error);
  CHECK_THROWS_WITH_AS(Pipeline::parse("cover-ratio").apply(small_labeled_graph()),
                       "cover-ratio takes scp, but the instance is labeled-vc", Error);
  // The limit of 0 would stop the first pass, if that were reached.
  CHECK_THROWS_WITH_AS(
      Pipeline::parse("edge-incidence,cover-ratio").apply(small_labeled_graph(), 0),
      "cover-ratio takes scp, but edge-incidence gives clustered-scp", Error);
}

TEST_CASE("a prediction has each step's sizes, and ends at the one that the limit forbids") {
  const Pipeline pipeline = Pipeline::parse("edge-incidence,expand-subsets,cover-ratio");
  const Instance source = small_labeled_graph();
  const Reduction reduction = pipeline.apply(source);
  const std::vector<PredictedStep> steps = pipeline.predict(source);
  REQUIRE(steps.size() == 3);
  for (std::size_t at = 0; at < steps.size(); ++at) {
    CHECK(steps[at].prediction.sizes == reduction.steps()[at].target.sizes());
    CHECK(steps[at].refusal.empty());
  }
  const std::uint64_t largest = reduction.target().sizes().total();
  CHECK_NOTHROW(pipeline.apply(source, largest));
  CHECK_THROWS_AS(pipeline.apply(source, largest - 1), LimitError);
  const std::vector<PredictedStep> limited = pipeline.predict(source, largest - 1);
  REQUIRE(limited.size() == 2);
  CHECK(limited.back().refusal.find("--max-size") != std::string::npos);
}

TEST_CASE("the default limit grows with the input") {
  const auto build = [](std::uint64_t from, std::uint64_t to) {
    detail::require_within("pass", {.nonzeros = from}, {{.nonzeros = to}}, {});
  };
  CHECK_NOTHROW(build(1, 100'000'000));
  CHECK_THROWS_AS(build(1, 100'000'001), LimitError);
  CHECK_NOTHROW(build(100'000'000, 800'000'000));
  CHECK_THROWS_AS(build(100'000'000, 800'000'001), LimitError);
}

TEST_CASE("a reduction refuses an index that the instance does not have") {
  const Reduction reduction = Pipeline(LabelsToVertices{}).apply(small_labeled_graph());
  CHECK_THROWS_WITH_AS(reduction.lift({6}), "the solution selects vertex 7, but there are only 6",
                       Error);
  CHECK_THROWS_AS(reduction.push({4}), Error);
}

TEST_CASE("routes prefer strong laws, then small outputs") {
  const auto route = [](Problem from, Problem to) { return Pipeline::route(from, to).name(); };
  CHECK(route(Problem::scp, Problem::clustered_scp) == "trivial-clusters");
  CHECK(route(Problem::labeled_vc, Problem::clustered_scp) == "edge-incidence");
  CHECK(route(Problem::labeled_vc, Problem::scp) == "labels-to-vertices,edge-incidence");
  CHECK(route(Problem::uflp, Problem::mcrp) == "facilities-to-clusters,expand-subsets,cover-ratio");
  CHECK(Pipeline::route(Problem::scp, Problem::scp).empty());
  CHECK_THROWS_WITH_AS(
      route(Problem::scp, Problem::vc),
      "no passes lead from scp to vc; it reduces to clustered-scp, mcrp, general-cover", Error);
}

}  // namespace coverkit::test
