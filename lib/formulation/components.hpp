#pragma once

#include <span>
#include <vector>

#include "lib/formulation/covering.hpp"

namespace coverkit {

/// The independent parts of a covering without a row: elements are joined by a set or by a cluster
/// with a fixed cost. Parts come in the order of their first elements and keep the order of
/// elements, sets and clusters. Certificates rely on that numbering.
class Components {
 public:
  explicit Components(const Covering& whole);

  Index count() const { return count_; }
  /// The sets of the whole that make up a part. With one part, these are all the sets.
  std::span<const Index> sets_of(Index part) const { return sets_[part]; }
  std::size_t nonzeros_of(Index part) const;
  Covering covering_of(Index part) const;

 private:
  const Covering& whole_;
  Index count_ = 0;
  Incidence sets_;
  Incidence elements_;
  std::vector<Index> local_element_;
};

}  // namespace coverkit
