// What can be found out about one instance by itself: its optimum, and solutions to try a law on.
#pragma once

#include <atomic>
#include <cstdint>
#include <optional>
#include <unordered_set>
#include <vector>

#include <coverkit/instance.hpp>

#include "lib/support/random.hpp"
#include "reductions/verification/oracle.hpp"
#include "reductions/verification/standing.hpp"

namespace coverkit {

struct Effort {
  /// With at most so many items, every selection is tried.
  Index enumerated_items;
  std::uint64_t oracle_steps;
  /// Perturbations, where not every selection is tried.
  std::uint64_t samples;
  /// The exact solver's work limit beyond the oracle. With 0 it is not asked.
  std::uint64_t solver_work;
  std::uint64_t seed;
  const std::atomic<bool>* interrupt;
};

struct Valued {
  Selection selected;
  Ratio value;
};

class Survey {
 public:
  /// Asks the oracle, but not yet the solver.
  Survey(Instance instance, const Effort& effort);

  const Instance& instance() const { return instance_; }
  bool better(const Ratio& value, const Ratio& other) const {
    return is_better(value, other, standing_.maximises);
  }
  /// Nothing if it is no solution.
  std::optional<Ratio> value_of(const Selection& selected) const;

  const Standing& standing() const { return standing_; }
  /// The best comes first.
  const std::vector<Valued>& solutions() const { return solutions_; }
  /// Whether those are all that there are.
  bool complete() const { return complete_; }

  /// Takes from the exact solver only what check() confirms. Does nothing once there is a proof.
  void ask_solver(std::uint64_t work, const Effort& effort, bool presolve = true);
  /// Keeps the selection if it is a solution, and a new one.
  void add(Selection selected);
  /// Adds solutions near those that it has. The first perturbations do not depend on the count.
  void perturb(std::uint64_t count, Random& random);

 private:
  void enumerate();
  bool ask_oracle(std::uint64_t steps);
  void keep(Valued solution);
  Selection perturbed(Random& random) const;

  Instance instance_;
  std::optional<Model> model_;
  Standing standing_;
  std::vector<Valued> solutions_;
  bool complete_ = false;
  std::unordered_set<std::uint64_t> seen_;
  std::uint64_t held_items_ = 0;
};

}  // namespace coverkit
