// What json.dump makes of a dictionary of lists, or of NetworkX's dictionary of dictionaries.
#include <algorithm>

#include <fmt/core.h>

#include <coverkit/problems/set_cover.hpp>

#include "lib/formats/diagnostics.hpp"
#include "lib/formats/objects/json_kinds.hpp"
#include "lib/formats/objects/json_texts.hpp"
#include "lib/formats/spellings.hpp"
#include "lib/instances/index_limit.hpp"

namespace coverkit {
namespace {

SetSystem read_lists(const Source& source, const ReadOptions& options) {
  JsonParser parser(source);
  Names::Builder keys;
  IdBook items;
  std::vector<Index> starts{0};
  std::vector<Index> entries;
  JsonObjectCursor fields = parser.object(parser.root(), "an object");
  parser.for_fields(fields, [&](std::string_view key, JsonCursor list) {
    if (key.empty() || keys.find(key))
      parser.fail(list, fmt::format("the key {} is empty, or stands twice", excerpt(key)));
    keys.add(key);
    const auto add = [&](std::string_view name) {
      if (name.empty())
        source.fail(parser.place(), fmt::format("an item of {} is null or empty", excerpt(key)));
      entries.push_back(items.intern(name));
    };
    if (is_json_list(list)) {
      parser.for_items(list, "a list", [&](JsonCursor item) { add(json_text(parser, item)); });
    } else {
      JsonObjectCursor neighbours = parser.object(list, "a list");
      parser.for_fields(neighbours, [&](std::string_view name, JsonCursor attributes) {
        if (!is_json_object(attributes)) {
          parser.fail(attributes,
                      fmt::format("expected a list as the value of {}; sets with costs go under "
                                  "\"sets\", as `coverkit convert` writes them",
                                  excerpt(key)));
        }
        add(name);
      });
    }
    starts.push_back(checked_count(entries.size(), "nonzeros"));
  });
  parser.finish();
  const Index item_count = items.size();
  const Costs costs = Costs::uniform(keys.size(), 1);
  return {Incidence(item_count, std::move(starts), std::move(entries)), costs,
          std::move(keys).build(), std::move(items).finish_doubting([&](const std::string& text) {
            warn_at(options.on_warning, source, nullptr, text);
          })};
}

/// The keys are the first vertices.
GraphData graph_of_lists(const SetSystem& lists) {
  IdBook vertices;
  std::vector<Index> of_key;
  std::vector<Index> of_item;
  for (const Set key : lists.sets()) of_key.push_back(vertices.intern(lists.set_names()[key]));
  for (const Element item : lists.elements())
    of_item.push_back(vertices.intern(lists.element_names()[item]));
  GraphData graph{.vertex_count = vertices.size(),
                  .names = std::move(vertices).finish({}),
                  .lists_vertices = false};
  for (const Set key : lists.sets()) {
    for (const Element item : lists.elements_of(key))
      graph.edges.emplace_back(of_key[key], of_item[item]);
  }
  graph.state_direction(true);
  return graph;
}

}  // namespace

Content read_json_lists(const Source& source, const ReadOptions& options) {
  const SetSystem lists = read_lists(source, options);
  if (!asks_for_sets(options) && (!options.transpose || asks_for_graph(options))) {
    GraphData graph = graph_of_lists(lists);
    const bool lists_keys =
        graph.vertex_count < std::size_t{lists.set_count()} + lists.element_count();
    if (lists_keys && !asks_for_graph(options)) {
      const Incidence reach = reach_of(graph);
      const bool has_loop = std::ranges::any_of(
          graph.edges, [](const auto& edge) { return edge.first == edge.second; });
      if (has_loop || reach != reach.transposed()) {
        source.fail(nullptr,
                    "its lists name some of its keys, so it may hold sets or a graph; say which "
                    "with --problem scp or --problem vc");
      }
    }
    if (lists_keys || asks_for_graph(options)) {
      tell_guess(options, "a dictionary of vertices, each with its neighbours");
      return graph;
    }
  }
  tell_guess(options, options.transpose || options.hitting_set
                          ? "a dictionary of lists"
                          : "a dictionary of sets, each with its elements");
  return SetCover(lists);
}

}  // namespace coverkit
