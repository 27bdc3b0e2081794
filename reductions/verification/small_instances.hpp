// Small instances that are rich in trouble.
#pragma once

#include <vector>

#include <coverkit/pass.hpp>

#include "lib/support/random.hpp"

namespace coverkit {

struct Trouble {
  /// The most sets, vertices, facilities or variables, and the most elements or customers.
  Index size = 6;
  /// Otherwise there are no names, offsets, choices or unlabeled vertices, and doubles hold all
  /// sums.
  bool strict = true;
  /// Gives a problem all the parts that it may have. A general-cover has them in any case.
  bool conditions = false;
  /// It has just so many items, in a shape that a solver can prove: mostly sparse, with some hubs.
  bool is_large = false;
  /// For a solver in floating point: no cost is huge. A cluster may then hold any number of sets.
  bool is_for_a_model = false;
  Assumptions assume{};
};

/// Often with zero costs, ties, empty and equal sets, empty clusters, loops, uncoverable elements,
/// fractions or huge costs. Throws Error if the assumptions let no instance be.
Instance small_instance(Problem problem, Random& random, const Trouble& trouble = {});

/// Every instance up to the size, which also bounds the groups, whose costs are 0 or 1; those with
/// the fewest items come first. They have no names, no offset and no conditions.
std::vector<Instance> tiniest_instances(Problem problem, const Trouble& trouble = {.size = 2});

}  // namespace coverkit
