#pragma once

#include <memory>
#include <span>

#include "lib/algorithms/budget.hpp"
#include "lib/algorithms/search/sparse/wishes.hpp"

namespace CaDiCaL {
class Solver;
}

namespace coverkit {

/// The covers of a plain covering that grant some wishes, as a formula for a SAT solver. Nothing
/// that the solver says is taken as proof.
class CoverFormula {
 public:
  /// Stands for a wish that is open.
  using Switch = int;

  /// Where nothing speaks against it, a cover follows the guide, and later the last one found.
  CoverFormula(const Covering& covering, const Flags& guide);
  CoverFormula(const CoverFormula&) = delete;
  CoverFormula& operator=(const CoverFormula&) = delete;
  ~CoverFormula();

  void require(const Wish& wish) { add(wish, always); }
  Switch leave_open(const Wish& wish);
  /// From now on the wish is required, or else forgotten.
  void settle(Switch open, bool is_required);

  /// Looks for a cover that grants these too, for at most so many conflicts.
  bool find(std::span<const Switch> asked, int conflicts, Budget& budget);
  /// The last one found; at first the guide.
  const Flags& cover() const { return cover_; }

 private:
  static constexpr Switch always = 0;

  int taken(Index set) const;
  void add(const Wish& wish, Switch condition);
  void add_clause(std::initializer_list<int> literals, Switch condition = always);
  void add_at_most_one(const std::vector<int>& literals, Switch condition);

  std::unique_ptr<CaDiCaL::Solver> solver_;
  Flags guide_;
  Flags cover_;
  int variable_count_;
  std::size_t nonzeros_;
};

}  // namespace coverkit
