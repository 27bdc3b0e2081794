// Passes that are wrong on purpose, most of them by one plausible slip.
#include <doctest/doctest.h>

#include <algorithm>
#include <functional>

#include <coverkit/generate.hpp>
#include <coverkit/io.hpp>
#include <coverkit/passes.hpp>
#include <coverkit/verify.hpp>

#include "tests/verification/unsound.hpp"

namespace coverkit::test {
namespace {

/// The counterexample is small, has this fault, and fails again when it is given back.
Counterexample caught(const Pipeline& pass, Fault fault) {
  const VerifyReport report = verify(pass);
  INFO(pass.name(), ": ", report.failures());
  CHECK_FALSE(report.passed());
  REQUIRE(report.rows.front().counterexample);
  const Counterexample& found = *report.rows.front().counterexample;
  CHECK(std::string(fault_name(found.fault)) == std::string(fault_name(fault)));
  CHECK(found.source.item_count() <= 4);
  const Instance reread = parse_instance(format_instance(found.source));
  CHECK(verify_on(reread, pass).rows.front().counterexample);
  return found;
}

Pipeline fixed_cost_in_every_set() {
  return edited<ClusteredSetCover, SetCover>("twice", Law::no_worse, [](Draft& draft) {
    for (Draft::Item& set : draft.items) set.cost += draft.group_costs[set.group];
  });
}

bool dominates(const Draft::Item& set, const Draft::Item& other) {
  return set.cost < other.cost && std::ranges::includes(set.links, other.links);
}

}  // namespace

TEST_CASE("verify catches a fixed cost that is paid twice") {
  const Counterexample found = caught(fixed_cost_in_every_set(), Fault::push);
  CHECK(found.source.item_count() == 2);
  CHECK(found.message == "push turns a solution of value 1 into one of value 2");
  CHECK(found.in_source->value == Ratio{1});
  CHECK(found.in_target->value == Ratio{2});
}

TEST_CASE("verify catches a fixed cost that is not paid at all") {
  caught(edited<ClusteredSetCover, SetCover>("never", Law::no_worse, [](Draft&) {}), Fault::lift);
}

TEST_CASE("verify catches dominance that ignores clusters") {
  const auto drop_dominated = [](const ClusteredSetCover& source) {
    Draft draft = draft_of(source);
    const std::vector<Draft::Item> sets = draft.items;
    for (Draft::Item& set : draft.items) {
      if (std::ranges::any_of(sets, [&](const auto& other) { return dominates(other, set); })) {
        set.links.clear();
      }
    }
    return Reduced<ClusteredSetCover>{built_from<ClusteredSetCover>(draft)};
  };
  caught(
      Unsound<ClusteredSetCover, ClusteredSetCover>{"dominance", Law::optimum_only, drop_dominated},
      Fault::lift);
}

TEST_CASE("verify catches Proposition 4 without its repair for zero costs") {
  const Counterexample found =
      caught(spoiled<CoverRatio, SetCover>(
                 "unrepaired", Law::optimum_only,
                 [](const SetCover& source, Reduced<MinCoverRatio>& reduced) {
                   const SetSystem& system = source.system();
                   if (system.element_count() == 0) return;
                   reduced.target = {system, system.costs().total() * system.element_count()};
                 }),
             Fault::lift);
  CHECK(found.source.get<SetCover>().system().costs().total() == 0);
}

TEST_CASE("verify catches a wrong lift over a right construction") {
  caught(spoiled<LabelsToVertices, LabeledVertexCover>(
             "keeps-all", Law::no_worse,
             [](const LabeledVertexCover& source, Reduced<VertexCover>& reduced) {
               reduced.lift = [count = source.item_count()](Selection selected) {
                 std::erase_if(selected, [&](Index vertex) { return vertex >= count; });
                 return selected;
               };
             }),
         Fault::lift);
}

TEST_CASE("verify catches a push that forgets the labels, and a lift out of range") {
  caught(spoiled<LabelsToVertices, LabeledVertexCover>(
             "no-labels", Law::no_worse,
             [](const auto&, Reduced<VertexCover>& reduced) { reduced.push = same_selection; }),
         Fault::push);
  caught(spoiled<SplitSingletons, SetCover>("pieces", Law::equal,
                                            [](const auto&, Reduced<ClusteredSetCover>& reduced) {
                                              reduced.lift = [](const Selection&) {
                                                return Selection{9};
                                              };
                                            }),
         Fault::lift);
}

TEST_CASE("verify catches a law that is too strong") {
  caught(spoiled<ExpandSubsets, ClusteredSetCover>("boast", Law::equal, [](const auto&, auto&) {}),
         Fault::lift);
}

TEST_CASE("verify catches dropped loops, a dropped offset and dropped infeasibility") {
  caught(edited<VertexCover>("loops", Law::equal,
                             [](Draft& draft) {
                               for (Index vertex = 0; vertex < draft.items.size(); ++vertex) {
                                 std::erase(draft.items[vertex].links, vertex);
                               }
                             }),
         Fault::lift);
  const Counterexample offset =
      caught(edited<SetCover>("offset", Law::equal, [](Draft& draft) { draft.offset = 0; }),
             Fault::optimum);
  CHECK(offset.source.sizes().total() == 0);
  caught(edited<SetCover>(
             "no-sets", Law::equal,
             [](Draft& draft) { draft.columns = draft.items.empty() ? 0 : draft.columns; }),
         Fault::feasibility);
}

TEST_CASE("verify catches costs that went through a double") {
  const Counterexample found =
      caught(edited<SetCover>("double", Law::equal,
                              [](Draft& draft) {
                                for (Draft::Item& set : draft.items) {
                                  set.cost = Cost::from_double(set.cost.to_double());
                                }
                              }),
             Fault::push);
  CHECK(found.source.item_count() == 1);
}

TEST_CASE("verify catches a rule that fails only on a triangle") {
  // A vertex of degree 2 is never needed, the rule says, so it is priced out.
  const auto price_out = [](const VertexCover& source) {
    Draft draft = draft_of(source);
    const Graph& graph = source.graph();
    for (const Vertex vertex : graph.vertices()) {
      const Incidence adjacency = graph.adjacency();
      const auto around = adjacency[vertex];
      if (around.size() == 2 && around[0] != vertex && around[1] != vertex &&
          std::ranges::count(adjacency[around[0]], around[1]) > 0) {
        draft.items[vertex].cost += graph.costs().total() + 1;
        break;
      }
    }
    return Reduced<VertexCover>{built_from<VertexCover>(draft)};
  };
  const Counterexample found = caught(
      Unsound<VertexCover, VertexCover>{"triangle", Law::optimum_only, price_out}, Fault::lift);
  CHECK(found.source.sizes() == Sizes{.vertices = 3, .edges = 3});
}

TEST_CASE("verify catches a wrong prediction") {
  struct Misjudged : SplitSingletons {
    static Prediction predict(const SetCover& source) {
      Prediction prediction = SplitSingletons::predict(source);
      prediction.sizes.sets = prediction.sizes.nonzeros;
      return prediction;
    }
  };
  caught(Misjudged{}, Fault::prediction);
}

TEST_CASE("verify catches a pass that its trail cannot replay") {
  struct Forgetful : TrivialClusters {
    static Reduced<ClusteredSetCover> replay(const SetCover& source, const std::vector<Index>&) {
      return SplitSingletons::apply(source);
    }
  };
  caught(Forgetful{}, Fault::trail);
}

TEST_CASE("verify reports a pass that throws") {
  caught(edited<SetCover>("throws", Law::equal, [](Draft& draft) { draft.items.at(0).cost += 0; }),
         Fault::crash);
}

TEST_CASE("a counterexample is the same at any thread count") {
  const Pipeline pass = edited<SetCover>("rare", Law::equal, [](Draft& draft) {
    if (draft.items.size() == 6 && draft.items[5].cost == 17) draft.items[5].cost = 16;
  });
  const VerifyReport alone = verify(pass, {.count = 5000, .threads = 1});
  const VerifyReport crowd = verify(pass, {.count = 5000, .threads = 7});
  CHECK_FALSE(alone.passed());
  CHECK(alone.failures() == crowd.failures());
  CHECK(alone.rows.front().instances == crowd.rows.front().instances);
  CHECK(alone.rows.front().solutions == crowd.rows.front().solutions);
}

TEST_CASE("a fault is found on a large instance, and shrunk") {
  const VerifyReport report =
      verify_on(generate(Problem::clustered_scp).instance, fixed_cost_in_every_set());
  REQUIRE(report.rows.front().counterexample);
  CHECK(report.rows.front().counterexample->source.item_count() <= 4);
}

TEST_CASE("verify compares optima where gadgets take the target beyond the oracle") {
  const Pipeline pass = Unsound<VertexCover, VertexCover>{
      "gadgets", Law::no_worse, [](const VertexCover& source) {
        Draft draft = draft_of(source);
        const Index own = source.item_count();
        for (Index loop = own; loop < own + 70; ++loop) {
          draft.items.push_back({1, no_index, {loop}});
        }
        draft.offset += own < 2 ? -70 : -71;
        const auto lift = [own](Selection selected) {
          std::erase_if(selected, [own](Index vertex) { return vertex >= own; });
          return selected;
        };
        const auto push = [own](Selection selected) {
          for (Index loop = own; loop < own + 70; ++loop) selected.push_back(loop);
          return selected;
        };
        return Reduced<VertexCover>{built_from<VertexCover>(draft), lift, push};
      }};
  CHECK(caught(pass, Fault::optimum).source.item_count() == 2);
}

}  // namespace coverkit::test
