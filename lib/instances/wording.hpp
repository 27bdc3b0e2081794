// The user's words for the things of an instance.
#pragma once

#include <string>
#include <string_view>

#include <coverkit/problems/general_cover.hpp>

namespace coverkit {

struct Wording {
  std::string_view item;
  std::string_view items;
  std::string_view group;
  std::string_view groups;
  std::string_view element;
  std::string_view elements;
};

Wording wording_of(ElementKind kind);
Wording wording_of(const Instance& instance);

/// For a set system that was posed on a graph, the sizes of that graph.
Sizes sizes_as_posed(const Instance& instance);

/// "element 'a'", "vertex 3" or "the edge between 'a' and 'b'".
std::string describe_element(const SetSystem& system, ElementKind kind, Index element);
std::string describe_element(const Instance& instance, Index element);

}  // namespace coverkit
