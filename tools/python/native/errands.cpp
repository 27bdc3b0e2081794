#include "tools/python/native/errands.hpp"

#include <unistd.h>

#include <chrono>
#include <future>
#include <thread>
#include <utility>

#include <coverkit/error.hpp>

#include "tools/python/native/conversions.hpp"

namespace coverkit::python {

WithoutGil::WithoutGil() : thread_state_(PyEval_SaveThread()) {}

WithoutGil::~WithoutGil() {
  try {
    PyEval_RestoreThread(static_cast<PyThreadState*>(thread_state_));
  } catch (...) {
    // An interpreter that is shutting down unwinds its daemon threads, which would abort here.
    while (true) pause();
  }
}

void Errands::post(Task errand) {
  const std::scoped_lock lock(mutex_);
  waiting_.push_back(std::move(errand));
  changed_.notify_one();
}

void Errands::await(const Task& errand) {
  const auto outcome = std::make_shared<std::promise<bool>>();
  std::future<bool> has_run = outcome->get_future();
  post([this, outcome, &errand] { outcome->set_value(!interrupt_ && attempt(errand)); });
  if (!has_run.get()) throw Error("it was interrupted");
}

bool Errands::attempt(const Task& errand) {
  try {
    errand();
    return true;
  } catch (...) {
    if (!interrupt_.exchange(true)) interruption_ = std::current_exception();
    return false;
  }
}

void Errands::run(const Task& work) {
  /// Too short for a person to notice, and too long to hinder other threads.
  constexpr std::chrono::milliseconds between_signal_checks(20);
  std::exception_ptr failure;
  const std::jthread worker([&] {
    try {
      work();
    } catch (...) {
      failure = std::current_exception();
    }
    const std::scoped_lock lock(mutex_);
    is_done_ = true;
    changed_.notify_one();
  });
  for (bool has_ended = false; !has_ended;) {
    std::vector<Task> errands;
    {
      const WithoutGil released;
      std::unique_lock lock(mutex_);
      changed_.wait_for(lock, between_signal_checks, [&] { return is_done_ || !waiting_.empty(); });
      errands.swap(waiting_);
      has_ended = is_done_;
    }
    attempt([] {
      if (PyErr_CheckSignals() != 0) throw nb::python_error();
    });
    for (const Task& errand : errands) attempt(errand);
  }
  if (!failure) return;
  require_whole();
  std::rethrow_exception(failure);
}

bool Errands::was_stopped() const {
  try {
    require_whole();
  } catch (const nb::python_error& error) {
    if (error.matches(PyExc_KeyboardInterrupt) || error.matches(PyExc_StopIteration)) return true;
    throw;
  }
  return false;
}

void Errands::require_whole() const {
  if (interruption_) std::rethrow_exception(interruption_);
}

}  // namespace coverkit::python
