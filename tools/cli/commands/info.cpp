#include <algorithm>

#include <fmt/core.h>

#include "lib/instances/parts.hpp"
#include "tools/cli/commands/batch.hpp"
#include "tools/cli/commands/commands.hpp"
#include "tools/cli/commands/inputs.hpp"
#include "tools/cli/commands/outputs.hpp"
#include "tools/cli/output/text.hpp"

namespace coverkit::cli {
namespace {

/// "all 1", or "1 to 5".
template <class ValueAt>
std::string range_of(std::size_t count, int scale, const ValueAt& units_at) {
  std::optional<std::pair<Units, Units>> range;
  for (std::size_t index = 0; index < count; ++index) {
    const std::optional<Units> units = units_at(index);
    if (units && !range) range.emplace(*units, *units);
    if (units && range) range = {std::min(range->first, *units), std::max(range->second, *units)};
  }
  if (!range) return "";
  const auto text = [&](Units units) { return Cost::from_units(units, scale).to_string(); };
  return range->first == range->second ? "all " + text(range->first)
                                       : text(range->first) + " to " + text(range->second);
}

std::string range_of(const Costs& costs) {
  return range_of(costs.size(), costs.scale(),
                  [&](std::size_t index) { return costs.units(index); });
}

/// By their JSON keys.
std::vector<std::pair<std::string, Cost>> amounts_of(const InstanceParts& parts) {
  std::vector<std::pair<std::string, Cost>> amounts;
  if (parts.fixed_cost) amounts.emplace_back("fixed_cost", *parts.fixed_cost);
  if (parts.budget) amounts.emplace_back("budget", *parts.budget);
  if (parts.coverage) amounts.emplace_back("coverage", *parts.coverage);
  if (parts.terms.has_weights())
    amounts.emplace_back("total_weight", parts.terms.weights().total());
  if (parts.offset != 0) amounts.emplace_back("offset", parts.offset);
  if (!parts.choices.required.empty())
    amounts.emplace_back("required", parts.choices.required.size());
  if (!parts.choices.forbidden.empty())
    amounts.emplace_back("forbidden", parts.choices.forbidden.size());
  return amounts;
}

void add_costs(Table& facts, const Instance& instance) {
  const InstanceParts parts = parts_of(instance);
  const ElementTerms& terms = parts.terms;
  const auto add = [&](const std::string& name, const std::string& range) {
    if (!range.empty()) facts.add({name, range});
  };
  for (const auto& [kind, costs] : cost_lists(instance))
    add(fmt::format("{} costs", kind), range_of(costs));
  add("demands",
      range_of(terms.demands().size(), 0, [&](std::size_t at) { return terms.demands()[at]; }));
  add("weights", range_of(terms.weights()));
  add("penalties",
      range_of(terms.penalties().size(), terms.penalties().scale(), [&](std::size_t at) {
        return terms.has_penalty(static_cast<Index>(at))
                   ? std::optional(terms.penalties().units(at))
                   : std::nullopt;
      }));
  for (const auto& [key, amount] : amounts_of(parts))
    facts.add({replaced(key, {{'_', " "}}), amount.to_string()});
}

JsonObject info_json(const InstanceFile& file) {
  JsonObject json;
  json.instance(file.instance.problem(), file.instance.sizes());
  json.text("format", file.format).text("read_as", file.read_as);
  for (const auto& [key, amount] : amounts_of(parts_of(file.instance)))
    json.raw(key, amount.to_string());
  return json;
}

Exit describe_many(const Arguments& arguments) {
  const auto every_count = Sizes{0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0}.counts();
  std::vector<Table::Column> columns{{"problem"}, {"format"}};
  for (const auto& count : every_count) {
    columns.push_back({std::string(count.first), Table::Align::right});
  }
  return run_batch(arguments, columns, [&](const std::string& path) {
    const InstanceFile file = load_instance(arguments, path, Telling::nothing);
    BatchRow row{{std::string(problem_info(file.instance.problem()).name), file.format},
                 [json = info_json(file)] { return json.json(); }};
    row.cells.resize(columns.size());
    for (const auto& [name, count] : file.instance.sizes().counts()) {
      const auto column = std::ranges::find(columns, name, &Table::Column::title) - columns.begin();
      row.cells[static_cast<std::size_t>(column)] = std::to_string(count);
    }
    return row;
  });
}

Exit run_info(const Arguments& arguments) {
  if (is_batch(arguments)) return describe_many(arguments);
  const InstanceFile file =
      load_instance(arguments, arguments.operands().front(), Telling::nothing);
  Table facts = Table::facts();
  facts.add({"problem", std::string(problem_info(file.instance.problem()).name)});
  facts.add({"format", file.format});
  facts.add({"read as", printable(file.read_as)});
  for (const auto& [name, count] : file.instance.sizes().counts()) {
    facts.add({std::string(name), std::to_string(count)});
  }
  add_costs(facts, file.instance);
  show_result(arguments, facts.text(), info_json(file));
  return Exit::yes;
}

}  // namespace

Command info_command() {
  return {
      .name = "info",
      .summary = "show a file's problem, format and size",
      .operands = {"FILE... [OPTION...]", 1, Operands::any_number},
      .description =
          "Reads an instance and says what it found. Several files give a table, or JSON Lines.",
      .options = {&json_option, &json_lines_option},
      .groups = {reading_options()},
      .examples = {"info depots.json shifts.txt"},
      .run = run_info};
}

}  // namespace coverkit::cli
