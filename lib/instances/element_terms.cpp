#include <coverkit/element_terms.hpp>

#include <algorithm>
#include <array>
#include <utility>

#include <fmt/core.h>
#include <coverkit/error.hpp>

namespace coverkit {
namespace {

Costs costs_at(const Costs& costs, std::span<const Index> positions) {
  if (costs.size() == 0) return {};
  Costs::Builder chosen;
  chosen.reserve(positions.size());
  for (const Index position : positions) chosen.add_units(costs.units(position), costs.scale());
  return std::move(chosen).build();
}

}  // namespace

ElementTerms::ElementTerms(std::vector<Index> demands, Costs weights, Costs penalties,
                           std::vector<bool> penalised) {
  *this = with_demands(std::move(demands))
              .with_weights(std::move(weights))
              .with_penalties(std::move(penalties), std::move(penalised));
}

bool ElementTerms::fits(std::size_t element_count) const {
  return std::ranges::all_of(std::array{demands_.size(), weights_.size(), penalties_.size()},
                             [&](std::size_t size) { return size == 0 || size == element_count; });
}

void ElementTerms::require_one_length(std::size_t length) const {
  if (length == 0 || fits(length)) return;
  throw Error(fmt::format("one list of the elements' terms has {} entries, and another has {}",
                          length, std::max({demands_.size(), weights_.size(), penalties_.size()})));
}

ElementTerms ElementTerms::with_demands(std::vector<Index> demands) const {
  require_one_length(demands.size());
  ElementTerms terms = *this;
  terms.demands_ = {};
  terms.demand_storage_.reset();
  if (std::ranges::all_of(demands, [](Index demand) { return demand == 1; })) return terms;
  terms.demand_storage_ = std::make_shared<const std::vector<Index>>(std::move(demands));
  terms.demands_ = *terms.demand_storage_;
  return terms;
}

ElementTerms ElementTerms::with_weights(Costs weights) const {
  require_one_length(weights.size());
  const Units one = Cost(1).units_at(weights.scale());
  bool all_one = true;
  for (std::size_t element = 0; element < weights.size() && all_one; ++element) {
    all_one = weights.units(element) == one;
  }
  ElementTerms terms = *this;
  terms.weights_ = all_one ? Costs() : std::move(weights);
  return terms;
}

ElementTerms ElementTerms::with_penalties(Costs penalties, std::vector<bool> penalised) const {
  require_one_length(penalties.size());
  if (!penalised.empty() && penalised.size() != penalties.size()) {
    throw Error(fmt::format("there are {} penalties, but {} flags that say which of them hold",
                            penalties.size(), penalised.size()));
  }
  ElementTerms terms = *this;
  terms.penalised_.reset();
  const auto holding = static_cast<std::size_t>(std::ranges::count(penalised, true));
  if (holding == penalised.size()) {
    terms.penalties_ = std::move(penalties);
    return terms;
  }
  terms.penalties_ = {};
  if (holding == 0) return terms;
  Costs::Builder kept;
  for (std::size_t element = 0; element < penalised.size(); ++element) {
    kept.add_units(penalised[element] ? penalties.units(element) : 0, penalties.scale());
  }
  terms.penalties_ = std::move(kept).build();
  terms.penalised_ = std::make_shared<const std::vector<bool>>(std::move(penalised));
  return terms;
}

ElementTerms ElementTerms::with_penalty_scale(int scale) const {
  ElementTerms terms = *this;
  if (has_penalties()) terms.penalties_ = penalties_.rescaled(scale);
  return terms;
}

ElementTerms ElementTerms::of(std::span<const Index> elements) const {
  std::vector<Index> demands;
  std::vector<bool> penalised;
  for (const Index element : elements) {
    if (has_demands()) demands.push_back(demands_[element]);
    if (penalised_ != nullptr) penalised.push_back((*penalised_)[element]);
  }
  return ElementTerms(std::move(demands), costs_at(weights_, elements),
                      costs_at(penalties_, elements), std::move(penalised));
}

bool operator==(const ElementTerms& left, const ElementTerms& right) {
  const bool same_flags = left.penalised_ == nullptr || right.penalised_ == nullptr
                              ? left.penalised_ == right.penalised_
                              : *left.penalised_ == *right.penalised_;
  return same_flags && std::ranges::equal(left.demands_, right.demands_) &&
         left.weights_ == right.weights_ && left.penalties_ == right.penalties_;
}

}  // namespace coverkit
