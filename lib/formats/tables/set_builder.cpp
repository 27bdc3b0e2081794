#include "lib/formats/tables/set_builder.hpp"

#include <algorithm>
#include <numeric>

#include <fmt/core.h>

#include <coverkit/problems/set_cover.hpp>

#include "lib/formats/diagnostics.hpp"
#include "lib/formats/tables/group_costs.hpp"
#include "lib/instances/free_group.hpp"
#include "lib/instances/gather_rows.hpp"
#include "lib/instances/index_limit.hpp"
#include "lib/io/text.hpp"

namespace coverkit {
namespace {

/// Puts the names in ascending order if all are plain numbers, and gives the new place of each.
std::vector<Index> sort_if_numeric(Names& names, Index count) {
  std::vector<Index> place_of(count);
  std::iota(place_of.begin(), place_of.end(), 0);
  std::vector<std::pair<Index, Index>> numbers;
  for (const Index index : place_of) {
    const std::optional<Index> number = plain_number(names[index]);
    if (!number) return place_of;
    numbers.emplace_back(*number, index);
  }
  std::ranges::sort(numbers);
  Names::Builder sorted;
  for (const auto& [number, index] : numbers) place_of[index] = sorted.add(names[index]);
  names = std::move(sorted).build();
  return place_of;
}

void note_missing(const Table& table, std::size_t count, std::string_view thing,
                  std::string_view noun) {
  if (count == 0) return;
  table.note(
      fmt::format("{} {}{} no {}; 1 is taken", count, thing, count == 1 ? " has" : "s have", noun));
}

}  // namespace

SetBuilder::SetBuilder(Table& table, const TablePlan& plan, const ReadOptions& options)
    : table_(table),
      plan_(plan),
      options_(options),
      sets_(plan.has_exact_names),
      elements_(plan.has_exact_names),
      clusters_(plan.has_exact_names) {}

void SetBuilder::describe_set(Index set) {
  if (set != no_index && plan_.cost) give_cost(set, *plan_.cost);
  if (!plan_.cluster) return;
  if (set != no_index && set >= cluster_of_.size())
    cluster_of_.resize(std::size_t{set} + 1, no_index);
  const std::string_view name = table_.row()[*plan_.cluster];
  Index cluster = set == no_index ? no_index : cluster_of_[set];
  if (!name.empty()) {
    const Index earlier = std::exchange(cluster, clusters_.intern(name));
    if (earlier != no_index && earlier != cluster) {
      table_.fail(fmt::format("the set {} is in the cluster {} here, and in {} on an earlier row",
                              excerpt(sets_[set]), excerpt(name), excerpt(clusters_[earlier])));
    }
    if (set != no_index) cluster_of_[set] = cluster;
  }
  if (cluster != no_index && plan_.cluster_cost) {
    table_.give(cluster_costs_, cluster, clusters_[cluster], *plan_.cluster_cost);
  }
}

void SetBuilder::give_cost(Index set, Column column) {
  if (!costs_) costs_.emplace();
  table_.give(*costs_, set, sets_[set], column);
}

void SetBuilder::give_weight(Index element, Column column) {
  if (!weights_) weights_.emplace();
  table_.give(*weights_, element, elements_[element], column, "weight");
}

WeightedInstance SetBuilder::build(bool names_owners, bool names_members) && {
  const bool has_side_table = !options_.nodes.empty();
  if (!has_side_table && !options_.cost.empty() && !costs_) table_.column(options_.cost, "--cost");
  if (!has_side_table && !options_.label.empty()) table_.column(options_.label, "--label");
  if (!has_side_table && !plan_.cluster && (options_.label_cost || !options_.label_costs.empty())) {
    table_.fail_at_header(
        "costs are given for clusters, but no column holds clusters; head one "
        "'cluster', or name it with --label");
  }
  const Index set_count = sets_.size();
  const Index element_count = elements_.size();
  if (costs_) note_missing(table_, costs_->missing(set_count), "set", "cost");
  if (weights_) note_missing(table_, weights_->missing(element_count), "element", "weight");
  const bool names_sets = plan_.rows_are_elements ? names_members : names_owners;
  const bool names_elements = plan_.rows_are_elements ? names_owners : names_members;
  const Names set_names = names_sets ? std::move(sets_).finish_doubting(table_.noter()) : Names();
  Names element_names =
      names_elements ? std::move(elements_).finish_doubting(table_.noter()) : Names();

  const std::vector<Index> place_of = sort_if_numeric(element_names, element_count);
  checked_count(memberships_.size(), "nonzeros");
  SetSystem system(gather_rows(set_count, element_count,
                               [&](auto emit) {
                                 for (const auto& [set, element] : memberships_)
                                   emit(set, place_of[element]);
                               }),
                   costs_ ? costs_->build(set_count) : Costs::uniform(set_count, 1), set_names,
                   element_names);
  std::optional<Costs> weights;
  if (weights_) {
    GivenCosts placed;
    for (Index element = 0; element < element_count; ++element) {
      if (weights_->has(element)) placed.set(place_of[element], (*weights_)[element]);
    }
    weights = placed.build(element_count);
  }
  if (!plan_.cluster) return {SetCover(std::move(system)), weights};
  return {ClusteredSetCover(std::move(system), build_clusters(set_count)), weights};
}

/// The sets of no cluster share one more, which is free.
Groups SetBuilder::build_clusters(Index set_count) {
  const Index count = clusters_.size();
  cluster_of_.resize(set_count, no_index);
  if (!options_.label_cost && options_.label_costs.empty()) {
    note_missing(table_, cluster_costs_.missing(count), "cluster", "cost");
  }
  const Groups named =
      priced_groups(cluster_of_, count, std::move(clusters_).finish(table_.noter()),
                    std::move(cluster_costs_), options_);
  const auto strays = static_cast<std::size_t>(std::ranges::count(cluster_of_, no_index));
  if (strays > 0) {
    table_.note(
        counted(strays, "set is in no cluster, and pays", "sets are in no cluster, and pay") +
        " no fixed cost");
  }
  return with_free_group(named);
}

}  // namespace coverkit
