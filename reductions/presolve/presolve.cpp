// Each decision says how a solution of what is left follows it back, and how any solution of the
// source follows it forth, at no more cost. Here the kernel of the formulation becomes an instance
// of the source's problem again, with the names of what is left.
#include "reductions/presolve/presolve.hpp"

#include <coverkit/passes.hpp>

#include "lib/instances/parts.hpp"
#include "reductions/passes/building.hpp"

namespace coverkit {
namespace {

/// Each set of a clustered-scp needs a cluster, so those with no fixed cost left share a free one,
/// which comes last.
Groups with_free_cluster(const Covering& covering, Names names) {
  const Index count = covering.cluster_count();
  std::vector<Index> cluster_of(covering.set_count());
  for (Index set = 0; set < covering.set_count(); ++set) {
    cluster_of[set] = std::min(covering.paid_cluster(set), count);
  }
  Costs::Builder costs;
  for (Index cluster = 0; cluster < count; ++cluster) {
    costs.add_units(covering.fixed_cost(cluster), covering.cost_scale());
  }
  if (std::ranges::count(cluster_of, count) > 0) costs.add(0);
  return {std::move(cluster_of), std::move(costs).build(), std::move(names)};
}

Instance instance_of(const Instance& source, const Kernel& kernel) {
  InstanceParts parts = parts_of(source);
  const Covering& covering = kernel.covering;
  const SetSystem system(covering.sets(), covering.costs(),
                         names_among(parts.system->set_names(), kernel.set_origins),
                         names_among(parts.system->element_names(), kernel.element_origins));
  Names names = names_among(parts.groups_or_none().names(), kernel.cluster_origins);
  const auto cluster_of = covering.clusters().group_of();
  const Groups clusters = source.problem() == Problem::clustered_scp
                              ? with_free_cluster(covering, std::move(names))
                              : Groups({cluster_of.begin(), cluster_of.end()},
                                       covering.clusters().costs(), std::move(names));
  parts.system = &system;
  parts.groups = &clusters;
  parts.terms = covering.terms();
  parts.offset = covering.conditions().offset;
  if (parts.coverage) parts.coverage = covering.conditions().amount;
  parts.element_kind = ElementKind::listed;
  return assemble(source.problem(), parts);
}

/// Required and forbidden sets leave first, and the record speaks of what they leave.
Reduction without_choices(const Instance& source) {
  return parts_of(source).choices.empty() ? Reduction(source)
                                          : Pipeline(ApplyChoices{}).apply(source);
}

template <class Find>
Step step_after_choices(const Instance& source, const Find& find) {
  const Reduction rest = without_choices(source);
  Step step = kernel_step(rest.target(), find(formulation_of(rest.target())));
  for (const Step& before : rest.steps()) {
    step.lift = detail::composed(std::move(step.lift), before.lift);
    step.push = detail::composed(before.push, std::move(step.push));
  }
  return step;
}

template <class Source>
Reduced<Source> presolved(const Source& source) {
  return reduced_by<Source>(presolve_step(source, PresolveAims{}));
}

template <class Source>
Reduced<Source> replayed(const Source& source, const std::vector<Index>& record) {
  return reduced_by<Source>(step_after_choices(source, [&](const Covering& covering) {
    return Presolved{replay_kernel(covering, record).kernel, record};
  }));
}

}  // namespace

Step kernel_step(const Instance& source, Presolved presolved) {
  return {std::string(Presolve::name),           Presolve::law,
          instance_of(source, presolved.kernel), std::move(presolved.kernel.lift),
          std::move(presolved.kernel.push),      std::move(presolved.record)};
}

Step presolve_step(const Instance& source, Budget& budget) {
  return kernel_step(source, find_kernel(formulation_of(source), budget, {.may_grow = true}));
}

Step presolve_step(const Instance& source, const PresolveAims& aims) {
  Budget unlimited;
  return step_after_choices(
      source, [&](const Covering& covering) { return find_kernel(covering, unlimited, aims); });
}

std::vector<RuleYield> presolve_yields(const Instance& source, std::span<const Index> record) {
  return replay_kernel(formulation_of(without_choices(source).target()), record).yields;
}

Prediction Presolve::predict(const SetCover& source) { return {source.sizes(), false}; }
Prediction Presolve::predict(const ClusteredSetCover& source) { return {source.sizes(), false}; }
Prediction Presolve::predict(const GeneralCover& source) { return {source.sizes(), false}; }
Prediction Presolve::predict(const BudgetedCoverage& source) { return {source.sizes(), false}; }

Reduced<SetCover> Presolve::apply(const SetCover& source) { return presolved(source); }
Reduced<ClusteredSetCover> Presolve::apply(const ClusteredSetCover& source) {
  return presolved(source);
}
Reduced<GeneralCover> Presolve::apply(const GeneralCover& source) { return presolved(source); }
Reduced<BudgetedCoverage> Presolve::apply(const BudgetedCoverage& source) {
  return presolved(source);
}

Reduced<SetCover> Presolve::replay(const SetCover& source, const std::vector<Index>& record) {
  return replayed(source, record);
}
Reduced<ClusteredSetCover> Presolve::replay(const ClusteredSetCover& source,
                                            const std::vector<Index>& record) {
  return replayed(source, record);
}
Reduced<GeneralCover> Presolve::replay(const GeneralCover& source,
                                       const std::vector<Index>& record) {
  return replayed(source, record);
}
Reduced<BudgetedCoverage> Presolve::replay(const BudgetedCoverage& source,
                                           const std::vector<Index>& record) {
  return replayed(source, record);
}

}  // namespace coverkit
