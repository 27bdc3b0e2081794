#include "lib/checker/assignment.hpp"

#include <algorithm>

namespace coverkit::checker {

Assignment::Assignment(const Covering& covering)
    : covering_(covering),
      holders_(covering.sets().transposed()),
      members_(covering.clusters().members()),
      values_(covering.variable_count(), unset),
      gains_(covering.variable_count()) {
  for (Index variable = 0; variable < covering.variable_count(); ++variable) {
    objective_.push_back(covering.objective(variable));
  }
  for (Index element = 0; element < covering.element_count(); ++element) {
    const Index waiver = covering.waiver_variable(element);
    lack_.push_back(0);
    room_.push_back(static_cast<std::int64_t>(holders_[element].size()));
    count_in_row(element, true, -std::int64_t{covering.demand(element)});
    if (!covering.is_waivable(element)) forced_.push_back(literal_of(waiver, false));
    force_by_row(element);
  }
  propagate();
}

void Assignment::assume(Literal literal) {
  forced_.push_back(literal);
  propagate();
}

void Assignment::undo_to(std::size_t mark) {
  for (; trail_.size() > mark; trail_.pop_back()) {
    values_[variable_in(trail_.back())] = unset;
    count(trail_.back(), -1);
  }
  is_contradictory_ = false;
}

void Assignment::propagate() {
  while (!forced_.empty() && !is_contradictory_) {
    const Literal literal = forced_.back();
    forced_.pop_back();
    const Index variable = variable_in(literal);
    if (!is_free(variable)) {
      is_contradictory_ = is_taken(variable) != value_in(literal);
      continue;
    }
    values_[variable] = value_in(literal) ? 1 : 0;
    trail_.push_back(literal);
    count(literal, 1);
    force_by_links(literal);
    if (covering_.has_row() && load_ > covering_.capacity()) is_contradictory_ = true;
  }
  forced_.clear();
}

/// Enters the literal in the figures, or with the sign -1 takes it out.
void Assignment::count(Literal literal, std::int64_t sign) {
  const Index variable = variable_in(literal);
  const bool value = value_in(literal);
  if (value) {
    cost_ += sign * objective_[variable];
    if (covering_.has_row()) load_ += sign * covering_.load(variable);
  }
  if (variable < covering_.set_count()) {
    for (const Index element : covering_.sets()[variable]) count_in_row(element, value, sign);
  } else if (variable >= covering_.waiver_variable(0)) {
    const Index element = variable - covering_.waiver_variable(0);
    count_in_row(element, value, sign * covering_.demand(element));
  }
}

inline void Assignment::count_in_row(Index element, bool value, std::int64_t change) {
  if (!value) {
    room_[element] -= change;
    if (change > 0 && !is_met(element)) force_by_row(element);
    return;
  }
  const std::int64_t before = std::max<std::int64_t>(0, lack_[element]);
  lack_[element] -= change;
  const std::int64_t after = std::max<std::int64_t>(0, lack_[element]);
  total_lack_ += after - before;
  if ((before == 0) == (after == 0)) return;
  const std::int64_t step = after == 0 ? -1 : 1;
  for (const Index set : holders_[element]) gains_[set] += step;
  gains_[covering_.waiver_variable(element)] += step * covering_.demand(element);
}

/// A variable whose coefficient exceeds the room must be 1.
void Assignment::force_by_row(Index element) {
  if (room_[element] >= covering_.demand(element)) return;
  if (room_[element] < 0) is_contradictory_ = true;
  const Index waiver = covering_.waiver_variable(element);
  if (is_free(waiver)) forced_.push_back(literal_of(waiver, true));
  if (room_[element] > 0) return;
  for (const Index set : holders_[element]) {
    if (is_free(set)) forced_.push_back(literal_of(set, true));
  }
}

void Assignment::force_by_links(Literal literal) {
  const Index variable = variable_in(literal);
  if (variable < covering_.set_count()) {
    const Index cluster = covering_.paid_cluster(variable);
    if (!value_in(literal) || cluster == no_index) return;
    forced_.push_back(literal_of(covering_.cluster_variable(cluster), true));
  } else if (variable < covering_.waiver_variable(0) && !value_in(literal)) {
    const Index cluster = variable - covering_.set_count();
    if (covering_.fixed_cost(cluster) == 0) return;
    for (const Index set : members_[cluster]) forced_.push_back(literal_of(set, false));
  }
}

}  // namespace coverkit::checker
