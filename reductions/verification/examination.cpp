#include "reductions/verification/examination.hpp"

#include <fmt/core.h>

#include <coverkit/error.hpp>

#include "reductions/framework/fingerprint.hpp"
#include "reductions/verification/comparison.hpp"

namespace coverkit {
namespace {

/// For a lift that starts a process each time.
constexpr std::size_t most_external_lifts = 4;
/// A bound or a solution often settles the matter, so the solver first gets this share of its work.
constexpr std::uint64_t first_work_divisor = 16;

std::optional<Witness> best_of(const Survey& survey) {
  if (survey.solutions().empty()) return std::nullopt;
  return Witness{survey.solutions().front().selected, survey.solutions().front().value};
}

/// Each check returns false once it has left a counterexample in the outcome.
class Examination {
 public:
  Examination(const Subject& subject, Survey& source, const Attempt& attempt, const Effort& effort,
              Outcome& outcome)
      : subject_(subject), attempt_(attempt), effort_(effort), source_(source), outcome_(outcome) {
    if (attempt.target) target_.emplace(*attempt.target, effort);
  }

  void run() {
    outcome_.claim = attempt_.claim;
    outcome_.is_rounded = target_standing().is_rounded;
    if (!check_optima()) return;
    if (subject_.law == Law::optimum_only) {
      if (outcome_.optima != OptimumProof::none) check_lifts();
      return;
    }
    if (attempt_.push && !check_pushes()) return;
    if (attempt_.lift) check_lifts();
  }

 private:
  const Standing& target_standing() const {
    return target_ ? target_->standing() : attempt_.foreign;
  }
  Survey& target() { return target_.value(); }

  bool fail(Fault fault, std::string message, std::optional<Witness> in_source,
            std::optional<Witness> in_target) {
    outcome_.counterexample =
        Counterexample{fault,           std::move(message),   source_.instance(),
                       attempt_.target, std::move(in_source), std::move(in_target),
                       attempt_.claim,  attempt_.foreign_text};
    return false;
  }

  /// The draws depend on the instance and not on how it was come by, so a counterexample replays.
  void perturb(Survey& survey) const {
    if (survey.complete()) return;
    Random random(effort_.seed, fingerprint(survey.instance()));
    survey.perturb(effort_.samples, random);
  }

  /// The weakest law says nothing of the values, but its lifts can be judged only by both optima.
  Comparison compare() const {
    const Standing& own = source_.standing();
    if (subject_.law != Law::optimum_only)
      return compare_optima(own, target_standing(), attempt_.claim);
    if (Comparison feasibility = compare_feasibility(own, target_standing()); feasibility.fault)
      return feasibility;
    return {std::max(own.proof, target_standing().proof) != OptimumProof::none};
  }

  bool check_optima() {
    Comparison comparison = compare();
    for (const std::uint64_t work :
         {effort_.solver_work / first_work_divisor, effort_.solver_work}) {
      if (comparison.is_settled || work == 0) continue;
      if (!attempt_.claim.threshold || !source_.standing().feasible ||
          subject_.law == Law::optimum_only) {
        source_.ask_solver(work, effort_, !attempt_.has_record);
      }
      if (target_) target_->ask_solver(work, effort_);
      comparison = compare();
    }
    outcome_.feasible = source_.standing().feasible.value_or(false);
    if (!comparison.is_settled) {
      const bool is_foreign = !target_ && attempt_.foreign.proof == OptimumProof::none;
      outcome_.skipped = "optima not compared: " +
                         (is_foreign ? attempt_.foreign.reason : "no proof within --work-limit");
      return true;
    }
    // What a bound or a solution settled without an optimum, the solver did.
    const auto prover = [](const Standing& side) {
      return side.proof == OptimumProof::none ? OptimumProof::solver : side.proof;
    };
    outcome_.optima = std::max(prover(source_.standing()), prover(target_standing()));
    return !comparison.fault || fail(*comparison.fault, comparison.message, best_of(source_),
                                     target_ ? best_of(*target_) : std::nullopt);
  }

  bool reaches_threshold(const Ratio& of_target) {
    return attempt_.claim.is_reached_by(of_target, target().instance().problem());
  }

  /// Of a solution and what it was carried to.
  bool keeps_law(bool lifts, const Ratio& of_source, const Ratio& of_target) {
    if (subject_.law == Law::optimum_only) return of_source == source_.standing().bound;
    if (attempt_.claim.threshold) return reaches_threshold(of_target);
    const Ratio carried = attempt_.claim.carry(of_target);
    if (subject_.law == Law::equal) return of_source == carried;
    return lifts ? !source_.better(carried, of_source) : !source_.better(of_source, carried);
  }

  /// Gives the carried selection, unless it breaks the law.
  std::optional<Selection> carry(Fault way, const Valued& from) {
    const bool lifts = way == Fault::lift;
    const Survey& to = lifts ? source_ : target();
    Selection carried = (lifts ? attempt_.lift : attempt_.push)(from.selected);
    ++(lifts ? outcome_.lifted : outcome_.pushed).solutions;
    const std::optional<Ratio> value = to.value_of(carried);
    if (value && keeps_law(lifts, lifts ? *value : from.value, lifts ? from.value : *value))
      return carried;

    const bool is_optimal = subject_.law == Law::optimum_only;
    const Claim shown = is_optimal ? Claim() : attempt_.claim;
    std::string message = fmt::format("{} turns {} solution of value {} into ", fault_name(way),
                                      is_optimal ? "an optimal" : "a",
                                      claimed_text(from.value, lifts ? shown : Claim()));
    message += value ? "one of value " + claimed_text(*value, lifts ? Claim() : shown)
                     : "no solution: " + to.instance().evaluate(carried).violation;
    if (value && is_optimal)
      message += ", but the optimum is " + exact_text(source_.standing().bound.value());
    if (value && shown.threshold)
      message += ", which misses the threshold " + shown.threshold->to_string();
    Witness before{from.selected, from.value};
    Witness after{std::move(carried), value};
    if (lifts) std::swap(before, after);
    fail(way, std::move(message), std::move(before), std::move(after));
    return std::nullopt;
  }

