#pragma once

#include <memory>

#include "lib/algorithms/bounds/relaxation.hpp"
#include "lib/algorithms/search/core.hpp"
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

/// A way to look for better covers, in rounds of some milliseconds.
class Method {
 public:
  virtual ~Method() = default;

  /// Its claim on the steps, beside the other methods'; 0 while it has nothing to offer.
  virtual double appetite() const { return 1; }
  /// The turns go on, however long ago the last gain was.
  virtual bool insists() const { return false; }
  /// Offers what it finds to the incumbent.
  virtual void run_round(Budget& budget) = 0;
};

/// Finds no covers, but goes on with the bound where that is unfinished.
std::unique_ptr<Method> bound_method(Relaxer& relaxer, Incumbent& incumbent);

class Prover;
/// Grows a tree proof.
std::unique_ptr<Method> proof_method(Prover& prover, Incumbent& incumbent, double appetite);

/// Asks a SAT solver for a cover at the LP's bound. For a plain covering without clusters.
std::unique_ptr<Method> tight_rows_method(Workbench& bench);

/// Element weighting on a narrow core of the sets, restarted now and then on another.
std::unique_ptr<Method> lively_weighting_method(Workbench& bench);
/// The same on a wide core, in long runs that stay close to the LP's prices.
std::unique_ptr<Method> steady_weighting_method(Workbench& bench);

/// For a share or a budget.
std::unique_ptr<Method> annealing_method(Workbench& bench);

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
