#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "lib/formats/documents/marks.hpp"

namespace coverkit {

/// How deep elements, lists and subgraphs may lie in one another.
inline constexpr std::size_t max_document_depth = 256;

/// Collects a graph whose file declares its vertices, perhaps after the edges that name them.
class GraphDocument {
 public:
  GraphDocument(const Source& source, const ReadOptions& options)
      : source_(source), options_(options) {}

  Index declare_vertex(std::string_view id, const char* place);
  /// For a file in which any mention declares a vertex.
  Index vertex_named(std::string_view id) { return mention(id, nullptr); }
  Index vertex_count() const { return static_cast<Index>(awaited_.size()); }
  std::size_t edge_count() const { return graph_.edges.size(); }
  void add_edge(std::string_view first, std::string_view second, const char* place);
  void add_edge(Index first, Index second) { graph_.edges.emplace_back(first, second); }
  /// For the edges that have no direction of their own, whenever they come.
  void set_directed(bool is_directed) { is_directed_ = is_directed; }
  /// For the last edge.
  void set_edge_directed(bool is_directed);
  /// The attribute of this name, which is added if it is new. The reference lasts to the next call.
  VertexAttribute& attribute(std::string_view name);
  bool has_attribute(std::string_view name) const {
    return attribute_names_.find(name).has_value();
  }
  void set_graph_attribute(std::string_view name, AttributeValue value);
  /// Whether --weight may ask for an attribute of the edges.
  bool weighs_edges() const {
    return !options_.weight.empty() && !asks_to_cover_vertices(options_);
  }
  /// Only that of --weight is kept, and a later value replaces an earlier one.
  void set_edge_attribute(std::size_t edge, std::string_view name, const AttributeValue& value);
  /// The same for the last edge.
  void set_edge_attribute(std::string_view name, const AttributeValue& value) {
    set_edge_attribute(edge_count() - 1, name, value);
  }
  /// For the edges that have no value of their own.
  void set_edge_default(std::string_view name, const AttributeValue& value);
  void note_edge_attribute(std::string_view name);
  /// Fails past max_document_depth.
  void check_depth(std::size_t depth, const char* place) const;
  [[noreturn]] void refuse_second_graph(const char* place) const;

  GraphData finish() &&;

 private:
  Index mention(std::string_view id, const char* place);

  const Source& source_;
  const ReadOptions& options_;
  GraphData graph_;
  bool is_directed_ = false;
  /// For each edge, whether the graph's own is_one_way has its direction; it may end early.
  std::vector<bool> has_own_direction_;
  Names::Builder ids_;
  /// For each vertex that is not declared yet, where an edge first named it.
  std::vector<const char*> awaited_;
  Names::Builder attribute_names_;
  std::set<std::string, std::less<>> edge_attributes_;
  GraphAttributes graph_attributes_;
};

}  // namespace coverkit
