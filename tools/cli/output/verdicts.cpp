#include "tools/cli/output/verdicts.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include <coverkit/io.hpp>
#include "lib/io/text.hpp"
#include "tools/cli/output/table.hpp"
#include "tools/cli/output/terminal.hpp"
#include "tools/cli/output/text.hpp"

namespace coverkit::cli {
namespace {

std::string_view result_of(const VerifyRow& row) {
  if (row.counterexample) return "broken";
  return row.passed() ? "ok" : "unchecked";
}

/// The instance as a line of JSON; empty if that would be too long to read.
std::string short_json(const Instance& instance) {
  constexpr std::uint64_t most_entries = 200;
  if (instance.sizes().total() > most_entries) return "";
  return one_line(format_instance(instance, {.format = "json"}));
}

/// Empty for a large counterexample that is in no file.
std::string replay_command(const Verdict& verdict) {
  if (!verdict.saved_in.empty()) {
    return "coverkit verify " + shell_word(verdict.saved_in) + verdict.replay_options;
  }
  const std::string json = short_json(verdict.row.counterexample->source);
  if (json.empty()) return "";
  return fmt::format("coverkit verify -{} <<< {}", verdict.replay_options, shell_word(json));
}

void add_side(Table& facts, const std::string& side, const Instance& instance,
              const std::optional<Witness>& witness) {
  constexpr std::size_t most_shown = 20;
  const std::string json = short_json(instance);
  facts.add({side, json.empty() ? describe(instance) : json});
  if (!witness) return;
  std::vector<std::string> names;
  for (const Index item : witness->selected) {
    if (names.size() < most_shown) names.push_back(instance.item_names().describe(item));
  }
  if (names.size() < witness->selected.size()) names.emplace_back("…");
  const std::string worth =
      witness->value ? "has value " + witness->value->to_string() : "is no solution";
  facts.add({"", printable(fmt::format("selecting [{}] {}", fmt::join(names, ", "), worth))});
}

std::string claim_json(const Claim& claim) {
  JsonObject json;
  if (claim.scale != 1) json.raw("scale", claim.scale.to_string());
  if (claim.offset != 0) json.raw("offset", claim.offset.to_string());
  if (claim.threshold) json.raw("threshold", claim.threshold->to_string());
  return json.json();
}

/// The first lines of a text, under one heading.
void add_lines(Table& facts, std::string heading, std::string_view lines) {
  constexpr int most_lines = 40;
  constexpr std::size_t widest = 400;
  for (int shown = 0; !lines.empty(); ++shown) {
    if (shown == most_lines) return facts.add({"", "…"});
    facts.add({std::exchange(heading, ""), shortened(take_until(lines, '\n'), widest)});
  }
}

std::string counterexample_lines(const Verdict& verdict) {
  const Counterexample& found = *verdict.row.counterexample;
  Table facts = Table::facts();
  add_lines(facts, std::string(fault_name(found.fault)), found.message);
  add_side(facts, "source", found.source, found.in_source);
  if (found.target) add_side(facts, "target", *found.target, found.in_target);
  add_lines(facts, "target", found.target_text);
  if (found.claim != Claim()) facts.add({"claim", claim_json(found.claim)});
  const std::string replay = replay_command(verdict);
  facts.add({"replay", replay.empty() ? "add --counterexample OUT to keep the source" : replay});
  const std::string title = fmt::format("Counterexample to {} ({}):", printable(verdict.row.name),
                                        law_name(verdict.row.law));
  return "\n" + styled(Style::bold, title) + "\n" + facts.text();
}

std::string verdict_table(const std::vector<Verdict>& verdicts) {
  constexpr auto right = Table::Align::right;
  Table table({{"file"},
               {"pass"},
               {"from"},
               {"law"},
               {"instances", right},
               {"optima", right},
               {"largest", right},
               {"declined", right},
               {"solutions", right},
               {"result"},
               {"skipped"}});
  for (const Verdict& verdict : verdicts) {
    const VerifyRow& row = verdict.row;
    std::vector<std::string> skipped;
    for (const auto& [reason, count] : row.skipped) {
      skipped.push_back(fmt::format("{}: {}", count, printable(reason)));
    }
    table.add({printable(verdict.file), printable(row.name), verdict.source,
               std::string(law_name(row.law)), std::to_string(row.instances),
               std::to_string(row.optima), std::to_string(row.largest),
               row.declined > 0 ? std::to_string(row.declined) : "", std::to_string(row.solutions),
               styled(row.passed() ? Style::green : Style::red, result_of(row)),
               fmt::to_string(fmt::join(skipped, "; "))});
  }
  return table.text();
}

std::string closing_line(const std::vector<Verdict>& verdicts) {
  if (verdicts.empty()) return "Nothing was checked.\n";
  const auto count = [&](std::string_view result) {
    return std::ranges::count(verdicts, result,
                              [](const Verdict& verdict) { return result_of(verdict.row); });
  };
  return fmt::format("\n{} ok, {} broken, {} unchecked\n", count("ok"), count("broken"),
                     count("unchecked"));
}

JsonObject counterexample_json(const Verdict& verdict) {
  const Counterexample& found = *verdict.row.counterexample;
  JsonObject json;
  json.text("fault", fault_name(found.fault)).text("message", found.message);
  const auto add_side_json = [&](const std::string& side, const Instance& instance,
                                 const std::optional<Witness>& witness) {
    if (const std::string text = short_json(instance); !text.empty()) json.raw(side, text);
    if (witness && witness->value) json.raw(side + "_value", witness->value->to_string());
  };
  add_side_json("source", found.source, found.in_source);
  if (found.target) add_side_json("target", *found.target, found.in_target);
  if (found.claim != Claim()) json.raw("claim", claim_json(found.claim));
  if (const std::string replay = replay_command(verdict); !replay.empty()) {
    json.text("replay", replay);
  }
  return json;
}

}  // namespace

std::string verdicts_text(const std::vector<Verdict>& verdicts) {
  std::string text = verdict_table(verdicts);
  for (const Verdict& verdict : verdicts) {
    const VerifyRow& row = verdict.row;
    if (!row.established.empty()) {
      text += fmt::format("\n{} on {}:\n  {}\n", printable(row.name), printable(verdict.file),
                          fmt::join(row.established, "\n  "));
    }
    for (const std::string& note : row.notes) text += fmt::format("\nNote: {}.\n", note);
    if (!row.unchecked.empty()) {
      text += fmt::format("\n{} from {} is unchecked: {}.\n", printable(row.name), verdict.source,
                          printable(row.unchecked));
    }
    if (row.counterexample) text += counterexample_lines(verdict);
  }
  return text + closing_line(verdicts);
}

JsonObject verdicts_json(const std::vector<Verdict>& verdicts, bool passed) {
  std::vector<JsonObject> rows;
  for (const Verdict& verdict : verdicts) {
    const VerifyRow& row = verdict.row;
    std::vector<JsonObject> skipped;
    for (const auto& [reason, count] : row.skipped) {
      skipped.push_back(JsonObject().text("reason", reason).number("count", count));
    }
    JsonObject& json = rows.emplace_back();
    if (!verdict.file.empty()) {
      json.text("file", verdict.file).texts("established", row.established);
    }
    json.text("pass", row.name).text("from", verdict.source).text("law", law_name(row.law));
    json.text("result", result_of(row)).number("instances", row.instances);
    json.number("optima", row.optima)
        .number("solutions", row.solutions)
        .objects("skipped", skipped);
    json.number("declined", row.declined).number("largest", row.largest).texts("notes", row.notes);
    if (!row.unchecked.empty()) json.text("reason", row.unchecked);
    if (row.counterexample) json.raw("counterexample", counterexample_json(verdict).json());
  }
  return JsonObject().flag("passed", passed).objects("rows", rows);
}

}  // namespace coverkit::cli
