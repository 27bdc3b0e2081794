#include "reductions/presolve/shrinking/shrinking.hpp"

#include <algorithm>
#include <array>
#include <cassert>

#include "reductions/presolve/shrinking/rules.hpp"

namespace coverkit {
namespace {

const ShrinkingRule* shrinking_rule(Rule rule) {
  static constexpr std::array rules = {
      &sole_set_rule,      &free_set_rule, &sole_cluster_rule,    &dominated_element_rule,
      &dominated_set_rule, &exchange_rule, &settled_element_rule, &overpriced_set_rule};
  return static_cast<Index>(rule) < rules.size() ? rules[static_cast<Index>(rule)] : nullptr;
}

}  // namespace

Shrinking::Shrinking(const Covering& covering, Budget& budget)
    : covering_(covering),
      budget_(budget),
      holders_(covering.sets().transposed()),
      members_(covering.clusters().members()),
      has_set_(covering.set_count(), 1),
      has_element_(covering.element_count(), 1),
      is_paid_(covering.cluster_count()),
      scratch_(covering.element_count()),
      demands_(covering.terms().demands().begin(), covering.terms().demands().end()),
      holder_sums_(covering.element_count()) {
  assert(covering.goal() != Goal::ratio);
  for (Index set = 0; set < covering.set_count(); ++set) {
    sizes_.push_back(static_cast<Index>(covering.sets()[set].size()));
  }
  for (Index element = 0; element < covering.element_count(); ++element) {
    degrees_.push_back(static_cast<Index>(holders_[element].size()));
    for (const Index set : holders_[element]) holder_sums_[element] ^= set;
  }
  for (Index cluster = 0; cluster < covering.cluster_count(); ++cluster) {
    member_counts_.push_back(static_cast<Index>(members_[cluster].size()));
  }
}

Units Shrinking::cost_beside(Index set, Index other) const {
  const Index cluster = unpaid_cluster(set);
  const bool opens = cluster != no_index && (other == no_index || cluster != unpaid_cluster(other));
  return covering_.cost(set) + (opens ? covering_.fixed_cost(cluster) : 0);
}

Units Shrinking::saving(Index set) const {
  const Index cluster = unpaid_cluster(set);
  const bool closes = cluster != no_index && member_counts_[cluster] == 1;
  return covering_.cost(set) + (closes ? covering_.fixed_cost(cluster) : 0);
}

bool Shrinking::apply(const Decision& decision) {
  const ShrinkingRule* rule = shrinking_rule(decision.rule);
  spend(4);
  if (rule == nullptr || !rule->holds(*this, decision)) return false;
  perform(decision);
  return true;
}

void Shrinking::perform(const Decision& decision) {
  shrinking_rule(decision.rule)->perform(*this, decision);
  put_decision(record_, decision);
}

bool Shrinking::has_simple_demands(Index set) const {
  return demands_.empty() || std::ranges::none_of(elements(set), [&](Index element) {
           return has_element(element) && demand(element) > 1;
         });
}

bool Shrinking::set_holds(Index set, Index element) const {
  spend(8);
  return std::ranges::binary_search(elements(set), element);
}

void Shrinking::take(Index set) {
  assert(has_set(set));
  taken_.push_back(set);
  paid_ += covering_.cost(set);
  if (unpaid_cluster(set) != no_index) pay_for(unpaid_cluster(set));
  for (const Index element : elements(set)) {
    if (!has_element(element)) continue;
    if (demand(element) <= 1) {
      meet(element);
    } else if (--demands_[element] == 1) {
      touched_sets_.insert(touched_sets_.end(), holders_[element].begin(), holders_[element].end());
    }
  }
  drop_set(set);
}

void Shrinking::meet(Index element) {
  met_weight_ += covering_.weight(element);
  drop_element(element);
}

void Shrinking::waive(Index element) {
  paid_ += covering_.penalty(element);
  drop_element(element);
}

void Shrinking::pay_for(Index cluster) {
  is_paid_[cluster] = 1;
  paid_ += covering_.fixed_cost(cluster);
  for (const Index set : members_[cluster]) {
    if (!has_set(set)) continue;
    touched_sets_.push_back(set);
    const auto elements = covering_.sets()[set];
    touched_elements_.insert(touched_elements_.end(), elements.begin(), elements.end());
  }
}

void Shrinking::drop_set(Index set) {
  has_set_[set] = 0;
  --set_count_;
  if (const Index cluster = unpaid_cluster(set);
      cluster != no_index && --member_counts_[cluster] == 1) {
    touched_sets_.insert(touched_sets_.end(), members_[cluster].begin(), members_[cluster].end());
  }
  for (const Index element : covering_.sets()[set]) {
    if (!has_element(element)) continue;
    --degrees_[element];
    holder_sums_[element] ^= set;
    touched_elements_.push_back(element);
  }
}

void Shrinking::drop_element(Index element) {
  has_element_[element] = 0;
  --element_count_;
  for (const Index set : holders_[element]) {
    --sizes_[set];
    touched_sets_.push_back(set);
  }
}

}  // namespace coverkit
