#include <doctest/doctest.h>

#include <algorithm>

#include "reductions/verification/small_instances.hpp"

#include "tests/passes/laws.hpp"

namespace coverkit::test {

TEST_CASE("every pass and every pipeline of two keeps its law on every solution") {
  std::vector<Pipeline> pipelines;
  for (const PassInfo& first : passes()) {
    pipelines.push_back(first.pass);
    for (const PassInfo& second : passes()) {
      const auto joins = [&](const Signature& one) {
        return std::ranges::count(second.pass.signatures(), one.target, &Signature::source) > 0;
      };
      if (std::ranges::any_of(first.pass.signatures(), joins)) {
        pipelines.push_back(first.pass | second.pass);
      }
    }
  }
  CHECK(pipelines.size() > 30);
  Random random(2);
  for (const Pipeline& pipeline : pipelines) {
    INFO(pipeline.name());
    for (const Signature& signature : pipeline.signatures()) {
      for (int checked = 0; checked < 15;) {
        const Instance source =
            small_instance(signature.source, random, {.size = 4, .conditions = true});
        try {
          const Reduction reduction = pipeline.apply(source);
          if (reduction.target().item_count() > 9) continue;
          CHECK(reduction.target().problem() == signature.target);
          check_law(reduction);
          ++checked;
        } catch (const Declined&) {
          continue;
        }
      }
    }
  }
}

}  // namespace coverkit::test
