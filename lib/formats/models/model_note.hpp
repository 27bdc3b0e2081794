#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "lib/formats/models/variables.hpp"
#include "lib/io/output.hpp"
#include "lib/io/source.hpp"

namespace coverkit {

/// The comment in which our models keep what their format cannot say, as in
/// "coverkit version=1 sets=5 clusters=2 scale=1".
struct ModelNote {
  /// The first variables are so many sets, and then so many clusters.
  std::optional<Index> sets{};
  std::optional<Index> clusters{};
  /// Where the variables are in another order: the numbers, from 1, of the free ones that are
  /// chosen when false, and of the clusters that have no set.
  std::optional<std::vector<Index>> negated{};
  std::vector<Index> empty{};
  /// The number, from 1, of the variable that carries the offset.
  std::optional<Index> constant{};
  /// The objective is the value, less this offset, times 10^scale.
  int scale = 0;
  Cost offset{};

  /// Version 2 is for the general problems. So many of the first rows are the elements, and the
  /// last is the knapsack of a share or a budget, times 10^load_scale.
  std::optional<Index> elements{};
  Goal goal = Goal::cover;
  int load_scale = 0;
  /// The first and the last number of each run of waivers, ascending.
  std::vector<std::pair<Index, Index>> waivers{};
  /// Where no row has them.
  std::vector<Cost> weights{};

  bool is_waiver(Index number) const;
  /// Each line opens with the mark, and is short, since some solvers fail on long ones.
  void write(Output& out, char comment_mark) const;
};

ModelNote note_for(const Instance& instance, const CoveringProgram& program);
/// For the formats that number their variables and have only whole weights. It warns if it scales.
ModelNote scaled_note_for(const Instance& instance, const CoveringProgram& program,
                          const std::vector<Literal>& literals, const WriteOptions& options);

/// Looks among the comments that open the file; without one, the note says nothing.
ModelNote read_model_note(const Source& source, char comment_mark);

}  // namespace coverkit
