#include "lib/io/compression.hpp"

#define ZLIB_CONST
#include <bzlib.h>
#include <fmt/core.h>
#include <lzma.h>
#include <strings.h>
#include <zlib.h>
#include <zstd.h>
#include <zstd_errors.h>

#include <algorithm>
#include <array>
#include <new>

#include <coverkit/error.hpp>

namespace coverkit {
namespace {

using namespace std::string_view_literals;

void require_started(bool started) {
  if (!started) throw std::bad_alloc();
}

/// zlib, bzip2 and xz name the fields of their streams alike.
template <class Stream, class Call>
auto advance_stream(Stream& stream, std::string_view& input, std::span<char>& space, Call call) {
  stream.next_in = reinterpret_cast<decltype(stream.next_in)>(const_cast<char*>(input.data()));
  stream.avail_in = static_cast<unsigned>(input.size());
  stream.next_out = reinterpret_cast<decltype(stream.next_out)>(space.data());
  stream.avail_out = static_cast<unsigned>(space.size());
  const auto code = call();
  input.remove_prefix(input.size() - stream.avail_in);
  space = space.last(stream.avail_out);
  return code;
}

Codec::State codec_state(bool ended, bool going) {
  if (ended) return Codec::State::ended;
  return going ? Codec::State::going : Codec::State::failed;
}

class Gzip final : public Codec {
 public:
  explicit Gzip(bool compresses) : compresses_(compresses) {
    constexpr int gzip_window = 16 + MAX_WBITS;
    require_started(Z_OK == (compresses ? deflateInit2(&stream_, Z_DEFAULT_COMPRESSION, Z_DEFLATED,
                                                       gzip_window, 8, Z_DEFAULT_STRATEGY)
                                        : inflateInit2(&stream_, gzip_window)));
  }
  ~Gzip() override { (compresses_ ? deflateEnd : inflateEnd)(&stream_); }

  State step(std::string_view& input, std::span<char>& space, bool is_last) override {
    const int code = advance_stream(stream_, input, space, [&] {
      return (compresses_ ? deflate : inflate)(&stream_, is_last ? Z_FINISH : Z_NO_FLUSH);
    });
    return codec_state(code == Z_STREAM_END, code == Z_OK || code == Z_BUF_ERROR);
  }

 private:
  z_stream stream_{};
  bool compresses_;
};

class Bzip2 final : public Codec {
 public:
  explicit Bzip2(bool compresses) : compresses_(compresses) {
    require_started(BZ_OK == (compresses ? BZ2_bzCompressInit(&stream_, 9, 0, 0)
                                         : BZ2_bzDecompressInit(&stream_, 0, 0)));
  }
  ~Bzip2() override { (compresses_ ? BZ2_bzCompressEnd : BZ2_bzDecompressEnd)(&stream_); }

  State step(std::string_view& input, std::span<char>& space, bool is_last) override {
    const int code = advance_stream(stream_, input, space, [&] {
      return compresses_ ? BZ2_bzCompress(&stream_, is_last ? BZ_FINISH : BZ_RUN)
                         : BZ2_bzDecompress(&stream_);
    });
    return codec_state(code == BZ_STREAM_END, code >= BZ_OK);
  }

 private:
  bz_stream stream_{};
  bool compresses_;
};

class Xz final : public Codec {
 public:
  explicit Xz(bool compresses) {
    // The default preset is several times slower, and gains little on lists of numbers.
    constexpr std::uint32_t preset = 3;
    require_started(LZMA_OK == (compresses ? lzma_easy_encoder(&stream_, preset, LZMA_CHECK_CRC64)
                                           : lzma_stream_decoder(&stream_, UINT64_MAX, 0)));
  }
  ~Xz() override { lzma_end(&stream_); }

  State step(std::string_view& input, std::span<char>& space, bool is_last) override {
    const lzma_ret code = advance_stream(stream_, input, space, [&] {
      return lzma_code(&stream_, is_last ? LZMA_FINISH : LZMA_RUN);
    });
    return codec_state(code == LZMA_STREAM_END, code == LZMA_OK || code == LZMA_BUF_ERROR);
  }

 private:
  lzma_stream stream_{};
};

class Zstd final : public Codec {
 public:
  explicit Zstd(bool compresses)
      : compressor_(compresses ? ZSTD_createCCtx() : nullptr),
        decompressor_(compresses ? nullptr : ZSTD_createDCtx()) {
    require_started(compressor_ != nullptr || decompressor_ != nullptr);
    if (compresses) {
      ZSTD_CCtx_setParameter(compressor_, ZSTD_c_checksumFlag, 1);
    } else {
      // As `zstd --long=31` writes. Only the part of a window that is filled takes memory.
      ZSTD_DCtx_setParameter(decompressor_, ZSTD_d_windowLogMax,
                             ZSTD_dParam_getBounds(ZSTD_d_windowLogMax).upperBound);
    }
  }
  ~Zstd() override {
    ZSTD_freeCCtx(compressor_);
    ZSTD_freeDCtx(decompressor_);
  }

  State step(std::string_view& input, std::span<char>& space, bool is_last) override {
    ZSTD_inBuffer from{input.data(), input.size(), 0};
    ZSTD_outBuffer to{space.data(), space.size(), 0};
    const std::size_t left =
        compressor_ != nullptr
            ? ZSTD_compressStream2(compressor_, &to, &from, is_last ? ZSTD_e_end : ZSTD_e_continue)
            : ZSTD_decompressStream(decompressor_, &to, &from);
    error_ = ZSTD_getErrorCode(left);
    input.remove_prefix(from.pos);
    space = space.subspan(to.pos);
    return codec_state(left == 0 && (is_last || compressor_ == nullptr), ZSTD_isError(left) == 0);
  }

