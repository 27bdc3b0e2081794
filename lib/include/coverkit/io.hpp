// Files. The path "-" is standard input or output. Compression is told by content when reading and
// by name when writing. A file is written whole or not at all. Faults throw FileError.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <coverkit/instance.hpp>
#include <coverkit/solution.hpp>

namespace coverkit {

using WarningHandler = std::function<void(const std::string& warning)>;
/// Hears now and then how far a long read or write has come. A total of 0 is unknown.
using TransferHandler = std::function<void(std::uint64_t bytes, std::uint64_t total)>;

/// Each field is the command-line option of its name, and format is --from; an empty text means
/// "not given". A column is a name or a number counted from 1.
struct ReadOptions {
  std::string format{};
  std::optional<Problem> problem{};
  std::string label{};
  std::string cost{};
  std::string nodes{};
  std::string id{};
  std::string ends{};
  std::string label_costs{};
  std::optional<Cost> label_cost{};
  /// What mcrp and bmcp add to a file that holds only sets.
  std::optional<Cost> fixed_cost{};
  std::optional<Cost> budget{};
  /// The code page of text that is not Unicode, such as "windows-1252".
  std::string encoding{};
  WarningHandler on_warning{};
  TransferHandler on_progress{};

  std::optional<Index> demand{};
  std::optional<Cost> penalty{};
  /// A share of all weight, as "95%", or an amount.
  std::string cover{};
  bool unit_costs = false;
  std::string element_table{};
  std::string weight{};
  /// Names or numbers, with commas between them; "@FILE" lists one a line.
  std::string require{};
  std::string forbid{};

  std::optional<bool> header{};
  bool transpose = false;
  /// What --problem hitting-set means: each line or hyperedge is to be hit.
  bool hitting_set = false;
  bool directed = false;
  std::optional<Cost> within{};
  std::string distance{};
  std::string sheet{};
  /// Hears each part of InstanceFile::read_as that rests on a guess, as a table's columns do.
  std::function<void(const std::string& reading)> on_guess{};
};

struct WriteOptions {
  /// By default the file's name decides, and "-" is json.
  std::string format{};
  /// In solver models, limit each cluster's share of each element: larger, with a tighter bound.
  bool strong_model = false;
  WarningHandler on_warning{};
  TransferHandler on_progress{};
};

struct InstanceFile {
  Instance instance;
  std::string format;
  /// A sentence that says how the file was taken.
  std::string read_as{};
};

InstanceFile read_instance_file(const std::string& path, const ReadOptions& options = {});
Instance read_instance(const std::string& path, const ReadOptions& options = {});
Instance parse_instance(std::string_view text, const ReadOptions& options = {});

/// Throws Error where the format cannot hold the problem or one of its costs.
void write_instance(const Instance& instance, const std::string& path,
                    const WriteOptions& options = {});
std::string format_instance(const Instance& instance, const WriteOptions& options = {});

struct SolutionReadOptions {
  /// The file lists an independent set, and the solution is its complement.
  bool independent_set = false;
  /// As in ReadOptions.
  std::string encoding{};
  WarningHandler on_warning{};
};

/// Reads our own solutions and outside solvers' answers. One that refers to something that the
/// instance does not have comes back invalid, with the reason.
Solution read_solution(const std::string& path, const Instance& instance,
                       const SolutionReadOptions& options = {});
Solution parse_solution(std::string_view text, const Instance& instance,
                        const SolutionReadOptions& options = {});

/// The formats are json, pace and csv.
void write_solution(const Solution& solution, const Instance& instance, const std::string& path,
                    const WriteOptions& options = {});
std::string format_solution(const Solution& solution, const Instance& instance,
                            const WriteOptions& options = {});

struct FormatInfo {
  std::string_view name;
  std::string_view summary;
  /// With their dots; the first is the usual one.
  std::vector<std::string_view> extensions;
  /// The problems that it can hold.
  std::vector<Problem> problems;
};

std::vector<FormatInfo> formats();

}  // namespace coverkit
