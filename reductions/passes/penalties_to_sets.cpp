// To pay an element's penalty is to buy what meets it alone: a set of that one element, or for a
// demand of d, a cluster of d free ones. Push buys those of the unmet elements, at the same value.
// Lift drops them, and pays the penalty only where one of them was bought. Under a coverage the
// element's weight would count as met, so the pass does not apply there.
#include <coverkit/passes.hpp>

#include "reductions/framework/size_limit.hpp"

namespace coverkit {
namespace {

Index stand_in_count(const ElementTerms& terms, Index element) {
  return terms.has_penalty(element) ? terms.demand(element) : 0;
}

Costs::Builder builder_from(const Costs& costs) {
  Costs::Builder builder;
  for (std::size_t at = 0; at < costs.size(); ++at)
    builder.add_units(costs.units(at), costs.scale());
  return builder;
}

}  // namespace

Prediction PenaltiesToSets::predict(const GeneralCover& source) {
  if (source.coverage() && source.terms().has_penalties()) {
    throw Declined(
        "a penalty cannot become a set under a coverage, which would count its element as met");
  }
  std::uint64_t added = 0;
  std::uint64_t clusters = source.clusters().count();
  for (const Element element : source.system().elements()) {
    added += stand_in_count(source.terms(), element);
    clusters += stand_in_count(source.terms(), element) > 1 ? 1 : 0;
  }
  Sizes sizes = source.sizes();
  sizes.sets = source.item_count() + added;
  sizes.nonzeros = source.system().incidence().entries().size() + added;
  if (clusters > 0) sizes.clusters = clusters;
  return {sizes};
}

Reduced<GeneralCover> PenaltiesToSets::apply(const GeneralCover& source) {
  require_indexable(name, predict(source));
  const ElementTerms& terms = source.terms();
  if (!terms.has_penalties()) return {source};
  const SetSystem& system = source.system();
  const Incidence& sets = system.incidence();
  std::vector<Index> starts(sets.starts().begin(), sets.starts().end());
  std::vector<Index> entries(sets.entries().begin(), sets.entries().end());
  std::vector<Index> cluster_of(source.clusters().group_of().begin(),
                                source.clusters().group_of().end());
  cluster_of.resize(system.set_count(), no_index);
  Costs::Builder costs = builder_from(system.costs());
  Costs::Builder fixed_costs = builder_from(source.clusters().costs());
  std::vector<Index> first_stand_in{system.set_count()};
  for (const Element element : system.elements()) {
    const Index count = stand_in_count(terms, element);
    for (Index copy = 0; copy < count; ++copy) {
      entries.push_back(element);
      starts.push_back(static_cast<Index>(entries.size()));
      costs.add(count == 1 ? terms.penalties()[element] : 0);
      cluster_of.push_back(count == 1 ? no_index : static_cast<Index>(fixed_costs.size()));
    }
    if (count > 1) fixed_costs.add(terms.penalties()[element]);
    first_stand_in.push_back(first_stand_in.back() + count);
  }
  const GeneralCover target(
      SetSystem(Incidence(system.element_count(), std::move(starts), std::move(entries)),
                std::move(costs).build(), system.set_names(), system.element_names()),
      {Groups(std::move(cluster_of), std::move(fixed_costs).build(), source.clusters().names()),
       terms.with_penalties({}), source.choices(), source.offset()});

  const auto lift = [own = system.set_count()](Selection selected) {
    std::erase_if(selected, [&](Index set) { return set >= own; });
    return selected;
  };
  const auto push = [source, first_stand_in](Selection selected) {
    for (const Index element : source.evaluate(selected).unmet) {
      for (Index set = first_stand_in[element]; set < first_stand_in[element + 1]; ++set) {
        selected.push_back(set);
      }
    }
    return selected;
  };
  return {target, lift, push};
}

}  // namespace coverkit
