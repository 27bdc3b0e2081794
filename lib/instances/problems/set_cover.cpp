#include <coverkit/problems/set_cover.hpp>

#include <algorithm>

#include <coverkit/error.hpp>

#include "lib/instances/problems/common.hpp"

namespace coverkit {
namespace {

std::optional<std::string> first_uncovered(const SetSystem& system,
                                           const std::vector<std::uint8_t>& chosen,
                                           const std::string& complaint) {
  const auto covered = covered_elements(system, chosen);
  const auto missing = std::ranges::find(covered, 0);
  if (missing == covered.end()) return std::nullopt;
  return "element " + system.element_names().describe(missing - covered.begin()) + complaint;
}

Evaluation evaluate_set_cover(const SetSystem& system, Purchase bought) {
  if (bought.evaluation.feasible()) {
    bought.evaluation.violation =
        first_uncovered(system, bought.chosen, " is not covered").value_or("");
  }
  return bought.evaluation;
}

std::optional<std::string> uncoverable(const SetSystem& system) {
  return first_uncovered(system, std::vector<std::uint8_t>(system.set_count(), 1), " is in no set");
}

}  // namespace

Description SetCover::describe() {
  return {.info = {problem, "scp", "set", "sets", "cover every element at the least cost"},
          .structure = Structure::sets,
          .elements = ElementKind::listed,
          .optional = {Part::offset},
          .assemble = [](const InstanceParts& parts) -> Instance {
            return SetCover(*parts.system, parts.offset);
          }};
}

SetCover::SetCover(SetSystem system, Cost offset) : system_(std::move(system)), offset_(offset) {
  unify_costs(system_, offset_);
}

Sizes SetCover::sizes() const { return sizes_of(system_); }

Evaluation SetCover::evaluate(const Selection& selected) const {
  return evaluate_set_cover(system_, purchase(selected, system_.costs(), nullptr, offset_));
}

std::optional<std::string> SetCover::infeasibility() const { return uncoverable(system_); }

Description ClusteredSetCover::describe() {
  return {.info = {problem, "clustered-scp", "set", "sets",
                   "scp with a fixed cost for each cluster used"},
          .structure = Structure::sets,
          .elements = ElementKind::listed,
          .necessary = {Part::groups},
          .optional = {Part::offset},
          .assemble = [](const InstanceParts& parts) -> Instance {
            return ClusteredSetCover(*parts.system, *parts.groups, parts.offset);
          }};
}

ClusteredSetCover::ClusteredSetCover(SetSystem system, Groups clusters, Cost offset)
    : system_(std::move(system)), clusters_(std::move(clusters)), offset_(offset) {
  unify_costs(system_, offset_, &clusters_);
  const auto cluster_of = clusters_.group_of();
  const auto stray = std::ranges::find(cluster_of, no_index);
  if (stray != cluster_of.end()) {
    throw Error("set " + system_.set_names().describe(stray - cluster_of.begin()) +
                " is in no cluster; put it in one, of cost 0 if it has no fixed cost");
  }
}

Sizes ClusteredSetCover::sizes() const { return sizes_of(system_, &clusters_); }

Evaluation ClusteredSetCover::evaluate(const Selection& selected) const {
  return evaluate_set_cover(system_, purchase(selected, system_.costs(), &clusters_, offset_));
}

std::optional<std::string> ClusteredSetCover::infeasibility() const { return uncoverable(system_); }

}  // namespace coverkit
