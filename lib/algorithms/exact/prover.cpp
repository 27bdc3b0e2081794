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

}  // namespace

Prover::Prover(const Covering& covering, Effort effort, Prices hints)
    : covering_(covering), effort_(effort), hints_(std::move(hints)) {
  assert(covering.goal() != Goal::ratio);
  const bool is_vertex_cover = covering.is_plain() && is_graph(covering);
  if (covering.waiver_variable(0) <= most_depth_first_nodes) {
    contenders_.push_back({is_vertex_cover ? Way::clique_cover : Way::counting});
  }
  if (!is_vertex_cover && suits_lagrangian_search(covering))
    contenders_.push_back({Way::lagrangian});
  if (covering.nonzeros() <= most_lp_nonzeros && covering.element_count() <= most_lp_rows) {
    contenders_.push_back({Way::lp});
  }
}

std::unique_ptr<TreeSearch> Prover::start(Way way) const {
  const ProofLimits limits = is_thorough() ? thorough_limits : incidental_limits;
  switch (way) {
    case Way::counting:
      return deepening(covering_, counting_search(covering_), limits);
    case Way::clique_cover:
      return deepening(covering_, clique_cover_search(covering_), limits);
    case Way::lagrangian:
      return deepening(covering_, lagrangian_search(covering_), limits);
    case Way::lp:
      break;
  }
  return lp_search(covering_, hints_, limits);
}

/// One that has spent several times what another took to reach its aim is kept on a small ration.
double Prover::appetite_of(const Contender& contender, const Incumbent& incumbent) const {
  constexpr std::uint64_t several = 3;
  constexpr double ration = 0.05;
  if (!contender.search) return 1;
  const double own = contender.search->appetite(incumbent.cost());
  for (const Contender& other : contenders_) {
    const auto reached = std::ranges::lower_bound(
        other.milestones, std::pair(contender.search->aim(), std::uint64_t{0}));
    if (reached != other.milestones.end() && contender.steps > several * reached->second)
      return std::min(own, ration);
  }
  return own;
}

void Prover::run_round(Incumbent& incumbent, Budget& budget) {
  if (incumbent.proved() || is_spent(incumbent)) return;
  Contender& next = *std::ranges::min_element(contenders_, {}, [&](const Contender& contender) {
    return std::pair(appetite_of(contender, incumbent) == 0, contender.used);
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
  next.steps += steps;
  if (next.search->bound() > (next.milestones.empty() ? 0 : next.milestones.back().first)) {
    next.milestones.emplace_back(next.search->bound(), next.steps);
  }
  const double appetite = appetite_of(next, incumbent);
  next.used += static_cast<double>(steps) / (appetite > 0 ? appetite : 1);
}

void Prover::run(Incumbent& incumbent, Budget& budget) {
  while (!incumbent.proved() && !is_spent(incumbent) && !budget.exhausted_now())
    run_round(incumbent, budget);
}

bool Prover::is_spent(const Incumbent& incumbent) const {
  return std::ranges::all_of(contenders_, [&](const Contender& contender) {
    return appetite_of(contender, incumbent) == 0;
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
