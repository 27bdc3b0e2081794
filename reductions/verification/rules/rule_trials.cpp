#include "reductions/verification/rules/rule_trials.hpp"

#include <coverkit/passes.hpp>

#include "reductions/presolve/decision.hpp"
#include "reductions/presolve/rule_passes.hpp"

namespace coverkit {
namespace {

/// The others need an element that must be met.
constexpr RuleSet rules_under_a_budget{Rule::free_set, Rule::dominated_set, Rule::settled_element,
                                       Rule::overpriced_set};

/// The rows are many, so each gets this part of a pass's count.
constexpr std::uint64_t rule_count_divisor = 4;
/// So that the rarest rule still fires.
constexpr std::uint64_t least_rule_count = 20;

}  // namespace

std::vector<Trial> rule_trials(std::uint64_t count, const VerifyOptions& options) {
  std::vector<Trial> trials;
  const auto add = [&](std::string_view rule, Problem problem) {
    if (options.problem.value_or(problem) != problem) return;
    const Pipeline& pass = *presolve_rule_pass("presolve:" + std::string(rule));
    Trial& trial = trials.emplace_back(Trial{pipeline_subject(pass, options.max_size), problem,
                                             std::max(count / rule_count_divisor, least_rule_count),
                                             Trouble{}});
    trial.draw = [problem](Random& random) { return instance_for_rules(problem, random); };
  };
  for (const auto& [rule, name] : rule_names()) {
    add(name, Problem::general_cover);
    if (rules_under_a_budget.has(rule)) add(name, Problem::bmcp);
  }
  for (const Problem problem :
       {Problem::scp, Problem::clustered_scp, Problem::general_cover, Problem::bmcp}) {
    add("all", problem);
  }
  return trials;
}

void add_rule_trials(std::vector<Trial>& trials, const VerifyOptions& options) {
  // The drawn instances keep to no assumptions and no size.
  if (trials.empty() || options.size || options.assume != Assumptions()) return;
  const std::string name = trials.front().subject.name;
  const bool is_whole = name == Presolve::name;
  if (!is_whole && !name.starts_with("presolve:")) return;
  std::vector<Trial> drawn = rule_trials(trials.front().count, options);
  std::erase_if(drawn, [&](const Trial& trial) { return !is_whole && trial.subject.name != name; });
  if (!is_whole && !drawn.empty()) trials.clear();
  trials.insert(trials.end(), drawn.begin(), drawn.end());
}

}  // namespace coverkit
