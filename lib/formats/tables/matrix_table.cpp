// A matrix of ticks, weights or distances: of sets and elements, or of vertices both ways.
#include <algorithm>
#include <numeric>

#include <fmt/core.h>

#include "lib/formats/diagnostics.hpp"
#include "lib/formats/tables/cells.hpp"
#include "lib/formats/tables/readers.hpp"
#include "lib/formats/tables/set_builder.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

/// What one pass over the rows shows of the whole matrix.
struct MatrixShape {
  Names row_names;
  Names column_names;
  Index rows = 0;
  Index columns = 0;
  /// Where rows and columns are the same things, the row of each column.
  std::vector<Index> row_of;
  /// Whether only the entries above the diagonal, or only those below, say anything.
  bool is_triangle = false;
  bool is_upper = false;
  bool has_zero_distance = false;
  bool has_diagonal = false;
  bool is_symmetric = false;
};

bool is_nonzero(std::string_view cell) {
  if (const std::optional<bool> tick = tick_in(cell)) return *tick;
  return !is_out_of_reach(cell) && cell.find_first_of("123456789") < cell.find_first_of("eE");
}

/// 0, 1, 2 or V1, V2, V3, as pandas and R head the columns that have no names.
bool is_counting(const Names& names) {
  const std::string_view stem = names[0].substr(0, names[0].find_first_of("01"));
  const Index first = names[0].ends_with('0') ? 0 : 1;
  for (Index at = 0; at < names.size(); ++at) {
    if (names[at] != fmt::format("{}{}", stem, first + at)) return false;
  }
  return is_one_of(stem, {"", "V", "X"});
}

class MatrixReader {
 public:
  MatrixReader(Table& table, TablePlan& plan, const ReadOptions& options)
      : table_(table), plan_(plan), options_(options) {}

  Content read() && {
    survey();
    if (plan_.holding == Holding::open) plan_.holding = holding_by_shape();
    if (const auto unused = table_.other_columns(plan_.used_columns()); !unused.empty()) {
      table_.note("not used: " + listing(unused));
    }
    if (options_.within && shape_.has_zero_distance && !shape_.is_triangle &&
        !shape_.row_of.empty()) {
      table_.note(
          "a 0 between two places is read as no distance at all; where there is no way, leave the "
          "cell empty");
    }
    if (plan_.holding == Holding::graph) return read_graph();
    return read_sets();
  }

 private:
  /// Beside the columns' names, a row may hold their costs or weights.
  bool is_row_of_amounts() const {
    const std::string_view name = plan_.owner ? table_.row()[*plan_.owner] : "";
    if (name.empty() || shape_.column_names.find(name)) return false;
    if (!plan_.rows_are_elements) return same_letters(name, options_.weight);
    return options_.cost.empty() ? heading_of(name) == Heading::cost
                                 : same_letters(name, options_.cost);
  }

  void name_columns() {
    shape_.columns = static_cast<Index>(plan_.members.size());
    Names::Builder names;
    for (const Column column : table_.has_header() ? plan_.members : std::vector<Column>()) {
      const std::string name = table_.name_of(column);
      if (names.find(name)) table_.fail_at_header("two columns are named " + excerpt(name));
      names.add(name);
    }
    shape_.column_names = std::move(names).build();
  }

  void survey() {
    name_columns();
    IdBook names;
    std::vector<std::pair<Index, Index>> above;
    std::vector<std::pair<Index, Index>> below;
    for (; table_.next();) {
      if (is_row_of_amounts()) continue;
      const Index row = shape_.rows++;
      if (plan_.owner && !table_.row()[*plan_.owner].empty())
        names.intern(table_.row()[*plan_.owner]);
      for (Index column = 0; column < shape_.columns && row < shape_.columns; ++column) {
        const std::string_view cell = table_.row()[plan_.members[column]];
        if (!is_nonzero(cell)) {
          shape_.has_zero_distance |= row != column && !is_out_of_reach(cell);
        } else if (row == column) {
          shape_.has_diagonal = true;
        } else {
          (row < column ? above : below).emplace_back(std::minmax(row, column));
        }
      }
    }
    table_.rewind();
    shape_.row_names = std::move(names).finish({});
    if (shape_.rows != shape_.columns) return;
    std::ranges::sort(below);
    shape_.is_symmetric = above == below;
    shape_.is_upper = below.empty();
    const bool is_in_order = match_columns();
    shape_.is_triangle =
        options_.within && is_in_order && !shape_.has_diagonal && above.empty() != below.empty();
  }

