#include "tools/cli/output/terminal.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <mutex>

#include <fmt/core.h>

#include <coverkit/error.hpp>
#include "tools/cli/output/text.hpp"

namespace coverkit::cli {
namespace {

/// Guards standard error, and the status line that stands on it.
std::mutex screen;
bool status_is_drawn = false;

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

bool is_terminal(int descriptor) {
  return isatty(descriptor) == 1 && environment("TERM") != "dumb";
}

std::string styled_for(int descriptor, Style style, std::string_view text) {
  if (!is_terminal(descriptor) || !environment("NO_COLOR").empty()) return std::string(text);
  return fmt::format("\033[{}m{}\033[0m", static_cast<int>(style), text);
}

std::size_t terminal_width() {
  winsize size{};
  return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 1 ? size.ws_col : 80;
}

void erase_status() {
  if (status_is_drawn) std::fputs("\r\033[K", stderr);
  status_is_drawn = false;
}

/// A message may have several lines, and may quote a file.
void say(std::string line, std::string_view message) {
  for (std::size_t end = 0; (end = message.find('\n')) != std::string_view::npos;) {
    line += printable(message.substr(0, end)) + '\n';
    message.remove_prefix(end + 1);
  }
  line += printable(message);
  const std::lock_guard lock(screen);
  erase_status();
  std::fputs((line + "\n").c_str(), stderr);
}

}  // namespace

std::string styled(Style style, std::string_view text) {
  return styled_for(STDOUT_FILENO, style, text);
}

void print(std::string_view output) {
  const std::string text = with_unprintables_escaped(output);
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    throw FileError("standard output", 0, fmt::format("cannot write: {}", std::strerror(errno)));
  }
}

void tell(std::string_view remark) { say("", remark); }

void warn(const std::string& warning) {
  say("coverkit: " + styled_for(STDERR_FILENO, Style::yellow, "warning: "), warning);
}

void complain(std::string_view error) {
  say("coverkit: " + styled_for(STDERR_FILENO, Style::red, "error: "), error);
}

StatusLine::StatusLine(std::string activity) : activity_(std::move(activity)) {
  if (is_terminal(STDERR_FILENO)) drawer_ = std::thread([this] { redraw_until_done(); });
}

StatusLine::~StatusLine() {
  if (!drawer_.joinable()) return;
  {
    const std::lock_guard lock(screen);
    done_ = true;
  }
  wake_.notify_one();
  drawer_.join();
}

void StatusLine::show(std::string detail) {
  const std::lock_guard lock(screen);
  detail_ = std::move(detail);
}

TransferHandler StatusLine::transfer_handler() {
  return [this](std::uint64_t bytes, std::uint64_t total) {
    constexpr std::uint64_t megabyte = 1'000'000;
    show(total == 0 ? fmt::format("{} MB", bytes / megabyte)
                    : fmt::format("{} of {} MB", bytes / megabyte, total / megabyte));
  };
}

void StatusLine::redraw_until_done() {
  const Stopwatch stopwatch;
  std::chrono::milliseconds pause(300);
  std::unique_lock lock(screen);
  while (!wake_.wait_for(lock, pause, [this] { return done_; })) {
    const std::string line =
        fmt::format("{:.1f} s  {}  {}", stopwatch.seconds(), activity_, detail_);
    // A line that wraps could not be drawn over.
    std::fputs(("\r" + shortened(line, terminal_width() - 1) + "\033[K").c_str(), stderr);
    status_is_drawn = true;
    pause = std::chrono::milliseconds(100);
  }
  erase_status();
}

}  // namespace coverkit::cli
