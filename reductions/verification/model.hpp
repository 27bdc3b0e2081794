// A small instance restated for the oracle. Each item reaches some of up to 64 bits, and the value
// of a selection depends only on what it reaches and what it pays.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include <coverkit/instance.hpp>

namespace coverkit {

using Reach = std::uint64_t;

struct Model {
  static constexpr Index most_bits = 64;

  struct Item {
    Reach reach = 0;
    Units cost = 0;
    Index group = no_index;
    /// It cannot be taken once any of these is reached.
    Reach barred_by = 0;
    bool is_required = false;
    bool is_forbidden = false;
  };

  /// An element of demand d has d bits in a row, and each of its sets reaches one more of them.
  Reach after(Reach reached, const Item& item) const {
    return reached | (item.reach & (reached << 1 | ~upper_bits));
  }
  /// Nothing if the selection, which has no repeats, is no solution.
  std::optional<Ratio> value_of(const Selection& selected) const;

  /// The costs are on one scale, as an instance's are.
  std::vector<Item> items{};
  std::vector<Units> group_costs{};
  /// Those that are not the first of their element.
  Reach upper_bits = 0;
  /// Nothing for no solution. Of two selections that reach the same, the cheaper is never worse.
  std::function<std::optional<Ratio>(Reach reached, Units paid)> value{};
  /// To reach more is never worse either.
  bool is_monotone = true;
};

/// Nothing if it needs too many bits, or its problem has no restatement here. Such an instance is
/// judged by its own evaluate().
std::optional<Model> model_of(const Instance& instance);

}  // namespace coverkit
