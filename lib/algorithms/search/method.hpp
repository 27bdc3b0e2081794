#pragma once

#include <memory>

#include "lib/algorithms/bounds/quick_bound.hpp"
#include "lib/algorithms/bounds/relaxation.hpp"
#include "lib/algorithms/search/core.hpp"
#include "lib/algorithms/search/finalists.hpp"
#include "lib/algorithms/search/incumbent.hpp"
#include "lib/support/random.hpp"

namespace coverkit {

/// What the methods of one thread work with.
struct Workbench {
  const Covering& covering;
  const Relaxation& relaxation;
  CostScale scale;
  Incumbent& incumbent;
  Random random;
  Finalists finalists{};

  /// The incumbent's distance from the LP's bound, as a share of its cost.
  double gap() const {
    return 1 - static_cast<double>(relaxation.bound) / static_cast<double>(incumbent.cost());
  }

  /// The LP's prices of a core's elements.
  std::vector<double> prices_of(const Core& core) const {
    std::vector<double> prices;
    for (const Index element : core.element_origin) {
      prices.push_back(scale.approximate(relaxation.element_prices[element]));
    }
    return prices;
  }
};

/// The scale of appetites: for a method that rarely wins on such an instance, for one that
/// sometimes does, and for one that mostly does.
inline constexpr double faint_appetite = 0.3;
inline constexpr double usual_appetite = 1;
inline constexpr double strong_appetite = 3;
/// As much as a strong one gets while it is the one that gains.
inline constexpr double winning_appetite = 75;

/// No round that could be long takes more of what is left, so that the others get their turns.
inline constexpr double longest_round_share = 0.2;

/// Within this gap, the LP's prices are a good guide to the best covers.
inline constexpr double tight_gap = 0.1;
/// What a round costs that does next to nothing, so that a work limit ends every loop.
inline constexpr std::uint64_t least_round_steps = 1000;

/// A way to look for better covers, in rounds of some milliseconds.
class Method {
 public:
  virtual ~Method() = default;

  /// Its claim on the steps, beside the other methods'; 0 while it has nothing to offer.
  virtual double appetite() const { return usual_appetite; }
  /// The turns go on, however long ago the last gain was.
  virtual bool insists() const { return false; }
  /// Finders compete by their gains. For any other method the appetite is its claim against all the
  /// finders together, which is 1.
  virtual bool is_finder() const { return true; }
  /// Offers what it finds to the incumbent.
  virtual void run_round(Budget& budget) = 0;
};

/// Finds no covers, but goes on with the bound where that is unfinished.
std::unique_ptr<Method> bound_method(Relaxer& relaxer, Incumbent& incumbent, double appetite);

class Prover;
/// Grows a tree proof.
std::unique_ptr<Method> proof_method(Prover& prover, Incumbent& incumbent, double appetite);

/// Asks a SAT solver for covers ever nearer to the bound: the LP's, or that of a matching. For a
/// plain covering without clusters.
std::unique_ptr<Method> tightening_method(Workbench& bench, const PricedBound& matching);

/// Element weighting on a narrow core of the sets, restarted now and then on another.
std::unique_ptr<Method> lively_weighting_method(Workbench& bench);
/// The same on a wide core, in long runs that stay close to the LP's prices.
std::unique_ptr<Method> steady_weighting_method(Workbench& bench);

/// For large, sparse instances without clusters, in patches of about so many sets of the cover.
std::unique_ptr<Method> swap_method(Workbench& bench, std::size_t patch_size);

/// Annealing by flips, for long covers without clusters.
std::unique_ptr<Method> flip_method(Workbench& bench);

/// For a share or a budget.
std::unique_ptr<Method> annealing_method(Workbench& bench);

/// Solves exactly among the sets of the finalists.
std::unique_ptr<Method> elite_method(Workbench& bench);

/// These free a part of a good cover, and solve that part anew.
std::unique_ptr<Method> region_weighting_method(Workbench& bench);
std::unique_ptr<Method> region_dive_method(Workbench& bench);

/// Chooses the clusters first, and the sets within them afterwards.
std::unique_ptr<Method> cluster_method(Workbench& bench);

/// Looks among the covers that share a symmetry of the instance, which has no clusters.
std::unique_ptr<Method> orbit_method(Workbench& bench);
/// Looks through the covers of a few large sets, which are in no clusters.
std::unique_ptr<Method> few_sets_method(Workbench& bench);

/// For graphs. Nodes whose halves are 0 or 2 are settled.
std::unique_ptr<Method> graph_method(Workbench& bench, const std::vector<std::uint8_t>& halves);

/// For instances whose sets have one element each, as those of facility location do.
std::unique_ptr<Method> facility_method(Workbench& bench);

}  // namespace coverkit
