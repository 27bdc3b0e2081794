// The registered passes. Targets keep the source's names wherever things map one to one.
#pragma once

#include <string_view>

#include <coverkit/pass.hpp>
#include <coverkit/pipeline.hpp>

namespace coverkit {

/// Set j lies alone in cluster j, which is free.
struct TrivialClusters {
  static constexpr std::string_view name = "trivial-clusters";
  static constexpr Law law = Law::equal;
  static Prediction predict(const SetCover& source);
  static Reduced<ClusteredSetCover> apply(const SetCover& source);
};

/// A set for each non-empty choice of sets within a cluster. The target grows exponentially, and
/// only a Chain or a Pipeline holds it to a SizeLimit.
struct ExpandSubsets {
  static constexpr std::string_view name = "expand-subsets";
  static constexpr Law law = Law::no_worse;
  static Prediction predict(const ClusteredSetCover& source);
  static Reduced<SetCover> apply(const ClusteredSetCover& source);
};

/// Set j becomes cluster j, with a free set for each of its elements.
struct SplitSingletons {
  static constexpr std::string_view name = "split-singletons";
  static constexpr Law law = Law::equal;
  static Prediction predict(const SetCover& source);
  static Reduced<ClusteredSetCover> apply(const SetCover& source);
};

/// The same sets, with a fixed cost so large that the best ratio covers everything.
struct CoverRatio {
  static constexpr std::string_view name = "cover-ratio";
  static constexpr Law law = Law::optimum_only;
  static Prediction predict(const SetCover& source);
  static Reduced<MinCoverRatio> apply(const SetCover& source);
};

/// Element i is edge i, set j is vertex j, and cluster k is label k. Vertices without a label, if
/// there are any, share one more cluster, which is free.
struct EdgeIncidence {
  static constexpr std::string_view name = "edge-incidence";
  static constexpr Law law = Law::equal;
  static Prediction predict(const VertexCover& source);
  static Prediction predict(const LabeledVertexCover& source);
  static Reduced<SetCover> apply(const VertexCover& source);
  static Reduced<ClusteredSetCover> apply(const LabeledVertexCover& source);
};

/// The n vertices stay, and label k becomes vertex n + k.
struct LabelsToVertices {
  static constexpr std::string_view name = "labels-to-vertices";
  static constexpr Law law = Law::no_worse;
  static Prediction predict(const LabeledVertexCover& source);
  static Reduced<VertexCover> apply(const LabeledVertexCover& source);
};

/// Facility k becomes cluster k. With n customers, set k * n + i serves customer i from it.
struct FacilitiesToClusters {
  static constexpr std::string_view name = "facilities-to-clusters";
  static constexpr Law law = Law::no_worse;
  static Prediction predict(const FacilityLocation& source);
  static Reduced<ClusteredSetCover> apply(const FacilityLocation& source);
};

/// Set j holds vertex j and its neighbours. Labels become clusters as in EdgeIncidence.
struct Neighborhoods {
  static constexpr std::string_view name = "neighborhoods";
  static constexpr Law law = Law::equal;
  static Prediction predict(const DominatingSet& source);
  static Prediction predict(const LabeledDominatingSet& source);
  static Reduced<SetCover> apply(const DominatingSet& source);
  static Reduced<ClusteredSetCover> apply(const LabeledDominatingSet& source);
};

/// The same problem without required and forbidden items. Forbidden ones leave. Required ones are
/// paid for, and leave too, but for those of mcrp and uflp, which stay for free. It declines an
/// instance whose required items already break its budget or its edges.
struct ApplyChoices {
  static constexpr std::string_view name = "apply-choices";
  static constexpr Law law = Law::no_worse;
  static Prediction predict(const GeneralCover& source);
  static Prediction predict(const BudgetedCoverage& source);
  static Prediction predict(const MinCoverRatio& source);
  static Prediction predict(const FacilityLocation& source);
  static Prediction predict(const IndependentSet& source);
  static Prediction predict(const Clique& source);
  static Reduced<GeneralCover> apply(const GeneralCover& source);
  static Reduced<BudgetedCoverage> apply(const BudgetedCoverage& source);
  static Reduced<MinCoverRatio> apply(const MinCoverRatio& source);
  static Reduced<FacilityLocation> apply(const FacilityLocation& source);
  static Reduced<IndependentSet> apply(const IndependentSet& source);
  static Reduced<Clique> apply(const Clique& source);
};

/// A penalty becomes a set of its one element, after the source's sets. For a demand of d above 1,
/// it becomes a cluster of d free ones. It declines an instance with a coverage.
struct PenaltiesToSets {
  static constexpr std::string_view name = "penalties-to-sets";
  static constexpr Law law = Law::no_worse;
  static Prediction predict(const GeneralCover& source);
  static Reduced<GeneralCover> apply(const GeneralCover& source);
};

/// The same sets and clusters, as a general-cover.
struct GeneralForm {
  static constexpr std::string_view name = "general-form";
  static constexpr Law law = Law::equal;
  static Prediction predict(const SetCover& source);
  static Prediction predict(const ClusteredSetCover& source);
  static Reduced<GeneralCover> apply(const SetCover& source);
  static Reduced<GeneralCover> apply(const ClusteredSetCover& source);
};

/// Applies the choices and turns penalties into sets. It declines where a demand above 1, a share
/// or a cluster's cost would be left.
struct PlainForm {
  static constexpr std::string_view name = "plain-form";
  static constexpr Law law = Law::no_worse;
  static Prediction predict(const GeneralCover& source);
  static Reduced<SetCover> apply(const GeneralCover& source);
};

/// As PlainForm, but it keeps the clusters, and gives a free one to each set that has none.
struct ClusteredForm {
  static constexpr std::string_view name = "clustered-form";
  static constexpr Law law = Law::no_worse;
  static Prediction predict(const GeneralCover& source);
  static Reduced<ClusteredSetCover> apply(const GeneralCover& source);
};

/// The same graph, with the other vertices selected. It claims a scale of -1.
struct ComplementSelection {
  static constexpr std::string_view name = "complement-selection";
  static constexpr Law law = Law::equal;
  static Prediction predict(const IndependentSet& source);
  static Prediction predict(const VertexCover& source);
  static Reduced<VertexCover> apply(const IndependentSet& source);
  static Reduced<IndependentSet> apply(const VertexCover& source);
};

/// The same vertices, with just the edges that the source lacks.
struct ComplementGraph {
  static constexpr std::string_view name = "complement-graph";
  static constexpr Law law = Law::equal;
  static Prediction predict(const Clique& source);
  static Prediction predict(const IndependentSet& source);
  static Reduced<IndependentSet> apply(const Clique& source);
  static Reduced<Clique> apply(const IndependentSet& source);
};

/// Vertices 2k and 2k + 1 are variable k and its negation, and then come the literals of each
/// clause. It claims a threshold.
struct ClauseGadgets {
  static constexpr std::string_view name = "clause-gadgets";
  static constexpr Law law = Law::no_worse;
  static Prediction predict(const Satisfiability& source);
  static Reduced<VertexCover> apply(const Satisfiability& source);
};

/// Takes forced sets, drops dominated sets and elements, and rewrites what is left into less, in
/// near-linear time. What that costs is in the target's offset. Later releases may find more;
/// replay() keeps an earlier result.
struct Presolve {
  static constexpr std::string_view name = "presolve";
  static constexpr Law law = Law::no_worse;
  static Prediction predict(const SetCover& source);
  static Prediction predict(const ClusteredSetCover& source);
  static Prediction predict(const GeneralCover& source);
  static Prediction predict(const BudgetedCoverage& source);
  static Reduced<SetCover> apply(const SetCover& source);
  static Reduced<ClusteredSetCover> apply(const ClusteredSetCover& source);
  static Reduced<GeneralCover> apply(const GeneralCover& source);
  static Reduced<BudgetedCoverage> apply(const BudgetedCoverage& source);
  static Reduced<SetCover> replay(const SetCover& source, const std::vector<Index>& record);
  static Reduced<ClusteredSetCover> replay(const ClusteredSetCover& source,
                                           const std::vector<Index>& record);
  static Reduced<GeneralCover> replay(const GeneralCover& source, const std::vector<Index>& record);
  static Reduced<BudgetedCoverage> replay(const BudgetedCoverage& source,
                                          const std::vector<Index>& record);
};

}  // namespace coverkit
