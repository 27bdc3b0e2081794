// The formula under "Prices" in docs/certificates.md.
#include "lib/checker/root_prices.hpp"

#include <algorithm>

#include "lib/checker/tree.hpp"
#include "lib/instances/units.hpp"

namespace coverkit::checker {
namespace {

/// Indices, counted from 0, and an amount.
struct PriceEntry {
  std::vector<Index> at;
  Cost amount;
};

class PricedProgram {
 public:
  PricedProgram(const Covering& covering, const JsonValue& proof)
      : covering_(covering), scale_(covering.scale()), prices_(covering.element_count()) {
    const auto prices = read_entries(proof, "prices", 1);
    const auto cliques = read_entries(proof, "cliques", 0);
    const auto cycles = read_entries(proof, "cycles", 0);
    shares_ = read_entries(proof, "shares", 2);
    const auto rate = proof.find("rate");
    require(!rate || covering.has_row(), "it has a rate, but the instance has no share or budget");
    const auto worth = proof.find("worth");
    const Cost per_weight = worth ? read_amount(*worth) : Cost();
    charge_variables(rate ? read_amount(*rate) : Cost());
    charge_elements(prices, per_weight.units_at(scale_));
    if (cliques.empty() && cycles.empty()) return;
    const Conflicts conflicts(covering);
    for (const PriceEntry& clique : cliques) {
      charge_cut(clique, clique.at.size() - 1);
      conflicts.require_clique(clique.at);
    }
    for (const PriceEntry& cycle : cycles) {
      charge_cut(cycle, (cycle.at.size() + 1) / 2);
      for (Index previous = cycle.at.back(); const Index node : cycle.at) {
        require(conflicts.joins(std::exchange(previous, node), node),
                "a cycle is none in this instance");
      }
    }
  }

  Units bound() {
    Units total = earned_ - spent_;
    for (Index element = 0; element < covering_.element_count(); ++element) {
      if (!covering_.is_waivable(element)) continue;
      add_loss(total,
               costs_[covering_.waiver_variable(element)] - demanded(element, prices_[element]));
    }
    for (Index set = 0; set < covering_.set_count(); ++set) {
      if (covering_.paid_cluster(set) == no_index) add_loss(total, set_term(set));
    }
    const Incidence members = covering_.clusters().members();
    std::span<const PriceEntry> rest = shares_;
    for (Index cluster = 0; cluster < covering_.cluster_count(); ++cluster) {
      std::size_t count = 0;
      while (count < rest.size() && rest[count].at[0] == cluster) ++count;
      add_loss(total, cluster_term(cluster, members[cluster], rest.first(count)));
      rest = rest.subspan(count);
    }
    require(rest.empty(), "the shares are out of order, or for a cluster that the instance lacks");
    return divided_up(total, powers_of_ten[scale_ - covering_.scale()]);
  }

 private:
  Cost read_amount(const JsonValue& value) {
    const Cost amount = value.cost();
    require(amount >= 0, "a price is negative");
    scale_ = std::max(scale_, amount.scale());
    return amount;
  }

  /// With a count of 0, an entry may have any number of indices.
  std::vector<PriceEntry> read_entries(const JsonValue& proof, std::string_view key,
                                       std::size_t count) {
    std::vector<PriceEntry> entries;
    const auto list = proof.find(key);
    if (!list) return entries;
    for (const JsonValue& item : list->items()) {
      const std::vector<JsonValue> fields = item.items();
      if (fields.size() < 2 || (count > 0 && fields.size() != count + 1)) {
        item.fail("an entry of '" + std::string(key) + "' has the wrong length");
      }
      PriceEntry& entry = entries.emplace_back(PriceEntry{{}, read_amount(fields.back())});
      for (const JsonValue& field : std::span(fields).first(fields.size() - 1)) {
        if (field.whole() == 0 || field.whole() >= no_index) field.fail("no index has this number");
        entry.at.push_back(static_cast<Index>(field.whole() - 1));
      }
    }
    return entries;
  }

