#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

#include "lib/algorithms/approximation/offer.hpp"

namespace coverkit {

/// A priority queue for millions of offers whose ratios mostly rise. Offers wait unsorted in
/// buckets of similar ratio. When a bucket's turn comes they are refreshed in one sweep, and only
/// those that stay are sorted. Most are never compared at all, yet the order is exact.
template <class Refresh>
class OfferQueue {
 public:
  /// refresh(offer) may lower the gain, to 0 if the offer is void. No cost or gain is above the
  /// largest term.
  OfferQueue(std::size_t most_offers, Units largest_term, Refresh refresh)
      : most_offers_(most_offers), doubles_are_exact_(largest_term >> 53 == 0), refresh_(refresh) {}

  void push(const Offer& offer) {
    const std::size_t bucket = bucket_of(offer);
    if (bucket < next_bucket_) return late_.push(offer);
    if (bucket >= buckets_.size()) buckets_.resize(bucket + 1);
    std::vector<Offer>& waiting = buckets_[bucket];
    // Equal ratios crowd one bucket, whose last doubling would hold nearly all offers twice.
    if (waiting.size() == most_offers_ / 4) waiting.reserve(most_offers_);
    waiting.push_back(offer);
  }

  /// Null if there is none.
  const Offer* top() {
    while (position_ == sorted_.size() && late_.empty()) {
      if (next_bucket_ >= buckets_.size()) return nullptr;
      open_next_bucket();
    }
    return late_is_best() ? &late_.top() : &sorted_[position_];
  }

  /// After top() has found one.
  Offer pop() { return late_is_best() ? late_.pop() : sorted_[position_++]; }

 private:
  /// Never decreases as the ratio rises: rounding a quotient of exact operands keeps the order.
  std::size_t bucket_of(const Offer& offer) const {
    constexpr int dropped_bits = 47;
    constexpr double least_ratio = 0x1p-8;
    const auto gain = static_cast<std::int64_t>(offer.gain);
    const double ratio =
        doubles_are_exact_
            ? static_cast<double>(static_cast<std::int64_t>(offer.cost)) / static_cast<double>(gain)
            : static_cast<double>(Units{offer.cost / gain});
    return (std::bit_cast<std::uint64_t>(std::max(ratio, least_ratio)) -
            std::bit_cast<std::uint64_t>(least_ratio)) >>
           dropped_bits;
  }

  bool late_is_best() const {
    return position_ == sorted_.size() ||
           (!late_.empty() && BetterOffer()(late_.top(), sorted_[position_]));
  }

  void open_next_bucket() {
    const std::size_t bucket = next_bucket_++;
    sorted_ = std::move(buckets_[bucket]);
    position_ = 0;
    std::size_t kept = 0;
    for (Offer offer : sorted_) {
      refresh_(offer);
      if (offer.gain == 0) continue;
      if (bucket_of(offer) == bucket) {
        sorted_[kept++] = offer;
      } else {
        push(offer);
      }
    }
    sorted_.resize(kept);
    if (!std::is_sorted(sorted_.begin(), sorted_.end(), BetterOffer())) {
      std::sort(sorted_.begin(), sorted_.end(), BetterOffer());
    }
  }

  std::size_t most_offers_;
  bool doubles_are_exact_;
  Refresh refresh_;
  std::vector<std::vector<Offer>> buckets_;
  std::size_t next_bucket_ = 0;
  std::vector<Offer> sorted_;
  std::size_t position_ = 0;
  /// Offers that came after their bucket's turn.
  OfferHeap late_;
};

}  // namespace coverkit
