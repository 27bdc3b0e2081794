// Standard output and standard error.
#pragma once

#include <chrono>
#include <condition_variable>
#include <string>
#include <string_view>
#include <thread>

#include <coverkit/io.hpp>

namespace coverkit::cli {

enum class Style { bold = 1, faint = 2, red = 31, green = 32, yellow = 33 };

/// For standard output: coloured on a terminal, unless NO_COLOR is set.
std::string styled(Style style, std::string_view text);

/// To standard output. Throws FileError where that is full or closed.
void print(std::string_view output);

/// Each is a line on standard error.
void tell(std::string_view remark);
void warn(const std::string& warning);
void complain(std::string_view error);

/// One live line on standard error with what is being done and for how long. It shows only on a
/// terminal, and only once the work has taken a moment.
class StatusLine {
 public:
  explicit StatusLine(std::string activity);
  StatusLine(const StatusLine&) = delete;
  StatusLine& operator=(const StatusLine&) = delete;
  ~StatusLine();

  /// From any thread.
  void show(std::string detail);
  /// Shows how far a read or a write has come. It must not outlive this line.
  TransferHandler transfer_handler();

 private:
  void redraw_until_done();

  std::string activity_;
  std::string detail_;
  bool done_ = false;
  std::condition_variable wake_;
  std::thread drawer_;
};

class Stopwatch {
 public:
  double seconds() const { return std::chrono::duration<double>(Clock::now() - start_).count(); }

 private:
  using Clock = std::chrono::steady_clock;
  Clock::time_point start_ = Clock::now();
};

}  // namespace coverkit::cli
