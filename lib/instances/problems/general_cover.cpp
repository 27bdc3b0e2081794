#include <coverkit/problems/general_cover.hpp>

#include <fmt/core.h>

#include <algorithm>

#include <coverkit/error.hpp>

#include "lib/instances/problems/common.hpp"
#include "lib/instances/selections.hpp"

namespace coverkit {
namespace {

void require_kind(const SetSystem& system, ElementKind kind) {
  if (kind == ElementKind::vertices && system.element_count() != system.set_count()) {
    throw Error(
        fmt::format("the elements and the sets are both vertices, but they number {} and {}",
                    system.element_count(), system.set_count()));
  }
  if (kind != ElementKind::edges) return;
  for (const Element edge : system.elements()) {
    const std::size_t ends = system.sets_with(edge).size();
    if (ends == 1 || ends == 2) continue;
    throw Error(fmt::format("the elements are edges, but element {} is in {} sets",
                            system.element_names().describe(edge), ends));
  }
}

/// The first unmet element that has no penalty to pay instead.
std::optional<Index> first_owed(const ElementTerms& terms, const std::vector<Index>& unmet) {
  const auto found =
      std::ranges::find_if(unmet, [&](Index element) { return !terms.has_penalty(element); });
  return found == unmet.end() ? std::nullopt : std::optional(*found);
}

/// "only 1 set" or "no vertex": those of the selection that hold the element.
std::string holders_among(const DetailedSystem& instance, Selection selected, Index element) {
  std::ranges::sort(selected);
  const auto count =
      std::ranges::count_if(instance.system().sets_with(Element(element)).indices(),
                            [&](Index set) { return std::ranges::binary_search(selected, set); });
  const Wording words = wording_of(instance.details().element_kind);
  if (count == 0) return fmt::format("no {}", words.item);
  return fmt::format("only {} {}", count, count == 1 ? words.item : words.items);
}

}  // namespace

DetailedSystem::DetailedSystem(SetSystem system, CoverDetails details, const Cost& constant)
    : system_(std::move(system)), details_(std::move(details)) {
  if (!terms().fits(system_.element_count())) {
    throw Error(fmt::format("the terms are not those of {} elements", system_.element_count()));
  }
  if (clusters().count() == 0) details_.clusters = {};
  require_kind(system_, details_.element_kind);
  settle_choices(details_.choices, item_count(), item_names(),
                 wording_of(details_.element_kind).item);
  const Costs& penalties = terms().penalties();
  if (penalties.scale() > system_.costs().scale()) {
    system_ = with_costs(system_, system_.costs().rescaled(penalties.scale()));
  }
  unify_costs(system_, constant, clusters().count() > 0 ? &details_.clusters : nullptr);
  details_.terms = terms().with_penalty_scale(system_.costs().scale());
  common_scale(system_.costs(), clusters().costs(),
               terms().penalties().total() + std::max(constant, 0 - constant));
}

Sizes DetailedSystem::sizes() const {
  return sizes_of(system_, clusters().count() > 0 ? &clusters() : nullptr);
}

Description GeneralCover::describe() {
  return {.info = {problem, "general-cover", "set", "sets",
                   "clustered-scp with demands, penalties or a share to cover"},
          .structure = Structure::sets,
          .elements = ElementKind::listed,
          .optional = {Part::groups, Part::terms, Part::penalties, Part::choices, Part::offset,
                       Part::coverage},
          .assemble = [](const InstanceParts& parts) -> Instance {
            return GeneralCover(*parts.system, parts.details(), parts.coverage);
          }};
}

GeneralCover::GeneralCover(SetSystem system, const CoverDetails& details,
                           std::optional<Cost> coverage)
    : DetailedSystem(std::move(system), details, details.offset), coverage_(coverage) {
  require_not_negative(coverage_.value_or(0), "coverage");
}

Evaluation GeneralCover::evaluate(const Selection& selected) const {
  Evaluation evaluation = evaluate_terms(*this, selected, offset());
  if (terms().has_penalties()) {
    Units penalties = 0;
    for (const Index element : evaluation.unmet) penalties += terms().penalties().units(element);
    evaluation.value = {evaluation.cost + Cost::from_units(penalties, terms().penalties().scale())};
  }
  if (!evaluation.feasible()) return evaluation;
  if (coverage_) {
    if (evaluation.covered_weight.value() >= *coverage_) return evaluation;
    evaluation.violation =
        fmt::format("only {} is covered, and {} is asked for",
                    evaluation.covered_weight.value().to_string(), coverage_->to_string());
  } else if (const std::optional<Index> owed = first_owed(terms(), evaluation.unmet)) {
    const std::string element = describe_element(system(), details().element_kind, *owed);
    evaluation.violation =
        terms().demand(*owed) == 1
            ? element + " is not covered"
            : fmt::format("{} has the demand {}, but is covered by {}", element,
                          terms().demand(*owed), holders_among(*this, selected, *owed));
  }
  return evaluation;
}

std::optional<std::string> GeneralCover::infeasibility() const {
  const Selection allowed = all_but(choices().forbidden, item_count());
  const Evaluation most = evaluate_terms(*this, allowed, offset());
  const Wording words = wording_of(details().element_kind);
  const std::string proviso =
      choices().forbidden.empty() ? "" : fmt::format(" without the forbidden {}", words.items);
  if (coverage_) {
    if (most.covered_weight.value() >= *coverage_) return std::nullopt;
    const std::string total = total_weight(terms(), system().element_count()).to_string();
    return fmt::format("at most {} of {} can be covered{}, and {} is asked for",
                       most.covered_weight.value().to_string(),
                       terms().has_weights() ? "the weight " + total
                                             : fmt::format("the {} {}", total, words.elements),
                       proviso, coverage_->to_string());
  }
  const std::optional<Index> owed = first_owed(terms(), most.unmet);
  if (!owed) return std::nullopt;
  return fmt::format("{} has the demand {}, but {} can cover it{}",
                     describe_element(system(), details().element_kind, *owed),
                     terms().demand(*owed), holders_among(*this, allowed, *owed), proviso);
}

}  // namespace coverkit
