#include "tools/cli/output/report.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "lib/formats/naming.hpp"
#include "lib/instances/description.hpp"
#include "tools/cli/output/breakdown.hpp"
#include "tools/cli/output/table.hpp"
#include "tools/cli/output/terminal.hpp"
#include "tools/cli/output/text.hpp"

namespace coverkit::cli {
namespace {

constexpr std::size_t report_name_width = 30;
constexpr std::size_t most_named = 20;

/// The first few things of a list, each as the caller names it.
template <class NameOf>
std::vector<std::string> first_names(const std::vector<Index>& things, const NameOf& name_of) {
  std::vector<std::string> names;
  for (std::size_t position = 0; position < std::min(things.size(), most_named); ++position) {
    names.push_back(name_of(things[position]));
  }
  if (names.size() < things.size()) names.emplace_back("…");
  return names;
}

std::string short_name(const Names& names, Index index) {
  return shortened(name_or_number(names, index), report_name_width);
}

std::vector<std::string> item_names(const Selection& selected, const Instance& instance) {
  return first_names(selected, [&](Index item) { return short_name(instance.item_names(), item); });
}

/// The end of a sentence that announces them.
std::string listed(const std::vector<std::string>& names) {
  constexpr std::size_t line_width = 80;
  if (names.empty()) return ".\n";
  return ":\n  " + wrapped(fmt::to_string(fmt::join(names, ", ")), line_width - 2, 2) + "\n";
}

std::string coverage_remark(const Instance& instance, const Evaluation& evaluation) {
  const InstanceParts parts = parts_of(instance);
  std::string text =
      fmt::format("{} of {} covered", evaluation.covered.value_or(0),
                  counted(instance.sizes().elements.value_or(0), wording_of(instance).elements));
  if (parts.terms.has_weights()) {
    text += fmt::format(", weight {} of {},", evaluation.covered_weight.value_or(0).to_string(),
                        parts.terms.weights().total().to_string());
  }
  text += " at cost " + evaluation.cost.to_string();
  if (!parts.terms.has_penalties()) return text;
  return text + ", plus penalties of " + (evaluation.value.numerator - evaluation.cost).to_string();
}

std::string value_remark(const Instance& instance, const Evaluation& evaluation) {
  if (evaluation.covered) return " (" + coverage_remark(instance, evaluation) + ")";
  const Cost offset = parts_of(instance).offset;
  return offset == 0 ? "" : fmt::format(" (with a constant of {})", offset.to_string());
}

std::string fact_lines(const Solution& solution, const Instance& instance,
                       const ReportContext& context) {
  const Figures figures = figures_of(solution);
  Table facts = Table::facts();
  facts.add({"instance", describe(instance.problem(), sizes_as_posed(instance))});
  facts.add({"status", figures.status});
  if (!solution.message.empty()) {
    facts.add({solution.evaluation ? "note" : "reason", printable(solution.message)});
  }
  if (solution.evaluation) {
    facts.add({"value",
               styled(Style::bold, figures.value) + value_remark(instance, *solution.evaluation)});
  }
  if (!figures.bound.empty()) {
    facts.add({solution.lower_bound ? "lower bound" : "upper bound",
               fmt::format("{} (gap {})", figures.bound, figures.gap)});
  }
  if (solution.guarantee && solution.status != Status::optimal) {
    facts.add(
        {"guarantee", fmt::format("at {} {} times the optimum",
                                  problem_info(instance.problem()).maximises ? "least" : "most",
                                  solution.guarantee->to_string())});
  }
  std::vector<std::string> steps = solution.route;
  if (!context.algorithm.empty() && solution.status != Status::infeasible) {
    steps.push_back(context.algorithm);
  }
  if (!steps.empty()) facts.add({"route", route_text(steps)});
  if (context.seconds) facts.add({"time", fmt::format("{:.2f} s", *context.seconds)});
  return facts.text();
}

std::string share_lines(const Breakdown& breakdown) {
  constexpr auto right = Table::Align::right;
  Table table({{std::string(breakdown.group)},
               {std::string(breakdown.members), right},
               {"fixed cost", right},
               {"total cost", right},
               {"share", right}});
  for (const Share& share : breakdown.shares) {
    table.add({shortened(share.name, report_name_width), std::to_string(share.members),
               share.fixed_cost.to_string(), share.total().to_string(),
               percent(breakdown.fraction(share.total()))});
  }
  return table.text();
}

std::string selection_lines(const Selection& selected, const Instance& instance,
                            const std::optional<Breakdown>& breakdown) {
  const std::string_view items = wording_of(instance).items;
  std::string text =
      fmt::format("Selected {} of {}", selected.size(), counted(instance.item_count(), items));
  if (breakdown && breakdown->groups != items) {
    text += fmt::format(", using {} of {}", breakdown->used_count,
                        counted(breakdown->group_count, breakdown->groups));
  }
  return text + listed(item_names(selected, instance));
}

std::string unmet_lines(const Evaluation& evaluation, const Instance& instance) {
  if (evaluation.unmet.empty()) return "";
  const InstanceParts parts = parts_of(instance);
  const auto name_of = [&](Index element) {
    if (parts.element_kind != ElementKind::edges)
      return short_name(parts.system->element_names(), element);
    const std::span<const Index> ends = parts.system->sets_with(Element(element)).indices();
    return short_name(instance.item_names(), ends.front()) + "–" +
           short_name(instance.item_names(), ends.back());
  };
  return fmt::format("Left {} unmet{}",
                     counted(evaluation.unmet.size(), wording_of(instance).elements),
                     listed(first_names(evaluation.unmet, name_of)));
}

std::string alternative_lines(const std::vector<Alternative>& solutions, const Instance& instance) {
  if (solutions.empty()) return "";
  Table table({{"solution", Table::Align::right}, {"value", Table::Align::right}, {"selected"}});
  for (std::size_t at = 0; at < std::min(solutions.size(), most_named); ++at) {
    table.add({std::to_string(at + 1), solutions[at].evaluation.value.to_string(),
               fmt::to_string(fmt::join(item_names(solutions[at].selected, instance), ", "))});
  }
  if (solutions.size() > most_named) table.add({"…", "", ""});
  return "\n" + table.text();
}

}  // namespace

std::string report(const Solution& solution, const Instance& instance,
                   const ReportContext& context) {
  constexpr std::size_t most_shares = 12;
  std::string text = fact_lines(solution, instance, context);
  if (!solution.evaluation) return text;
  const std::optional<Breakdown> breakdown = break_down(instance, solution.selected, most_shares);
  if (breakdown && !breakdown->shares.empty()) text += "\n" + share_lines(*breakdown);
  text += "\n" + selection_lines(solution.selected, instance, breakdown) +
          unmet_lines(*solution.evaluation, instance) +
          alternative_lines(solution.solutions, instance);
  if (!context.listed_in.empty())
    return text + fmt::format("The full list is in {}.\n", printable(context.listed_in));
  const bool is_cut = std::max({solution.selected.size(), solution.evaluation->unmet.size(),
                                solution.solutions.size()}) > most_named;
  return text + (is_cut ? "For the full list, add -o FILE or --json.\n" : "");
}

Figures figures_of(const Solution& solution) {
  Figures figures{
      styled(solution.evaluation ? Style::green : Style::red, status_name(solution.status))};
  if (!solution.evaluation) return figures;
  const Ratio& value = solution.evaluation->value;
  figures.value = value.to_string();
  if (const auto bound = solution.lower_bound ? solution.lower_bound : solution.upper_bound) {
    figures.bound = bound->to_string();
    const double rough = value.numerator.to_double() / static_cast<double>(value.denominator);
    figures.gap =
        solution.status == Status::optimal ? "0%" : gap_between(rough, bound->to_double());
  }
  return figures;
}

std::string gap_between(double value, double bound) {
  const double larger = std::max(std::abs(value), std::abs(bound));
  return percent(larger == 0 ? 0 : std::abs(value - bound) / larger);
}

std::string route_text(const std::vector<std::string>& steps) {
  return fmt::to_string(fmt::join(steps, " → "));
}

}  // namespace coverkit::cli
