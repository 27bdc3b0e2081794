// The roles in a table of sets: a row for each set and element, a row for each set with its
// elements in a list or in further cells, or bare lines of elements.
#include <algorithm>
#include <set>

#include <fmt/core.h>

#include "lib/formats/tables/cell_lists.hpp"
#include "lib/formats/tables/cells.hpp"
#include "lib/formats/tables/plan.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

bool heads_lists(Heading heading) {
  return heading == Heading::elements || heading == Heading::members || heading == Heading::sets;
}

/// "element", "elements", or "element 1", "element 2" and so on.
std::vector<Column> headed_element_columns(const Table& table) {
  const Row& header = table.layout().header;
  for (const auto& [one, many] : {std::pair{Heading::element, Heading::elements},
                                  std::pair{Heading::member, Heading::members}}) {
    if (const auto column = table.find_column(many)) return {*column};
    if (const auto column = table.find_column(one)) return {*column};
    std::vector<Column> numbered;
    for (Column column = 0; column < header.size(); ++column) {
      const std::string_view stem =
          header[column].substr(0, header[column].find_last_not_of("0123456789") + 1);
      if (heading_of(stem) == one) numbered.push_back(column);
    }
    if (!numbered.empty()) return numbered;
  }
  return {};
}

/// One separator serves the whole table, so that "New York" is one element where others have ';'.
char separator_of(Table& table, Column column) {
  std::size_t best = list_separators.size();
  while (table.next()) best = std::min(best, separator_rank(table.row()[column]));
  table.rewind();
  return best < list_separators.size() ? list_separators[best] : '\0';
}

/// Whether the cells, though they differ, have items in common.
bool share_items(Rows rows, Column column, char separator) {
  std::set<std::string_view> cells;
  std::vector<std::string_view> items;
  for (const Row& row : rows) {
    if (cells.insert(row[column]).second) split_list(row[column], separator, items);
  }
  return std::set(items.begin(), items.end()).size() < items.size();
}

/// Whether rows run on past the header, whose last column is this one.
bool spills_over(Table& table, Column column) {
  if (column + 1 != table.layout().width) return false;
  table.allow_ragged_rows();
  bool spills = false;
  while (!spills && table.next()) spills = table.row().extent() > column + 1;
  table.rewind();
  return spills;
}

/// Whether the rows are a matrix written out, with each pair and whether it holds.
bool is_melted(Rows rows, Column owner, Column member, Column value) {
  const std::size_t owners = distinct_values(rows, owner);
  const std::size_t members = distinct_values(rows, member);
  const auto says = [&](bool answer) {
    return std::ranges::any_of(rows, [&](const Row& row) { return tick_in(row[value]) == answer; });
  };
  return !counts_rows(rows, value) &&
         column_is(rows, value, [](auto cell) { return tick_in(cell).has_value(); }) &&
         says(true) && says(false) && owners * members < rows.size() + std::max(owners, members);
}

/// A line without a header opens with its name, unless it is all members.
bool lines_have_names(const Table& table, const ReadOptions& options, Column first) {
  const Rows rows = table.layout().sample;
  if (column_is(rows, first, [](std::string_view cell) { return cell.ends_with(':'); }))
    return true;
  if (!names_rows(rows, first) || column_is(rows, first, looks_numeric)) return false;
  bool has_words = false;
  for (const Row& row : rows) {
    for (Column column = first + 1; column < row.size(); ++column) {
      has_words |= !row[column].empty() && !looks_numeric(row[column]);
      const auto is_named = [&](const Row& other) { return other[first] == row[column]; };
      if (std::ranges::any_of(rows, is_named)) return false;
    }
  }
  const bool has_names = !has_words || !options.hitting_set;
  if (has_words) {
    table.note(has_names
                   ? "the first cell of a row is read as its name; --id none makes it a member"
                   : "the first cell of a row is read as a member; --id 1 makes it the name");
  }
  return has_names;
}

/// Without a header: pairs of a set and an element, or else lines of members.
bool plan_lines(Table& table, const ReadOptions& options, TablePlan& plan) {
  const Rows rows = table.layout().sample;
  const std::vector<Column> spare = spare_columns(table, plan);
  if (spare.empty()) return false;
  const bool has_id = options.nodes.empty() && !options.id.empty();
  const bool is_even =
      std::ranges::all_of(rows, [&](const Row& row) { return row.size() == table.layout().width; });
  const bool opens_with_label =
      column_is(rows, spare[0], [](std::string_view cell) { return cell.ends_with(':'); });
  if (is_even && !has_id && !options.hitting_set && !opens_with_label) {
    // A third column beside names that repeat is a figure, and no element.
    const bool has_figures = !column_is(rows, spare[0], looks_numeric) &&
                             !names_rows(rows, spare[0]) &&
                             column_is(rows, spare.back(), looks_like_amount);
    if (spare.size() == 2 || has_figures) return false;
  }
  if (has_id) {
    if (options.id != "none") plan.owner = table.column(options.id, "--id");
  } else if (lines_have_names(table, options, spare[0])) {
    plan.owner = spare[0];
    if (!plan.cost && !opens_with_label && spare.size() > 1 &&
        column_is(rows, spare[1], looks_like_amount)) {
      table.note(
          "each cell after the name is read as a member; if the first is a cost, give --cost 2");
    }
  } else if (is_even && !columns_overlap(rows, spare[0], spare.back()) && spare.size() > 1) {
    table.note(
        "each cell of a row is read as a member; if a row is a set and one of its elements, give "
        "--ends 1,2");
  }
  plan.members = spare_columns(table, plan);
  plan.spills = true;
  table.allow_ragged_rows();
  return true;
}

