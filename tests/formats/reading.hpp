#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <coverkit/io.hpp>

namespace coverkit::test {

/// An instance on one line, by names: "a:2@red b:1 | a-b | red:5" for a graph, and
/// "A:2@north{1 2} | north:5" for sets. Costs of 1 are left out, and an offset follows as "| +3".
std::string outline(const Instance& instance);

/// The outline of what the text is read as; at an error, "error: " and its message.
std::string outline_of(std::string_view text, const ReadOptions& options = {});

/// The same, after the warnings, each on a line that opens with "warning: ".
std::string report_of(std::string_view text, ReadOptions options = {});

/// From the words of a command line: "--problem scp --transpose".
ReadOptions options_of(std::string_view words);

/// Names that a careless writer would let a reader take for something else.
const std::vector<std::string>& awkward_names();

/// A path through the vertices, each with a cost and a label of its own name.
Instance labeled_path(const std::vector<std::string>& names, Cost offset = {});

}  // namespace coverkit::test
