#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <coverkit/instance.hpp>

namespace coverkit {

enum class Status { optimal, feasible, infeasible, invalid };

std::string_view status_name(Status status);

/// What check() needs to redo a bound: a JSON object with a format version of its own.
struct Certificate {
  std::string json{};
};

/// One of several solutions.
struct Alternative {
  Selection selected{};
  Evaluation evaluation{};
};

/// An answer. From solve(), check() and lift() it has been checked against the instance; from
/// read_solution() it holds the file's claims.
struct Solution {
  Status status = Status::feasible;
  Selection selected{};
  /// Present when the status is optimal or feasible.
  std::optional<Evaluation> evaluation{};
  /// No solution has a smaller value.
  std::optional<Cost> lower_bound{};
  /// For bmcp: no solution covers more.
  std::optional<Cost> upper_bound{};
  /// The proved ratio of value to optimum, rounded to the safe side: at most 1 for bmcp, else at
  /// least 1.
  std::optional<Cost> guarantee{};
  std::optional<Certificate> certificate{};
  /// The passes through which it was found.
  std::vector<std::string> route{};
  /// Why it is infeasible or invalid; otherwise a remark, such as what a time limit cut short.
  std::string message{};
  /// If SolveOptions::solutions asks for them: distinct, the best first, none with an item to
  /// spare.
  std::vector<Alternative> solutions{};
};

}  // namespace coverkit
