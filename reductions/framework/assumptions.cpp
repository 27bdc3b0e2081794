#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdlib>

#include <coverkit/pass.hpp>

#include "lib/instances/parts.hpp"
#include "lib/io/scanner.hpp"
#include "lib/io/text.hpp"
#include "lib/support/suggestion.hpp"

namespace coverkit {
namespace {

/// A row for each edge, element or clause, with the items that it joins.
Incidence links_of(const Instance& instance) {
  if (const std::optional<Graph> graph = graph_of(instance)) return graph->incidence();
  if (const SetSystem* system = parts_of(instance).system) return system->incidence().transposed();
  const auto* formula = instance.get_if<Satisfiability>();
  if (formula == nullptr) return {};
  std::vector<std::vector<Index>> rows;
  for (const Satisfiability::Clause& clause : formula->clauses()) {
    std::vector<Index>& row = rows.emplace_back();
    for (const auto literal : clause) row.push_back(static_cast<Index>(std::abs(literal) - 1));
  }
  return Incidence::from_rows(instance.item_count(), rows);
}

template <class Test>
bool holds_for_rows(const Incidence& rows, const Test& test) {
  for (Index row = 0; row < rows.row_count(); ++row) {
    if (!test(rows[row])) return false;
  }
  return true;
}

template <class Test>
bool holds_for_costs(const Costs& costs, const Test& test) {
  for (std::size_t at = 0; at < costs.size(); ++at) {
    if (!test(costs[at])) return false;
  }
  return true;
}

struct Walk {
  Index components = 0;
  bool has_odd_cycle = false;
};

/// Gives neighbours opposite sides, for as long as that can be done.
Walk walk_through(const Incidence& links) {
  const Incidence links_at = links.transposed();
  std::vector<int> side(links.column_count());
  std::vector<bool> crossed(links.row_count());
  Walk walk;
  for (Index root = 0; root < side.size(); ++root) {
    if (side[root] != 0) continue;
    ++walk.components;
    side[root] = 1;
    for (std::vector<Index> open{root}; !open.empty();) {
      const Index item = open.back();
      open.pop_back();
      for (const Index link : links_at[item]) {
        if (crossed[link]) continue;
        crossed[link] = true;
        walk.has_odd_cycle |= links[link].size() == 1;
        for (const Index other : links[link]) {
          walk.has_odd_cycle |= other != item && side[other] == side[item];
          if (side[other] != 0) continue;
          side[other] = -side[item];
          open.push_back(other);
        }
      }
    }
  }
  return walk;
}

bool has_unit_costs(const Instance& instance) {
  const std::vector<CostList> lists = cost_lists(instance);
  return lists.empty() || holds_for_costs(lists[0].costs, [](Cost cost) { return cost == 1; });
}

bool has_positive_costs(const Instance& instance) {
  return std::ranges::all_of(cost_lists(instance), [](const CostList& list) {
    return holds_for_costs(list.costs, [](Cost cost) { return cost > 0; });
  });
}

bool has_a_solution(const Instance& instance) { return !instance.infeasibility(); }

bool has_no_loops(const Instance& instance) {
  return !graph_of(instance) ||
         holds_for_rows(links_of(instance), [](auto ends) { return ends.size() == 2; });
}

bool has_no_isolated(const Instance& instance) {
  const bool is_graph = graph_of(instance).has_value();
  const Incidence links = links_of(instance);
  return holds_for_rows(links.transposed(), [&](std::span<const Index> around) {
    return std::ranges::any_of(around,
                               [&](Index link) { return !is_graph || links[link].size() == 2; });
  });
}

bool is_connected(const Instance& instance) {
  return walk_through(links_of(instance)).components <= 1;
}

bool is_bipartite(const Instance& instance) {
  return !graph_of(instance) || !walk_through(links_of(instance)).has_odd_cycle;
}

bool has_degrees_up_to(const Instance& instance, Index most) {
  return holds_for_rows(links_of(instance).transposed(),
                        [&](auto around) { return around.size() <= most; });
}

bool has_clauses_of(const Instance& instance, Index size) {
  const auto* formula = instance.get_if<Satisfiability>();
  const auto fits = [&](const auto& members) { return members.size() == size; };
  return formula == nullptr || (std::ranges::all_of(formula->clauses(), fits) &&
                                holds_for_rows(links_of(instance), fits));
}

struct PlainAssumption {
  std::string_view name;
  bool Assumptions::*field;
  bool (*holds)(const Instance&);
};

struct CountedAssumption {
  std::string_view name;
  std::optional<Index> Assumptions::*field;
  bool (*holds)(const Instance&, Index);
};

constexpr auto plain_assumptions = std::to_array<PlainAssumption>({
    {"unit-costs", &Assumptions::unit_costs, has_unit_costs},
    {"positive-costs", &Assumptions::positive_costs, has_positive_costs},
    {"feasible", &Assumptions::feasible, has_a_solution},
    {"no-loops", &Assumptions::no_loops, has_no_loops},
    {"no-isolated", &Assumptions::no_isolated, has_no_isolated},
    {"connected", &Assumptions::connected, is_connected},
    {"bipartite", &Assumptions::bipartite, is_bipartite},
});

constexpr auto counted_assumptions = std::to_array<CountedAssumption>({
    {"max-degree", &Assumptions::max_degree, has_degrees_up_to},
    {"clause-size", &Assumptions::clause_size, has_clauses_of},
});

Assumptions one_assumption(std::string_view text) {
  const std::size_t equals = text.find('=');
  const std::string_view name = stripped(text.substr(0, equals));
  Assumptions parsed;
  std::vector<std::string_view> known;
  for (const PlainAssumption& one : plain_assumptions) {
    if (known.emplace_back(one.name) != name) continue;
    if (equals != std::string_view::npos) throw Error(fmt::format("{} takes no number", name));
    parsed.*one.field = true;
    return parsed;
  }
  for (const CountedAssumption& one : counted_assumptions) {
    if (known.emplace_back(one.name) != name) continue;
    const std::uint64_t count = parse_whole(stripped(text.substr(equals + 1))).value_or(no_index);
    if (count >= no_index) throw Error(fmt::format("{0} needs a whole number, as in {0}=3", name));
    parsed.*one.field = static_cast<Index>(count);
    return parsed;
  }
  throw Error(unknown_name_message("assumption", name, known));
}

}  // namespace

Assumptions Assumptions::parse(std::string_view text) {
  Assumptions parsed;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find(',', start), text.size());
    parsed = parsed | one_assumption(text.substr(start, end - start));
    start = end + 1;
  }
  return parsed;
}

