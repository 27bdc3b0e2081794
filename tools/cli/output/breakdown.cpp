#include "tools/cli/output/breakdown.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "lib/formats/naming.hpp"
#include "lib/instances/parts.hpp"
#include "tools/cli/output/text.hpp"

namespace coverkit::cli {
namespace {

/// One share for each group that is used, and one for the members of none.
std::vector<Share> shares_by_group(const Groups& groups, const Costs& costs,
                                   const Selection& selected) {
  std::vector<Share> shares;
  std::vector<Index> share_of(groups.count() + std::size_t{1}, no_index);
  for (const Index member : selected) {
    const Index group = groups.group_of()[member];
    Index& share = share_of[std::min(group, groups.count())];
    if (share == no_index) {
      share = static_cast<Index>(shares.size());
      shares.push_back(
          {.group = group, .fixed_cost = group == no_index ? 0 : groups.costs()[group]});
    }
    ++shares[share].members;
    shares[share].member_cost += costs[member];
  }
  return shares;
}

std::vector<Share> shares_by_facility(const FacilityLocation& instance, const Selection& open) {
  std::vector<Share> shares;
  for (const Index facility : open) {
    shares.push_back({.group = facility, .fixed_cost = instance.opening_costs()[facility]});
  }
  if (shares.empty()) return shares;
  for (const Customer customer : IdRange<Customer>(instance.customer_count())) {
    const auto service_cost = [&](const Share& share) {
      return instance.service_cost(Facility(share.group), customer);
    };
    Share& nearest = *std::ranges::min_element(shares, {}, service_cost);
    ++nearest.members;
    nearest.member_cost += service_cost(nearest);
  }
  return shares;
}

/// Sorts, names and sums the shares.
Breakdown summed_up(Breakdown result, const Names& names, std::size_t most_rows) {
  std::vector<Share>& shares = result.shares;
  for (const Share& share : shares) {
    result.total += share.total();
    if (share.group != no_index) ++result.used_count;
  }
  const std::size_t kept = shares.size() > most_rows ? most_rows - 1 : shares.size();
  const auto rest = shares.begin() + static_cast<std::ptrdiff_t>(kept);
  std::partial_sort(shares.begin(), rest, shares.end(), [](const Share& left, const Share& right) {
    return std::pair(right.total(), left.group) < std::pair(left.total(), right.group);
  });
  std::for_each(shares.begin(), rest, [&](Share& share) {
    share.name = share.group == no_index ? "(none)" : name_or_number(names, share.group);
  });
  if (rest == shares.end()) return result;

  Share others{.name = fmt::format("({} more)", shares.size() - kept), .is_rest = true};
  std::for_each(rest, shares.end(), [&](const Share& share) {
    others.members += share.members;
    others.fixed_cost += share.fixed_cost;
    others.member_cost += share.member_cost;
  });
  shares.resize(kept);
  shares.push_back(others);
  return result;
}

}  // namespace

std::optional<Breakdown> break_down(const Instance& instance, const Selection& selected,
                                    std::size_t most_rows) {
  const InstanceParts parts = parts_of(instance);
  if (const FacilityLocation* location = parts.location) {
    return summed_up({"facility", "facilities", "customers", location->facility_count(), 0,
                      shares_by_facility(*location, selected)},
                     location->item_names(), most_rows);
  }
  if (parts.groups == nullptr) return std::nullopt;
  const Wording words = wording_of(instance);
  Breakdown result{words.group, words.groups, words.items, parts.groups->count()};
  result.shares = shares_by_group(*parts.groups, item_costs_of(instance), selected);
  return summed_up(std::move(result), parts.groups->names(), most_rows);
}

}  // namespace coverkit::cli
