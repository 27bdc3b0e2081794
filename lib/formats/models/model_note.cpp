#include "lib/formats/models/model_note.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "lib/formats/diagnostics.hpp"
#include "lib/instances/parts.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

constexpr std::string_view note_opening = "coverkit version=";
constexpr std::string_view plain_note_version = "1";
constexpr std::string_view general_note_version = "2";
constexpr std::array<std::pair<Goal, std::string_view>, 2> noted_goals{
    {{Goal::share, "share"}, {Goal::budget, "budget"}}};

/// Nothing if an item is no number of a variable.
std::optional<std::vector<Index>> variable_numbers(std::string_view list) {
  std::vector<Index> numbers;
  while (!list.empty()) {
    numbers.push_back(plain_number(take_until(list, ',')).value_or(0));
    if (numbers.back() == 0) return std::nullopt;
  }
  return numbers;
}

/// What a general problem adds. number_of() gives a variable's number in the file.
template <class NumberOf>
void add_general_entries(const CoveringProgram& program, const NumberOf& number_of,
                         ModelNote& note) {
  if (!program.is_general()) return;
  const Covering& covering = *program.covering();
  note.elements = covering.element_count();
  note.goal = program.goal();
  for (Index variable = program.first_waiver(); variable < program.first_share(); ++variable) {
    const Index number = number_of(variable);
    if (note.waivers.empty() || note.waivers.back().second + 1 != number) {
      note.waivers.emplace_back(number, number);
    }
    note.waivers.back().second = number;
  }
  if (program.has_knapsack() || !covering.terms().has_weights()) return;
  for (Index element = 0; element < covering.element_count(); ++element) {
    note.weights.push_back(covering.terms().weight(element));
  }
}

ModelNote note_out_of_order(const Instance& instance, const CoveringProgram& program,
                            const std::vector<Literal>& literals) {
  ModelNote note{.negated = std::vector<Index>()};
  for (Index item = 0; item < program.item_count(); ++item) {
    if (literals[item].is_negated && program.price(item) == 0)
      note.negated->push_back(literals[item].number);
  }
  const Groups* const groups = parts_of(instance).groups;
  const Incidence members = groups != nullptr ? groups->members() : Incidence();
  for (Index group = 0; group < members.row_count(); ++group) {
    if (members[group].empty()) note.empty.push_back(literals[program.item_count() + group].number);
  }
  add_general_entries(
      program, [&](Index variable) { return literals[variable].number; }, note);
  return note;
}

/// False unless the list goes on ascending, as in "3-7,9-9".
bool read_waiver_runs(std::string_view list, ModelNote& note) {
  while (!list.empty()) {
    std::string_view run = take_until(list, ',');
    const Index first = plain_number(take_until(run, '-')).value_or(0);
    const Index last = plain_number(run).value_or(0);
    if (first <= (note.waivers.empty() ? 0 : note.waivers.back().second) || last < first)
      return false;
    note.waivers.emplace_back(first, last);
  }
  return true;
}

void read_note_entry(const Source& source, std::string_view value, ModelNote& note) {
  const std::string_view key = take_until(value, '=');
  const std::optional<Index> number = plain_number(value);
  const auto numbers = variable_numbers(value);
  const auto* const goal =
      std::ranges::find(noted_goals, value, &std::pair<Goal, std::string_view>::second);
  if (key == "offset") {
    note.offset = decimal_at(source, key.data(), value, "an offset");
  } else if (key == "scale" && number && *number <= Cost::max_digits) {
    note.scale = static_cast<int>(*number);
  } else if (key == "sets" && number) {
    note.sets = number;
  } else if (key == "clusters" && number) {
    note.clusters = number;
  } else if (key == "negated" && numbers) {
    note.negated = numbers;
  } else if (key == "empty" && numbers) {
    note.empty = *numbers;
  } else if (key == "constant" && number) {
    note.constant = number;
  } else if (key == "elements" && number) {
    note.elements = number;
  } else if (key == "goal" && goal != noted_goals.end()) {
    note.goal = goal->first;
  } else if (key == "load-scale" && number && *number <= Cost::max_digits) {
    note.load_scale = static_cast<int>(*number);
  } else if (key == "weights") {
    while (!value.empty())
      note.weights.push_back(cost_at(source, key.data(), take_until(value, ',')));
  } else if (key != "waivers" || !read_waiver_runs(value, note)) {
    source.fail(key.data(), fmt::format("coverkit's comment is damaged at {}", excerpt(key)));
  }
}

}  // namespace

