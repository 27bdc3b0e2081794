#include "lib/algorithms/exact/price_ascent.hpp"

#include <algorithm>
#include <cmath>

namespace coverkit {
namespace {

/// The share of the last subgradient in the direction; more of it makes the prices zigzag.
constexpr double deflection = 0.12;
/// The share of the last solution in the values.
constexpr double freshness = 0.05;
/// Steps aim a little past the goal, or they would shrink to nothing before it.
constexpr double overshoot = 1.01;

/// The part of the Polyak step that is taken. It grows with gains and shrinks without.
class Pace {
 public:
  double value() const { return value_; }
  void reward(bool keeps_its_course) {
    has_failed_ = false;
    if (keeps_its_course) value_ = std::min(2.0, 1.3 * value_);
  }
  void fail() {
    if (has_failed_) value_ *= 0.7;
    has_failed_ = !has_failed_;
  }

 private:
  double value_ = 0.1;
  bool has_failed_ = false;
};

}  // namespace

PriceAscent::PriceAscent(const Covering& covering, const checker::Assignment& assignment)
    : covering_(covering),
      assignment_(assignment),
      members_(covering.clusters().members()),
      places_(covering.element_count()),
      values_(covering.variable_count()) {
  const double unit = load_unit(covering);
  for (Index variable = 0; variable < covering.variable_count(); ++variable) {
    costs_.push_back(static_cast<double>(covering.objective(variable)));
    loads_.push_back(static_cast<double>(covering.load(variable)) / unit);
  }
}

double PriceAscent::load_unit(const Covering& covering) {
  if (!covering.has_row()) return 1;
  return std::max(1.0, static_cast<double>(covering.capacity())) /
         std::sqrt(covering.element_count() + 1.0);
}

void PriceAscent::gather(Budget& budget) {
  rows_.clear();
  lacks_.clear();
  for (Index element = 0; element < covering_.element_count(); ++element) {
    places_[element] = assignment_.is_met(element) ? no_index : static_cast<Index>(rows_.size());
    if (assignment_.is_met(element)) continue;
    rows_.push_back(element);
    lacks_.push_back(static_cast<double>(assignment_.lack(element)));
  }
  rows_.push_back(covering_.element_count());
  const Units spare = covering_.has_row() ? covering_.capacity() - assignment_.load() : 0;
  lacks_.push_back(-static_cast<double>(spare) / load_unit(covering_));

  columns_.clear();
  starts_.assign(1, 0);
  entries_.clear();
  const auto waits = [&](Index cluster) {
    return cluster != no_index && covering_.fixed_cost(cluster) > 0 &&
           assignment_.is_free(covering_.cluster_variable(cluster));
  };
  for (Index set = 0; set < covering_.set_count(); ++set) {
    if (!waits(covering_.paid_cluster(set))) add_column(set);
  }
  for (Index element = 0; element < covering_.element_count(); ++element)
    add_column(covering_.waiver_variable(element));
  blocks_.assign(1, {no_index, static_cast<Index>(columns_.size())});
  for (Index cluster = 0; cluster < covering_.cluster_count(); ++cluster) {
    if (!waits(cluster)) continue;
    for (const Index set : members_[cluster]) add_column(set);
    blocks_.push_back({covering_.cluster_variable(cluster), static_cast<Index>(columns_.size())});
  }
  budget.spend(5 * values_.size() + 4 * entries_.size());
}

void PriceAscent::add_column(Index variable) {
  if (!assignment_.is_free(variable) || assignment_.gain(variable) == 0) return;
  if (variable < covering_.set_count()) {
    for (const Index element : covering_.sets()[variable]) {
      if (places_[element] != no_index) entries_.push_back(places_[element]);
    }
  } else {
    // A waiver is free only if the sets could meet the demand, so this is no longer than their row.
    const Index element = variable - covering_.waiver_variable(0);
    entries_.insert(entries_.end(), covering_.demand(element), places_[element]);
  }
  columns_.push_back(variable);
  starts_.push_back(static_cast<Index>(entries_.size()));
}

double PriceAscent::evaluate() {
  auto bound = static_cast<double>(assignment_.cost());
  for (std::size_t place = 0; place < trial_.size(); ++place)
    bound += lacks_[place] * trial_[place];
  const double rate = trial_.back();
  shortfalls_ = lacks_;
  chosen_.clear();
  const auto places_of = [&](Index column) {
    return std::span(entries_.data() + starts_[column], entries_.data() + starts_[column + 1]);
  };
  Index column = 0;
  for (const auto& [cluster_variable, end] : blocks_) {
    const std::size_t first = chosen_.size();
    double total = cluster_variable == no_index ? 0 : cost_of(cluster_variable, rate);
    for (; column < end; ++column) {
      double reduced = cost_of(columns_[column], rate);
      for (const Index place : places_of(column)) reduced -= trial_[place];
      if (reduced >= 0) continue;
      total += reduced;
      chosen_.push_back(column);
    }
    if (total >= 0) {
      chosen_.resize(first);
      continue;
    }
    bound += total;
    for (Index& chosen : std::span(chosen_).subspan(first)) {
      for (const Index place : places_of(chosen)) shortfalls_[place] -= 1;
      chosen = columns_[chosen];
    }
    if (cluster_variable != no_index) chosen_.push_back(cluster_variable);
  }
  for (const Index variable : chosen_) shortfalls_.back() += loads_[variable];
  return bound;
}

double PriceAscent::step_length(double distance) const {
  double norm = 1e-3;
  for (std::size_t place = 0; place < trial_.size(); ++place) {
    if (trial_[place] > 0 || direction_[place] > 0) norm += direction_[place] * direction_[place];
  }
  return distance / norm;
}

void PriceAscent::raise(std::vector<double>& prices, double goal, bool is_from_scratch,
                        Budget& budget) {
  // It branches once three more windows like the last would not reach the goal.
  constexpr int window = 20;
  constexpr double hoped_windows = 3;
  const int most_steps = is_from_scratch ? 400 : 200;
  gather(budget);
  trial_.clear();
  for (const Index row : rows_) trial_.push_back(prices[row]);
  double best = evaluate();
  double best_before_window = best;
  direction_ = shortfalls_;
  // Later solutions get growing weights, so that a step touches only the values that it chose.
  double total_weight = 1;
  std::ranges::fill(values_, 0);
  for (const Index variable : chosen_) values_[variable] = 1;
  Pace pace;
  for (int step = 1; step <= most_steps && best <= goal && !budget.exhausted(); ++step) {
    const double length = pace.value() * step_length(overshoot * goal - best);
    for (std::size_t place = 0; place < trial_.size(); ++place) {
      trial_[place] = std::max(0.0, trial_[place] + length * direction_[place]);
    }
    const double bound = evaluate();
    budget.spend(entries_.size() + 4 * columns_.size() + 4 * trial_.size());
    const double share = std::max(deflection, 1.0 / (step + 1));
    double agreement = 0;
    for (std::size_t place = 0; place < trial_.size(); ++place) {
      agreement += direction_[place] * shortfalls_[place];
      direction_[place] += share * (shortfalls_[place] - direction_[place]);
    }
    const double weight = total_weight * std::max(freshness, 1.0 / step);
    total_weight += weight;
    for (const Index variable : chosen_) values_[variable] += weight;
    if (bound > best) {
      best = bound;
      for (std::size_t place = 0; place < trial_.size(); ++place)
        prices[rows_[place]] = trial_[place];
      pace.reward(agreement >= 0);
    } else {
      pace.fail();
    }
    if (step % window != 0 || is_from_scratch) continue;
    if (hoped_windows * (best - std::exchange(best_before_window, best)) < goal - best) break;
  }
  for (double& value : values_) value /= total_weight;
}

}  // namespace coverkit