  /// Finds the row of each column, by name or where a side has no names by place. Returns whether
  /// they stand in one order.
  bool match_columns() {
    NameFinder finder(shape_.row_names, shape_.rows);
    std::vector<bool> is_matched(shape_.rows);
    for (Index column = 0;
         column < shape_.column_names.size() && shape_.row_names.size() == shape_.rows; ++column) {
      const std::string_view name = shape_.column_names[column];
      std::optional<Index> row = finder.find(name);
      // R puts an X before a heading that is a number.
      if (!row && name.starts_with('X')) row = finder.find(name.substr(1));
      if (!row) row = finder.find_in_any_case(name);
      if (!row || is_matched[*row]) break;
      is_matched[*row] = true;
      shape_.row_of.push_back(*row);
    }
    if (shape_.row_of.size() == shape_.columns) return std::ranges::is_sorted(shape_.row_of);
    shape_.row_of.clear();
    return has_unnamed_side();
  }

  bool has_unnamed_side() const {
    return shape_.row_names.empty() || shape_.column_names.empty() ||
           is_counting(shape_.column_names) || is_counting(shape_.row_names);
  }

  Holding holding_by_shape() const {
    const bool has_own_names = !shape_.column_names.empty() && !is_counting(shape_.column_names);
    if (!shape_.row_of.empty()) {
      if (!options_.within && shape_.has_diagonal && !shape_.is_symmetric && !has_own_names) {
        table_.note(
            "it is read as a graph; if its rows are sets and its columns elements, give --problem "
            "scp");
      }
      return Holding::graph;
    }
    // It is cut short, which read_graph() then says.
    if (table_.layout().is_matrix && has_own_names && !options_.within) return Holding::graph;
    if (shape_.rows == shape_.columns && has_unnamed_side() && !options_.within &&
        (shape_.is_symmetric || !shape_.has_diagonal)) {
      table_.source().fail(
          table_.layout().body.data(),
          "this looks like a matrix of 0 and 1, of a graph or of sets; say which with "
          "--problem vc or --problem scp, or give --ends 1,2 if each row is one edge");
    }
    return Holding::sets;
  }

  /// Calls join(row, column) for what the table's row joins. Both count from 0 in the file's order.
  template <class Join>
  void read_entries(Index row, const Join& join) {
    const bool is_among_itself = shape_.is_triangle || !shape_.row_of.empty();
    for (Index column = 0; column < shape_.columns; ++column) {
      const Column place = plan_.members[column];
      if (!options_.within) {
        if (plan_.holding == Holding::graph ? marks_edge(place) : is_ticked(table_, place))
          join(row, column);
      } else if (is_among_itself &&
                 row == (shape_.row_of.empty() ? column : shape_.row_of[column])) {
        if (is_out_of_reach(table_.row()[place]) || is_within_reach(table_, place, options_))
          join(row, column);
      } else if ((!shape_.is_triangle || shape_.is_upper == (row < column)) &&
                 is_within_reach(table_, place, options_)) {
        join(row, column);
        if (shape_.is_triangle) join(column, row);
      }
    }
  }

  bool marks_edge(Column column) {
    const std::string_view cell = table_.row()[column];
    if (const std::optional<bool> tick = tick_in(cell)) return *tick;
    if (!looks_like_distance(cell))
      table_.fail("expected a number or nothing, found " + excerpt(cell));
    has_values_ |= is_nonzero(cell);
    return is_nonzero(cell);
  }

  WeightedInstance read_sets() {
    SetBuilder builder(table_, plan_, options_);
    std::vector<Index> member_of;
    for (Index column = 0; column < shape_.columns; ++column) {
      member_of.push_back(builder.members().intern(table_.has_header()
                                                       ? std::string(shape_.column_names[column])
                                                       : std::to_string(column + 1)));
    }
    const std::optional<Column> misplaced = !plan_.rows_are_elements ? plan_.weight
                                            : plan_.cost             ? plan_.cost
                                                                     : plan_.cluster;
    if (misplaced) {
      table_.fail_at_header(
          fmt::format("{} is about the rows, which are {}; --transpose makes them the elements, "
                      "and a row of that name is about the columns",
                      table_.describe(*misplaced), plan_.rows_are_elements ? "elements" : "sets"));
    }
    std::vector<Index> owner_of;
    std::vector<std::pair<Index, Index>> joined;
    while (table_.next()) {
      if (is_row_of_amounts()) {
        for (Index column = 0; column < shape_.columns; ++column) {
          (builder.*(plan_.rows_are_elements ? &SetBuilder::give_cost : &SetBuilder::give_weight))(
              member_of[column], plan_.members[column]);
        }
        continue;
      }
      const auto row = static_cast<Index>(owner_of.size());
      const std::string name =
          plan_.owner ? std::string(table_.row()[*plan_.owner]) : std::to_string(row + 1);
      if (name.empty()) table_.fail("this row of the matrix has no name");
      owner_of.push_back(builder.owners().intern(name));
      if (!plan_.rows_are_elements) builder.describe_set(owner_of.back());
      if (plan_.weight) builder.give_weight(owner_of.back(), *plan_.weight);
      read_entries(row, [&](Index one, Index other) { joined.emplace_back(one, other); });
    }
    for (const auto& [row, column] : joined) builder.join(owner_of[row], member_of[column]);
    return std::move(builder).build(plan_.owner.has_value(), table_.has_header());
  }