bool ModelNote::is_waiver(Index number) const {
  const auto run = std::ranges::lower_bound(waivers, number, {}, &std::pair<Index, Index>::second);
  return run != waivers.end() && run->first <= number;
}

void ModelNote::write(Output& out, char comment_mark) const {
  const std::string opening = fmt::format("{} {}{}", comment_mark, note_opening,
                                          elements ? general_note_version : plain_note_version);
  std::string text = opening;
  if (sets) text += fmt::format(" sets={}", *sets);
  if (clusters) text += fmt::format(" clusters={}", *clusters);
  if (negated) text += fmt::format(" negated={}", fmt::join(*negated, ","));
  if (!empty.empty()) text += fmt::format(" empty={}", fmt::join(empty, ","));
  if (constant) text += fmt::format(" constant={}", *constant);
  if (scale != 0) text += fmt::format(" scale={}", scale);
  if (offset != 0) text += " offset=" + offset.to_string();
  if (elements) text += fmt::format(" elements={}", *elements);
  for (const auto& [named, name] : noted_goals) {
    if (named == goal) text += fmt::format(" goal={}", name);
  }
  if (load_scale != 0) text += fmt::format(" load-scale={}", load_scale);
  out << text;
  constexpr std::size_t entries_per_line = 6;
  const auto begin_entry = [&](std::size_t at, std::string_view key) -> Output& {
    return at % entries_per_line == 0 ? out << '\n' << opening << key : out << ',';
  };
  for (std::size_t at = 0; at < waivers.size(); ++at) {
    begin_entry(at, " waivers=") << waivers[at].first << '-' << waivers[at].second;
  }
  for (std::size_t at = 0; at < weights.size(); ++at) begin_entry(at, " weights=") << weights[at];
  out << '\n';
}

ModelNote note_for(const Instance& instance, const CoveringProgram& program) {
  ModelNote note;
  if (program.covering() != nullptr) note.sets = program.item_count();
  if (parts_of(instance).groups != nullptr) note.clusters = program.group_count();
  add_general_entries(
      program, [](Index variable) { return variable + 1; }, note);
  return note;
}

ModelNote scaled_note_for(const Instance& instance, const CoveringProgram& program,
                          const std::vector<Literal>& literals, const WriteOptions& options) {
  bool is_in_order = true;
  for (Index variable = 0; variable < literals.size(); ++variable) {
    is_in_order &= literals[variable].number == variable + 1 && !literals[variable].is_negated;
  }
  ModelNote note =
      is_in_order ? note_for(instance, program) : note_out_of_order(instance, program, literals);
  if (program.constant()) note.constant = literals.back().number;
  note.scale = program.scale();
  if (program.has_knapsack()) {
    note.load_scale = std::max(program.covering()->load_scale(), program.capacity().scale());
  }
  if (note.scale > 0) {
    warn(
        options.on_warning,
        fmt::format("weights are whole numbers, so the costs are multiplied by 1{:0<{}}, and so is "
                    "the value that a solver reports",
                    "", note.scale));
  }
  return note;
}

ModelNote read_model_note(const Source& source, char comment_mark) {
  ModelNote note;
  for (std::string_view text = source.text(); !text.empty();) {
    std::string_view line = stripped(take_until(text, '\n'));
    if (line.empty()) continue;
    if (line[0] != comment_mark) break;
    line = stripped(line.substr(1));
    if (!line.starts_with(note_opening)) continue;
    line.remove_prefix(note_opening.size());
    const std::string_view version = take_until(line, ' ');
    if (version != plain_note_version) {
      require_version(source, version.data(), version, general_note_version);
    }
    for (const std::string_view entry : words_of(line)) read_note_entry(source, entry, note);
  }
  return note;
}

}  // namespace coverkit
