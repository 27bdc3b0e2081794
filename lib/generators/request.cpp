#include "lib/generators/request.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include <coverkit/error.hpp>

#include "lib/instances/index_limit.hpp"

namespace coverkit {
namespace {

constexpr Index default_max_cost = 100;
constexpr Index largest_max_cost = 100'000'000;

struct NamedCount {
  Request::Count count;
  std::string_view option;
};

constexpr auto named_counts = std::to_array<NamedCount>({
    {&GenerateOptions::elements, "elements"},
    {&GenerateOptions::sets, "sets"},
    {&GenerateOptions::clusters, "clusters"},
    {&GenerateOptions::set_size, "set-size"},
    {&GenerateOptions::vertices, "vertices"},
    {&GenerateOptions::edges, "edges"},
    {&GenerateOptions::labels, "labels"},
    {&GenerateOptions::facilities, "facilities"},
    {&GenerateOptions::customers, "customers"},
    {&GenerateOptions::variables, "variables"},
    {&GenerateOptions::clauses, "clauses"},
});

}  // namespace

Request::Request(Problem problem, const GenerateOptions& options)
    : problem_(problem), left_(options), random_(options.seed) {
  if (options.max_cost.value_or(0) > largest_max_cost) {
    throw LimitError(fmt::format("--max-cost is at most {}", largest_max_cost));
  }
  max_cost_ = static_cast<Index>(options.max_cost.value_or(default_max_cost));
}

Index Request::take(Count count, std::uint64_t fallback) {
  return checked_count(std::exchange(left_.*count, std::nullopt).value_or(fallback),
                       std::ranges::find(named_counts, count, &NamedCount::count)->option);
}

bool Request::take_infeasible() { return std::exchange(left_.infeasible, false); }

void Request::require_all_taken() const {
  const auto refuse = [&](std::string_view option) {
    throw Error(fmt::format("--{} does not apply to the {} family of {}", option, left_.family,
                            problem_info(problem_).name));
  };
  for (const NamedCount& named : named_counts) {
    if (has(named.count)) refuse(named.option);
  }
  if (left_.infeasible) refuse("infeasible");
}

Costs Request::draw_costs(std::size_t count) {
  Costs::Builder costs;
  costs.reserve(count);
  while (costs.size() < count) costs.add(draw_cost());
  return std::move(costs).build();
}

Costs Request::draw_fixed_costs(std::size_t count) {
  Costs::Builder costs;
  costs.reserve(count);
  while (costs.size() < count) costs.add(draw_fixed_cost());
  return std::move(costs).build();
}

Index Request::draw_skewed(Index count) {
  const auto scaled = [](std::uint64_t value, std::uint64_t fraction) {
    return static_cast<std::uint64_t>(Units{value} * fraction >> 63);
  };
  const std::uint64_t fraction = random_.next() >> 1;
  return static_cast<Index>(scaled(count, scaled(scaled(fraction, fraction), fraction)));
}

std::vector<Index> Request::draw_order(Index count) {
  std::vector<Index> order(count);
  std::iota(order.begin(), order.end(), Index{0});
  random_.shuffle(order);
  return order;
}

Costs whole_costs(const std::vector<std::uint64_t>& values) {
  Costs::Builder costs;
  costs.reserve(values.size());
  for (const std::uint64_t value : values) costs.add(value);
  return std::move(costs).build();
}

}  // namespace coverkit
