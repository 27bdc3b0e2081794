#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include <coverkit/ids.hpp>

namespace coverkit {

/// Items below a count, by least loss and then by age. A loss may be changed in place. Losses
/// change far more often than the least is asked for, so while there are few items they are left in
/// no order.
class LossHeap {
 public:
  struct Entry {
    float loss;
    Index item;
    std::uint64_t since;

    bool operator<(const Entry& other) const {
      return loss < other.loss || (loss == other.loss && since < other.since);
    }
  };

  explicit LossHeap(std::size_t count) : place_(count, no_index) {}

  bool contains(Index item) const { return place_[item] != no_index; }

  /// Inserts the item, or moves it.
  void put(const Entry& entry) {
    if (place_[entry.item] != no_index) return settle(entry, place_[entry.item]);
    entries_.push_back(entry);
    settle(entry, entries_.size() - 1);
    if (!is_ordered_ && entries_.size() > most_unordered) order();
  }

  /// The item may be absent.
  void erase(Index item) {
    const Index place = place_[item];
    if (place == no_index) return;
    place_[item] = no_index;
    const Entry last = entries_.back();
    entries_.pop_back();
    if (place < entries_.size()) settle(last, place);
  }

  /// The least entry that is allowed, or null. Only a few may be disallowed.
  template <class Allowed>
  const Entry* least(const Allowed& allowed) const {
    if (is_ordered_) return least_below(0, allowed);
    const Entry* best = nullptr;
    float best_loss = HUGE_VALF;
    for (const Entry& entry : entries_) {
      if (entry.loss > best_loss || !allowed(entry) || (best != nullptr && *best < entry)) continue;
      best = &entry;
      best_loss = entry.loss;
    }
    return best;
  }

  /// About what a put() and a least() cost.
  std::size_t steps_of_put() const { return is_ordered_ ? 20 : 6; }
  std::size_t steps_of_least() const { return is_ordered_ ? 4 : entries_.size(); }

 private:
  static constexpr std::size_t most_unordered = 400;

  void order() {
    std::sort(entries_.begin(), entries_.end());
    for (std::size_t place = 0; place < entries_.size(); ++place) store(entries_[place], place);
    is_ordered_ = true;
  }

  template <class Allowed>
  const Entry* least_below(std::size_t root, const Allowed& allowed) const {
    if (root >= entries_.size()) return nullptr;
    if (allowed(entries_[root])) return &entries_[root];
    const Entry* const left = least_below(2 * root + 1, allowed);
    const Entry* const right = least_below(2 * root + 2, allowed);
    return left == nullptr || (right != nullptr && *right < *left) ? right : left;
  }

  void settle(const Entry& entry, std::size_t place) {
    store(entry, is_ordered_ ? make_room(entry, place) : place);
  }

  /// Moves other entries into the hole until the entry fits there.
  std::size_t make_room(const Entry& entry, std::size_t place) {
    for (; place > 0 && entry < entries_[(place - 1) / 2]; place = (place - 1) / 2) {
      store(entries_[(place - 1) / 2], place);
    }
    for (std::size_t child = 2 * place + 1; child < entries_.size(); child = 2 * place + 1) {
      if (child + 1 < entries_.size() && entries_[child + 1] < entries_[child]) ++child;
      if (!(entries_[child] < entry)) break;
      store(entries_[child], place);
      place = child;
    }
    return place;
  }

  void store(const Entry& entry, std::size_t place) {
    entries_[place] = entry;
    place_[entry.item] = static_cast<Index>(place);
  }

  std::vector<Entry> entries_;
  std::vector<Index> place_;
  bool is_ordered_ = false;
};

}  // namespace coverkit
