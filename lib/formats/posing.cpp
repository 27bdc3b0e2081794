#include "lib/formats/posing.hpp"

#include <fmt/core.h>

#include <coverkit/error.hpp>

#include "lib/formats/format.hpp"
#include "lib/instances/parts.hpp"

namespace coverkit {
namespace {

/// The option's value, or else the file's own.
Cost required_amount(std::optional<Cost> given, std::optional<Cost> own, std::string_view problem,
                     std::string_view option) {
  if (given || own) return given ? *given : *own;
  throw Error(fmt::format("--problem {} needs {}", problem, option));
}

Instance posed_on_sets(const Instance& instance, Problem problem, const ReadOptions& options) {
  const InstanceParts parts = parts_of(instance);
  if (problem == Problem::scp) return SetCover(*parts.system, parts.offset);
  if (parts.offset != 0) {
    throw Error(fmt::format("it has the offset {}, which {} cannot have", parts.offset.to_string(),
                            problem_info(problem).name));
  }
  if (problem == Problem::mcrp) {
    const auto* own = instance.get_if<MinCoverRatio>();
    return MinCoverRatio(
        *parts.system,
        required_amount(options.fixed_cost, own ? std::optional(own->fixed_cost()) : std::nullopt,
                        "mcrp", "--fixed-cost"));
  }
  const auto* own = instance.get_if<BudgetedCoverage>();
  return BudgetedCoverage(
      *parts.system,
      required_amount(options.budget, own ? std::optional(own->budget()) : std::nullopt, "bmcp",
                      "--budget"));
}

/// The same graph as the other graph problem, if it is one that the graph can pose.
std::optional<Instance> posed_on_graph(const InstanceParts& parts, Problem problem) {
  if (parts.groups == nullptr) {
    if (problem == Problem::vc) return VertexCover(*parts.graph, parts.offset);
    if (problem == Problem::dominating_set) return DominatingSet(*parts.graph, parts.offset);
  } else if (problem == Problem::labeled_vc) {
    return LabeledVertexCover(*parts.graph, *parts.groups, parts.offset);
  } else if (problem == Problem::dominating_set || problem == Problem::labeled_dominating_set) {
    return LabeledDominatingSet(*parts.graph, *parts.groups, parts.offset);
  }
  return std::nullopt;
}

}  // namespace

Instance posed(const Instance& instance, const Source& source, const ReadOptions& options) {
  const Problem problem = options.problem.value_or(instance.problem());
  if (options.fixed_cost && problem != Problem::mcrp) {
    throw Error("--fixed-cost needs --problem mcrp");
  }
  if (options.budget && problem != Problem::bmcp) throw Error("--budget needs --problem bmcp");
  if (problem == instance.problem() && !options.fixed_cost && !options.budget) return instance;
  if (is_posed_on_plain_sets(instance.problem()) && is_posed_on_plain_sets(problem)) {
    return posed_on_sets(instance, problem, options);
  }
  if (const InstanceParts parts = parts_of(instance); parts.graph != nullptr) {
    if (std::optional<Instance> other = posed_on_graph(parts, problem)) return *other;
  }
  throw Error(fmt::format(
      "it holds an instance of {0}, not of {1}; where a pass leads there, `coverkit reduce {2} "
      "--into {1} -o OUT` turns it into one",
      problem_info(instance.problem()).name, problem_info(problem).name, source.name()));
}

}  // namespace coverkit
