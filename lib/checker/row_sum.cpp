#include "lib/checker/row_sum.hpp"

#include <algorithm>

namespace coverkit::checker {
namespace {

Units absolute(Units number) { return number < 0 ? -number : number; }

}  // namespace

RowSum::RowSum(const Covering& covering)
    : covering_(covering),
      holders_(covering.sets().transposed()),
      coefficients_(covering.variable_count()),
      forced_in_(covering.waiver_variable(0)) {}

void RowSum::clear() {
  for (const Index variable : touched_) coefficients_[variable] = 0;
  touched_.clear();
  demand_ = size_ = 0;
}

void RowSum::read(StepReader& steps) {
  clear();
  for (Units head = steps.number(); head != 0; head = steps.number()) {
    multiplier_ = steps.number();
    require(multiplier_ > 0, "a term has the multiplier 0");
    add_term(static_cast<TermKind>(head % term_kinds), head / term_kinds, steps);
  }
}

const ExactRow& RowSum::keep_as_cut(Units divisor) {
  require(divisor > 0, "a cut has the divisor 0");
  ExactRow cut{.demand = divided_up(demand_, divisor)};
  cut.size = absolute(cut.demand);
  for (const Index variable : touched_) {
    const Units rounded = divided_up(std::exchange(coefficients_[variable], 0), divisor);
    if (rounded != 0) cut.terms.emplace_back(variable, rounded);
    cut.size += absolute(rounded);
  }
  clear();
  kept_terms_ += cut.terms.size() + 1;
  require(kept_terms_ <= most_cut_terms, "a tree has more cuts than the format allows");
  return cuts_.emplace_back(std::move(cut));
}

void RowSum::add_term(TermKind kind, Units argument, StepReader& steps) {
  const auto among = [&](std::size_t count) {
    return static_cast<Index>(StepReader::within(argument, count));
  };
  switch (kind) {
    case TermKind::element:
      return add_element(among(covering_.element_count()), {});
    case TermKind::overlap:
      return add_element(among(covering_.element_count()),
                         read_list(steps.number(), covering_.cluster_count(), steps));
    case TermKind::link: {
      const Index set = among(covering_.set_count());
      require(covering_.paid_cluster(set) != no_index, "a link is none in this instance");
      add(covering_.cluster_variable(covering_.paid_cluster(set)), 1);
      return add(set, -1);
    }
    case TermKind::capacity:
      among(covering_.has_row() ? 1 : 0);
      return add_capacity();
    case TermKind::ceiling:
      add(among(covering_.variable_count()), -1);
      return add_demand(-1);
    case TermKind::cut:
      return add_cut(cuts_[among(cuts_.size())]);
    case TermKind::clique:
      add_clique(argument, steps);
      return;
    case TermKind::chain:
      return add_chain(argument, steps);
    case TermKind::end:
      break;
  }
  throw Error("a tree has a term of an unknown kind");
}

inline void RowSum::add(Index variable, Units coefficient) {
  size_ = add_product(size_, multiplier_, absolute(coefficient));
  if (coefficients_[variable] == 0) touched_.push_back(variable);
  coefficients_[variable] += multiplier_ * coefficient;
}

void RowSum::add_demand(Units demand) {
  size_ = add_product(size_, multiplier_, absolute(demand));
  demand_ += multiplier_ * demand;
}

/// Each of the clusters stands in for its sets, but for no more of them than the element demands.
void RowSum::add_element(Index element, std::span<const Index> clusters) {
  require(std::ranges::is_sorted(clusters), "the clusters of an overlap are not in order");
  const Index demand = covering_.demand(element);
  std::vector<Index> counts(clusters.size());
  for (const Index set : holders_[element]) {
    const Index cluster = covering_.paid_cluster(set);
    const auto place = std::ranges::lower_bound(clusters, cluster);
    if (place == clusters.end() || *place != cluster) {
      add(set, 1);
    } else if (counts[place - clusters.begin()]++ < demand) {
      add(covering_.cluster_variable(cluster), 1);
    }
  }
  if (covering_.is_waivable(element)) add(covering_.waiver_variable(element), demand);
  add_demand(demand);
}

void RowSum::add_capacity() {
  for (Index variable = 0; variable < covering_.variable_count(); ++variable) {
    add(variable, -covering_.load(variable));
  }
  add_demand(-covering_.capacity());
}

void RowSum::add_cut(const ExactRow& cut) {
  size_ = add_product(size_, multiplier_, cut.size);
  for (const auto& [variable, coefficient] : cut.terms) {
    if (coefficients_[variable] == 0) touched_.push_back(variable);
    coefficients_[variable] += multiplier_ * coefficient;
  }
  demand_ += multiplier_ * cut.demand;
}

std::span<const Index> RowSum::add_clique(Units size, StepReader& steps) {
  if (!conflicts_) conflicts_.emplace(covering_);
  const auto nodes = read_list(size, conflicts_->node_count(), steps);
  conflicts_->require_clique(nodes);
  for (const Index node : nodes) add(node, 1);
  add_demand(size - 1);
  return nodes;
}

/// Were one node of each clique at 0, each in turn would have one node that can be, and the last
/// none. So the cliques hold one node more than they do one by one.
void RowSum::add_chain(Units length, StepReader& steps) {
  require(length > 0, "a chain is empty");
  ++chain_;
  const auto is_open = [&](Index node) { return forced_in_[node] != chain_; };
  for (Units left = length; left > 0; --left) {
    const auto nodes = add_clique(steps.number(), steps);
    require(std::ranges::count_if(nodes, is_open) == (left > 1 ? 1 : 0),
            "a chain is none in this instance");
    if (left == 1) break;
    for (const Index node : conflicts_->of(*std::ranges::find_if(nodes, is_open))) {
      forced_in_[node] = chain_;
    }
  }
  add_demand(1);
}

std::span<const Index> RowSum::read_list(Units length, Index limit, StepReader& steps) {
  require(length > 0 && length <= limit, "a list is empty, or longer than the instance allows");
  list_.resize(static_cast<std::size_t>(length));
  for (Index& item : list_) item = static_cast<Index>(steps.below(limit));
  return list_;
}

}  // namespace coverkit::checker
