#include <fmt/core.h>

#include <algorithm>
#include <array>

#include <coverkit/error.hpp>
#include <coverkit/io.hpp>
#include <coverkit/verify.hpp>

#include "reductions/verification/campaign.hpp"
#include "reductions/verification/rules/rule_trials.hpp"

namespace coverkit {
namespace {

constexpr std::uint64_t default_count = 1000;
constexpr std::uint64_t default_command_count = 200;
/// Well past the oracle, and still within a moment of the exact solver.
constexpr Index default_size = 40;
/// A user's own solver is likely to try every selection.
constexpr Index default_size_for_a_target_solver = 14;
constexpr Index default_brief_size = 6;
/// What part of the count a pipeline of one, two and three passes gets: each length then gets about
/// as much work in all.
constexpr std::array<std::uint64_t, 3> count_divisors{1, 10, 40};
/// Expansions of small instances can still be too large to be worth their time.
constexpr std::uint64_t generated_max_size = 20'000;

Subject assuming(Subject subject, const VerifyOptions& options) {
  subject.assume = subject.assume | options.assume;
  return subject;
}

Trial trial_of(const Subject& subject, Problem problem, bool strict, const VerifyOptions& options) {
  return {assuming(subject, options),
          problem,
          options.count.value_or(subject.external ? default_command_count : default_count),
          {.size = options.size.value_or(default_size),
           .strict = strict,
           .conditions = strict,
           .assume = subject.assume | options.assume}};
}

std::vector<Trial> trials_of(const Pipeline& pipeline, const VerifyOptions& options) {
  std::vector<Trial> trials;
  for (const Signature& signature : pipeline.signatures()) {
    if (options.problem.value_or(signature.source) != signature.source) continue;
    const Subject subject =
        pipeline_subject(pipeline, options.max_size.value_or(generated_max_size));
    trials.push_back(trial_of(subject, signature.source, true, options));
  }
  add_rule_trials(trials, options);
  return trials;
}

VerifyReport report_of(std::vector<RowTally> tallies) {
  VerifyReport report;
  for (RowTally& tally : tallies) report.rows.push_back(std::move(tally.row));
  return report;
}

RowTally run_command(const ExternalReduction& reduction, const VerifyOptions& options) {
  Trial trial = trial_of(command_subject(reduction), reduction.problem, reduction.strict, options);
  // A target solver may work in floating point too.
  trial.trouble.is_for_a_model = writes_models(reduction) || !reduction.target_solver.empty();
  if (!reduction.target_solver.empty())
    trial.trouble.size = options.size.value_or(default_size_for_a_target_solver);
  return std::move(run_trials({trial}, options).front());
}

bool lacks_direction(const ExternalReduction& reduction, const RowTally& tally) {
  return tally.has_threshold && !reduction.target_solver.empty() && !reduction.target_maximises;
}

void note_direction(VerifyRow& row, bool maximises) {
  row.target_maximises = maximises;
  row.notes.push_back(
      fmt::format("the target solver was taken to {}; --target-goal says which way it optimises",
                  maximises ? "maximise" : "minimise"));
}

bool accepts_problem(const Pipeline& pipeline, Problem problem) {
  return std::ranges::count(pipeline.signatures(), problem, &Signature::source) > 0;
}

/// Each of them followed by each registered pass that fits.
std::vector<Pipeline> extended(const std::vector<Pipeline>& pipelines) {
  std::vector<Pipeline> longer;
  for (const Pipeline& pipeline : pipelines) {
    for (const PassInfo& next : passes()) {
      const auto fits = [&](const Signature& one) {
        return accepts_problem(next.pass, one.target);
      };
      if (std::ranges::any_of(pipeline.signatures(), fits)) longer.push_back(pipeline | next.pass);
    }
  }
  return longer;
}

[[noreturn]] void throw_no_pass_takes(Problem problem) {
  throw Error(fmt::format("no registered pass takes {}", problem_info(problem).full_name));
}

}  // namespace

std::string_view fault_name(Fault fault) {
  constexpr auto names =
      std::to_array<std::string_view>({"optimum", "feasibility", "lift", "push", "prediction",
                                       "trail", "crash", "timeout", "unreadable-output"});
  return names.at(static_cast<std::size_t>(fault));
}

bool VerifyReport::passed() const {
  return !rows.empty() && std::ranges::all_of(rows, &VerifyRow::passed);
}

std::string VerifyReport::failures() const {
  std::string text;
  for (const VerifyRow& row : rows) {
    if (row.passed()) continue;
    text += fmt::format("{} on {} ({}): ", row.name, problem_info(row.source).full_name,
                        law_name(row.law));
    if (row.counterexample) {
      text += row.counterexample->message + "\n" + format_instance(row.counterexample->source);
    } else {
      text += "unchecked: " + row.unchecked;
      for (const Skipped& skipped : row.skipped) {
        if (!row.unchecked.ends_with(skipped.reason)) text += "; " + skipped.reason;
      }
      text += '\n';
    }
  }
  return text;
}

VerifyReport verify_all(const VerifyOptions& options) {
  std::vector<Trial> trials;
  std::vector<Pipeline> pipelines(1);
  for (const std::uint64_t divisor : count_divisors) {
    pipelines = extended(pipelines);
    for (const Pipeline& pipeline : pipelines) {
      for (Trial& trial : trials_of(pipeline, options)) {
        trial.count = trial.count / divisor + (trial.count % divisor == 0 ? 0 : 1);
        trial.is_brief = divisor > 1 && !options.size;
        if (trial.is_brief) trial.trouble.size = default_brief_size;
        trials.push_back(std::move(trial));
      }
    }
  }
  if (trials.empty()) throw_no_pass_takes(options.problem.value());
  return report_of(run_trials(trials, options));
}

VerifyReport verify(const Pipeline& pipeline, const VerifyOptions& options) {
  if (options.problem) pipeline.target_of(*options.problem);
  return report_of(run_trials(trials_of(pipeline, options), options));
}

VerifyReport verify(const ExternalReduction& reduction, const VerifyOptions& options) {
  RowTally tally = run_command(reduction, options);
  if (!lacks_direction(reduction, tally)) return {{std::move(tally.row)}};
  note_direction(tally.row, false);
  if (!tally.row.counterexample) return {{std::move(tally.row)}};
  // The wrong direction fails almost at once, so the one that lasts longer is the one that was
  // meant.
  ExternalReduction maximising = reduction;
  maximising.target_maximises = true;
  VerifyRow other = run_command(maximising, options).row;
  note_direction(other, true);
  return {{std::move(!other.counterexample || other.instances > tally.row.instances ? other
                                                                                    : tally.row)}};
}

VerifyReport verify(const CallbackReduction& reduction, const VerifyOptions& options) {
  return report_of(run_trials(
      {trial_of(callback_subject(reduction), reduction.problem, reduction.strict, options)},
      options));
}

VerifyReport verify_on(const Instance& instance, const Pipeline& pipeline,
                       const VerifyOptions& options) {
  pipeline.target_of(instance.problem());
  VerifyReport report;
  for (const Pipeline& tried : pipeline.empty() ? extended({pipeline}) : std::vector{pipeline}) {
    if (!accepts_problem(tried, instance.problem())) continue;
    VerifyRow row = run_trial_on(assuming(pipeline_subject(tried, options.max_size), options),
                                 instance, options)
                        .row;
    if (row.declined == 0 || !pipeline.empty()) report.rows.push_back(std::move(row));
  }
  if (report.rows.empty()) throw_no_pass_takes(instance.problem());
  return report;
}

VerifyReport verify_on(const Instance& instance, const ExternalReduction& reduction,
                       const VerifyOptions& options) {
  RowTally tally = run_trial_on(assuming(command_subject(reduction), options), instance, options);
  if (lacks_direction(reduction, tally)) note_direction(tally.row, false);
  return {{std::move(tally.row)}};
}

VerifyReport verify_on(const Instance& instance, const CallbackReduction& reduction,
                       const VerifyOptions& options) {
  return {{run_trial_on(assuming(callback_subject(reduction), options), instance, options).row}};
}

}  // namespace coverkit
