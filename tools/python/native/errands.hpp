// Long work runs on a thread of its own and without the GIL. The caller's thread watches for
// signals and runs all Python that the work needs, so users' functions never see another thread.
#pragma once

#include <atomic>
#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <vector>

namespace coverkit::python {

/// While one lives, other Python threads run.
class WithoutGil {
 public:
  WithoutGil();
  WithoutGil(const WithoutGil&) = delete;
  WithoutGil& operator=(const WithoutGil&) = delete;
  ~WithoutGil();

 private:
  void* thread_state_;
};

class Errands {
 public:
  using Task = std::function<void()>;

  /// Set by Ctrl-C, and by an errand that throws. The work should then end soon.
  const std::atomic<bool>& interrupt() const { return interrupt_; }

  /// For the work's threads: has the caller's thread run the errand, some time before run() ends.
  void post(Task errand);
  /// The same, but it waits. Throws Error once the work is interrupted.
  void await(const Task& errand);

  /// Needs the GIL. Returns when the work has ended, and throws what it threw.
  void run(const Task& work);
  /// Whether KeyboardInterrupt or StopIteration cut the work short. Throws what else did.
  bool was_stopped() const;
  /// Throws whatever cut the work short.
  void require_whole() const;

 private:
  bool attempt(const Task& errand);

  std::mutex mutex_;
  std::condition_variable changed_;
  std::vector<Task> waiting_;
  bool is_done_ = false;
  std::atomic<bool> interrupt_ = false;
  std::exception_ptr interruption_;
};

}  // namespace coverkit::python
