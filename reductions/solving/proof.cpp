#include "reductions/solving/proof.hpp"

#include "lib/algorithms/exact/optimum.hpp"
#include "lib/checker/certified_bound.hpp"
#include "lib/io/output.hpp"
#include "lib/io/packing.hpp"

namespace coverkit {
namespace {

template <class Items, class PutItem>
void put_list(Output& out, const Items& items, const PutItem& put_item) {
  out << '[';
  for (const auto& item : items) {
    if (&item != items.data()) out << ',';
    put_item(item);
  }
  out << ']';
}

void put_prices(Output& out, const Prices& prices) {
  const auto amount = [&](Units units) { return Cost::from_units(units, prices.scale); };
  out << R"("prices": )";
  put_list(out, prices.elements, [&](const Price& price) {
    out << '[' << price.element + 1 << ',' << amount(price.amount) << ']';
  });
  if (!prices.shares.empty()) {
    out << R"(, "shares": )";
    put_list(out, prices.shares, [&](const Share& share) {
      out << '[' << share.cluster + 1 << ',' << share.element + 1 << ',' << amount(share.amount)
          << ']';
    });
  }
  for (const Cut::Shape shape : {Cut::Shape::clique, Cut::Shape::odd_cycle}) {
    std::vector<Cut> cuts = prices.cuts;
    std::erase_if(cuts, [&](const Cut& cut) { return cut.shape != shape; });
    if (cuts.empty()) continue;
    out << (shape == Cut::Shape::clique ? R"(, "cliques": )" : R"(, "cycles": )");
    put_list(out, cuts, [&](const Cut& cut) {
      out << '[';
      for (const Index node : cut.nodes) out << node + 1 << ',';
      out << amount(cut.amount) << ']';
    });
  }
  if (prices.rate > 0) out << R"(, "rate": )" << amount(prices.rate);
  if (prices.worth > 0) out << R"(, "worth": )" << amount(prices.worth);
}

/// Without its braces.
void put_part(Output& out, const Proof& proof) {
  if (proof.tree.empty()) return put_prices(out, proof.prices);
  out << R"("tree": true)";
}

checker::Enumerated enumerate_for_checker(const Covering& covering) {
  // Version 1 asked for this only where a plain enumeration took a hundredth of these steps.
  constexpr std::uint64_t most_steps = 20'000'000'000;
  Budget budget(most_steps);
  const auto optimum = prove_optimum(covering, budget);
  if (!optimum) throw CannotRedo("it asks for an enumeration that is out of reach");
  checker::Enumerated found{.rate = optimum->rate};
  const auto next = unpacker(optimum->tree);
  for (std::string_view piece = next(); !piece.empty(); piece = next()) found.steps += piece;
  return found;
}

}  // namespace

std::string proof_json(const SearchOutcome& outcome) {
  Output out;
  out << '{';
  if (outcome.rate) {
    out << R"("ratio": [)" << Cost::from_units(outcome.rate->cost, 0) << ", "
        << Cost::from_units(outcome.rate->elements, 0) << "], ";
  }
  if (outcome.by_components) {
    out << R"("components": )";
    put_list(out, outcome.proofs, [&](const Proof& proof) {
      put_part(out << '{', proof);
      out << '}';
    });
  } else {
    put_part(out, outcome.proofs.front());
  }
  std::string trees;
  for (const Proof& proof : outcome.proofs) trees += proof.tree;
  if (!trees.empty()) out << R"(, "trees": ")" << to_base64(trees) << '"';
  out << '}';
  return out.take_text();
}

Ratio redo_proof(const Instance& instance, const JsonValue& proof) {
  const auto trees = proof.find("trees");
  if (trees && trees->kind() == JsonValue::Kind::object) {
    throw CannotRedo("its proof is in the file " + std::string(trees->at("file").raw()) +
                     ", which was not found beside the solution");
  }
  const std::string frames = trees ? from_base64(trees->string()) : std::string();
  checker::StepReader steps(unpacker(frames));
  return checker::certified_bound(formulation_of(instance), proof, steps, enumerate_for_checker);
}

}  // namespace coverkit
