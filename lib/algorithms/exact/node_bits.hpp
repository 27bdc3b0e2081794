#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

#include <coverkit/ids.hpp>

namespace coverkit {

/// A set of nodes. Unlike boost::dynamic_bitset, it walks an intersection without building it.
class NodeBits {
 public:
  explicit NodeBits(Index count = 0) : words_((count + 63) / 64) {}

  bool has(Index node) const { return (words_[node / 64] >> node % 64 & 1) != 0; }
  void insert(Index node) { words_[node / 64] |= std::uint64_t{1} << node % 64; }
  void erase(Index node) { words_[node / 64] &= ~(std::uint64_t{1} << node % 64); }
  void erase_all(const NodeBits& other) {
    for (std::size_t at = 0; at < words_.size(); ++at) words_[at] &= ~other.words_[at];
  }

  /// Becomes the intersection, of which it gives the least node or no_index.
  Index intersect(const NodeBits& left, const NodeBits& right) {
    for (std::size_t at = 0; at < words_.size(); ++at)
      words_[at] = left.words_[at] & right.words_[at];
    return first();
  }

  Index first() const {
    for (std::size_t at = 0; at < words_.size(); ++at) {
      if (words_[at] != 0) return node_at(at, words_[at]);
    }
    return no_index;
  }

  /// In ascending order. The visitor may erase the node that it is given.
  template <class Visit>
  void for_each_in(const NodeBits& other, const Visit& visit) const {
    for (std::size_t at = 0; at < words_.size(); ++at) {
      for (std::uint64_t word = words_[at] & other.words_[at]; word != 0; word &= word - 1) {
        visit(node_at(at, word));
      }
    }
  }
  template <class Visit>
  void for_each(const Visit& visit) const {
    for_each_in(*this, visit);
  }

 private:
  static Index node_at(std::size_t at, std::uint64_t word) {
    return static_cast<Index>(64 * at) + static_cast<Index>(std::countr_zero(word));
  }

  std::vector<std::uint64_t> words_;
};

}  // namespace coverkit
