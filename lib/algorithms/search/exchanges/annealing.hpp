#pragma once

#include <optional>

#include "lib/algorithms/budget.hpp"
#include "lib/algorithms/search/exchanges/ledger.hpp"
#include "lib/algorithms/search/exchanges/thermostat.hpp"

namespace coverkit {

/// The selections that would be a gain.
struct Aim {
  /// For the cost and the penalties together.
  double most_cost = 0;
  double most_unmet_weight = 0;
  /// Each gain tightens the weight by this much; if it is 0, the cost by the next.
  double weight_step = 0;
  double cost_step = 0;
};

/// Annealing for a share or a budget: meet the most weight at about the cost that the aim allows.
class Annealing {
 public:
  Annealing(const Core& core, std::vector<Stake> stakes, const Selection& start, const Aim& aim,
            Random& random);

  void set_aim(const Aim& aim) { aim_ = aim; }
  /// Gives each selected set a turn, at a temperature at which about this share of them go uphill.
  void sweep(double uphill_share, Budget& budget);

  const Ledger& ledger() const { return ledger_; }
  /// The last selection that met the aim, if any has since the last call.
  std::optional<Selection> take_gain();

 private:
  /// A rise below this share of the temperature is rounding, and no step uphill.
  static constexpr double rounding_share = 1e-6;
  /// Of the slope, below the aim: money left over is worth something, as a later move can spend it.
  static constexpr double share_below = 0.5;
  /// Repairs might go round in circles, so there are at most so many for each first change.
  static constexpr std::size_t repairs_a_change = 4;

  double toll(double cost) const;
  /// Between the toll's two slopes.
  double fair_slope() const { return has_penalties_ ? slope_ : (1 + share_below) / 2 * slope_; }
  double energy() const { return ledger_.shortfall() + toll(ledger_.cost()); }
  void adapt_slope();
  void flip(Index set);
  void look_for_gain();

  void exchange(Index set);
  void extend();

  void move_cluster();
  void close(Index cluster);
  void open(Index cluster);
  void mend_around(Index dropped);
  void prune_around(Index added);
  void change(Index set);

  const Core& core_;
  Random& random_;
  Ledger ledger_;
  Aim aim_;
  bool has_penalties_;
  bool has_gain_ = false;
  /// What a unit of cost above the aim weighs against the shortfall.
  double slope_ = 1;
  Thermostat for_sets_;
  Thermostat for_clusters_;
  /// The flips of a cluster move, and the steps by which such moves are ahead of the others.
  Selection changes_;
  std::int64_t cluster_lead_ = 0;
  std::uint64_t steps_ = 0;
};

}  // namespace coverkit
