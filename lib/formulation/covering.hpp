// The one formulation under presolve, bounds, search, proofs and the model writers.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include <coverkit/element_terms.hpp>
#include <coverkit/problems/set_cover.hpp>

namespace coverkit {

enum class Goal {
  /// Meet each element that has no penalty, at the least cost and penalties.
  cover,
  /// Meet a weight of at least the amount, at the least cost and penalties.
  share,
  /// Meet the most weight at a cost of at most the amount. There are no penalties.
  budget,
  /// The least (amount + cost) per element met. There are no clusters and no terms.
  ratio,
};

struct Conditions {
  Goal goal = Goal::cover;
  Cost amount{};
  ElementTerms terms{};
  /// A constant in the value.
  Cost offset{};
};

/// What a selection comes to, in whole units.
struct Tally {
  /// Of the sets and their clusters.
  Units cost = 0;
  Units penalties = 0;
  Units unmet_weight = 0;
  /// The unmet elements that may not be.
  Index violations = 0;
};

/// Sets, clusters, the elements' terms and a goal, in whole units. Copies share storage.
///
/// Except under Goal::ratio it is also a 0/1 program. Its variables are the sets x, then the
/// clusters y, then a waiver s for each element, which is 1 if the element may stay unmet:
///
///     minimise    the sum of objective(v) v
///     such that   the sum of x over the sets of i, plus demand(i) s(i), is at least demand(i)
///                 x(j) <= y(paid_cluster(j))
///                 the sum of load(v) v is at most capacity(), if has_row()
///                 s(i) = 0 unless is_waivable(i)
///
/// No coefficient is negative.
class Covering {
 public:
  /// Costs and penalties are put on one scale, and weights on another.
  Covering(Incidence sets, Costs costs, Groups clusters, Conditions conditions = {});
  explicit Covering(const SetCover& instance);
  explicit Covering(const ClusteredSetCover& instance);

  Index element_count() const { return sets_.column_count(); }
  Index set_count() const { return sets_.row_count(); }
  Index cluster_count() const { return clusters_.count(); }
  std::size_t nonzeros() const { return sets_.entries().size(); }

  const Incidence& sets() const { return sets_; }
  const Costs& costs() const { return costs_; }
  const Groups& clusters() const { return clusters_; }
  Units cost(Index set) const { return costs_.units(set); }
  Units fixed_cost(Index cluster) const { return clusters_.costs().units(cluster); }
  /// no_index if the set pays no fixed cost: a free cluster ties nothing together.
  Index paid_cluster(Index set) const {
    if (cluster_count() == 0) return no_index;
    const Index cluster = clusters_.group_of()[set];
    return cluster == no_index || fixed_cost(cluster) == 0 ? no_index : cluster;
  }
  /// With the fixed cost of its cluster.
  Units cost_alone(Index set) const {
    return cost(set) + (paid_cluster(set) == no_index ? 0 : fixed_cost(paid_cluster(set)));
  }
  /// Of all sets and clusters.
  Units total_cost() const;
  int cost_scale() const { return costs_.scale(); }

  const Conditions& conditions() const { return conditions_; }
  const ElementTerms& terms() const { return conditions_.terms; }
  Goal goal() const { return conditions_.goal; }
  /// Each element is to be covered once, whatever it costs.
  bool is_plain() const {
    return goal() == Goal::cover && !terms().has_demands() && !terms().has_penalties();
  }
  Index demand(Index element) const { return terms().demand(element); }
  /// Whether any demand is above 1. It looks at each.
  bool demands_several() const;
  Units penalty(Index element) const {
    return terms().has_penalties() ? terms().penalties().units(element) : 0;
  }
  Units weight(Index element) const {
    return terms().has_weights() ? terms().weights().units(element) : 1;
  }
  Units total_weight() const { return total_weight_; }
  int weight_scale() const { return terms().weights().scale(); }
  /// The goal's amount: a weight, rounded up to whole units, or a cost.
  Units amount() const { return amount_; }
  bool is_waivable(Index element) const {
    return goal() != Goal::cover || terms().has_penalty(element);
  }

  Index cluster_variable(Index cluster) const { return set_count() + cluster; }
  Index waiver_variable(Index element) const { return set_count() + cluster_count() + element; }
  Index variable_count() const { return waiver_variable(element_count()); }
  /// Costs and penalties; under a budget, the weights of the waivers.
  Units objective(Index variable) const;
  Units total_objective() const;
  /// The scale of the objective.
  int scale() const { return goal() == Goal::budget ? weight_scale() : cost_scale(); }
  /// The greatest common divisor of the objective, of which every value is a multiple; at least 1.
  Units common_unit() const;
  bool has_row() const { return goal() == Goal::share || goal() == Goal::budget; }
  /// Under a share, the weights of the waivers; under a budget, the costs.
  Units load(Index variable) const;
  Units total_load() const;
  Units capacity() const { return goal() == Goal::share ? total_weight_ - amount_ : amount_; }
  int load_scale() const { return goal() == Goal::share ? weight_scale() : cost_scale(); }

  /// These take a selection without repeats.
  Units cost_of(const Selection& selected) const;
  Tally tally(const Selection& selected) const;
  /// The objective, with a waiver for just the elements that are unmet.
  Units value(const Selection& selected) const;
  Units value(const Tally& tally) const {
    return goal() == Goal::budget ? tally.unmet_weight : tally.cost + tally.penalties;
  }
  Units load(const Tally& tally) const {
    return goal() == Goal::budget ? tally.cost : goal() == Goal::share ? tally.unmet_weight : 0;
  }
  bool allows(const Tally& tally) const;
  /// What the instance's user calls the value of this objective: a cost, or the weight met.
  Cost worth(Units objective) const;

 private:
  Units price_of(Index variable) const;
  Units waived_weight(Index variable) const;

  Incidence sets_;
  Costs costs_;
  Groups clusters_;
  Conditions conditions_;
  Units total_weight_ = 0;
  Units amount_ = 0;
};

/// For the target of route_to_formulation(). Throws Error for any other instance.
Covering formulation_of(const Instance& instance);

/// These rows, in this order.
Incidence rows_of(const Incidence& incidence, const Selection& rows);

using Flags = std::vector<std::uint8_t>;

/// The positions of the flags that are set.
Selection flagged(const Flags& flags);
Flags flags_of(const Selection& selected, std::size_t count);

}  // namespace coverkit
