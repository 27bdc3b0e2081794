#include "lib/algorithms/search/recombination.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include <boost/pending/disjoint_sets.hpp>

namespace coverkit {
namespace {

/// What taking a part from the other selection adds.
struct Change {
  Units objective = 0;
  Units load = 0;
};

/// The changes to make, so that the load rises by at most the room: a knapsack, solved on the list
/// of mixes that no other beats in both sums.
Flags best_changes(const std::vector<Change>& changes, Units room) {
  // A longer list is thinned, which keeps the work linear.
  constexpr std::size_t most_mixes = 128;
  struct Mix {
    Change sum;
    /// Its last entry in the history.
    Index last = no_index;
  };
  Flags made(changes.size());
  std::vector<std::pair<Index, Index>> history;
  std::vector<Mix> mixes{{}};
  std::vector<Mix> wider;
  for (Index part = 0; part < changes.size(); ++part) {
    const Change& change = changes[part];
    if (change.objective <= 0 && change.load <= 0) {
      made[part] = 1;
      room -= change.load;
    } else if (change.objective < 0 || change.load < 0) {
      wider = mixes;
      for (const Mix& mix : mixes) {
        wider.push_back({{mix.sum.objective + change.objective, mix.sum.load + change.load},
                         static_cast<Index>(history.size())});
        history.emplace_back(part, mix.last);
      }
      std::ranges::inplace_merge(wider, wider.begin() + std::ssize(mixes), {}, [](const Mix& mix) {
        return std::pair(mix.sum.load, mix.sum.objective);
      });
      mixes.clear();
      for (const Mix& mix : wider) {
        if (mixes.empty() || mix.sum.objective < mixes.back().sum.objective) mixes.push_back(mix);
      }
      if (mixes.size() <= most_mixes) continue;
      // Those furthest from filling the room are the least likely to end there.
      const auto fitting =
          std::ranges::upper_bound(mixes, room, {}, [](const Mix& mix) { return mix.sum.load; });
      const auto first = std::clamp<std::ptrdiff_t>(fitting - mixes.begin() - most_mixes / 2, 0,
                                                    std::ssize(mixes) - most_mixes);
      mixes = {mixes.begin() + first, mixes.begin() + first + most_mixes};
    }
  }
  const Mix* best = nullptr;
  for (const Mix& mix : mixes) {
    if (mix.sum.load <= room && mix.sum.objective <= 0) best = &mix;
  }
  for (Index entry = best != nullptr ? best->last : no_index; entry != no_index;
       entry = history[entry].second) {
    made[history[entry].first] = 1;
  }
  return made;
}

class Recombination {
 public:
  Recombination(const Covering& covering, const Selection& solution, const Selection& other)
      : covering_(covering),
        sides_(covering.set_count()),
        elements_(covering.element_count()),
        clusters_(covering.cluster_count()) {
    for (const Index set : solution) sides_[set] |= ours;
    for (const Index set : other) sides_[set] |= theirs;
    for (Index set = 0; set < covering.set_count(); ++set) {
      if (sides_[set] == 0) continue;
      for (const Index element : covering.sets()[set]) elements_[element].count(sides_[set]);
      const Index cluster = covering.paid_cluster(set);
      if (cluster != no_index) clusters_[cluster].count(sides_[set]);
      if (sides_[set] != both) differing_.push_back(set);
    }
  }

  Selection best_mix(Units room) && {
    join_parts();
    const Flags made = best_changes(changes(), room);
    for (Index place = 0; place < differing_.size(); ++place) {
      sides_[differing_[place]] &= made[part_of_[place]] != 0 ? theirs : ours;
    }
    return flagged(sides_);
  }

 private:
  static constexpr std::uint8_t ours = 1;
  static constexpr std::uint8_t theirs = 2;
  static constexpr std::uint8_t both = ours | theirs;

  /// The sets of an element or a cluster on each side.
  struct Usage {
    Index only_ours = 0;
    Index only_theirs = 0;
    Index common = 0;
    /// The place of a differing set, if it is in doubt.
    Index anchor = no_index;

    void count(std::uint8_t side) {
      ++(side == both ? common : side == ours ? only_ours : only_theirs);
    }
    /// 1 if only their side has enough, and -1 if only ours has.
    int swing(Index demand) const {
      return (common + only_theirs >= demand ? 1 : 0) - (common + only_ours >= demand ? 1 : 0);
    }
  };

  void join_parts() {
    std::vector<std::uint8_t> ranks(differing_.size());
    std::vector<Index> parents(differing_.size());
    std::iota(parents.begin(), parents.end(), 0);
    boost::disjoint_sets<std::uint8_t*, Index*, boost::find_with_path_halving> joined(
        ranks.data(), parents.data());
    for (Index place = 0; place < differing_.size(); ++place) {
      const auto join = [&](Usage& usage, Index demand) {
        if (usage.common >= demand) return;
        if (usage.anchor == no_index) usage.anchor = place;
        joined.union_set(usage.anchor, place);
      };
      const Index set = differing_[place];
      for (const Index element : covering_.sets()[set]) {
        join(elements_[element], covering_.demand(element));
      }
      if (covering_.paid_cluster(set) != no_index) join(clusters_[covering_.paid_cluster(set)], 1);
    }
    for (Index place = 0; place < differing_.size(); ++place) {
      part_of_.push_back(joined.find_set(place));
    }
  }

  std::vector<Change> changes() const {
    std::vector<Change> changes(differing_.size());
    const auto add = [&](Index place, Index variable, int sign) {
      if (place == no_index || sign == 0) return;
      changes[part_of_[place]].objective += sign * covering_.objective(variable);
      changes[part_of_[place]].load += sign * covering_.load(variable);
    };
    for (Index place = 0; place < differing_.size(); ++place) {
      add(place, differing_[place], sides_[differing_[place]] == theirs ? 1 : -1);
    }
    for (Index cluster = 0; cluster < clusters_.size(); ++cluster) {
      const Usage& usage = clusters_[cluster];
      add(usage.anchor, covering_.cluster_variable(cluster), usage.swing(1));
    }
    for (Index element = 0; element < elements_.size(); ++element) {
      const Usage& usage = elements_[element];
      add(usage.anchor, covering_.waiver_variable(element),
          -usage.swing(covering_.demand(element)));
    }
    return changes;
  }

  const Covering& covering_;
  Flags sides_;
  std::vector<Usage> elements_;
  std::vector<Usage> clusters_;
  Selection differing_;
  /// For each differing set, the place of the one that stands for its part.
  std::vector<Index> part_of_;
};

}  // namespace

Selection recombined(const Covering& covering, const Selection& solution, const Selection& other) {
  const Units room =
      covering.has_row() ? covering.capacity() - covering.load(covering.tally(solution)) : 0;
  return Recombination(covering, solution, other).best_mix(room);
}

}  // namespace coverkit
