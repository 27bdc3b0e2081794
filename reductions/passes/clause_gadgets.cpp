// Each variable is an edge between its two literals, and each clause a clique with a vertex for
// each of its literals, which is joined to that literal. A cover needs one end of each such edge
// and all but one vertex of each clique. It needs no more just where the vertex that each clique
// leaves out is joined to a selected literal: where the selected literals satisfy every clause.
#include <algorithm>
#include <cstdlib>

#include <coverkit/passes.hpp>

#include "reductions/framework/selections.hpp"
#include "reductions/framework/size_limit.hpp"

namespace coverkit {
namespace {

Index literal_vertex(Satisfiability::Literal literal) {
  return 2 * static_cast<Index>(std::abs(literal) - 1) + (literal < 0 ? 1 : 0);
}

Selection true_variables(const Selection& cover, Index variable_count) {
  Selection variables;
  for (const Index vertex : cover) {
    if (vertex % 2 == 0 && vertex / 2 < variable_count) variables.push_back(vertex / 2);
  }
  return variables;
}

Selection cover_of_assignment(const Satisfiability& source, const Selection& variables) {
  const std::vector<bool> is_true = membership(variables, source.item_count());
  Selection cover;
  for (Index variable = 0; variable < is_true.size(); ++variable) {
    cover.push_back(2 * variable + (is_true[variable] ? 0 : 1));
  }
  Index vertex = 2 * source.item_count();
  for (const Satisfiability::Clause& clause : source.clauses()) {
    const auto left_out = std::ranges::find_if(
        clause, [&](auto literal) { return is_true[std::abs(literal) - 1] == (literal > 0); });
    for (auto at = clause.begin(); at != clause.end(); ++at, ++vertex) {
      if (at != left_out) cover.push_back(vertex);
    }
  }
  return cover;
}

}  // namespace

Prediction ClauseGadgets::predict(const Satisfiability& source) {
  std::uint64_t vertices = std::uint64_t{2} * source.item_count();
  std::uint64_t edges = source.item_count();
  for (const Satisfiability::Clause& clause : source.clauses()) {
    vertices += clause.size();
    edges = saturating_add(edges, clause.size() * (clause.size() + 1) / 2);
  }
  return {{.vertices = vertices, .edges = edges}};
}

Reduced<VertexCover> ClauseGadgets::apply(const Satisfiability& source) {
  require_indexable(name, predict(source));
  const Index variables = source.item_count();
  std::vector<std::pair<Index, Index>> edges;
  for (Index variable = 0; variable < variables; ++variable)
    edges.emplace_back(2 * variable, 2 * variable + 1);
  Index count = 2 * variables;
  for (const Satisfiability::Clause& clause : source.clauses()) {
    const Index first = count;
    for (const Satisfiability::Literal literal : clause) {
      for (Index earlier = first; earlier < count; ++earlier) edges.emplace_back(earlier, count);
      edges.emplace_back(literal_vertex(literal), count++);
    }
  }
  return {VertexCover(Graph(Costs::uniform(count, 1), std::move(edges))),
          [variables](const Selection& cover) { return true_variables(cover, variables); },
          [source](const Selection& selected) { return cover_of_assignment(source, selected); },
          {},
          {.threshold = Cost(count - variables) - source.clauses().size()}};
}

}  // namespace coverkit
