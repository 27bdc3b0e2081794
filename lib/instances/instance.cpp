#include <coverkit/instance.hpp>

#include <array>
#include <limits>

#include <coverkit/error.hpp>
#include <coverkit/solution.hpp>

#include "lib/support/suggestion.hpp"

namespace coverkit {

Problem problem_named(std::string_view name) {
  std::vector<std::string_view> known;
  for (const ProblemInfo& info : problems()) {
    if (info.full_name == name) return info.problem;
    known.push_back(info.full_name);
  }
  throw Error(unknown_name_message("problem", name, known));
}

std::vector<std::pair<std::string_view, std::uint64_t>> Sizes::counts() const {
  const std::initializer_list<std::pair<std::string_view, std::optional<std::uint64_t>>> all = {
      {"elements", elements},   {"sets", sets},
      {"clusters", clusters},   {"nonzeros", nonzeros},
      {"vertices", vertices},   {"edges", edges},
      {"labels", labels},       {"facilities", facilities},
      {"customers", customers}, {"variables", variables},
      {"clauses", clauses}};
  std::vector<std::pair<std::string_view, std::uint64_t>> present;
  for (const auto& [name, count] : all) {
    if (count) present.emplace_back(name, *count);
  }
  return present;
}

std::uint64_t Sizes::total() const {
  std::uint64_t sum = 0;
  for (const auto& [name, count] : counts()) {
    if (__builtin_add_overflow(sum, count, &sum)) return std::numeric_limits<std::uint64_t>::max();
  }
  return sum;
}

void Instance::require(Problem wanted) const {
  if (problem() != wanted) {
    throw Error("the instance is " + std::string(problem_info(problem()).full_name) + ", not " +
                std::string(problem_info(wanted).full_name));
  }
}

std::string_view status_name(Status status) {
  constexpr std::array<std::string_view, 4> names{"optimal", "feasible", "infeasible", "invalid"};
  return names.at(static_cast<std::size_t>(status));
}

}  // namespace coverkit
