// Branch and bound on prices from a subgradient method. Its bounds are weaker than the LP's, but a
// node takes a hundredth of the time, which wins where few clusters are to be chosen out of dozens.
#include <algorithm>
#include <cmath>

#include "lib/algorithms/exact/depth_first.hpp"
#include "lib/algorithms/exact/price_ascent.hpp"
#include "lib/checker/tree.hpp"

namespace coverkit {
namespace {

/// Rounding a price to this moves the bound by a small part of the common unit.
double denominator_for(const Covering& covering) {
  constexpr double fineness = 256;
  return std::ceil(fineness * std::max(1.0, PriceAscent::load_unit(covering)) /
                   static_cast<double>(covering.common_unit()));
}

class LagrangianSearch final : public DepthFirstSearch {
 public:
  explicit LagrangianSearch(const Covering& covering)
      : covering_(covering),
        unit_(covering.common_unit()),
        denominator_(static_cast<Units>(denominator_for(covering))),
        assignment_(covering),
        root_mark_(assignment_.mark()),
        sum_(covering),
        pricing_(covering, assignment_, sum_),
        ascent_(covering, assignment_),
        root_prices_(covering.element_count() + 1) {}

  void restart() override {
    path_.clear();
    assignment_.undo_to(root_mark_);
    prices_ = root_prices_;
    is_at_root_ = true;
  }

  bool advance(TreeAttempt& attempt, Incumbent& incumbent, Budget& budget) override {
    if (!closes(attempt, incumbent, budget)) {
      const Index variable = branching_variable();
      path_.push_back({variable, assignment_.mark(), prices_});
      attempt.steps.assume(literal_of(variable, true));
      assignment_.assume(literal_of(variable, true));
      return true;
    }
    attempt.steps.close();
    if (path_.empty()) return false;
    assignment_.undo_to(path_.back().mark);
    assignment_.assume(literal_of(path_.back().variable, false));
    prices_ = std::move(path_.back().prices);
    path_.pop_back();
    return true;
  }

 private:
  /// A variable that is assumed to be 1, and how things stood before.
  struct Fork {
    Index variable;
    std::size_t mark;
    std::vector<double> prices;
  };

  bool closes_unpriced(TreeAttempt& attempt, Incumbent& incumbent) {
    if (assignment_.is_contradictory() || assignment_.cost() >= attempt.target) return true;
    if (assignment_.lack() > 0) return false;
    incumbent.offer(taken_sets(covering_, assignment_));
    attempt.target = std::min(attempt.target, incumbent.cost());
    return true;
  }

  bool closes(TreeAttempt& attempt, Incumbent& incumbent, Budget& budget) {
    if (closes_unpriced(attempt, incumbent)) return true;
    // Part of the last unit is left for the rounding of the prices.
    const double goal = static_cast<double>(attempt.target) - 0.7 * static_cast<double>(unit_);
    ascent_.raise(prices_, goal, is_at_root_, budget);
    if (std::exchange(is_at_root_, false)) root_prices_ = prices_;
    const Units room = (attempt.target - unit_) * denominator_ - price_exactly(budget);
    const std::vector<Literal> fixed =
        room < 0 ? std::vector<Literal>() : fixed_literals(covering_, assignment_, pricing_, room);
    if (room >= 0 && fixed.empty()) return false;
    attempt.steps.begin_bound(denominator_, 0);
    attempt.steps.bytes += terms_.bytes;
    attempt.steps.fix(fixed);
    for (const Literal literal : fixed) assignment_.assume(literal);
    return room < 0 || closes_unpriced(attempt, incumbent);
  }

  Units price_exactly(Budget& budget) {
    terms_.bytes.clear();
    const auto add_term = [&](TermKind kind, Index row, double price) {
      const auto whole = static_cast<Units>(std::round(price * static_cast<double>(denominator_)));
      if (whole > 0) terms_.term(kind, row, whole);
    };
    const auto highest = static_cast<double>(covering_.total_objective());
    for (Index element = 0; element < covering_.element_count(); ++element) {
      if (!assignment_.is_met(element))
        add_term(TermKind::element, element, std::min(highest, prices_[element]));
    }
    add_term(TermKind::capacity, 0,
             std::min(highest, prices_.back()) / PriceAscent::load_unit(covering_));
    terms_.end_sum();
    checker::StepReader reader(terms_.bytes);
    sum_.read(reader);
    budget.spend(3 * covering_.nonzeros() + 10 * std::size_t{covering_.variable_count()});
    return pricing_.evaluate(denominator_, 0);
  }

  /// The dearest that the LP is unsure of, leaning to those that it takes.
  Index branching_variable() const {
    constexpr double cluster_preference = 10;
    constexpr double waiver_preference = 0.01;
    std::pair<double, Index> best{-1, no_index};
    for (Index variable = 0; variable < covering_.variable_count(); ++variable) {
      const bool is_set = variable < covering_.set_count();
      const bool is_cluster = !is_set && variable < covering_.waiver_variable(0);
      if (!assignment_.is_free(variable) || (!is_cluster && assignment_.gain(variable) == 0))
        continue;
      const double value = ascent_.values()[variable];
      const double score =
          value * std::sqrt(1.001 - value) * ascent_.cost_of(variable, prices_.back());
      best = std::max(best, {score * (is_set       ? 1
                                      : is_cluster ? cluster_preference
                                                   : waiver_preference),
                             variable});
    }
    assert(best.second != no_index);
    return best.second;
  }

  const Covering& covering_;
  Units unit_;
  Units denominator_;
  checker::Assignment assignment_;
  std::size_t root_mark_;
  checker::RowSum sum_;
  checker::Pricing pricing_;
  PriceAscent ascent_;
  std::vector<double> root_prices_;
  std::vector<double> prices_;
  bool is_at_root_ = true;
  StepWriter terms_;
  std::vector<Fork> path_;
};

}  // namespace

bool suits_lagrangian_search(const Covering& covering) {
  // Each node on the path keeps a price for each element.
  constexpr Index most_elements = 5000;
  constexpr std::size_t most_nonzeros = 300'000;
  const double loads = static_cast<double>(covering.total_load()) +
                       static_cast<double>(covering.has_row() ? covering.capacity() : 0);
  const double sizes = 1 + static_cast<double>(checker::size_of_rows(covering)) +
                       loads / PriceAscent::load_unit(covering);
  return covering.element_count() <= most_elements && covering.nonzeros() <= most_nonzeros &&
         16 * denominator_for(covering) * sizes *
                 (static_cast<double>(covering.total_objective()) + 1) <
             static_cast<double>(checker::beyond);
}

std::unique_ptr<DepthFirstSearch> lagrangian_search(const Covering& covering) {
  assert(suits_lagrangian_search(covering));
  return std::make_unique<LagrangianSearch>(covering);
}

}  // namespace coverkit
