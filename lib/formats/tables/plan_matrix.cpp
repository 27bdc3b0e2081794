// Whether a table is a matrix, which way round, and which of its columns are the entries.
#include <algorithm>

#include "lib/formats/tables/cells.hpp"
#include "lib/formats/tables/plan.hpp"
#include "lib/io/scanner.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

class MatrixPlanner {
 public:
  MatrixPlanner(Table& table, const ReadOptions& options, const TablePlan& plan)
      : table_(table), layout_(table.layout()), options_(options), plan_(plan) {}

  std::optional<TablePlan> plan() && {
    if (layout_.sample.empty() || (!layout_.is_matrix && is_headed_as_pairs())) return std::nullopt;
    std::vector<Column> spare = spare_columns(table_, plan_);
    if (spare.size() < 2) return std::nullopt;
    choose_names(spare);
    const std::string_view last = spare.empty() ? "" : layout_.header[spare.back()];
    if (heads_totals(last) || (last == "All" && !options_.within && !holds_entries(spare.back()))) {
      spare.pop_back();
    }
    plan_.members = spare;
    if (!layout_.is_matrix) {
      std::erase_if(plan_.members, [&](Column column) { return !holds_entries(column); });
      if (!(options_.within ? fits_distances(spare.size()) : fits_ticks(spare.size())))
        return std::nullopt;
    }
    plan_.kind = TableKind::matrix;
    orient();
    return plan_;
  }

 private:
  bool has(Heading heading) const { return table_.find_column(heading).has_value(); }

  bool is_headed_as_pairs() const {
    if (has(Heading::source) && has(Heading::target)) return true;
    if (options_.within)
      return has(Heading::distance) ||
             (has(Heading::site) && has(Heading::client) && layout_.width <= 4);
    return has(Heading::elements) || has(Heading::members) ||
           (has(Heading::set) && (has(Heading::element) || has(Heading::member)));
  }

  /// Without a header, x and y are more likely names than ticks.
  bool is_entry(std::string_view cell) const {
    if (options_.within) return looks_like_distance(cell);
    return tick_in(cell) &&
           (table_.has_header() || cell.empty() || is_digit(cell[0]) || cell.size() > 3);
  }

  /// Most of its cells are entries: the reader names the line of any other. One row may hold costs.
  bool holds_entries(Column column) const {
    const auto others =
        static_cast<std::size_t>(std::ranges::count_if(layout_.sample, [&](const Row& row) {
          return !is_entry(row[column]) && !is_row_of_amounts(row);
        }));
    return table_.has_header() && (plan_.holding == Holding::sets || layout_.index_columns > 0)
               ? 3 * others < layout_.sample.size()
               : others == 0;
  }

  bool is_row_of_amounts(const Row& row) const {
    if (!plan_.owner) return false;
    const std::string_view name = row[*plan_.owner];
    return !name.empty() &&
           (heading_of(name) == Heading::cost || same_letters(name, options_.cost) ||
            same_letters(name, options_.weight));
  }

  bool names_the_rows(Column column) const {
    if (layout_.is_matrix) return column == 0;
    const auto is_name = [&](const Row& row) { return !is_entry(row[column]); };
    // After an index, one stray word among ticks makes no column of names.
    if (std::ranges::any_of(layout_.sample, is_name)) {
      return layout_.index_columns == 0 || layout_.sample.size() < 3 ||
             2 * static_cast<std::size_t>(std::ranges::count_if(layout_.sample, is_name)) >
                 layout_.sample.size();
    }
    if (!table_.has_header() || !names_rows(layout_.sample, column)) return false;
    const Heading heading = heading_of(layout_.header[column]);
    const bool has_zero_corner = options_.within && layout_.sample[0][column] == "0" &&
                                 layout_.sample.size() == layout_.width;
    return column < layout_.index_columns || heading != Heading::none ||
           (counts_rows(layout_.sample, column) && layout_.sample.size() > 2 && !has_zero_corner);
  }

