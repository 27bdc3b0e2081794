#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include <coverkit/incidence.hpp>

namespace coverkit {

/// Which elements are covered, at one bit each so that millions stay in cache, with an undo.
class Coverage {
 public:
  explicit Coverage(Incidence sets)
      : sets_(std::move(sets)),
        words_(sets_.column_count() / 64 + 1),
        enough_(sets_.column_count()) {}

  /// It is complete with so many elements, and more than that are no gain.
  void stop_at(Index enough) { enough_ = enough; }

  /// From now on gain() is a look-up, and covering an element visits its sets instead. That pays
  /// where elements lie in few sets and each gain is asked for many times.
  void keep_gains() {
    std::vector<Index> gains(sets_.row_count());
    for (Index set = 0; set < gains.size(); ++set) {
      gains[set] = count_ == 0 ? static_cast<Index>(sets_[set].size()) : uncovered_in(set);
    }
    gains_ = std::move(gains);
    holders_ = sets_.transposed();
  }

  Index count() const { return count_; }
  bool complete() const { return count_ >= enough_; }
  bool covers(Index element) const { return (words_[element / 64] >> (element % 64) & 1) != 0; }

  Index gain(Index set) const {
    return std::min(gains_.empty() ? uncovered_in(set) : gains_[set],
                    enough_ - std::min(enough_, count_));
  }

  void add(Index set) {
    const std::size_t trials = trial_.size();
    add_on_trial(set);
    trial_.resize(trials);
  }

  /// As add(), until undo_to() takes it back.
  void add_on_trial(Index set) {
    const std::size_t first = trial_.size();
    trial_.resize(first + sets_[set].size());
    // Without a branch, the reads of all the set's elements overlap.
    std::size_t last = first;
    for (const Index element : sets_[set]) {
      trial_[last] = element;
      last += covers(element) ? 0 : 1;
    }
    trial_.resize(last);
    flip_from(first, -1);
  }

  /// Takes back the latest trials, until so many elements are covered.
  void undo_to(Index earlier_count) {
    const std::size_t first = trial_.size() - (count_ - earlier_count);
    flip_from(first, 1);
    trial_.resize(first);
  }

 private:
  Index uncovered_in(Index set) const {
    Index uncovered = 0;
    for (const Index element : sets_[set]) uncovered += covers(element) ? 0 : 1;
    return uncovered;
  }

  void flip_from(std::size_t first, int change_in_gain) {
    const auto elements = std::span(trial_).subspan(first);
    count_ -= change_in_gain * static_cast<Index>(elements.size());
    for (const Index element : elements) words_[element / 64] ^= std::uint64_t{1} << (element % 64);
    if (gains_.empty()) return;
    for (const Index element : elements) __builtin_prefetch(holders_[element].data());
    for (const Index element : elements) {
      for (const Index holder : holders_[element]) gains_[holder] += change_in_gain;
    }
  }

  Incidence sets_;
  std::vector<std::uint64_t> words_;
  Index enough_;
  std::vector<Index> trial_;
  Index count_ = 0;
  Incidence holders_;
  std::vector<Index> gains_;
};

}  // namespace coverkit
