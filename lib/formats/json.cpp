// Our own format, which holds everything. lib/json does the work. A dictionary of lists goes by
// the same name.
#include "lib/formats/format.hpp"
#include "lib/formats/objects/json_kinds.hpp"
#include "lib/json/document.hpp"
#include "lib/json/writing.hpp"

namespace coverkit {
namespace {

Match sniff_json(const Source& source) {
  return opens_json_object(source) && json_kind_of(source) != JsonKind::node_link ? Match::certain
                                                                                  : Match::no;
}

Content read_json(const Source& source, const ReadOptions& options) {
  const JsonKind kind = json_kind_of(source);
  if (kind == JsonKind::node_link)
    source.fail(nullptr, "it is a graph of nodes and links; give --from node-link");
  return kind == JsonKind::lists ? read_json_lists(source, options) : read_json_instance(source);
}

void write_json(const Instance& instance, const WriteOptions& options, Output& out) {
  put_json_instance(out, instance);
  out << '\n';
  if (out.size() > max_json_bytes) {
    warn(options.on_warning, "the JSON text passes 4 GiB, so coverkit cannot read it back");
  }
}

}  // namespace

Format json_format() {
  Format format{.name = "json",
                .summary = "coverkit's own format, which holds everything",
                .extensions = {".json"},
                .problems = {},
                .holds_offset = true,
                .holds_names = true,
                .sniff = sniff_json,
                .read = read_json,
                .write = write_json,
                .lists_sets = true};
  for (const ProblemInfo& info : problems()) format.problems.push_back(info.problem);
  return format;
}

}  // namespace coverkit
