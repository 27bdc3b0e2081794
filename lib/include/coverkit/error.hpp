#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>

namespace coverkit {

/// Work that could not be done. An infeasible instance or an invalid solution is a result instead.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// A stated limit was met: the range of costs, the index types, the size of an expansion.
class LimitError : public Error {
 public:
  using Error::Error;
};

/// A fault in a file, or in reaching it. what() is "file:line: cause"; line 0 stands for no line.
class FileError : public Error {
 public:
  FileError(const std::string& file, std::size_t line, const std::string& cause)
      : Error(file + (line > 0 ? ":" + std::to_string(line) : "") + ": " + cause), line_(line) {}

  std::size_t line() const noexcept { return line_; }

 private:
  std::size_t line_;
};

/// A pass does not apply to this instance; what() says why.
class Declined : public Error {
 public:
  using Error::Error;
};

}  // namespace coverkit
