#pragma once

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <string>
#include <system_error>
#include <utility>

#include <coverkit/error.hpp>

namespace coverkit {

/// Throws FileError with what was tried and the system's reason.
[[noreturn]] inline void fail_on_system_error(const std::string& name, const char* attempt,
                                              int code = errno) {
  throw FileError(name, 0, attempt + (": " + std::generic_category().message(code)));
}

/// Owns a file descriptor, or -1.
class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor() { close(); }

  int number() const { return number_; }
  bool is_open() const { return number_ >= 0; }
  /// Where a standard stream is closed, a new file gets its number, and would get its messages.
  void adopt(int number) {
    const bool is_standard = number >= 0 && number <= STDERR_FILENO;
    number_ = is_standard ? fcntl(number, F_DUPFD_CLOEXEC, STDERR_FILENO + 1) : number;
    if (is_standard) ::close(number);
  }
  /// False if the system reports a fault, which may be that of an earlier write.
  bool close() { return !is_open() || ::close(std::exchange(number_, -1)) == 0; }

 private:
  int number_;
};

}  // namespace coverkit
