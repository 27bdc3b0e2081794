// Solutions that list the items: by name, in PACE's forms, as independent-set solvers do, or in
// CSV.
#include <algorithm>
#include <functional>

#include <fmt/core.h>

#include <coverkit/error.hpp>

#include "lib/formats/answers.hpp"
#include "lib/formats/answers/solver_answer.hpp"
#include "lib/formats/naming.hpp"
#include "lib/formats/tables/table.hpp"
#include "lib/instances/parts.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

constexpr std::string_view list_comments = "c#%";

bool is_item_heading(std::string_view line) {
  return is_one_of(line, {"set", "vertex", "facility", "variable", "selected"});
}

struct NumberList {
  std::vector<std::uint64_t> numbers;
  std::vector<const char*> places;
};

NumberList read_numbers(Scanner& scanner) {
  NumberList list;
  while (scanner.next_line(list_comments)) {
    list.places.push_back(scanner.place());
    list.numbers.push_back(scanner.number("a number"));
  }
  return list;
}

Solution listed_items(const NumberList& list, std::size_t first, const Source& source,
                      const Instance& instance) {
  std::vector<bool> is_chosen(instance.item_count());
  for (std::size_t at = first; at < list.numbers.size(); ++at) {
    if (list.numbers[at] - 1 >= is_chosen.size()) {
      return referring_to_nothing(source, list.places[at], instance,
                                  std::to_string(list.numbers[at]));
    }
    is_chosen[list.numbers[at] - 1] = true;
  }
  return selecting(is_chosen);
}

/// The list's first number is its length.
Solution counted_items(const NumberList& list, const Source& source, const Instance& instance) {
  if (list.numbers.empty()) {
    source.fail(source.text().end(), "expected the size of the solution, but the file ends");
  }
  if (list.numbers[0] != list.numbers.size() - 1) {
    source.fail(list.places[0],
                fmt::format("a PACE solution opens with its size; this one says {} and lists {}",
                            list.numbers[0], list.numbers.size() - 1));
  }
  return listed_items(list, 1, source, instance);
}

Solution bare_numbers(const NumberList& list, const Source& source, const Instance& instance,
                      bool is_independent_set) {
  const std::vector<std::uint64_t>& numbers = list.numbers;
  const bool is_counted = numbers[0] == numbers.size() - 1;
  // KaMIS and toulbar2 write 0 or 1 for each variable, and those of the items come first.
  const bool are_flags = numbers.size() >= instance.item_count() && std::ranges::max(numbers) <= 1;
  // toulbar2 puts them on one line, where PACE gives the count a line of its own.
  const bool is_one_line =
      numbers.size() > 1 && std::find(list.places[0], list.places[1], '\n') == list.places[1];
  if (are_flags && (is_independent_set || !is_counted || is_one_line || numbers.back() == 0)) {
    SolverAnswer answer;
    for (std::size_t at = 0; at < numbers.size(); ++at) {
      answer.values.push_back(
          {.number = at + 1, .text = numbers[at] == 1 ? "1" : "0", .place = list.places[at]});
    }
    return match_answer(answer, source, instance, {});
  }
  // CHILS writes the vertices alone, ascending.
  const bool ascends = std::ranges::adjacent_find(numbers, std::greater_equal<>()) == numbers.end();
  if (is_independent_set && (!is_counted || (ascends && numbers[0] > 0))) {
    return listed_items(list, 0, source, instance);
  }
  return counted_items(list, source, instance);
}

void write_pace_answer(const Solution& solution, const Instance& instance, Output& out) {
  if (instance.problem() == Problem::vc || instance.problem() == Problem::labeled_vc) {
    out << "s vc " << instance.item_count() << ' ';
  }
  out << solution.selected.size() << '\n';
  for (const Index item : solution.selected) out << item + 1 << '\n';
}

void write_csv_answer(const Solution& solution, const Instance& instance, Output& out) {
  const InstanceParts parts = parts_of(instance);
  const Costs costs = item_costs_of(instance);
  const Wording words = wording_of(instance);
  out << words.item << ",cost";
  if (parts.groups != nullptr) out << ',' << words.group << ',' << words.group << "_cost";
  out << '\n';
  for (const Index item : solution.selected) {
    out << cell_for(name_or_number(instance.item_names(), item)) << ',' << costs[item];
    if (parts.groups != nullptr) {
      const Index group = parts.groups->group_of()[item];
      if (group == no_index) {
        out << ",,";
      } else {
        out << ',' << cell_for(name_or_number(parts.groups->names(), group)) << ','
            << parts.groups->costs()[group];
      }
    }
    out << '\n';
  }
}

}  // namespace

