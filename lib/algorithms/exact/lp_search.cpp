// Branch and cut, best bound first, with plunges that find solutions. Each visit to a node solves
// one LP, built anew from the node's basis. Whatever the LP does, the search ends: a node is closed
// only by exact prices or by its assignment, and is branched otherwise.
#include <algorithm>
#include <cmath>
#include <iterator>
#include <optional>
#include <queue>

#include "lib/algorithms/bounds/conflict_graph.hpp"
#include "lib/algorithms/exact/branching.hpp"
#include "lib/algorithms/exact/exact_prices.hpp"
#include "lib/algorithms/exact/proof_tree.hpp"
#include "lib/algorithms/exact/row_finder.hpp"
#include "lib/algorithms/exact/tree_search.hpp"

namespace coverkit {
namespace {

class LpSearch final : public TreeSearch {
 public:
  LpSearch(const Covering& covering, const Prices& hints, ProofLimits limits)
      : covering_(covering),
        limits_(limits),
        unit_(covering.common_unit()),
        assignment_(covering),
        sum_(covering),
        pool_(covering, sum_),
        finder_(covering, pool_),
        lp_(covering, pool_, assignment_),
        prices_(covering, pool_, assignment_, sum_),
        branching_(covering, assignment_),
        tree_(assignment_) {
    std::vector<Index> rows = finder_.rows_of(hints);
    // A graph's cuts leave most of its edges with nothing to say.
    if (rows.empty() || !is_graph(covering)) {
      for (Index row = 0; row < pool_.own_count(); ++row) rows.push_back(row);
    }
    for (const Price& price : hints.elements) rows.push_back(price.element);
    keep_basis(tree_[0], {}, rows);
  }

  double appetite(Units) const override { return bytes_ < limits_.whole ? 1 : 0; }
  Units aim() const override { return bound() + unit_; }

  void run(Units, std::uint64_t steps, Incumbent& incumbent, Budget& budget) override {
    const std::uint64_t end = budget.spent() + steps;
    // Packing and writing the tree follow the search.
    constexpr std::chrono::nanoseconds time_for_a_byte(10);
    budget.reserve(time_for_a_byte * (std::max(bytes_, reserved_bytes_) - reserved_bytes_));
    reserved_bytes_ = std::max(bytes_, reserved_bytes_);
    do {
      upper_ = incumbent.cost();
      if (current_ == no_index && !pick_node()) return;
      // Starting an LP again costs many pivots, so one may outlast the round.
      constexpr std::uint64_t steps_for_one_visit = 200'000'000;
      Budget visit_budget = budget.part(1, steps_for_one_visit + 1000 * covering_.nonzeros());
      visit(tree_[current_], incumbent, visit_budget);
    } while (budget.spent() < end && !budget.exhausted());
  }

  Units bound() const override {
    Units least = current_ == no_index ? upper_ : std::min(upper_, tree_[current_].bound);
    return open_.empty() ? least : std::min(least, std::get<0>(open_.top()));
  }

  std::string tree() const override { return tree_.proof_of(bound(), pool_.derivations()); }

 private:
  /// The bound, the objective and the node.
  using OpenNode = std::tuple<Units, double, Index>;

  bool pick_node() {
    if (open_.empty() || std::get<0>(open_.top()) >= upper_) return false;
    current_ = std::get<2>(open_.top());
    open_.pop();
    // Half of the nodes go to plunges.
    is_plunging_ = 2 * plunged_count_ <= branched_count_;
    return true;
  }

  /// The objective at which a node closes, with a margin for the rounding of its prices.
  double limit() const { return -0.98 * static_cast<double>(unit_); }