  std::string_view fault() const override {
    const bool lacks_window = error_ == ZSTD_error_frameParameter_windowTooLarge ||
                              error_ == ZSTD_error_memory_allocation;
    return lacks_window ? "needs a window that does not fit the memory; compress it without --long"
                        : Codec::fault();
  }

 private:
  ZSTD_ErrorCode error_ = ZSTD_error_no_error;
  ZSTD_CCtx* compressor_;
  ZSTD_DCtx* decompressor_;
};

struct Compression {
  std::string_view name;
  std::string_view suffix;
  bool (*opens)(std::string_view data);
  std::unique_ptr<Codec> (*start)(bool compresses);
};

template <class SomeCodec>
std::unique_ptr<Codec> start_codec(bool compresses) {
  return std::make_unique<SomeCodec>(compresses);
}

bool opens_gzip(std::string_view data) { return data.starts_with("\x1f\x8b"); }
bool opens_xz(std::string_view data) { return data.starts_with("\xfd\x37zXZ"); }
/// "BZh" alone could open a text, so the mark of the first block, or of the end, must follow.
bool opens_bzip2(std::string_view data) {
  return data.starts_with("BZh") && data.size() >= 10 &&
         (data.substr(4, 6) == "1AY&SY" || data.substr(4, 6) == "\x17rE8P\x90");
}
/// A skippable frame may come first; pzstd writes one.
bool opens_zstd(std::string_view data) {
  return data.starts_with("\x28\xb5\x2f\xfd") ||
         (data.size() >= 4 && (data[0] & 0xf0) == 0x50 && data.substr(1, 3) == "\x2a\x4d\x18");
}

constexpr std::array compressions{
    Compression{"gzip", ".gz", opens_gzip, start_codec<Gzip>},
    Compression{"bzip2", ".bz2", opens_bzip2, start_codec<Bzip2>},
    Compression{"xz", ".xz", opens_xz, start_codec<Xz>},
    Compression{"zstd", ".zst", opens_zstd, start_codec<Zstd>},
};

const Compression* compression_by_name(std::string_view path) {
  for (const Compression& compression : compressions) {
    const std::size_t length = compression.suffix.size();
    if (path.size() > length &&
        strncasecmp(&path[path.size() - length], compression.suffix.data(), length) == 0) {
      return &compression;
    }
  }
  return nullptr;
}

const Compression* compression_by_content(std::string_view data) {
  for (const Compression& compression : compressions) {
    if (compression.opens(data)) return &compression;
  }
  return nullptr;
}

/// Expands one stream after another, as `cat a.gz b.gz` joins them.
Bytes expand(const Compression& compression, std::string_view data, std::uint64_t limit,
             const std::string& name, const TransferHandler& on_progress) {
  constexpr std::size_t step = 1 << 20;
  const auto fail = [&](std::string_view fault) {
    throw FileError(name, 0, fmt::format("the {} data {}", compression.name, fault));
  };
  Bytes expanded;
  std::unique_ptr<Codec> codec;
  for (std::size_t taken = 0; codec || taken < data.size();) {
    if (!codec) {
      if (!compression.opens(data.substr(taken))) fail("is followed by other data");
      codec = compression.start(false);
    }
    std::string_view input = data.substr(taken, step);
    std::span<char> space = expanded.room(step).first(step);
    const std::size_t offered = input.size();
    const Codec::State state = codec->step(input, space, false);
    taken += offered - input.size();
    expanded.extend(step - space.size());
    if (state == Codec::State::failed) fail(codec->fault());
    if (state == Codec::State::ended) {
      codec.reset();
      taken = std::min(data.find_first_not_of('\0', taken), data.size());
    } else if (offered == 0 && space.size() == step) {
      fail("ends early: the file is truncated");
    }
    if (expanded.view().size() > limit) {
      fail(past_expansion_limit() + "; if that is meant, decompress it first");
    }
    if (on_progress) on_progress(taken, data.size());
  }
  return expanded;
}

}  // namespace

std::string past_expansion_limit() {
  return fmt::format("expands past the limit of {} MiB plus {} times its size",
                     expansion_allowance >> 20, max_expansion_ratio);
}

std::string_view compression_suffix(std::string_view path) {
  const Compression* compression = compression_by_name(path);
  return compression != nullptr ? compression->suffix : ""sv;
}

std::unique_ptr<Codec> compressor_for(std::string_view path) {
  const Compression* compression = compression_by_name(path);
  return compression != nullptr ? compression->start(true) : nullptr;
}

Bytes decompressed(Bytes bytes, const std::string& name, const TransferHandler& on_progress) {
  // Downloads are sometimes compressed twice.
  constexpr int max_layers = 2;
  const std::uint64_t limit = expansion_limit(bytes.view().size());
  for (int layer = 0; const Compression* compression = compression_by_content(bytes.view());) {
    if (++layer > max_layers) throw FileError(name, 0, "it is compressed more than twice over");
    bytes = expand(*compression, bytes.view(), limit, name, on_progress);
  }
  return bytes;
}

}  // namespace coverkit
