#include "tests/formats/reading.hpp"

#include <doctest/doctest.h>

#include <coverkit/error.hpp>

#include "lib/formats/naming.hpp"
#include "lib/formats/read_options.hpp"
#include "lib/instances/parts.hpp"
#include "lib/io/text.hpp"

namespace coverkit::test {
namespace {

std::string priced(const Names& names, const Costs& costs, Index index) {
  return name_or_number(names, index) + (costs[index] == 1 ? "" : ":" + costs[index].to_string());
}

std::string item_outline(const Instance& instance, const InstanceParts& parts, Index item) {
  std::string text =
      priced(instance.item_names(),
             parts.graph != nullptr ? parts.graph->costs() : parts.system->costs(), item);
  if (parts.groups != nullptr && parts.groups->group_of()[item] != no_index) {
    text += "@" + name_or_number(parts.groups->names(), parts.groups->group_of()[item]);
  }
  if (parts.system == nullptr) return text;
  std::string elements;
  for (const Index element : parts.system->incidence()[item]) {
    elements +=
        (elements.empty() ? "" : " ") + name_or_number(parts.system->element_names(), element);
  }
  return text + "{" + elements + "}";
}

}  // namespace

std::string outline(const Instance& instance) {
  const InstanceParts parts = parts_of(instance);
  const Names& names = instance.item_names();
  std::string text;
  for (Index item = 0; item < instance.item_count(); ++item) {
    text += item_outline(instance, parts, item) + " ";
  }
  if (parts.graph != nullptr) {
    text += "| ";
    for (const Edge edge : parts.graph->edges()) {
      const auto [first, second] = parts.graph->ends(edge);
      text += name_or_number(names, first) + "-" + name_or_number(names, second) + " ";
    }
  }
  if (parts.groups != nullptr) {
    text += "| ";
    for (Index group = 0; group < parts.groups->count(); ++group) {
      text += priced(parts.groups->names(), parts.groups->costs(), group) + " ";
    }
  }
  if (parts.offset != 0) text += (parts.offset > 0 ? "| +" : "| ") + parts.offset.to_string();
  return std::string(stripped(text));
}

std::string outline_of(std::string_view text, const ReadOptions& options) {
  try {
    return outline(parse_instance(text, options));
  } catch (const Error& error) {
    return std::string("error: ") + error.what();
  }
}

std::string report_of(std::string_view text, ReadOptions options) {
  std::string warnings;
  options.on_warning = [&](const std::string& warning) {
    warnings += "warning: " + warning + "\n";
  };
  const std::string result = outline_of(text, options);
  return warnings + result;
}

ReadOptions options_of(std::string_view words) {
  ReadOptions options;
  const std::vector<std::string_view> each = words_of(words);
  for (std::size_t at = 0; at < each.size(); ++at) {
    const std::string_view name = each[at].substr(2);
    const bool has_value = at + 1 < each.size() && !each[at + 1].starts_with("--");
    set_read_option(options, name, has_value ? each[++at] : "");
  }
  return options;
}

const std::vector<std::string>& awkward_names() {
  static const std::vector<std::string> names{"source",
                                              "target",
                                              "=1+1",
                                              "@SUM(A1)",
                                              "-4",
                                              "'",
                                              "'=x",
                                              "\\N",
                                              "back\\",
                                              "a\\\"b",
                                              "\"",
                                              "a,b;c|d",
                                              " lead",
                                              "trail ",
                                              "two words",
                                              "tab\tbed",
                                              "line\nbreak",
                                              "carriage\rreturn",
                                              std::string("nul\0byte", 8),
                                              "#hash",
                                              "%3",
                                              "%41",
                                              "50%",
                                              "{x}",
                                              "<b>&amp;</b>",
                                              "]]>",
                                              "] [",
                                              "node",
                                              "x -- y",
                                              "Zürich 東京 🙂",
                                              "\xc2\xa0",
                                              "\xef\xbf\xbf",
                                              "007",
                                              "2",
                                              "k=v",
                                              "Total",
                                              std::string(20000, 'w')};
  return names;
}

Instance labeled_path(const std::vector<std::string>& names, Cost offset) {
  std::vector<Cost> costs;
  std::vector<Index> label_of;
  std::vector<std::pair<Index, Index>> edges;
  for (Index vertex = 0; vertex < names.size(); ++vertex) {
    costs.push_back(Cost::from_units(Units{25} * vertex, 1));
    label_of.push_back(vertex);
    if (vertex > 0) edges.emplace_back(vertex - 1, vertex);
  }
  return LabeledVertexCover(Graph(costs, edges, names), Groups(label_of, costs, names), offset);
}

}  // namespace coverkit::test
