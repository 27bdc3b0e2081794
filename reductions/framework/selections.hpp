#pragma once

#include <vector>

#include "lib/instances/selections.hpp"

namespace coverkit {

/// A flag for each of so many items.
inline std::vector<bool> membership(const Selection& selected, Index count) {
  std::vector<bool> chosen(count);
  for (const Index item : selected) chosen[item] = true;
  return chosen;
}

}  // namespace coverkit
