// At each moment, a solution either costs at least `least_`, or agrees with the assignment of an
// open node and costs at least that node's bound. The tree ends when no node is open.
#include "lib/checker/tree.hpp"

#include <algorithm>

#include "lib/checker/pairs.hpp"

namespace coverkit::checker {
namespace {

class TreeWalk {
 public:
  TreeWalk(const Covering& covering, StepReader& steps)
      : covering_(covering),
        steps_(steps),
        literal_count_(2 * Literal{covering.variable_count()}),
        assignment_(covering),
        sum_(covering),
        pricing_(covering, assignment_, sum_),
        least_(covering.total_objective()) {}

  Units run() {
    for (;;) {
      const Units head = steps_.number();
      const Units argument = head / step_kinds;
      switch (static_cast<StepKind>(head % step_kinds)) {
        case StepKind::close:

          if (!close()) return least_;
          break;
        case StepKind::assume:
          assume(StepReader::within(argument, literal_count_));
          break;
        case StepKind::bound:
          bound(argument);
          break;
        case StepKind::cut:
          sum_.read(steps_);
          sum_.keep_as_cut(argument);
          break;
        case StepKind::pairs:
          try_pairs();
          break;
        default:
          throw Error("a tree has a step of an unknown kind");
      }
    }
  }

 private:
  /// A node that waits for the one which assumed the literal, and will then go on without it.
  struct Waiting {
    Literal literal;
    std::size_t mark;
    Units bound;
    bool is_contradictory;
  };

  void assume(Literal literal) {
    require(waiting_.size() < literal_count_, "a tree is deeper than the instance allows");
    waiting_.push_back({literal, assignment_.mark(), bound_, assignment_.is_contradictory()});
    assignment_.assume(literal);
  }

  /// False if it was the last node.
  bool close() {
    if (!assignment_.is_contradictory()) {
      least_ = std::min(least_, std::max(bound_, assignment_.cost()));
    }
    if (waiting_.empty()) return false;
    const Waiting parent = waiting_.back();
    waiting_.pop_back();
    bound_ = parent.bound;
    if (!parent.is_contradictory) assignment_.undo_to(parent.mark);
    assignment_.assume(opposite(parent.literal));
    return true;
  }

  void bound(Units denominator) {
    const Units flat_price = steps_.number();
    sum_.read(steps_);
    const Units total = pricing_.evaluate(denominator, flat_price);
    bound_ = std::max(bound_, divided_up(total, denominator));
    // Each fixed literal leaves a leaf behind, in which its opposite holds.
    fixed_.resize(steps_.below(literal_count_ + 1));
    for (Literal& literal : fixed_) {
      literal = steps_.below(literal_count_);
      require(assignment_.is_free(variable_in(literal)),
              "a tree fixes a variable that is not free");
      least_ = std::min(least_, divided_up(total + pricing_.rise(opposite(literal)), denominator));
    }
    for (const Literal literal : fixed_) assignment_.assume(literal);
  }

  void try_pairs() {
    if (!pairs_) pairs_.emplace(covering_, assignment_);
    const std::optional<Units> bound = pairs_->bound();
    require(bound.has_value(), "two sets finish a cover where a tree says that none do");
    bound_ = std::max(bound_, bound.value());
  }

  const Covering& covering_;
  StepReader& steps_;
  Literal literal_count_;
  Assignment assignment_;
  RowSum sum_;
  Pricing pricing_;
  std::optional<PairTrial> pairs_;
  std::vector<Waiting> waiting_;
  std::vector<Literal> fixed_;
  Units bound_ = 0;
  Units least_;
};

}  // namespace

Units size_of_rows(const Covering& covering) {
  Units size = covering.nonzeros();
  for (Index element = 0; element < covering.element_count(); ++element)
    size += 2 * Units{covering.demand(element)};
  return size;
}

Pricing::Pricing(const Covering& covering, const Assignment& assignment, const RowSum& sum)
    : covering_(covering),
      assignment_(assignment),
      sum_(sum),
      total_objective_(covering.total_objective()),
      row_sizes_(size_of_rows(covering)),
      cluster_costs_(covering.cluster_count()) {}

Units Pricing::evaluate(Units denominator, Units flat_price) {
  require(denominator > 0, "a bound has the denominator 0");
  // All that is added up below is within this, so nothing overflows.
  add_product(add_product(sum_.size(), denominator, total_objective_), flat_price, row_sizes_);
  denominator_ = denominator;
  flat_price_ = flat_price;
  Units total = denominator * assignment_.cost() + sum_.demand() + flat_price * assignment_.lack();
  std::ranges::fill(cluster_costs_, 0);
  for (Index variable = 0; variable < covering_.variable_count(); ++variable) {
    if (!assignment_.is_free(variable)) {
      if (assignment_.is_taken(variable)) total -= sum_.coefficient(variable);
      continue;
    }
    const Units reduced = reduced_cost(variable);
    if (is_cluster(variable)) {
      cluster_costs_[variable - covering_.set_count()] += reduced;
    } else if (reduced < 0) {
      const Index cluster = free_cluster_of(variable);
      (cluster == no_index ? total : cluster_costs_[cluster]) += reduced;
    }
  }
  for (const Units cost : cluster_costs_) total += std::min<Units>(0, cost);
  return total;
}

Units Pricing::rise(Literal literal) const {
  const Index variable = variable_in(literal);
  const Units own = is_cluster(variable) ? cluster_costs_[variable - covering_.set_count()]
                                         : reduced_cost(variable);
  const Units alone = std::max<Units>(0, value_in(literal) ? own : -own);
  const Index cluster = free_cluster_of(variable);
  if (cluster == no_index) return alone;
  const Units whole = cluster_costs_[cluster];
  if (value_in(literal)) return alone + std::max<Units>(0, whole);
  return std::min<Units>(0, whole + alone) - std::min<Units>(0, whole);
}

Index Pricing::free_cluster_of(Index variable) const {
  const Index cluster =
      variable < covering_.set_count() ? covering_.paid_cluster(variable) : no_index;
  return cluster != no_index && assignment_.is_free(covering_.cluster_variable(cluster)) ? cluster
                                                                                         : no_index;
}

Units rounded_bound(Units bound, Units common_unit) {
  return divided_up(std::max<Units>(0, bound), common_unit) * common_unit;
}

Units tree_bound(const Covering& covering, StepReader& steps) {
  return rounded_bound(TreeWalk(covering, steps).run(), covering.common_unit());
}

}  // namespace coverkit::checker
