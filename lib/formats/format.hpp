// A format is one file that describes it with a Format, and one line in the registry.
#pragma once

#include <string_view>
#include <variant>
#include <vector>

#include <coverkit/io.hpp>

#include "lib/formats/graphs/graph_data.hpp"
#include "lib/io/output.hpp"
#include "lib/io/source.hpp"

namespace coverkit {

/// What a quick look says about a text.
enum class Match {
  no,
  /// It opens as the format does, but its body does not fit. It is read only for the message.
  damaged,
  /// Nearly any table would do as well: it is read when no stricter format fits.
  loose,
  /// As loose, but its name and its look speak for it: it is weighed against whatever else fits.
  apt,
  /// The format has no signature, and only reading it all can tell.
  possible,
  /// The same, but so strict that a text which it reads is hardly anything else.
  likely,
  /// It bears the format's signature.
  certain,
};

enum class CostsHeld { only_ones, whole, any };

/// Graph formats leave the options to graph_instance(); the others give their instance.
using Content = std::variant<Instance, WeightedInstance, GraphData>;

struct Format {
  std::string_view name;
  std::string_view summary;
  /// In lower case, with their dots; the first is the usual one.
  std::vector<std::string_view> extensions;
  std::vector<Problem> problems;

  /// write() is never given a problem, cost or offset that these rule out, and the user is warned
  /// about names that it does not keep.
  CostsHeld costs = CostsHeld::any;
  bool holds_offset = false;
  bool holds_names = false;

  /// The options that read() or write() obeys, such as "--ends" or "--strong". Any other is
  /// refused, unless it is one that graph_instance() applies to the GraphData read.
  std::vector<std::string_view> options{};

  Match (*sniff)(const Source& source) = nullptr;
  Content (*read)(const Source& source, const ReadOptions& options) = nullptr;
  /// May throw Error for what only it can tell; nothing is then left behind. Null if the format is
  /// only read.
  void (*write)(const Instance& instance, const WriteOptions& options, Output& out) = nullptr;

  /// Whether it lists each set with its elements, so that a hitting set is its transpose.
  bool lists_sets = false;
};

/// Where several share an extension, the first that holds the problem is written.
const std::vector<Format>& all_formats();
/// Throws Error, with the nearest name, if there is none.
const Format& format_named(std::string_view name);

/// The one that the options name, or else that the path's extension does. Throws if there is none.
const Format& format_to_write(const Instance& instance, const std::string& path,
                              const WriteOptions& options);

bool holds_problem(const Format& format, Problem problem);
bool obeys(const Format& format, std::string_view option);
/// Whether the format claims the path's extension.
bool is_named_for(const Format& format, std::string_view path);

/// Whether --problem names a problem on that structure.
bool asks_for_sets(const ReadOptions& options);
bool asks_for_graph(const ReadOptions& options);

}  // namespace coverkit
