#include "lib/formulation/components.hpp"

#include <algorithm>
#include <cassert>

#include <boost/pending/disjoint_sets.hpp>

namespace coverkit {

Components::Components(const Covering& whole)
    : whole_(whole), local_element_(whole.element_count()) {
  assert(whole.goal() == Goal::cover);
  std::vector<std::uint8_t> ranks(whole.element_count());
  std::vector<Index> parents(whole.element_count());
  boost::disjoint_sets<std::uint8_t*, Index*, boost::find_with_path_halving> joined(ranks.data(),
                                                                                    parents.data());
  for (Index element = 0; element < whole.element_count(); ++element) joined.make_set(element);
  std::vector<Index> anchor_of(whole.cluster_count(), no_index);
  for (Index set = 0; set < whole.set_count(); ++set) {
    const auto elements = whole.sets()[set];
    if (elements.empty()) continue;
    Index anchor = elements.front();
    if (const Index cluster = whole.paid_cluster(set); cluster != no_index) {
      if (anchor_of[cluster] == no_index) anchor_of[cluster] = anchor;
      anchor = anchor_of[cluster];
    }
    for (const Index element : elements) joined.union_set(anchor, element);
  }

  std::vector<Index> element_counts;
  std::vector<Index> part_of_element(whole.element_count());
  std::vector<Index> part_of_root(whole.element_count(), no_index);
  for (Index element = 0; element < whole.element_count(); ++element) {
    Index& part = part_of_root[joined.find_set(element)];
    if (part == no_index) {
      part = count_++;
      element_counts.push_back(0);
    }
    part_of_element[element] = part;
    local_element_[element] = element_counts[part]++;
  }
  elements_ = Groups(std::move(part_of_element), Costs::uniform(count_, 0)).members();
  std::vector<Index> part_of_set(whole.set_count(), count_ == 1 ? 0 : no_index);
  for (Index set = 0; set < whole.set_count(); ++set) {
    const auto elements = whole.sets()[set];
    if (!elements.empty()) part_of_set[set] = part_of_root[joined.find_set(elements.front())];
  }
  sets_ = Groups(std::move(part_of_set), Costs::uniform(count_, 0)).members();
}

std::size_t Components::nonzeros_of(Index part) const {
  std::size_t nonzeros = 0;
  for (const Index set : sets_[part]) nonzeros += whole_.sets()[set].size();
  return nonzeros;
}

Covering Components::covering_of(Index part) const {
  if (count_ == 1) return whole_;
  std::vector<Index> starts{0};
  std::vector<Index> entries;
  std::vector<Index> cluster_of;
  Costs::Builder costs;
  for (const Index set : sets_[part]) {
    for (const Index element : whole_.sets()[set]) entries.push_back(local_element_[element]);
    starts.push_back(static_cast<Index>(entries.size()));
    costs.add_units(whole_.cost(set), whole_.scale());
    cluster_of.push_back(whole_.paid_cluster(set));
  }

  std::vector<Index> clusters = cluster_of;
  std::erase(clusters, no_index);
  std::ranges::sort(clusters);
  clusters.erase(std::unique(clusters.begin(), clusters.end()), clusters.end());
  Costs::Builder fixed_costs;
  for (const Index cluster : clusters) {
    fixed_costs.add_units(whole_.fixed_cost(cluster), whole_.scale());
  }
  for (Index& cluster : cluster_of) {
    if (cluster != no_index)
      cluster = std::ranges::lower_bound(clusters, cluster) - clusters.begin();
  }
  return {Incidence(elements_[part].size(), std::move(starts), std::move(entries)),
          std::move(costs).build(),
          Groups(std::move(cluster_of), std::move(fixed_costs).build()),
          {.terms = whole_.terms().of(elements_[part])}};
}

}  // namespace coverkit
