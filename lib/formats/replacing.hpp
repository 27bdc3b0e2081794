#pragma once

#include <string>

#include <coverkit/io.hpp>

namespace coverkit {

/// Whether the file says no more than the instance that was read from it, with no attributes,
/// comments or further columns, and whether the instance comes back whole from the other format.
/// Only then may the one be written over the other.
bool is_replaceable(const std::string& path, const InstanceFile& read, const std::string& format);

}  // namespace coverkit
