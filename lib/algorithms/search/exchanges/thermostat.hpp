#pragma once

#include <algorithm>
#include <array>
#include <cmath>

#include "lib/support/random.hpp"

namespace coverkit {

/// A temperature that settles where a wanted share of the steps go uphill, so that one schedule
/// suits costs and weights of any size.
class Thermostat {
 public:
  /// It starts cold, and never passes the stake.
  explicit Thermostat(double stake) : ceiling_(stake), temperature_(first_share_of_stake * stake) {}

  double temperature() const { return temperature_; }
  void aim_at(double uphill_share) { warming_ = 1 + response * uphill_share; }
  void observe(bool went_uphill) {
    temperature_ =
        std::min(ceiling_, temperature_ * (went_uphill ? warming_ - response : warming_));
  }

  /// Gumbel noise. Of several moves, the best one with this added to each is a draw from the
  /// Boltzmann distribution.
  double noise(Random& random) const { return temperature_ * quantiles[random.below(grain)]; }
  double loudest_noise() const { return temperature_ * quantiles.back(); }

 private:
  static constexpr double first_share_of_stake = 0.02;
  /// The temperature follows about the last hundred uphill steps.
  static constexpr double response = 0.01;
  static constexpr std::size_t grain = 1024;
  static inline const std::array<float, grain> quantiles = [] {
    std::array<float, grain> table{};
    for (std::size_t place = 0; place < grain; ++place) {
      table[place] =
          static_cast<float>(-std::log(-std::log((static_cast<double>(place) + 0.5) / grain)));
    }
    return table;
  }();

  double ceiling_;
  double temperature_;
  double warming_ = 1;
};

}  // namespace coverkit
