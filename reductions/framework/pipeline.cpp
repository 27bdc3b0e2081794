#include <fmt/format.h>

#include <algorithm>

#include <coverkit/error.hpp>
#include <coverkit/pipeline.hpp>

#include "lib/io/text.hpp"
#include "lib/support/suggestion.hpp"
#include "reductions/framework/size_limit.hpp"
#include "reductions/framework/stages.hpp"
#include "reductions/presolve/rule_passes.hpp"

namespace coverkit {
namespace {

using detail::Overload;
using detail::Stage;

const Overload* find_overload(const Stage& stage, Problem source) {
  const auto found = std::ranges::find(stage.overloads, source,
                                       [](const Overload& one) { return one.signature.source; });
  return found == stage.overloads.end() ? nullptr : &*found;
}

std::string accepted_by(const Stage& stage) {
  std::vector<std::string_view> names;
  names.reserve(stage.overloads.size());
  for (const Overload& one : stage.overloads) {
    names.push_back(problem_info(one.signature.source).full_name);
  }
  return fmt::format("{} takes {}", stage.name, fmt::join(names, " or "));
}

const Overload& overload_for(const Stage& stage, Problem source, const Stage* before = nullptr) {
  if (const Overload* overload = find_overload(stage, source)) return *overload;
  throw Error(fmt::format("{}, but {} {}", accepted_by(stage),
                          before != nullptr ? before->name + " gives" : "the instance is",
                          problem_info(source).full_name));
}

}  // namespace

const Pipeline& registered_pass(std::string_view name) {
  const auto found = std::ranges::find(passes(), name, &PassInfo::name);
  if (found != passes().end()) return found->pass;
  if (const Pipeline* rule = presolve_rule_pass(name)) return *rule;
  std::vector<std::string_view> known;
  for (const PassInfo& info : passes()) known.push_back(info.name);
  throw Error(unknown_name_message("pass", name, known));
}

Prediction predict_stage(const Stage& stage, const Instance& source) {
  detail::require_assumed(stage.name, stage.assumes, source);
  return overload_for(stage, source.problem()).predict(source);
}

Step run_stage(const Stage& stage, const Instance& source, SizeLimit max_size,
               const std::vector<Index>* record) {
  const Overload& overload = overload_for(stage, source.problem());
  detail::require_assumed(stage.name, stage.assumes, source);
  detail::require_within(stage.name, source.sizes(), overload.predict(source), max_size);
  return overload.apply(source, record);
}

Pipeline::Pipeline(Stage stage) : stages_{std::make_shared<const Stage>(std::move(stage))} {}

Pipeline Pipeline::parse(std::string_view text) {
  Pipeline pipeline;
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find(',', start), text.size());
    const std::string_view name = stripped(text.substr(start, end - start));
    if (name.empty()) throw Error(fmt::format("the list of passes '{}' lacks a name", text));
    pipeline = pipeline | registered_pass(name);
    start = end + 1;
  }
  return pipeline;
}

Pipeline Pipeline::followed_by(const Pipeline& next) const {
  Pipeline joined = *this;
  for (const auto& stage : next.stages_) {
    const Pipeline before = joined;
    joined.stages_.push_back(stage);
    if (!joined.signatures().empty()) continue;
    std::vector<std::string_view> given;
    for (const Signature& one : before.signatures()) {
      const std::string_view target = problem_info(one.target).full_name;
      if (std::ranges::count(given, target) == 0) given.push_back(target);
    }
    throw Error(fmt::format("{}, but {} gives {}", accepted_by(*stage), before.name(),
                            fmt::join(given, " or ")));
  }
  return joined;
}

std::string Pipeline::name() const {
  std::string text;
  for (const auto& stage : stages_) text += (text.empty() ? "" : ",") + stage->name;
  return text;
}

Law Pipeline::law() const {
  Law weakest = Law::equal;
  for (const auto& stage : stages_) weakest = std::max(weakest, stage->law);
  return weakest;
}

Assumptions Pipeline::assumptions() const { return empty() ? Assumptions() : stages_[0]->assumes; }

std::vector<Signature> Pipeline::signatures() const {
  std::vector<Signature> found;
  for (const ProblemInfo& info : problems()) {
    Problem reached = info.problem;
    const bool fits = std::ranges::all_of(stages_, [&](const auto& stage) {
      const Overload* overload = find_overload(*stage, reached);
      if (overload != nullptr) reached = overload->signature.target;
      return overload != nullptr;
    });
    if (fits) found.push_back({info.problem, reached});
  }
  return found;
}

Problem Pipeline::target_of(Problem source) const {
  const Stage* before = nullptr;
  for (const auto& stage : stages_) {
    source = overload_for(*stage, source, before).signature.target;
    before = stage.get();
  }
  return source;
}

std::vector<PredictedStep> Pipeline::predict(const Instance& source, SizeLimit max_size) const {
  target_of(source.problem());
  std::vector<PredictedStep> steps;
  Instance current = source;
  for (const auto& stage : stages_) {
    const Overload& overload = overload_for(*stage, current.problem());
    detail::require_assumed(stage->name, stage->assumes, current);
    const Prediction prediction = overload.predict(current);
    steps.push_back({stage->name, stage->law, overload.signature.target, prediction,
                     size_refusal(stage->name, current.sizes(), prediction, max_size)});
    if (!steps.back().refusal.empty() || steps.size() == stages_.size()) break;
    current = overload.apply(current, nullptr).target;
  }
  return steps;
}

Reduction Pipeline::apply(const Instance& source, SizeLimit max_size) const {
  target_of(source.problem());
  std::vector<Step> steps;
  steps.reserve(stages_.size());
  for (const auto& stage : stages_) {
    steps.push_back(run_stage(*stage, steps.empty() ? source : steps.back().target, max_size));
  }
  return Reduction(source, std::move(steps));
}

}  // namespace coverkit
