#include "reductions/solving/certificate.hpp"

#include <algorithm>

#include "reductions/framework/step_json.hpp"
#include "reductions/solving/proof.hpp"
#include "reductions/solving/verdict.hpp"

namespace coverkit {
namespace {

constexpr unsigned certificate_version = 2;

/// An optimal solution of the instance that the first few passes lead to. An optimum lifts to an
/// optimum under every law, so it takes the place of a bound where those passes carry none.
struct OptimumOnTheWay {
  std::size_t pass_count = 0;
  Selection selected{};
};

JsonDocument open_certificate(const Certificate& certificate) {
  JsonDocument document(Source::from_text(certificate.json, {}, "certificate"));
  const auto version = document.root().find("version");
  if (version && version->whole() > certificate_version) {
    throw CannotRedo("it has version " + std::string(version->raw()) +
                     ", which needs a newer coverkit");
  }
  document.root().require_version(certificate_version);
  document.root().allow_only({"version", "bound", "passes", "optimum", "proof"});
  return document;
}

std::optional<OptimumOnTheWay> optimum_in(const JsonValue& certificate) {
  const auto object = certificate.find("optimum");
  if (!object) return std::nullopt;
  object->allow_only({"after", "selected"});
  OptimumOnTheWay optimum{object->at("after").whole()};
  for (const JsonValue& item : object->at("selected").items()) {
    if (item.whole() == 0 || item.whole() >= no_index) item.fail("no item has this number");
    optimum.selected.push_back(static_cast<Index>(item.whole() - 1));
  }
  return optimum;
}

Certificate spell_certificate(const Cost& bound, const std::vector<RecordedStep>& steps,
                              const std::optional<OptimumOnTheWay>& optimum,
                              std::string_view proof_json) {
  Output out;
  out << R"({"version": )" << certificate_version << R"(, "bound": )" << bound << R"(, "passes": )";
  put_json_steps(out, steps);
  if (optimum) {
    out << R"(, "optimum": {"after": )" << optimum->pass_count << R"(, "selected": [)";
    for (std::string_view comma; const Index item : optimum->selected) {
      out << std::exchange(comma, ",") << item + 1;
    }
    out << "]}";
  }
  out << R"(, "proof": )" << proof_json << '}';
  return {out.take_text()};
}

void require_registered(const std::vector<RecordedStep>& steps) {
  for (const RecordedStep& step : steps) {
    const auto is_it = [&](const PassInfo& info) { return info.name == step.pass; };
    if (std::ranges::none_of(passes(), is_it)) {
      throw CannotRedo("it names the pass '" + step.pass + "', which is not registered here");
    }
  }
}

Certified redo_through(const Reduction& reduction, const JsonValue& certificate) {
  if (!carries_bounds(reduction)) throw Error("its passes carry no bound back");
  const Problem problem = reduction.target().problem();
  const Ratio bound = redo_proof(reduction.target(), certificate.at("proof"));
  const Ratio claimed{certificate.at("bound").cost()};
  const Claim claim = reduction.claim();
  const Ratio carried = claim.carry(bound);
  const bool is_upper_bound = problem_info(problem).maximises == (claim.scale > 0);
  if (is_upper_bound ? carried > claimed : carried < claimed) {
    throw Error("it claims a bound of " + claimed.to_string() + ", but proves " +
                carried.to_string());
  }
  if (claim.threshold) return {.is_infeasible = !claim.is_reached_by(bound, problem)};
  return {carried};
}

}  // namespace

Certificate make_certificate(const Cost& bound, const std::vector<RecordedStep>& steps,
                             std::string_view proof_json) {
  return spell_certificate(bound, steps, std::nullopt, proof_json);
}

Certificate carried_back(const Certificate& certificate, const Reduction& reduction,
                         const Selection& of_target) {
  const JsonDocument document = open_certificate(certificate);
  std::vector<RecordedStep> steps = recorded_steps(reduction);
  std::optional<OptimumOnTheWay> optimum = optimum_in(document.root());
  if (!optimum && !carries_bounds(reduction)) optimum = {0, of_target};
  if (optimum) optimum->pass_count += steps.size();
  std::ranges::move(read_json_steps(document.root().at("passes")), std::back_inserter(steps));
  const Cost bound = document.root().at("bound").cost();
  return spell_certificate(optimum ? bound : reduction.claim().carry(bound), steps, optimum,
                           document.root().at("proof").raw());
}

Certified redo_certificate(const Instance& instance, const Certificate& certificate) {
  const JsonDocument document = open_certificate(certificate);
  const std::vector<RecordedStep> steps = read_json_steps(document.root().at("passes"));
  require_registered(steps);
  const auto optimum = optimum_in(document.root());
  if (!optimum) return redo_through(replay(instance, steps), document.root());

  if (optimum->pass_count > steps.size()) throw Error("its optimum comes after its last pass");
  const auto middle = steps.begin() + static_cast<std::ptrdiff_t>(optimum->pass_count);
  const Reduction first = replay(instance, {steps.begin(), middle});
  const Certified finding =
      redo_through(replay(first.target(), {middle, steps.end()}), document.root());
  const Lifted lifted = first.lift(optimum->selected);
  const Evaluation there = first.target().evaluate(optimum->selected);
  if (!there.feasible() || finding.bound != there.value)
    throw Error("its optimum is not proved to be one");
  if (const Claim claim = first.claim(); claim.threshold) {
    return {.is_infeasible = !claim.is_reached_by(there.value, first.target().problem())};
  }
  if (!lifted.evaluation.feasible()) throw Error("its optimum does not lift");
  return {lifted.evaluation.value};
}

}  // namespace coverkit
