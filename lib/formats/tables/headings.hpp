// The words by which a header, and the meaning of its columns, are known. Letter case, blanks and
// punctuation do not count, nor does a closing "id" or "name".
#pragma once

#include <string_view>

#include "lib/formats/tables/row.hpp"

namespace coverkit {

enum class Heading {
  none,
  source,
  target,
  /// One set or element in a cell, or a list of them.
  set,
  sets,
  element,
  elements,
  /// The same, but only beside a column of sets.
  member,
  members,
  cost,
  cluster,
  cluster_cost,
  /// What a row is about.
  id,
  /// It says no more than that its row is a header.
  other,

  // The rest are also what a vertex may be called, so one of them alone makes no header.
  distance,
  /// What covers, and what is covered, in a planner's words.
  site,
  client,
  noun,
};

Heading heading_of(std::string_view cell);
inline bool is_heading(std::string_view cell) {
  const Heading heading = heading_of(cell);
  return heading != Heading::none && heading <= Heading::other;
}

/// Whether it names the two ends of an edge, or sets and elements.
bool is_telling_header(const Row& row);
/// "node1" and "node2", "person_a" and "person_b", "u" and "v", "parent" and "child".
bool heads_two_ends(std::string_view first, std::string_view second);
/// Nothing, or what pandas and R write when they have read a column with no heading.
bool is_blank_heading(std::string_view cell);
/// Whether a spreadsheet's last row or column that is headed so holds sums.
bool heads_totals(std::string_view cell);

}  // namespace coverkit
