// Where a handful of large sets make a cover, one set fewer is a needle that local search passes
// by. This takes one set and tries every way to go on that could be cheaper, on rows of bits.
#include <algorithm>
#include <bit>
#include <cmath>

#include "lib/algorithms/search/method.hpp"

namespace coverkit {
namespace {

class FewSetsMethod final : public Method {
 public:
  explicit FewSetsMethod(Workbench& bench)
      : bench_(bench), covering_(bench.covering), words_((covering_.element_count() + 63) / 64) {}

  double appetite() const override {
    constexpr std::size_t most_sets = 8;
    const bool is_dense = words_ * covering_.set_count() <= covering_.nonzeros();
    return is_dense && bench_.incumbent.cover().size() <= most_sets ? 2 * strong_appetite : 0;
  }

  void run_round(Budget& budget) override {
    constexpr std::uint64_t first_steps = 10'000'000;
    if (rows_.empty()) lay_out();
    Level& top = levels_.front();
    top.candidates = all_;
    // The better a set, the more rounds start from it.
    // The largest sets are drawn most often, and one that comes again gets twice the steps.
    constexpr double bias = 3;
    constexpr int most_doublings = 4;
    const double draw = std::pow(bench_.random.fraction(), bias);
    const auto first = static_cast<std::size_t>(draw * static_cast<double>(all_.size()));
    std::swap(top.candidates.front(), top.candidates[first]);
    // Twice as long each time, since it takes the same way again.
    Budget round =
        budget.part(longest_round_share, first_steps << std::min(visits_[first]++, most_doublings));
    target_ = bench_.scale(bench_.incumbent.cost());
    take(0, 0, top.candidates.front().cost, round);
    budget.spend(20 * all_.size());
  }

 private:
  static constexpr std::size_t deepest = 16;

  struct Candidate {
    Index set = 0;
    /// New elements for each unit of cost.
    float merit = 0;
    Amount cost = 0;
  };

  struct Level {
    std::vector<std::uint64_t> uncovered;
    /// The best first.
    std::vector<Candidate> candidates;
  };

  /// The small term spares what is free a division by zero.
  static float merit_of(std::size_t gain, Amount cost) {
    return static_cast<float>(gain) / (static_cast<float>(cost) + 1e-6F);
  }

  void lay_out() {
    rows_.resize(words_ * covering_.set_count());
    visits_.resize(covering_.set_count());
    levels_.assign(deepest + 1, {std::vector<std::uint64_t>(words_), {}});
    for (Index set = 0; set < covering_.set_count(); ++set) {
      for (const Index element : covering_.sets()[set]) {
        const std::uint64_t bit = std::uint64_t{1} << element % 64;
        rows_[set * words_ + element / 64] |= bit;
        levels_.front().uncovered[element / 64] |= bit;
      }
      const Amount cost = bench_.scale(covering_.cost(set));
      all_.push_back({set, merit_of(covering_.sets()[set].size(), cost), cost});
    }
    std::ranges::sort(all_, std::greater(), &Candidate::merit);
  }

  std::size_t gain(Index set, const Level& level) const {
    std::size_t count = 0;
    for (std::size_t word = 0; word < words_; ++word) {
      count += std::popcount(rows_[set * words_ + word] & level.uncovered[word]);
    }
    return count;
  }

  /// Takes that candidate of that level, and goes on among those after it.
  void take(std::size_t depth, std::size_t place, Amount cost, Budget& budget) {
    const Level& above = levels_[depth];
    Level& level = levels_[depth + 1];
    const Index set = above.candidates[place].set;
    taken_.resize(depth);
    taken_.push_back(set);
    std::size_t missing = 0;
    for (std::size_t word = 0; word < words_; ++word) {
      level.uncovered[word] = above.uncovered[word] & ~rows_[set * words_ + word];
      missing += std::popcount(level.uncovered[word]);
    }
    if (missing == 0) {
      target_ = std::min(target_, cost);
      bench_.incumbent.offer(taken_);
      return;
    }
    if (depth + 1 == deepest || cost >= target_) return;

    level.candidates.clear();
    for (const Candidate& other : std::span(above.candidates).subspan(place + 1)) {
      if (cost + other.cost >= target_) continue;
      level.candidates.push_back(
          {other.set, merit_of(gain(other.set, level), other.cost), other.cost});
    }
    budget.spend((3 * words_ + 2) * (above.candidates.size() - place));
    // The best set of any cheaper cover does at least as well as that cover's mean.
    const float needed = 0.9999F * merit_of(missing, target_ - 1 - cost);
    const auto rest = std::partition(level.candidates.begin(), level.candidates.end(),
                                     [&](const Candidate& other) { return other.merit >= needed; });
    std::ranges::sort(level.candidates.begin(), rest, std::greater(), &Candidate::merit);
    const std::size_t branches = rest - level.candidates.begin();
    for (std::size_t next = 0; next < branches && !budget.exhausted(); ++next) {
      take(depth + 1, next, cost + level.candidates[next].cost, budget);
    }
  }

  Workbench& bench_;
  const Covering& covering_;
  std::size_t words_;
  std::vector<std::uint64_t> rows_;
  std::vector<Candidate> all_;
  std::vector<int> visits_;
  std::vector<Level> levels_;
  Selection taken_;
  Amount target_ = 0;
};

}  // namespace

std::unique_ptr<Method> few_sets_method(Workbench& bench) {
  return std::make_unique<FewSetsMethod>(bench);
}

}  // namespace coverkit
