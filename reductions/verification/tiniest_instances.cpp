#include "lib/instances/description.hpp"
#include "reductions/verification/draft.hpp"
#include "reductions/verification/small_instances.hpp"

namespace coverkit {
namespace {

/// Counts through all the sequences of choices that a deterministic builder can ask for.
class Odometer {
 public:
  Index choose(Index count) {
    if (position_ == wheels_.size()) wheels_.push_back({0, count});
    return wheels_[position_++].shown;
  }
  bool advance() {
    position_ = 0;
    while (!wheels_.empty() && ++wheels_.back().shown == wheels_.back().count) wheels_.pop_back();
    return !wheels_.empty();
  }

 private:
  struct Wheel {
    Index shown;
    Index count;
  };
  std::vector<Wheel> wheels_;
  std::size_t position_ = 0;
};

Draft tiny_draft(const Description& problem, const Trouble& trouble, Odometer& odometer) {
  const Structure structure = problem.structure;
  Draft draft;
  draft.items.resize(odometer.choose(trouble.size + 1));
  if (structure != Structure::graph) draft.columns = odometer.choose(trouble.size + 1);
  if (problem.needs(Part::budget) || problem.needs(Part::fixed_cost))
    draft.amount = odometer.choose(2);
  const bool may_lack = trouble.strict && structure == Structure::graph;
  if (problem.needs(Part::groups)) {
    const Index least = may_lack || draft.items.empty() ? 0 : 1;
    draft.group_costs.resize(least + odometer.choose(trouble.size + 1 - least));
  }
  for (Cost& cost : draft.group_costs) cost = odometer.choose(2);
  const auto groups = static_cast<Index>(draft.group_costs.size());
  for (Index index = 0; index < draft.items.size(); ++index) {
    Draft::Item& item = draft.items[index];
    if (problem.has_objective()) item.cost = odometer.choose(2);
    if (groups > 0) item.group = odometer.choose(groups + (may_lack ? 1 : 0));
    if (item.group == groups) item.group = no_index;
    const Index ties = structure == Structure::graph ? index + 1 : draft.columns;
    for (Index tie = 0; tie < ties; ++tie) {
      const Index kind = odometer.choose(structure == Structure::own ? 3 : 2);
      if (structure == Structure::facilities) {
        item.service.emplace_back(kind);
      } else if (kind > 0) {
        (kind == 1 ? item.links : item.negated_links).push_back(tie);
      }
    }
  }
  return draft;
}

}  // namespace

std::vector<Instance> tiniest_instances(Problem problem, const Trouble& trouble) {
  std::vector<Instance> instances;
  Odometer odometer;
  do {
    Instance instance = build_from(tiny_draft(description_of(problem), trouble, odometer), problem);
    if (trouble.assume.broken_by(instance).empty()) instances.push_back(std::move(instance));
  } while (odometer.advance());
  return instances;
}

}  // namespace coverkit
