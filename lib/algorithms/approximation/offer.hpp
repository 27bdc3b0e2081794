#pragma once

#include <algorithm>
#include <vector>

#include <coverkit/ids.hpp>

#include "lib/instances/units.hpp"

namespace coverkit {

/// A number of elements, or what they are worth; below 2^63.
using Gain = std::uint64_t;

/// Something on sale: it covers `gain` more elements for `cost`.
struct Offer {
  Units cost = 0;
  Gain gain = 0;
  Index id = 0;
};

inline std::strong_ordering compare_ratios(const Offer& left, const Offer& right) {
  return compare_fractions(left.cost, left.gain, right.cost, right.gain);
}

/// The lower ratio first, then the greater gain, then the lesser id: a total order, so that every
/// platform's sort and heap agree.
struct BetterOffer {
  bool operator()(const Offer& left, const Offer& right) const {
    const auto order = compare_ratios(left, right);
    if (order != 0) return order < 0;
    return left.gain != right.gain ? left.gain > right.gain : left.id < right.id;
  }
};

/// The most whole elements that the fraction allowance / offer.cost of the offer covers.
inline Gain affordable_part(const Offer& offer, Units allowance) {
  Gain least = 0;
  for (Gain most = offer.gain; least < most;) {
    const Gain middle = most - (most - least) / 2;
    if (compare_fractions(offer.cost, offer.gain, allowance, middle) <= 0) {
      least = middle;
    } else {
      most = middle - 1;
    }
  }
  return least;
}

/// Gives the best offer first, and keeps its memory between uses.
class OfferHeap {
 public:
  bool empty() const { return offers_.empty(); }
  std::size_t size() const { return offers_.size(); }
  const Offer& top() const { return offers_.front(); }
  void clear() { offers_.clear(); }
  /// Follow a run of these with arrange().
  void append(const Offer& offer) { offers_.push_back(offer); }
  void arrange() { std::make_heap(offers_.begin(), offers_.end(), Worse()); }

  void push(const Offer& offer) {
    offers_.push_back(offer);
    std::push_heap(offers_.begin(), offers_.end(), Worse());
  }
  Offer pop() {
    std::pop_heap(offers_.begin(), offers_.end(), Worse());
    const Offer best = offers_.back();
    offers_.pop_back();
    return best;
  }

  /// The offer that is best by present gains, given that gains only fall; gain 0 if none is left.
  template <class GainOf>
  Offer pop_fresh(const GainOf& gain_of) {
    while (!empty()) {
      Offer offer = pop();
      offer.gain = gain_of(offer.id);
      if (offer.gain == 0) continue;
      if (empty() || !BetterOffer()(top(), offer)) return offer;
      push(offer);
    }
    return {};
  }

 private:
  struct Worse {
    bool operator()(const Offer& left, const Offer& right) const {
      return BetterOffer()(right, left);
    }
  };

  std::vector<Offer> offers_;
};

}  // namespace coverkit
