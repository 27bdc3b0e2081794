#include "lib/checker/certified_bound.hpp"

#include "lib/checker/root_prices.hpp"
#include "lib/checker/tree.hpp"
#include "lib/checker/weights.hpp"
#include "lib/formulation/components.hpp"

namespace coverkit::checker {
namespace {

using KeyList = std::vector<std::string_view>;

bool is_flagged(const JsonValue& proof, std::string_view key) {
  const auto flag = proof.find(key);
  return flag && flag->boolean();
}

void allow_keys(const JsonValue& proof, KeyList keys, const KeyList& more) {
  keys.insert(keys.end(), more.begin(), more.end());
  proof.allow_only(keys);
}

Units enumerated_bound(const Covering& covering, std::string_view steps) {
  StepReader reader(steps);
  return reader.at_end() ? 0 : tree_bound(covering, reader);
}

Covering at_rate(const Covering& covering, Rate rate) {
  auto plain = covering_at_rate(covering, rate);
  if (!plain) throw LimitError("its ratio passes the range of costs");
  return std::move(*plain);
}

Rate read_rate(const JsonValue& pair) {
  const std::vector<JsonValue> items = pair.items();
  if (items.size() != 2) pair.fail("a ratio is a cost and a count");
  const Cost cost = items[0].cost();
  if (cost < 0 || cost.scale() != 0) items[0].fail("expected a whole number");
  if (items[1].whole() == 0 || items[1].whole() >> 63 != 0)
    items[1].fail("the count is out of range");
  return {cost.units(), items[1].whole()};
}

struct Forms {
  StepReader& trees;
  const Enumerator& enumerate;

  /// The outer keys belong to the forms that this one stands in.
  Units of_part(const Covering& covering, const JsonValue& proof, const KeyList& outer) const {
    if (is_flagged(proof, "enumeration"))
      return enumerated_bound(covering, enumerate(covering).steps);
    if (is_flagged(proof, "tree")) {
      allow_keys(proof, outer, {"tree"});
      return tree_bound(covering, trees);
    }
    allow_keys(proof, outer, {"prices", "shares", "cliques", "cycles", "rate", "worth"});
    return priced_bound(covering, proof);
  }

  Units of_objective(const Covering& covering, const JsonValue& proof, const KeyList& outer) const {
    const auto list = proof.find("components");
    if (!list) return of_part(covering, proof, outer);
    allow_keys(proof, outer, {"components"});
    require(!covering.has_row(), "an instance with a share or a budget has no components");
    const Components components(covering);
    const std::vector<JsonValue> proofs = list->items();
    if (proofs.size() != components.count()) {
      throw Error("it has " + std::to_string(proofs.size()) + " components, but the instance has " +
                  std::to_string(components.count()));
    }
    Units bound = 0;
    for (Index part = 0; part < components.count(); ++part) {
      bound += of_part(components.covering_of(part), proofs[part], {});
    }
    return bound;
  }

  Ratio of_ratio(const Covering& covering, const JsonValue& proof) const {
    const bool is_enumerated = is_flagged(proof, "enumeration");
    const Enumerated found =
        is_enumerated ? enumerate(covering) : Enumerated{{}, read_rate(proof.at("ratio"))};
    if (found.rate.cost == 0) return {};
    const Covering plain = at_rate(covering, found.rate);
    const Units bound = is_enumerated ? enumerated_bound(plain, found.steps)
                                      : of_objective(plain, proof, {"trees", "ratio"});
    require(bound >= cost_to_prove(covering, found.rate), "it falls short of its ratio");
    return ratio_of(covering, found.rate);
  }

  Ratio of_value(const Covering& covering, const JsonValue& proof) const {
    if (proof.find("weights")) return bound_by_weights(covering, proof);
    if (covering.goal() == Goal::ratio) return of_ratio(covering, proof);
    return {covering.worth(of_objective(covering, proof, {"trees"}))};
  }
};

}  // namespace

Ratio certified_bound(const Covering& covering, const JsonValue& proof, StepReader& trees,
                      const Enumerator& enumerate) {
  const Ratio bound = Forms{trees, enumerate}.of_value(covering, proof);
  require(trees.at_end(), "steps follow its last tree");
  return bound;
}

}  // namespace coverkit::checker
