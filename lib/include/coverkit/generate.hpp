// Seeded instances of every problem. One seed gives the same instance on every platform.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <coverkit/instance.hpp>

namespace coverkit {

/// Each field is the command-line option of its name. A count that is not given gets a default that
/// suits the others; one that the problem or the family does not use is an Error.
struct GenerateOptions {
  std::string family = "uniform";
  std::uint64_t seed = 1;

  std::optional<std::uint64_t> elements{};
  std::optional<std::uint64_t> sets{};
  std::optional<std::uint64_t> clusters{};
  /// The elements of a set. It gets more where some would stay uncovered; a planted one, fewer.
  std::optional<std::uint64_t> set_size{};

  std::optional<std::uint64_t> vertices{};
  std::optional<std::uint64_t> edges{};
  /// With labels, vc and dominating-set become their labeled forms.
  std::optional<std::uint64_t> labels{};

  /// For uflp, sets and elements mean the same as these.
  std::optional<std::uint64_t> facilities{};
  std::optional<std::uint64_t> customers{};

  /// Costs are drawn from 1 to this, 100 by default, and fixed costs from it to five times it. A
  /// planted set's cost is a sum of such draws.
  std::optional<std::uint64_t> max_cost{};
  /// Leaves the last element in no set. Only scp and clustered-scp can be made infeasible.
  bool infeasible = false;

  /// For sat. A clause has set_size literals, 3 by default.
  std::optional<std::uint64_t> variables{};
  std::optional<std::uint64_t> clauses{};
};

struct Generated {
  Instance instance;
  /// An optimal solution, where the family knows one.
  std::optional<Selection> optimal{};
};

/// Throws Error for counts that no such instance has, and LimitError past the index types.
Generated generate(Problem problem, const GenerateOptions& options = {});

struct FamilyInfo {
  std::string_view name;
  std::string_view summary;
  std::vector<Problem> problems;
};

std::vector<FamilyInfo> families();

}  // namespace coverkit
