// Unconfined set (Xiao and Nagamochi, here with costs and hyperedges). The subject is taken, since
// a cover without it can be traded for one with it.
//
// Suppose that a cover lacks some sets, at first just the subject; so it holds their neighbours.
// Each witness is such a neighbour. To do without it, the cover needs one of the lacking sets, and
// the cheapest other set of each element that nothing known covers. If all that costs no more than
// the witness, the argument ends. If it would but for one element, then either the trade can be
// made, or that element's other sets are lacking too, and the next witness goes on from there.
// A trade selects a set that was found lacking earlier, so trades from the last witness to the
// first end by selecting the subject.
#include "reductions/presolve/rewriting/rules.hpp"

namespace coverkit {
namespace {

/// The trades grow with the square of this, and longer arguments hardly ever end.
constexpr std::size_t most_lacking = 24;

class Confinement {
 public:
  enum class Outcome { fails, goes_on, ends };

  Confinement(const Rewriting& graph, Index set) : graph_(graph), known_(graph.notes()) {
    add_lacking(set);
  }

  std::span<const Index> lacking() const { return lacking_; }
  std::span<const Index> held() const { return held_; }

  Outcome weigh(Index witness) {
    if (!is(held_set, witness) || lacking_.size() > most_lacking) return Outcome::fails;
    witness_ = witness;
    needs_.clear();
    excess_ = -graph_.cost(witness);
    dearest_open_ = 0;
    for (const Index other : graph_.neighbours(witness)) {
      graph_.spend(2);
      if (!is(held_set, other) && !add_need({other, no_index})) return Outcome::fails;
    }
    for (const Index hyperedge : graph_.hyperedges(witness)) {
      if (!weigh_hyperedge(hyperedge)) return Outcome::fails;
    }
    if (excess_ <= 0) return Outcome::ends;
    return needs_.size() <= most_lacking ? Outcome::goes_on : Outcome::fails;
  }

  /// After a witness with which the argument goes on. The visitor is told of each set that is
  /// found lacking, and of the substitute that the trade does not need if the cover holds that set.
  template <class Visit>
  void go_on(const Visit& visit) {
    std::erase_if(needs_, [&](const Need& need) {
      return is(lacking_set, need.substitute) || graph_.cost(need.substitute) < excess_ ||
             (need.hyperedge != no_index && graph_.members(need.hyperedge).size() > most_lacking);
    });
    for (const Need& need : needs_) {
      const bool is_edge = need.hyperedge == no_index;
      for (const Index set : is_edge ? only(need.substitute) : graph_.members(need.hyperedge)) {
        if (set == witness_) continue;
        visit(set, need.substitute);
        if (!is(lacking_set, set)) add_lacking(set);
      }
    }
  }

  /// For the witness that was weighed last; a set that serves several elements is there as often.
  std::vector<Index> substitutes() const {
    std::vector<Index> sets;
    for (const Need& need : needs_) sets.push_back(need.substitute);
    return sets;
  }

 private:
  static constexpr Index lacking_set = 0;
  static constexpr Index held_set = 1;

  struct Need {
    Index substitute;
    Index hyperedge;
  };

  bool is(Index state, Index set) const { return known_.has(set) && known_[set] == state; }

  void add_lacking(Index set) {
    known_.put(set, lacking_set);
    lacking_.push_back(set);
    graph_.spend(2 + 2 * std::uint64_t{graph_.degree(set)});
    for (const Index other : graph_.neighbours(set)) {
      if (known_.has(other)) continue;
      known_.put(other, held_set);
      held_.push_back(other);
    }
  }

  /// False once no single element can make up the excess.
  bool add_need(const Need& need) {
    needs_.push_back(need);
    const Units cost = graph_.cost(need.substitute);
    excess_ += cost;
    if (!is(lacking_set, need.substitute)) dearest_open_ = std::max(dearest_open_, cost);
    return excess_ <= dearest_open_;
  }

  bool weigh_hyperedge(Index hyperedge) {
    if (graph_.members(hyperedge).size() == 1 || needs_.size() > most_lacking) return false;
    const auto rank = [&](Index set) { return std::pair(!is(lacking_set, set), graph_.cost(set)); };
    graph_.spend(2 * graph_.members(hyperedge).size() + needs_.size());
    Index best = no_index;
    for (const Index other : graph_.members(hyperedge)) {
      if (other == witness_) continue;
      if (is(held_set, other)) return true;
      // The trade selects this one whichever element is spared.
      if (is(lacking_set, other) && std::ranges::count(needs_, other, &Need::substitute) > 0) {
        return true;
      }
      if (best == no_index || rank(other) < rank(best)) best = other;
    }
    return add_need({best, hyperedge});
  }

