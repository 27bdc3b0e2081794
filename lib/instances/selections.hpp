#pragma once

#include <algorithm>

#include <coverkit/ids.hpp>

namespace coverkit {

/// Ascending and without repeats.
inline Selection normalised(Selection selected) {
  if (!std::ranges::is_sorted(selected)) std::ranges::sort(selected);
  selected.erase(std::unique(selected.begin(), selected.end()), selected.end());
  return selected;
}

/// The items below the count that an ascending selection lacks.
inline Selection all_but(const Selection& left_out, Index count) {
  Selection rest;
  auto next = left_out.begin();
  for (Index item = 0; item < count; ++item) {
    if (next != left_out.end() && *next == item) {
      ++next;
    } else {
      rest.push_back(item);
    }
  }
  return rest;
}

}  // namespace coverkit
