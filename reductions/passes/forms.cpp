// Between the plain problems and general-cover. One way, nothing changes but the problem's name.
//
// The way back is open where no demand above 1 is left once the required sets are taken, and where
// a coverage leaves no choice: the elements that weigh more than may stay unmet must all be met,
// and if the others together weigh no more than that, none of them must. So 100% is a plain cover.
#include <fmt/core.h>

#include <coverkit/passes.hpp>

#include "lib/instances/problems/common.hpp"
#include "reductions/passes/building.hpp"

namespace coverkit {
namespace {

[[noreturn]] void decline_plain(const std::string& obstacle) {
  throw Declined("the instance is no plain cover: " + obstacle +
                 "; `coverkit convert` writes it as a model for a solver, in LP, MPS or OPB");
}

/// The same solutions and values, without the coverage.
GeneralCover without_coverage(const GeneralCover& source) {
  if (!source.coverage()) return source;
  const ElementTerms& terms = source.terms();
  const Index count = source.system().element_count();
  const Cost slack = total_weight(terms, count) - source.coverage().value();
  Cost light;
  for (Index element = 0; element < count && light <= slack; ++element) {
    if (terms.weight(element) <= slack) light += terms.weight(element);
  }
  if (light > slack) decline_plain("it asks for a share of the weight");
  std::vector<Index> demands(count);
  std::vector<bool> penalised(count);
  for (Index element = 0; element < count; ++element) {
    const bool is_light = terms.weight(element) <= slack;
    penalised[element] = is_light && terms.has_penalty(element);
    demands[element] = is_light && !terms.has_penalty(element) ? 0 : terms.demand(element);
  }
  if (!terms.has_penalties()) penalised.clear();
  CoverDetails details = source.details();
  details.terms = ElementTerms(std::move(demands), {}, terms.penalties(), std::move(penalised));
  return GeneralCover(source.system(), details);
}

/// Upper bounds on the sizes. Throws Declined if the instance has no plain form.
Sizes plain_sizes(const GeneralCover& source) {
  const GeneralCover whole = without_coverage(source);
  const std::vector<Index> demands = residual_demands(whole);
  std::uint64_t added = 0;
  for (Index element = 0; element < demands.size(); ++element) {
    added += whole.terms().has_penalty(element) ? 1 : 0;
    if (demands[element] <= 1) continue;
    decline_plain(fmt::format("it has a demand of {}", source.terms().demand(element)));
  }
  return {.elements = demands.size(),
          .sets = source.item_count() + added,
          .nonzeros = source.system().incidence().entries().size() + added};
}

Reduced<GeneralCover> made_plain(const GeneralCover& source) {
  Reduced<GeneralCover> chosen = ApplyChoices::apply(without_coverage(source));
  Reduced<GeneralCover> priced = PenaltiesToSets::apply(chosen.target);
  return chained(std::move(chosen), std::move(priced));
}

}  // namespace

Prediction GeneralForm::predict(const SetCover& source) { return {source.sizes()}; }

Prediction GeneralForm::predict(const ClusteredSetCover& source) {
  return {sizes_of(source.system(), source.clusters().count() > 0 ? &source.clusters() : nullptr)};
}

Reduced<GeneralCover> GeneralForm::apply(const SetCover& source) {
  return {GeneralCover(source.system(), {.offset = source.offset()})};
}

Reduced<GeneralCover> GeneralForm::apply(const ClusteredSetCover& source) {
  return {
      GeneralCover(source.system(), {.clusters = source.clusters(), .offset = source.offset()})};
}

Prediction PlainForm::predict(const GeneralCover& source) {
  const Sizes sizes = plain_sizes(source);
  const Groups& clusters = source.clusters();
  if (clusters.count() > 0 &&
      costs_among(clusters.costs(), groups_touched(clusters, source.choices().required)).total() !=
          clusters.costs().total()) {
    throw Declined("the instance is no scp: its clusters have costs, which clustered-form keeps");
  }
  return {sizes, false};
}

Reduced<SetCover> PlainForm::apply(const GeneralCover& source) {
  predict(source);
  Reduced<GeneralCover> plain = made_plain(source);
  return {SetCover(plain.target.system(), plain.target.offset()), std::move(plain.lift),
          std::move(plain.push)};
}

Prediction ClusteredForm::predict(const GeneralCover& source) {
  Sizes sizes = plain_sizes(source);
  sizes.clusters = source.clusters().count() + sizes.sets.value();
  return {sizes, false};
}

Reduced<ClusteredSetCover> ClusteredForm::apply(const GeneralCover& source) {
  predict(source);
  Reduced<GeneralCover> plain = made_plain(source);
  const Groups& own = plain.target.clusters();
  std::vector<Index> cluster_of(own.group_of().begin(), own.group_of().end());
  cluster_of.resize(plain.target.item_count(), no_index);
  Costs::Builder costs;
  for (Index cluster = 0; cluster < own.count(); ++cluster) costs.add(own.costs()[cluster]);
  for (Index& cluster : cluster_of) {
    if (cluster != no_index) continue;
    cluster = static_cast<Index>(costs.size());
    costs.add(0);
  }
  const Groups clusters(std::move(cluster_of), std::move(costs).build(), own.names());
  return {ClusteredSetCover(plain.target.system(), clusters, plain.target.offset()),
          std::move(plain.lift), std::move(plain.push)};
}

}  // namespace coverkit
