#include "reductions/presolve/rule_passes.hpp"

#include <map>

#include <coverkit/error.hpp>
#include <coverkit/passes.hpp>

#include "lib/support/suggestion.hpp"
#include "reductions/presolve/presolve.hpp"

namespace coverkit {
namespace {

struct ChosenRules {
  std::string name;
  PresolveAims aims;
  Law law = Presolve::law;

  template <class Source>
  requires PassFrom<Presolve, Source> Prediction predict(const Source& source)
  const { return {apply(source).target.sizes(), false}; }

  template <class Source>
  requires PassFrom<Presolve, Source> Reduced<Source> apply(const Source& source)
  const {
    Reduced<Source> reduced = reduced_by<Source>(presolve_step(source, aims));
    if (reduced.record.empty()) throw Declined(name + " finds nothing to decide in this instance");
    return reduced;
  }

  template <class Source>
  static Reduced<Source> replay(const Source& source, const std::vector<Index>& record) {
    return Presolve::replay(source, record);
  }
};

}  // namespace

const Pipeline* presolve_rule_pass(std::string_view name) {
  static const std::string prefix = std::string(Presolve::name) + ":";
  if (!name.starts_with(prefix)) return nullptr;
  static const std::map<std::string_view, Pipeline> by_rule = [] {
    std::map<std::string_view, Pipeline> table{
        {"all", ChosenRules{prefix + "all", {.may_grow = true}}}};
    for (const RuleName& rule : rule_names()) {
      table.emplace(rule.name, ChosenRules{prefix + std::string(rule.name), {{rule.rule}, true}});
    }
    return table;
  }();
  name.remove_prefix(prefix.size());
  if (by_rule.contains(name)) return &by_rule.at(name);
  std::vector<std::string_view> known;
  known.reserve(by_rule.size());
  for (const auto& entry : by_rule) known.push_back(entry.first);
  throw Error(unknown_name_message("rule", name, known));
}

}  // namespace coverkit
