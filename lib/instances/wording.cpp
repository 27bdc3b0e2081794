#include "lib/instances/wording.hpp"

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
