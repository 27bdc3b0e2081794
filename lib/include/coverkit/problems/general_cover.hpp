// Covering with demands, weights, penalties, a share to meet, and required or forbidden sets.
#pragma once

#include <optional>
#include <string>

#include <coverkit/element_terms.hpp>
#include <coverkit/instance.hpp>
#include <coverkit/structures.hpp>

namespace coverkit {

/// What the elements stand for. With edges or vertices the sets are the vertices of a graph and the
/// clusters its labels, and answers and messages say so. It changes no value.
enum class ElementKind { listed, edges, vertices };

/// What general-cover and bmcp may add to a set system.
struct CoverDetails {
  /// A set may be in none.
  Groups clusters{};
  ElementTerms terms{};
  Choices choices{};
  /// A constant, of either sign, in every value.
  Cost offset{};
  ElementKind element_kind = ElementKind::listed;

  friend bool operator==(const CoverDetails&, const CoverDetails&) = default;
};

/// What GeneralCover and BudgetedCoverage share. Costs and penalties are on one scale.
class DetailedSystem {
 public:
  const SetSystem& system() const { return system_; }
  const CoverDetails& details() const { return details_; }
  const Groups& clusters() const { return details_.clusters; }
  const ElementTerms& terms() const { return details_.terms; }
  const Choices& choices() const { return details_.choices; }
  Cost offset() const { return details_.offset; }

  Index item_count() const { return system_.set_count(); }
  const Names& item_names() const { return system_.set_names(); }
  Sizes sizes() const;

  friend bool operator==(const DetailedSystem&, const DetailedSystem&) = default;

 protected:
  /// The constant is the one that stands beside the costs: an offset or a budget.
  DetailedSystem(SetSystem system, CoverDetails details, const Cost& constant);

 private:
  SetSystem system_;
  CoverDetails details_;
};

/// The least cost of sets and clusters, plus the penalties of the unmet elements. Without a
/// coverage, each element that has no penalty must be met. With one, no single element must, but
/// the weights of those that are met must sum to at least the coverage.
class GeneralCover : public DetailedSystem {
 public:
  static constexpr Problem problem = Problem::general_cover;
  static detail::Description describe();

  explicit GeneralCover(SetSystem system, const CoverDetails& details = {},
                        std::optional<Cost> coverage = {});

  const std::optional<Cost>& coverage() const { return coverage_; }

  Evaluation evaluate(const Selection& selected) const;
  std::optional<std::string> infeasibility() const;

  friend bool operator==(const GeneralCover&, const GeneralCover&) = default;

 private:
  std::optional<Cost> coverage_;
};

/// Conditions to put on an instance. Each one that is given replaces the instance's own.
struct Imposition {
  /// For an edge or a vertex of a graph, by its number in the graph.
  std::optional<ElementTerms> terms{};
  /// For every element, over the terms.
  std::optional<Index> demand{};
  std::optional<Cost> penalty{};
  /// At most one of these three. The share is of all weight, from 0 to 1.
  std::optional<Cost> coverage{};
  std::optional<Cost> coverage_share{};
  std::optional<Cost> budget{};
  std::optional<Selection> required{};
  std::optional<Selection> forbidden{};
  /// Each set, vertex or facility costs 1. Clusters and labels keep their costs.
  bool unit_costs = false;
};

/// The instance under the conditions: of its own problem if that can hold them, and otherwise a
/// general-cover, or with a budget a bmcp. The items keep their numbers and names. Throws Error for
/// conditions that contradict each other or mean nothing for the problem.
Instance impose(const Instance& instance, const Imposition& conditions);

}  // namespace coverkit
