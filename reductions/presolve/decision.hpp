#pragma once

#include <cstdint>
#include <initializer_list>
#include <span>
#include <string_view>
#include <vector>

#include <coverkit/ids.hpp>

namespace coverkit {

/// The numbers stand in trails and certificates, so they never change. Each rule's file says what
/// its subject and witnesses are.
enum class Rule : Index {
  sole_set = 0,
  free_set = 1,
  sole_cluster = 2,
  dominated_element = 3,
  dominated_set = 4,
  exchange = 5,
  settled_element = 6,
  overpriced_set = 7,

  dissolved_clusters = 16,
  forced_set = 17,
  implied_element = 18,
  replaced_set = 19,
  simplicial = 20,
  twins = 21,
  unconfined = 22,
  funnel = 23,
  struction = 24,
  crown = 25,
  resolved_clique = 26,
};

/// Otherwise it only drops things. In a record, the rules that rewrite come last.
constexpr bool rewrites(Rule rule) { return rule >= Rule::dissolved_clusters; }

struct RuleName {
  Rule rule;
  std::string_view name;
};

/// In the order of their numbers.
std::span<const RuleName> rule_names();

/// The rules that the finders may propose.
class RuleSet {
 public:
  constexpr RuleSet(std::initializer_list<Rule> rules) {
    for (const Rule rule : rules) bits_ |= 1U << static_cast<Index>(rule);
  }
  static constexpr RuleSet all() {
    RuleSet rules{};
    rules.bits_ = ~rules.bits_;
    return rules;
  }
  friend bool operator==(RuleSet, RuleSet) = default;
  constexpr bool has(Rule rule) const { return (bits_ >> static_cast<Index>(rule) & 1) != 0; }

 private:
  std::uint32_t bits_ = 0;
};

struct Decision {
  Rule rule;
  Index subject;
  std::span<const Index> witnesses{};
};

/// A list of one, which lives no longer than the index.
inline std::span<const Index> only(const Index& index) { return {&index, 1}; }

/// Takes the first decision off a record: its rule, subject, number of witnesses, and witnesses.
/// Throws Error if the record is cut short.
Decision take_decision(std::span<const Index>& record);
void put_decision(std::vector<Index>& record, const Decision& decision);

}  // namespace coverkit