void find_sets_and_elements(const Table& table, TablePlan& plan) {
  const TableLayout& layout = table.layout();
  plan.members = headed_element_columns(table);
  plan.owner = table.find_column(Heading::set);
  if (!plan.owner) plan.owner = table.find_column(Heading::sets);
  std::vector<Column> spare = spare_columns(table, plan);
  const std::size_t needed = (plan.owner ? 0 : 1) + (plan.members.empty() ? 1 : 0);
  while (spare.size() > needed && spare[0] < layout.index_columns) spare.erase(spare.begin());
  // As an index does, a column of ids may number the rows before the sets' own names.
  if (spare.size() > needed && !plan.owner && same_letters(layout.header[spare[0]], "id") &&
      counts_rows(layout.sample, spare[0]) && !names_rows(layout.sample, spare[1])) {
    spare.erase(spare.begin());
  }
  const bool has_heading = plan.owner || !plan.members.empty();
  if (!plan.owner) {
    if (spare.empty() && plan.members.size() == 1 &&
        heads_lists(heading_of(layout.header[plan.members[0]])))
      return;
    if (spare.empty()) table.fail_at_header("no column holds the sets; head one 'set'");
    plan.owner = spare[0];
    spare.erase(spare.begin());
  }
  if (plan.members.empty() && !spare.empty()) {
    plan.members = {spare[0]};
    spare.erase(spare.begin());
  } else if (spare.size() != 1) {
    spare.clear();
  }
  if (spare.size() == 1 && plan.members.size() == 1 &&
      is_melted(layout.sample, *plan.owner, plan.members[0], spare[0])) {
    plan.tick = spare[0];
  } else if (plan.members.empty() || (!spare.empty() && headed_element_columns(table).empty())) {
    table.fail_at_header(
        "it is not clear which column holds the elements; head it 'element' or 'elements', or give "
        "--ends SET,ELEMENT; for distances, give --within R");
  }
  if (!has_heading && heading_of(layout.header[*plan.owner]) == Heading::client &&
      heading_of(layout.header[plan.members[0]]) == Heading::site) {
    plan.rows_are_elements = true;
  }
}

}  // namespace

std::optional<char> find_lists(Table& table, Column column, Column owner) {
  const Rows rows = table.layout().sample;
  const std::string_view name = table.layout().header[column];
  const Heading heading = heading_of(name);
  if (heads_lists(heading)) return separator_of(table, column);
  if (!names_rows(rows, owner) || heading == Heading::element || heading == Heading::member ||
      heading == Heading::set) {
    return std::nullopt;
  }
  // A tuple may well be one name.
  if (column_is(rows, column,
                [](auto cell) { return is_printed_list(cell) && !cell.starts_with('('); })) {
    return separator_of(table, column);
  }
  std::size_t rank = list_separators.size();
  for (const Row& row : rows) rank = std::min(rank, separator_rank(row[column]));
  if (rank == list_separators.size() || columns_overlap(rows, owner, column)) return std::nullopt;
  const char separator = list_separators[rank];
  const bool is_plural = name.size() > 2 && small_letter(name.back()) == 's' &&
                         small_letter(name[name.size() - 2]) != 's';
  const bool has_only_numbers = column_is(rows, column, [](std::string_view cell) {
    return cell.find_first_not_of("0123456789 ;|,") == std::string_view::npos;
  });
  const bool has_tuples = column_is(rows, column, is_printed_list);
  if (!is_plural && !has_only_numbers &&
      (separator == ' ' || has_tuples || !share_items(rows, column, separator))) {
    return std::nullopt;
  }
  if (!is_plural || (separator == ' ' && !share_items(rows, column, separator))) {
    table.note(
        fmt::format("the cells of {} are read as lists; head it 'element' if each is one name",
                    table.describe(column)));
  }
  return separator_of(table, column);
}

void plan_sets(Table& table, const ReadOptions& options, TablePlan& plan) {
  plan.kind = TableKind::sets;
  plan.holding = Holding::sets;
  const bool is_flipped = options.transpose || options.hitting_set;
  if (!plan.owner && !table.has_header() && plan_lines(table, options, plan)) {
    plan.rows_are_elements = is_flipped;
    return;
  }
  if (!plan.owner) find_sets_and_elements(table, plan);
  if (plan.members.size() == 1) {
    // "element,sets": each element with the list of what covers it.
    const auto heading = [&](Column column) { return heading_of(table.layout().header[column]); };
    if (plan.owner && heading(*plan.owner) == Heading::sets &&
        !heads_lists(heading(plan.members[0])) &&
        names_rows(table.layout().sample, plan.members[0])) {
      std::swap(*plan.owner, plan.members[0]);
      plan.rows_are_elements = true;
    }
    const Column column = plan.members[0];
    plan.spills = heads_lists(heading(column)) && spills_over(table, column);
    if (!plan.spills) plan.list_separator = find_lists(table, column, plan.owner.value_or(column));
  }
  plan.rows_are_elements |= is_flipped;
}

}  // namespace coverkit
