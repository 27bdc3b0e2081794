// An instance has a line for each set, vertex and edge, so that text tools can work on it.
#include "lib/json/writing.hpp"

#include <algorithm>

#include "lib/instances/description.hpp"
#include "lib/io/encoding.hpp"
#include "lib/io/unicode.hpp"
#include "lib/json/keys.hpp"

namespace coverkit {
namespace {

bool stands_for_itself(char byte) {
  return static_cast<signed char>(byte) >= ' ' && byte != '"' && byte != '\\';
}

/// Writes the character that opens the text, and returns its length.
std::size_t put_unusual_character(Output& out, std::string_view text) {
  const std::size_t length = utf8_length(text);
  const char byte = text.front();
  if (length != 1) {
    out << (length == 0 ? "\\ufffd" : with_unprintables_escaped(text.substr(0, length)));
  } else if (byte == '"' || byte == '\\') {
    out << '\\' << byte;
  } else if (byte == '\n' || byte == '\t') {
    out << (byte == '\n' ? "\\n" : "\\t");
  } else {
    out << (byte < 0x10 ? "\\u000" : "\\u001") << "0123456789abcdef"[byte % 0x10];
  }
  return std::max<std::size_t>(length, 1);
}

template <class PutItem>
void put_json_list(Output& out, std::string_view key, Index count, const PutItem& put_item) {
  out << ",\n\"" << key << "\":[";
  out.put_each(count, [&](Output& piece, Index item) {
    if (item > 0) piece << ',';
    put_item(piece << '\n', item);
  });
  out << ']';
}

/// Opens an object, with the thing's name if it has one.
void open_named(Output& out, const Names& names, Index index) {
  out << '{';
  if (const std::string_view name = names[index]; !name.empty()) {
    put_json_string(out << "\"name\":", name);
    out << ',';
  }
}

/// A list of objects with a name, a cost, and what put_more adds.
template <class PutMore>
void put_priced(Output& out, std::string_view key, const Costs& costs, const Names& names,
                const PutMore& put_more) {
  const bool has_names = !names.empty();
  put_json_list(out, key, static_cast<Index>(costs.size()), [&](Output& piece, Index index) {
    if (has_names) {
      open_named(piece, names, index);
      piece << "\"cost\":";
    } else {
      piece << "{\"cost\":";
    }
    put_more(piece.put_cost(costs, index), index);
    piece << '}';
  });
}

void put_priced(Output& out, std::string_view key, const Costs& costs, const Names& names) {
  put_priced(out, key, costs, names, [](Output&, Index) {});
}

void put_json_terms(Output& out, const Names& names, const ElementTerms& terms, Index element) {
  char separator = '{';
  const auto key = [&](std::string_view name) -> Output& {
    return out << std::exchange(separator, ',') << '"' << name << "\":";
  };
  if (!names[element].empty()) put_json_string(key("name"), names[element]);
  if (terms.demand(element) != 1) key("demand") << terms.demand(element);
  if (terms.has_weights()) key("weight").put_cost(terms.weights(), element);
  if (terms.has_penalty(element)) key("penalty").put_cost(terms.penalties(), element);
  out << (separator == '{' ? "{}" : "}");
}

void put_json_sets(Output& out, const SetSystem& system, const Groups* clusters,
                   const ElementTerms& terms) {
  if (terms != ElementTerms()) {
    put_json_list(out, "elements", system.element_count(), [&](Output& piece, Index element) {
      put_json_terms(piece, system.element_names(), terms, element);
    });
  } else if (system.element_names().empty()) {
    out << ",\n\"elements\":" << system.element_count();
  } else {
    put_json_list(out, "elements", system.element_count(), [&](Output& piece, Index element) {
      put_json_reference(piece, system.element_names(), element);
    });
  }
  if (clusters != nullptr) put_priced(out, "clusters", clusters->costs(), clusters->names());
  put_priced(out, "sets", system.costs(), system.set_names(), [&](Output& piece, Index set) {
    piece << ",\"elements\":[";
    const std::span<const Index> elements = system.incidence()[set];
    for (std::size_t at = 0; at < elements.size(); ++at) {
      piece << elements[at] + 1 << (at + 1 < elements.size() ? ',' : ']');
    }
    if (elements.empty()) piece << ']';
    if (clusters == nullptr || clusters->group_of()[set] == no_index) return;
    piece << ",\"cluster\":" << clusters->group_of()[set] + 1;
  });
}

void put_json_graph(Output& out, const Graph& graph, const Groups* labels) {
  if (labels != nullptr) put_priced(out, "labels", labels->costs(), labels->names());
  put_priced(out, "vertices", graph.costs(), graph.names(), [&](Output& piece, Index vertex) {
    if (labels == nullptr || labels->group_of()[vertex] == no_index) return;
    piece << ",\"label\":" << labels->group_of()[vertex] + 1;
  });
  put_json_list(out, "edges", graph.edge_count(), [&](Output& piece, Index edge) {
    const auto [lesser, greater] = graph.ends(Edge(edge));
    piece << '[' << lesser + 1 << ',' << greater + 1 << ']';
  });
}

void put_json_facilities(Output& out, const FacilityLocation& location) {
  const Index facilities = location.facility_count();
  put_priced(out, "facilities", location.opening_costs(), location.item_names());
  put_json_list(out, "customers", location.customer_count(), [&](Output& piece, Index customer) {
    open_named(piece, location.customer_names(), customer);
    piece << "\"costs\":[";
    for (Index facility = 0; facility < facilities; ++facility) {
      if (facility > 0) piece << ',';
      piece.put_cost(location.service_costs(), std::size_t{customer} * facilities + facility);
    }
    piece << "]}";
  });
}

void put_json_items(Output& out, std::string_view key, const Selection& items, const Names& names) {
  if (items.empty()) return;
  put_json_list(out, key, static_cast<Index>(items.size()),
                [&](Output& piece, Index at) { put_json_reference(piece, names, items[at]); });
}

}  // namespace

void put_json_string(Output& out, std::string_view text) {
  out << '"';
  while (!text.empty()) {
    const std::string_view run(text.begin(), std::ranges::find_if_not(text, stands_for_itself));
    out << run;
    text.remove_prefix(run.size());
    if (!text.empty()) text.remove_prefix(put_unusual_character(out, text));
  }
  out << '"';
}

std::string json_string(std::string_view text) {
  Output out;
  put_json_string(out, text);
  return out.take_text();
}

void put_json_reference(Output& out, const Names& names, Index index) {
  if (const std::string_view name = names[index]; !name.empty()) return put_json_string(out, name);
  out << index + 1;
}

void put_json_instance(Output& out, const Instance& instance) {
  const InstanceParts parts = parts_of(instance);
  out << "{\"version\":" << json_version << ",\"problem\":\""
      << problem_info(instance.problem()).name << '"';
  if (parts.offset != 0) out << ",\"offset\":" << parts.offset;
  if (parts.fixed_cost) out << ",\"fixed_cost\":" << *parts.fixed_cost;
  if (parts.budget) out << ",\"budget\":" << *parts.budget;
  if (parts.coverage) out << ",\"coverage\":" << *parts.coverage;
  if (parts.system != nullptr) {
    if (parts.element_kind != ElementKind::listed) {
      put_json_string(out << ",\"elements_are\":",
                      element_kind_names.at(static_cast<std::size_t>(parts.element_kind)));
    }
    put_json_sets(out, *parts.system, parts.groups, parts.terms);
  }
  if (parts.graph != nullptr) put_json_graph(out, *parts.graph, parts.groups);
  if (parts.location != nullptr) put_json_facilities(out, *parts.location);
  if (const auto write_own = description_of(instance).own.write) write_own(instance, out);
  put_json_items(out, "required", parts.choices.required, instance.item_names());
  put_json_items(out, "forbidden", parts.choices.forbidden, instance.item_names());
  out << '}';
}

}  // namespace coverkit
