#pragma once

#include <atomic>
#include <chrono>
#include <cstdint>
#include <functional>
#include <optional>

#include <coverkit/cost.hpp>
#include <coverkit/ids.hpp>

namespace coverkit {

enum class Algorithm { search, greedy, paper, exact };

/// A running solver's best so far. Approximate, and for display only.
struct Progress {
  std::optional<double> value{};
  std::optional<double> bound{};
};

struct SolveOptions {
  Algorithm algorithm = Algorithm::search;
  /// Counted from the call. Without any limit, search stops by itself within about ten seconds.
  std::optional<std::chrono::duration<double>> time_limit{};
  /// Millions of elementary steps for each thread of search. Unlike a time limit, it gives the same
  /// answer for the same seed and thread count.
  std::optional<std::uint64_t> work_limit{};
  /// 0 is one for each core.
  unsigned threads = 0;
  std::uint64_t seed = 1;
  /// The growth of the budgets in the paper's APPROX-MCRP.
  Cost epsilon = Cost::from_units(1, 1);
  /// A solution for search and exact to improve on.
  std::optional<Selection> start{};
  /// Set it, from a thread or a signal handler, to get the best answer so far.
  const std::atomic<bool>* interrupt = nullptr;
  /// Called at improvements, from any thread but never from two at once.
  std::function<void(const Progress&)> on_progress{};
  /// Fills Solution::solutions with up to so many.
  std::size_t solutions = 0;
  /// Without it, search and exact take the instance as it is.
  bool presolve = true;
};

}  // namespace coverkit
