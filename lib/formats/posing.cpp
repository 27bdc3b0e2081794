#include "lib/formats/posing.hpp"

#include <algorithm>

#include <fmt/core.h>

#include <coverkit/error.hpp>

#include "lib/formats/naming.hpp"
#include "lib/formats/tables/element_table.hpp"
#include "lib/instances/description.hpp"
#include "lib/io/text.hpp"
#include "lib/support/suggestion.hpp"

namespace coverkit {
namespace {

/// The first part that the instance has and the problem has no place for. Its goal is not among
/// them, since to name a problem is to ask for that one's goal.
std::optional<std::string> part_beyond(const Description& target, const Instance& instance) {
  const InstanceParts parts = parts_of(instance);
  const Wording words = wording_of(instance);
  const auto lacks = [&](Part part, bool is_present) { return is_present && !target.allows(part); };
  if (parts.offset != 0 && (parts.budget || !target.allows(Part::offset))) {
    return "the offset " + parts.offset.to_string();
  }
  if (lacks(Part::groups, parts.groups != nullptr)) return std::string(words.groups);
  if (lacks(Part::terms, parts.terms.has_demands())) return "demands";
  if (lacks(Part::terms, parts.terms.has_weights())) return "weights";
  if (lacks(Part::penalties, parts.terms.has_penalties())) return "penalties";
  if (lacks(Part::choices, !parts.choices.empty())) {
    return fmt::format("required or forbidden {}", words.items);
  }
  return std::nullopt;
}

/// The same sets or the same graph, under another question.
Instance posed_as(Problem problem, const Instance& instance, const Source& source,
                  const ReadOptions& options) {
  const Description& own = description_of(instance);
  InstanceParts parts = parts_of(instance);
  const Problem labeled = description_of(problem).labeled;
  if (parts.groups != nullptr && problem_info(labeled).name == problem_info(problem).name) {
    problem = labeled;
  }
  if (problem == instance.problem() && !options.fixed_cost) return instance;
  const Description& target = description_of(problem);
  const bool takes_any_elements = target.allows(Part::terms) && own.elements;
  const bool fits = (target.structure == own.structure || takes_any_elements) &&
                    (parts.groups != nullptr || !target.needs(Part::groups));
  const std::optional<std::string> lost = fits ? part_beyond(target, instance) : std::nullopt;
  if (!fits || lost) {
    throw Error(fmt::format(
        "it holds an instance of {0}, not of {1}{2}; where a pass leads there, `coverkit reduce "
        "{3} --into {1} -o OUT` turns it into one",
        own.info.name, target.info.name, lost ? ", which cannot have " + *lost : "",
        source.name()));
  }
  if (target.needs(Part::budget)) {
    if (!options.budget) throw Error(fmt::format("--problem {} needs --budget", target.info.name));
    // Imposing the budget makes it so.
    return instance;
  }
  if (options.fixed_cost) parts.fixed_cost = options.fixed_cost;
  if (target.needs(Part::fixed_cost) && !parts.fixed_cost) {
    throw Error(fmt::format("--problem {} needs --fixed-cost", target.info.name));
  }
  const SetSystem system = takes_any_elements ? set_system_of(instance) : SetSystem();
  if (takes_any_elements) parts.system = &system;
  return assemble(problem, parts);
}

void require_one_goal(Problem problem, const ReadOptions& options) {
  const Description& asked = description_of(problem);
  if (options.fixed_cost && !asked.needs(Part::fixed_cost)) {
    throw Error("--fixed-cost needs --problem mcrp");
  }
  if (!options.problem && !options.fixed_cost) return;
  const bool has_cover = !options.cover.empty();
  if ((asked.needs(Part::fixed_cost) && (has_cover || options.budget)) ||
      (asked.needs(Part::budget) && has_cover)) {
    throw Error(fmt::format("{} has a goal of its own, which {} contradicts", asked.info.name,
                            has_cover ? "--cover" : "--budget"));
  }
}

void read_coverage(const ReadOptions& options, Imposition& conditions) {
  std::string_view text = stripped(options.cover);
  const bool is_share = text.ends_with('%');
  if (is_share) text = stripped(text.substr(0, text.size() - 1));
  const std::optional<Cost> number = Cost::try_parse(text);
  if (!number || *number < 0) {
    throw Error(fmt::format("--cover takes a share such as 95%, or an amount, not {}",
                            excerpt(options.cover)));
  }
  if (is_share) {
    conditions.coverage_share = *number * Cost::from_units(1, 2);
  } else {
    conditions.coverage = number;
  }
}

std::string no_such_item(const Instance& instance, std::string_view option, std::string_view name) {
  /// More names than this are no help as a list, and slow to search for a near one.
  constexpr Index most_compared = 100'000;
  constexpr std::size_t longest_hint = 300;
  const Wording words = wording_of(instance);
  const Names& names = instance.item_names();
  const std::string fault =
      fmt::format("{}: the instance has no {} {}", option, words.item, excerpt(name));
  if (names.empty()) {
    return fmt::format("{}; its {} {} go by their numbers, from 1", fault, instance.item_count(),
                       words.items);
  }
  std::vector<std::string_view> known;
  for (Index item = 0; item < names.size() && names.size() <= most_compared; ++item) {
    if (!names[item].empty()) known.push_back(names[item]);
  }
  const std::string message = unknown_name_message("", name, known);
  const std::size_t hint = message.rfind("; did you mean");
  return hint == std::string::npos ? fault : fault + message.substr(hint, longest_hint);
}

void add_items_of_file(const Source& list, const Instance& instance, std::string_view option,
                       Selection& items) {
  for (std::string_view text = list.text(); !text.empty();) {
    const std::string_view line = stripped(take_until(text, '\n'));
    if (line.empty()) continue;
    if (const auto item = find_name_or_number(instance.item_names(), instance.item_count(), line)) {
      items.push_back(*item);
    } else if (!line.starts_with('#')) {
      list.fail(line.data(), no_such_item(instance, option, line));
    }
  }
}

/// A name wins over what its commas or its @ would otherwise mean.
std::optional<Selection> listed_choice(std::string_view text, const Instance& instance,
                                       std::string_view option, const ReadOptions& options) {
  if (text.empty()) return std::nullopt;
  Selection items;
  while (!text.empty()) {
    const std::string_view name = instance.item_names().find(text)
                                      ? std::exchange(text, {})
                                      : stripped(take_until(text, ','));
    if (name.empty()) continue;
    if (const auto item = find_name_or_number(instance.item_names(), instance.item_count(), name)) {
      items.push_back(*item);
    } else if (name.starts_with('@')) {
      const ReadOptions as_text{.encoding = options.encoding, .on_warning = options.on_warning};
      add_items_of_file(Source::open(std::string(name.substr(1)), as_text), instance, option,
                        items);
    } else {
      throw Error(no_such_item(instance, option, name));
    }
  }
  return items;
}

}  // namespace

Instance with_conditions(const Instance& instance, const ReadOptions& options,
                         const std::optional<Costs>& weights) {
  Imposition conditions{.demand = options.demand,
                        .penalty = options.penalty,
                        .budget = options.budget,
                        .required = listed_choice(options.require, instance, "--require", options),
                        .forbidden = listed_choice(options.forbid, instance, "--forbid", options),
                        .unit_costs = options.unit_costs};
  if (!options.cover.empty()) read_coverage(options, conditions);
  if (weights || !options.element_table.empty()) {
    // What is said of single elements stands over what is said of all.
    const Instance uniform =
        impose(instance, {.terms = parts_of(instance).terms,
                          .demand = std::exchange(conditions.demand, std::nullopt),
                          .penalty = std::exchange(conditions.penalty, std::nullopt)});
    conditions.terms = with_listed_terms(parts_of(uniform).terms, instance, weights, options);
  }
  Instance imposed = impose(instance, conditions);
  if (const auto& amount = conditions.coverage;
      amount && *amount > 0 && *amount < 1 && !parts_of(imposed).terms.has_weights()) {
    warn(options.on_warning,
         fmt::format("--cover {} is an amount, which one element meets; for a share, write {}%",
                     amount->to_string(), (*amount * 100).to_string()));
  }
  return imposed;
}

Instance posed(const Instance& instance, const Source& source, const ReadOptions& options,
               const std::optional<Costs>& weights) {
  const Problem problem = options.problem.value_or(instance.problem());
  require_one_goal(problem, options);
  // The terms of a graph's elements are matched while it is still a graph.
  if (description_of(problem).allows(Part::terms) && parts_of(instance).graph != nullptr) {
    return posed_as(options.budget ? Problem::bmcp : problem,
                    with_conditions(instance, options, weights), source, options);
  }
  return with_conditions(posed_as(problem, instance, source, options), options, weights);
}

}  // namespace coverkit
