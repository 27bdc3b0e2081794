#pragma once

#include <optional>
#include <vector>

#include "lib/checker/conflicts.hpp"
#include "lib/checker/steps.hpp"

namespace coverkit::checker {

/// The sum of coefficient * variable is at least the demand.
struct ExactRow {
  std::vector<std::pair<Index, Units>> terms{};
  Units demand = 0;
  /// The absolute values of all those numbers, summed.
  Units size = 0;
};

/// A sum of multiples of inequalities that every solution satisfies, which is therefore one too.
class RowSum {
 public:
  explicit RowSum(const Covering& covering);

  /// Replaces the sum by the next one in the proof.
  void read(StepReader& steps);
  /// Divides the sum, rounds it up and keeps it as the next cut. The sum is then empty.
  const ExactRow& keep_as_cut(Units divisor);

  Units coefficient(Index variable) const { return coefficients_[variable]; }
  Units demand() const { return demand_; }
  /// At least the absolute values of the coefficients and the demand, summed.
  Units size() const { return size_; }

 private:
  void clear();
  void add_term(TermKind kind, Units argument, StepReader& steps);
  void add(Index variable, Units coefficient);
  void add_demand(Units demand);
  void add_element(Index element, std::span<const Index> clusters);
  void add_capacity();
  void add_cut(const ExactRow& cut);
  std::span<const Index> add_clique(Units size, StepReader& steps);
  void add_chain(Units length, StepReader& steps);
  std::span<const Index> read_list(Units length, Index limit, StepReader& steps);

  const Covering& covering_;
  Incidence holders_;
  std::optional<Conflicts> conflicts_;
  std::vector<ExactRow> cuts_;
  std::size_t kept_terms_ = 0;

  std::vector<Units> coefficients_;
  /// Each variable whose coefficient is not 0, and perhaps others.
  std::vector<Index> touched_;
  Units demand_ = 0;
  Units size_ = 0;

  /// Of the term that is being read.
  Units multiplier_ = 0;
  std::vector<Index> list_;
  /// For each node, the last chain that forced it to be 1.
  std::vector<std::uint64_t> forced_in_;
  std::uint64_t chain_ = 0;
};

/// The most coefficients that the cuts of one tree may have, which bounds the checker's memory.
inline constexpr std::size_t most_cut_terms = std::size_t{1} << 25;

}  // namespace coverkit::checker