  void visit(ProofNode& node, Incumbent& incumbent, Budget& budget) {
    budget.spend(1000 + 100 * tree_.move_to(current_));
    fix_by_load(node);
    if (closes_unpriced(node, incumbent)) return close(node);
    lp_.load(*node.basis, upper_, budget);
    NodeLp::End end = lp_.solve(limit() + lp_tolerance * static_cast<double>(upper_), budget);
    if (end == NodeLp::End::interrupted) {
      keep_basis(node, lp_.basis(), {});
      return;
    }
    prices_.take(lp_, upper_, budget);
    if (end == NodeLp::End::above_limit && prices_.bound() < upper_) {
      end = lp_.solve(HUGE_VAL, budget);
      prices_.take(lp_, upper_, budget);
    }
    note_progress(node);
    if (prices_.bound() < upper_) offer_rounding(incumbent, budget);
    const bool has_fixed = apply_prices(node);
    if (closes_unpriced(node, incumbent)) return close(node);

    const std::vector<Index> candidates = branching_.candidates(lp_.values());
    std::vector<Index> rows;
    if (end == NodeLp::End::solved && (candidates.empty() || wants_rows(node))) {
      rows = violated_rows(node, budget);
    }
    if (keep_basis(node, lp_.basis(), rows) && node.lp_count < most_lps_at_a_node) return;
    if (candidates.empty() && has_fixed) return;
    branch(candidates.empty() ? any_free_variable()
                              : branching_.choose(candidates, lp_, limit(), budget));
  }

  /// The checker sees an overload only once it is assumed.
  void fix_by_load(ProofNode& node) {
    if (!covering_.has_row()) return;
    for (Index variable = 0; variable < covering_.variable_count(); ++variable) {
      if (assignment_.is_contradictory()) return;
      if (!assignment_.is_free(variable)) continue;
      if (assignment_.load() + covering_.load(variable) <= covering_.capacity()) continue;
      node.fixing_steps.assume(literal_of(variable, true));
      node.fixing_steps.close();
      tree_.fix(literal_of(variable, false));
    }
  }

  bool closes_unpriced(const ProofNode& node, Incumbent& incumbent) {
    if (node.bound >= upper_ || assignment_.is_contradictory()) return true;
    if (assignment_.lack() == 0) offer(taken_sets(covering_, assignment_), incumbent);
    return assignment_.cost() >= upper_;
  }

  void offer(Selection sets, Incumbent& incumbent) {
    incumbent.offer(std::move(sets));
    upper_ = incumbent.cost();
  }

  void offer_rounding(Incumbent& incumbent, Budget& budget) {
    Selection sets;
    for (Index set = 0; set < covering_.set_count(); ++set) {
      if (lp_.values()[set] > 0.5) sets.push_back(set);
    }
    budget.spend(5 * std::size_t{covering_.variable_count()});
    if (covering_.allows(covering_.tally(sets))) offer(std::move(sets), incumbent);
  }

  void note_progress(ProofNode& node) {
    const double before = node.objective + static_cast<double>(node.upper - lp_.upper());
    const double rise = std::max(0.0, std::min(lp_.objective(), limit()) - before);
    const bool is_root = node.parent == no_index;
    if (node.lp_count++ == 0 && !is_root)
      branching_.learn(node.literals.front(), node.distance, rise);
    // The shares of the gap that a round of cuts must close to be worth another.
    constexpr double worthwhile_at_root = 0.002;
    constexpr double worthwhile_below = 0.05;
    const bool has_stalled =
        node.lp_count > 1 &&
        rise < (is_root ? worthwhile_at_root : worthwhile_below) * (limit() - before);
    node.stalled_count = has_stalled ? node.stalled_count + 1 : 0;
    node.objective = lp_.objective();
    node.upper = lp_.upper();
  }

  static bool wants_rows(const ProofNode& node) {
    constexpr Index most_stalls_at_root = 5;
    return node.stalled_count < (node.parent == no_index ? most_stalls_at_root : 1);
  }

  /// Zero-half cuts slow the LP. So they come in at the root once the other rows stall, and go on
  /// below it only if they closed a good share of the gap that those left.
  std::vector<Index> violated_rows(const ProofNode& node, Budget& budget) {
    constexpr double good_share = 0.25;
    std::vector<Index> rows = finder_.violated(lp_.values(), budget);
    const bool is_root = node.parent == no_index;
    const double root_value = tree_[0].objective + static_cast<double>(tree_[0].upper);
    if (is_root && !value_before_halves_ && (rows.empty() || node.stalled_count > 0))
      value_before_halves_ = root_value;
    if (!value_before_halves_) return rows;
    const double gap = static_cast<double>(upper_) + limit() - *value_before_halves_;
    if (is_root || root_value - *value_before_halves_ >= good_share * gap)
      std::ranges::copy(finder_.violated_halves(lp_, budget), std::back_inserter(rows));
    return rows;
  }

