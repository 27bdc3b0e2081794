// What --weight and --element-table say about an instance's elements.
#pragma once

#include <optional>

#include <coverkit/element_terms.hpp>
#include <coverkit/io.hpp>

namespace coverkit {

/// The terms with the weights that --weight has found in the main file, if any, and then with what
/// --element-table gives. An empty cell and a missing row leave a term as it is. The instance is
/// the one that was read: its elements are the edges, or for a dominating set the vertices.
ElementTerms with_listed_terms(ElementTerms terms, const Instance& instance,
                               const std::optional<Costs>& weights, const ReadOptions& options);

}  // namespace coverkit