std::optional<Solution> read_name_list(const Source& source, const Instance& instance) {
  const Names& names = instance.item_names();
  // Numbers are PACE's places, and a heading opens a table, even where an item has such a name.
  const std::string_view first = first_content_line(source.text(), "#");
  if (!names.find(first) || parse_whole(first) || is_item_heading(first)) return std::nullopt;
  std::vector<bool> is_chosen(instance.item_count());
  std::vector<std::string_view> unknown;
  std::size_t known = 0;
  for (std::string_view text = source.text(); !text.empty();) {
    const std::string_view line = stripped(take_until(text, '\n'));
    if (line.empty()) continue;
    if (const std::optional<Index> item = names.find(line)) {
      is_chosen[*item] = true;
      ++known;
    } else if (!line.starts_with('#')) {
      unknown.push_back(line);
    }
  }
  if (unknown.empty()) return selecting(is_chosen);
  if (unknown.size() > known) return std::nullopt;
  return referring_to_nothing(source, unknown[0].data(), instance, excerpt(unknown[0]));
}

std::optional<Solution> read_pace_answer(const Source& source, const Instance& instance,
                                         const SolutionReadOptions& options) {
  Scanner scanner(source, Scanner::Layout::words);
  if (!scanner.next_line(list_comments)) return std::nullopt;
  if (is_digit(scanner.peek())) {
    Scanner ahead = scanner;
    if (!parse_whole(ahead.word())) return std::nullopt;
    return bare_numbers(read_numbers(scanner), source, instance, options.independent_set);
  }
  if (!scanner.accept("s")) return std::nullopt;
  if (scanner.accept(infeasible_word)) return claiming_infeasible();
  if (!is_one_of(scanner.word(), {"vc", "hs", "ds"})) return std::nullopt;
  const std::uint64_t count = scanner.number("the number of vertices");
  if (count != instance.item_count()) return of_another_size(source, instance, count);
  return counted_items(read_numbers(scanner), source, instance);
}

std::optional<Solution> read_csv_answer(const Source& source, const Instance& instance,
                                        const SolutionReadOptions& options) {
  const std::vector<std::string> headings{std::string(problem_info(instance.problem()).item), "set",
                                          "vertex", "facility", "selected"};
  TableHints hints{.columns = headings};
  // In a single column, a blank is part of a name.
  if (is_item_heading(first_content_line(source.text(), "#"))) hints.delimiter = ',';
  const Row header = find_layout(source.text(), hints).header;
  const auto heading = std::ranges::find_if(headings, [&](const std::string& name) {
    return std::ranges::any_of(header.cells(), [&](auto cell) { return same_letters(cell, name); });
  });
  if (heading == headings.end()) return std::nullopt;

  Table table(source, hints, options.on_warning);
  if (stripped(table.layout().body) == fmt::format("# {}", infeasible_word)) {
    return claiming_infeasible();
  }
  const Column column = *table.find_column(*heading);
  std::vector<bool> is_chosen(instance.item_count());
  while (table.next()) {
    const std::string_view name = table.row()[column];
    const std::optional<Index> item =
        find_name_or_number(instance.item_names(), instance.item_count(), name);
    if (!item) {
      return referring_to_nothing(source, table.row().text().data(), instance, excerpt(name));
    }
    is_chosen[*item] = true;
  }
  return selecting(is_chosen);
}

void write_answer(const Solution& solution, const Instance& instance, std::string_view format,
                  Output& out) {
  if (solution.status == Status::invalid) {
    throw Error(fmt::format("{} cannot say that a solution is invalid, and json can: {}", format,
                            solution.message));
  }
  const bool is_infeasible = solution.status == Status::infeasible;
  if (format == "csv") {
    write_csv_answer(solution, instance, out);
    if (is_infeasible) out << "# " << infeasible_word << '\n';
  } else if (is_infeasible) {
    out << "s " << infeasible_word << '\n';
  } else {
    write_pace_answer(solution, instance, out);
  }
}

}  // namespace coverkit
