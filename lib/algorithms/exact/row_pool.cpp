#include "lib/algorithms/exact/row_pool.hpp"

#include <algorithm>
#include <cmath>

namespace coverkit {

double PoolRow::slack(const std::vector<double>& values) const {
  double activity = 0;
  for (const auto& [variable, coefficient] : terms) activity += coefficient * values[variable];
  return activity - demand;
}

RowPool::RowPool(const Covering& covering, checker::RowSum& sum)
    : sum_(sum), longest_row_(std::size_t{covering.variable_count()} + 1) {
  const Incidence holders = covering.sets().transposed();
  for (Index element = 0; element < covering.element_count(); ++element) {
    checker::ExactRow row{.demand = covering.demand(element)};
    for (const Index set : holders[element]) row.terms.emplace_back(set, 1);
    if (covering.is_waivable(element))
      row.terms.emplace_back(covering.waiver_variable(element), row.demand);
    add(row, TermKind::element, element);
  }
  if (covering.has_row()) {
    checker::ExactRow row{.demand = -covering.capacity()};
    for (Index variable = 0; variable < covering.variable_count(); ++variable) {
      if (covering.load(variable) > 0) row.terms.emplace_back(variable, -covering.load(variable));
    }
    // So that its tolerance means about what it does in the other rows.
    constexpr double scaled_capacity = 20;
    add(row, TermKind::capacity, 0,
        scaled_capacity / static_cast<double>(std::max<Units>(1, covering.capacity())));
  }
  own_count_ = count();
}

Index RowPool::link(Index set) {
  StepWriter sum;
  sum.term(TermKind::link, set, 1);
  return derive(sum, 1);
}

Index RowPool::overlap(Index element, std::span<const Index> clusters) {
  StepWriter sum;
  sum.term(TermKind::overlap, element, 1);
  sum.number(clusters.size());
  sum.numbers(clusters);
  return derive(sum, 1);
}

Index RowPool::conflict_cut(const Cut& cut) {
  StepWriter sum;
  if (cut.shape == Cut::Shape::clique) {
    std::vector<Index> nodes = cut.nodes;
    std::ranges::sort(nodes);
    nodes.erase(std::unique(nodes.begin(), nodes.end()), nodes.end());
    sum.clique(nodes, 1);
    return derive(sum, 1);
  }
  std::vector<std::array<Index, 2>> edges;
  for (Index previous = cut.nodes.back(); const Index node : cut.nodes) {
    edges.push_back({std::min(previous, node), std::max(previous, node)});
    previous = node;
  }
  std::ranges::sort(edges);
  for (const auto& edge : edges) sum.clique(edge, 1);
  return derive(sum, 2);
}

Index RowPool::derive(const StepWriter& sum, Units divisor) {
  StepWriter step;
  step.begin_cut(divisor);
  const std::size_t head_size = step.bytes.size();
  step.bytes += sum.bytes;
  step.end_sum();
  if (const auto known = known_.find(step.bytes); known != known_.end()) return known->second;
  if (cut_terms_ + longest_row_ > most_terms) return no_index;

  checker::StepReader reader(std::string_view(step.bytes).substr(head_size));
  sum_.read(reader);
  add(sum_.keep_as_cut(divisor), TermKind::cut, count() - own_count_);
  cut_terms_ += rows_.back().terms.size() + 1;
  derivations_.bytes += step.bytes;
  return known_[std::move(step.bytes)] = count() - 1;
}

void RowPool::add(const checker::ExactRow& exact, TermKind kind, Index argument, double scale) {
  PoolRow row{.demand = scale * static_cast<double>(exact.demand),
              .scale = scale,
              .size = std::abs(static_cast<double>(exact.demand)),
              .kind = kind,
              .argument = argument};
  row.terms.reserve(exact.terms.size());
  for (const auto& [variable, coefficient] : exact.terms) {
    row.terms.emplace_back(variable, scale * static_cast<double>(coefficient));
    row.size += std::abs(static_cast<double>(coefficient));
  }
  rows_.push_back(std::move(row));
}

}  // namespace coverkit