std::string Assumptions::to_string() const {
  std::vector<std::string> names;
  for (const PlainAssumption& one : plain_assumptions) {
    if (this->*one.field) names.emplace_back(one.name);
  }
  for (const CountedAssumption& one : counted_assumptions) {
    if (const auto count = this->*one.field)
      names.push_back(fmt::format("{}={}", one.name, *count));
  }
  return fmt::format("{}", fmt::join(names, ","));
}

std::string Assumptions::broken_by(const Instance& instance) const {
  for (const PlainAssumption& one : plain_assumptions) {
    if (this->*one.field && !one.holds(instance)) return std::string(one.name);
  }
  for (const CountedAssumption& one : counted_assumptions) {
    const auto count = this->*one.field;
    if (count && !one.holds(instance, *count)) return fmt::format("{}={}", one.name, *count);
  }
  return {};
}

Assumptions operator|(const Assumptions& left, const Assumptions& right) {
  Assumptions both = left;
  for (const PlainAssumption& one : plain_assumptions) both.*one.field |= right.*one.field;
  if (right.max_degree) {
    both.max_degree = std::min(*right.max_degree, left.max_degree.value_or(no_index));
  }
  if (left.clause_size && right.clause_size && left.clause_size != right.clause_size) {
    throw Error("clause-size is assumed twice, with different numbers");
  }
  if (right.clause_size) both.clause_size = right.clause_size;
  return both;
}

void detail::require_assumed(std::string_view pass, const Assumptions& assumes,
                             const Instance& source) {
  const std::string broken = assumes.broken_by(source);
  if (broken.empty()) return;
  throw Declined(fmt::format("{} assumes {}, which this instance breaks", pass, broken));
}

}  // namespace coverkit
