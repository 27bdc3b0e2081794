// No one kind of tree suits all instances, so those that may suit this one take turns.
#include "lib/algorithms/exact/prover.hpp"

#include <algorithm>

#include "lib/algorithms/bounds/conflict_graph.hpp"
#include "lib/algorithms/exact/depth_first.hpp"

namespace coverkit {
namespace {

constexpr std::size_t mebibyte = 1 << 20;
constexpr ProofLimits incidental_limits{.whole = 16 * mebibyte, .partial = mebibyte / 4};
constexpr ProofLimits thorough_limits{.whole = 512 * mebibyte, .partial = 2 * mebibyte};

/// Past these a search could not get through enough nodes to matter.
constexpr Index most_depth_first_nodes = 3000;
constexpr std::size_t most_lp_nonzeros = 3'000'000;
constexpr Index most_lp_rows = 200'000;

/// Rounds begin short, so that an easy instance ends before anything costly is built.
constexpr std::uint64_t shortest_round = 150'000;
constexpr std::uint64_t longest_round = 30'000'000;

double appetite_of(const std::unique_ptr<TreeSearch>& search, const Incumbent& incumbent) {
  return search ? search->appetite(incumbent.bound(), incumbent.cost()) : 1;
}

}  // namespace

Selection taken_sets(const Covering& covering, const checker::Assignment& assignment) {
  Selection sets;
  for (Index set = 0; set < covering.set_count(); ++set) {
    if (assignment.is_taken(set)) sets.push_back(set);
  }
  return sets;
}

Prover::Prover(const Covering& covering, Effort effort, Prices hints)
    : covering_(covering), effort_(effort), hints_(std::move(hints)) {
  assert(covering.goal() != Goal::ratio);
  if (covering.waiver_variable(0) <= most_depth_first_nodes) {
    contenders_.push_back(
        {covering.is_plain() && is_graph(covering) ? Way::clique_cover : Way::counting});
  }
  if (covering.nonzeros() <= most_lp_nonzeros && covering.element_count() <= most_lp_rows) {
    contenders_.push_back({Way::lp});
  }
}

std::unique_ptr<TreeSearch> Prover::start(Way way) const {
  const ProofLimits limits = is_thorough() ? thorough_limits : incidental_limits;
  if (way == Way::lp) return lp_search(covering_, hints_, limits);
  return deepening(
      covering_, way == Way::counting ? counting_search(covering_) : clique_cover_search(covering_),
      limits);
}

void Prover::run_round(Incumbent& incumbent, Budget& budget) {
  if (incumbent.proved() || is_spent(incumbent)) return;
  Contender& next = *std::ranges::min_element(contenders_, {}, [&](const Contender& contender) {
    return std::pair(appetite_of(contender.search, incumbent) == 0, contender.used);
  });
  // One that sits out saves up no turns.
  for (Contender& contender : contenders_) contender.used = std::max(contender.used, next.used);
  const std::uint64_t before = budget.spent();
  if (!next.search) {
    next.search = start(next.way);
    budget.spend(30 * (covering_.nonzeros() + covering_.variable_count()));
  }
  next.search->run(incumbent.bound(), std::clamp(steps_ / 4, shortest_round, longest_round),
                   incumbent, budget);
  incumbent.raise_bound(next.search->bound());
  const std::uint64_t steps = budget.spent() - before + 1;
  steps_ += steps;
  const double appetite = appetite_of(next.search, incumbent);
  next.used += static_cast<double>(steps) / (appetite > 0 ? appetite : 1);
}

void Prover::run(Incumbent& incumbent, Budget& budget) {
  while (!incumbent.proved() && !is_spent(incumbent) && !budget.exhausted_now())
    run_round(incumbent, budget);
}

bool Prover::is_spent(const Incumbent& incumbent) const {
  return std::ranges::all_of(contenders_, [&](const Contender& contender) {
    return appetite_of(contender.search, incumbent) == 0;
  });
}

const TreeSearch* Prover::leader() const {
  const TreeSearch* best = nullptr;
  for (const Contender& contender : contenders_) {
    if (contender.search && contender.search->bound() > (best != nullptr ? best->bound() : 0)) {
      best = contender.search.get();
    }
  }
  return best;
}

Units Prover::bound() const { return leader() != nullptr ? leader()->bound() : 0; }

Proof Prover::proof() const {
  return {Prices{covering_.scale()}, leader() != nullptr ? leader()->tree() : std::string()};
}

}  // namespace coverkit
