#include "reductions/verification/structures.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>

#include "reductions/passes/building.hpp"

namespace coverkit {
namespace {

/// Rarely 0, and more often large than small.
Index draw_count(Random& random, Index most) {
  if (most == 0 || random.one_in(40)) return 0;
  const Index first = random.between(1, most);
  return std::max(first, random.between(1, most));
}

Index draw_item_count(Random& random, const Trouble& trouble) {
  return trouble.is_large ? trouble.size : draw_count(random, trouble.size);
}

/// The chance of each link in a thousand. A large instance has a few at each item, as a rule.
Index draw_density(Random& random, const Trouble& trouble, Index places) {
  constexpr Index largest_dense = 20;
  if (!trouble.is_large) return 10 * random.between(15, 65);
  if (trouble.size <= largest_dense && random.one_in(4)) return 10 * random.between(40, 90);
  return random.between(500, 4500) / std::max<Index>(places, 1);
}

/// For a few items of some large instances: they are linked to half or more of all that there is.
Index hub_density(Random& random, const Trouble& trouble, bool has_hubs) {
  return has_hubs && random.one_in(trouble.size / 2 + 1) ? 10 * random.between(50, 110) : 0;
}

Draft draw_sets(Random& random, const Trouble& trouble) {
  Draft draft{.items = std::vector<Draft::Item>(draw_item_count(random, trouble))};
  const auto count = static_cast<Index>(draft.items.size());
  draft.columns =
      trouble.is_large ? random.between(count / 2, count) : draw_count(random, trouble.size);
  // Where most sets have an element of their own, an optimum takes most of them, and a bound on how
  // many it may take shows.
  const bool most_are_needed = trouble.is_large && random.one_in(4);
  if (most_are_needed) draft.columns = count;
  if (count == 0 || draft.columns == 0) return draft;
  std::vector<bool> covered(draft.columns);
  const auto add = [&](Index set, Index element) {
    std::vector<Index>& links = draft.items[set].links;
    if (links.size() >= trouble.assume.max_degree.value_or(no_index)) return;
    if (std::ranges::count(links, element) == 0) links.push_back(element);
    covered[element] = true;
  };
  const Index density = draw_density(random, trouble, draft.columns) / (most_are_needed ? 16 : 1);
  const bool has_hubs = trouble.is_large && !most_are_needed && random.one_in(2);
  const Index common_element =
      trouble.is_large && random.one_in(4) ? random.below(draft.columns) : no_index;
  for (Index set = 0; set < count; ++set) {
    const std::vector<Index> earlier = draft.items[random.below(set)].links;
    if (trouble.assume.connected && !earlier.empty()) add(set, random.pick(earlier));
    if (most_are_needed) add(set, set);
    if (common_element != no_index && !random.one_in(4)) add(set, common_element);
    const bool is_copy = set > 0 && random.one_in(8);
    const Index own_density = std::max(density, hub_density(random, trouble, has_hubs));
    for (Index element = 0; element < draft.columns; ++element) {
      if (is_copy ? std::ranges::count(earlier, element) > 0 : random.below(1000) < own_density)
        add(set, element);
    }
    const bool may_be_empty = !trouble.assume.no_isolated && !trouble.assume.connected;
    if (draft.items[set].links.empty() && !may_be_empty) add(set, random.below(draft.columns));
  }
  if (!trouble.assume.feasible && random.one_in(trouble.is_large ? 30 : 8)) return draft;
  for (Index element = 0; element < draft.columns; ++element) {
    for (Index tries = count; tries > 0 && !covered[element]; --tries)
      add(random.below(count), element);
  }
  return draft;
}

Draft draw_graph(Random& random, const Trouble& trouble) {
  Draft draft{.items = std::vector<Draft::Item>(draw_item_count(random, trouble))};
  const auto count = static_cast<Index>(draft.items.size());
  const Assumptions& assume = trouble.assume;
  std::vector<Index> order = first_indices(count);
  random.shuffle(order);
  std::vector<Index> degrees(count);
  std::vector<Index> sides(count);
  for (Index& side : sides) side = random.below(2);
  const auto join = [&](Index first, Index second) {
    std::vector<Index>& links = draft.items[std::min(first, second)].links;
    if (std::max(degrees[first], degrees[second]) >= assume.max_degree.value_or(no_index) ||
        (assume.bipartite && sides[first] == sides[second]) ||
        std::ranges::count(links, std::max(first, second)) > 0) {
      return false;
    }
    links.push_back(std::max(first, second));
    ++degrees[first];
    if (first != second) ++degrees[second];
    return true;
  };
  // To any of the first so many in the order that has room.
  const auto attach = [&](Index vertex, Index among) {
    const Index start = random.below(among);
    for (Index step = 0; step < among && degrees[vertex] == 0; ++step) {
      const Index other = order[(start + step) % among];
      sides[vertex] = 1 - sides[other];
      if (other != vertex) join(vertex, other);
    }
  };
  for (Index place = 1; place < count && assume.connected; ++place) attach(order[place], place);
  const Index density = draw_density(random, trouble, count);
  const bool has_hubs = trouble.is_large && random.one_in(2);
  std::vector<Index> densities(count);
  for (Index& own : densities) own = std::max(density, hub_density(random, trouble, has_hubs));
  for (Index place = 0; place < count; ++place) {
    for (Index other = 0; other < place; ++other) {
      if (random.below(1000) < std::max(densities[place], densities[other]))
        join(order[place], order[other]);
    }
  }
  for (Index vertex = 0; vertex < count && assume.no_isolated; ++vertex) attach(vertex, count);
  if (assume.no_loops || !random.one_in(4)) return draft;
  for (Index vertex = 0; vertex < count; ++vertex) {
    if (random.below(1000) < density) join(vertex, vertex);
  }
  return draft;
}

/// Random clauses of three literals are satisfiable until there are dozens, whose target no solver
/// proves at once. So most formulas hold a core instead: the leaves of a decision tree, which
/// together rule out every assignment. In half of those, one leaf is left out.
class FormulaDrawer {
 public:
  FormulaDrawer(Random& random, const Trouble& trouble)
      : random_(random),
        assume_(trouble.assume),
        count_(draw_item_count(random, trouble)),
        uses_(count_) {
    if (count_ > 0 && count_ < assume_.clause_size.value_or(0)) {
      count_ = std::min(trouble.size, assume_.clause_size.value_or(0));
      uses_.resize(count_);
    }
  }

