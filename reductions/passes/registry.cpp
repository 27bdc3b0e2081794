#include "reductions/passes/registry.hpp"

#include <vector>

#include <coverkit/passes.hpp>

namespace coverkit {
namespace {

/// A growth that no route of polynomial passes reaches.
constexpr double exponential = 1e9;

template <Pass P>
RegisteredPass registered(double growth, std::string_view summary) {
  return {{P::name, summary, P{}}, growth};
}

template <Pass P>
RegisteredPass conditional(double growth, std::string_view summary) {
  return {{P::name, summary, P{}}, growth, true};
}

}  // namespace

std::span<const RegisteredPass> registered_passes() {
  static const std::vector<RegisteredPass> registry = {
      registered<TrivialClusters>(1.1, "puts each set in a free cluster of its own"),
      registered<ExpandSubsets>(exponential, "makes a set of each choice of sets in a cluster"),
      registered<SplitSingletons>(2, "turns each set into a cluster of free one-element sets"),
      registered<CoverRatio>(1, "adds a fixed cost so large that the best ratio is a cover's"),
      registered<EdgeIncidence>(2, "makes edges elements, vertices sets, and labels clusters"),
      registered<LabelsToVertices>(4, "adds a vertex for each label"),
      registered<FacilitiesToClusters>(2, "makes each facility a cluster, with a set a customer"),
      registered<Neighborhoods>(2, "makes each vertex the set of itself and its neighbours"),
      registered<ApplyChoices>(1, "pays for required items and drops forbidden ones"),
      conditional<PenaltiesToSets>(1.1, "turns each penalty into a set of its one element"),
      registered<GeneralForm>(1, "poses the same sets as a general-cover"),
      conditional<PlainForm>(1.1, "applies choices and penalties, where that leaves an scp"),
      conditional<ClusteredForm>(1.2, "the same, where that leaves a clustered-scp"),
      registered<ComplementSelection>(1, "selects the other vertices of the same graph"),
      registered<ComplementGraph>(10, "joins just the vertices that were not joined"),
      registered<ClauseGadgets>(3, "makes an edge of each variable and a clique of each clause"),
      registered<Presolve>(
          1, "shrinks an instance to a kernel, by rules that drop and rules that rewrite"),
  };
  return registry;
}

std::span<const PassInfo> passes() {
  static const std::vector<PassInfo> infos = [] {
    std::vector<PassInfo> listed;
    for (const RegisteredPass& pass : registered_passes()) listed.push_back(pass.info);
    return listed;
  }();
  return infos;
}

}  // namespace coverkit
