// APPROX-CLUSTERED-SCP with a one-pass subproblem solver, taken lazily.
//
// Adding a cluster's sets by cost per new element and keeping the best prefix comes within
// e/(e - 1) of its best ratio. That ratio only rises as elements get covered, so a stale figure
// keeps the same promise, and only the cluster at the head of the queue needs a fresh one.
//
// Once a cluster is paid for, its best bundle is a single set. Its sets then join the queue one by
// one, which keeps a giant cluster from being scanned at every step.
//
// Nothing in this rests on a gain being a number of elements: it need only shrink as sets are
// added. So the same loop meets demands, a share of the weight, or what a budget allows.
#include "lib/algorithms/approximation/greedy.hpp"

#include <cassert>
#include <type_traits>

#include <coverkit/paper.hpp>

#include "lib/algorithms/approximation/coverage.hpp"
#include "lib/algorithms/approximation/offer_queue.hpp"
#include "lib/algorithms/approximation/shortfall.hpp"
#include "lib/instances/index_limit.hpp"

namespace coverkit {
namespace {

/// Takes the best prefix of the candidates that costs at most the allowance into the bundle, and
/// leaves the coverage as it was.
template <class State>
Offer best_prefix(OfferHeap& candidates, Units fixed_cost, Units allowance, State& coverage,
                  Selection& bundle) {
  const auto before = coverage.count();
  Offer prefix{fixed_cost};
  bundle.clear();
  while (true) {
    const Offer step = candidates.pop_fresh([&](Index set) { return coverage.gain(set); });
    // Step ratios never fall, so the first that does not help ends the pass.
    if (step.gain == 0 || (prefix.gain > 0 && compare_ratios(step, prefix) >= 0)) break;
    if (prefix.cost + step.cost > allowance) continue;
    prefix.cost += step.cost;
    prefix.gain += step.gain;
    bundle.push_back(step.id);
    coverage.add_on_trial(step.id);
  }
  coverage.undo_to(before);
  return prefix;
}

/// Offers are numbered with the sets first, then the clusters. The state is a Coverage or a
/// Shortfall.
template <class State>
class LazyGreedy {
 public:
  LazyGreedy(const Covering& covering, State coverage, const Selection& start)
      : covering_(covering),
        members_(covering.clusters().members()),
        coverage_(std::move(coverage)),
        chosen_(flags_of(start, covering.set_count())),
        allowance_(covering.goal() == Goal::budget ? covering.amount() - covering.cost_of(start)
                                                   : units_limit),
        queue_(
            std::size_t{covering.set_count()} + covering.cluster_count(),
            std::max(covering.total_objective(), covering.total_cost() + covering.total_weight()),
            RefreshSet{&coverage_, covering.set_count()}) {
    checked_count(std::size_t{covering.set_count()} + covering.cluster_count(),
                  "sets and clusters");
    Flags open(covering.cluster_count());
    for (const Index set : start) {
      coverage_.add(set);
      if (covering.paid_cluster(set) != no_index) open[covering.paid_cluster(set)] = 1;
    }
    for (Index set = 0; set < covering.set_count(); ++set) {
      const Index cluster = covering.paid_cluster(set);
      if (chosen_[set] == 0 && (cluster == no_index || open[cluster] != 0)) {
        enqueue(hopeful_offer(set));
      }
    }
    for (Index cluster = 0; cluster < covering.cluster_count(); ++cluster) {
      if (covering.fixed_cost(cluster) > 0 && open[cluster] == 0) enqueue(hopeful_bundle(cluster));
    }
  }

  /// It buys nothing at a ratio that is above the dearest's.
  Selection run(const std::optional<Offer>& dearest = {}) {
    while (!coverage_.complete() && queue_.top() != nullptr) {
      Offer offer = queue_.pop();
      if (dearest && compare_ratios(offer, *dearest) > 0) break;
      const bool is_set = offer.id < covering_.set_count();
      if (is_set) {
        offer.gain = coverage_.gain(offer.id);
      } else {
        offer = best_bundle(offer.id - covering_.set_count());
      }
      if (offer.gain == 0 || offer.cost > allowance_) continue;
      if (dearest && compare_ratios(offer, *dearest) > 0) continue;
      const Offer* const rival = queue_.top();
      if (rival != nullptr && compare_ratios(*rival, offer) < 0) {
        queue_.push(offer);
        continue;
      }
      allowance_ -= offer.cost;
      if (is_set) {
        take(offer.id);
      } else {
        open_cluster(offer.id - covering_.set_count());
      }
    }
    return flagged(chosen_);
  }

 private:
  struct RefreshSet {
    const State* coverage;
    Index set_count;

    void operator()(Offer& offer) const {
      if (offer.id < set_count) offer.gain = coverage->gain(offer.id);
    }
  };

