// The JSON that other programs write: graphs of nodes and links, and dictionaries of lists.
#pragma once

#include "lib/formats/format.hpp"

namespace coverkit {

/// Whatever is neither of the others is ours, whose reader can best say what is wrong with it.
enum class JsonKind { ours, node_link, lists };

/// Told by the outermost keys. It stops at the first that only we write.
JsonKind json_kind_of(const Source& source);

/// Whether the outermost object has a "name" or a "comment", which no instance keeps.
bool has_json_notes(const Source& source);

/// Each key is a set with its elements, or a vertex with its neighbours.
Content read_json_lists(const Source& source, const ReadOptions& options);

}  // namespace coverkit
