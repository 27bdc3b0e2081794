#include "lib/formats/read_options.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <filesystem>

#include <fmt/core.h>

#include <coverkit/error.hpp>

#include "lib/formats/format.hpp"
#include "lib/io/text.hpp"
#include "lib/support/suggestion.hpp"

namespace coverkit {
namespace {

using Words = std::vector<std::string_view>;

constexpr std::string_view hitting_set_name = "hitting-set";

[[noreturn]] void refuse_value(std::string_view name, std::string_view wanted,
                               std::string_view text) {
  throw Error(fmt::format("--{} takes {}, not '{}'", name, wanted, text));
}

void parse_value(std::string& field, std::string_view /*name*/, std::string_view text) {
  field = text;
}

void parse_value(bool& field, std::string_view name, std::string_view text) {
  if (!text.empty()) refuse_value(name, "no value", text);
  field = true;
}

void parse_value(std::optional<bool>& field, std::string_view name, std::string_view text) {
  if (text != "yes" && text != "no") refuse_value(name, "yes or no", text);
  field = text == "yes";
}

void parse_value(std::optional<Cost>& field, std::string_view name, std::string_view text) {
  field = Cost::try_parse(text);
  if (!field || *field < 0) refuse_value(name, "a number that is 0 or more", text);
}

void parse_value(std::optional<Index>& field, std::string_view name, std::string_view text) {
  Index number = 0;
  const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (fault != std::errc() || end != text.data() + text.size() || number == no_index) {
    refuse_value(name, fmt::format("a whole number from 0 to {}", no_index - 1), text);
  }
  field = number;
}

template <auto field>
void set_field(ReadOptions& options, std::string_view name, std::string_view text) {
  parse_value(options.*field, name, text);
}

template <auto field>
bool has_field(const ReadOptions& options) {
  return options.*field != std::remove_cvref_t<decltype(options.*field)>{};
}

/// An option whose field's type says how its text is read.
template <auto field>
constexpr ReadOption field_option(std::string_view name, std::string_view value,
                                  std::string_view help, Words (*choices)() = nullptr) {
  return {name, value, help, set_field<field>, has_field<field>, choices};
}

Words format_words() {
  Words words;
  for (const Format& format : all_formats()) words.push_back(format.name);
  return words;
}

Words problem_words() {
  Words words;
  for (const ProblemInfo& info : problems()) words.push_back(info.full_name);
  words.push_back(hitting_set_name);
  return words;
}

Words yes_and_no() { return {"yes", "no"}; }

void set_format(ReadOptions& options, std::string_view /*name*/, std::string_view text) {
  options.format = format_named(text).name;
}

void set_problem(ReadOptions& options, std::string_view name, std::string_view text) {
  const Words words = problem_words();
  if (std::ranges::find(words, text) == words.end()) {
    throw Error(unknown_name_message(name, text, words));
  }
  options.hitting_set = text == hitting_set_name;
  options.problem = options.hitting_set ? Problem::scp : problem_named(text);
}

using Fields = ReadOptions;

constexpr std::array option_table{
    ReadOption{"from", "FORMAT", "the format; by default the content tells, and then the name",
               set_format, has_field<&Fields::format>, format_words},
    ReadOption{"problem", "PROBLEM",
               "what the file poses, where it does not say; a graph is vc, or labeled-vc once it "
               "has labels; with hitting-set, each line or hyperedge is to be hit",
               set_problem, has_field<&Fields::problem>, problem_words},
    field_option<&Fields::label>(
        "label", "NAME",
        "the vertex attribute or table column that holds the label; a column goes by its name or "
        "by its number, counted from 1"),
    field_option<&Fields::cost>(
        "cost", "NAME", "the attribute or column that holds the cost; a cost not given is 1"),
    field_option<&Fields::nodes>(
        "nodes", "TABLE",
        "a table of the vertices or sets; without a header, its second column is the label"),
    field_option<&Fields::id>("id", "COLUMN",
                              "the id column of --nodes (default: the first); in a matrix or in "
                              "bare lines, the column that names the rows, or none"),
    field_option<&Fields::ends>(
        "ends", "A,B",
        "an edge table's two columns (default: Source and Target, or the first two); in a table "
        "of sets or distances, the set or site and then what it covers"),
    field_option<&Fields::label_costs>("label-costs", "TABLE", "a table of label and cost"),
    field_option<&Fields::label_cost>(
        "label-cost", "X", "the cost of each label that is not in that table (default: 1)"),
    field_option<&Fields::header>("header", "yes|no", "whether a table's first row is a header",
                                  yes_and_no),
    field_option<&Fields::transpose>(
        "transpose", "",
        "the rows or lines of a set table or matrix are the elements, and not the sets"),
    field_option<&Fields::directed>(
        "directed", "", "for dominating-set: a vertex dominates itself and its successors"),
    field_option<&Fields::within>(
        "within", "R", "in a table or matrix of distances, a site covers what lies at most R away"),
    field_option<&Fields::distance>("distance", "COLUMN",
                                    "the column that holds the distance, in a table of pairs"),
    field_option<&Fields::sheet>(
        "sheet", "NAME",
        "the sheet of a workbook, by name or number; a side table's is BOOK.xlsx#NAME"),
    field_option<&Fields::encoding>(
        "encoding", "NAME", "the code page of text that is not Unicode, such as windows-1252"),
    field_option<&Fields::fixed_cost>("fixed-cost", "X",
                                      "the fixed cost of mcrp, for a file that holds only sets"),
    field_option<&Fields::demand>("demand", "K", "each element needs K selected sets"),
    field_option<&Fields::penalty>("penalty", "X", "each element may be left unmet, at this cost"),
    field_option<&Fields::cover>(
        "cover", "SHARE", "meet only this much weight: a share of all, as 95%, or an amount"),
    field_option<&Fields::budget>("budget", "X", "meet the most weight for at most X"),
    field_option<&Fields::unit_costs>("unit-costs", "",
                                      "every set or vertex costs 1, whatever the file says"),
    field_option<&Fields::element_table>(
        "element-table", "TABLE",
        "an element a row, with any of the columns demand, weight and penalty; an edge goes by "
        "its two ends"),
    field_option<&Fields::weight>("weight", "NAME",
                                  "the attribute or column that holds an element's weight"),
    field_option<&Fields::require>(
        "require", "A,B", "sets or vertices that a solution must select; @FILE lists one a line"),
    field_option<&Fields::forbid>(
        "forbid", "A,B",
        "sets or vertices that a solution must not select; @FILE lists one a line"),
};

}  // namespace

std::span<const ReadOption> read_options() { return option_table; }

void set_read_option(ReadOptions& options, std::string_view name, std::string_view text) {
  Words names;
  for (const ReadOption& option : option_table) {
    if (option.name == name) {
      option.set(options, name, text);
      return;
    }
    names.push_back(option.name);
  }
  throw Error(unknown_name_message("option", name, names));
}

TablePath table_path(const std::string& path) {
  std::error_code unknown;
  if (std::filesystem::exists(path, unknown)) return {path, ""};
  // A folder's name and a sheet's name may both hold the sign.
  for (std::size_t sign = path.find('#'); sign != std::string::npos;
       sign = path.find('#', sign + 1)) {
    std::string file = path.substr(0, sign);
    if (std::filesystem::is_regular_file(file, unknown)) {
      return {std::move(file), path.substr(sign + 1)};
    }
  }
  return {path, ""};
}

std::vector<std::string> side_files(const ReadOptions& options) {
  std::vector<std::string> files;
  for (const std::string& table : {options.nodes, options.label_costs, options.element_table}) {
    if (!table.empty()) files.push_back(table_path(table).file);
  }
  for (const std::string& list : {options.require, options.forbid}) {
    for (std::string_view rest = list; !rest.empty();) {
      const std::string_view entry = stripped(take_until(rest, ','));
      if (entry.starts_with('@')) files.emplace_back(entry.substr(1));
    }
  }
  return files;
}

}  // namespace coverkit
