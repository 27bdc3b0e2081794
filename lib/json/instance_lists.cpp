#include "lib/json/instance_lists.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>

#include <coverkit/error.hpp>
#include <coverkit/problems/facility_location.hpp>

#include "lib/support/suggestion.hpp"

namespace coverkit {
namespace {

/// The places in a list's keys. The third and the fourth are each list's own.
constexpr unsigned cost_key = 0;
constexpr unsigned name_key = 1;
constexpr unsigned third_key = 2;
constexpr unsigned fourth_key = 3;

}  // namespace

/// Each thing is an object, or just its name. `required` has a bit for each key that must be there.
template <class OnField>
void InstanceLists::read_things(JsonCursor list, ThingList& things,
                                const std::vector<std::string_view>& keys, unsigned required,
                                const OnField& on_field) {
  parser_.for_items(list, "a list", [&](JsonCursor thing) {
    note_progress(thing, things.count);
    const char* const place = JsonParser::token(thing).data();
    unsigned seen = 0;
    if (*place == '"' && required == 0) {
      read_name(thing, things);
    } else if (&things == &elements_ && *place != '{') {
      if (!is_digit(*place)) {
        read_name(thing, things);
      } else if (parser_.whole(thing, "a name") != things.count + 1) {
        parser_.fail_expecting(thing, "a name in quotes, or the element's own place from 1");
      }
    } else {
      JsonObjectCursor fields = parser_.object(thing, "an object");
      parser_.for_fields(fields, [&](std::string_view key, JsonCursor value) {
        const auto index = static_cast<unsigned>(std::ranges::find(keys, key) - keys.begin());
        if (index == keys.size()) {
          parser_.fail(value, fmt::format("{} has the {}", things.what,
                                          unknown_name_message("key", key.substr(0, 60), keys)));
        }
        if ((seen >> index & 1) != 0) parser_.fail(value, excerpt(key) + " is given twice");
        seen |= 1U << index;
        if (index == name_key) return read_name(value, things);
        on_field(index, value);
      });
    }
    if (const unsigned missing = required & ~seen; missing != 0) {
      parser_.source().fail(
          place, fmt::format("{} lacks its '{}'", things.what, keys[std::countr_zero(missing)]));
    }
    if ((seen >> cost_key & 1) == 0) things.costs.add(1);
    ++things.count;
  });
}

void InstanceLists::read_elements(JsonCursor list) {
  if (read_count(list, elements_, "elements")) return;
  read_things(list, elements_, {"weight", "name", "demand", "penalty"}, 0,
              [&](unsigned key, JsonCursor value) {
                if (trimmed_token(JsonParser::token(value)) == "null" && key != cost_key) return;
                if (key == cost_key) return add_cost(value, elements_.costs);
                if (key == third_key) return read_demand(value);
                read_penalty(value);
              });
}

void InstanceLists::read_demand(JsonCursor value) {
  const std::uint64_t demand = parser_.whole(value, "a demand");
  if (demand >= no_index) parser_.fail(value, "no instance has so many sets as this demand");
  demands_.resize(elements_.count, 1);
  demands_.push_back(static_cast<Index>(demand));
}

void InstanceLists::read_penalty(JsonCursor value) {
  while (penalties_.size() < elements_.count) penalties_.add(0);
  penalised_.resize(elements_.count);
  add_cost(value, penalties_);
  penalised_.push_back(true);
}

void InstanceLists::read_groups(JsonCursor list, std::string_view what) {
  groups_.what = what;
  read_priced(list, groups_);
}

void InstanceLists::read_sets(JsonCursor list, KeyUse cluster) {
  const bool is_clustered = cluster != KeyUse::none;
  items_.what = "a set";
  std::vector<std::string_view> keys{"cost", "name", "elements"};
  if (is_clustered) keys.emplace_back("cluster");
  const unsigned required = 1U << third_key | (cluster == KeyUse::needed ? 1U << fourth_key : 0);
  // What is reserved but never filled takes no memory, and spares the copies of growing.
  const std::size_t bytes = parser_.source().text().size();
  const std::size_t most_sets = bytes / std::string_view(R"({"elements":[1]},)").size();
  entries_.reserve(bytes / 4);
  starts_.reserve(most_sets);
  items_.costs.reserve(most_sets);
  if (is_clustered) items_.group_of.reserve(most_sets);
  read_things(list, items_, keys, required, [&](unsigned key, JsonCursor value) {
    if (key == cost_key) return add_cost(value, items_.costs);
    if (key == fourth_key) {
      if (cluster == KeyUse::optional && trimmed_token(JsonParser::token(value)) == "null") return;
      return read_group(value);
    }
    parser_.for_items(value, "a list of elements", [&](JsonCursor element) {
      entries_.push_back(reference(element, elements_));
    });
    starts_.push_back(static_cast<Index>(entries_.size()));
  });
}

void InstanceLists::read_vertices(JsonCursor list, bool is_labeled) {
  items_.what = "a vertex";
  if (read_count(list, items_, "vertices")) return;
  std::vector<std::string_view> keys{"cost", "name"};
  if (is_labeled) keys.emplace_back("label");
  read_things(list, items_, keys, 0, [&](unsigned key, JsonCursor value) {
    if (key == cost_key) return add_cost(value, items_.costs);
    if (trimmed_token(JsonParser::token(value)) != "null") read_group(value);
  });
}

void InstanceLists::read_edges(JsonCursor list) {
  edges_.reserve(parser_.source().text().size() / 8);
  parser_.for_items(list, "a list", [&](JsonCursor edge) {
    note_progress(edge, edges_.size());
    const char* const place = JsonParser::token(edge).data();
    std::pair<Index, Index>& ends = edges_.emplace_back();
    std::size_t count = 0;
    parser_.for_items(edge, "an edge, as a list of two vertices", [&](JsonCursor end) {
      (count++ == 0 ? ends.first : ends.second) = reference(end, items_);
    });
    if (count != 2) parser_.source().fail(place, fmt::format("an edge has {} ends, not 2", count));
  });
}

void InstanceLists::read_facilities(JsonCursor list) {
  items_.what = "a facility";
  read_priced(list, items_);
}

void InstanceLists::read_customers(JsonCursor list) {
  read_things(list, customers_, {"costs", "name"}, 1U << cost_key, [&](unsigned, JsonCursor row) {
    const char* const place = JsonParser::token(row).data();
    Costs::Builder& costs = customers_.costs;
    const std::size_t before = costs.size();
    parser_.for_items(row, "a list of costs", [&](JsonCursor cost) { add_cost(cost, costs); });
    if (costs.size() - before == items_.count) return;
    parser_.source().fail(place, fmt::format("a customer has {} costs for {} facilities",
                                             costs.size() - before, items_.count));
  });
}

Selection InstanceLists::read_items(JsonCursor list) {
  Selection items;
  parser_.for_items(list, "a list",
                    [&](JsonCursor item) { items.push_back(reference(item, items_)); });
  return items;
}

SetSystem InstanceLists::take_system() {
  return {Incidence(elements_.count, std::move(starts_), std::move(entries_)), items_.take_costs(),
          items_.take_names(), elements_.take_names()};
}

Graph InstanceLists::take_graph() {
  return {items_.take_costs(), std::move(edges_), items_.take_names()};
}

Groups InstanceLists::take_groups() {
  items_.group_of.resize(items_.count, no_index);
  return {std::move(items_.group_of), groups_.take_costs(), groups_.take_names()};
}

FacilityLocation InstanceLists::take_facility_location() {
  return {items_.take_costs(), customers_.count, std::move(customers_.costs).build(),
          items_.take_names(), customers_.take_names()};
}

ElementTerms InstanceLists::take_terms() {
  if (!demands_.empty()) demands_.resize(elements_.count, 1);
  if (!penalised_.empty()) penalised_.resize(elements_.count);
  while (penalties_.size() < penalised_.size()) penalties_.add(0);
  return ElementTerms(std::move(demands_), std::move(elements_.costs).build(),
                      std::move(penalties_).build(), std::move(penalised_));
}

void InstanceLists::read_priced(JsonCursor list, ThingList& things) {
  read_things(list, things, {"cost", "name"}, 0,
              [&](unsigned, JsonCursor value) { add_cost(value, things.costs); });
}

bool InstanceLists::read_count(JsonCursor list, ThingList& things, std::string_view plural) {
  if (JsonParser::token(list).front() == '[') return false;
  const std::uint64_t count = parser_.whole(list, "a count or a list");
  check_declared(parser_.source(), JsonParser::token(list).data(), count, plural);
  things.count = static_cast<Index>(count);
  return true;
}

void InstanceLists::read_name(JsonCursor value, ThingList& things) {
  const std::string_view token = JsonParser::token(value);
  if (trimmed_token(token) == "null") return;
  const std::string_view name = parser_.string(value, "a name in quotes");
  while (things.names.size() < things.count) things.names.add({});
  if (things.names.intern(name) != things.count) {
    parser_.source().fail(token.data(),
                          fmt::format("{} is already named {}", things.what, excerpt(name)));
  }
}

void InstanceLists::read_group(JsonCursor value) {
  if (items_.group_of.size() < items_.count) items_.group_of.resize(items_.count, no_index);
  items_.group_of.push_back(reference(value, groups_));
}

void InstanceLists::add_cost(JsonCursor value, Costs::Builder& costs) {
  const Cost cost = parser_.cost(value);
  try {
    costs.add(cost);
  } catch (const Error& error) {
    parser_.fail(value, error.what());
  }
}

inline Index InstanceLists::reference(JsonCursor value, const ThingList& things) {
  if (JsonParser::token(value).front() == '"') return reference_by_name(value, things);
  const std::uint64_t number = parser_.whole(value, things.what);
  if (number - 1 >= things.count) {
    parser_.fail_expecting(value, fmt::format("{} from 1 to {}", things.what, things.count));
  }
  return static_cast<Index>(number - 1);
}

Index InstanceLists::reference_by_name(JsonCursor value, const ThingList& things) {
  const char* const place = JsonParser::token(value).data();
  const std::string_view name = parser_.string(value, things.what);
  if (const std::optional<Index> found = things.names.find(name)) return *found;
  parser_.source().fail(place, fmt::format("{} is not the name of {}", excerpt(name), things.what));
}

void InstanceLists::note_progress(JsonCursor value, std::size_t done) const {
  constexpr std::size_t step = 1 << 17;
  if (done % step == step - 1) parser_.source().reached(JsonParser::token(value).data());
}

}  // namespace coverkit
