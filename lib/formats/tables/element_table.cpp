#include "lib/formats/tables/element_table.hpp"

#include <algorithm>
#include <array>

#include <fmt/core.h>

#include <coverkit/error.hpp>

#include "lib/formats/diagnostics.hpp"
#include "lib/formats/graphs/graph_data.hpp"
#include "lib/formats/tables/plan.hpp"
#include "lib/formats/tables/side_table.hpp"
#include "lib/instances/description.hpp"

namespace coverkit {
namespace {

/// How a table refers to the elements: by their names, or by those of an edge's two ends.
struct ElementNaming {
  Names names;
  Index named = 0;
  Index elements = 0;
  /// Where the elements are edges, a row of ends for each.
  std::optional<Incidence> ends{};
};

ElementNaming naming_of(const Instance& instance) {
  const InstanceParts parts = parts_of(instance);
  if (parts.location != nullptr) {
    const Index count = parts.location->customer_count();
    return {parts.location->customer_names(), count, count};
  }
  const SetSystem system = set_system_of(instance);
  const Index count = system.element_count();
  if (parts.element_kind == ElementKind::listed) return {system.element_names(), count, count};
  if (parts.element_kind == ElementKind::vertices) return {system.set_names(), count, count};
  return {system.set_names(), system.set_count(), count, system.incidence().transposed()};
}

struct Term {
  std::string_view noun;
  std::optional<Column> column{};
  GivenCosts values{};
};

class ElementTableReader {
 public:
  ElementTableReader(const ElementNaming& naming, bool has_weights, const ReadOptions& options)
      : naming_(naming),
        options_(options),
        side_(options.element_table, naming.names, naming.named,
              {"demand", "weight", "penalty", options.weight},
              {.encoding = options.encoding, .on_warning = options.on_warning}),
        table_(side_.table()) {
    for (Term& term : terms_) term.column = table_.find_column(term.noun);
    if (!options.weight.empty()) {
      weights().column = has_weights ? table_.find_column(options.weight)
                                     : table_.column(options.weight, "--weight");
      // What planners call the demand of a place is its weight.
      if (demands().column == weights().column) demands().column.reset();
    }
    if (std::ranges::none_of(terms_, [](const Term& term) { return term.column.has_value(); })) {
      table_.fail_at_header(
          "no column is headed demand, weight or penalty; --weight names a column of weights; the "
          "columns are " +
          listing(table_.column_names()));
    }
    choose_keys();
  }

  ElementTerms read(ElementTerms terms) && {
    Index rows = 0;
    for (; table_.next(); ++rows) {
      const Index element = keys_.empty() ? rows : find_element();
      if (element >= naming_.elements)
        table_.fail("the table has no ids, and more rows than there are elements");
      const std::string_view name = keys_.empty() ? "this element" : table_.row()[keys_[0]];
      for (Term& term : terms_) {
        if (term.column) table_.give(term.values, element, name, *term.column, term.noun);
      }
      check_demand(element);
    }
    if (keys_.empty() && rows < naming_.elements) {
      table_.fail_at_header(fmt::format("the table has no ids, and {} for {} elements",
                                        counted(rows, "row", "rows"), naming_.elements));
    }
    if (demands().column) terms = with_demands(terms);
    if (weights().column) terms = with_weights(terms);
    return penalties().column ? with_penalties(terms) : terms;
  }

 private:
  Term& demands() { return terms_[0]; }
  Term& weights() { return terms_[1]; }
  Term& penalties() { return terms_[2]; }

