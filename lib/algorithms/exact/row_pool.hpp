#pragma once

#include <unordered_map>
#include <vector>

#include "lib/algorithms/bounds/prices.hpp"
#include "lib/algorithms/exact/step_writer.hpp"
#include "lib/checker/row_sum.hpp"

namespace coverkit {

/// An inequality as the LP sees it, and its name in the proof.
struct PoolRow {
  std::vector<std::pair<Index, double>> terms{};
  double demand = 0;
  /// The row is this many times the exact one.
  double scale = 1;
  /// Of the exact one: the absolute values of its numbers, summed.
  double size = 0;
  TermKind kind = TermKind::element;
  Index argument = 0;

  double slack(const std::vector<double>& values) const;
};

/// The rows of the elements, then that of the goal, then cuts. Each cut is made by the checker's
/// own code from the steps that derive it, so the two cannot differ.
class RowPool {
 public:
  RowPool(const Covering& covering, checker::RowSum& sum);

  Index count() const { return static_cast<Index>(rows_.size()); }
  /// The rows of the program itself, but for the links.
  Index own_count() const { return own_count_; }
  bool is_half_full() const { return 2 * cut_terms_ >= most_terms; }
  const PoolRow& operator[](Index row) const { return rows_[row]; }
  /// The steps that derive all the cuts.
  const std::string& derivations() const { return derivations_.bytes; }

  /// These give the row, whether it is new or not; no_index if the pool is full.
  Index link(Index set);
  Index overlap(Index element, std::span<const Index> clusters);
  Index conflict_cut(const Cut& cut);
  Index derive(const StepWriter& sum, Units divisor);

 private:
  static constexpr std::size_t most_terms = checker::most_cut_terms / 2;

  void add(const checker::ExactRow& exact, TermKind kind, Index argument, double scale = 1);

  checker::RowSum& sum_;
  std::vector<PoolRow> rows_;
  Index own_count_ = 0;
  std::size_t cut_terms_ = 0;
  std::size_t longest_row_;
  StepWriter derivations_;
  std::unordered_map<std::string, Index> known_;
};

}  // namespace coverkit
