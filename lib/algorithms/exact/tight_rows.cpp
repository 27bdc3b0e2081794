#include "lib/algorithms/exact/tight_rows.hpp"

#include <algorithm>
#include <cassert>

#include <cadical.hpp>

#include "lib/algorithms/bounds/conflict_graph.hpp"
#include "lib/instances/units.hpp"

namespace coverkit {
namespace {

/// CaDiCaL tells its work only through these two calls.
class SatMeter final : public CaDiCaL::Terminator, public CaDiCaL::Learner {
 public:
  explicit SatMeter(Budget& budget) : budget_(budget) {}

  bool terminate() override {
    constexpr std::uint64_t steps_between_calls = 2000;
    budget_.spend(steps_between_calls);
    return budget_.exhausted();
  }
  bool learning(int size) override {
    constexpr std::uint64_t steps_a_conflict = 20'000;
    budget_.spend(steps_a_conflict + 100 * static_cast<std::uint64_t>(size));
    return false;
  }
  void learn(int) override {}

 private:
  Budget& budget_;
};

}  // namespace

TightRows::TightRows(const Covering& covering, const Prices& prices, const Selection& guide,
                     Budget& budget)
    : covering_(covering),
      solver_(std::make_unique<CaDiCaL::Solver>()),
      in_guide_(nodes_of(covering, guide)),
      variable_count_(static_cast<int>(covering.set_count())) {
  assert(covering.is_plain() && covering.cluster_count() == 0);
  solver_->set("quiet", 1);
  const Incidence holders = covering.sets().transposed();
  for (Index element = 0; element < covering.element_count(); ++element) {
    for (const Index set : holders[element]) solver_->add(taken(set));
    solver_->add(0);
  }
  // Smaller prices are mostly what an unfinished LP has not yet taken back.
  constexpr double notable_share = 0.05;
  const double notable = notable_share * static_cast<double>(covering.value(guide)) /
                         static_cast<double>(guide.size());
  const auto in_units = [&](Units amount) {
    return static_cast<double>(amount) /
           static_cast<double>(powers_of_ten[prices.scale - covering.scale()]);
  };
  for (const Price& price : prices.elements) {
    if (in_units(price.amount) < notable) continue;
    std::vector<int> literals;
    for (const Index set : holders[price.element]) literals.push_back(taken(set));
    wish_at_most_one(literals, in_units(price.amount));
  }
  for (const Cut& cut : prices.cuts) {
    if (in_units(cut.amount) >= notable) wish_tight(cut, in_units(cut.amount));
  }
  ReducedCosts reduced;
  lagrangian_bound(covering, prices, &reduced);
  for (Index set = 0; set < covering.set_count(); ++set) {
    const double cost = reduced.sets[set];
    if (std::abs(cost) >= notable)
      wishes_.push_back({std::abs(cost), cost < 0 ? taken(set) : -taken(set)});
  }
  solver_->reserve(variable_count_);
  std::ranges::stable_sort(wishes_, std::greater(), &Wish::price);
  budget.spend(100 * (covering.nonzeros() + static_cast<std::size_t>(variable_count_)));
}

TightRows::~TightRows() = default;

/// CaDiCaL first tries each variable as true, so that is made to mean "as in the guide".
int TightRows::taken(Index node) const {
  const int variable = static_cast<int>(node) + 1;
  return in_guide_[node] != 0 ? variable : -variable;
}

int TightRows::new_wish(double price) {
  return wishes_.emplace_back(Wish{price, ++variable_count_}).literal;
}

void TightRows::add_clause(std::initializer_list<int> literals) {
  for (const int literal : literals) solver_->add(literal);
  solver_->add(0);
}

/// Each new variable says that one of the literals so far holds.
void TightRows::wish_at_most_one(const std::vector<int>& literals, double price) {
  const int wish = new_wish(price);
  int earlier = literals.front();
  for (std::size_t at = 1; at < literals.size(); ++at) {
    add_clause({-wish, -earlier, -literals[at]});
    if (at + 1 == literals.size()) break;
    const int so_far = ++variable_count_;
    add_clause({-std::exchange(earlier, so_far), so_far});
    add_clause({-literals[at], so_far});
  }
}

/// A tight clique lacks a node, and a tight odd cycle holds both ends of just one edge.
void TightRows::wish_tight(const Cut& cut, double price) {
  if (cut.shape == Cut::Shape::clique) {
    solver_->add(-new_wish(price));
    for (const Index node : cut.nodes) solver_->add(-taken(node));
    solver_->add(0);
    return;
  }
  std::vector<int> full_edges;
  for (Index previous = cut.nodes.back(); const Index node : cut.nodes) {
    add_clause({-taken(std::exchange(previous, node)), -taken(node),
                full_edges.emplace_back(++variable_count_)});
  }
  wish_at_most_one(full_edges, price);
}

std::optional<Selection> TightRows::search(Budget& budget) {
  constexpr int satisfiable = 10;
  constexpr int unsatisfiable = 20;
  for (const Wish& wish : wishes_) solver_->assume(wish.literal);
  budget.spend(50 * static_cast<std::uint64_t>(variable_count_));
  SatMeter meter(budget);
  solver_->connect_terminator(&meter);
  solver_->connect_learner(&meter);
  const int answer = solver_->solve();
  solver_->disconnect_terminator();
  solver_->disconnect_learner();
  if (answer == unsatisfiable) {
    const auto cheapest = std::find_if(wishes_.rbegin(), wishes_.rend(), [&](const Wish& wish) {
      return solver_->failed(wish.literal);
    });
    assert(cheapest != wishes_.rend());
    loss_ += cheapest->price;
    wishes_.erase(std::next(cheapest).base());
  }
  if (answer != satisfiable) return std::nullopt;
  Selection cover;
  for (Index set = 0; set < covering_.set_count(); ++set) {
    if ((solver_->val(static_cast<int>(set) + 1) > 0) == (in_guide_[set] != 0))
      cover.push_back(set);
  }
  return cover;
}

}  // namespace coverkit
