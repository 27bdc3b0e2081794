// What a problem says of itself, beside its class in lib/instances/problems. Other code asks this,
// or takes an instance apart with parts_of(), and does not switch on the problem.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string_view>

#include "lib/instances/parts.hpp"

namespace coverkit {

class JsonValue;
class Output;
class Request;

/// What an instance is built on. JSON, generators, pictures and verification know the first three.
enum class Structure { sets, graph, facilities, own };

/// What an instance may have beside its structure. The terms are demands and weights.
enum class Part { groups, terms, penalties, choices, offset, coverage, budget, fixed_cost };

class PartSet {
 public:
  constexpr PartSet(std::initializer_list<Part> parts = {}) {
    for (const Part part : parts) bits_ |= 1U << static_cast<unsigned>(part);
  }
  constexpr bool has(Part part) const { return (bits_ >> static_cast<unsigned>(part) & 1) != 0; }

 private:
  std::uint32_t bits_ = 0;
};

/// What a problem with a structure of its own does for itself.
struct OwnStructure {
  /// The first of its JSON keys, which tells the problem where a file does not.
  std::string_view key{};
  Instance (*read)(const JsonValue& object) = nullptr;
  /// Its keys and their values, each after a comma.
  void (*write)(const Instance&, Output&) = nullptr;
  Instance (*generate)(Request&) = nullptr;
  Instance (*with_choices)(const Instance&, const Choices&) = nullptr;
  /// A set system that pictures can show in its place, and what stands there for a selection.
  SetSystem (*as_sets)(const Instance&) = nullptr;
  Selection (*as_selected_sets)(const Instance&, const Selection&) = nullptr;
};

struct detail::Description {
  ProblemInfo info;
  Structure structure;
  /// What it covers, if it is a covering problem.
  std::optional<ElementKind> elements{};
  PartSet necessary{};
  PartSet optional{};
  /// Its forms with and without labels. A problem with one form names itself.
  Problem labeled = info.problem;
  Problem unlabeled = info.problem;
  /// The pass on its way to the formulation; empty if formulation_of() takes it.
  std::string_view next_pass{};
  /// Null for a structure of its own.
  Instance (*assemble)(const InstanceParts&) = nullptr;
  OwnStructure own{};

  bool needs(Part part) const { return necessary.has(part); }
  bool allows(Part part) const { return needs(part) || optional.has(part); }
  /// Its value is a cost for each element met.
  bool is_ratio() const { return needs(Part::fixed_cost); }
  /// Otherwise one solution is as good as another.
  bool has_objective() const { return structure != Structure::own; }
};

using Description = detail::Description;

const Description& description_of(Problem problem);
inline const Description& description_of(const Instance& instance) {
  return description_of(instance.problem());
}

}  // namespace coverkit
