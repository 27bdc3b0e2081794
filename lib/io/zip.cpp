#include "lib/io/zip.hpp"

#include <minizip/unzip.h>

#include <algorithm>
#include <cstdint>

#include <coverkit/error.hpp>

#include "lib/io/compression.hpp"

namespace coverkit {

/// What minizip takes for an open file.
struct ZipArchive::Cursor {
  std::string_view data;
  std::uint64_t place = 0;

  static Cursor& of(void* stream) { return *static_cast<Cursor*>(stream); }

  zlib_filefunc64_def functions() {
    zlib_filefunc64_def calls{};
    calls.opaque = this;
    calls.zopen64_file = [](void* self, const void* /*name*/, int /*mode*/) { return self; };
    calls.zread_file = [](void* /*self*/, void* stream, void* buffer, uLong size) -> uLong {
      const std::size_t length =
          of(stream).data.copy(static_cast<char*>(buffer), size, of(stream).place);
      of(stream).place += length;
      return length;
    };
    calls.ztell64_file = [](void* /*self*/, void* stream) -> ZPOS64_T { return of(stream).place; };
    calls.zseek64_file = [](void* /*self*/, void* stream, ZPOS64_T offset, int origin) -> long {
      Cursor& cursor = of(stream);
      std::uint64_t base = origin == ZLIB_FILEFUNC_SEEK_CUR ? cursor.place : 0;
      if (origin == ZLIB_FILEFUNC_SEEK_END) base = cursor.data.size();
      if (offset > cursor.data.size() - base) return -1;
      cursor.place = base + offset;
      return 0;
    };
    calls.zclose_file = [](void* /*self*/, void* /*stream*/) { return 0; };
    calls.zerror_file = [](void* /*self*/, void* /*stream*/) { return 0; };
    return calls;
  }
};

ZipArchive::ZipArchive(std::string_view data, std::string name)
    : name_(std::move(name)), cursor_(std::make_unique<Cursor>(Cursor{data})) {
  zlib_filefunc64_def functions = cursor_->functions();
  archive_ = unzOpen2_64("", &functions);
  if (archive_ == nullptr) fail("is damaged or truncated");
}

ZipArchive::~ZipArchive() { unzClose(archive_); }

bool ZipArchive::read(const std::string& file,
                      const std::function<void(std::string_view part)>& take) {
  constexpr int in_any_case = 2;
  constexpr unsigned step = 1 << 20;
  if (unzLocateFile(archive_, file.c_str(), in_any_case) != UNZ_OK) return false;
  unz_file_info64 entry{};
  if (unzGetCurrentFileInfo64(archive_, &entry, nullptr, 0, nullptr, 0, nullptr, 0) != UNZ_OK)
    fail("is damaged");
  // minizip gives no more than the entry declares.
  if (entry.uncompressed_size >
      expansion_limit(std::min<std::uint64_t>(entry.compressed_size, cursor_->data.size()))) {
    fail(past_expansion_limit());
  }
  if ((entry.flag & 1) != 0) fail("has a password");
  if ((entry.compression_method != 0 && entry.compression_method != Z_DEFLATED) ||
      unzOpenCurrentFile(archive_) != UNZ_OK) {
    fail("is damaged, or packed by an unusual method");
  }
  std::string buffer(std::clamp<std::uint64_t>(entry.uncompressed_size, 1, step), '\0');
  std::uint64_t total = 0;
  for (int length = 0; (length = unzReadCurrentFile(archive_, buffer.data(),
                                                    static_cast<unsigned>(buffer.size()))) != 0;) {
    if (length < 0) fail("is damaged");
    total += static_cast<std::uint64_t>(length);
    take({buffer.data(), static_cast<std::size_t>(length)});
  }
  if (unzCloseCurrentFile(archive_) != UNZ_OK || total != entry.uncompressed_size)
    fail("is damaged");
  take({});
  return true;
}

void ZipArchive::fail(const std::string& cause) const {
  throw FileError(name_, 0, "the zip archive " + cause);
}

}  // namespace coverkit
