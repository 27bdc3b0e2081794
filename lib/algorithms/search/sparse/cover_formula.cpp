#include "lib/algorithms/search/sparse/cover_formula.hpp"

#include <cassert>
#include <utility>

#include <cadical.hpp>

namespace coverkit {
namespace {

/// CaDiCaL tells its work only through these two calls.
class SatMeter final : public CaDiCaL::Terminator, public CaDiCaL::Learner {
 public:
  SatMeter(std::size_t nonzeros, Budget& budget) : nonzeros_(nonzeros), budget_(budget) {}

  bool terminate() override {
    constexpr std::uint64_t steps_between_calls = 2000;
    budget_.spend(steps_between_calls);
    return budget_.exhausted();
  }
  /// After a conflict, a good part of the formula is propagated anew.
  bool learning(int) override {
    constexpr std::uint64_t steps_of_analysis = 10'000;
    constexpr std::uint64_t nonzeros_a_step = 4;
    budget_.spend(steps_of_analysis + nonzeros_ / nonzeros_a_step);
    return false;
  }
  void learn(int) override {}

 private:
  std::size_t nonzeros_;
  Budget& budget_;
};

}  // namespace

CoverFormula::CoverFormula(const Covering& covering, const Flags& guide)
    : solver_(std::make_unique<CaDiCaL::Solver>()),
      guide_(guide),
      cover_(guide),
      variable_count_(static_cast<int>(covering.set_count())),
      nonzeros_(covering.nonzeros()) {
  assert(covering.is_plain() && covering.cluster_count() == 0);
  // The questions are many and mostly easy, so simplifying the formula does not pay.
  solver_->configure("plain");
  solver_->set("lucky", 0);
  solver_->set("quiet", 1);
  solver_->reserve(variable_count_);
  const Incidence holders = covering.sets().transposed();
  for (Index element = 0; element < covering.element_count(); ++element) {
    for (const Index set : holders[element]) solver_->add(taken(set));
    solver_->add(0);
  }
}

CoverFormula::~CoverFormula() = default;

/// CaDiCaL first tries each variable as true, so that is made to mean "as in the guide".
int CoverFormula::taken(Index set) const {
  const int variable = static_cast<int>(set) + 1;
  return guide_[set] != 0 ? variable : -variable;
}

/// Its variable is true while the wish may be denied.
CoverFormula::Switch CoverFormula::leave_open(const Wish& wish) {
  const Switch open = -++variable_count_;
  add(wish, open);
  solver_->freeze(open);
  return open;
}

void CoverFormula::settle(Switch open, bool is_required) {
  add_clause({is_required ? open : -open});
}

void CoverFormula::add_clause(std::initializer_list<int> literals, Switch condition) {
  for (const int literal : literals) solver_->add(literal);
  if (condition != always) solver_->add(-condition);
  solver_->add(0);
}

/// Each new variable says that one of the literals so far holds.
void CoverFormula::add_at_most_one(const std::vector<int>& literals, Switch condition) {
  int earlier = literals.front();
  for (std::size_t at = 1; at < literals.size(); ++at) {
    add_clause({-earlier, -literals[at]}, condition);
    if (at + 1 == literals.size()) break;
    const int so_far = -++variable_count_;
    add_clause({-std::exchange(earlier, so_far), so_far});
    add_clause({-literals[at], so_far});
  }
}

void CoverFormula::add(const Wish& wish, Switch condition) {
  std::vector<int> literals;
  for (Index previous = wish.sets.back(); const Index set : wish.sets) {
    if (wish.kind == Wish::Kind::one_full_edge) {
      literals.push_back(-++variable_count_);
      add_clause({-taken(std::exchange(previous, set)), -taken(set), literals.back()});
    } else {
      literals.push_back(wish.kind == Wish::Kind::not_all ? -taken(set) : taken(set));
    }
  }
  if (wish.kind == Wish::Kind::at_most_one || wish.kind == Wish::Kind::one_full_edge) {
    return add_at_most_one(literals, condition);
  }
  for (const int literal : literals) solver_->add(literal);
  add_clause({}, condition);
}

bool CoverFormula::find(std::span<const Switch> asked, int conflicts, Budget& budget) {
  constexpr int satisfiable = 10;
  // Even a question without a conflict sets every variable.
  constexpr std::uint64_t steps_a_nonzero = 10;
  budget.spend(steps_a_nonzero * nonzeros_);
  for (const Switch open : asked) solver_->assume(open);
  SatMeter meter(nonzeros_, budget);
  solver_->connect_terminator(&meter);
  solver_->connect_learner(&meter);
  solver_->limit("conflicts", conflicts);
  const int answer = solver_->solve();
  solver_->disconnect_terminator();
  solver_->disconnect_learner();
  if (answer != satisfiable) return false;
  for (Index set = 0; set < cover_.size(); ++set) {
    cover_[set] = (solver_->val(static_cast<int>(set) + 1) > 0) == (guide_[set] != 0) ? 1 : 0;
  }
  return true;
}

}  // namespace coverkit
