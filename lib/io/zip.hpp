// The files of a zip archive that is in memory, through minizip.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <string_view>

namespace coverkit {

inline bool is_zip(std::string_view data) { return data.starts_with("PK\3\4"); }

/// Faults throw FileError with the archive's name.
class ZipArchive {
 public:
  /// The data must outlive it.
  ZipArchive(std::string_view data, std::string name);
  ZipArchive(const ZipArchive&) = delete;
  ZipArchive& operator=(const ZipArchive&) = delete;
  ~ZipArchive();

  /// Hands the file over in parts, of which the last is empty. False if there is no such file. One
  /// that would expand past the limit is refused before any of it is read.
  bool read(const std::string& file, const std::function<void(std::string_view part)>& take);

 private:
  struct Cursor;

  [[noreturn]] void fail(const std::string& cause) const;

  std::string name_;
  std::unique_ptr<Cursor> cursor_;
  void* archive_ = nullptr;
};

}  // namespace coverkit