  Draft draw() {
    if (count_ < std::max<Index>(assume_.clause_size.value_or(0), 1))
      return draft_of(Satisfiability(count_, {}));
    constexpr Index deepest_core = 4;
    if (assume_.clause_size <= deepest_core && !random_.one_in(4)) {
      add_leaves({});
      if (assume_.feasible || random_.one_in(2))
        clauses_.erase(clauses_.begin() + random_.below(clauses_.size()));
    }
    const Index extras = random_.below(count_ / 2 + (clauses_.empty() ? 8 : 2));
    for (Index added = 0; added < extras; ++added) add_any_clause();
    random_.shuffle(clauses_);
    std::erase_if(clauses_,
                  [&](const Satisfiability::Clause& clause) { return !claim_room(clause); });
    Draft draft = draft_of(Satisfiability(count_, clauses_));
    if (assume_.no_isolated || assume_.connected) erase_isolated_items(draft, Problem::sat);
    return draft;
  }

 private:
  using Clause = Satisfiability::Clause;

  Satisfiability::Literal literal_outside(const Clause& clause) {
    while (true) {
      const auto variable = static_cast<Satisfiability::Literal>(random_.between(1, count_));
      const auto is_same = [&](auto literal) { return std::abs(literal) == variable; };
      if (std::ranges::none_of(clause, is_same)) return random_.one_in(2) ? variable : -variable;
    }
  }

  void add_leaves(Clause path) {
    const bool stops_early = !assume_.clause_size && !path.empty() && random_.one_in(2);
    if (stops_early || path.size() == std::min(count_, assume_.clause_size.value_or(3))) {
      clauses_.push_back(std::move(path));
      return;
    }
    path.push_back(literal_outside(path));
    add_leaves(path);
    path.back() = -path.back();
    add_leaves(path);
  }

  void add_any_clause() {
    const Index usual =
        random_.one_in(40) ? 0 : random_.pick(std::array<Index, 8>{1, 2, 2, 3, 3, 3, 4, 6});
    const Index size = std::min(count_, assume_.clause_size.value_or(usual));
    Clause clause;
    if (assume_.connected && !clauses_.empty() && !clauses_.back().empty() && size > 0) {
      clause.push_back(random_.pick(clauses_.back()));
    }
    while (clause.size() < size) clause.push_back(literal_outside(clause));
    if (!assume_.clause_size && size > 0 && random_.one_in(20)) clause.push_back(-clause.front());
    clauses_.push_back(std::move(clause));
  }

  bool claim_room(const Clause& clause) {
    const auto is_full = [&](auto literal) {
      return uses_[std::abs(literal) - 1] >= assume_.max_degree.value_or(no_index);
    };
    if (std::ranges::any_of(clause, is_full)) return false;
    for (const auto literal : clause) ++uses_[std::abs(literal) - 1];
    return true;
  }

  Random& random_;
  const Assumptions& assume_;
  Index count_;
  std::vector<Index> uses_;
  std::vector<Clause> clauses_;
};

}  // namespace

Draft draw_structure(Structure structure, Random& random, const Trouble& trouble) {
  if (structure == Structure::sets) return draw_sets(random, trouble);
  if (structure == Structure::graph) return draw_graph(random, trouble);
  if (structure == Structure::own) return FormulaDrawer(random, trouble).draw();
  // Each customer brings a cost for each facility.
  constexpr Index most_customers = 12;
  Draft draft{.items = std::vector<Draft::Item>(draw_item_count(random, trouble))};
  draft.columns = draw_count(random, std::min(trouble.size, most_customers));
  return draft;
}

}  // namespace coverkit