  /// With no column for them, the rows are the elements in order.
  void choose_keys() {
    TablePlan roles{
        .cost = demands().column, .cluster = penalties().column, .weight = weights().column};
    std::string reading;
    if (naming_.ends) {
      const std::vector<Column> spare = spare_columns(table_, roles);
      if (spare.size() < 2)
        table_.fail_at_header("the elements are edges, so a row needs the two ends of one");
      const auto [first, second] = find_end_columns(table_, spare);
      keys_ = {first, second};
      reading =
          fmt::format("edges between {} and {}", table_.describe(first), table_.describe(second));
    } else if (const std::optional<Column> id = side_.choose_ids("", roles.used_columns())) {
      keys_ = {*id};
      reading = "elements in " + table_.describe(*id);
    } else {
      reading = "the elements in order";
    }
    side_.settle_numbering(keys_);
    for (const Term& term : terms_) {
      if (term.column)
        reading += fmt::format(", the {} in {}", term.noun, table_.describe(*term.column));
    }
    tell_guess(options_, fmt::format("{} has {}", table_.source().name(), reading));
    roles.members = keys_;
    if (const auto unused = table_.other_columns(roles.used_columns()); !unused.empty()) {
      table_.note("not used: " + listing(unused));
    }
  }

  Index find_named(Column column) {
    const std::string_view id = table_.row()[column];
    const std::optional<Index> found = side_.find(id);
    if (!found) {
      table_.fail(fmt::format("the instance has no {} {}; its first is {}",
                              naming_.ends ? "vertex" : "element", excerpt(id),
                              naming_.names.describe(0)));
    }
    return *found;
  }

  Index find_element() {
    const Index first = find_named(keys_[0]);
    if (!naming_.ends) return first;
    const std::optional<Index> edge = find_edge(*naming_.ends, first, find_named(keys_[1]));
    if (!edge) {
      table_.fail(fmt::format("the graph has no edge between {} and {}",
                              excerpt(table_.row()[keys_[0]]), excerpt(table_.row()[keys_[1]])));
    }
    return *edge;
  }

  void check_demand(Index element) {
    if (!demands().values.has(element)) return;
    const Cost demand = demands().values[element];
    if (demand.scale() == 0 && demand < no_index) return;
    table_.fail(fmt::format(
        "a demand is a whole number of sets, and not {}; if this is a weight, give --weight demand",
        demand.to_string()));
  }

  ElementTerms with_demands(const ElementTerms& terms) {
    std::vector<Index> all;
    for (Index element = 0; element < naming_.elements; ++element) {
      const GivenCosts& given = demands().values;
      all.push_back(given.has(element) ? static_cast<Index>(given[element].units())
                                       : terms.demand(element));
    }
    return terms.with_demands(std::move(all));
  }

  ElementTerms with_weights(const ElementTerms& terms) {
    const GivenCosts& given = weights().values;
    if (const std::size_t missing = given.missing(naming_.elements);
        missing > 0 && !terms.has_weights()) {
      table_.note(counted(missing, "element has", "elements have") +
                  " no weight in it; 1 is taken");
    }
    Costs::Builder all;
    for (Index element = 0; element < naming_.elements; ++element) {
      all.add(given.has(element) ? given[element] : terms.weight(element));
    }
    return terms.with_weights(std::move(all).build());
  }

  ElementTerms with_penalties(const ElementTerms& terms) {
    const GivenCosts& given = penalties().values;
    Costs::Builder all;
    std::vector<bool> is_penalised;
    for (Index element = 0; element < naming_.elements; ++element) {
      all.add(given.has(element) ? given[element] : terms.penalty(element).value_or(0));
      is_penalised.push_back(given.has(element) || terms.has_penalty(element));
    }
    return terms.with_penalties(std::move(all).build(), std::move(is_penalised));
  }

  const ElementNaming& naming_;
  const ReadOptions& options_;
  SideTable side_;
  Table& table_;
  std::array<Term, 3> terms_{Term{"demand"}, Term{"weight"}, Term{"penalty"}};
  std::vector<Column> keys_;
};

}  // namespace

ElementTerms with_listed_terms(ElementTerms terms, const Instance& instance,
                               const std::optional<Costs>& weights, const ReadOptions& options) {
  if (weights) terms = terms.with_weights(*weights);
  if (options.element_table.empty()) return terms;
  const ElementNaming naming = naming_of(instance);
  return ElementTableReader(naming, weights.has_value(), options).read(std::move(terms));
}

}  // namespace coverkit
