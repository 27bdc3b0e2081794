// The keys of a JSON instance, and which problem has which.
#pragma once

#include <array>
#include <string_view>

#include "lib/instances/description.hpp"

namespace coverkit {

enum class InstanceKey {
  version,
  problem,
  name,
  comment,
  offset,
  fixed_cost,
  budget,
  coverage,
  elements_are,
  elements,
  clusters,
  sets,
  labels,
  vertices,
  edges,
  facilities,
  customers,
  required,
  forbidden,
};

inline constexpr auto instance_keys = std::to_array<std::string_view>({
    "version",  "problem",      "name",      "comment",  "offset",    "fixed_cost", "budget",
    "coverage", "elements_are", "elements",  "clusters", "sets",      "labels",     "vertices",
    "edges",    "facilities",   "customers", "required", "forbidden",
});

/// The values of "elements_are", in the order of ElementKind.
inline constexpr auto element_kind_names =
    std::to_array<std::string_view>({"listed", "edges", "vertices"});

enum class KeyUse { none, optional, needed };

inline KeyUse use_of(InstanceKey key, const Description& posed) {
  using enum InstanceKey;
  const auto for_part = [&](Part part) {
    if (posed.needs(part)) return KeyUse::needed;
    return posed.allows(part) ? KeyUse::optional : KeyUse::none;
  };
  const auto in = [&](Structure structure, KeyUse use) {
    return posed.structure == structure ? use : KeyUse::none;
  };
  switch (key) {
    case offset:
      return for_part(Part::offset);
    case fixed_cost:
      return for_part(Part::fixed_cost);
    case budget:
      return for_part(Part::budget);
    case coverage:
      return for_part(Part::coverage);
    case elements_are:
      return for_part(Part::terms);
    case clusters:
      return in(Structure::sets, for_part(Part::groups));
    case labels:
      return in(Structure::graph, for_part(Part::groups));
    case elements:
    case sets:
      return in(Structure::sets, KeyUse::needed);
    case vertices:
    case edges:
      return in(Structure::graph, KeyUse::needed);
    case facilities:
    case customers:
      return in(Structure::facilities, KeyUse::needed);
    default:
      return KeyUse::optional;
  }
}

}  // namespace coverkit