  void check_square() {
    if (shape_.rows != shape_.columns) {
      table_.source().fail(
          table_.source().text().end(),
          fmt::format("the matrix ends after {} of its {} rows; a graph has as many rows as "
                      "columns. If its rows are sets, give "
                      "--problem scp, and if each is one edge, name their ends with --ends",
                      shape_.rows, shape_.columns));
    }
    if (plan_.owner && shape_.row_names.size() != shape_.rows) {
      table_.fail_at_header("a row of the matrix has no name, or that of another");
    }
    if (!shape_.row_of.empty()) return;
    if (!has_unnamed_side())
      table_.note("its columns are named otherwise than its rows, and are matched by their places");
    shape_.row_of.resize(shape_.columns);
    std::iota(shape_.row_of.begin(), shape_.row_of.end(), 0);
  }

  GraphData read_graph() {
    check_square();
    const bool goes_by_rows =
        plan_.owner && !(is_counting(shape_.row_names) && table_.has_header() &&
                         !is_counting(shape_.column_names));
    GraphData graph{.vertex_count = shape_.rows,
                    .names = goes_by_rows ? shape_.row_names : shape_.column_names};
    const bool weighs_edges = same_letters(options_.weight, "weight") && !plan_.weight &&
                              !options_.within && !asks_to_cover_vertices(options_);
    if (weighs_edges) graph.edge_weights.emplace();
    GivenCosts costs;
    VertexAttribute labels{.name = options_.label};
    VertexAttribute weights{.name = options_.weight};
    for (Index row = 0; table_.next();) {
      if (is_row_of_amounts())
        table_.fail("in the matrix of a graph, a column holds what a vertex costs or weighs");
      const char* const place = table_.row().text().data();
      if (plan_.cost) table_.give(costs, row, graph.names[row], *plan_.cost);
      if (plan_.cluster)
        labels.values.emplace_back(
            row, AttributeValue{std::string(table_.row()[*plan_.cluster]), place});
      if (const auto weight =
              plan_.weight ? table_.amount(*plan_.weight, "weight") : std::nullopt) {
        weights.values.emplace_back(row, AttributeValue{weight->to_string(), place});
      }
      read_entries(row++, [&](Index one, Index column) {
        const Index other = shape_.row_of[column];
        if (options_.within && one == other) return;
        if (weighs_edges) {
          const Column entry = plan_.members[column];
          graph.edge_weights->set(
              graph.edges.size(),
              tick_in(table_.row()[entry]) ? Cost(1) : table_.amount(entry, "weight").value_or(1));
        }
        graph.edges.push_back(plan_.rows_are_elements ? std::pair(other, one)
                                                      : std::pair(one, other));
      });
    }
    if (plan_.cost) {
      VertexAttribute& priced =
          graph.attributes.emplace_back(VertexAttribute{.name = options_.cost});
      for (Index row = 0; row < shape_.rows; ++row) {
        if (costs.has(row)) priced.values.emplace_back(row, AttributeValue{costs[row].to_string()});
      }
      if (options_.cost.empty())
        priced.name = table_.name_of(*std::exchange(plan_.cost, std::nullopt));
    }
    if (plan_.cluster && options_.label.empty())
      labels.name = table_.name_of(*std::exchange(plan_.cluster, std::nullopt));
    if (!labels.name.empty() && !labels.values.empty())
      graph.attributes.push_back(std::move(labels));
    if (plan_.weight) graph.attributes.push_back(std::move(weights));
    graph.state_direction(true);
    if (options_.within) pose_reach(graph);
    if (has_values_ && !weighs_edges) {
      table_.note("values are ignored; each nonzero is an edge. For distances, give --within R");
    }
    return graph;
  }

  Table& table_;
  TablePlan& plan_;
  const ReadOptions& options_;
  MatrixShape shape_;
  bool has_values_ = false;
};

}  // namespace

Content read_matrix_table(Table& table, TablePlan& plan, const ReadOptions& options) {
  return MatrixReader(table, plan, options).read();
}

}  // namespace coverkit
