#include "reductions/solving/proof.hpp"

#include <coverkit/error.hpp>

#include "lib/algorithms/exact/enumeration.hpp"
#include "lib/algorithms/partial/partial_enumeration.hpp"
#include "lib/formulation/components.hpp"
#include "lib/instances/parts.hpp"
#include "lib/io/output.hpp"

namespace coverkit {
namespace {

constexpr std::string_view enumeration_json = R"({"enumeration": true})";

template <class Items, class PutItem>
void put_list(Output& out, const Items& items, const PutItem& put_item) {
  out << '[';
  for (const auto& item : items) {
    if (&item != items.data()) out << ',';
    put_item(item);
  }
  out << ']';
}

void put_proof(Output& out, const Proof& proof) {
  if (!proof) {
    out << enumeration_json;
    return;
  }
  const auto amount = [&](Units units) { return Cost::from_units(units, proof->scale); };
  out << R"({"prices": )";
  put_list(out, proof->elements, [&](const Price& price) {
    out << '[' << price.element + 1 << ',' << amount(price.amount) << ']';
  });
  if (!proof->shares.empty()) {
    out << R"(, "shares": )";
    put_list(out, proof->shares, [&](const Share& share) {
      out << '[' << share.cluster + 1 << ',' << share.element + 1 << ',' << amount(share.amount)
          << ']';
    });
  }
  for (const Cut::Shape shape : {Cut::Shape::clique, Cut::Shape::odd_cycle}) {
    std::vector<Cut> cuts = proof->cuts;
    std::erase_if(cuts, [&](const Cut& cut) { return cut.shape != shape; });
    if (cuts.empty()) continue;
    out << (shape == Cut::Shape::clique ? R"(, "cliques": )" : R"(, "cycles": )");
    put_list(out, cuts, [&](const Cut& cut) {
      out << '[';
      for (const Index node : cut.nodes) out << node + 1 << ',';
      out << amount(cut.amount) << ']';
    });
  }
  out << '}';
}

Index small_whole(const JsonValue& value) {
  if (value.whole() >= no_index) value.fail("the number is too large");
  return static_cast<Index>(value.whole());
}

/// Numbers counted from 1, then an amount.
struct Entry {
  std::vector<Index> indices;
  Cost amount;
};

/// With a count of 0, an entry may have any number of indices.
std::vector<Entry> read_entries(const JsonValue& proof, std::string_view key, std::size_t count,
                                int& scale) {
  std::vector<Entry> entries;
  const auto list = proof.find(key);
  for (const JsonValue& item : list ? list->items() : std::vector<JsonValue>()) {
    const std::vector<JsonValue> fields = item.items();
    if (fields.size() < 2 || (count > 0 && fields.size() != count + 1)) {
      item.fail("an entry of '" + std::string(key) + "' has the wrong length");
    }
    Entry& entry = entries.emplace_back(Entry{{}, fields.back().cost()});
    for (const JsonValue& field : std::span(fields).first(fields.size() - 1)) {
      entry.indices.push_back(small_whole(field) - 1);
    }
    scale = std::max(scale, entry.amount.scale());
  }
  return entries;
}

Prices read_prices(const JsonValue& proof, int scale) {
  proof.allow_only({"prices", "shares", "cliques", "cycles"});
  const auto elements = read_entries(proof, "prices", 1, scale);
  const auto shares = read_entries(proof, "shares", 2, scale);
  const auto cliques = read_entries(proof, "cliques", 0, scale);
  const auto cycles = read_entries(proof, "cycles", 0, scale);
  Prices prices{scale};
  for (const auto& [at, amount] : elements)
    prices.elements.push_back({at[0], amount.units_at(scale)});
  for (const auto& [at, amount] : shares) {
    prices.shares.push_back({at[0], at[1], amount.units_at(scale)});
  }
  for (const auto& [nodes, amount] : cliques) {
    prices.cuts.push_back({Cut::Shape::clique, nodes, amount.units_at(scale)});
  }
  for (const auto& [nodes, amount] : cycles) {
    prices.cuts.push_back({Cut::Shape::odd_cycle, nodes, amount.units_at(scale)});
  }
  return prices;
}

bool is_enumeration(const JsonValue& proof) {
  const auto flag = proof.find("enumeration");
  return flag && flag->boolean();
}

template <class Optimum>
Optimum enumerated(std::optional<Optimum> optimum) {
  if (!optimum) throw Error("it asks for an enumeration that is out of reach");
  return std::move(*optimum);
}

Units redo_cover_proof(const Covering& covering, const JsonValue& proof) {
  if (is_enumeration(proof)) {
    Budget budget(checker_enumeration_steps);
    return covering.value(enumerated(enumerate_covers(covering, budget)));
  }
  const Prices prices = read_prices(proof, covering.scale());
  require_sound(covering, prices);
  return lagrangian_bound(covering, prices);
}

Units redo_component_proofs(const Covering& covering, const std::vector<JsonValue>& proofs) {
  const Components components(covering);
  if (proofs.size() != components.count()) {
    throw Error("it has " + std::to_string(proofs.size()) + " components, but the instance has " +
                std::to_string(components.count()));
  }
  Units bound = 0;
  for (Index part = 0; part < components.count(); ++part) {
    bound += redo_cover_proof(components.covering_of(part), proofs[part]);
  }
  return bound;
}

Ratio redo_partial_proof(const PartialProblem& problem, const JsonValue& proof) {
  if (is_enumeration(proof)) {
    Budget budget(checker_enumeration_steps);
    return problem.value(enumerated(enumerate_partial(problem, budget)));
  }
  proof.allow_only({"grid", "weights"});
  Weights weights{small_whole(proof.at("grid"))};
  for (const JsonValue& weight : proof.at("weights").items()) {
    weights.elements.push_back(small_whole(weight));
  }
  return weighted_bound(problem, weights);
}

}  // namespace

std::string proof_json(const SearchOutcome& outcome) {
  Output out;
  if (outcome.by_components) {
    out << R"({"components": )";
    put_list(out, outcome.proofs, [&](const Proof& proof) { put_proof(out, proof); });
    out << '}';
  } else {
    put_proof(out, outcome.proofs.front());
  }
  return out.take_text();
}

std::string proof_json(const PartialOutcome& outcome) {
  if (!outcome.weights) return std::string(enumeration_json);
  Output out;
  out << R"({"grid": )" << outcome.weights->grid << R"(, "weights": )";
  put_list(out, outcome.weights->elements, [&](Index weight) { out << weight; });
  out << '}';
  return out.take_text();
}

Ratio redo_proof(const Instance& instance, const JsonValue& proof) {
  if (instance.problem() == Problem::mcrp || instance.problem() == Problem::bmcp) {
    return redo_partial_proof(PartialProblem(instance), proof);
  }
  const Covering covering = formulation_of(instance);
  const auto parts = proof.find("components");
  const Units bound =
      parts ? redo_component_proofs(covering, parts->items()) : redo_cover_proof(covering, proof);
  return {Cost::from_units(bound, covering.scale()) + parts_of(instance).offset};
}

}  // namespace coverkit
