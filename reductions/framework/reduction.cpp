#include <fmt/format.h>

#include <algorithm>

#include <coverkit/error.hpp>
#include <coverkit/reduction.hpp>

#include "reductions/framework/carrying.hpp"
#include "reductions/framework/selections.hpp"

namespace coverkit {
namespace {

/// A map indexes arrays with what it is given, so nothing out of range may reach one.
Selection within(const Instance& instance, Selection selected, std::string_view origin,
                 std::string_view pass = {}) {
  selected = normalised(std::move(selected));
  if (!selected.empty() && selected.back() >= instance.item_count()) {
    throw Error(fmt::format("{}{} selects {} {}, but there are only {}", origin, pass,
                            problem_info(instance.problem()).item,
                            std::uint64_t{selected.back()} + 1, instance.item_count()));
  }
  return selected;
}

}  // namespace

Law Reduction::law() const {
  Law weakest = Law::equal;
  for (const Step& step : steps_) weakest = std::max(weakest, step.law);
  return weakest;
}

Claim Reduction::claim() const {
  Claim whole;
  for (const Step& step : steps_) whole = whole.then(step.claim);
  return whole;
}

std::vector<std::string> Reduction::route() const {
  std::vector<std::string> names;
  names.reserve(steps_.size());
  for (const Step& step : steps_) names.push_back(step.pass);
  return names;
}

Selection lift_unevaluated(const Reduction& reduction, const Selection& of_target) {
  const std::vector<Step>& steps = reduction.steps();
  Selection selected = within(reduction.target(), of_target, "the solution");
  for (std::size_t index = steps.size(); index-- > 0;) {
    const Instance& before = index == 0 ? reduction.source() : steps[index - 1].target;
    selected = within(before, steps[index].lift(selected), "the lift of ", steps[index].pass);
  }
  return selected;
}

Lifted Reduction::lift(const Selection& of_target) const {
  Selection selected = lift_unevaluated(*this, of_target);
  Evaluation evaluation = source_.evaluate(selected);
  return {std::move(selected), std::move(evaluation)};
}

Selection Reduction::push(const Selection& of_source) const {
  Selection selected = within(source_, of_source, "the solution");
  for (const Step& step : steps_) {
    selected = within(step.target, step.push(selected), "the push of ", step.pass);
  }
  return selected;
}

}  // namespace coverkit