  const Rewriting& graph_;
  SetNotes& known_;
  std::vector<Index> lacking_;
  std::vector<Index> held_;
  Index witness_ = no_index;
  std::vector<Need> needs_;
  /// What the substitutes cost more than the witness.
  Units excess_ = 0;
  Units dearest_open_ = 0;
};

constexpr auto ignore_lacking = [](Index /*set*/, Index /*spared*/) {};

bool is_unconfined(const Rewriting& graph, const Decision& decision) {
  if (!graph.has_set(decision.subject) || decision.witnesses.size() > most_lacking) return false;
  Confinement confinement(graph, decision.subject);
  for (const Index& witness : decision.witnesses) {
    if (!graph.has_set(witness)) return false;
    const Confinement::Outcome outcome = confinement.weigh(witness);
    if (outcome != Confinement::Outcome::goes_on) {
      return outcome == Confinement::Outcome::ends && &witness == &decision.witnesses.back();
    }
    confinement.go_on(ignore_lacking);
  }
  return false;
}

void take_unconfined(Rewriting& graph, const Decision& decision) {
  struct Escape {
    Index witness;
    std::size_t lacking;
    /// no_index for the last witness.
    Index if_selected;
    std::vector<Index> substitutes;
  };
  std::vector<Escape> escapes;
  Confinement confinement(graph, decision.subject);
  for (const Index witness : decision.witnesses) {
    const bool goes_on = confinement.weigh(witness) == Confinement::Outcome::goes_on;
    const Escape whole{witness, confinement.lacking().size(), no_index, confinement.substitutes()};
    if (!goes_on) {
      escapes.push_back(whole);
      break;
    }
    confinement.go_on([&](Index set, Index spared) {
      Escape& escape = escapes.emplace_back(whole);
      escape.if_selected = set;
      escape.substitutes.erase(std::ranges::find(escape.substitutes, spared));
    });
  }
  for (auto escape = escapes.rbegin(); escape != escapes.rend(); ++escape) {
    graph.on_push({.if_selected = only(escape->if_selected).first(escape->if_selected != no_index),
                   .if_left = confinement.lacking().first(escape->lacking),
                   .select = escape->substitutes,
                   .leave = only(escape->witness)});
  }
  graph.take(decision.subject);
}

/// Whether the set's edges let it give way to this neighbour.
bool edges_give_way(const Rewriting& graph, Index set, Index neighbour) {
  Units spare = graph.cost(set) - graph.cost(neighbour);
  return spare >= 0 && std::ranges::all_of(graph.neighbours(set), [&](Index other) {
           graph.spend(4);
           return other == neighbour || graph.are_neighbours(other, neighbour) ||
                  (spare -= graph.cost(other)) >= 0;
         });
}

/// Arguments about busier sets take long and seldom end.
constexpr Index busiest_confined = 300;

}  // namespace

const RewritingRule unconfined_rule{is_unconfined, take_unconfined};

bool find_dominating_neighbour(Rewriting& graph, Index set, const Latitude& /*latitude*/) {
  if (graph.degree(set) > busiest_confined) return false;
  return std::ranges::any_of(graph.neighbours(set), [&](Index neighbour) {
    return edges_give_way(graph, set, neighbour) &&
           (graph.hyperdegree(set) == 0 || graph.degree(neighbour) <= busiest_confined) &&
           graph.apply({Rule::unconfined, neighbour, only(set)});
  });
}

bool find_unconfined(Rewriting& graph, Index set, const Latitude& /*latitude*/) {
  if (graph.degree(set) == 0 || graph.degree(set) > busiest_confined) return false;
  Confinement confinement(graph, set);
  std::vector<Index> witnesses;
  // Round and round the held sets, until all have failed since the last that went on.
  for (std::size_t at = 0, failures = 0; failures < confinement.held().size();) {
    const Index witness = confinement.held()[at];
    const Confinement::Outcome outcome = confinement.weigh(witness);
    if (outcome == Confinement::Outcome::fails) {
      ++failures;
    } else {
      witnesses.push_back(witness);
      if (outcome == Confinement::Outcome::ends)
        return graph.apply({Rule::unconfined, set, witnesses});
      const std::size_t before = confinement.lacking().size();
      confinement.go_on(ignore_lacking);
      if (confinement.lacking().size() == before || confinement.held().size() > busiest_confined) {
        return false;
      }
      failures = 0;
    }
    at = at + 1 < confinement.held().size() ? at + 1 : 0;
  }
  return false;
}

}  // namespace coverkit