  /// Takes the column of names, and the row numbers before it, from the spare ones.
  void choose_names(std::vector<Column>& spare) {
    if (options_.nodes.empty() && !options_.id.empty()) {
      if (options_.id != "none") plan_.owner = table_.column(options_.id, "--id");
    } else if (const std::optional<Column> headed = table_.find_column(Heading::set);
               headed && !layout_.is_matrix) {
      plan_.owner = headed;
    } else {
      const auto own = std::ranges::find_if(
          spare, [&](Column column) { return column >= layout_.index_columns; });
      if (own != spare.end() && names_the_rows(*own)) {
        plan_.owner = *own;
      } else if (own != spare.begin()) {
        plan_.owner = *(own - 1);
      }
    }
    std::erase_if(spare, [&](Column column) {
      return column == plan_.owner || column < layout_.index_columns;
    });
  }

  bool fits_ticks(std::size_t spare_count) const {
    const std::size_t entries = plan_.members.size();
    const Rows rows = layout_.sample;
    // A few columns of remarks or figures may stand beside many of ticks.
    if (entries < 2 || (entries < spare_count &&
                        (!table_.has_header() || entries < 3 || 2 * entries <= spare_count))) {
      return false;
    }
    const bool has_names = plan_.owner && !column_is(rows, *plan_.owner, looks_numeric);
    const bool is_asked_for =
        plan_.holding == Holding::sets || (plan_.owner && *plan_.owner < layout_.index_columns);
    if (!table_.has_header() || (!has_names && !is_asked_for)) {
      // These may be edges with weights, or lines of items, among the first few numbers.
      if (entries < (has_names ? 2 : 3) || (rows.size() < 3 && plan_.holding != Holding::sets) ||
          rows.size() < 2)
        return false;
      if (usual_width(rows) != layout_.width || (plan_.owner && !names_rows(rows, *plan_.owner)))
        return false;
    }
    const auto has_tick = [&](const Row& row) {
      return std::ranges::any_of(plan_.members,
                                 [&](Column column) { return tick_in(row[column]) == true; });
    };
    return std::ranges::any_of(rows, has_tick) && (entries > 3 || plan_.holding == Holding::sets ||
                                                   (has_names && is_asked_for) || has_only_ticks());
  }

  /// A list of edges may open with a hundred that end at the vertices 0 and 1.
  bool has_only_ticks() const {
    bool holds = true;
    while (holds && table_.next()) {
      holds = is_row_of_amounts(table_.row()) ||
              std::ranges::all_of(plan_.members,
                                  [&](Column column) { return is_entry(table_.row()[column]); });
    }
    table_.rewind();
    return holds;
  }

  bool fits_distances(std::size_t spare_count) const {
    const Rows rows = layout_.sample;
    const std::vector<Column>& entries = plan_.members;
    if (entries.empty() || 2 * entries.size() <= spare_count) return false;
    if (plan_.owner)
      return names_rows(rows, *plan_.owner) && (entries.size() > 1 || spare_count == 1);
    if (options_.id == "none" || rows.size() <= entries.size()) return true;
    // All is numbers. In a list of pairs, two columns of ids stand first and one of them is sorted.
    const auto is_id = [](std::string_view cell) { return plain_number(cell).has_value(); };
    if (entries.size() < 3 || !column_is(rows, entries[0], is_id) ||
        !column_is(rows, entries[1], is_id))
      return true;
    const auto is_sorted = [&](Column column) {
      return std::ranges::is_sorted(rows, {},
                                    [&](const Row& row) { return plain_number(row[column]); });
    };
    return entries.size() > 3 && !is_sorted(entries[0]) && !is_sorted(entries[1]);
  }

  void orient() {
    const Heading corner = plan_.owner ? heading_of(layout_.header[*plan_.owner]) : Heading::none;
    const bool is_sure = corner == Heading::element ||
                         (corner == Heading::client && options_.within && !layout_.is_matrix);
    plan_.rows_are_elements = is_sure || options_.transpose || options_.hitting_set;
    if (is_sure && plan_.holding == Holding::open) plan_.holding = Holding::sets;
    if (!plan_.rows_are_elements && !layout_.is_matrix &&
        (corner == Heading::client || corner == Heading::member)) {
      table_.note(
          "the rows are read as the sets; if they are what is to be covered, give --transpose");
    }
  }

  Table& table_;
  const TableLayout& layout_;
  const ReadOptions& options_;
  TablePlan plan_;
};

}  // namespace

bool plan_matrix(Table& table, const ReadOptions& options, TablePlan& plan) {
  std::optional<TablePlan> planned = MatrixPlanner(table, options, plan).plan();
  if (planned) plan = std::move(*planned);
  return planned.has_value();
}

}  // namespace coverkit
