#include "lib/instances/wording.hpp"

#include <algorithm>

#include "lib/instances/parts.hpp"

namespace coverkit {

Wording wording_of(ElementKind kind) {
  if (kind == ElementKind::listed) {
    return {"set", "sets", "cluster", "clusters", "element", "elements"};
  }
  if (kind == ElementKind::edges) return {"vertex", "vertices", "label", "labels", "edge", "edges"};
  return {"vertex", "vertices", "label", "labels", "vertex", "vertices"};
}

Wording wording_of(const Instance& instance) {
  const InstanceParts parts = parts_of(instance);
  Wording words = wording_of(parts.element_kind);
  if (parts.system == nullptr) {
    words.item = problem_info(instance.problem()).item;
    words.items = problem_info(instance.problem()).items;
  }
  return words;
}

Sizes sizes_as_posed(const Instance& instance) {
  const InstanceParts parts = parts_of(instance);
  const Sizes own = instance.sizes();
  if (parts.system == nullptr || parts.element_kind == ElementKind::listed) return own;
  const std::uint64_t nonzeros = own.nonzeros.value();
  const std::uint64_t neighbours =
      nonzeros - std::min<std::uint64_t>(nonzeros, instance.item_count());
  return {.vertices = own.sets,
          .edges = parts.element_kind == ElementKind::edges ? own.elements : neighbours / 2,
          .labels = own.clusters};
}

std::string describe_element(const SetSystem& system, ElementKind kind, Index element) {
  if (kind != ElementKind::edges) {
    return std::string(wording_of(kind).element) + " " + system.element_names().describe(element);
  }
  const std::span<const Index> ends = system.sets_with(Element(element)).indices();
  return "the edge between " + system.set_names().describe(ends.front()) + " and " +
         system.set_names().describe(ends.back());
}

std::string describe_element(const Instance& instance, Index element) {
  return describe_element(set_system_of(instance), parts_of(instance).element_kind, element);
}

}  // namespace coverkit
