#include "lib/io/packing.hpp"

#include <zstd.h>

#include <array>
#include <memory>
#include <new>

#include <coverkit/error.hpp>

#include "lib/io/compression.hpp"

namespace coverkit {
namespace {

constexpr std::string_view base64_digits =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

class FrameReader {
 public:
  explicit FrameReader(std::string_view frames) : input_{frames.data(), frames.size(), 0} {
    if (!context_) throw std::bad_alloc();
  }

  std::string_view next() {
    ZSTD_outBuffer output{piece_.data(), piece_.size(), 0};
    while (output.pos == 0 && (input_.pos < input_.size || is_in_frame_)) {
      const std::size_t before = input_.pos;
      const std::size_t left = ZSTD_decompressStream(context_.get(), &output, &input_);
      if (ZSTD_isError(left) != 0 || (output.pos == 0 && input_.pos == before)) {
        throw Error("its compressed data is damaged or cut short");
      }
      is_in_frame_ = left != 0;
    }
    given_ += output.pos;
    if (given_ > expansion_allowance + max_expansion_ratio * input_.size) {
      throw LimitError("its compressed data expands too far");
    }
    return {piece_.data(), output.pos};
  }

 private:
  std::shared_ptr<ZSTD_DCtx> context_{ZSTD_createDCtx(), ZSTD_freeDCtx};
  ZSTD_inBuffer input_;
  std::string piece_ = std::string(ZSTD_DStreamOutSize(), '\0');
  bool is_in_frame_ = false;
  std::uint64_t given_ = 0;
};

}  // namespace

std::string packed(std::string_view bytes) {
  constexpr int quickest_level = 1;
  std::string frame(ZSTD_compressBound(bytes.size()), '\0');
  const std::size_t size =
      ZSTD_compress(frame.data(), frame.size(), bytes.data(), bytes.size(), quickest_level);
  if (ZSTD_isError(size) != 0) throw std::bad_alloc();
  frame.resize(size);
  return frame;
}

std::function<std::string_view()> unpacker(std::string_view frames) {
  return [reader = FrameReader(frames)]() mutable { return reader.next(); };
}

std::string to_base64(std::string_view bytes) {
  std::string text((bytes.size() + 2) / 3 * 4, '=');
  char* place = text.data();
  std::uint32_t bits = 0;
  int count = 0;
  for (const char byte : bytes) {
    bits = bits << 8 | static_cast<unsigned char>(byte);
    for (count += 8; count >= 6; count -= 6) *place++ = base64_digits[bits >> (count - 6) & 63];
  }
  if (count > 0) *place = base64_digits[bits << (6 - count) & 63];
  return text;
}

std::string from_base64(std::string_view text) {
  std::array<std::uint8_t, 256> values{};
  values.fill(64);
  for (std::uint8_t value = 0; const char digit : base64_digits) {
    values[static_cast<unsigned char>(digit)] = value++;
  }
  while (text.ends_with('=')) text.remove_suffix(1);
  std::string bytes(text.size() * 6 / 8, '\0');
  char* place = bytes.data();
  std::uint32_t bits = 0;
  int count = 0;
  for (const char digit : text) {
    const std::uint8_t value = values[static_cast<unsigned char>(digit)];
    if (value == 64) throw Error("its data is not base64");
    bits = bits << 6 | value;
    count += 6;
    if (count < 8) continue;
    count -= 8;
    *place++ = static_cast<char>(bits >> count);
  }
  return bytes;
}

}  // namespace coverkit
