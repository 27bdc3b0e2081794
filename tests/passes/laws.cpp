#include "tests/passes/laws.hpp"

#include <doctest/doctest.h>

#include <functional>

#include <coverkit/io.hpp>

#include "reductions/verification/oracle.hpp"

namespace coverkit::test {
namespace {

/// Counts the solutions for which the promise fails.
int broken_promises(const Instance& instance,
                    const std::function<bool(const Selection&, const Ratio&)>& promise) {
  int broken = 0;
  for (Index mask = 0; mask >> instance.item_count() == 0; ++mask) {
    Selection selected;
    for (Index item = 0; item < instance.item_count(); ++item) {
      if ((mask >> item & 1) != 0) selected.push_back(item);
    }
    const std::optional<Ratio> value = oracle_value(instance, selected);
    if (value && !promise(selected, *value)) ++broken;
  }
  return broken;
}

}  // namespace

void check_law(const Reduction& reduction) {
  const Instance& source = reduction.source();
  const Instance& target = reduction.target();
  const Law law = reduction.law();
  INFO(format_instance(source));
  const auto source_best = exhaustive_optimum(source);
  const auto target_best = exhaustive_optimum(target);
  if (law == Law::optimum_only && !source_best) return;
  const Claim claim = law == Law::optimum_only ? Claim() : reduction.claim();
  const auto counts = [&](const std::optional<Ratio>& of_target) {
    return of_target && (!claim.threshold || claim.is_reached_by(*of_target, target.problem()));
  };
  REQUIRE(source_best.has_value() == (target_best && counts(target_best->value)));

  const bool maximises = problem_info(source.problem()).maximises;
  const auto kept = [&](const Ratio& after, const Ratio& before) {
    return claim.threshold ||
           (law == Law::equal ? after == before : !is_better(before, after, maximises));
  };
  CHECK(broken_promises(target, [&](const Selection& selected, const Ratio& value) {
          const auto lifted = oracle_value(source, reduction.lift(selected).selected);
          if (law != Law::optimum_only)
            return !counts(value) || (lifted && kept(*lifted, claim.carry(value)));
          return value != target_best->value || lifted == source_best->value;
        }) == 0);
  if (law == Law::optimum_only) return;
  CHECK(broken_promises(source, [&](const Selection& selected, const Ratio& value) {
          const auto pushed = oracle_value(target, reduction.push(selected));
          return counts(pushed) && kept(claim.carry(*pushed), value);
        }) == 0);
}

Reduction check_pass(const Pipeline& pass, std::string_view source, std::string_view target) {
  Reduction reduction = pass.apply(parse_instance(source));
  CHECK(format_instance(reduction.target()) == format_instance(parse_instance(target)));
  const Prediction prediction = pass.predict(reduction.source()).back().prediction;
  CHECK(prediction.exact);
  CHECK(prediction.sizes == reduction.target().sizes());
  check_law(reduction);
  return reduction;
}

}  // namespace coverkit::test
