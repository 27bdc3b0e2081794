#include <fmt/format.h>

#include <algorithm>
#include <memory>

#include <coverkit/error.hpp>
#include <coverkit/trail.hpp>

#include "reductions/framework/carrying.hpp"
#include "reductions/framework/stages.hpp"
#include "reductions/verification/subject.hpp"

namespace coverkit {
namespace {

std::string listed_sizes(const Sizes& sizes) {
  std::vector<std::string> parts;
  for (const auto& [what, count] : sizes.counts()) {
    parts.push_back(fmt::format("{} {}", what, count));
  }
  return parts.empty() ? "nothing" : fmt::format("{}", fmt::join(parts, ", "));
}

bool holds(const Prediction& prediction, const Sizes& built) {
  if (prediction.sizes == built) return true;
  // A part that may be absent, as clusters may, is within any bound when it is.
  const auto bounds = prediction.sizes.counts();
  return !prediction.exact && std::ranges::all_of(built.counts(), [&](const auto& count) {
    return std::ranges::any_of(bounds, [&](const auto& bound) {
      return bound.first == count.first && bound.second >= count.second;
    });
  });
}

void check_predictions(const Pipeline& pipeline, const Reduction& reduction) {
  const Instance* source = &reduction.source();
  for (std::size_t at = 0; at < reduction.steps().size(); ++at) {
    const Step& step = reduction.steps()[at];
    const Prediction prediction =
        predict_stage(*detail::PipelineAccess::stages(pipeline)[at], *source);
    if (!holds(prediction, step.target.sizes())) {
      throw Finding(Fault::prediction,
                    fmt::format("{} predicts {}{}, but builds {}", step.pass,
                                prediction.exact ? "" : "at most ", listed_sizes(prediction.sizes),
                                listed_sizes(step.target.sizes())));
    }
    source = &step.target;
  }
}

Reduction through_its_trail(const Reduction& reduction, const TrailOptions& options) {
  Reduction reopened = blaming(Fault::trail, "reading the trail back",
                               [&] { return parse_trail(format_trail(reduction), options); });
  if (reopened.source() != reduction.source() || reopened.target() != reduction.target()) {
    throw Finding(Fault::trail, "the trail, read back, gives another source or target");
  }
  return reopened;
}

struct AppliedTwice {
  Reduction original;
  Reduction reopened;
  bool compared = false;
};

/// A replayed pass makes its lift anew, so the first solution is lifted through both.
Selection lift_checked(AppliedTwice& applied, const Selection& selected) {
  Selection lifted =
      blaming(Fault::lift, "lift", [&] { return lift_unevaluated(applied.original, selected); });
  if (!std::exchange(applied.compared, true) &&
      lifted != blaming(Fault::trail, "lift through the trail",
                        [&] { return lift_unevaluated(applied.reopened, selected); })) {
    throw Finding(Fault::trail, "the trail, read back, lifts a solution differently");
  }
  return lifted;
}

}  // namespace

Subject pipeline_subject(const Pipeline& pipeline, SizeLimit max_size) {
  const auto apply = [options = TrailOptions{pipeline, max_size}](const Instance& source) {
    Reduction reduction = blaming(Fault::crash, "the pass", [&] {
      return options.own_passes.apply(source, options.max_size);
    });
    check_predictions(options.own_passes, reduction);
    Reduction reopened = through_its_trail(reduction, options);
    const auto applied =
        std::make_shared<AppliedTwice>(AppliedTwice{std::move(reduction), std::move(reopened)});
    Attempt attempt{
        applied->original.target(),
        [applied](const Selection& selected) { return lift_checked(*applied, selected); },
        [applied](const Selection& selected) {
          return blaming(Fault::push, "push", [&] { return applied->original.push(selected); });
        },
        applied->original.claim()};
    attempt.has_record = std::ranges::any_of(applied->original.steps(),
                                             [](const Step& step) { return !step.record.empty(); });
    return attempt;
  };
  return {pipeline.name(), pipeline.law(), false, apply, pipeline.assumptions()};
}

Subject callback_subject(const CallbackReduction& reduction) {
  const auto apply = [reduction](const Instance& source) {
    Produced produced =
        blaming(Fault::crash, reduction.name, [&] { return reduction.apply(source); });
    Attempt attempt{.target = produced.target, .claim = produced.claim};
    if (produced.lift) {
      const Reduction applied(
          source, {{reduction.name, reduction.law, produced.target, produced.lift, {}, {}}});
      attempt.lift = [applied](const Selection& selected) {
        return blaming(Fault::lift, "lift", [&] { return lift_unevaluated(applied, selected); });
      };
    } else if (reduction.law == Law::optimum_only) {
      throw Error("the law optimum-only speaks only of lifted solutions, so it needs a lift");
    }
    return attempt;
  };
  return {reduction.name, reduction.law, true, apply};
}

}  // namespace coverkit
