#include <coverkit/solve.hpp>

#include "reductions/framework/selections.hpp"
#include "reductions/solving/certificate.hpp"
#include "reductions/solving/proof.hpp"
#include "reductions/solving/verdict.hpp"

namespace coverkit {
namespace {

constexpr std::string_view rejection = "the certificate does not hold: ";

/// Its solutions are all as good, and whether it has one takes a proof.
bool is_decision(const Instance& instance) { return instance.problem() == Problem::sat; }

Solution proved_infeasible(const Certificate& certificate) {
  Solution solution =
      refusal(Status::infeasible, "the certificate proves that there is no solution");
  solution.certificate = certificate;
  return solution;
}

/// No status says "unknown", so a proof that cannot be redone is an error here.
Solution check_infeasibility(const Instance& instance, const Solution& claimed) {
  if (!is_decision(instance)) {
    return refusal(Status::invalid, "it says that there is no solution, but there is one");
  }
  try {
    if (claimed.certificate && redo_certificate(instance, *claimed.certificate).is_infeasible) {
      return proved_infeasible(*claimed.certificate);
    }
  } catch (const CannotRedo& reason) {
    throw Error(std::string("the certificate cannot be redone: ") + reason.what());
  } catch (const LimitError&) {
    throw;
  } catch (const Error& fault) {
    return refusal(Status::invalid, std::string(rejection) + fault.what());
  }
  return refusal(Status::invalid, "it says that there is no solution, but holds no proof of that");
}

Solution with_certificate(Solution solution, const Instance& instance,
                          const Certificate& certificate) {
  const std::string unchecked = "its bound cannot be redone: ";
  try {
    const Certified finding = redo_certificate(instance, certificate);
    if (finding.bound) set_bound(solution, instance.problem(), *finding.bound);
    solution.certificate = certificate;
  } catch (const CannotRedo& reason) {
    solution.message = unchecked + reason.what();
  } catch (const LimitError& reason) {
    solution.message = unchecked + reason.what();
  } catch (const Error& fault) {
    return refusal(Status::invalid, std::string(rejection) + fault.what());
  }
  return solution;
}

/// The best value that a checked solution leaves possible, exactly if it is optimal.
std::optional<Ratio> bound_of(const Solution& checked) {
  if (checked.status == Status::optimal) return checked.evaluation.value().value;
  const std::optional<Cost> bound = checked.lower_bound ? checked.lower_bound : checked.upper_bound;
  return bound ? std::optional(Ratio{*bound}) : std::nullopt;
}

}  // namespace

Solution check(const Instance& instance, const Solution& claimed) {
  if (claimed.status == Status::invalid && claimed.selected.empty()) {
    return refusal(Status::invalid,
                   claimed.message.empty() ? "it says so itself" : claimed.message);
  }
  if (auto reason = instance.infeasibility())
    return refusal(Status::infeasible, std::move(*reason));
  if (claimed.status == Status::infeasible) return check_infeasibility(instance, claimed);
  Solution solution{.selected = normalised(claimed.selected)};
  Evaluation evaluation = instance.evaluate(solution.selected);
  if (!evaluation.feasible()) return refusal(Status::invalid, std::move(evaluation.violation));
  solution.evaluation = std::move(evaluation);
  if (is_decision(instance)) declare_optimal(solution, instance.problem());
  if (!claimed.certificate) return solution;
  return with_certificate(std::move(solution), instance, *claimed.certificate);
}

Solution lift(const Reduction& reduction, const Solution& claimed) {
  if (auto reason = reduction.source().infeasibility()) {
    return refusal(Status::infeasible, std::move(*reason));
  }
  const Solution checked = check(reduction.target(), claimed);
  if (!checked.evaluation) {
    return refusal(Status::invalid,
                   "it is no solution of the reduced instance: " + checked.message);
  }
  const Claim claim = reduction.claim();
  const std::optional<Ratio> bound = bound_of(checked);
  std::optional<Certificate> certificate;
  if (checked.certificate && bound &&
      (carries_bounds(reduction) || checked.status == Status::optimal)) {
    certificate = carried_back(*checked.certificate, reduction, checked.selected);
  }
  if (certificate && claim.threshold &&
      !claim.is_reached_by(bound.value(), reduction.target().problem())) {
    return proved_infeasible(*certificate);
  }
  Solution solution = lifted_solution(reduction, checked.selected);
  if (solution.status == Status::invalid) return solution;
  solution.message = checked.message;
  const Problem problem = reduction.source().problem();
  if (checked.status == Status::optimal || is_decision(reduction.source())) {
    declare_optimal(solution, problem);
  } else if (certificate && !claim.threshold) {
    set_bound(solution, problem, claim.carry(bound.value()));
  }
  solution.certificate = std::move(certificate);
  return solution;
}

}  // namespace coverkit
