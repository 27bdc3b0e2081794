#include "lib/formats/models/covering_program.hpp"

#include <algorithm>
#include <numeric>

#include "lib/instances/description.hpp"
#include "lib/instances/index_limit.hpp"

namespace coverkit {
namespace {

/// With the instance's items for its sets, and so without the pass that takes out its choices.
Covering formulation_on_items(const Instance& instance) {
  InstanceParts parts = parts_of(instance);
  const SetSystem system = set_system_of(instance);
  parts.system = &system;
  parts.choices = {};
  parts.element_kind = ElementKind::listed;
  return formulation_of(assemble(parts.budget ? Problem::bmcp : Problem::general_cover, parts));
}

}  // namespace

CoveringProgram::CoveringProgram(const Instance& instance, bool strong)
    : is_general_(description_of(instance).allows(Part::terms)) {
  const InstanceParts parts = parts_of(instance);
  if (parts.location != nullptr) {
    offset_ = parts.offset;
    item_costs_ = parts.location->opening_costs();
    share_costs_ = parts.location->service_costs();
    add_service_rows(parts.location->customer_count());
  } else {
    covering_ = formulation_on_items(instance);
    offset_ = goal() == Goal::budget ? 0 - covering_->worth(0) : covering_->worth(0);
    item_costs_ = covering_->costs();
    group_costs_ = covering_->clusters().costs();
    add_element_rows(strong);
  }
  for (const Index& item : parts.choices.required) add_row({&item, 1});
  for (const Index item : parts.choices.forbidden) add_row({}, item);
  checked_count(item_costs_.size() + group_costs_.size() + waived_.size() + share_costs_.size() + 1,
                "variables");
  // Some solvers refuse a model with no row or no column.
  if (offset_ != 0 || row_count() == 0 || variable_count() == 0) require_constant();
}

std::optional<Index> CoveringProgram::constant() const {
  return has_constant_ ? std::optional(variable_count() - 1) : std::nullopt;
}

Index CoveringProgram::formulation_variable(Index variable) const {
  return variable < first_waiver() ? variable
                                   : covering_->waiver_variable(waived_[variable - first_waiver()]);
}

Cost CoveringProgram::cost(Index variable) const {
  if (variable == constant()) return offset_;
  if (variable >= first_share()) return share_costs_[variable - first_share()];
  if (!covering_) return price(variable);
  return Cost::from_units(covering_->objective(formulation_variable(variable)), covering_->scale());
}

Cost CoveringProgram::price(Index variable) const {
  return variable < item_count() ? item_costs_[variable] : group_costs_[variable - item_count()];
}

int CoveringProgram::scale() const {
  int places = 0;
  for (Index variable = 0; variable < variable_count(); ++variable) {
    places = std::max(places, cost(variable).scale());
  }
  return places;
}

CoveringProgram::Row CoveringProgram::row(Index index) const {
  Row found{{members_.data() + starts_[index], members_.data() + starts_[index + 1]},
            premises_[index]};
  if (!is_general_ || index >= covering_->element_count()) return found;
  found.demand = covering_->demand(index);
  if (covering_->is_waivable(index)) {
    const auto place = std::ranges::lower_bound(waived_, index) - waived_.begin();
    found.waiver = first_waiver() + static_cast<Index>(place);
  }
  return found;
}

Cost CoveringProgram::load(Index variable) const {
  if (variable >= first_share()) return 0;
  return Cost::from_units(covering_->load(formulation_variable(variable)), covering_->load_scale());
}

/// From the amount as it was given, which the formulation rounds to whole units.
Cost CoveringProgram::capacity() const {
  const Cost& amount = covering_->conditions().amount;
  if (goal() == Goal::budget) return amount;
  return Cost::from_units(covering_->total_weight(), covering_->weight_scale()) - amount;
}

void CoveringProgram::require_constant() {
  if (std::exchange(has_constant_, true)) return;
  const Index variable = variable_count() - 1;
  add_row({&variable, 1});
}

void CoveringProgram::add_row(std::span<const Index> members, Index premise) {
  checked_count(premises_.size() + 2, "rows");
  members_.insert(members_.end(), members.begin(), members.end());
  starts_.push_back(members_.size());
  premises_.push_back(premise);
}

void CoveringProgram::add_element_rows(bool strong) {
  for (Index element = 0; element < covering_->element_count(); ++element) {
    if (covering_->is_waivable(element)) waived_.push_back(element);
  }
  const Incidence coverers = covering_->sets().transposed();
  if (strong && group_count() > 0) {
    add_strong_rows(coverers);
  } else {
    for (Index element = 0; element < coverers.row_count(); ++element) add_row(coverers[element]);
  }
  const std::span<const Index> group_of = covering_->clusters().group_of();
  for (Index item = 0; item < group_of.size(); ++item) {
    if (group_of[item] != no_index) add_link(item, item_count() + group_of[item]);
  }
}

/// Where several items of one group cover an element that asks for one, a share stands for them in
/// its row, and is at most their sum and at most the group's variable.
void CoveringProgram::add_strong_rows(const Incidence& coverers) {
  const std::span<const Index> group_of = covering_->clusters().group_of();
  std::vector<Index> shared;
  std::vector<std::size_t> share_ends{0};
  std::vector<Index> items;
  std::vector<Index> cover;
  for (Index element = 0; element < coverers.row_count(); ++element) {
    items.assign(coverers[element].begin(), coverers[element].end());
    std::ranges::stable_sort(items, {}, [&](Index item) { return group_of[item]; });
    cover.clear();
    for (auto first = items.begin(), last = first; first != items.end(); first = last) {
      const Index group = group_of[*first];
      last = std::find_if(first, items.end(), [&](Index item) { return group_of[item] != group; });
      if (group == no_index || last - first == 1 || covering_->demand(element) != 1) {
        cover.insert(cover.end(), first, last);
        continue;
      }
      cover.push_back(first_share() + static_cast<Index>(share_ends.size() - 1));
      shared.insert(shared.end(), first, last);
      share_ends.push_back(shared.size());
    }
    add_row(cover);
  }
  share_costs_ = Costs::uniform(share_ends.size() - 1, 0);
  for (Index share = 0; share < share_count(); ++share) {
    add_row({shared.data() + share_ends[share], shared.data() + share_ends[share + 1]},
            first_share() + share);
    add_link(first_share() + share, item_count() + group_of[shared[share_ends[share]]]);
  }
}

void CoveringProgram::add_service_rows(Index customer_count) {
  std::vector<Index> shares(item_count());
  for (Index customer = 0; customer < customer_count; ++customer) {
    std::iota(shares.begin(), shares.end(), first_share() + customer * item_count());
    add_row(shares);
  }
  for (Index share = 0; share < share_count(); ++share) {
    add_link(first_share() + share, share % item_count());
  }
}

std::vector<Problem> covering_problems() {
  std::vector<Problem> held;
  for (const ProblemInfo& info : problems()) {
    const Description& description = description_of(info.problem);
    if ((description.elements && !description.is_ratio()) ||
        description.structure == Structure::facilities) {
      held.push_back(info.problem);
    }
  }
  return held;
}

Index waiver_count(const Instance& instance) {
  const InstanceParts parts = parts_of(instance);
  if (parts.coverage || parts.budget) return parts.system->element_count();
  if (!parts.terms.has_penalties()) return 0;
  Index count = 0;
  for (const Index element : parts.system->elements())
    count += parts.terms.has_penalty(element) ? 1 : 0;
  return count;
}

}  // namespace coverkit
