// An instance of any problem in one form that is easy to make and to cut down.
#pragma once

#include <optional>
#include <vector>

#include <coverkit/instance.hpp>

namespace coverkit {

struct Draft {
  enum class Choice { open, required, forbidden };

  /// A set, a vertex, a facility or a variable.
  struct Item {
    Cost cost{};
    Index group = no_index;
    /// A set's elements, a variable's clauses, or a vertex's neighbours; an edge stands at one of
    /// its ends.
    std::vector<Index> links{};
    /// A facility's cost for each customer.
    std::vector<Cost> service{};
    /// The clauses that hold a variable's negation.
    std::vector<Index> negated_links{};
    Choice choice = Choice::open;
  };

  struct Term {
    Index demand = 1;
    Cost weight = 1;
    std::optional<Cost> penalty{};
  };

  std::vector<Item> items{};
  /// The elements, customers or clauses.
  Index columns = 0;
  /// One for each element, or none.
  std::vector<Term> terms{};
  std::vector<Cost> group_costs{};
  Cost offset{};
  /// The fixed cost, the budget or the coverage.
  std::optional<Cost> amount{};
  /// The names are then "s1", "s2" and so on.
  bool named = false;
};

Draft draft_of(const Instance& instance);
/// It takes what the problem has parts for, and ignores the rest.
Instance build_from(const Draft& draft, Problem problem);

/// Takes out a run of items, or of columns, with every link to them.
void erase_items(Draft& draft, Problem problem, Index first, Index count);
void erase_columns(Draft& draft, Index first, Index count);
/// Those that have no neighbour, element or clause.
void erase_isolated_items(Draft& draft, Problem problem);

}  // namespace coverkit
