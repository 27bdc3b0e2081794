#include "lib/checker/pairs.hpp"

#include <algorithm>

namespace coverkit::checker {

bool PairTrial::suits(const Covering& covering) {
  constexpr std::uint64_t most_bits = 1 << 27;
  return covering.is_plain() &&
         std::uint64_t{covering.element_count()} * covering.set_count() <= most_bits;
}

PairTrial::PairTrial(const Covering& covering, const Assignment& assignment)
    : covering_(covering), assignment_(assignment), width_(covering.set_count() / 64 + 1) {
  require(suits(covering), "a tree tries pairs in an instance that is too large, or not plain");
  holders_.resize(width_ * covering.element_count());
  partners_.resize(width_);
  for (Index set = 0; set < covering.set_count(); ++set) {
    for (const Index element : covering.sets()[set]) {
      holders_[element * width_ + set / 64] |= std::uint64_t{1} << set % 64;
    }
  }
}

std::optional<Units> PairTrial::bound() {
  unmet_.resize(covering_.element_count());
  std::size_t count = 0;
  for (Index element = 0; element < covering_.element_count(); ++element) {
    unmet_[count] = element;
    count += assignment_.is_met(element) ? 0 : 1;
  }
  unmet_.resize(count);
  if (unmet_.empty()) return std::nullopt;
  free_.assign(width_, 0);
  Units cheapest = covering_.total_objective();
  for (Index set = 0; set < covering_.set_count(); ++set) {
    if (!assignment_.is_free(set) || assignment_.gain(set) == 0) continue;
    free_[set / 64] |= std::uint64_t{1} << set % 64;
    cheapest = std::min(cheapest, assignment_.objective(set));
  }
  // One of two sets holds half of the elements.
  for (Index set = 0; set < covering_.set_count(); ++set) {
    if (2 * assignment_.gain(set) < assignment_.lack() || !assignment_.is_free(set)) continue;
    if (has_partner(set)) return std::nullopt;
  }
  return assignment_.cost() + 3 * cheapest;
}

/// A set that holds all the unmet elements is its own partner.
bool PairTrial::has_partner(Index set) {
  const std::uint64_t* left = free_.data();
  for (const Index element : unmet_) {
    const std::uint64_t* row = &holders_[element * width_];
    if ((row[set / 64] >> set % 64 & 1) != 0) continue;
    std::uint64_t any = 0;
    for (std::size_t word = 0; word < width_; ++word)
      any |= partners_[word] = left[word] & row[word];
    if (any == 0) return false;
    left = partners_.data();
  }
  return true;
}

}  // namespace coverkit::checker