  Offer hopeful_offer(Index set) const {
    constexpr bool counts_elements = std::is_same_v<State, Coverage>;
    return {covering_.cost(set),
            counts_elements ? covering_.sets()[set].size() : coverage_.gain(set), set};
  }

  /// No bundle costs less than the fixed cost or covers more than all the sets together, so a
  /// cluster that is too dear even at that ratio is never looked into.
  Offer hopeful_bundle(Index cluster) const {
    Offer offer{covering_.fixed_cost(cluster), 0, covering_.set_count() + cluster};
    for (const Index set : members_[cluster]) offer.gain += hopeful_offer(set).gain;
    return offer;
  }

  Offer best_bundle(Index cluster) {
    candidates_.clear();
    for (const Index set : members_[cluster]) {
      const Gain gain = coverage_.gain(set);
      if (gain > 0) candidates_.append({covering_.cost(set), gain, set});
    }
    candidates_.arrange();
    Offer offer =
        best_prefix(candidates_, covering_.fixed_cost(cluster), allowance_, coverage_, bundle_);
    offer.id = covering_.set_count() + cluster;
    return offer;
  }

  void enqueue(const Offer& offer) {
    if (offer.gain > 0) queue_.push(offer);
  }

  void take(Index set) {
    chosen_[set] = 1;
    coverage_.add(set);
  }

  void open_cluster(Index cluster) {
    for (const Index set : bundle_) take(set);
    for (const Index set : members_[cluster]) {
      if (chosen_[set] == 0) enqueue({covering_.cost(set), coverage_.gain(set), set});
    }
  }

  const Covering& covering_;
  Incidence members_;
  State coverage_;
  Flags chosen_;
  Units allowance_;
  OfferQueue<RefreshSet> queue_;
  OfferHeap candidates_;
  Selection bundle_;
};

Selection pursue(const Covering& covering, Worths worths, Units enough, const Selection& start,
                 const std::optional<Offer>& dearest = {}) {
  if (worths.each.empty() && !covering.terms().has_demands()) {
    Coverage coverage(covering.sets());
    coverage.stop_at(static_cast<Index>(std::min<Units>(enough, covering.element_count())));
    if (covering.nonzeros() <= 2 * std::size_t{covering.element_count()}) coverage.keep_gains();
    return LazyGreedy<Coverage>(covering, std::move(coverage), start).run(dearest);
  }
  return LazyGreedy<Shortfall>(covering, Shortfall(covering, std::move(worths), enough), start)
      .run(dearest);
}

/// Adds what costs no more than the penalties that it saves.
Selection avoid_penalties(const Covering& covering, Selection start) {
  if (!covering.terms().has_penalties()) return start;
  Worths worths = penalty_worths(covering);
  const Offer even{Units{1} << worths.shift, 1};
  return pursue(covering, std::move(worths), units_limit, start, even);
}

/// By ratio alone, a cheap set may crowd out one that is worth far more, so the best single set is
/// a second start.
Selection spend_budget(const Covering& covering, const Selection& start) {
  const Worths worths = weight_worths(covering);
  Selection by_ratio = pursue(covering, worths, covering.total_weight(), start);
  if (!start.empty()) return by_ratio;
  const Shortfall nothing(covering, worths, covering.total_weight());
  Offer single;
  for (Index set = 0; set < covering.set_count(); ++set) {
    const Offer offer{covering.cost_alone(set), nothing.gain(set), set};
    if (offer.cost <= covering.amount() && offer.gain > single.gain) single = offer;
  }
  if (single.gain == 0 || std::ranges::binary_search(by_ratio, single.id)) return by_ratio;
  Selection from_single = pursue(covering, worths, covering.total_weight(), {single.id});
  return covering.value(from_single) < covering.value(by_ratio) ? from_single : by_ratio;
}

Selection best_ratio_prefix(const Covering& covering) {
  OfferHeap candidates;
  for (Index set = 0; set < covering.set_count(); ++set) {
    const std::size_t size = covering.sets()[set].size();
    if (size > 0) candidates.append({covering.cost(set), size, set});
  }
  candidates.arrange();
  Coverage coverage(covering.sets());
  Selection bundle;
  best_prefix(candidates, covering.amount(), units_limit, coverage, bundle);
  std::ranges::sort(bundle);
  return bundle;
}

}  // namespace

Selection greedy_cover(const Covering& covering, const Selection& start) {
  switch (covering.goal()) {
    case Goal::cover:
      assert(!covering.terms().has_penalties());
      return pursue(covering, {}, units_limit, start);
    case Goal::share:
      return pursue(covering, weight_worths(covering), covering.amount(),
                    avoid_penalties(covering, start));
    case Goal::budget:
      return spend_budget(covering, start);
    case Goal::ratio:
      break;
  }
  return start.empty() ? best_ratio_prefix(covering) : start;
}

Selection best_prefix_mcrp(const MinCoverRatio& instance) {
  return best_ratio_prefix(formulation_of(instance));
}

}  // namespace coverkit
