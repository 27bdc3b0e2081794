#pragma once

#include <array>
#include <cstddef>

namespace coverkit {

/// Where each field of the fixed form of MPS begins.
inline constexpr std::array<std::size_t, 6> mps_field_starts{1, 4, 14, 24, 39, 49};

}  // namespace coverkit
