#include "lib/algorithms/exact/branching.hpp"

#include <algorithm>

#include "lib/algorithms/bounds/conflict_graph.hpp"

namespace coverkit {

Branching::Branching(const Covering& covering, const checker::Assignment& assignment)
    : covering_(covering),
      assignment_(assignment),
      leads_with_clusters_(!is_graph(covering)),
      histories_(2 * std::size_t{covering.variable_count()}) {}

std::vector<Index> Branching::candidates(const std::vector<double>& values) const {
  constexpr double nearly_whole = 1e-6;
  std::vector<Index> all;
  std::vector<Index> clusters;
  for (Index variable = 0; variable < covering_.variable_count(); ++variable) {
    if (!assignment_.is_free(variable)) continue;
    if (values[variable] < nearly_whole || values[variable] > 1 - nearly_whole) continue;
    all.push_back(variable);
    if (variable >= covering_.set_count() && variable < covering_.waiver_variable(0)) {
      clusters.push_back(variable);
    }
  }
  return leads_with_clusters_ && !clusters.empty() ? clusters : all;
}

void Branching::learn(Literal literal, double distance, double rise) {
  // Shorter moves say more of the LP's tolerance than of the variable.
  constexpr double shortest_distance = 1e-3;
  for (History* history : {&histories_[literal], &overall_[literal % 2]}) {
    history->sum += rise / std::max(distance, shortest_distance);
    history->count += 1;
  }
}

double Branching::expected_rise(Literal literal, double distance) const {
  const History& history =
      histories_[literal].count > 0 ? histories_[literal] : overall_[literal % 2];
  return distance * (history.count > 0 ? history.sum / history.count : 1);
}

Index Branching::choose(const std::vector<Index>& candidates, NodeLp& lp, double limit,
                        Budget& budget) {
  constexpr double reliable_count = 2;
  constexpr int most_fruitless_probes = 4;
  const double gap = std::max(1e-9, limit - lp.objective());
  const auto score_of = [&](double down, double up) {
    constexpr double least_share = 1e-4;
    return std::clamp(down / gap, least_share, 1.0) * std::clamp(up / gap, least_share, 1.0);
  };
  std::vector<std::pair<double, Index>> ranked;
  for (const Index variable : candidates) {
    const double value = lp.values()[variable];
    ranked.emplace_back(score_of(expected_rise(literal_of(variable, false), value),
                                 expected_rise(literal_of(variable, true), 1 - value)) +
                            1e-12 * value * (1 - value),
                        variable);
  }
  std::ranges::sort(ranked, std::greater());
  budget.spend(60 * ranked.size());

  std::pair<double, Index> best{-1, no_index};
  int fruitless = 0;
  for (auto [score, variable] : ranked) {
    const Literal down = literal_of(variable, false);
    const Literal up = literal_of(variable, true);
    if (std::min(histories_[down].count, histories_[up].count) < reliable_count &&
        ranked.size() > 1) {
      const double down_rise = std::min(gap, lp.probe(variable, false, limit, budget));
      const double up_rise = std::min(gap, lp.probe(variable, true, limit, budget));
      learn(down, lp.values()[variable], down_rise);
      learn(up, 1 - lp.values()[variable], up_rise);
      score = score_of(down_rise, up_rise);
    }
    fruitless = score > best.first ? 0 : fruitless + 1;
    best = std::max(best, {score, variable});
    if (fruitless >= most_fruitless_probes || best.first >= 1 || budget.exhausted()) break;
  }
  return best.second;
}

}  // namespace coverkit