  bool check_pushes() {
    perturb(source_);
    for (const Valued& solution : source_.solutions()) {
      std::optional<Selection> pushed = carry(Fault::push, solution);
      if (!pushed) return false;
      // The target's first perturbations then start from more than one kind of solution.
      if (outcome_.pushed.solutions <= 2) target().add(std::move(*pushed));
    }
    outcome_.pushed.all = source_.complete();
    return true;
  }

  /// The weakest law speaks only of optimal solutions, and a threshold of those that reach it.
  bool is_promised_a_lift(const Valued& solution) {
    if (subject_.law == Law::optimum_only) return solution.value == target_standing().bound;
    return !attempt_.claim.threshold || reaches_threshold(solution.value);
  }

  void check_lifts() {
    perturb(target());
    std::vector<const Valued*> chosen;
    for (const Valued& solution : target().solutions()) {
      if (is_promised_a_lift(solution)) chosen.push_back(&solution);
    }
    const std::size_t count =
        subject_.external ? std::min(chosen.size(), most_external_lifts) : chosen.size();
    for (std::size_t at = 0; at < count; ++at) {
      // Spread evenly, from the best to the last.
      const std::size_t position = at * (chosen.size() - 1) / std::max<std::size_t>(count - 1, 1);
      if (!carry(Fault::lift, *chosen[position])) return;
    }
    outcome_.lifted.all = target().complete() && count == chosen.size();
  }

  const Subject& subject_;
  const Attempt& attempt_;
  const Effort& effort_;
  Survey& source_;
  std::optional<Survey> target_;
  Outcome& outcome_;
};

std::string carried_sentence(const Carried& carried, std::string_view way, std::string_view side,
                             Law law) {
  const char* const promise = law == Law::equal      ? "keeps feasibility and the value"
                              : law == Law::no_worse ? "keeps feasibility and worsens no value"
                                                     : "gives an optimal solution";
  const char* const kind = law == Law::optimum_only ? "optimal " : carried.all ? "" : "sampled ";
  return fmt::format("{} {} on {}{} {}solutions of the {}{}", way, promise,
                     carried.all ? "all " : "", carried.solutions, kind, side,
                     carried.all ? "" : "; the others were not tried");
}

std::string optima_sentence(const Outcome& outcome) {
  if (outcome.optima == OptimumProof::none)
    return "no solution of one side betters the other's bound";
  const char* const proof = outcome.optima == OptimumProof::oracle ? "exhaustive search"
                            : outcome.optima == OptimumProof::solver
                                ? "the exact solver's checked proof"
                                : "the word of the target's solver";
  if (outcome.claim.threshold) {
    return fmt::format("the source has {} solution and the target {} the threshold, by {}",
                       outcome.feasible ? "a" : "no", outcome.feasible ? "reaches" : "misses",
                       proof);
  }
  if (!outcome.feasible) return "neither the source nor the target has a solution";
  return fmt::format("the optima are {}, by {}", outcome.claim == Claim() ? "equal" : "as claimed",
                     proof);
}

Outcome left_out(Outcome::End end, std::string reason) {
  return {.end = end, .skipped = std::move(reason)};
}

}  // namespace

Outcome examine(const Subject& subject, const Instance& source, const Effort& effort) {
  using enum Outcome::End;
  if (effort.interrupt != nullptr && *effort.interrupt) throw Error("verification was interrupted");
  if (const std::string broken = subject.assume.broken_by(source); !broken.empty()) {
    return left_out(outside_the_promise, "the instance breaks the assumption " + broken);
  }
  Outcome outcome;
  std::optional<Instance> target;
  try {
    // A formula's infeasibility shows only now.
    Survey survey(source, effort);
    if (survey.standing().feasible == false) {
      if (subject.assume.feasible)
        return left_out(outside_the_promise, "the instance breaks the assumption feasible");
      if (subject.law == Law::optimum_only) {
        return left_out(outside_the_promise, "the law promises nothing of an infeasible source");
      }
    }
    const Attempt attempt = subject.apply(source);
    target = attempt.target;
    Examination(subject, survey, attempt, effort, outcome).run();
  } catch (const Finding& finding) {
    outcome.counterexample = Counterexample{finding.fault(), finding.what(), source, target};
  } catch (const Declined& reason) {
    return left_out(declined, reason.what());
  } catch (const LimitError& limit) {
    return left_out(met_a_limit, limit.what());
  }
  return outcome;
}

std::vector<std::string> established_by(const Outcome& outcome, const Subject& subject) {
  std::vector<std::string> facts;
  if (outcome.end != Outcome::End::applied || outcome.counterexample) return facts;
  if (!subject.external) facts.emplace_back("the sizes are as predicted, and the trail reads back");
  if (subject.law != Law::optimum_only) facts.push_back(optima_sentence(outcome));
  if (outcome.pushed.solutions > 0) {
    facts.push_back(carried_sentence(outcome.pushed, "push", "source", subject.law));
  }
  if (outcome.lifted.solutions > 0) {
    facts.push_back(carried_sentence(outcome.lifted, "lift", "target", subject.law));
  }
  return facts;
}

}  // namespace coverkit
