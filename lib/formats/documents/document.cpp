#include "lib/formats/documents/document.hpp"

#include <fmt/core.h>

#include "lib/formats/diagnostics.hpp"
#include "lib/io/text.hpp"

namespace coverkit {

Index GraphDocument::mention(std::string_view id, const char* place) {
  if (id.empty()) source_.fail(place, "a node has no id, or an edge lacks its source or target");
  const Index vertex = ids_.intern(id);
  if (vertex == awaited_.size()) awaited_.push_back(place);
  return vertex;
}

Index GraphDocument::declare_vertex(std::string_view id, const char* place) {
  const std::size_t known = ids_.size();
  const Index vertex = mention(id, place);
  if (vertex < known && awaited_[vertex] == nullptr) {
    source_.fail(place, fmt::format("two nodes have the id {}", excerpt(id)));
  }
  awaited_[vertex] = nullptr;
  return vertex;
}

void GraphDocument::add_edge(std::string_view first, std::string_view second, const char* place) {
  const Index from = mention(first, place);
  add_edge(from, mention(second, place));
}

VertexAttribute& GraphDocument::attribute(std::string_view name) {
  const Index index = attribute_names_.intern(name);
  if (index == graph_.attributes.size()) graph_.attributes.push_back({.name = std::string(name)});
  return graph_.attributes[index];
}

void GraphDocument::set_graph_attribute(std::string_view name, AttributeValue value) {
  graph_attributes_.insert_or_assign(std::string(name), std::move(value));
}

void GraphDocument::set_edge_directed(bool is_directed) {
  has_own_direction_.resize(edge_count());
  graph_.is_one_way.resize(edge_count());
  has_own_direction_.back() = true;
  graph_.is_one_way.back() = is_directed;
}

void GraphDocument::set_edge_attribute(std::size_t edge, std::string_view name,
                                       const AttributeValue& value) {
  if (!weighs_edges() || !same_letters(name, options_.weight)) return note_edge_attribute(name);
  if (!graph_.edge_weights) graph_.edge_weights.emplace();
  if (!value.is_missing())
    graph_.edge_weights->set(edge, cost_at(source_, value.place, value.text, "weight"));
}

void GraphDocument::set_edge_default(std::string_view name, const AttributeValue& value) {
  if (!weighs_edges() || value.is_missing() || !same_letters(name, options_.weight)) return;
  if (!graph_.edge_weights) graph_.edge_weights.emplace();
  for (std::size_t edge = 0; edge < edge_count(); ++edge) {
    if (!graph_.edge_weights->has(edge)) set_edge_attribute(edge, name, value);
  }
}

void GraphDocument::note_edge_attribute(std::string_view name) {
  if (!edge_attributes_.contains(name)) edge_attributes_.emplace(name);
}

void GraphDocument::check_depth(std::size_t depth, const char* place) const {
  if (depth > max_document_depth) {
    source_.fail(place,
                 fmt::format("the nesting passes the limit of {} levels", max_document_depth));
  }
}

void GraphDocument::refuse_second_graph(const char* place) const {
  source_.fail(place, "the file holds a second graph; give each a file of its own");
}

GraphData GraphDocument::finish() && {
  for (Index vertex = 0; vertex < awaited_.size(); ++vertex) {
    if (awaited_[vertex] == nullptr) continue;
    source_.fail(awaited_[vertex],
                 fmt::format("an edge ends at {}, and no node has that id", excerpt(ids_[vertex])));
  }
  graph_.states_directions = true;
  graph_.is_one_way.resize(is_directed_ ? edge_count() : has_own_direction_.size(), true);
  for (std::size_t edge = 0; edge < has_own_direction_.size(); ++edge) {
    if (!has_own_direction_[edge]) graph_.is_one_way[edge] = is_directed_;
  }
  graph_.vertex_count = static_cast<Index>(ids_.size());
  graph_.names = std::move(ids_).build();
  for (const std::string& name : edge_attributes_) graph_.unused.push_back("edge " + name);
  restore_marks(graph_, graph_attributes_, source_, options_);
  return std::move(graph_);
}

}  // namespace coverkit
