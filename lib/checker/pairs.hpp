#pragma once

#include <optional>
#include <vector>

#include "lib/checker/assignment.hpp"

namespace coverkit::checker {

/// Tries all the ways to finish a plain covering with two sets. On rows of bits that takes less
/// than one branch does, and it saves a tree its two widest levels.
class PairTrial {
 public:
  /// The rows of bits must fit in memory.
  static bool suits(const Covering& covering);

  PairTrial(const Covering& covering, const Assignment& assignment);

  /// If no two free sets meet all the unmet elements: the cost with three more at the least price.
  std::optional<Units> bound();

 private:
  bool has_partner(Index set);

  const Covering& covering_;
  const Assignment& assignment_;
  std::size_t width_;
  /// For each element, a bit for each set that holds it.
  std::vector<std::uint64_t> holders_;
  std::vector<std::uint64_t> free_;
  std::vector<std::uint64_t> partners_;
  std::vector<Index> unmet_;
};

}  // namespace coverkit::checker
