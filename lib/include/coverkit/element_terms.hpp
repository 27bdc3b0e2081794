#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include <coverkit/cost.hpp>
#include <coverkit/ids.hpp>

namespace coverkit {

/// What is asked of each element. It is met when `demand` distinct selected sets hold it; then it
/// counts for its `weight`, and otherwise it costs its `penalty`. Immutable; copies share storage.
class ElementTerms {
 public:
  /// For any number of elements: demand 1, weight 1, and no penalty.
  ElementTerms() = default;
  /// Each list has an entry for each element, or none for the defaults. Without `penalised`, each
  /// element has its entry of `penalties`. Throws Error where the lengths differ.
  explicit ElementTerms(std::vector<Index> demands, Costs weights = {}, Costs penalties = {},
                        std::vector<bool> penalised = {});

  Index demand(Index element) const { return demands_.empty() ? 1 : demands_[element]; }
  Cost weight(Index element) const { return has_weights() ? weights_[element] : Cost(1); }
  std::optional<Cost> penalty(Index element) const {
    return has_penalty(element) ? std::optional(penalties_[element]) : std::nullopt;
  }
  bool has_penalty(Index element) const {
    return has_penalties() && (penalised_ == nullptr || (*penalised_)[element]);
  }

  /// Whether any element departs from the default.
  bool has_demands() const { return !demands_.empty(); }
  bool has_weights() const { return weights_.size() > 0; }
  bool has_penalties() const { return penalties_.size() > 0; }
  bool fits(std::size_t element_count) const;

  /// Each is empty where all elements have the default. An element without a penalty has 0.
  std::span<const Index> demands() const { return demands_; }
  const Costs& weights() const { return weights_; }
  const Costs& penalties() const { return penalties_; }

  /// The same terms with one list replaced.
  ElementTerms with_demands(std::vector<Index> demands) const;
  ElementTerms with_weights(Costs weights) const;
  ElementTerms with_penalties(Costs penalties, std::vector<bool> penalised = {}) const;
  /// The same terms, with penalties on a scale that is at least theirs.
  ElementTerms with_penalty_scale(int scale) const;
  /// The terms of these elements, in this order.
  ElementTerms of(std::span<const Index> elements) const;

  friend bool operator==(const ElementTerms& left, const ElementTerms& right);

 private:
  void require_one_length(std::size_t length) const;

  std::shared_ptr<const std::vector<Index>> demand_storage_;
  std::span<const Index> demands_;
  Costs weights_;
  Costs penalties_;
  /// Null where all elements have a penalty, or none has.
  std::shared_ptr<const std::vector<bool>> penalised_;
};

}  // namespace coverkit