  /// What is earned is in range, so a sum below three times the range stays negative to the end.
  static void add_loss(Units& sum, Units term) {
    if (term < 0) sum = std::max(sum + term, -3 * units_limit);
  }

  Units demanded(Index element, Units price) const { return price * covering_.demand(element); }
  void earn(Units price, Units times) {
    earned_ = in_range(earned_ + checked_product(price, times));
  }

  void charge_variables(const Cost& rate) {
    const Units factor = powers_of_ten[scale_ - covering_.scale()];
    const Units per_load = rate.units_at(scale_);
    const Index count =
        covering_.is_plain() ? covering_.waiver_variable(0) : covering_.variable_count();
    add_product(add_product(0, covering_.total_objective(), factor), covering_.total_load(),
                per_load);
    costs_.reserve(count);
    for (Index variable = 0; variable < count; ++variable) {
      costs_.push_back(
          in_range(covering_.objective(variable) * factor + covering_.load(variable) * per_load));
    }
    if (per_load > 0) spent_ = checked_product(covering_.capacity(), per_load);
  }

  void charge_elements(const std::vector<PriceEntry>& prices, Units per_weight) {
    std::vector<bool> is_priced(prices_.size());
    for (const auto& [at, amount] : prices) {
      require(at[0] < prices_.size(), "a price is for an element that the instance lacks");
      require(!is_priced[at[0]], "an element has two prices");
      is_priced[at[0]] = true;
      prices_[at[0]] = amount.units_at(scale_);
    }
    Units total = 0;
    for (Index element = 0; element < prices_.size(); ++element) {
      prices_[element] += checked_product(per_weight, covering_.weight(element));
      total = in_range(total + prices_[element]);
      earn(prices_[element], covering_.demand(element));
    }
  }

  void charge_cut(const PriceEntry& cut, std::size_t held) {
    const Units price = cut.amount.units_at(scale_);
    earn(price, held);
    for (const Index node : cut.at) {
      require(node < covering_.waiver_variable(0), "a cut has a node that the instance lacks");
      costs_[node] = in_range(costs_[node] - price);
    }
  }

  Units set_term(Index set) const {
    Units term = costs_[set];
    for (const Index element : covering_.sets()[set]) term -= prices_[element];
    return term;
  }

  Units cluster_term(Index cluster, std::span<const Index> sets,
                     std::span<const PriceEntry> shares) {
    Units term = costs_[covering_.cluster_variable(cluster)];
    for (Index least = 0; const auto& [at, amount] : shares) {
      require(at[1] >= least && at[1] < prices_.size(),
              "the shares are out of order, or for an element that the instance lacks");
      least = at[1] + 1;
      const Units share = amount.units_at(scale_);
      require(share <= prices_[at[1]], "a share is above its element's price");
      prices_[at[1]] -= share;
      term -= demanded(at[1], share);
    }
    for (const Index set : sets) {
      if (covering_.paid_cluster(set) != no_index) add_loss(term, set_term(set));
    }
    for (const auto& [at, amount] : shares) prices_[at[1]] += amount.units_at(scale_);
    return covering_.fixed_cost(cluster) > 0 ? term : 0;
  }

  const Covering& covering_;
  int scale_;
  std::vector<Units> prices_;
  std::vector<PriceEntry> shares_;
  /// Of each variable, with its load priced in and its cuts taken off.
  std::vector<Units> costs_;
  Units earned_ = 0;
  Units spent_ = 0;
};

}  // namespace

Units priced_bound(const Covering& covering, const JsonValue& proof) {
  try {
    return rounded_bound(PricedProgram(covering, proof).bound(), covering.common_unit());
  } catch (const LimitError&) {
    // The range is a rule of the format, and no limit of this checker.
    throw Error("its numbers are too large");
  }
}

}  // namespace coverkit::checker