  /// True if they fix a variable.
  bool apply_prices(ProofNode& node) {
    const Units bound = prices_.bound();
    const std::vector<Literal> fixed =
        bound < upper_ ? prices_.fixed_literals(upper_) : std::vector<Literal>();
    if (fixed.empty() && bound <= node.bound) return false;
    bytes_ -= node.fixing_steps.bytes.size() + node.bounding_step.bytes.size();
    // The old step gives no less after more is fixed, so it can stay last.
    if (bound >= node.bound) node.bounding_step = {};
    prices_.put_step(fixed, fixed.empty() ? node.bounding_step : node.fixing_steps);
    bytes_ += node.fixing_steps.bytes.size() + node.bounding_step.bytes.size() +
              sizeof(Literal) * fixed.size();
    node.bound = std::max(node.bound, bound);
    for (const Literal literal : fixed) tree_.fix(literal);
    return !fixed.empty();
  }

  /// True if any of the rows is new to the basis.
  bool keep_basis(ProofNode& node, LpBasis basis, const std::vector<Index>& rows) {
    const std::size_t old_count = basis.rows.size();
    Flags& is_there = row_flags_;
    is_there.resize(pool_.count());
    for (const LpBasis::Row& row : basis.rows) is_there[row.row] = 1;
    for (const Index row : rows) {
      if (std::exchange(is_there[row], 1) == 0) basis.rows.push_back({row, 1});
    }
    for (const LpBasis::Row& row : basis.rows) is_there[row.row] = 0;
    node.basis = std::make_shared<const LpBasis>(std::move(basis));
    return node.basis->rows.size() > old_count;
  }

  /// For when the LP is whole and yet its prices fall short. The node is open, so an element is
  /// unmet.
  Index any_free_variable() const {
    Index best = no_index;
    for (Index variable = 0; variable < covering_.variable_count(); ++variable) {
      if (!assignment_.is_free(variable)) continue;
      if (best == no_index || lp_.values()[variable] > lp_.values()[best]) best = variable;
    }
    assert(best != no_index);
    return best;
  }

  void branch(Index variable) {
    const double value = lp_.values()[variable];
    // Taking a set narrows a covering far more than refusing one.
    const bool first_value = value > 0.3;
    bytes_ += 2 * sizeof(ProofNode) + sizeof(LpBasis::Row) * tree_[current_].basis->rows.size();
    const Index first =
        tree_.branch(literal_of(variable, first_value), first_value ? 1 - value : value);
    ++branched_count_;

    plunged_count_ += is_plunging_ ? 1 : 0;
    current_ = is_plunging_ ? first : no_index;
    for (const Index child : {first, first + 1}) {
      if (child != current_)
        open_.emplace(tree_[child].bound,
                      tree_[child].objective + static_cast<double>(tree_[child].upper), child);
    }
  }

  void close(ProofNode& node) {
    node.basis.reset();
    node.literals.resize(std::min<std::size_t>(1, node.literals.size()));
    current_ = no_index;
  }

  static constexpr double lp_tolerance = 1e-8;
  /// Rows that leave the LP can come back, so nothing else ends a node's rounds for certain.
  static constexpr Index most_lps_at_a_node = 300;

  const Covering& covering_;
  ProofLimits limits_;
  Units unit_;
  checker::Assignment assignment_;
  checker::RowSum sum_;
  RowPool pool_;
  RowFinder finder_;
  NodeLp lp_;
  ExactPrices prices_;
  Branching branching_;
  ProofTree tree_;

  /// Every closed leaf is bounded by at least this.
  Units upper_ = 0;
  Index current_ = 0;
  std::priority_queue<OpenNode, std::vector<OpenNode>, std::greater<>> open_;
  std::optional<double> value_before_halves_;
  bool is_plunging_ = true;
  std::uint64_t branched_count_ = 0;
  std::uint64_t plunged_count_ = 0;
  /// Roughly what the tree takes in memory.
  std::size_t bytes_ = 0;
  std::size_t reserved_bytes_ = 0;
  Flags row_flags_;
};

}  // namespace

std::unique_ptr<TreeSearch> lp_search(const Covering& covering, const Prices& hints,
                                      ProofLimits limits) {
  return std::make_unique<LpSearch>(covering, hints, limits);
}

}  // namespace coverkit
