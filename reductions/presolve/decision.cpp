#include "reductions/presolve/decision.hpp"

#include <array>

#include <coverkit/error.hpp>

namespace coverkit {

std::span<const RuleName> rule_names() {
  static constexpr auto names = std::to_array<RuleName>({
      {Rule::sole_set, "sole-set"},
      {Rule::free_set, "free-set"},
      {Rule::sole_cluster, "sole-cluster"},
      {Rule::dominated_element, "dominated-element"},
      {Rule::dominated_set, "dominated-set"},
      {Rule::exchange, "exchange"},
      {Rule::settled_element, "settled-element"},
      {Rule::overpriced_set, "overpriced-set"},
      {Rule::dissolved_clusters, "dissolved-clusters"},
      {Rule::forced_set, "forced-set"},
      {Rule::implied_element, "implied-element"},
      {Rule::replaced_set, "replaced-set"},
      {Rule::simplicial, "simplicial"},
      {Rule::twins, "twins"},
      {Rule::unconfined, "unconfined"},
      {Rule::funnel, "funnel"},
      {Rule::struction, "struction"},
      {Rule::crown, "crown"},
      {Rule::resolved_clique, "resolved-clique"},
  });
  return names;
}

Decision take_decision(std::span<const Index>& record) {
  constexpr std::size_t head = 3;
  if (record.size() < head || record.size() - head < record[2]) {
    throw Error("the record of presolve ends in the middle of a decision");
  }
  const Decision decision{static_cast<Rule>(record[0]), record[1], record.subspan(head, record[2])};
  record = record.subspan(head + decision.witnesses.size());
  return decision;
}

void put_decision(std::vector<Index>& record, const Decision& decision) {
  record.insert(record.end(), {static_cast<Index>(decision.rule), decision.subject,
                               static_cast<Index>(decision.witnesses.size())});
  record.insert(record.end(), decision.witnesses.begin(), decision.witnesses.end());
}

}  // namespace coverkit
