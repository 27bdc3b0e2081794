#include "lib/json/solution.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "lib/instances/description.hpp"
#include "lib/io/scanner.hpp"
#include "lib/json/document.hpp"
#include "lib/json/writing.hpp"
#include "lib/support/suggestion.hpp"

namespace coverkit {
namespace {

struct BoundKey {
  std::string_view name;
  std::optional<Cost> Solution::*field;
};

constexpr std::array bound_keys{
    BoundKey{"lower_bound", &Solution::lower_bound},
    BoundKey{"upper_bound", &Solution::upper_bound},
    BoundKey{"guarantee", &Solution::guarantee},
};

/// Other programs write null for what they do not know.
std::optional<JsonValue> stated(const JsonValue& root, std::string_view key) {
  const std::optional<JsonValue> value = root.find(key);
  return value && value->kind() != JsonValue::Kind::null ? value : std::nullopt;
}

void warn_of_unknown_keys(const JsonValue& root, const Source& source,
                          const WarningHandler& on_warning) {
  const std::vector<std::string_view> known{
      "version", "file",     "seconds",     "problem",     "status",    "value",
      "cost",    "covered",  "lower_bound", "upper_bound", "guarantee", "route",
      "message", "selected", "certificate", "unmet",       "solutions"};
  for (const std::string_view key : root.keys()) {
    if (std::ranges::find(known, key) != known.end()) continue;
    warn(on_warning, fmt::format("{}: the key {} is ignored", source.name(), excerpt(key)));
  }
}

Status status_of(const JsonValue& value) {
  std::vector<std::string_view> names;
  for (const Status status :
       {Status::optimal, Status::feasible, Status::infeasible, Status::invalid}) {
    if (names.emplace_back(status_name(status)) == value.string()) return status;
  }
  value.fail(unknown_name_message("status", value.string().substr(0, 60), names));
}

std::optional<Evaluation> claimed_evaluation(const JsonValue& root, const Instance& instance) {
  const std::optional<JsonValue> value = stated(root, "value");
  if (!value) return std::nullopt;
  Evaluation claim{.cost = value->cost(), .value = {value->cost()}};
  if (const std::optional<JsonValue> cost = stated(root, "cost")) claim.cost = cost->cost();
  if (const std::optional<JsonValue> covered = stated(root, "covered")) {
    const Cost amount = covered->cost();
    if (description_of(instance).allows(Part::terms)) claim.covered_weight = amount;
    if (!parts_of(instance).terms.has_weights()) {
      if (covered->whole() >= no_index) covered->fail("no instance has so many elements");
      claim.covered = static_cast<Index>(covered->whole());
    }
  }
  return claim;
}

/// The value of mcrp is written rounded; where it agrees, the exact ratio takes its place.
void restore_ratio(Evaluation& claim) {
  if (claim.covered.value_or(0) == 0) return;
  const Ratio exact{claim.cost, *claim.covered};
  if (exact.to_string() == claim.value.to_string()) claim.value = exact;
}

std::optional<Index> item_of(const JsonValue& reference, const Instance& instance) {
  if (reference.kind() == JsonValue::Kind::string) {
    const Names& names = instance.item_names();
    if (const std::optional<Index> named = names.find(reference.string())) return named;
    // A table names an unnamed thing by its number, and an answer may have come through one.
    const std::uint64_t place = parse_whole(reference.string()).value_or(0) - 1;
    if (place >= instance.item_count() || !names[place].empty()) return std::nullopt;
    return static_cast<Index>(place);
  }
  const Cost number = reference.cost();
  if (number.scale() != 0 || number < 1 || number > instance.item_count()) return std::nullopt;
  return static_cast<Index>(number.units() - 1);
}

void read_selected(const JsonValue& list, const Source& source, const Instance& instance,
                   const WarningHandler& on_warning, Solution& solution) {
  const ProblemInfo& problem = problem_info(instance.problem());
  bool has_warned = false;
  for (const JsonValue& reference : list.items()) {
    const bool is_name = reference.kind() == JsonValue::Kind::string;
    const std::optional<Index> item = item_of(reference, instance);
    const std::optional<Index> namesake =
        is_name || has_warned ? std::nullopt : instance.item_names().find(reference.raw());
    if (namesake && namesake != item) {
      warn(on_warning,
           fmt::format("{0}: {1} is read as a place counted from 1; for the {2} of that "
                       "name, write \"{1}\"",
                       source.name(), reference.raw(), problem.item));
      has_warned = true;
    }
    if (!item) {
      solution = {.status = Status::invalid};
      solution.message =
          is_name
              ? fmt::format("there is no {} named {}", problem.item, excerpt(reference.string()))
              : fmt::format("there is no {} {}: the {} go from 1 to {}", problem.item,
                            reference.raw(), problem.items, instance.item_count());
      return;
    }
    solution.selected.push_back(*item);
  }
  Selection& selected = solution.selected;
  std::ranges::sort(selected);
  selected.erase(std::unique(selected.begin(), selected.end()), selected.end());
}

template <class Items, class PutItem>
void put_inline_list(Output& out, std::string_view key, const Items& items,
                     const PutItem& put_item) {
  out << ", \"" << key << "\": [";
  for (std::size_t at = 0; at < items.size(); ++at) {
    if (at > 0) out << ", ";
    put_item(items[at]);
  }
  out << ']';
}

void put_worth(Output& out, const Evaluation& evaluation) {
  out << "\"value\": " << evaluation.value.to_string();
  if (!evaluation.covered && !evaluation.covered_weight) return;
  out << ", \"cost\": " << evaluation.cost
      << ", \"covered\": " << evaluation.covered_weight.value_or(evaluation.covered.value_or(0));
}

void put_selected(Output& out, const Selection& selected, const Instance& instance) {
  put_inline_list(out, "selected", selected,
                  [&](Index item) { put_json_reference(out, instance.item_names(), item); });
}

/// An edge goes by its two ends.
void put_unmet(Output& out, const Evaluation& evaluation, const Instance& instance) {
  const InstanceParts parts = parts_of(instance);
  if (!evaluation.covered_weight || parts.system == nullptr) return;
  const SetSystem& system = *parts.system;
  put_inline_list(out, "unmet", evaluation.unmet, [&](Index element) {
    if (parts.element_kind != ElementKind::edges)
      return put_json_reference(out, system.element_names(), element);
    const std::span<const Index> ends = system.sets_with(Element(element)).indices();
    put_json_reference(out << '[', system.set_names(), ends.front());
    put_json_reference(out << ", ", system.set_names(), ends.back());
    out << ']';
  });
}

std::vector<Alternative> read_alternatives(const JsonValue& list, const Source& source,
                                           const Instance& instance) {
  std::vector<Alternative> alternatives;
  for (const JsonValue& entry : list.items()) {
    Solution read;
    read_selected(entry.at("selected"), source, instance, {}, read);
    if (read.status == Status::invalid) continue;
    alternatives.push_back(
        {std::move(read.selected), claimed_evaluation(entry, instance).value_or(Evaluation())});
  }
  return alternatives;
}

}  // namespace

Solution read_json_solution(const Source& source, const Instance& instance,
                            const WarningHandler& on_warning) {
  const JsonDocument document(source);
  const JsonValue root = document.root();
  root.require_version(json_version);
  Solution solution;
  if (const auto status = stated(root, "status")) solution.status = status_of(*status);
  const bool is_answer = solution.status == Status::optimal || solution.status == Status::feasible;
  const std::optional<JsonValue> selected =
      is_answer ? root.at("selected") : stated(root, "selected");
  warn_of_unknown_keys(root, source, on_warning);

  const std::string_view problem = problem_info(instance.problem()).name;
  if (const auto named = stated(root, "problem"); named && named->string() != problem) {
    warn(on_warning, fmt::format("{}: the solution is one of {}, and the instance is {}",
                                 source.name(), excerpt(named->string()), problem));
  }
  solution.evaluation = claimed_evaluation(root, instance);
  if (solution.evaluation && description_of(instance).is_ratio()) {
    restore_ratio(*solution.evaluation);
  }
  for (const BoundKey& key : bound_keys) {
    if (const auto bound = stated(root, key.name)) solution.*key.field = bound->cost();
  }
  if (const auto route = stated(root, "route")) {
    for (const JsonValue& pass : route->items()) solution.route.emplace_back(pass.string());
  }
  if (const auto message = stated(root, "message")) solution.message = message->string();
  if (const auto certificate = stated(root, "certificate")) {
    if (certificate->kind() != JsonValue::Kind::object) certificate->fail("expected an object");
    solution.certificate = Certificate{std::string(certificate->raw())};
  }
  if (const auto others = stated(root, "solutions")) {
    solution.solutions = read_alternatives(*others, source, instance);
  }
  if (selected) read_selected(*selected, source, instance, on_warning, solution);
  return solution;
}

void put_json_solution(Output& out, const Solution& solution, const Instance& instance) {
  out << "{\"version\": " << json_version << ", \"problem\": \""
      << problem_info(instance.problem()).name << "\", \"status\": \""
      << status_name(solution.status) << '"';
  if (solution.evaluation) put_worth(out << ", ", *solution.evaluation);
  for (const BoundKey& key : bound_keys) {
    if (const std::optional<Cost>& bound = solution.*key.field) {
      out << ", \"" << key.name << "\": " << *bound;
    }
  }
  if (!solution.route.empty()) {
    put_inline_list(out, "route", solution.route,
                    [&](const std::string& pass) { put_json_string(out, pass); });
  }
  if (!solution.message.empty()) put_json_string(out << ", \"message\": ", solution.message);
  if (solution.status != Status::infeasible) put_selected(out, solution.selected, instance);
  if (solution.evaluation) put_unmet(out, *solution.evaluation, instance);
  if (!solution.solutions.empty()) {
    put_inline_list(out, "solutions", solution.solutions, [&](const Alternative& other) {
      put_worth(out << '{', other.evaluation);
      put_selected(out, other.selected, instance);
      out << '}';
    });
  }
  if (solution.certificate) out << ", \"certificate\": " << solution.certificate->json;
  out << "}\n";
}

}  // namespace coverkit
