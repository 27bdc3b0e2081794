// Sets and their elements, or elements and their sets: in pairs, in lists or in bare lines.
#include <algorithm>

#include <fmt/core.h>

#include "lib/formats/diagnostics.hpp"
#include "lib/formats/tables/cell_lists.hpp"
#include "lib/formats/tables/cells.hpp"
#include "lib/formats/tables/readers.hpp"
#include "lib/formats/tables/set_builder.hpp"

namespace coverkit {
namespace {

class SetTableReader {
 public:
  SetTableReader(Table& table, const TablePlan& plan, const ReadOptions& options)
      : table_(table), plan_(plan), options_(options), builder_(table, plan, options) {}

  WeightedInstance read() && {
    check_roles();
    while (table_.next()) read_row();
    std::vector<std::optional<Column>> used = plan_.used_columns();
    if (const auto unused = table_.other_columns(used); !unused.empty()) {
      table_.note("not used: " + listing(unused));
    }
    if (plan_.is_long() && !plan_.distance && !plan_.tick) doubt_single_members();
    if (plan_.distance) doubt_one_sided_distances();
    if (first_row_is_alone_ && rows_ > 2) doubt_first_row(table_, options_, "data");
    return std::move(builder_).build(plan_.owner.has_value(), true);
  }

 private:
  /// A figure beside a list is about the row's owner, and not about each member.
  void check_roles() const {
    if (plan_.is_long()) return;
    const auto refuse = [&](std::optional<Column> column, std::string_view things,
                            std::string_view mend) {
      if (!column) return;
      table_.fail_at_header(
          fmt::format("{} cannot be about the {}, since a row has several; give {}",
                      table_.describe(*column), things, mend));
    };
    if (plan_.rows_are_elements) {
      refuse(plan_.cost ? plan_.cost : plan_.cluster, "sets",
             "those a table of their own with --nodes, or name this column with --weight");
    } else if (options_.element_table.empty()) {
      refuse(plan_.weight, "elements", "those a table of their own with --element-table");
    }
  }

  void read_row() {
    const Row& row = table_.row();
    const Index owner = take_owner();
    const bool is_joined = plan_.distance ? is_within_reach(table_, *plan_.distance, options_)
                                          : !plan_.tick || is_ticked(table_, *plan_.tick);
    items_.clear();
    for (const Column column : plan_.members) {
      if (plan_.list_separator) {
        if (!is_placeholder(row[column]) || row[column] == "NA")
          split_list(row[column], *plan_.list_separator, items_);
      } else {
        items_.push_back(row[column]);
      }
    }
    for (Column column = table_.layout().width; plan_.spills && column < row.size(); ++column) {
      items_.push_back(row[column]);
    }
    const bool is_spaced =
        plan_.has_spaced_lists() || (plan_.spills && table_.layout().delimiter == blanks);
    Index member = no_index;
    for (std::string_view name : items_) {
      if (table_.layout().delimiter == blanks && name.ends_with(',')) name.remove_suffix(1);
      if (name.empty()) continue;
      if (is_spaced) table_.doubt_no_break_space(name);
      member = builder_.members().intern(name);
      if (owner == no_index) check_ownerless(name);
      if (owner != no_index && is_joined) builder_.join(owner, member);
      if (rows_ == 0) first_row_is_alone_ &= !looks_numeric(name);
      first_row_is_alone_ &= rows_ == 0 || member >= first_row_members_;
    }
    const auto [set, element] =
        plan_.rows_are_elements ? std::pair(member, owner) : std::pair(owner, member);
    builder_.describe_set(set);
    if (plan_.weight && element != no_index && (plan_.is_long() || plan_.rows_are_elements)) {
      builder_.give_weight(element, *plan_.weight);
    }
    first_row_is_alone_ &= rows_ == 0 || owner != 0;
    if (rows_++ == 0) first_row_members_ = builder_.members().size();
  }

  Index take_owner() {
    if (!plan_.owner) return builder_.owners().intern(std::to_string(rows_ + 1));
    std::string_view name = table_.row()[*plan_.owner];
    if (!table_.has_header() && plan_.spills && name.ends_with(':')) name.remove_suffix(1);
    if (name.empty()) return no_index;
    // The rows of a set mostly stand together.
    if (last_owner_ == no_index || builder_.owners()[last_owner_] != name)
      last_owner_ = builder_.owners().intern(name);
    return last_owner_;
  }

  void check_ownerless(std::string_view member) const {
    if (table_.row().is_null(*plan_.owner)) return;
    table_.fail(
        plan_.rows_are_elements
            ? fmt::format("{} covers nothing that is named; name it on every row", excerpt(member))
            : fmt::format("the element {} has no set; name the set on every row, or write {} "
                          "for an element that no set covers",
                          excerpt(member), null_cell));
  }

  /// Lists under the heading "element" would each be one element, and no set would have two.
  void doubt_single_members() {
    const IdBook& members = builder_.members();
    const bool has_one_each = builder_.memberships().size() <= builder_.owners().size();
    for (Index member = 0; member < members.size(); ++member) {
      if (members[member].find_first_of(has_one_each ? ";|, " : ";|") == std::string_view::npos)
        continue;
      if (plan_.has_exact_names) return;
      table_.note(excerpt(members[member]) +
                  " is read as one element; head a column of lists 'elements'");
      return;
    }
  }

  /// Distances among towns are often listed one way, and none from a town to itself.
  void doubt_one_sided_distances() const {
    const Rows rows = table_.layout().sample;
    const auto is_to_itself = [&](const Row& row) {
      return row[*plan_.owner] == row[plan_.members[0]];
    };
    if (!columns_overlap(rows, *plan_.owner, plan_.members[0]) ||
        std::ranges::any_of(rows, is_to_itself))
      return;
    table_.note(
        "a site covers only what its rows list; if each place also covers itself, and distances "
        "hold both ways, give --problem dominating-set");
  }

  Table& table_;
  const TablePlan& plan_;
  const ReadOptions& options_;
  SetBuilder builder_;
  std::vector<std::string_view> items_;
  std::size_t rows_ = 0;
  Index last_owner_ = no_index;
  /// Whether the first row has only words, and no other row has any of them.
  bool first_row_is_alone_ = true;
  Index first_row_members_ = 0;
};

}  // namespace

WeightedInstance read_set_table(Table& table, const TablePlan& plan, const ReadOptions& options) {
  return SetTableReader(table, plan, options).read();
}

}  // namespace coverkit
