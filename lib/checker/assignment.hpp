#pragma once

#include <vector>

#include "lib/checker/steps.hpp"
#include "lib/formulation/covering.hpp"

namespace coverkit::checker {

/// Values for some variables of a covering's 0/1 program, with all that they force.
class Assignment {
 public:
  explicit Assignment(const Covering& covering);

  /// Adds the literal and what follows from it. Nothing happens once it is contradictory.
  void assume(Literal literal);
  /// Only a state that is not contradictory can be gone back to.
  std::size_t mark() const { return trail_.size(); }
  void undo_to(std::size_t mark);

  /// No solution agrees with it. The figures below then mean nothing.
  bool is_contradictory() const { return is_contradictory_; }
  bool is_free(Index variable) const { return values_[variable] == unset; }
  bool is_taken(Index variable) const { return values_[variable] == 1; }
  Units objective(Index variable) const { return objective_[variable]; }
  /// The objective and the load of the variables at 1.
  Units cost() const { return cost_; }
  Units load() const { return load_; }
  std::int64_t lack(Index element) const { return lack_[element]; }
  bool is_met(Index element) const { return lack_[element] <= 0; }
  /// By how much the element's row would be exceeded with every free variable at 1.
  std::int64_t room(Index element) const { return room_[element]; }
  /// What the rows of the unmet elements still lack, and the variable's coefficients in them.
  std::int64_t lack() const { return total_lack_; }
  std::int64_t gain(Index variable) const { return gains_[variable]; }

 private:
  static constexpr std::uint8_t unset = 2;

  void count(Literal literal, std::int64_t sign);
  void count_in_row(Index element, bool value, std::int64_t change);
  void force_by_row(Index element);
  void force_by_links(Literal literal);
  void propagate();

  const Covering& covering_;
  Incidence holders_;
  Incidence members_;
  std::vector<Units> objective_;
  std::vector<std::uint8_t> values_;
  std::vector<std::int64_t> lack_;
  std::vector<std::int64_t> room_;
  std::vector<std::int64_t> gains_;
  std::int64_t total_lack_ = 0;
  Units cost_ = 0;
  Units load_ = 0;
  bool is_contradictory_ = false;
  std::vector<Literal> trail_;
  std::vector<Literal> forced_;
};

}  // namespace coverkit::checker
