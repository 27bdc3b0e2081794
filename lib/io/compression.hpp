// gzip, bzip2, xz and zstd behind one interface.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "lib/io/bytes.hpp"

namespace coverkit {

/// A file may expand to so many bytes, and so many more for each byte of its own.
inline constexpr std::uint64_t expansion_allowance = std::uint64_t{64} << 20;
inline constexpr std::uint64_t max_expansion_ratio = 500;

constexpr std::uint64_t expansion_limit(std::uint64_t packed_size) {
  return expansion_allowance + max_expansion_ratio * packed_size;
}
/// For messages: "expands past the limit of …".
std::string past_expansion_limit();

/// One direction of one stream.
class Codec {
 public:
  enum class State { going, ended, failed };

  Codec() = default;
  Codec(const Codec&) = delete;
  Codec& operator=(const Codec&) = delete;
  virtual ~Codec() = default;

  /// Takes from the front of the input and fills the front of the space, shortening both; each is
  /// below 4 GiB. A compressor ends its stream once it is told that the input is the last.
  virtual State step(std::string_view& input, std::span<char>& space, bool is_last) = 0;
  /// Why the last step failed.
  virtual std::string_view fault() const { return "is damaged"; }
};

/// The suffix of a compressed file with which the path ends, if any.
std::string_view compression_suffix(std::string_view path);

/// The compressor that the path's suffix asks for, if any.
std::unique_ptr<Codec> compressor_for(std::string_view path);

/// Undoes whatever compression the content shows. Throws FileError for a damaged or truncated
/// stream, and past the limit on expansion.
Bytes decompressed(Bytes bytes, const std::string& name, const TransferHandler& on_progress);

}  // namespace coverkit
