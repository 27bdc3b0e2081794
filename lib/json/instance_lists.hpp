#pragma once

#include <optional>
#include <string_view>
#include <utility>
#include <vector>

#include <coverkit/structures.hpp>

#include "lib/json/keys.hpp"
#include "lib/json/parser.hpp"

namespace coverkit {

/// One list of a JSON instance: its elements, sets, clusters, vertices and so on.
struct ThingList {
  /// "a set", and so on.
  std::string_view what;
  Index count = 0;
  Names::Builder names{};
  Costs::Builder costs{};
  /// Each set's cluster or vertex's label, as far as the last that has one.
  std::vector<Index> group_of{};

  /// A list that was given as a count costs 1 throughout.
  Costs take_costs() {
    return costs.size() == count ? std::move(costs).build() : Costs::uniform(count, 1);
  }
  Names take_names() { return std::move(names).build(); }
};

/// Reads the lists of a JSON instance. Each must be read after those that it refers to.
class InstanceLists {
 public:
  explicit InstanceLists(JsonParser& parser) : parser_(parser) {}

  void read_elements(JsonCursor list);
  void read_groups(JsonCursor list, std::string_view what);
  void read_sets(JsonCursor list, KeyUse cluster);
  void read_vertices(JsonCursor list, bool is_labeled);
  void read_edges(JsonCursor list);
  void read_facilities(JsonCursor list);
  void read_customers(JsonCursor list);
  /// Sets, vertices or facilities, by name or number.
  Selection read_items(JsonCursor list);

  SetSystem take_system();
  Graph take_graph();
  Groups take_groups();
  FacilityLocation take_facility_location();
  ElementTerms take_terms();

 private:
  template <class OnField>
  void read_things(JsonCursor list, ThingList& things, const std::vector<std::string_view>& keys,
                   unsigned required, const OnField& on_field);
  void read_priced(JsonCursor list, ThingList& things);
  bool read_count(JsonCursor list, ThingList& things, std::string_view plural);
  void read_name(JsonCursor value, ThingList& things);
  void read_demand(JsonCursor value);
  void read_penalty(JsonCursor value);
  void read_group(JsonCursor value);
  void add_cost(JsonCursor value, Costs::Builder& costs);
  Index reference(JsonCursor value, const ThingList& things);
  Index reference_by_name(JsonCursor value, const ThingList& things);
  void note_progress(JsonCursor value, std::size_t done) const;

  JsonParser& parser_;
  /// Their costs are their weights.
  ThingList elements_{"an element"};
  /// Each goes as far as the last element that has one.
  std::vector<Index> demands_;
  Costs::Builder penalties_;
  std::vector<bool> penalised_;
  ThingList groups_{};
  /// Sets, vertices or facilities.
  ThingList items_{};
  ThingList customers_{"a customer"};
  std::vector<Index> starts_{0};
  std::vector<Index> entries_;
  std::vector<std::pair<Index, Index>> edges_;
};

}  // namespace coverkit
